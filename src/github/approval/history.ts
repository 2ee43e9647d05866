import type { Commit } from '../../approval/release/release.js';
import type { Person } from '../../state/thread.js';
import { Failure } from '../../text/failure.js';
import type { GitHub } from '../client.js';
import { after, literal, type Page, PAGE_INFO, type Repo, repository } from '../graphql.js';

/** Commits and changed paths, read through the API so that no checkout is needed. */

export interface Range {
  /** Newest first. Fewer than `total` if the limit was reached. */
  readonly commits: readonly Commit[];
  readonly total: number;
  /** The last commit that the base and the head share. */
  readonly mergeBase?: string;
}

interface Comparison {
  readonly total_commits: number;
  readonly merge_base_commit: { readonly sha: string };
  readonly commits: readonly {
    readonly sha: string;
    readonly author: Partial<Person> | null;
    readonly commit: { readonly message: string; readonly committer: { readonly date: string } };
  }[];
}

const call = { to: "read the release's commits", needs: 'contents: read' };

const compare = (github: GitHub, repo: Repo, base: string, head: string, page: number): Promise<Comparison> =>
  github.rest(
    'GET /repos/{owner}/{repo}/compare/{span}',
    { ...repo, span: `${base}...${head}`, per_page: 100, page },
    call,
  );

/** The commits that `head` has and `base` lacks, a hundred to a request. */
export async function commitsBetween(
  github: GitHub,
  repo: Repo,
  base: string,
  head: string,
  limit: number,
): Promise<Range> {
  const first = await compare(github, repo, base, head, 1);
  const total = first.total_commits;
  const found = [...first.commits];
  for (let page = 2; (page - 1) * 100 < Math.min(total, limit); page++)
    found.push(...(await compare(github, repo, base, head, page)).commits);
  const commits = found.reverse().map(({ sha, author, commit }) => ({
    sha,
    message: commit.message,
    at: commit.committer.date,
    author: author?.login && author.id ? { login: author.login, id: author.id } : null,
  }));
  return { commits, total, mergeBase: first.merge_base_commit.sha };
}

export const isAncestor = async (github: GitHub, repo: Repo, commit: string, of: string): Promise<boolean> =>
  (await compare(github, repo, of, commit, 1)).total_commits === 0;

interface CommitNode {
  readonly oid: string;
  readonly message: string;
  readonly committedDate: string;
  readonly author: { readonly user: { readonly login: string; readonly databaseId: number } | null } | null;
}

/** A commit and all before it. */
export async function commitsUpTo(github: GitHub, repo: Repo, head: string, limit: number): Promise<Range> {
  type History = Page<CommitNode> & { totalCount: number };
  const commits: Commit[] = [];
  for (let cursor: string | null = null; ;) {
    const fields: string = `object(expression: ${literal(head)}) { ... on Commit { history(first: 100${after(cursor)}) {
      totalCount ${PAGE_INFO} nodes { oid message committedDate author { user { login databaseId } } } } } }`;
    const answer = await github.query<{ repository: { object: { history: History } | null } }>(
      `query { ${repository(repo, fields)} }`,
      {},
      call,
    );
    const history: History | undefined = answer.data.repository.object?.history;
    if (!history) throw new Failure('unknown_commit', `The repository has no commit ${head}.`);
    for (const { oid, message, committedDate, author } of history.nodes) {
      const person = author?.user ? { login: author.user.login, id: author.user.databaseId } : null;
      commits.push({ sha: oid, message, at: committedDate, author: person });
    }
    cursor = history.pageInfo.endCursor;
    if (!history.pageInfo.hasNextPage || commits.length >= limit)
      return { commits, total: history.totalCount };
  }
}

/** From the two trees, since a comparison lists no more than 300 files. A rename changes both of its paths. */
export async function changedPaths(
  github: GitHub,
  repo: Repo,
  base: string | undefined,
  head: string,
): Promise<string[]> {
  const [before, now] = [
    base ? await filesAt(github, repo, base) : new Map<string, string>(),
    await filesAt(github, repo, head),
  ];
  return [...new Set([...before.keys(), ...now.keys()])].filter((path) => before.get(path) !== now.get(path));
}

async function filesAt(github: GitHub, repo: Repo, sha: string): Promise<Map<string, string>> {
  const { tree, truncated } = await github.rest<{
    tree: Record<'path' | 'type' | 'mode' | 'sha', string>[];
    truncated: boolean;
  }>('GET /repos/{owner}/{repo}/git/trees/{sha}', { ...repo, sha, recursive: 1 }, call);
  if (truncated)
    throw new Failure(
      'limit_exceeded',
      'The repository has more files than GitHub lists, so "codeowners" cannot be used. Name the approvers.',
    );
  return new Map(
    tree.filter(({ type }) => type !== 'tree').map(({ path, mode, sha }) => [path, `${mode} ${sha}`]),
  );
}
