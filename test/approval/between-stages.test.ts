import { expect, test } from 'vitest';
import { listed, ONE, repository, requested, said } from '../support/gate.js';

const QA = { name: 'qa', approvers: ['alice'], create_tag: true };
const pipeline = (...stages) => ({ pipeline: { stages } });

test.each([
  ['team:sre', 'deny', 'denied'],
  ['team:sre', 'approve', 'approved'],
  ['role:admin', 'deny', 'denied'],
])('%s may %s the next stage while the last is still being carried out', async (name, word, status) => {
  const gate = await repository(pipeline(QA, { name: 'prod', approvers: [name], min_approvals: 1 }));
  gate.github.addTeam('sre', ['ada']);
  gate.inputs = { token: gate.github.tokenFor('docket[bot]') };
  await gate.request();
  gate.github.faults.failBefore({ when: 'git/refs' }, 422, 'Tags are restricted');
  const failed = await gate.say('alice', 'approve');
  expect([failed.exitCode, gate.replies[0]]).toEqual([1, expect.stringContaining('Next is `prod`')]);
  await gate.say('ada', word);
  await gate.github.rerun(failed);
  expect((await gate.check()).outputs.status).toBe(status);
});

test("a team member's denial that comes to light after a guarded approval gets a warning", async () => {
  const gate = await repository({
    require: [{ approvers: ['team:sre'], min_approvals: 1 }],
    wait_timer: '1h',
  });
  gate.github.addTeam('sre', ['alice', 'bob']);
  gate.inputs = { token: gate.github.tokenFor('docket[bot]') };
  await gate.request();
  await gate.say('alice', 'approve');
  const denial = gate.comment('bob', 'deny');
  gate.github.as('bob').deleteComment(denial);
  gate.github.advance('1h');
  await gate.step('sweep');
  await gate.process(denial);
  expect(gate.replies.at(-1)).toContain('@bob denied this before it was approved');
});

test("the requester's close just after a stage's last vote cancels the rest", async () => {
  const gate = await requested(pipeline(QA, { name: 'prod', auto_approve: true }));
  const vote = gate.comment('alice', 'approve');
  gate.github.advance('3s');
  gate.github.as('rita').close(1);
  expect(said(await gate.process(vote))).toBe('cancelled/cancelled_by_close');
});

test.each([
  [{ require: [{ approvers: ['alice', 'bob'] }] }, 'pending/vote_counted'],
  [{ ...ONE, wait_timer: '1h' }, 'pending/wait_timer'],
  [{ ...ONE, freeze_label: 'freeze' }, 'approved/policy_met'],
  [{ ...ONE, ...pipeline({ name: 'qa' }, { name: 'prod' }) }, 'pending/stage_approved'],
])('an approval and a close in one step cancel nothing under %j', async (policy, result) => {
  for (const voteFirst of [true, false]) {
    const gate = await requested(policy);
    const early = voteFirst ? gate.comment('alice', 'approve') : undefined;
    const event = gate.github.as('alice').close(1);
    const vote = early ?? gate.comment('alice', 'approve');
    await gate.step('close-issue', {}, { event });
    expect([said(await gate.process(vote)), gate.open]).toEqual([result, result.startsWith('pending')]);
  }
});

test('an approver who closes later does cancel', async () => {
  const gate = await requested({ ...ONE, wait_timer: '1h' });
  await gate.say('alice', 'approve');
  gate.github.advance('1m');
  expect(said(await gate.close('alice'))).toBe('cancelled/cancelled_by_close');
});

test("a later stage's name in brackets or curly quotes does not approve the open one", async () => {
  const gate = await requested({ ...ONE, ...pipeline({ name: 'qa' }, { name: 'prod' }) });
  for (const name of ['(prod)', '[prod]', '“prod”', '__prod__', '--prod'])
    expect(said(await gate.say('alice', `/approve ${name}`))).toBe('pending/unclear_stage');
});

test('a stage is still output if its run goes on to the next stage and fails there', async () => {
  const gate = await requested({ ...ONE, ...pipeline(QA, { name: 'prod', create_tag: true }) });
  gate.github.faults.failBefore({ when: 'git/refs' }, 422, 'Tags are restricted');
  const first = await gate.say('alice', 'approve');
  gate.comment('bob', 'approve');
  gate.github.as('rita').tag('v1.2.0', gate.github.as('rita').push({ 'other.js': '' }));
  expect(said(await gate.github.rerun(first))).toBe('error/tag_conflict');

  gate.github.repo.git.refs.delete('refs/tags/v1.2.0');
  const { outputs } = await gate.sweep('1h');
  expect(JSON.parse(outputs.decisions).map(({ stage }) => stage)).toEqual(['qa', 'prod']);
});

test('a run that outputs an automatic stage and a denial outputs the stage before them too', async () => {
  const canary = { name: 'canary', auto_approve: true, create_tag: true };
  const gate = await requested({ ...ONE, ...pipeline({ name: 'qa' }, canary, { name: 'prod' }) });
  gate.killAfterWriting('decision 1:');
  await gate.say('alice', 'approve');
  gate.github.advance('16m');
  gate.github.faults.before({ when: ({ body }) => JSON.stringify(body).includes('Tagged') }, () => {
    gate.comment('bob', '/deny');
  });
  expect(listed(await gate.say('carol', 'Is it out yet?'))).toEqual([
    '#1 qa approved',
    '#1 canary approved',
    '#1 prod denied',
  ]);
});

test("a killed reporter's re-run outputs its stage, and leaves the next to another run", async () => {
  const prod = { name: 'prod', auto_approve: true, wait_timer: '10m', create_tag: true };
  const gate = await requested({ ...ONE, ...pipeline({ name: 'qa' }, prod) });
  gate.killAfterWriting('reporter');
  const killed = await gate.say('alice', 'approve');
  expect(killed.outputs).toEqual({});

  gate.github.advance('10m');
  gate.github.faults.failBefore({ when: 'git/refs' }, 422, 'Tags are restricted');
  expect(listed(await gate.github.rerun(killed))).toEqual(['#1 qa approved']);
  gate.github.faults.clear();
  expect(listed(await gate.sweep())).toEqual(['#1 prod approved']);
});

test('a run that loses the automatic stage to another leaves it both, so they are output in order', async () => {
  const canary = { name: 'canary', auto_approve: true };
  const gate = await requested({ ...ONE, ...pipeline({ name: 'qa' }, canary, { name: 'prod' }) });
  let [rival, rerun] = [];
  gate.github.faults.before(
    { when: ({ body }) => JSON.stringify(body).includes('decision 1:') },
    async () => {
      gate.killAfterWriting('decision 1:');
      rival = await gate.say('bob', 'Is it out yet?');
    },
  );
  const meanwhile = gate.meanwhile(async () => (rerun = await gate.github.rerun(rival)));
  const first = await gate.process(gate.comment('alice', 'approve'), {}, meanwhile);
  const stagesOf = ({ outputs }) => JSON.parse(outputs.decisions).map(({ stage }) => stage);
  expect([stagesOf(first), stagesOf(rerun)]).toEqual([[], ['qa', 'canary']]);
});
