import { type Api, type Caller, connection, allowOnlyArgs, type Paging } from '../http/api.js';
import type { Account, Team } from '../world/model.js';
import { found, ApiError } from '../world/errors.js';
import { userShape } from '../world/shapes.js';
import { same, type World } from '../world/world.js';

interface Organization {
  readonly kind: 'Organization';
  readonly login: string;
}

const membersOf = (world: World, team: Team): Account[] => [
  ...new Set([
    ...team.members,
    ...world.teams.filter(({ parent }) => parent === team).flatMap((child) => membersOf(world, child)),
  ]),
];

export const accounts: Api = {
  rest: {
    'GET /users/{login}': ({ world, params }) => userShape(found(world.findAccount(params.login ?? ''))),
  },
  graphql: {
    Query: {
      viewer: (_, __, { token }) => token.account,
      user(_, { login }: { login: string }, { world }) {
        const account = world.findAccount(login);
        if (account?.kind === 'User') return account;
        throw new ApiError(404, `Could not resolve to a User with the login of '${login}'.`);
      },
      organization(_, { login }: { login: string }, { world }): Organization {
        if (
          world.repos.some(({ owner }) => same(owner, login)) ||
          world.teams.some(({ org }) => same(org, login))
        ) {
          return { kind: 'Organization', login };
        }
        throw new ApiError(404, `Could not resolve to an Organization with the login of '${login}'.`);
      },
    },
    // `viewer` is typed as a User, so an App's own login keeps its suffix there.
    User: { login: (account: Account) => account.login },
    Bot: { login: (account: Account) => account.login.replace(/\[bot\]$/, '') },
    Organization: {
      /** To a token without `members: read`, a team looks as if it did not exist. */
      team({ login }: Organization, { slug }: { slug: string }, { world, token }: Caller) {
        const installed = token.repos?.some(({ owner }) => same(owner, login)) ?? true;
        if (!installed || !['read', 'write'].includes(token.permissions.members ?? '')) return null;
        return world.teams.find((team) => same(team.org, login) && same(team.slug, slug)) ?? null;
      },
    },
    Team: {
      members(team: Team, args: Paging & { membership: string }, { world }) {
        allowOnlyArgs(args, 'membership');
        return connection(args.membership === 'IMMEDIATE' ? [...team.members] : membersOf(world, team), args);
      },
    },
  },
};
