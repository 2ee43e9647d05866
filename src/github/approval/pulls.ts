import type { Pull } from '../../approval/release/release.js';
import type { GitHub } from '../client.js';
import { advised, hasStatus } from '../errors.js';
import {
  ACTOR,
  type ActorNode,
  after,
  allNodes,
  isMissingOrForbidden,
  literal,
  type Page,
  PAGE_INFO,
  personOf,
  type Repo,
  repository,
} from '../graphql.js';
import { askFor, type Lookup } from '../lookup.js';
import { inRepo, pagedPart } from '../repo-parts.js';

interface PullNode {
  readonly id: string;
  readonly number: number;
  readonly title: string;
  readonly updatedAt: string;
  readonly headRefName: string;
  readonly author: ActorNode | null;
  readonly mergeCommit: { readonly oid: string } | null;
  readonly labels: { readonly nodes: readonly { readonly id: string; readonly name: string }[] } | null;
}

const needs = 'pull-requests: read';
const to = "read the release's pull requests";

const merged = (filter: string, cursor?: string): string =>
  `pullRequests(first: 100, states: MERGED${filter}${after(cursor)}) { ${PAGE_INFO} nodes {
    id number title updatedAt headRefName author ${ACTOR} mergeCommit { oid } labels(first: 100) { nodes { id name } }
  } }`;

const pullOf = (node: PullNode): Pull => ({
  number: node.number,
  nodeId: node.id,
  title: node.title,
  branch: node.headRefName,
  author: personOf(node.author),
  sha: node.mergeCommit?.oid,
  labels: node.labels?.nodes.map(({ id, name }) => ({ name, nodeId: id })) ?? [],
});

async function list(github: GitHub, repo: Repo, filter: string, since = ''): Promise<Pull[]> {
  const enough = (page: readonly PullNode[]): boolean => page.some(({ updatedAt }) => updatedAt < since);
  const part = pagedPart(github, repo, needs, (cursor) => merged(filter, cursor), enough);
  return (await askFor(github, inRepo(repo, part), to)).map(pullOf);
}

/** Every pull request merged since then, and some older ones. */
export const mergedSince = (github: GitHub, repo: Repo, time: string): Promise<Pull[]> =>
  list(github, repo, ', orderBy: { field: UPDATED_AT, direction: DESC }', time);

export const mergedWithLabel = (github: GitHub, repo: Repo, label: string): Promise<Pull[]> =>
  list(github, repo, `, labels: [${literal(label)}]`);

export async function mergedInMilestone(github: GitHub, repo: Repo, number: number): Promise<Pull[]> {
  const page = async (cursor?: string): Promise<Page<PullNode>> => {
    const query = `query { ${repository(repo, `milestone(number: ${number}) { ${merged('', cursor)} }`)} }`;
    type Data = { repository: { milestone: { pullRequests: Page<PullNode> } } };
    return (await github.query<Data>(query, {}, { to, needs })).data.repository.milestone.pullRequests;
  };
  return (await allNodes(await page(), page)).map(pullOf);
}

export interface Proposal {
  readonly head: string;
  readonly base: string;
  readonly title: string;
  readonly body: string;
}

/** The address of the pull request from this branch, open or not. */
export async function findPull(github: GitHub, repo: Repo, head: string): Promise<string | undefined> {
  const found = await github.rest<{ html_url: string }[]>(
    'GET /repos/{owner}/{repo}/pulls',
    { ...repo, head: `${repo.owner}:${head}`, state: 'all' },
    { to: 'look for a pull request', needs },
  );
  return found[0]?.html_url;
}

export function openPull(github: GitHub, repo: Repo, proposal: Proposal): Promise<string> {
  const call = { to: 'open a pull request', needs: 'pull-requests: write' };
  async function open(): Promise<string> {
    const route = 'POST /repos/{owner}/{repo}/pulls';
    try {
      return (await github.rest<{ html_url: string }>(route, { ...repo, ...proposal }, call)).html_url;
    } catch (error) {
      if (!hasStatus(error, 403) || !/not permitted to create/i.test(error.message)) throw error;
      throw advised(
        error,
        'Allow that under Settings, Actions, General, or give the step the token of an App.',
      );
    }
  }
  return github.once(open, () => findPull(github, repo, proposal.head));
}

/** When a pull request was closed without being merged. Nothing if it was not, or if the token may not see it. */
export const closedUnmergedLookup = (repo: Repo, number: number): Lookup<string | undefined> => ({
  fields: [repository(repo, `pullRequest(number: ${number}) { state closedAt }`)],
  tolerate: isMissingOrForbidden,
  read([answer]) {
    const { pullRequest: pull } = answer as { pullRequest: { state: string; closedAt: string } | null };
    return pull?.state === 'CLOSED' ? pull.closedAt : undefined;
  },
});
