import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import relay from '../../examples/records/scores/relay.js';
import { describeInBrowser, newPage, serve, serveFiles, violations } from '../support/browser.js';
import { records } from '../support/records.js';

const example = (path) => readFileSync(`examples/records/scores/${path}`, 'utf8');
const workflow = parse(example('.github/workflows/records.yml'));
const KEY = 'a shared secret';

/** The example's relay and page, each on a port of its own, and a runner for the dispatches that reach GitHub. */
async function deployed() {
  const { github, writer, sync, tree } = await records({
    files: { '.github/records.yml': example('.github/records.yml') },
    bundle: true,
  });
  const env = {
    REPOSITORY: 'acme/shop',
    GITHUB_API_URL: `${github.world.url}/api/v3`,
    SUBMISSION_KEY: KEY,
    GITHUB_TOKEN: github.tokenFor('writer', { contents: 'write' }),
    ALLOWED_ORIGIN: await serveFiles(tree),
  };
  const relayUrl = await serve((request) => relay.fetch(request, env));
  writer.push({ 'data/submit.html': example('data/submit.html').replace('https://relay.example', relayUrl) });
  // Those pushes were only set-up.
  github.world.webhooks.length = 0;
  async function runWorkflow() {
    const [event, ...more] = github.world.webhooks.splice(0);
    expect([workflow.on[event.name].types, more]).toEqual([[event.payload.action], []]);
    return sync(event, { submission_key: KEY }, { permissions: workflow.jobs.sync.permissions });
  }
  return { github, env, relayUrl, runWorkflow, site: `${env.ALLOWED_ORIGIN}/data/` };
}

test("no concurrency group can drop the example's submissions", () => {
  expect([workflow.concurrency, workflow.jobs.sync.concurrency]).toEqual([undefined, undefined]);
});

test('the relay passes on only what looks like a submission from its own site', async () => {
  const { github, env, relayUrl } = await deployed();
  const post = async (body, origin = env.ALLOWED_ORIGIN) =>
    (await fetch(relayUrl, { method: 'POST', headers: { origin }, body })).status;
  const good = JSON.stringify({ type: 'score', id: 'a', data: {} });
  const refused = [
    await post(good, 'null'),
    await post('{'),
    await post(good.replace('"a"', '"a/b"')),
    await post(good.padEnd(20_000)),
  ];
  expect([refused, (await fetch(relayUrl)).status, github.world.webhooks]).toEqual([
    [403, 400, 400, 413],
    405,
    [],
  ]);
  env.GITHUB_TOKEN = github.tokenFor('writer', { contents: 'read' });
  expect(await post(good)).toBe(502);
});

describeInBrowser('submissions', () => {
  test('a page submits through the relay, gets its receipt, and the dashboard ranks it', async () => {
    const [{ runWorkflow, site }, page] = [await deployed(), await newPage()];
    const status = (text) => page.getByRole('status').filter({ hasText: text });
    const play = async (player, points) => {
      await page.getByLabel('Player').fill(player);
      await page.getByLabel('Points').fill(points);
      await page.getByRole('button').click();
      await status('Waiting for the receipt').waitFor();
      await runWorkflow();
      return status(/^(Accepted|Refused)/).textContent();
    };
    await page.goto(`${site}submit.html`);
    expect(await play('<b>Zoë</b>', '1200')).toBe('Accepted. It is published.');
    expect(await play('<B>ZOË</B>', '9999')).toMatch(/^Refused\. The limit/);
    expect(await play('Blue', '-1')).toBe('Refused. The data is not valid. points: -1 is less than 0.');
    expect(await violations(page)).toEqual([]);

    await page.getByRole('link', { name: 'See the leaderboard' }).click();
    await page.locator('.leaderboard').waitFor();
    expect(await page.locator('.leaderboard li > *').allTextContents()).toEqual(['1', '<b>Zoë</b>', '1,200']);
    expect(await violations(page)).toEqual([]);
  });
});
