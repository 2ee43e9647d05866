import type { BareIssue, Close, Comment, TimelineItem, Issue, Reaction } from '../state/thread.js';
import { FIRST_REVISION } from '../state/thread.js';
import { withLf } from '../text/decode.js';
import { ACTOR, type ActorNode, after, type Page, PAGE_INFO, personOf } from './graphql.js';

/** What Docket asks about an issue, beside how it reads the answer. */

/** GitHub keeps the first revision and the latest 99. */
export const WHOLE_HISTORY = 100;

export const BARE_COMMENT = `id fullDatabaseId createdAt body author ${ACTOR}`;
const COMMENT_FIELDS = `${BARE_COMMENT} lastEditedAt editor ${ACTOR} reactionGroups { content viewerHasReacted }`;

/** The first revision of a comment or an issue. */
export const FIRST_TEXT = 'userContentEdits(last: 1) { nodes { diff deletedAt } }';

const historyField = (depth: number): string =>
  `userContentEdits(first: ${depth}) { totalCount nodes { id diff deletedAt editor ${ACTOR} } }`;

export const BARE_ISSUE = `id number url title body state createdAt author ${ACTOR} labels(first: 100) { nodes { id name } }`;

export const issueFields = (depth: number): string =>
  `${BARE_ISSUE} editor ${ACTOR} repository { id databaseId } ${historyField(depth)}`;

/** With each comment's first text, a page costs a whole point, and without it a hundredth. */
export const logField = (cursor?: string, firstTexts = true): string =>
  `timelineItems(first: 100${after(cursor)},
    itemTypes: [ISSUE_COMMENT, CLOSED_EVENT, REOPENED_EVENT, COMMENT_DELETED_EVENT]) {
    ${PAGE_INFO}
    nodes {
      __typename
      ... on IssueComment { ${COMMENT_FIELDS} ${firstTexts ? FIRST_TEXT : ''} }
      ... on ClosedEvent { id createdAt actor ${ACTOR} stateReason closer { __typename } }
      ... on ReopenedEvent { id createdAt actor ${ACTOR} }
      ... on CommentDeletedEvent { id createdAt actor ${ACTOR} deletedCommentAuthor ${ACTOR} }
    }
  }`;

export interface EditNode {
  readonly diff: string | null;
  readonly deletedAt: string | null;
}

export interface BareCommentNode {
  readonly id: string;
  readonly fullDatabaseId: string;
  readonly createdAt: string;
  readonly body: string;
  readonly author: ActorNode | null;
}

export interface CommentNode extends BareCommentNode {
  readonly lastEditedAt: string | null;
  readonly editor: ActorNode | null;
  readonly userContentEdits?: { readonly nodes: readonly EditNode[] } | null;
  readonly reactionGroups:
    readonly { readonly content: Reaction; readonly viewerHasReacted: boolean }[] | null;
}

interface EventNode {
  readonly __typename: 'ClosedEvent' | 'ReopenedEvent' | 'CommentDeletedEvent';
  readonly id: string;
  readonly createdAt: string;
  readonly actor: ActorNode | null;
  readonly stateReason?: string | null;
  readonly closer?: object | null;
  readonly deletedCommentAuthor?: ActorNode | null;
}

export type TimelineNode = EventNode | (CommentNode & { readonly __typename: 'IssueComment' });

export interface BareIssueNode {
  readonly id: string;
  readonly number: number;
  readonly url: string;
  readonly title: string;
  readonly body: string;
  readonly state: string;
  readonly createdAt: string;
  readonly author: ActorNode | null;
  readonly labels: { readonly nodes: readonly { readonly id: string; readonly name: string }[] } | null;
}

export interface IssueNode extends BareIssueNode {
  readonly editor: ActorNode | null;
  readonly repository: { readonly id: string; readonly databaseId: number };
  readonly userContentEdits: {
    readonly totalCount: number;
    readonly nodes: readonly (EditNode & { readonly id: string; readonly editor: ActorNode | null })[];
  } | null;
}

export interface ThreadNode extends IssueNode {
  readonly timelineItems: Page<TimelineNode>;
}

export const bareIssueOf = (node: BareIssueNode): BareIssue => ({
  number: node.number,
  nodeId: node.id,
  url: node.url,
  title: node.title,
  body: withLf(node.body),
  author: personOf(node.author),
  labels: (node.labels?.nodes ?? []).map(({ id, name }) => ({ name, nodeId: id })),
});

export const issueOf = (node: IssueNode): Issue => ({
  ...bareIssueOf(node),
  repository: { id: node.repository.databaseId, nodeId: node.repository.id },
  at: node.createdAt,
  open: node.state === 'OPEN',
  ...historyOf(node),
});

/** Null for a revision that was erased. */
export const textOf = (edit: EditNode | undefined): string | null =>
  edit && edit.deletedAt === null && edit.diff !== null ? withLf(edit.diff) : null;

function historyOf({
  userContentEdits: history,
  body,
  author,
  editor,
}: IssueNode): Pick<Issue, 'revisions' | 'original'> {
  if (!history?.nodes.length) {
    // An edited body with no history to show cannot be verified.
    return {
      revisions: [
        {
          id: FIRST_REVISION,
          author: personOf(author),
          text: editor ? null : withLf(body),
          withheld: !!editor,
        },
      ],
    };
  }
  const revisions = history.nodes.map((edit) => ({
    id: edit.id,
    author: personOf(edit.editor),
    text: textOf(edit),
    withheld: edit.diff === null && edit.deletedAt === null,
  }));
  // The body itself is the newest revision, even if that was erased from the history.
  const [newest] = revisions;
  if (newest) newest.text ??= withLf(body);
  const first = revisions.length === history.totalCount ? revisions.pop() : undefined;
  // Once the history is full, GitHub drops the revisions just after the first, so the first is kept apart from the rest.
  return first && history.totalCount < WHOLE_HISTORY
    ? { revisions: [...revisions, { ...first, id: FIRST_REVISION }] }
    : { revisions, original: first };
}

/** As if it had no edit and no reaction. */
export const bareCommentOf = (node: BareCommentNode): Comment => ({
  kind: 'comment',
  id: Number(node.fullDatabaseId),
  nodeId: node.id,
  author: personOf(node.author),
  at: node.createdAt,
  body: withLf(node.body),
  reacted: [],
});

export function commentOf(node: CommentNode): Comment {
  const original = textOf(node.userContentEdits?.nodes[0]);
  return {
    ...bareCommentOf(node),
    ...(node.lastEditedAt !== null && {
      edit: { by: personOf(node.editor), at: node.lastEditedAt, original },
    }),
    reacted: (node.reactionGroups ?? [])
      .filter((group) => group.viewerHasReacted)
      .map((group) => group.content),
  };
}

const CLOSE_REASONS: Readonly<Record<string, Close['reason']>> = {
  NOT_PLANNED: 'not_planned',
  DUPLICATE: 'duplicate',
};

export function timelineItemOf(node: TimelineNode): TimelineItem {
  if (node.__typename === 'IssueComment') return commentOf(node);
  const event = { id: node.id, actor: personOf(node.actor), at: node.createdAt };
  switch (node.__typename) {
    case 'ClosedEvent':
      return {
        kind: 'close',
        ...event,
        reason: CLOSE_REASONS[node.stateReason ?? ''] ?? 'completed',
        indirect: !!node.closer,
      };
    case 'ReopenedEvent':
      return { kind: 'reopen', ...event };
    case 'CommentDeletedEvent':
      return { kind: 'deletion', ...event, author: personOf(node.deletedCommentAuthor) };
  }
}
