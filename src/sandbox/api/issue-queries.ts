import { isoTime } from '../../text/time.js';
import { type Api, type Caller, connection, allowOnlyArgs, type Paging, type Resolver } from '../http/api.js';
import { can, requirePermission } from '../world/access.js';
import { findLabel, listedIssues } from '../world/issues.js';
import {
  type Comment,
  commentsOn,
  type Edit,
  type Issue,
  type Repo,
  type TimelineEvent,
} from '../world/model.js';
import { found } from '../world/errors.js';
import { commentUrl, issueUrl, timeOrNull } from '../world/shapes.js';
import { isFlipped, type Unknown } from '../world/unknowns.js';
import { shownTo } from './read-back.js';

type Written = Issue | Comment;

/** An issue in a page so large that, under `dropsEvents`, its timeline comes without the last item. */
type Listed = Issue & { readonly dropsEvent?: boolean };
const LARGE_PAGE = 50;

/** The doubts about what GitHub shows are about Apps' tokens, of which the workflow's is one. */
const hides = ({ world, token }: Caller, unknown: Unknown): boolean =>
  token.account.kind === 'Bot' && isFlipped(world, unknown);

export const REACTIONS = {
  '+1': 'THUMBS_UP',
  '-1': 'THUMBS_DOWN',
  laugh: 'LAUGH',
  hooray: 'HOORAY',
  confused: 'CONFUSED',
  heart: 'HEART',
  rocket: 'ROCKET',
  eyes: 'EYES',
};

export const scopeOf = (issue: Pick<Issue, 'kind'>): string =>
  issue.kind === 'Issue' ? 'issues' : 'pull-requests';

export function stateOf({ closedAt, pull }: Issue): string {
  if (typeof pull?.mergedAt === 'number') return 'MERGED';
  return closedAt === null ? 'OPEN' : 'CLOSED';
}

function numbered(repo: Repo, number: number, { token }: Caller, kind?: Issue['kind']): Issue {
  const issue = repo.issues.get(number);
  const exists = issue && !issue.gone && (kind ?? issue.kind) === issue.kind ? issue : undefined;
  if (exists ?? kind)
    requirePermission(token, repo, `${scopeOf({ kind: kind ?? exists?.kind ?? 'Issue' })}: read`);
  return found(
    exists,
    `Could not resolve to ${kind ?? 'an issue or pull request'} with the number of ${number}.`,
  );
}

export interface ListArgs extends Paging {
  readonly states?: readonly string[];
  /** Any one of them. */
  readonly labels?: readonly string[];
  readonly baseRefName?: string;
  readonly filterBy?: {
    readonly since?: string;
    readonly labels?: readonly string[];
    readonly createdBy?: string;
  };
  readonly orderBy?: { readonly field: string; readonly direction: string };
}

export function issueList(
  repo: Repo,
  kind: Issue['kind'],
  args: ListArgs,
  { world, token }: Caller,
  keep?: (issue: Issue) => boolean,
): object {
  allowOnlyArgs(args, 'states', 'labels', 'baseRefName', 'filterBy', 'orderBy');
  allowOnlyArgs(args.filterBy ?? {}, 'since', 'labels', 'createdBy');
  requirePermission(token, repo, `${scopeOf({ kind })}: read`);
  const { states, baseRefName, orderBy, filterBy: { since, createdBy, labels = args.labels } = {} } = args;
  const issues = listedIssues(world, repo).filter(
    (issue) =>
      issue.kind === kind &&
      (keep?.(issue) ?? true) &&
      (states?.includes(stateOf(issue)) ?? true) &&
      (labels?.some((name) => issue.labels.some((label) => label === findLabel(repo, name))) ?? true) &&
      (!baseRefName || issue.pull?.base === baseRefName) &&
      (!createdBy || issue.author === world.findAccount(createdBy)) &&
      (!since || issue.updatedAt >= Date.parse(since)),
  );
  if (orderBy?.field === 'UPDATED_AT') issues.sort((a, b) => a.updatedAt - b.updatedAt);
  if (orderBy?.direction === 'DESC') issues.reverse();
  const large = Math.min(args.first ?? args.last ?? 0, issues.length) >= LARGE_PAGE;
  const dropsEvent = large && isFlipped(world, 'dropsEvents');
  return connection(dropsEvent ? issues.map((issue): Listed => ({ ...issue, dropsEvent })) : issues, args);
}

const written: Record<string, Resolver> = {
  author: (item: Written) => item.author,
  body: (item: Written) => item.body,
  createdAt: (item: Written) => isoTime(item.createdAt),
  updatedAt: (item: Written) => isoTime(item.updatedAt),
  editor: (item: Written) => item.edits.at(-1)?.editor ?? null,
  lastEditedAt: (item: Written) => timeOrNull(item.edits.at(-1)?.at),
  userContentEdits(item: Written, args: Paging, caller) {
    const { repo } = item.kind === 'IssueComment' ? item.issue : item;
    const hidden = repo.private && hides(caller, 'hidesRevisions');
    const edits = item.edits.toReversed();
    return connection(hidden ? edits.map((edit) => ({ ...edit, text: null })) : edits, args);
  },
  reactionGroups: (item: Written, _, caller) =>
    Object.values(REACTIONS).map((content) => {
      const reactors = item.reactions.filter((reaction) => reaction.content === content).map(({ by }) => by);
      return {
        content,
        viewerHasReacted: reactors.includes(caller.token.account) && !hides(caller, 'hidesOwnReactions'),
        reactors: (args: Paging) => connection(reactors, args),
      };
    }),
};

const itemType = (kind: string): string => kind.replace(/(?<!^)[A-Z]/g, '_$&').toUpperCase();

const issueOrPull: Record<string, Resolver> = {
  ...written,
  number: (issue: Issue) => issue.number,
  title: (issue: Issue) => issue.title,
  url: (issue: Issue, _, { world }) => issueUrl(world, issue),
  repository: (issue: Issue) => issue.repo,
  state: stateOf,
  closed: (issue: Issue) => issue.closedAt !== null,
  closedAt: (issue: Issue) => timeOrNull(issue.closedAt),
  locked: (issue: Issue) => issue.locked,
  milestone: (issue: Issue) => issue.milestone,
  labels: (issue: Issue, args: Paging) => connection(issue.labels, args),
  assignees: (issue: Issue, args: Paging) => connection(issue.assignees, args),
  comments(issue: Issue, args: Paging, caller) {
    allowOnlyArgs(args);
    return connection(shownTo(caller, commentsOn(issue)), args);
  },
  timelineItems(issue: Listed, args: Paging & { itemTypes?: string[]; since?: string }, caller) {
    allowOnlyArgs(args, 'itemTypes', 'since');
    const since = args.since ? Date.parse(args.since) : 0;
    const wanted = ({ kind, createdAt }: Comment | TimelineEvent): boolean =>
      createdAt >= since && (args.itemTypes?.includes(itemType(kind)) ?? true);
    const items = shownTo(caller, issue.timeline.filter(wanted));
    return connection(issue.dropsEvent ? items.slice(0, -1) : items, args);
  },
};

const event: Record<string, Resolver> = {
  actor: (event: TimelineEvent) => event.actor,
  createdAt: (event: TimelineEvent) => isoTime(event.createdAt),
};
const labelEvent = { ...event, label: (event: TimelineEvent) => event.label };
const stateReason = (item: Issue | TimelineEvent): string | null => item.stateReason?.toUpperCase() ?? null;

export const issueQueries: Api = {
  graphql: {
    Repository: {
      issue: (repo: Repo, { number }: { number: number }, caller) => numbered(repo, number, caller, 'Issue'),
      pullRequest: (repo: Repo, { number }: { number: number }, caller) =>
        numbered(repo, number, caller, 'PullRequest'),
      issueOrPullRequest: (repo: Repo, { number }: { number: number }, caller) =>
        numbered(repo, number, caller),
      issues: (repo: Repo, args: ListArgs, caller) => issueList(repo, 'Issue', args, caller),
      pullRequests: (repo: Repo, args: ListArgs, caller) => issueList(repo, 'PullRequest', args, caller),
      /** The sandbox's discussions take no number. */
      discussions(repo: Repo, args: Paging, { token }) {
        requirePermission(token, repo, 'discussions: read');
        return connection([], args);
      },
    },
    Issue: { ...issueOrPull, stateReason },
    PullRequest: {
      ...issueOrPull,
      headRefName: (issue: Issue) => issue.pull?.head,
      headRefOid: (issue: Issue) => issue.pull?.headSha,
      baseRefName: (issue: Issue) => issue.pull?.base,
      merged: (issue: Issue) => stateOf(issue) === 'MERGED',
      mergedAt: (issue: Issue) => timeOrNull(issue.pull?.mergedAt),
    },
    IssueComment: {
      ...written,
      url: (comment: Comment, _, { world }) => commentUrl(world, comment),
      issue: (comment: Comment) => comment.issue,
    },
    UserContentEdit: {
      diff: (edit: Edit) => (edit.erasedAt === null ? edit.text : 'deleted'),
      deletedAt: (edit: Edit) => timeOrNull(edit.erasedAt),
      editedAt: (edit: Edit) => isoTime(edit.at),
      editor: (edit: Edit) => edit.editor,
    },
    ClosedEvent: {
      ...event,
      stateReason,
      closer({ closer }: TimelineEvent, _, { world, token }) {
        if (!closer) return null;
        if (isFlipped(world, 'hidesCloser') && !can(token, closer.repo, 'pull-requests: read')) return null;
        requirePermission(token, closer.repo, 'pull-requests: read');
        return closer;
      },
    },
    ReopenedEvent: event,
    MergedEvent: event,
    AssignedEvent: event,
    UnassignedEvent: event,
    RenamedTitleEvent: { ...event, previousTitle: (event: TimelineEvent) => event.previousTitle },
    CommentDeletedEvent: {
      ...event,
      deletedCommentAuthor: (event: TimelineEvent, _, caller) =>
        hides(caller, 'hidesDeletedAuthor') ? null : event.deletedCommentAuthor,
    },
    LabeledEvent: labelEvent,
    UnlabeledEvent: labelEvent,
  },
};
