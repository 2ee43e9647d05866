import { describe, expect, test } from 'vitest';
import { DEFAULT_VOTING, commandOf } from '../../src/approval/command.js';
import { decisionsOf, ONE, requested, said, TWO } from '../support/gate.js';

const MAIL =
  '\n\nSent from my phone\n\nOn Mon, 11 Jan 2027 at 09:00, Docket <noreply@example.com> wrote:\n> /deny to stop it';

describe('what a comment says', () => {
  test.each([
    ...['approve\n', ' Approved!!', 'LGTM.', '/approve\r\n', '**approve**', 'approve 👍', 'yes', 'Yes!'].map(
      (text) => [text, 'approve', ''],
    ),
    ['/approve checked on staging', 'approve', 'checked on staging'],
    ['lgtm\n\nchecked on staging', 'approve', 'checked on staging'],
    ['/deny bad pre-deploy step', 'deny', 'bad pre-deploy step'],
    ['deny\n\nmigration missing', 'deny', 'migration missing'],
    ['no', 'deny', ''],
    ['approve\n\n-- \nAlice\n\n> /deny', 'approve', ''],
    [`approve${MAIL}`, 'approve', ''],
    [`yes${MAIL}`, 'approve', ''],
    ['Looked again.\n/deny it leaks', 'deny', 'it leaks'],
  ])('%j is a vote', (text, kind, note) => {
    expect(commandOf(text, DEFAULT_VOTING)).toEqual({ kind, note });
  });

  test.each([
    'yes, but not today',
    'no idea',
    'yes\n\nthe logs are fine',
    '👍 nice tidy-up',
    'not approved',
    'approve?',
    'thanks',
    '> approve',
    '```\n/approve\n```',
    '<!-- /approve -->',
    '    /approve',
    '<!--\n/approve\n-->',
  ])('%j is nothing', (text) => {
    expect(commandOf(text, DEFAULT_VOTING)).toBeUndefined();
  });

  test.each([
    'aprove',
    'approved, but wait for the freeze',
    '/aprove',
    'approve 👎',
    '/approve?',
    'approve\n/deny',
  ])('%j is unclear', (text) => {
    expect(commandOf(text, DEFAULT_VOTING)?.kind).toBe('unclear');
  });
});

test('a note is kept with its vote, and a reason as plain text', async () => {
  const gate = await requested(TWO);
  await gate.say('alice', '/approve checked on staging');
  const ran = await gate.say('bob', '/deny ask @ada | <b>now</b> <!-- docket:state x -->');
  expect(ran.outputs).toMatchObject({ status: 'denied', denier: 'bob' });
  expect(decisionsOf(ran)).toMatchObject([
    {
      status: 'denied',
      approvers: [{ login: 'alice', note: 'checked on staging' }],
      denier: { login: 'bob' },
    },
  ]);
  expect(gate.replies.join()).toContain('ask @\u200Bada \\| &lt;b>now&lt;/b>');
  expect(said(await gate.check())).toBe('denied/denied_by_approver');
});

test('a near miss gets one reply that shows how to vote', async () => {
  const gate = await requested();
  expect(said(await gate.say('alice', 'aprove'))).toBe('pending/unclear_vote');
  await gate.say('bob', 'hello');
  expect(gate.replies).toEqual([expect.stringContaining('Comment `/approve` to approve')]);
});

test("a workflow's own words replace the usual ones, and match literally", async () => {
  const gate = await requested({ ...TWO, comment_settings: { approve_words: ['ship-it', ':+1:'] } });
  expect(said(await gate.say('alice', ':+1:'))).toBe('pending/vote_counted');
  expect((await gate.say('bob', 'lgtm')).outputs).toMatchObject({ status: 'pending', approvers: 'alice' });
  expect(said(await gate.say('bob', 'ship-it'))).toBe('approved/policy_met');
});

test('require_slash_prefix takes commands only, and react_to_comments turns reactions off', async () => {
  const gate = await requested({
    ...ONE,
    comment_settings: { require_slash_prefix: true, react_to_comments: false },
  });
  expect(said(await gate.say('alice', 'approve'))).toBe('pending/unclear_vote');
  const vote = gate.comment('alice', '/approve');
  expect(said(await gate.process(vote))).toBe('approved/policy_met');
  expect(vote.comment.reactions).toEqual([]);
});

test('each vote gets a reaction', async () => {
  const gate = await requested(TWO);
  const votes = [gate.comment('alice', 'lgtm'), gate.comment('eve', 'lgtm'), gate.comment('bob', 'no')];
  await gate.process(votes[2]);
  expect(votes.map(({ comment }) => comment.reactions.map(({ content }) => content))).toEqual([
    ['THUMBS_UP'],
    ['CONFUSED'],
    ['THUMBS_DOWN'],
  ]);
});

test.each(['alice', 'dave'])(
  'a comment that %s edits into an approval is no vote, and a reply says why',
  async (editor) => {
    const gate = await requested();
    const event = gate.github.as(editor).editComment(gate.comment('alice', 'hi'), 'approve');
    expect(said(await gate.process(event))).toBe('pending/awaiting_votes');
    expect(gate.replies).toEqual([expect.stringContaining('has been edited')]);
  },
);

test('a comment that was never edited counts, whatever its updated_at', async () => {
  const gate = await requested();
  const vote = gate.comment('alice', 'approve');
  vote.comment.updatedAt += 1000;
  expect(said(await gate.process(vote))).toBe('approved/policy_met');
});

test.each(['approve', 'deny'])('the event of a deleted %j is no vote', async (text) => {
  const gate = await requested();
  const event = gate.github.as('alice').deleteComment(gate.comment('alice', text));
  expect(said(await gate.process(event))).toBe('pending/awaiting_votes');
});

test('/status says what is missing, once', async () => {
  const gate = await requested(TWO);
  await gate.say('alice', 'approve');
  await gate.github.rerun(await gate.say('rita', '/status'));
  expect(gate.replies).toEqual([
    expect.stringContaining('needs 2 and has **alice**. Can still approve: bob and carol.'),
  ]);
});

test('/cancel is for the requester and the approvers', async () => {
  const gate = await requested();
  expect(said(await gate.say('dave', '/cancel'))).toBe('pending/cannot_cancel');
  expect(said(await gate.say('rita', '/cancel wrong build'))).toBe('cancelled/cancelled_by_comment');
  expect([gate.open, gate.labels]).toEqual([false, ['approval-required', 'approval:cancelled']]);
});

test('strangers cannot make Docket flood a thread', async () => {
  const gate = await requested();
  for (let at = 0; at < 60; at++) gate.comment(`stranger${at % 30}`, at % 4 ? 'approve' : '/status');
  await gate.say('stranger1', 'approve');
  await gate.say('stranger99', 'approve');
  expect(gate.replies).toHaveLength(10);
  expect(said(await gate.say('alice', 'approve'))).toBe('approved/policy_met');
});

test('comments on other issues and on pull requests are skipped', async () => {
  const gate = await requested();
  const issue = gate.github.as('dave').open({ title: 'A bug' });
  const pull = gate.github.as('dave').openPull({ title: 'A fix' });
  for (const [{ number }, requests] of [
    [issue, 1],
    [pull, 0],
  ] as const) {
    const ran = await gate.say('alice', 'approve', number);
    expect([said(ran), ran.exitCode, ran.requests.length]).toEqual(['skipped/not_a_request', 0, requests]);
  }
});
