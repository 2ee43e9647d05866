import { randomUUID } from 'node:crypto';
import { Git } from './git.js';
import {
  type Account,
  type Actor,
  type Node,
  nodeId,
  type Repo,
  type Team,
  type Token,
  type Webhook,
} from './model.js';

/** The whole of one GitHub: its accounts, repositories and tokens, and its clock. */
export class World {
  /** Where the server listens, for the URLs in replies. */
  url = '';
  /** The clock, which moves only when it is set. */
  now = Date.parse('2027-01-11T09:00:00Z');
  /** How long a new issue, or a comment in a repository-wide list, stays out of lists. */
  lag = 0;
  /** Whether a read-only token may list collaborators. GitHub's documentation does not say, so tests try both. */
  listsCollaboratorsToReaders = true;
  readonly repos: Repo[] = [];
  readonly teams: Team[] = [];
  readonly webhooks: Webhook[] = [];
  private readonly accounts: Account[] = [];
  private readonly nodes = new Map<string, Node>();
  private readonly tokens = new Map<string, Token>();
  private readonly lists = new Map<object, unknown[]>();
  private lastSmallId = 1000;
  /** Past 32 bits, as the ids of issues and comments are. */
  private lastId = 6_000_000_000;

  /** Gives a new object its id. */
  add<Made extends Node>(fields: Omit<Made, 'id'>): Made {
    const small = ['User', 'Bot', 'Team', 'Repository'].includes(fields.kind);
    const node = { ...fields, id: small ? ++this.lastSmallId : ++this.lastId } as Made;
    this.nodes.set(nodeId(node), node);
    return node;
  }

  /** The next issue, comment or the like gets this id. */
  skipTo(id: number): void {
    this.lastId = id - 1;
  }

  node(id: string): Node | undefined {
    return this.nodes.get(id);
  }

  forget(node: Node): void {
    this.nodes.delete(nodeId(node));
  }

  /** Where one part of the API keeps things that no other needs to know of, such as deployments. */
  list<Item>(key: ListKey<Item>): Item[] {
    if (!this.lists.has(key)) this.lists.set(key, []);
    return this.lists.get(key) as Item[];
  }

  findAccount(login: string): Account | undefined {
    return this.accounts.find((account) => same(account.login, login));
  }

  /** The account with this login, made if there is none. */
  account(login: string): Account {
    const existing = this.findAccount(login);
    if (existing) return existing;
    const account = this.add<Account>({ kind: login.endsWith('[bot]') ? 'Bot' : 'User', login });
    this.accounts.push(account);
    return account;
  }

  findRepo(owner: string, name: string): Repo | undefined {
    return this.repos.find((repo) => same(repo.owner, owner) && same(repo.name, name));
  }

  /** An empty private repository. */
  addRepo(fullName: string): Repo {
    const [owner = '', name = ''] = fullName.split('/');
    const settings = { private: true, hasIssues: true, defaultBranch: 'main', lastNumber: 0 };
    const access = { roles: new Map(), teamRoles: new Map() };
    const contents = { issues: new Map(), labels: [], milestones: [], git: new Git() };
    const repo = this.add<Repo>({ kind: 'Repository', owner, name, ...settings, ...access, ...contents });
    this.repos.push(repo);
    return repo;
  }

  addToken(token: Omit<Token, 'secret'>): Token {
    const made = { ...token, secret: `ghs_${randomUUID()}` };
    this.tokens.set(made.secret, made);
    return made;
  }

  liveToken(secret: string): Token | undefined {
    const token = this.tokens.get(secret);
    return token && token.expiresAt > this.now ? token : undefined;
  }

  /** Returns the webhook even when the actor's writes start no workflow. Only `webhooks` holds those that do. */
  emit(by: Actor, repo: Repo, name: string, payload: Readonly<Record<string, unknown>>): Webhook {
    const webhook = { name, repo, sender: by.account, payload };
    if (!by.silent) this.webhooks.push(webhook);
    return webhook;
  }
}

/** A unique object whose type says what a list holds, such as `const RELEASES: ListKey<Release> = {}`. */
export interface ListKey<Item> {
  readonly item?: Item;
}

export const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
