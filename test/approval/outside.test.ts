import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { ONE, repository, said } from '../support/gate.js';
import { listening } from '../support/servers.js';

const ANSWERS = {
  'breaks off': (response) => {
    response.writeHead(200, { 'content-length': 100 });
    response.write('{', () => response.destroy());
  },
  'is empty': (response) => response.end(),
  'is a page': (response) => response.end('<html>Sign in</html>'),
  'knows no key': (response) => response.end('{"issues": []}'),
};

const serving = (answer) =>
  listening(createServer((request, response) => request.resume().on('end', () => answer(response))));

test.each(Object.entries(ANSWERS))('an answer of Jira that %s is a warning', async (_, answer) => {
  const gate = await repository(ONE);
  gate.github.as('dave').push({ a: '1' }, 'SHOP-1 log in');
  gate.inputs = { jira_base_url: await serving(answer) };
  await gate.request();
  const ran = await gate.process(gate.comment('alice', 'approve'), { jira_api_token: 'secret' });
  expect([said(ran), ran.log]).toEqual(['approved/policy_met', expect.stringMatching(/::warning::.*Jira/)]);
  expect(gate.replies[0]).toContain('is not set on every Jira issue');
  const again = await gate.request({ jira_api_token: 'secret' });
  expect([said(again), again.log]).toEqual(['pending/requested', expect.stringMatching(/::warning::.*Jira/)]);
});

test("a chat's answer that breaks off holds up nothing", async () => {
  const gate = await repository(ONE);
  expect(said(await gate.request({ notify_url: await serving(ANSWERS['breaks off']) }))).toBe(
    'pending/requested',
  );
});
