import { expect, test } from 'vitest';
import { GitHub } from '../../src/github/client.js';
import { Clock } from '../../src/github/clock.js';
import { askFor } from '../../src/github/lookup.js';
import { Roles } from '../../src/github/roles.js';
import { ROLES } from '../../src/state/thread.js';
import { sandbox } from '../support/sandbox.js';

test.each([
  [true, 8],
  [false, 10],
])(
  'roles are the same whether or not collaborators are listed (%s), in %i requests',
  async (lists, requests) => {
    const { world, repo, server } = await sandbox({
      people: Object.fromEntries(ROLES.map((role) => [role, role])),
    });
    Object.assign(world, { listsCollaboratorsToReaders: lists });
    repo.private = false;
    const { secret } = world.addToken({
      account: world.account('github-actions[bot]'),
      repos: [repo],
      permissions: { issues: 'write' },
      expiresAt: Infinity,
    });
    const clock = new Clock(async () => undefined);
    const github = new GitHub({
      apiUrl: `${world.url}/api/v3`,
      graphqlUrl: `${world.url}/api/graphql`,
      token: () => secret,
      clock,
    });
    const people = [
      ...[...ROLES, 'stranger'].map((login) => world.account(login)),
      { login: 'deleted', id: 1 },
    ];
    const roles = await askFor(
      github,
      new Roles(github, { owner: 'acme', repo: 'shop' }).lookup(people, ROLES),
      'read roles',
    );
    expect([people.map(({ id }) => roles.get(id)), server.log.length]).toEqual([
      [...ROLES, undefined, undefined],
      requests,
    ]);
  },
);
