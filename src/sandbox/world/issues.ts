import {
  type Account,
  type Actor,
  type Comment,
  commentsOn,
  type Edit,
  type Issue,
  type Label,
  type Repo,
  type StateReason,
  type TimelineEvent,
  type Webhook,
} from './model.js';
import { roleIn } from './access.js';
import { ApiError, valid } from './errors.js';
import { commentShape, issueShape, labelShape, pullShape } from './shapes.js';
import { same, type World } from './world.js';

/** What can be done to an issue, with GitHub's limits. REST, GraphQL and people all come through here. */

const MAX_BODY = 65_536;
const MAX_COMMENTS = 2500;
const MAX_EDITS = 100;

const checkBody = (body: string): void =>
  valid(body.length <= MAX_BODY, `Body is too long (maximum is ${MAX_BODY} characters)`);

function checkTitle(title = ''): void {
  valid(title.trim(), "Title can't be blank");
  valid(title.length <= 256, 'Title is too long (maximum is 256 characters)');
}

function written(world: World, by: Actor, body: string): Omit<Comment, 'kind' | 'id' | 'issue'> {
  checkBody(body);
  const { now } = world;
  return {
    author: by.account,
    body,
    createdAt: now,
    updatedAt: now,
    listedAt: now + world.lag,
    edits: [],
    reactions: [],
  };
}

export function announce(world: World, by: Actor, issue: Issue, action: string, more: object = {}): Webhook {
  issue.updatedAt = world.now;
  const subject = issue.pull
    ? { pull_request: pullShape(world, issue) }
    : { issue: issueShape(world, issue) };
  return world.emit(by, issue.repo, issue.pull ? 'pull_request' : 'issues', { action, ...subject, ...more });
}

function emitCommentEvent(world: World, by: Actor, comment: Comment, action: string): Webhook {
  const { issue } = comment;
  if (action !== 'edited') issue.updatedAt = world.now;
  const payload = { action, issue: issueShape(world, issue), comment: commentShape(world, comment) };
  return world.emit(by, issue.repo, 'issue_comment', payload);
}

export function record(
  world: World,
  by: Actor,
  issue: Issue,
  event: Omit<TimelineEvent, 'id' | 'actor' | 'createdAt'>,
): void {
  issue.timeline.push(world.add<TimelineEvent>({ ...event, actor: by.account, createdAt: world.now }));
}

export interface NewIssue extends Pick<Issue, 'pull'> {
  readonly title: string;
  readonly body?: string | null;
  readonly labels?: readonly string[];
  readonly assignees?: readonly string[];
}

export function openIssue(
  world: World,
  by: Actor,
  repo: Repo,
  fields: NewIssue,
): { issue: Issue; webhook: Webhook } {
  if (!repo.hasIssues && !fields.pull)
    throw new ApiError(410, 'Issues has been disabled in this repository.');
  checkTitle(fields.title);
  const text = written(world, by, fields.body ?? '');
  const assignees = assignable(world, repo, fields.assignees ?? []);
  const labels = [...new Set(fields.labels?.map((name) => ensureLabel(world, repo, name)))];
  valid(labels.length <= 100, 'An issue can have at most 100 labels');
  const issue = world.add<Issue>({
    kind: fields.pull ? 'PullRequest' : 'Issue',
    repo,
    number: ++repo.lastNumber,
    title: fields.title,
    ...text,
    labels,
    assignees,
    pull: fields.pull,
    closedAt: null,
    stateReason: null,
    locked: false,
    milestone: null,
    parent: null,
    timeline: [],
  });
  repo.issues.set(issue.number, issue);
  for (const label of labels) record(world, by, issue, { kind: 'LabeledEvent', label });
  return { issue, webhook: announce(world, by, issue, 'opened') };
}

/** Refuses the whole list if any one login cannot be assigned. */
export function assignable(world: World, repo: Repo, logins: readonly string[]): Account[] {
  valid(logins.length <= 10, 'Validation Failed: at most 10 assignees');
  return logins.map((login) => {
    const account = world.findAccount(login);
    valid(account && roleIn(repo, account), `Validation Failed: assignees invalid: ${login}`);
    return account;
  });
}

/** Replaces the whole set, with an event for each difference. */
export function setAssignees(world: World, by: Actor, issue: Issue, logins: readonly string[]): Webhook {
  const [before, after] = [issue.assignees, assignable(world, issue.repo, logins)];
  issue.assignees = after;
  for (const account of new Set([...before, ...after])) {
    if (before.includes(account) === after.includes(account)) continue;
    record(world, by, issue, { kind: after.includes(account) ? 'AssignedEvent' : 'UnassignedEvent' });
  }
  return announce(world, by, issue, after.length < before.length ? 'unassigned' : 'assigned');
}

/** Sending the text that is there already makes no revision. */
function revise(world: World, by: Actor, target: Issue | Comment, text: string): void {
  checkBody(text);
  if (text === target.body) return;
  const edit = (editor: Account, at: number, text: string): Edit =>
    world.add<Edit>({ kind: 'UserContentEdit', editor, at, text, erasedAt: null });
  if (target.edits.length === 0) target.edits.push(edit(target.author, target.createdAt, target.body));
  target.edits.push(edit(by.account, world.now, text));
  if (target.edits.length > MAX_EDITS) target.edits.splice(1, 1);
  Object.assign(target, { body: text, updatedAt: world.now });
}

export function editIssue(
  world: World,
  by: Actor,
  issue: Issue,
  { title, body }: { title?: string | null; body?: string | null },
): Webhook {
  if (typeof title === 'string') checkTitle(title);
  if (typeof body === 'string') revise(world, by, issue, body);
  if (typeof title === 'string' && title !== issue.title)
    record(world, by, issue, { kind: 'RenamedTitleEvent', previousTitle: issue.title });
  issue.title = title ?? issue.title;
  return announce(world, by, issue, 'edited');
}

/** Nothing happens to an issue that is closed already. */
export function closeIssue(
  world: World,
  by: Actor,
  issue: Issue,
  stateReason: StateReason,
  closer?: Issue,
): Webhook | undefined {
  if (issue.closedAt !== null) return undefined;
  Object.assign(issue, { closedAt: world.now, stateReason });
  record(world, by, issue, { kind: 'ClosedEvent', stateReason, closer });
  return announce(world, by, issue, 'closed');
}

export function reopenIssue(world: World, by: Actor, issue: Issue): Webhook | undefined {
  if (issue.closedAt === null) return undefined;
  Object.assign(issue, { closedAt: null, stateReason: 'reopened' });
  record(world, by, issue, { kind: 'ReopenedEvent' });
  return announce(world, by, issue, 'reopened');
}

export function removeIssue(world: World, by: Actor, issue: Issue, how: NonNullable<Issue['gone']>): Webhook {
  issue.gone = how;
  [issue, ...issue.timeline].forEach((node) => world.forget(node));
  return announce(world, by, issue, how);
}

export function addComment(
  world: World,
  by: Actor,
  issue: Issue,
  body: string,
): { comment: Comment; webhook: Webhook } {
  if (issue.locked && by.account.kind === 'Bot')
    throw new ApiError(403, 'Unable to create comment because issue is locked.');
  if (commentsOn(issue).length >= MAX_COMMENTS) {
    throw new ApiError(403, `Commenting is disabled on issues with more than ${MAX_COMMENTS} comments`);
  }
  valid(body.trim(), 'Body cannot be blank');
  const comment = world.add<Comment>({ kind: 'IssueComment', issue, ...written(world, by, body) });
  issue.timeline.push(comment);
  return { comment, webhook: emitCommentEvent(world, by, comment, 'created') };
}

export function editComment(world: World, by: Actor, comment: Comment, body: string): Webhook {
  revise(world, by, comment, body);
  return emitCommentEvent(world, by, comment, 'edited');
}

export function deleteComment(world: World, by: Actor, comment: Comment): Webhook {
  const { issue, author } = comment;
  issue.timeline.splice(issue.timeline.indexOf(comment), 1);
  world.forget(comment);
  if (author !== by.account)
    record(world, by, issue, { kind: 'CommentDeletedEvent', deletedCommentAuthor: author });
  return emitCommentEvent(world, by, comment, 'deleted');
}

/** It fires no event and changes no time. `content` is as GraphQL spells it. */
export function react({ account }: Actor, target: Pick<Comment, 'reactions'>, content: string): void {
  const again = target.reactions.some((reaction) => reaction.by === account && reaction.content === content);
  if (!again) target.reactions.push({ by: account, content });
}

export const findLabel = (repo: Repo, name: string): Label | undefined =>
  repo.labels.find((label) => same(label.name, name));

export function createLabel(world: World, repo: Repo, name: string, color = 'ededed'): Label {
  valid(
    name.trim() && name.length <= 50 && !name.includes(','),
    `Validation Failed: label name invalid: ${name}`,
  );
  valid(/^[\da-f]{6}$/i.test(color), 'Validation Failed: color invalid');
  valid(!findLabel(repo, name), 'Name has already been taken');
  const label = world.add<Label>({ kind: 'Label', name, color });
  repo.labels.push(label);
  return label;
}

export const ensureLabel = (world: World, repo: Repo, name: string): Label =>
  findLabel(repo, name) ?? createLabel(world, repo, name);

/** Replaces the whole set, with an event and a webhook for each difference. */
export function setLabels(world: World, by: Actor, issue: Issue, labels: readonly Label[]): Webhook[] {
  const [before, after] = [issue.labels, [...new Set(labels)]];
  valid(after.length <= 100, 'An issue can have at most 100 labels');
  issue.labels = after;
  const changed = [
    ...before.filter((label) => !after.includes(label)),
    ...after.filter((label) => !before.includes(label)),
  ];
  return changed.map((label) => {
    const added = after.includes(label);
    record(world, by, issue, { kind: added ? 'LabeledEvent' : 'UnlabeledEvent', label });
    return announce(world, by, issue, added ? 'labeled' : 'unlabeled', { label: labelShape(label) });
  });
}

/** Issues and pull requests that lists show by now, oldest first. */
export const listedIssues = (world: World, repo: Repo): Issue[] =>
  [...repo.issues.values()].filter((issue) => !issue.gone && issue.listedAt <= world.now);
