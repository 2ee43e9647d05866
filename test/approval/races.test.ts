import { expect, test } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { commentsOn } from '../../src/sandbox/world/model.js';
import { ONE, RELEASE, requested, said, TWO } from '../support/gate.js';
import { DISPATCH } from '../support/scenarios.js';

/** Orders of events that once broke a promise. */

test('a run that stalls before it records a dispatch does not send it after another has taken over', async () => {
  const gate = await DISPATCH.arrange();
  const recordsTry = (request) =>
    isWrite(request) && JSON.stringify(request.body).includes('dispatches\\":[1]');
  gate.github.faults.before({ when: recordsTry }, () => {
    gate.github.advance('20m');
    return gate.say('bob', 'well?');
  });
  await gate.say('alice', 'approve');
  expect(gate.dispatches).toHaveLength(1);
});

test('a run that stalls over its tag makes no deployment after another has taken over', async () => {
  const gate = await requested({ ...ONE, ...RELEASE }, { environment: 'eu' });
  gate.github.faults.before({ when: 'git/refs' }, () => {
    gate.github.advance('20m');
    return gate.say('bob', 'well?');
  });
  expect(said(await gate.say('alice', 'approve'))).toBe('skipped/reported_elsewhere');
  expect(gate.deployments).toEqual([['eu', 'queued']]);
});

test('a slow run that finishes as another takes over and is killed is the one to report', async () => {
  const gate = await requested({ ...ONE, ...RELEASE });
  let taker;
  gate.github.faults.before({ when: 'closeIssue' }, async () => {
    gate.github.advance('20m');
    gate.github.killAfter({ when: 'addComment' });
    taker = await gate.say('bob', 'well?');
  });
  const slow = await gate.say('alice', 'approve');
  expect([said(slow), taker.exitCode]).toEqual(['approved/policy_met', null]);
  expect(said(await gate.github.rerun(taker))).toBe('skipped/already_decided');
  expect(said(await gate.github.rerun(slow))).toBe('approved/policy_met');
});

test('check sees a denial that comes between its reads of a request and of the sub-issue', async () => {
  const gate = await requested({
    ...ONE,
    pipeline: { stages: [{ name: 'prod' }] },
    approval_mode: 'sub_issues',
  });
  gate.github.faults.before({ when: 'query', skip: 1 }, () => {
    gate.comment('bob', 'deny');
    gate.comment('alice', 'approve', 2);
  });
  expect(said(await gate.check())).toBe('denied/denied_by_approver');
});

test('votes that come between those reads do not keep the stage open for a later denial', async () => {
  const gate = await requested({
    ...TWO,
    pipeline: { stages: [{ name: 'prod' }] },
    approval_mode: 'sub_issues',
  });
  let deciding;
  gate.github.faults.before({ when: 'query', skip: 1 }, () => {
    gate.comment('alice', 'approve');
    deciding = gate.comment('bob', 'approve', 2);
  });
  await gate.step('sweep');
  expect([deciding === undefined, gate.open]).toEqual([false, true]);
  gate.comment('carol', 'deny');
  expect(said(await gate.process(deciding))).toBe('approved/policy_met');
});

const TWO_STAGES = {
  ...ONE,
  pipeline: { stages: [{ name: 'qa', freeze_label: 'freeze' }, { name: 'prod' }] },
};

test.each([
  ['/cancel', 'cancelled'],
  ['deny', 'denied'],
  ['approve', 'approved'],
])('%s, said while a guard is looked up, counts for the next stage', async (text, state) => {
  const gate = await requested(TWO_STAGES);
  gate.github.faults.intercept({ when: 'addComment' }, async (_, proceed) => {
    const reply = await proceed();
    gate.github.faults.before({ when: 'query' }, () => {
      gate.comment('carol', text);
      gate.github.advance('2s');
    });
    return reply;
  });
  await gate.say('alice', 'approve');
  expect((await gate.say('bob', 'well?')).outputs.state).toBe(state);
});

test.each([
  ['bob', 'deny', 'denied'],
  ['rita', '/cancel', 'cancelled'],
  ['carol', '/revoke', 'pending'],
])("%s's %s comes before a sub-issue's close in the same second", async (login, text, state) => {
  const gate = await requested({
    ...TWO,
    pipeline: { stages: [{ name: 'prod' }] },
    approval_mode: 'sub_issues',
  });
  await gate.say('carol', 'approve');
  gate.github.advance('1m');
  gate.comment(login, text);
  expect((await gate.close('alice', 2)).outputs.state).toBe(state);
});

test("a run comes to an end though each of its writes races with another run's", async () => {
  const gate = await requested(TWO);
  for (const text of ['approve', '/revoke']) await gate.say('carol', text);
  gate.github.faults.before({ when: 'updateIssue', times: Infinity }, () =>
    gate.github.as('github-actions[bot]').edit(1, () => gate.issue.edits.at(-2).text),
  );
  expect(said(await gate.say('alice', 'approve'))).toBe('pending/vote_counted');
});

test('a vote for the next stage does not count if the open one is decided afresh after it', async () => {
  const gate = await requested({ ...TWO_STAGES, approval_mode: 'sub_issues' });
  gate.github.killAfter({ when: 'addComment' });
  await gate.say('alice', 'approve');
  gate.github.advance('1m');
  gate.comment('bob', 'approve', 3);
  for (const text of ['/revoke', 'approve']) gate.comment('alice', text);
  gate.github.advance('20m');
  const { outputs } = await gate.say('carol', 'well?');
  expect([outputs.stage_name, outputs.state]).toEqual(['qa', 'pending']);
});

test('a deleted revocation is not the new vote that its deletion calls for', async () => {
  const gate = await requested(ONE);
  const hidden = [gate.comment('carol', '/revoke'), gate.comment('carol', 'deny')];
  for (const comment of hidden) gate.github.as('bob').deleteComment(comment);
  gate.comment('bob', 'approve');
  expect((await gate.process(hidden[0])).outputs.state).toBe('pending');
});

test('a request whose run stalls after its claim still keeps another out of the environment', async () => {
  const gate = await requested({ ...ONE, exclusive: true }, { environment: 'eu' });
  await gate.request({ version: '1.3.0', environment: 'eu' });
  let other;
  gate.github.faults.before({ when: 'updateIssue' }, async () => {
    gate.github.advance('20m');
    other = await gate.say('bob', 'approve', 2);
  });
  const slow = await gate.say('alice', 'approve', 1);
  expect([said(slow), said(other)]).toEqual(['approved/policy_met', 'pending/deploy_in_progress']);
});

test('a run whose claim is deleted makes no deployment after another has made one', async () => {
  const gate = await requested(ONE, { environment: 'eu' });
  gate.github.faults.before({ when: 'updateIssue' }, async () => {
    gate.github.as('dave').deleteComment({ comment: commentsOn(gate.issue).at(-1) });
    gate.github.killAfter({ when: '/statuses' });
    await gate.say('bob', 'well?');
  });
  await gate.say('alice', 'approve');
  expect(gate.deployments).toEqual([['eu', 'queued']]);
});

test.each([
  ['a close', (gate) => gate.github.as('rita').close(1), 'cancelled'],
  [
    'a denial that someone deletes',
    (gate) => gate.github.as('dave').deleteComment(gate.comment('bob', 'deny')),
    'pending',
  ],
])('%s, between the last read and the decision of a guarded stage, stops the next', async (_, act, state) => {
  const gate = await requested(TWO_STAGES);
  gate.github.faults.intercept({ when: 'addComment' }, async (_, proceed) => {
    const answer = await proceed();
    gate.github.faults.before({ when: 'query' }, () => {
      gate.github.advance('20s');
      act(gate);
      gate.github.advance('20s');
    });
    return answer;
  });
  await gate.say('alice', 'approve');
  await gate.say('carol', 'approve');
  expect((await gate.check()).outputs.state).toBe(state);
});

test('a sub-issue that is closed as not planned in the second of its announcement denies', async () => {
  const gate = await requested({ ...TWO_STAGES, approval_mode: 'sub_issues' });
  gate.github.faults.before({ when: 'updateIssue' }, () => gate.github.as('bob').close(3, 'not_planned'));
  await gate.say('alice', 'approve', 2);
  await gate.say('carol', 'approve', 3);
  expect(said(await gate.check())).toBe('denied/denied_by_approver');
});

test('one that was answered before that announcement does not', async () => {
  const gate = await requested({ ...TWO_STAGES, approval_mode: 'sub_issues' });
  expect(said(await gate.close('bob', 3, 'not_planned'))).toBe('pending/out_of_turn');
  await gate.say('alice', 'approve', 2);
  expect(said(await gate.say('carol', 'approve', 3))).toBe('approved/policy_met');
});

test('a run that stalls after it has read the request makes no deployment beside one made meanwhile', async () => {
  const gate = await requested({
    ...ONE,
    pipeline: { stages: [{ name: 'prod', environment: 'eu' }] },
    approval_mode: 'sub_issues',
  });
  gate.github.faults.before({ when: '/deployments' }, () => {
    gate.github.advance('20m');
    return gate.say('bob', 'well?');
  });
  await gate.say('alice', 'approve');
  expect(gate.deployments.map(([environment]) => environment)).toEqual(['eu']);
});
