import { expect, test } from 'vitest';
import { reportCheck } from '../../src/sandbox/api/checks.js';
import { RestReply } from '../../src/sandbox/http/api.js';
import { decisionsOf, ONE, policyFile, repository, requested, said } from '../support/gate.js';

test('a dispatch of a workflow that GitHub does not find says what to check', async () => {
  const gate = await requested({ ...ONE, on_approved: { dispatch: { workflow: 'deploi.yml' } } });
  expect((await gate.say('alice', 'approve')).log).toMatch(/deploi\.yml.*"workflow_dispatch".*new request/);
});

test('a pull request that Actions may not open names the setting', async () => {
  const promote = { path: 'app.yaml', set: { tag: '{{version}}' }, pull_request: true };
  const gate = await requested({ ...ONE, on_approved: { promote } }, {}, { files: { 'app.yaml': 'tag: a' } });
  const when = ({ name, write }) => write && name.includes('pulls');
  gate.github.faults.failBefore(
    { when },
    403,
    'GitHub Actions is not permitted to create or approve pull requests.',
  );
  expect((await gate.say('alice', 'approve')).log).toContain('Settings, Actions, General');
});

test('an address that GitHub would refuse a deployment is refused before an issue is made', async () => {
  const gate = await repository(ONE);
  const ran = await gate.request({ environment: 'eu', deployment_environment_url: 'shop.example.com' });
  expect([said(ran), gate.github.repo.issues.size]).toEqual(['error/invalid_input', 0]);
});

test('a token that may not read roles is told so, and is not asked to when the requester closes', async () => {
  for (const [login, result, log] of [
    ['dave', 'error/missing_permission', 'contents: write'],
    ['rita', 'cancelled/cancelled_by_close', ''],
  ]) {
    const gate = await requested();
    const message = 'You do not have permission to view repository collaborators.';
    const errors = [{ type: 'FORBIDDEN', path: ['roles_0', 'p0'], message }];
    gate.github.faults.intercept({ when: ({ body }) => JSON.stringify(body).includes('collaborators') }, () =>
      Promise.resolve(new RestReply(200, { data: { roles_0: { p0: null } }, errors })),
    );
    gate.github.faults.failBefore(
      { when: '/collaborators/' },
      403,
      'Must have push access to view collaborator permission.',
    );
    const ran = await gate.close(login);
    expect([said(ran), ran.log]).toEqual([result, expect.stringContaining(log)]);
  }
});

test("what one request's guard cannot look up does not stop the sweep", async () => {
  const workflows = { checked: { ...ONE, required_checks: ['test'] }, plain: ONE };
  const gate = await repository(policyFile({}, { workflows }));
  for (const workflow of Object.keys(workflows)) {
    await gate.request({ workflow });
    gate.comment('alice', 'approve');
  }
  reportCheck(gate.github.world, { kind: 'CheckRun', sha: gate.head, name: 'test', result: 'SUCCESS' });
  gate.github.advance('1h');
  const ran = await gate.step('sweep', {}, { permissions: { issues: 'write', contents: 'write' } });
  expect(ran.log).toMatch(/::warning::#1: .*checks: read/);
  expect(decisionsOf(ran)).toMatchObject([{ issue_number: 2, status: 'approved' }]);
});

test('a token whose account can only read is told why its request got no labels', async () => {
  const gate = await repository(ONE, { people: { robot: 'read' } });
  const ran = await gate.request({ token: gate.github.tokenFor('robot') });
  expect([said(ran), gate.labels]).toEqual(['error/missing_permission', []]);
  expect(ran.log).toContain('dropped the labels of #1, as robot cannot write here');
});
