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
