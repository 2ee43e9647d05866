import fc from 'fast-check';
import { expect, test } from 'vitest';
import { policyFile, repository } from '../support/gate.js';

/** Every comment gets its run at once, while teams, roles and older comments change in between. */

const PEOPLE = ['alice', 'bob', 'carol'];

/** Each policy, and whether these voters meet it among the people of the moment. */
const POLICIES = {
  everyone: {
    policy: { approvers: ['team:sre'], require_all: true },
    groups: ['sre'],
    met: (voters, { sre }) => sre.size > 0 && [...sre].every((login) => voters.includes(login)),
  },
  'two teams': {
    policy: { from: [{ team: 'sre' }, { team: 'security' }], distinct: true },
    groups: ['sre', 'security'],
    met: (voters, { sre, security }) =>
      voters.some((one) => sre.has(one) && voters.some((other) => other !== one && security.has(other))),
  },
  'a team and a role': {
    policy: { from: [{ team: 'sre', min_approvals: 2 }, { users: ['role:admin'] }] },
    groups: ['sre', 'admins'],
    met: (voters, { sre, admins }) =>
      voters.filter((login) => sre.has(login)).length >= 2 && voters.some((login) => admins.has(login)),
  },
};

const ONE_SHORT = ['alice', 'bob'].map((who) => ({ who, says: '/approve' }));

const who = fc.constantFrom(...PEOPLE);
const acts = fc.array(
  fc.oneof(
    { weight: 3, arbitrary: fc.record({ who, says: fc.constant('/approve') }) },
    {
      weight: 4,
      arbitrary: fc.record({ who, says: fc.constantFrom('/revoke', '/revoke', '/status', '/deny') }),
    },
    { weight: 5, arbitrary: fc.record({ who, joinsOrLeaves: fc.constantFrom(0, 1) }) },
    { weight: 1, arbitrary: fc.record({ who, edits: fc.constantFrom('/approve now', '/deny') }) },
    { weight: 1, arbitrary: fc.record({ who, deletes: fc.constant(true) }) },
  ),
  { minLength: 4, maxLength: 10 },
);

async function play({ policy, groups, met }, story) {
  const gate = await repository(policyFile({ require: [{ policy: 'it' }] }, { policies: { it: policy } }));
  const { github } = gate;
  const members = { sre: new Set(PEOPLE), security: new Set(['carol']), admins: new Set<string>() };
  const teams = { sre: github.addTeam('sre', PEOPLE), security: github.addTeam('security', ['carol']) };
  gate.inputs = { token: github.tokenFor('docket[bot]') };
  await gate.request();

  const lastComment = new Map();
  let approvals: { who: string; comment: object }[] = [];
  for (const { who, says, joinsOrLeaves, edits, deletes } of [...ONE_SHORT, ...story]) {
    if (joinsOrLeaves !== undefined) {
      const group = groups[joinsOrLeaves % groups.length];
      const joins = !members[group].delete(who);
      if (joins) members[group].add(who);
      if (group === 'admins') github.grant(who, joins ? 'admin' : 'write');
      else teams[group].members[joins ? 'add' : 'delete'](github.world.account(who));
    }
    const last = lastComment.get(who);
    if (last && (edits || deletes)) {
      if (edits) github.as(who).editComment(last, edits);
      else github.as(who).deleteComment(last);
      if (deletes) lastComment.delete(who);
      approvals = approvals.filter(({ comment }) => comment !== last);
    }
    if (!says) continue;

    const comment = gate.comment(who, says);
    lastComment.set(who, comment);
    const named = groups.some((group) => members[group].has(who));
    if (says === '/approve' && named) approvals.push({ who, comment });
    if (says === '/revoke') approvals = approvals.filter((approval) => approval.who !== who);
    const { status } = (await gate.process(comment)).outputs;
    if (says === '/deny' && named) expect(status).toBe('denied');
    if (status === 'pending') continue;
    const voters = approvals.map((approval) => approval.who);
    expect(status).toBe(says === '/deny' && named ? 'denied' : met(voters, members) && 'approved');
    return status;
  }
  return 'pending';
}

test.each(Object.keys(POLICIES))(
  '%s: only approvals that stand approve, and a denial denies',
  async (name) => {
    const endings = new Set();
    await fc.assert(
      fc.asyncProperty(acts, async (story) => void endings.add(await play(POLICIES[name], story))),
      { seed: 20270111, numRuns: 40 },
    );
    expect([...endings].sort()).toEqual(['approved', 'denied', 'pending']);
  },
);
