import type { MarketThread } from '../../market/snapshot.js';
import { withLf } from '../../text/decode.js';
import { isoTime, SECOND } from '../../text/time.js';
import type { GitHub } from '../client.js';
import {
  ACTOR,
  type ActorNode,
  after,
  allNodes,
  isForbidden,
  isMissingOrForbidden,
  literal,
  type Page,
  PAGE_INFO,
  personOf,
  type Repo,
  repository,
} from '../graphql.js';
import type { Lookup } from '../lookup.js';
import { BARE_COMMENT, type CommentNode, commentOf } from '../thread-nodes.js';

/** Issues and pull requests with their recent comments, read by number. */

/** A comment without its edit history, which would cost a rate-limit point for every open market in every query. */
type BareComment = Omit<CommentNode, 'userContentEdits' | 'reactionGroups'>;

export interface MarketThreadNode {
  readonly __typename: string;
  readonly id: string;
  readonly number: number;
  readonly title: string;
  readonly body: string;
  readonly closed: boolean;
  readonly author: ActorNode | null;
  readonly labels: { readonly nodes: readonly { readonly name: string }[] } | null;
  readonly timelineItems: Page<BareComment>;
  readonly lastPage?: Page<BareComment>;
}

const commentsField = (since: number, page = 'first: 100'): string =>
  `timelineItems(${page}, itemTypes: [ISSUE_COMMENT], since: ${literal(isoTime(since * SECOND))}) {
    ${PAGE_INFO}
    nodes { ... on IssueComment { ${BARE_COMMENT} lastEditedAt editor ${ACTOR} } }
  }`;

export const marketThreadFields = (since: number): string =>
  `__typename id number title body closed author ${ACTOR} labels(first: 100) { nodes { name } } ${commentsField(since)}`;

const either = (number: number, fields: string): string =>
  `issueOrPullRequest(number: ${number}) { ... on Issue { ${fields} } ... on PullRequest { ${fields} } }`;

/** The first page of comments, joined with the last page if the two overlap. */
function joined({ timelineItems: first, lastPage: last }: MarketThreadNode): Page<BareComment> {
  const overlap = first.nodes.findIndex(({ id }) => id === last?.nodes[0]?.id);
  return last && overlap !== -1
    ? { ...last, nodes: [...first.nodes.slice(0, overlap), ...last.nodes] }
    : first;
}

/** Reads the pages of comments that did not come with the issue. */
export async function marketThreadOf(
  github: GitHub,
  repo: Repo,
  node: MarketThreadNode,
  since: number,
): Promise<MarketThread> {
  const { number, title, closed } = node;
  const comments = await allNodes(joined(node), async (cursor) => {
    const query = `query { ${repository(repo, `it: ${either(number, commentsField(since, `first: 100${after(cursor)}`))}`)} }`;
    const call = { to: `read the comments of #${number}`, needs: 'issues: read' };
    const { data } = await github.query<{ repository: { it: MarketThreadNode | null } }>(query, {}, call);
    return data.repository.it?.timelineItems;
  });
  return {
    number,
    title,
    nodeId: node.id,
    body: withLf(node.body),
    author: personOf(node.author),
    open: !closed,
    pull: node.__typename === 'PullRequest',
    labels: (node.labels?.nodes ?? []).map(({ name }) => name),
    comments: comments.map((comment) =>
      commentOf({ ...comment, userContentEdits: null, reactionGroups: null }),
    ),
  };
}

export interface MarketThreads {
  readonly found: readonly MarketThread[];
  /** The numbers of pull requests that the token may not read. */
  readonly unreadable: readonly number[];
}

export interface ThreadQuery {
  readonly number: number;
  /** The time from which to read its comments. */
  readonly since: number;
  /** Whether to ask for a second page at once, from the other end. */
  readonly busy: boolean;
}

export function marketThreadsLookup(
  github: GitHub,
  repo: Repo,
  wanted: readonly ThreadQuery[],
): Lookup<MarketThreads> {
  const fields = wanted.map(({ number, since, busy }) => {
    const lastPage = busy ? ` lastPage: ${commentsField(since, 'last: 100')}` : '';
    return `n${number}: ${either(number, marketThreadFields(since) + lastPage)}`;
  });
  return {
    fields: fields.length > 0 ? [repository(repo, fields.join('\n'))] : [],
    needs: 'issues: read',
    tolerate: isMissingOrForbidden,
    async read([answer], errors) {
      const found: MarketThread[] = [];
      for (const { number, since } of wanted) {
        const node = (answer as Record<string, MarketThreadNode | null>)[`n${number}`];
        if (node) found.push(await marketThreadOf(github, repo, node, since));
      }
      return {
        found,
        unreadable: errors.filter(isForbidden).map(({ path }) => Number(String(path?.[1]).slice(1))),
      };
    },
  };
}
