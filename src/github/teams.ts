import type { Person } from '../state/thread.js';
import { Failure } from '../text/failure.js';
import type { GitHub } from './client.js';
import { after, allNodes, isForbidden, literal, notFound, type Page, PAGE_INFO } from './graphql.js';
import type { Lookup } from './lookup.js';

interface OrganizationNode {
  readonly team: { readonly members: Page<{ readonly login: string; readonly databaseId: number }> } | null;
}

function membersField(team: string, cursor?: string): string {
  const [org = '', slug = ''] = team.split('/');
  return `organization(login: ${literal(org)}) { team(slug: ${literal(slug)}) {
    members(first: 100, membership: ALL${after(cursor)}) { ${PAGE_INFO} nodes { login databaseId } }
  } }`;
}

/** The members of each `org/slug`, with those of its child teams. A team that the token cannot see is left out. */
export function teamsLookup(
  github: GitHub,
  teams: readonly string[],
): Lookup<ReadonlyMap<string, readonly Person[]>> {
  return {
    fields: teams.map((team) => membersField(team)),
    tolerate: (error) => notFound(error) || isForbidden(error) || error.type === 'INSUFFICIENT_SCOPES',
    async read(answers) {
      const members = new Map<string, Person[]>();
      for (const [at, team] of teams.entries()) {
        const first = (answers[at] as OrganizationNode | null)?.team?.members;
        if (!first) continue;
        const nodes = await allNodes(first, async (cursor) => {
          const query = `query { ${membersField(team, cursor)} }`;
          const { data } = await github.query<{ organization: OrganizationNode }>(
            query,
            {},
            { to: `read the team ${team}` },
          );
          return data.organization.team?.members;
        });
        members.set(
          team,
          nodes.map(({ login, databaseId }) => ({ login, id: databaseId })),
        );
      }
      return members;
    },
  };
}

export const unreadableTeam = (team: string): Failure =>
  new Failure(
    'team_unreadable',
    `The team ${team} does not exist, or the token cannot see it. Reading a team takes the organization permission "Members: read", which the workflow's own token cannot have: give app_id and app_private_key, or a token with read:org.`,
  );
