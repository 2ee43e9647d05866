import type { IssueHeader } from '../../store/layout.js';
import { Failure } from '../../text/failure.js';
import type { GitHub } from '../client.js';
import { after, allNodes, chunks, type Page, PAGE_INFO, type Repo, repository } from '../graphql.js';
import { issueLookup } from '../issue-parts.js';
import { filterArguments } from '../issue-lists.js';
import { ask, askFor, type Lookup } from '../lookup.js';
import { commentsField, type CommentsNode, HEADER_FIELDS, type HeaderNode, headerOf } from './nodes.js';

export interface StoreIssueQuery {
  /** Unset, every issue. */
  readonly label?: string;
  readonly fields: string;
  readonly size: number;
}

/** One page of issues, open or closed, newest first. */
export function pageLookup<Node>(
  repo: Repo,
  { label, fields, size }: StoreIssueQuery,
  cursor?: string,
): Lookup<Page<Node>> {
  const list = `issues(first: ${size}${filterArguments({ label })}, orderBy: { field: CREATED_AT, direction: DESC }${after(cursor)})`;
  return {
    fields: [repository(repo, `${list} { ${PAGE_INFO} nodes { ${fields} } }`)],
    needs: 'issues: read',
    read: ([answer]) => (answer as { issues: Page<Node> }).issues,
  };
}

export const wholeList = <Node>(
  github: GitHub,
  repo: Repo,
  list: StoreIssueQuery,
  first: Page<Node>,
): Promise<Node[]> =>
  allNodes(first, (cursor) =>
    askFor(github, pageLookup<Node>(repo, list, cursor), 'list the stored objects'),
  );

/** Each lookup's result, with `size` of them to a request. */
async function askEach<Result>(
  github: GitHub,
  lookups: readonly Lookup<Result>[],
  size: number,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const some of chunks(lookups, size)) {
    const named = Object.fromEntries(some.map((lookup, at) => [`n${at}`, lookup]));
    results.push(...Object.values(await ask(github, named, { to: 'read the stored objects' })));
  }
  return results;
}

/** Those of the numbers that are issues. */
export async function readNumbered<Node>(
  github: GitHub,
  repo: Repo,
  numbers: readonly number[],
  { fields, size }: StoreIssueQuery,
): Promise<Node[]> {
  const lookups = numbers.map((number) => issueLookup(repo, number, fields, (node: Node) => node));
  return (await askEach(github, lookups, size)).filter((node) => node !== undefined);
}

/** The newest few issues with each of some labels. */
export async function readLabelled(
  github: GitHub,
  repo: Repo,
  labels: readonly string[],
): Promise<IssueHeader[][]> {
  const lookups = labels.map((label) =>
    pageLookup<HeaderNode>(repo, { label, fields: HEADER_FIELDS, size: 5 }),
  );
  return (await askEach(github, lookups, 100)).map(({ nodes }) => nodes.map(headerOf));
}

/** The comments before those of `page`. */
export async function earlierComments(
  github: GitHub,
  repo: Repo,
  number: number,
  page: CommentsNode,
): Promise<CommentsNode> {
  const cursor = page.comments.pageInfo.startCursor;
  const [earlier] = cursor
    ? await readNumbered<CommentsNode>(github, repo, [number], {
        fields: commentsField(100, cursor),
        size: 1,
      })
    : [];
  if (!earlier) throw new Failure('github_unavailable', 'GitHub cut a list short. Re-run the job.');
  return earlier;
}

/**
 * Closes an issue and sets all its labels in one write, so that a killed run cannot leave one done without the other.
 */
export async function closeAndRelabel(
  github: GitHub,
  repo: Repo,
  number: number,
  labels: readonly string[],
): Promise<void> {
  const call = { to: `close and label #${number}`, needs: 'issues: write', idempotent: true };
  await github.rest(
    'PATCH /repos/{owner}/{repo}/issues/{number}',
    { ...repo, number, state: 'closed', labels },
    call,
  );
}
