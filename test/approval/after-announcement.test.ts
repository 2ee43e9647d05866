import { describe, expect, test } from 'vitest';
import { repository, said } from '../support/gate.js';

/** What people say between the announcement of the next stage and the record of the last one. */

const PROD = { name: 'prod', approvers: ['team:sre'], min_approvals: 1 };
const QA = { name: 'qa', approvers: ['alice', 'dave'], min_approvals: 1 };

/** The run that announces `prod` is killed at once, and its claim has 15 minutes to run. */
async function announced(stages) {
  const gate = await repository({ pipeline: { stages: [...stages, PROD] } });
  gate.github.addTeam('sre', ['bob', 'carol', 'dave']);
  gate.inputs = { token: gate.github.tokenFor('docket[bot]') };
  await gate.request();
  gate.github.killAfter({ when: ({ body }) => JSON.stringify(body ?? '').includes('Next is `prod`') });
  await gate.say('alice', 'approve');
  expect(gate.replies.at(-1)).toContain('Next is `prod`');
  gate.github.advance('1m');
  return gate;
}

async function takeOver(gate) {
  gate.github.advance('20m');
  await gate.step('sweep');
}

describe.each([
  ['an automatic stage', [QA, { name: 'canary', auto_approve: true }]],
  ['a guarded stage', [{ ...QA, freeze_label: 'freeze' }]],
])('after %s', (_, stages) => {
  test.each([
    ['deny', 'denied/denied_by_approver'],
    ['approve', 'approved/policy_met'],
  ])('"%s" counts for the stage that was announced', async (word, result) => {
    const gate = await announced(stages);
    await gate.say('bob', word);
    await gate.say('dave', 'approve');
    await takeOver(gate);
    expect([said(await gate.check()), gate.replies.join()]).toEqual([
      result,
      expect.not.stringContaining('does not count'),
    ]);
  });

  test('a cancellation still ends it', async () => {
    const gate = await announced(stages);
    await gate.say('rita', '/cancel');
    expect((await gate.check()).outputs.state).toBe('cancelled');
  });
});

test('if the announced approval is taken back, later votes are for the stage that is still open', async () => {
  const gate = await announced([{ ...QA, freeze_label: 'freeze' }]);
  gate.comment('dave', 'approve');
  gate.comment('alice', '/revoke');
  await takeOver(gate);
  expect([(await gate.check({ stage: 'qa' })).outputs.approvers, said(await gate.check())]).toEqual([
    'dave',
    'pending/awaiting_votes',
  ]);
});
