import type { Reaction } from '../../state/thread.js';
import { entryIn } from '../../store/entries.js';
import type { IssueHeader } from '../../store/layout.js';
import type { StoreComment, StoredIssue } from '../../store/object.js';
import { ACTOR, type ActorNode, literal, personOf } from '../graphql.js';

/** What Docket asks about a stored object's issue, beside how it reads the answer. */

export const HEADER_FIELDS = `id number url state body createdAt updatedAt author ${ACTOR}
  labels(first: 100) { nodes { name } } count: comments { totalCount }`;

export const commentsField = (size: number, before?: string): string =>
  `comments(last: ${size}${before ? `, before: ${literal(before)}` : ''}) {
    pageInfo { hasPreviousPage startCursor }
    nodes {
      id fullDatabaseId createdAt lastEditedAt body author ${ACTOR}
      reactionGroups { content viewerHasReacted reactors(first: 20) { nodes { ... on Actor ${ACTOR} } } }
    }
  }`;

/** Each comment asked for costs a hundredth of a point, and the value seldom depends on more than the last few. */
export const STORED_FIELDS = `${HEADER_FIELDS} ${commentsField(25)}
  edits: userContentEdits(first: 100) { totalCount nodes { editedAt editor ${ACTOR} } }
  original: userContentEdits(last: 1) { nodes { diff deletedAt } }`;

export interface HeaderNode {
  readonly id: string;
  readonly number: number;
  readonly url: string;
  readonly state: string;
  readonly body: string;
  readonly createdAt: string;
  readonly updatedAt: string;
  readonly author: ActorNode | null;
  readonly labels: { readonly nodes: readonly { readonly name: string }[] } | null;
  readonly count: { readonly totalCount: number };
}

interface StoreCommentNode {
  readonly id: string;
  readonly fullDatabaseId: string;
  readonly createdAt: string;
  readonly lastEditedAt: string | null;
  readonly body: string;
  readonly author: ActorNode | null;
  readonly reactionGroups:
    | readonly {
        readonly content: Reaction;
        readonly viewerHasReacted: boolean;
        readonly reactors: { readonly nodes: readonly (ActorNode | null)[] };
      }[]
    | null;
}

export interface CommentsNode {
  readonly comments: {
    readonly pageInfo: { readonly hasPreviousPage: boolean; readonly startCursor: string | null };
    readonly nodes: readonly StoreCommentNode[];
  };
}

export interface StoredNode extends HeaderNode, CommentsNode {
  readonly edits: {
    readonly totalCount: number;
    readonly nodes: readonly { readonly editedAt: string; readonly editor: ActorNode | null }[];
  } | null;
  readonly original: {
    readonly nodes: readonly { readonly diff: string | null; readonly deletedAt: string | null }[];
  } | null;
}

export const headerOf = (node: HeaderNode): IssueHeader => ({
  number: node.number,
  nodeId: node.id,
  url: node.url,
  open: node.state === 'OPEN',
  author: personOf(node.author),
  labels: node.labels?.nodes.map(({ name }) => name) ?? [],
  body: node.body,
  createdAt: node.createdAt,
  updatedAt: node.updatedAt,
  commentCount: node.count.totalCount,
});

/**
 * Only 20 people are listed for each reaction, so the token's own is taken from `viewerHasReacted`. `viewer` is the
 * token's login.
 */
export const commentsOf = ({ comments }: CommentsNode, viewer: string): StoreComment[] =>
  comments.nodes.map((node) => ({
    id: Number(node.fullDatabaseId),
    nodeId: node.id,
    author: personOf(node.author),
    at: node.createdAt,
    edited: node.lastEditedAt !== null,
    entry: entryIn(node.body),
    reactions: (node.reactionGroups ?? []).flatMap(({ content, viewerHasReacted, reactors }) =>
      [...reactors.nodes.map(personOf), viewerHasReacted ? { login: viewer, id: 0 } : null].flatMap((by) =>
        by ? { content, by } : [],
      ),
    ),
  }));

export function storedOf(node: StoredNode, viewer: string): StoredIssue {
  const { nodes = [], totalCount = 0 } = node.edits ?? {};
  const [original] = node.original?.nodes ?? [];
  return {
    ...headerOf(node),
    comments: commentsOf(node, viewer),
    edits: nodes
      .slice(0, totalCount - 1)
      .map(({ editor, editedAt }) => ({ by: personOf(editor), at: editedAt })),
    firstBody: original ? (original.deletedAt === null ? original.diff : null) : node.body,
  };
}
