import { type Person, type Role, ROLES } from '../state/thread.js';
import type { GitHub, Reply } from './client.js';
import { hasStatus } from './errors.js';
import { isMissingOrForbidden, literal, notFound, type Repo, repository } from './graphql.js';
import type { Lookup } from './lookup.js';

interface Collaborators {
  readonly edges: readonly { readonly permission: string; readonly node: { readonly databaseId: number } }[];
}

/** Each person's role by their id, for those who are collaborators, directly or through a team. */
export function rolesLookup(
  github: GitHub,
  repo: Repo,
  people: readonly Person[],
): Lookup<ReadonlyMap<number, Role>> {
  const field = (login: string, at: number): string =>
    `p${at}: collaborators(login: ${literal(login)}, first: 1) { edges { permission node { databaseId } } }`;
  const logins = [...new Set(people.map(({ login }) => login))];
  return {
    fields: logins.length > 0 ? [repository(repo, logins.map(field).join(' '))] : [],
    tolerate: isMissingOrForbidden,
    async read([answer = {}], errors) {
      // GitHub may list collaborators only for a token that can push.
      if (!errors.every(notFound)) return oneByOne(github, repo, logins);
      return new Map(
        Object.values(answer as Record<string, Collaborators | null>)
          .flatMap((collaborators) => collaborators?.edges ?? [])
          .map(({ permission, node }) => [node.databaseId, permission.toLowerCase() as Role]),
      );
    },
  };
}

interface Permission {
  readonly permission: string;
  /** It may be a custom role's. */
  readonly role_name: string;
  readonly user: Person;
}

async function oneByOne(github: GitHub, repo: Repo, logins: readonly string[]): Promise<Map<number, Role>> {
  const get = (login: string, path: string): Promise<Reply<Permission | undefined> | undefined> =>
    github
      .send<Permission | undefined>(
        `GET /repos/{owner}/{repo}/collaborators/{login}${path}`,
        { ...repo, login },
        { to: `read the role of ${login}`, needs: 'contents: write' },
      )
      .catch((error: unknown) => {
        if (hasStatus(error, 404)) return undefined;
        throw error;
      });
  const roles = new Map<number, Role>();
  for (const login of logins) {
    const found = (await get(login, '/permission'))?.data;
    const role =
      ROLES.find((name) => name === found?.role_name) ?? ROLES.find((name) => name === found?.permission);
    // On a public repository, every stranger has `read`.
    if (found && role && (role !== 'read' || (await get(login, '')))) roles.set(found.user.id, role);
  }
  return roles;
}
