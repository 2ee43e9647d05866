import { describe, expect, test } from 'vitest';
import { decisionsOf, policyFile, repository, said } from '../support/gate.js';

const EVERYONE = { approvers: ['team:sre'], require_all: true };

/** alice and bob have approved, which falls short until `change` is called. */
async function oneShort(policy, change) {
  const gate = await repository(policy);
  gate.github.addTeam('sre', ['alice', 'bob', 'carol']);
  gate.github.addTeam('security', ['dave']);
  gate.inputs = { token: gate.github.tokenFor('docket[bot]') };
  await gate.request();
  await gate.say('alice', 'approve');
  expect(said(await gate.say('bob', 'approve'))).toBe('pending/vote_counted');
  return { gate, change: () => change(gate.github) };
}

const carolLeaves = (github) => github.world.teams[0].members.delete(github.world.account('carol'));
const withSecond = (second) =>
  policyFile(
    { require: [{ policy: 'it' }] },
    { policies: { it: { from: [{ team: 'sre', min_approvals: 2 }, second] } } },
  );

describe.each([
  ['the one who had not voted leaves the team', { require: [EVERYONE] }, carolLeaves],
  [
    'a voter joins a second team',
    withSecond({ team: 'security' }),
    (github) => github.world.teams[1].members.add(github.world.account('alice')),
  ],
  ['a voter gains a role', withSecond({ users: ['role:admin'] }), (github) => github.grant('alice', 'admin')],
])('when %s, so that votes which fell short now suffice', (_, policy, how) => {
  test('the next run approves', async () => {
    const { gate, change } = await oneShort(policy, how);
    change();
    expect((await gate.say('rita', '/status')).outputs).toMatchObject({
      status: 'approved',
      approvers: 'alice,bob',
    });
  });

  test('an approval that was revoked before stays revoked', async () => {
    const { gate, change } = await oneShort(policy, how);
    await gate.say('bob', '/revoke');
    change();
    expect((await gate.check()).outputs.status).toBe('pending');
    expect((await gate.say('rita', '/status')).outputs.status).toBe('pending');
    expect(said(await gate.say('bob', 'approve'))).toBe('approved/policy_met');
  });

  test.each([
    ['bob', 'deny', 'denied/denied_by_approver'],
    ['bob', '/revoke', 'pending/vote_revoked'],
    ['rita', '/cancel', 'cancelled/cancelled_by_comment'],
  ])('%s can still say %j', async (login, word, result) => {
    const { gate, change } = await oneShort(policy, how);
    change();
    expect(said(await gate.say(login, word))).toBe(result);
  });

  test('the requester can still close it', async () => {
    const { gate, change } = await oneShort(policy, how);
    change();
    expect(said(await gate.close('rita'))).toBe('cancelled/cancelled_by_close');
  });
});

test.each([{}, { wait_timer: '1m', override: ['ada'] }])(
  'a request that ran out one vote short is not revived by a change of team: %j',
  async (guards) => {
    const { gate, change } = await oneShort(
      { require: [EVERYONE], expires_after: '1h', ...guards },
      carolLeaves,
    );
    await gate.say('ada', '/override the site is down');
    gate.github.advance('2h');
    change();
    expect(said(await gate.say('rita', '/status'))).toBe('expired/request_expired');
  },
);

test('in a team that has not changed, the order of the thread still decides', async () => {
  const { gate } = await oneShort({ require: [EVERYONE] }, carolLeaves);
  const deciding = gate.comment('carol', 'approve');
  gate.comment('bob', 'deny');
  expect(said(await gate.process(deciding))).toBe('approved/policy_met');
});

test('a vote that wakes a stage after a change of team does not count for the next', async () => {
  const stages = [
    { name: 'qa', ...EVERYONE },
    { name: 'prod', approvers: ['alice'] },
  ];
  const { gate, change } = await oneShort({ pipeline: { stages } }, carolLeaves);
  change();
  const ran = await gate.say('alice', 'approve');
  expect([ran.outputs.status, decisionsOf(ran).map(({ stage }) => stage)]).toEqual(['pending', ['qa']]);
  expect(said(await gate.say('alice', 'approve'))).toBe('approved/policy_met');
});

test.each([
  [1, 2, 2],
  [2, 1, 2],
  [2, 2, 1],
])('a revocation stays when the votes are in issues %i, %i and %i, and one is deleted', async (...where) => {
  const gate = await repository({
    pipeline: { stages: [{ name: 'prod', ...EVERYONE }] },
    approval_mode: 'sub_issues',
  });
  gate.github.addTeam('sre', ['alice', 'bob', 'carol']);
  gate.inputs = { token: gate.github.tokenFor('docket[bot]') };
  await gate.request();
  const withdrawn = gate.comment('carol', 'approve');
  await gate.process(withdrawn);
  gate.github.as('carol').deleteComment(withdrawn);
  await gate.say('alice', 'approve', where[0]);
  await gate.say('bob', 'approve', where[1]);
  await gate.say('bob', '/revoke', where[2]);
  carolLeaves(gate.github);
  expect((await gate.check()).outputs).toMatchObject({ status: 'pending', approvers: 'alice' });
});

test('someone who joins the team is not told again that their earlier vote did not count', async () => {
  const { gate } = await oneShort({ require: [EVERYONE] }, () => undefined);
  await gate.say('dave', 'approve');
  gate.github.world.teams[0].members.add(gate.github.world.account('dave'));
  expect(said(await gate.say('dave', 'approve'))).toBe('pending/vote_counted');
  expect(gate.replies.filter((reply) => reply.includes('not an approver'))).toHaveLength(1);
});
