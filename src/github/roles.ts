import { atLeast, isBot, type Person, type Role, ROLES } from '../state/thread.js';
import type { GitHub, Reply } from './client.js';
import { hasStatus } from './errors.js';
import { chunks, isMissingOrForbidden, literal, type Repo, repository } from './graphql.js';
import type { Lookup } from './lookup.js';

export interface Collaborators {
  readonly edges: readonly { readonly permission: string; readonly node: { readonly databaseId: number } }[];
}

export const listedIn = ({ edges }: Collaborators): [id: number, role: Role][] =>
  edges.map(({ permission, node }) => [node.databaseId, permission.toLowerCase() as Role]);

interface Permission {
  /** It knows no maintain and no triage. */
  readonly permission: string;
  /** It may be a custom role's. */
  readonly role_name: string;
  readonly user: Person & { readonly permissions?: Readonly<Record<string, boolean>> };
}

const roleIn = ({ permission, role_name: name, user }: Permission): Role | undefined =>
  ROLES.findLast((role) => role === name || role === permission || user.permissions?.[role]);

const PEOPLE_PER_FIELD = 25;

/**
 * People's roles on a repository. GitHub's lists of collaborators leave out the access that comes through a team, so
 * a listed role is only the least that a person has. Listing many people takes one query, and `confirm` takes a
 * request for each person whose listed role is not enough. Nobody is asked about twice.
 */
export class Roles {
  private readonly listed = new Map<number, Role>();
  private readonly lookedFor = new Set<number>();
  private readonly answers = new Map<number, Role | undefined>();
  private readonly collaborates = new Map<number, boolean>();
  private readonly highest = new Map<number, Role>();
  private isPrivate = false;

  constructor(
    private readonly github: GitHub,
    private readonly repo: Repo,
  ) {}

  /** By id. That a person lacks a role here means something only once `confirm` has been asked for it. */
  get found(): ReadonlyMap<number, Role> {
    return this.highest;
  }

  /** Whether `confirm` has spent a request on this person. */
  wasAsked({ id }: Person): boolean {
    return this.answers.has(id);
  }

  get askedCount(): number {
    return this.answers.size;
  }

  /** Gives all the roles that lists have shown so far. A token that may not list collaborators sees none. */
  list(people: readonly Person[]): Lookup<ReadonlyMap<number, Role>> {
    const fresh = people.filter((person) => !isBot(person) && !this.lookedFor.has(person.id));
    const field = (login: string, at: number): string =>
      `p${at}: collaborators(login: ${literal(login)}, first: 1) { edges { permission node { databaseId } } }`;
    return {
      fields: chunks([...new Set(fresh.map(({ login }) => login))], PEOPLE_PER_FIELD).map((logins) =>
        repository(this.repo, `visibility ${logins.map(field).join(' ')}`),
      ),
      tolerate: isMissingOrForbidden,
      read: (answers) => {
        for (const { visibility, ...lists } of answers as { visibility: string }[]) {
          this.isPrivate = visibility === 'PRIVATE';
          for (const list of Object.values<Collaborators | null>(lists))
            for (const [id, role] of list ? listedIn(list) : []) {
              this.listed.set(id, role);
              this.raise(id, role);
            }
        }
        for (const { id } of fresh) this.lookedFor.add(id);
        return this.listed;
      },
    };
  }

  /** Makes `found` tell for certain whether the person has each of these roles, or fails. An App has none. */
  async confirm(person: Person, wanted: readonly Role[]): Promise<void> {
    const { id, login } = person;
    if (isBot(person) || wanted.every((role) => atLeast(this.highest.get(id), role))) return;
    if (!this.answers.has(id)) {
      const answer = await this.get<Permission>(login, '/permission', /is not a user/i);
      this.answers.set(id, answer?.data.user.id === id ? roleIn(answer.data) : undefined);
    }
    const role = this.answers.get(id);
    // Unless a repository is private, every stranger has `read`.
    if (role === 'read' && !this.isPrivate) {
      if (!wanted.includes('read') || this.highest.has(id)) return;
      if (!this.collaborates.has(id)) this.collaborates.set(id, !!(await this.get(login, '', /./)));
      if (!this.collaborates.get(id)) return;
    }
    if (role) this.raise(id, role);
  }

  /** Lists the people, and confirms the same roles for each. */
  lookup(people: readonly Person[], wanted: readonly Role[]): Lookup<ReadonlyMap<number, Role>> {
    const list = this.list(wanted.length > 0 ? people : []);
    return {
      ...list,
      read: async (...answer) => {
        await list.read(...answer);
        for (const person of people) await this.confirm(person, wanted);
        return this.found;
      },
    };
  }

  private raise(id: number, role: Role): void {
    if (!atLeast(this.highest.get(id), role)) this.highest.set(id, role);
  }

  /** Gives nothing for a 404 whose message matches `none`. Another 404 may mean that the token is not told. */
  private get<Data>(login: string, path: string, none: RegExp): Promise<Reply<Data> | undefined> {
    return this.github
      .send<Data>(
        `GET /repos/{owner}/{repo}/collaborators/{login}${path}`,
        { ...this.repo, login },
        { to: `read the role of ${login}`, needs: 'contents: write' },
      )
      .catch((error: unknown) => {
        if (hasStatus(error, 404) && none.test(error.message)) return undefined;
        throw error;
      });
  }
}
