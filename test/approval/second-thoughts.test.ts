import { expect, test } from 'vitest';
import { ONE, repository, requested, said, TWO } from '../support/gate.js';

test.each(['/revoke', '/status', '/override now'])('a denial on the line after %j denies', async (first) => {
  const gate = await requested(TWO);
  expect(said(await gate.say('alice', `${first}\n/deny it drops a table`))).toBe('denied/denied_by_approver');
});

test('an approval that goes on to cancel is no vote', async () => {
  expect(said(await (await requested()).say('alice', '/approve\n/cancel'))).toBe('pending/unclear_vote');
});

test('someone who may override and not approve can take the override back', async () => {
  const gate = await requested({ ...ONE, wait_timer: '1h', override: ['ada'] });
  await gate.say('ada', '/override the site is down');
  const revocation = gate.comment('ada', '/revoke');
  expect(said(await gate.process(revocation))).toBe('pending/vote_revoked');
  gate.github.as('ada').deleteComment(revocation);
  expect(said(await gate.say('alice', 'approve'))).toBe('pending/wait_timer');
});

test('a refused override does not end the wait for someone whose comment was deleted', async () => {
  const gate = await requested({ require: [{ approvers: ['role:write'], min_approvals: 1 }] });
  gate.github.as('dave').deleteComment(gate.comment('bob', 'deny'));
  await gate.say('bob', '/override why');
  expect(said(await gate.say('alice', 'approve'))).toBe('pending/awaiting_revote');
});

test('an approval after the deadline does not stand in for one that is then revoked', async () => {
  const gate = await requested({ ...ONE, wait_timer: '30m', expires_after: '1h' });
  await gate.say('alice', 'approve');
  gate.github.advance('2h');
  gate.comment('bob', 'approve');
  expect(said(await gate.say('alice', '/revoke'))).toBe('expired/request_expired');
});

test('a refused /cancel stays refused when its author gains the role', async () => {
  const gate = await repository({ require: [{ approvers: ['role:admin'] }] });
  await gate.request();
  expect(said(await gate.say('dave', '/cancel'))).toBe('pending/cannot_cancel');
  gate.github.grant('dave', 'admin');
  expect(said(await gate.say('dave', 'approve'))).toBe('approved/policy_met');
});

test('a revocation stands when what had held the votes up is deleted by its author', async () => {
  const gate = await requested(TWO);
  const remark = gate.comment('carol', 'Looking.');
  gate.github.as('carol').editComment(remark, '/deny');
  await gate.say('alice', 'approve');
  expect(said(await gate.say('bob', 'approve'))).toBe('pending/awaiting_revote');
  await gate.say('bob', '/revoke');
  gate.github.as('carol').deleteComment(remark);
  expect((await gate.say('rita', '/status')).outputs).toMatchObject({
    status: 'pending',
    approvers: 'alice',
  });
});
