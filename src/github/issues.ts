import { FIRST_REVISION, type Issue, type Person } from '../state/thread.js';
import { withLf } from '../text/decode.js';
import { Failure } from '../text/failure.js';
import type { GitHub } from './client.js';
import { hasStatus } from './errors.js';
import {
  ACTOR,
  type ActorNode,
  after,
  isMissingOrForbidden,
  literal,
  notFound,
  type Page,
  PAGE_INFO,
  personOf,
  type Repo,
  repository,
} from './graphql.js';
import { askFor, type Lookup } from './lookup.js';
import { inRepo, pagedPart } from './repo-parts.js';

/** Finding and making issues, given that lists of them lag and a read by number does not. */

/** Enough of an issue to tell whether it is worth reading whole. */
export interface IssueSummary {
  readonly number: number;
  readonly at: string;
  readonly author: Person | null;
  readonly open: boolean;
  readonly labels: readonly string[];
  /** The body as it was first written, or as it is now if that was erased. */
  readonly firstBody: string;
}

interface SummaryNode {
  readonly number: number;
  readonly createdAt: string;
  readonly author: ActorNode | null;
  readonly state: string;
  readonly labels: { readonly nodes: readonly { readonly name: string }[] } | null;
  readonly body?: string;
  readonly userContentEdits: {
    readonly nodes: readonly { diff: string | null; deletedAt: string | null }[];
  } | null;
}

const SUMMARY = `number createdAt author ${ACTOR} state labels(first: 100) { nodes { name } }
  body userContentEdits(last: 1) { nodes { diff deletedAt } }`;
const NEWEST_FIRST = 'orderBy: { field: CREATED_AT, direction: DESC }';

/** How many numbers one request reads. A run of this many deleted issues or discussions would hide later issues. */
const WINDOW = 50;

function issueSummaryOf(node: SummaryNode): IssueSummary {
  const { number, createdAt, author, state, labels, body = '', userContentEdits } = node;
  const first = userContentEdits?.nodes.find(({ deletedAt }) => deletedAt === null);
  return {
    number,
    at: createdAt,
    author: personOf(author),
    open: state === 'OPEN',
    labels: labels?.nodes.map(({ name }) => name) ?? [],
    firstBody: withLf(first?.diff ?? body),
  };
}

export interface Listing {
  readonly issues: readonly IssueSummary[];
  /** The highest number that a list shows in use. Issues, pull requests and discussions share the numbers. */
  readonly highest: number;
  /** Where the next page starts, if there is one. */
  readonly cursor?: string;
}

/** The newest issues that GitHub lists so far. */
export function listingLookup(repo: Repo, size: number, cursor?: string): Lookup<Listing> {
  const newest = (list: string): string =>
    repository(repo, `list: ${list}(first: 1, ${NEWEST_FIRST}) { nodes { number } }`);
  const issues = `issues(first: ${size}, ${NEWEST_FIRST}${after(cursor)}) { ${PAGE_INFO} nodes { ${SUMMARY} } }`;
  return {
    fields: [repository(repo, `list: ${issues}`), newest('pullRequests'), newest('discussions')],
    needs: 'issues: read',
    // The other two lists only save requests, and the token may not be allowed them.
    tolerate: (error) => !String(error.path?.[0]).endsWith('_0'),
    read(answers) {
      const lists = answers as [
        { list: Page<SummaryNode> },
        ...({ list: Page<{ number: number }> } | null)[],
      ];
      const { nodes, pageInfo } = lists[0].list;
      const highest = Math.max(...lists.map((answer) => answer?.list.nodes[0]?.number ?? 0));
      return {
        issues: nodes.map(issueSummaryOf),
        highest,
        cursor: (pageInfo.hasNextPage && pageInfo.endCursor) || undefined,
      };
    },
  };
}

export interface Filter {
  readonly label?: string;
  readonly openOnly?: boolean;
}

export const filterArguments = ({ label, openOnly }: Filter): string =>
  `${label ? `, labels: [${literal(label)}]` : ''}${openOnly ? ', states: OPEN' : ''}`;

/** The listed issues that fit a filter, those changed last first. Without `size`, all of them. */
export function filteredLookup(
  github: GitHub,
  repo: Repo,
  filter: Filter,
  size?: number,
): Lookup<IssueSummary[]> {
  const order = 'orderBy: { field: UPDATED_AT, direction: DESC }';
  const list = (cursor?: string): string =>
    `issues(first: ${size ?? 100}, ${size ? order : NEWEST_FIRST}${filterArguments(filter)}${after(cursor)}) {
      ${PAGE_INFO} nodes { ${SUMMARY} } }`;
  const part = pagedPart<SummaryNode>(github, repo, 'issues: read', list, () => size !== undefined);
  return inRepo(repo, { ...part, read: async (node) => (await part.read(node)).map(issueSummaryOf) });
}

/** The issues among some numbers, and the highest of those numbers that anything has taken. */
export function numbersLookup(repo: Repo, numbers: readonly number[]): Lookup<Listing> {
  const field = (number: number): string =>
    `n${number}: issueOrPullRequest(number: ${number}) { ... on Issue { ${SUMMARY} } }`;
  return {
    fields: numbers.length > 0 ? [repository(repo, numbers.map(field).join(' '))] : [],
    needs: 'issues: read',
    // A pull request that the token may not read still takes its number.
    tolerate: isMissingOrForbidden,
    read([answer], errors) {
      const nodes = answer as Readonly<Record<string, SummaryNode | null>>;
      const free = new Set(errors.filter(notFound).map((error) => error.path?.[1]));
      return {
        issues: numbers
          .flatMap((number) => nodes[`n${number}`] ?? [])
          .filter((node) => node.number)
          .map(issueSummaryOf),
        highest: Math.max(0, ...numbers.filter((number) => !free.has(`n${number}`))),
      };
    },
  };
}

export const numbersAfter = (number: number, amount = WINDOW): number[] =>
  Array.from({ length: Math.max(amount, 0) }, (_, at) => number + 1 + at);

/** The issues that lists do not show yet, read by number from the newest listed issue to the very end. */
export function unlistedLookup(github: GitHub, repo: Repo, { issues, highest }: Listing): Lookup<Listing> {
  // A pull request can be listed before an issue with a slightly lower number. An issue more than `WINDOW` numbers
  // below it has had time to be listed.
  return onwardLookup(github, repo, Math.max(issues[0]?.number ?? 0, highest - WINDOW), highest);
}

/** Every issue with a number above this one. */
export const unlistedAfter = (github: GitHub, repo: Repo, number: number): Promise<Listing> =>
  askFor(github, onwardLookup(github, repo, number, number), 'look for the newest issues');

/** The issues above `start`, read on past the highest number known to be `taken` until the numbers run out. */
function onwardLookup(github: GitHub, repo: Repo, start: number, taken: number): Lookup<Listing> {
  const lookup = numbersLookup(repo, numbersAfter(start, taken - start + WINDOW));
  return {
    ...lookup,
    async read(answers, errors) {
      const found = await lookup.read(answers, errors);
      const highest = Math.max(found.highest, taken);
      if (highest <= taken + WINDOW / 2) return { issues: found.issues, highest };
      const rest = await unlistedAfter(github, repo, highest);
      return { issues: [...found.issues, ...rest.issues], highest: rest.highest };
    },
  };
}

export interface Draft {
  readonly title: string;
  readonly body: string;
  /** GitHub creates those that do not exist. */
  readonly labels: readonly string[];
  readonly assignees?: readonly string[];
}

interface CreatedIssue {
  readonly number: number;
  readonly node_id: string;
  readonly html_url: string;
  readonly created_at: string;
  readonly user: Person;
  readonly labels: readonly { readonly name: string; readonly node_id: string }[];
}

/** Not idempotent: call it through `GitHub.once`. */
export async function createIssue(
  github: GitHub,
  repo: Repo,
  draft: Draft,
): Promise<Omit<Issue, 'repository'>> {
  const call = { to: 'open an issue', needs: 'issues: write' };
  const create = (fields: Draft): Promise<CreatedIssue> =>
    github.rest('POST /repos/{owner}/{repo}/issues', { ...repo, ...fields }, call);
  const made = await create(draft).catch((error: unknown) => {
    // One assignee who has left since they were checked fails the whole call.
    if (hasStatus(error, 422) && draft.assignees?.length) return create({ ...draft, assignees: [] });
    throw error;
  });
  // Whatever looks for the issue by its labels would miss it.
  if (made.labels.length === 0 && draft.labels.length > 0)
    throw new Failure(
      'missing_permission',
      `GitHub dropped the labels of #${made.number}, as ${made.user.login} cannot write here. Close it, and give a token whose account has write access.`,
    );
  const author = { login: made.user.login, id: made.user.id };
  return {
    number: made.number,
    nodeId: made.node_id,
    url: made.html_url,
    title: draft.title,
    body: draft.body,
    author,
    at: made.created_at,
    open: true,
    labels: made.labels.map(({ name, node_id: nodeId }) => ({ name, nodeId })),
    revisions: [{ id: FIRST_REVISION, author, text: draft.body }],
  };
}

/** GitHub creates those that do not exist. */
export async function addLabels(
  github: GitHub,
  repo: Repo,
  number: number,
  labels: readonly string[],
): Promise<void> {
  const call = { to: `label #${number}`, needs: 'issues: write', idempotent: true };
  await github.rest('POST /repos/{owner}/{repo}/issues/{number}/labels', { ...repo, number, labels }, call);
}
