import type { IssueDetail, IssueEvent, RecordIssue } from '../../record/issue.js';
import type { GitHub } from '../client.js';
import {
  ACTOR,
  type ActorNode,
  after,
  literal,
  notFound,
  type Page,
  PAGE_INFO,
  personOf,
  type Repo,
  repository,
} from '../graphql.js';
import { restOfList } from '../issue-parts.js';
import type { Lookup } from '../lookup.js';
import {
  BARE_COMMENT,
  BARE_ISSUE,
  type BareCommentNode,
  bareCommentOf,
  type BareIssueNode,
  bareIssueOf,
  type EditNode,
  textOf,
  WHOLE_HISTORY,
} from '../thread-nodes.js';

/** Issues as records need them: a page at a time from a list, or by number with their detail. */

const EVENTS = {
  LabeledEvent: ['labeled', 'label { name }'],
  UnlabeledEvent: ['unlabeled', 'label { name }'],
  RenamedTitleEvent: ['renamed', 'previousTitle'],
  AssignedEvent: ['assigned', ''],
  UnassignedEvent: ['unassigned', ''],
  ClosedEvent: ['closed', ''],
  ReopenedEvent: ['reopened', ''],
} as const;

const itemTypes = Object.keys(EVENTS).map((type) => type.replace(/(?<!^)[A-Z]/g, '_$&').toUpperCase());
const eventFields = Object.entries(EVENTS).map(
  ([type, [, more]]) => `... on ${type} { createdAt actor ${ACTOR} ${more} }`,
);

const eventsField = (cursor?: string): string =>
  `timelineItems(first: 100${after(cursor)}, itemTypes: [${itemTypes.join(', ')}]) { ${PAGE_INFO} nodes { __typename ${eventFields.join(' ')} } }`;

const COMMENT_PAGE = `{ ${PAGE_INFO} nodes { ${BARE_COMMENT} } }`;
const commentsField = (cursor?: string): string => `comments(first: 100${after(cursor)}) ${COMMENT_PAGE}`;

/** The newest comments, to read back after a write. */
export const NEWEST_COMMENTS = `comments(last: 100) ${COMMENT_PAGE}`;

const FIELDS = `${BARE_ISSUE} updatedAt lastEditedAt closedAt assignees(first: 10) { nodes { login } } ${eventsField()}`;
const DETAILED = `fragment Detailed on Issue { ${FIELDS} ${commentsField()}
  userContentEdits(first: ${WHOLE_HISTORY}) { nodes { diff deletedAt editedAt editor ${ACTOR} } } }`;

interface EventNode {
  readonly __typename: keyof typeof EVENTS;
  readonly createdAt: string;
  readonly actor: ActorNode | null;
  readonly label?: { readonly name: string };
  readonly previousTitle?: string;
}

interface IssueNode extends BareIssueNode {
  readonly updatedAt: string;
  readonly lastEditedAt: string | null;
  readonly closedAt: string | null;
  readonly assignees: { readonly nodes: readonly { readonly login: string }[] };
  readonly timelineItems: Page<EventNode>;
  readonly comments?: Page<BareCommentNode>;
  readonly userContentEdits?: {
    readonly nodes: readonly (EditNode & { readonly editedAt: string; readonly editor: ActorNode | null })[];
  } | null;
}

/** The issues with any of these labels: all of them, oldest first, or those touched since a time, newest first. */
export interface RecordIssueQuery {
  readonly labels: readonly string[];
  readonly since?: string;
  readonly cursor?: string;
}

export interface IssuePage {
  readonly issues: readonly RecordIssue[];
  readonly next?: RecordIssueQuery;
}

const needs = 'issues: read';

/** A page of 50 or more issues is reported to leave out timeline events with no error, and moderation rests on them. */
const PAGE_SIZE = 49;

export function pageLookup(github: GitHub, repo: Repo, list: RecordIssueQuery): Lookup<IssuePage> {
  // Most runs find a handful of changes, and with their detail at hand need no further request.
  const few = list.since !== undefined && !list.cursor;
  const order =
    list.since === undefined
      ? 'orderBy: { field: CREATED_AT, direction: ASC }'
      : `filterBy: { since: ${literal(list.since)} }, orderBy: { field: UPDATED_AT, direction: DESC }`;
  const filter = `first: ${few ? 25 : PAGE_SIZE}, labels: ${JSON.stringify(list.labels)}, ${order}`;
  return {
    fields: [
      repository(
        repo,
        `issues(${filter}${after(list.cursor)}) { ${PAGE_INFO} nodes { ${few ? '...Detailed' : FIELDS} } }`,
      ),
    ],
    fragments: few ? [DETAILED] : [],
    needs,
    async read([answer]) {
      const { nodes, pageInfo } = (answer as { issues: Page<IssueNode> }).issues;
      const issues: RecordIssue[] = [];
      for (const node of nodes) issues.push(await issueOf(github, repo, node));
      return {
        issues,
        next:
          pageInfo.hasNextPage && pageInfo.endCursor ? { ...list, cursor: pageInfo.endCursor } : undefined,
      };
    },
  };
}

/** Null for a number that is not an issue's, or no longer is. */
export function detailLookup(
  github: GitHub,
  repo: Repo,
  numbers: readonly number[],
): Lookup<Map<number, RecordIssue | null>> {
  const fields = numbers.map((number) => `n${number}: issue(number: ${number}) { ...Detailed }`);
  return {
    fields: numbers.length > 0 ? [repository(repo, fields.join(' '))] : [],
    fragments: numbers.length > 0 ? [DETAILED] : [],
    needs,
    tolerate: (error) => notFound(error) && error.path?.length === 2,
    async read([answer]) {
      const found = new Map<number, RecordIssue | null>();
      for (const number of numbers) {
        const node = (answer as Readonly<Record<string, IssueNode | null>>)[`n${number}`];
        found.set(number, node ? await issueOf(github, repo, node) : null);
      }
      return found;
    },
  };
}

async function issueOf(github: GitHub, repo: Repo, node: IssueNode): Promise<RecordIssue> {
  const events = await restOfList(github, repo, node.number, node.timelineItems, eventsField);
  const comments =
    node.comments && (await restOfList(github, repo, node.number, node.comments, commentsField));
  return {
    ...bareIssueOf(node),
    assignees: node.assignees.nodes.map(({ login }) => login),
    createdAt: node.createdAt,
    touchedAt: node.updatedAt,
    editedAt: node.lastEditedAt,
    closedAt: node.state === 'OPEN' ? null : (node.closedAt ?? node.updatedAt),
    events: events.map(eventOf),
    detail: comments && { comments: comments.map(bareCommentOf), revisions: revisionsOf(node) },
  };
}

const eventOf = (node: EventNode): IssueEvent => ({
  kind: EVENTS[node.__typename][0],
  at: node.createdAt,
  by: personOf(node.actor),
  label: node.label?.name.toLowerCase(),
  previousTitle: node.previousTitle,
});

/** An edit that the history does not show still has to count as one, by nobody in particular. */
function revisionsOf({ userContentEdits, createdAt, lastEditedAt }: IssueNode): IssueDetail['revisions'] {
  const revisions = (userContentEdits?.nodes ?? [])
    .toReversed()
    .map((edit) => ({ at: edit.editedAt, by: personOf(edit.editor), text: textOf(edit) }));
  if (lastEditedAt === null || revisions.length > 1) return revisions;
  return [createdAt, lastEditedAt].map((at) => ({ at, by: null, text: null }));
}
