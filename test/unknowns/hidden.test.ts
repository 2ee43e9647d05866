import { describe, expect, it } from 'vitest';
import { flip } from '../../src/sandbox/world/unknowns.js';
import { ONE, requested, said } from '../support/gate.js';

async function requestedWith(unknown, policy: object = ONE) {
  const gate = await requested(policy);
  flip(gate.github.world, unknown);
  return gate;
}

describe('a deletion that names no author', () => {
  it('is not cleared by any vote, and leaves a way out', async () => {
    const gate = await requestedWith('hidesDeletedAuthor');
    gate.github.as('alice').deleteComment(gate.comment('carol', '/deny'));
    gate.github.advance('1m');
    expect((await gate.say('alice', '/approve')).outputs.status).toBe('pending');
    for (const text of [gate.issue.body, ...gate.replies]) expect(text).toContain('does not say whose');
    expect(gate.replies).toHaveLength(1);
    expect(said(await gate.say('rita', '/cancel'))).toBe('cancelled/cancelled_by_comment');
  });

  it('changes nothing once the request is approved', async () => {
    const gate = await requestedWith('hidesDeletedAuthor');
    const vote = gate.comment('alice', '/approve');
    await gate.process(vote);
    gate.github.as('rita').deleteComment(vote);
    expect((await gate.check()).outputs.status).toBe('approved');
  });
});
