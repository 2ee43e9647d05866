import { expect, test } from 'vitest';
import { ONE, RELEASE, requested, said, TWO } from '../support/gate.js';

test('a read is tried five times, and then fails with the cause', async () => {
  const gate = await requested();
  gate.github.faults.failBefore({ times: 4 }, 503);
  expect(said(await gate.check())).toBe('pending/awaiting_votes');
  gate.github.faults.failBefore({ times: 5 }, 503);
  const ran = await gate.check();
  expect([said(ran), ran.requests.length, ran.log]).toEqual([
    'error/github_unavailable',
    5,
    expect.stringContaining('(503)'),
  ]);
});

test('a rate limit is waited out, for a write too, unless it would take too long', async () => {
  const gate = await requested();
  const start = gate.github.world.now;
  gate.github.faults.rateLimit({ when: 'addComment' }, 30);
  expect([
    said(await gate.say('alice', 'approve')),
    gate.github.world.now - start,
    gate.replies.length,
  ]).toEqual(['approved/policy_met', 30_000, 1]);
  gate.github.faults.rateLimit({}, 3600);
  expect(said(await gate.check())).toBe('error/rate_limited');
});

test('a thread that cannot be read to its end is an error, not an approval', async () => {
  const gate = await requested({ ...ONE, wait_timer: '1s' });
  gate.comment('alice', 'approve');
  for (let at = 0; at < 100; at++) gate.comment('dave', 'chat');
  gate.comment('bob', 'deny');
  gate.github.advance('1m');
  gate.github.faults.failBefore({ skip: 1, times: Infinity });
  expect(said(await gate.check())).toBe('error/github_unavailable');
});

test.each(['addComment', 'updateIssue', 'closeIssue', 'addLabelsToLabelable', 'updateIssueComment'])(
  'one mutation of several that fails (%s) is made again',
  async (name) => {
    const gate = await requested({ ...ONE, ...RELEASE });
    gate.github.faults.failMutation(name);
    expect(said(await gate.say('alice', 'approve'))).toBe('approved/policy_met');
    expect([gate.open, gate.labels, gate.replies]).toEqual([
      false,
      ['approval-required', 'approval:approved'],
      [expect.stringContaining('Tagged'), expect.stringContaining('Shipping')],
    ]);
  },
);

test('a label that fails is tried again, though the write before it failed too', async () => {
  const gate = await requested(ONE);
  gate.github.faults.failAfter({ when: 'addComment' });
  gate.github.faults.failMutation('addLabelsToLabelable', 500, 2);
  await gate.say('alice', 'approve');
  expect(gate.labels).toEqual(['approval-required', 'approval:approved']);
});

test('a reaction that GitHub keeps refusing is a warning, and the vote counts', async () => {
  const gate = await requested(TWO);
  gate.github.faults.failMutation('addReaction', 500, Infinity);
  const ran = await gate.say('alice', 'approve');
  expect([said(ran), ran.log]).toEqual(['pending/vote_counted', expect.stringContaining('::warning::')]);
});

test('a locked issue is named, and unlocking it lets the re-run finish', async () => {
  const gate = await requested();
  gate.issue.locked = true;
  const ran = await gate.say('alice', 'approve');
  expect(said(ran)).toBe('error/issue_locked');
  gate.issue.locked = false;
  expect(said(await gate.github.rerun(ran))).toBe('approved/policy_met');
});

test('a bad token, a missing issue and an unknown action each name their fix', async () => {
  const gate = await requested();
  expect(said(await gate.check({ token: 'stale' }))).toBe('error/bad_credentials');
  expect(said(await gate.check({ issue_number: 9 }))).toBe('error/issue_not_found');
  expect((await gate.step('chekc')).log).toContain('Did you mean "check"?');
});

test('a long rate limit at the tag is not tried again, and the step says when it lifts', async () => {
  const gate = await requested({ ...ONE, ...RELEASE });
  gate.github.faults.rateLimit({ when: 'git/tags' }, 1200);
  const ran = await gate.say('alice', 'approve');
  expect([said(ran), ran.requests.filter(({ name }) => name.endsWith('git/tags')).length]).toEqual([
    'error/rate_limited',
    1,
  ]);
  expect(ran.log).toMatch(/Re-run the job after \S+T09:20:0\dZ\./);
});
