import { expect, test } from 'vitest';
import { reportCheck } from '../../src/sandbox/api/checks.js';
import { ONE, repository, requested, said } from '../support/gate.js';

const HELD = 'pending/checks_not_green';
const APPROVED = 'approved/policy_met';
const READS = { issues: 'write', contents: 'read', checks: 'read', statuses: 'read' };

/** These runs of `test` start a second apart, unless they say when. Then alice approves. */
async function approveAfter(runs, permissions = { ...READS, actions: 'read' }) {
  const gate = await requested({ ...ONE, required_checks: ['test'] });
  for (const [result, more] of runs) {
    gate.github.advance('1s');
    reportCheck(gate.github.world, { kind: 'CheckRun', sha: gate.head, name: 'test', result, ...more });
  }
  const ran = await gate.process(gate.comment('alice', 'approve'), {}, { permissions });
  return { gate, ran };
}

const [LATER_RUN, NIGHTLY, STATUS] = [{ run: 2 }, { workflow: 'nightly.yml' }, { kind: 'StatusContext' }];
const others = (more) =>
  Array.from({ length: 250 }, (_, at) => ['FAILURE', { name: `other ${at}`, ...more }]);

// prettier-ignore
test.each([
  ['a green re-run replaces a failure', [['FAILURE'], ['SUCCESS']], APPROVED],
  ['a green run replaces a cancelled one', [['CANCELLED'], ['SUCCESS', LATER_RUN]], APPROVED],
  ['a green run replaces two others', [['FAILURE'], ['CANCELLED', LATER_RUN], ['SUCCESS', { run: 3 }]], APPROVED],
  ['a cancelled job that is recorded last is still the older', [['SUCCESS', LATER_RUN], ['CANCELLED', { startedAt: 1000 }]], APPROVED],
  ["another App's green run replaces its failure", [['FAILURE', { app: 'ci' }], ['SUCCESS', { app: 'ci', run: 2 }]], APPROVED],
  ['a green status replaces a failed one', [['FAILURE', STATUS], ['SUCCESS', STATUS]], APPROVED],
  ['a run on a later page counts', [...others({}), ['SUCCESS']], APPROVED],
  ['a failed status on a later page counts', [['SUCCESS'], ...others(STATUS), ['FAILURE', STATUS]], HELD],
  ['a failure replaces a green run', [['SUCCESS'], ['FAILURE', LATER_RUN]], HELD],
  ['a queued run replaces a green one', [['SUCCESS'], ['QUEUED', LATER_RUN]], HELD],
  ["a green job hides no other workflow's failure", [['FAILURE', NIGHTLY], ['SUCCESS']], HELD],
  ["a green job hides no other workflow's running one", [['PENDING', NIGHTLY], ['SUCCESS']], HELD],
  ["a green job hides no other App's failure", [['FAILURE', { app: 'ci' }], ['SUCCESS']], HELD],
  ['a green status hides no failed run', [['FAILURE'], ['SUCCESS', STATUS]], HELD],
])('%s', async (_, runs, result) => {
  expect(said((await approveAfter(runs)).ran)).toBe(result);
});

test('where it cannot tell a replaced run from another workflow, it holds and names the permission', async () => {
  const { gate, ran } = await approveAfter([['CANCELLED'], ['SUCCESS', LATER_RUN]], READS);
  expect([said(ran), gate.issue.body]).toEqual([HELD, expect.stringContaining('`actions: read`')]);
});

// prettier-ignore
test.each([
  ['a re-run', [['FAILURE'], ['SUCCESS']], 2],
  ['runs of other names that disagree', [['FAILURE', { name: 'lint' }], ['SUCCESS', { name: 'lint', run: 2 }], ['SUCCESS']], 2],
  ['a replaced run', [['CANCELLED'], ['SUCCESS', LATER_RUN]], 3],
])('the checks of a commit with %s cost a deciding vote a fixed few requests', async (_, runs, requests) => {
  const { ran } = await approveAfter(runs);
  const paid = ran.requests.filter(({ name, status }) => name.startsWith('GET ') && status !== 304);
  expect([said(ran), paid.length]).toEqual([APPROVED, requests]);
});

test('a gate that times out on such a check says why, and asks for the workflow runs once', async () => {
  const gate = await repository({ ...ONE, required_checks: ['test'] });
  for (const [result, more] of [['CANCELLED'], ['SUCCESS', LATER_RUN]]) {
    gate.github.advance('1s');
    reportCheck(gate.github.world, { kind: 'CheckRun', sha: gate.head, name: 'test', result, ...more });
  }
  const options = { permissions: READS, ...gate.meanwhile(() => gate.comment('alice', 'approve')) };
  const ran = await gate.request({ wait: true, timeout: '10m', poll_interval: '1m' }, options);
  const why = expect.stringMatching(/timed out\. It was held because .*actions: read/);
  expect([said(ran), ran.outputs.message, gate.replies.at(-1)]).toEqual(['timeout/timed_out', why, why]);
  expect(ran.log.match(/The request has its votes, and is held because/g)).toHaveLength(1);
  expect(ran.requests.filter(({ name }) => name.endsWith('/actions/runs'))).toHaveLength(1);
});
