import { type Api, type RestCall, repoOf, restPage, RestReply } from '../http/api.js';
import { can, requirePermission } from '../world/access.js';
import * as issues from '../world/issues.js';
import { type Comment, commentsOn, type Issue, type Label, type StateReason } from '../world/model.js';
import { found, ApiError, valid } from '../world/errors.js';
import { commentShape, issueShape, labelShape, pullShape, userShape } from '../world/shapes.js';
import { REACTIONS, scopeOf } from './issue-queries.js';

export function issueOf(call: RestCall, level: 'read' | 'write'): Issue {
  const repo = repoOf(call, 'metadata: read');
  const issue = found(repo.issues.get(Number(call.params.number)));
  requirePermission(call.token, repo, `${scopeOf(issue)}: ${level}`);
  if (issue.gone === 'deleted') throw new ApiError(410, 'This issue was deleted');
  if (issue.gone) throw new ApiError(301, 'Moved Permanently');
  if (!repo.hasIssues && !issue.pull) throw new ApiError(410, 'Issues are disabled for this repo');
  return issue;
}

function commentOf(call: RestCall, level: 'read' | 'write'): Comment {
  const comment = found(call.world.node(`IssueComment_${call.params.id ?? ''}`)) as Comment;
  if (comment.issue.repo !== repoOf(call, `${scopeOf(comment.issue)}: ${level}`))
    throw new ApiError(404, 'Not Found');
  return comment;
}

/** Filters by `since`, and orders by `sort` and `direction`. */
function ordered<Item extends Issue | Comment>(
  { params }: RestCall,
  items: Item[],
  direction: string,
): Item[] {
  const time = params.sort === 'updated' ? 'updatedAt' : 'createdAt';
  const since = params.since ? Date.parse(params.since) : 0;
  const sorted = items
    .filter(({ updatedAt }) => updatedAt >= since)
    .sort((a, b) => a[time] - b[time] || a.id - b.id);
  return (params.direction ?? direction) === 'desc' ? sorted.reverse() : sorted;
}

function relabel(
  { world, token }: RestCall,
  issue: Issue,
  kept: readonly Label[],
  added: readonly string[] = [],
): unknown {
  issues.setLabels(world, token, issue, [
    ...kept,
    ...added.map((name) => issues.ensureLabel(world, issue.repo, name)),
  ]);
  return issue.labels.map(labelShape);
}

const textOf = (call: RestCall): string => (call.body as { body?: string }).body ?? '';

export const issueRoutes: Api = {
  rest: {
    'GET /repos/{owner}/{repo}/issues'(call) {
      const repo = repoOf(call, 'issues: read');
      const { state = 'open', labels = '' } = call.params;
      const wanted = labels
        .split(',')
        .filter(Boolean)
        .map((name) => issues.findLabel(repo, name));
      const listed = issues
        .listedIssues(call.world, repo)
        .filter((issue) => state === 'all' || (issue.closedAt === null) === (state === 'open'))
        .filter((issue) => wanted.every((label) => label && issue.labels.includes(label)));
      return restPage(call, ordered(call, listed, 'desc'), (issue) => issueShape(call.world, issue));
    },
    'POST /repos/{owner}/{repo}/issues'(call) {
      const { title, body, labels, assignees } = call.body as issues.NewIssue;
      // Whoever can read may open an issue, but GitHub silently drops what only a writer may set.
      const { token } = call;
      const personal = !token.repos && token.permissions.issues === 'write';
      const repo = repoOf(call, personal ? 'metadata: read' : 'issues: write');
      const fields = { title, body, ...(can(token, repo, 'issues: write') && { labels, assignees }) };
      const { issue } = issues.openIssue(call.world, token, repo, fields);
      return new RestReply(201, issueShape(call.world, issue));
    },
    'GET /repos/{owner}/{repo}/issues/{number}': (call) => issueShape(call.world, issueOf(call, 'read')),
    'PATCH /repos/{owner}/{repo}/issues/{number}'(call) {
      const { world, token } = call;
      const issue = issueOf(call, 'write');
      const change = call.body as Partial<issues.NewIssue> & { state?: string; state_reason?: StateReason };
      if (change.assignees) issues.setAssignees(world, token, issue, change.assignees);
      if (change.title !== undefined || change.body !== undefined)
        issues.editIssue(world, token, issue, { ...change, body: change.body === null ? '' : change.body });
      if (change.labels) relabel(call, issue, [], change.labels);
      if (change.state === 'closed')
        issues.closeIssue(world, token, issue, change.state_reason ?? 'completed');
      if (change.state === 'open') issues.reopenIssue(world, token, issue);
      return issueShape(world, issue);
    },
    'GET /repos/{owner}/{repo}/pulls/{number}'(call) {
      found(issueOf(call, 'read').pull);
      return pullShape(call.world, issueOf(call, 'read'));
    },

    'GET /repos/{owner}/{repo}/issues/comments'(call) {
      const repo = repoOf(call, 'issues: read', 'pull-requests: read');
      const all = [...repo.issues.values()].filter(({ gone }) => !gone).flatMap(commentsOn);
      const listed = all.filter(({ listedAt }) => listedAt <= call.world.now);
      return restPage(call, ordered(call, listed, 'asc'), (comment) => commentShape(call.world, comment));
    },
    'GET /repos/{owner}/{repo}/issues/{number}/comments': (call) =>
      restPage(call, ordered(call, commentsOn(issueOf(call, 'read')), 'asc'), (comment) =>
        commentShape(call.world, comment),
      ),
    'POST /repos/{owner}/{repo}/issues/{number}/comments'(call) {
      const { comment } = issues.addComment(call.world, call.token, issueOf(call, 'write'), textOf(call));
      return new RestReply(201, commentShape(call.world, comment));
    },
    'GET /repos/{owner}/{repo}/issues/comments/{id}': (call) =>
      commentShape(call.world, commentOf(call, 'read')),
    'PATCH /repos/{owner}/{repo}/issues/comments/{id}'(call) {
      const comment = commentOf(call, 'write');
      issues.editComment(call.world, call.token, comment, textOf(call));
      return commentShape(call.world, comment);
    },
    'DELETE /repos/{owner}/{repo}/issues/comments/{id}'(call) {
      issues.deleteComment(call.world, call.token, commentOf(call, 'write'));
      return new RestReply(204);
    },
    'GET /repos/{owner}/{repo}/issues/comments/{id}/reactions': (call) =>
      restPage(call, commentOf(call, 'read').reactions, ({ by, content }) => ({
        user: userShape(by),
        content: Object.entries(REACTIONS).find(([, name]) => name === content)?.[0],
      })),
    'POST /repos/{owner}/{repo}/issues/comments/{id}/reactions'(call) {
      const { content } = call.body as { content: keyof typeof REACTIONS };
      valid(content in REACTIONS, 'Validation Failed: content invalid');
      issues.react(call.token, commentOf(call, 'write'), REACTIONS[content]);
      return new RestReply(201, { content, user: userShape(call.token.account) });
    },

    'GET /repos/{owner}/{repo}/labels': (call) =>
      restPage(call, repoOf(call, 'issues: read').labels, labelShape),
    'POST /repos/{owner}/{repo}/labels'(call) {
      const { name, color } = call.body as { name: string; color?: string };
      const repo = repoOf(call, 'issues: write', 'pull-requests: write');
      return new RestReply(201, labelShape(issues.createLabel(call.world, repo, name, color)));
    },
    'DELETE /repos/{owner}/{repo}/labels/{name}'(call) {
      const repo = repoOf(call, 'issues: write', 'pull-requests: write');
      const label = found(issues.findLabel(repo, call.params.name ?? ''));
      repo.labels.splice(repo.labels.indexOf(label), 1);
      for (const issue of repo.issues.values()) issue.labels = issue.labels.filter((each) => each !== label);
      call.world.forget(label);
      return new RestReply(204);
    },
    'POST /repos/{owner}/{repo}/issues/{number}/labels'(call) {
      const issue = issueOf(call, 'write');
      return relabel(call, issue, issue.labels, (call.body as { labels: string[] }).labels);
    },
    'DELETE /repos/{owner}/{repo}/issues/{number}/labels/{name}'(call) {
      const issue = issueOf(call, 'write');
      const label = issue.labels.find(
        (label) => label === issues.findLabel(issue.repo, call.params.name ?? ''),
      );
      found(label, 'Label does not exist');
      return relabel(
        call,
        issue,
        issue.labels.filter((other) => other !== label),
      );
    },
  },
};
