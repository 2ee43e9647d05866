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
  notFound,
  type Page,
  PAGE_INFO,
  personOf,
  type Repo,
  repository,
} from './graphql.js';
import { askFor, type Lookup } from './lookup.js';
import { FIRST_TEXT } from './thread-nodes.js';

/** Finding and making issues, given that lists of them lag and a read by number does not. */

/** Enough of an issue to tell whether it is worth reading whole. */
export interface BareSummary {
  readonly number: number;
  readonly at: string;
  readonly author: Person | null;
  readonly open: boolean;
  /** The body as it was first written, or as it is now if that was erased. */
  readonly firstBody: string;
}

/** It costs twice the points of a bare one. */
export interface IssueSummary extends BareSummary {
  readonly labels: readonly string[];
}

export interface SummaryNode {
  readonly number: number;
  readonly createdAt: string;
  readonly author: ActorNode | null;
  readonly state: string;
  readonly labels?: { readonly nodes: readonly { readonly name: string }[] } | null;
  readonly body?: string;
  readonly userContentEdits: {
    readonly nodes: readonly { diff: string | null; deletedAt: string | null }[];
  } | null;
}

export const BARE_SUMMARY = `number createdAt author ${ACTOR} state body ${FIRST_TEXT}`;
export const SUMMARY = `${BARE_SUMMARY} labels(first: 100) { nodes { name } }`;
export const NEWEST_FIRST = 'orderBy: { field: CREATED_AT, direction: DESC }';

/** How many numbers one request reads. A run of this many deleted issues or discussions would hide later issues. */
const WINDOW = 50;

export function bareSummaryOf(node: SummaryNode): BareSummary {
  const { number, createdAt, author, state, body = '', userContentEdits } = node;
  const first = userContentEdits?.nodes.find(({ deletedAt }) => deletedAt === null);
  return {
    number,
    at: createdAt,
    author: personOf(author),
    open: state === 'OPEN',
    firstBody: withLf(first?.diff ?? body),
  };
}

export const issueSummaryOf = (node: SummaryNode): IssueSummary => ({
  ...bareSummaryOf(node),
  labels: node.labels?.nodes.map(({ name }) => name) ?? [],
});

export interface Listing<Summary = IssueSummary> {
  readonly issues: readonly Summary[];
  /** The highest number that a list shows in use. Issues, pull requests and discussions share the numbers. */
  readonly highest: number;
  /** The numbers of the newest pull requests and discussions. */
  readonly others?: readonly number[];
  /** Where the next page starts, if there is one. */
  readonly cursor?: string;
}

/** The newest issues that GitHub lists so far. */
export function listingLookup(repo: Repo, size: number, cursor?: string): Lookup<Listing> {
  const newest = (list: string): string =>
    repository(repo, `list: ${list}(first: ${WINDOW}, ${NEWEST_FIRST}) { nodes { number } }`);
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
        others: lists.slice(1).flatMap((answer) => answer?.list.nodes.map(({ number }) => number) ?? []),
        cursor: (pageInfo.hasNextPage && pageInfo.endCursor) || undefined,
      };
    },
  };
}

/** What to ask about each issue, and how to read the answer. */
interface Shape<Summary> {
  readonly fields: string;
  readonly read: (node: SummaryNode) => Summary;
}

const LABELLED: Shape<IssueSummary> = { fields: SUMMARY, read: issueSummaryOf };
const BARE: Shape<BareSummary> = { fields: BARE_SUMMARY, read: bareSummaryOf };

/** The issues among some numbers, and the highest of those numbers that anything has taken. */
export const numbersLookup = (repo: Repo, numbers: readonly number[]): Lookup<Listing> =>
  byNumber(repo, numbers, LABELLED);

function byNumber<Summary>(
  repo: Repo,
  numbers: readonly number[],
  shape: Shape<Summary>,
): Lookup<Listing<Summary>> {
  const field = (number: number): string =>
    `n${number}: issueOrPullRequest(number: ${number}) { ... on Issue { ${shape.fields} } }`;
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
          .map(shape.read),
        highest: Math.max(0, ...numbers.filter((number) => !free.has(`n${number}`))),
      };
    },
  };
}

export const numbersAfter = (number: number, amount = WINDOW): number[] =>
  Array.from({ length: Math.max(amount, 0) }, (_, at) => number + 1 + at);

/** The issues that lists do not show yet, read by number from the newest listed issue to the very end. */
export const unlistedLookup = (github: GitHub, repo: Repo, listed: Listing): Lookup<Listing> =>
  onwardLookup(github, repo, listed, LABELLED);

export const bareUnlistedLookup = (
  github: GitHub,
  repo: Repo,
  listed: Listing,
): Lookup<Listing<BareSummary>> => onwardLookup(github, repo, listed, BARE);

/** Every issue with a number above this one. */
export const unlistedAfter = (github: GitHub, repo: Repo, number: number): Promise<Listing> =>
  readAfter(github, repo, number, LABELLED);

const readAfter = <Summary>(
  github: GitHub,
  repo: Repo,
  number: number,
  shape: Shape<Summary>,
): Promise<Listing<Summary>> =>
  askFor(
    github,
    onwardLookup(github, repo, { issues: [{ number }], highest: number }, shape),
    'look for the newest issues',
  );

/** The issues above the newest listed one, read on past the highest number known to be taken until the numbers run out. */
function onwardLookup<Summary>(
  github: GitHub,
  repo: Repo,
  { issues, highest: taken, others = [] }: Listing<{ readonly number: number }>,
  shape: Shape<Summary>,
): Lookup<Listing<Summary>> {
  // A pull request can be listed before an issue with a slightly lower number. An issue more than `WINDOW` numbers
  // below it has had time to be listed.
  const start = Math.max(issues[0]?.number ?? 0, taken - WINDOW);
  const numbers = numbersAfter(start, taken - start + WINDOW).filter((number) => !others.includes(number));
  const lookup = byNumber(repo, numbers, shape);
  return {
    ...lookup,
    async read(answers, errors) {
      const found = await lookup.read(answers, errors);
      const highest = Math.max(found.highest, taken);
      if (highest <= taken + WINDOW / 2) return { issues: found.issues, highest };
      const rest = await readAfter(github, repo, highest, shape);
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
