import { describe, expect, test } from 'vitest';
import { commentsOn } from '../../src/sandbox/world/model.js';
import { ONE, requested, said } from '../support/gate.js';

const pipeline = { stages: [{ name: 'qa' }, { name: 'prod' }] };

/** dave deletes all that stands in an issue, so that nothing is left to say where a deletion came. */
function wipe({ github }, number) {
  for (const comment of commentsOn(github.issue(number))) github.as('dave').deleteComment({ comment });
}

describe.each([
  ['the request', {}, 1],
  ['a sub-issue', { approval_mode: 'sub_issues' }, 3],
])('on a later stage, in %s', (_, mode, where) => {
  test.each(['0s', '1m'])('a denial wiped with all around it, %s in, still holds it', async (later) => {
    const gate = await requested({ ...ONE, ...mode, pipeline });
    const vote = gate.comment('alice', 'approve');
    await gate.process(vote);
    gate.github.as('alice').deleteComment(vote);
    if (later !== '0s') gate.github.advance(later);
    gate.comment('carol', 'deny', where);
    wipe(gate, where);
    await gate.say('bob', 'approve', where);
    expect(said(await gate.check())).toBe('pending/awaiting_revote');
    expect(said(await gate.say('carol', 'approve', where))).toBe('approved/policy_met');
  });

  test('a deletion from before it opened holds nothing', async () => {
    const gate = await requested({ ...ONE, ...mode, pipeline });
    gate.github.as('dave').deleteComment(gate.comment('alice', 'Hm.', where));
    gate.github.advance('1m');
    await gate.say('alice', 'approve');
    expect(said(await gate.say('bob', 'approve', where))).toBe('approved/policy_met');
  });
});

test('an approval in one issue does not answer a deletion in the other within its second', async () => {
  const gate = await requested({
    require: [{ approvers: ['bob', 'carol'] }],
    approval_mode: 'sub_issues',
    pipeline,
  });
  gate.github.advance('1m');
  gate.comment('carol', 'approve');
  gate.github.as('dave').deleteComment(gate.comment('carol', 'deny', 2));
  expect(said(await gate.say('bob', 'approve'))).toBe('pending/awaiting_revote');
});

describe('a /cancel that is deleted before its run comes', () => {
  async function overtaken(policy) {
    const gate = await requested({ ...ONE, ...policy });
    const cancel = gate.comment('rita', '/cancel');
    gate.github.as('rita').deleteComment(cancel);
    return { gate, cancel };
  }
  const warnings = (gate) => gate.replies.filter((text) => text.includes('@rita cancelled this before'));

  test('ends the stages that are left, though the next has its vote', async () => {
    const { gate, cancel } = await overtaken({ pipeline: { stages: [...pipeline.stages, { name: 'eu' }] } });
    await gate.say('alice', 'approve');
    await gate.say('alice', 'approve');
    const last = gate.comment('alice', 'approve');
    expect(said(await gate.process(cancel))).toBe('cancelled/cancelled_by_comment');
    await gate.process(last);
    expect([said(await gate.check()), warnings(gate).length]).toEqual(['cancelled/cancelled_by_comment', 1]);
  });

  test('stops an approval that is not carried out yet', async () => {
    const { gate, cancel } = await overtaken({ on_approved: { create_tag: true } });
    gate.github.faults.failBefore({ when: 'git/refs' }, 422, 'Tags are restricted');
    await gate.say('alice', 'approve');
    gate.github.advance('20m');
    await gate.process(cancel);
    expect([said(await gate.check()), gate.tags]).toEqual(['cancelled/cancelled_by_comment', {}]);
  });

  test('gets a warning once the approval is reported', async () => {
    const { gate, cancel } = await overtaken({});
    await gate.say('alice', 'approve');
    await gate.process(cancel);
    expect([said(await gate.check()), warnings(gate).length]).toEqual(['approved/policy_met', 1]);
  });

  test("does nothing if it is a stranger's", async () => {
    const gate = await requested({ ...ONE, pipeline });
    const cancel = gate.comment('dave', '/cancel');
    gate.github.as('dave').deleteComment(cancel);
    await gate.say('alice', 'approve');
    await gate.process(cancel);
    expect(said(await gate.say('alice', 'approve'))).toBe('approved/policy_met');
  });
});
