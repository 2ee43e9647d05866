import type { components } from '@octokit/openapi-types';
import { isoTime } from '../../text/time.js';
import {
  type Account,
  type Comment,
  commentsOn,
  type Issue,
  type Label,
  type Milestone,
  nodeId,
  type Repo,
} from './model.js';
import type { World } from './world.js';

/** Objects as REST and webhooks show them: a subset of each of GitHub's own schemas. */

type Subset<Value> = Value extends readonly (infer Item)[]
  ? Subset<Item>[]
  : Value extends object
    ? { [Key in keyof Value]?: Subset<Value[Key]> }
    : Value;
export type Shape<Name extends keyof components['schemas']> = Subset<components['schemas'][Name]>;

export const timeOrNull = (ms: number | null | undefined): string | null =>
  typeof ms === 'number' ? isoTime(ms) : null;

export const repoUrl = (world: World, repo: Repo): string => `${world.url}/${repo.owner}/${repo.name}`;

export const issueUrl = (world: World, issue: Issue): string =>
  `${repoUrl(world, issue.repo)}/${issue.pull ? 'pull' : 'issues'}/${issue.number}`;

export const commentUrl = (world: World, comment: Comment): string =>
  `${issueUrl(world, comment.issue)}#issuecomment-${comment.id}`;

const apiUrl = (world: World, { repo, number }: Issue): string =>
  `${world.url}/api/v3/repos/${repo.owner}/${repo.name}/issues/${number}`;

export const userShape = (account: Account): Shape<'simple-user'> => ({
  login: account.login,
  id: account.id,
  node_id: nodeId(account),
  type: account.kind,
});

export const labelShape = (label: Label): Shape<'label'> => ({
  id: label.id,
  node_id: nodeId(label),
  name: label.name,
  color: label.color,
});

export const milestoneShape = (milestone: Milestone): Shape<'milestone'> => ({
  id: milestone.id,
  node_id: nodeId(milestone),
  number: milestone.number,
  title: milestone.title,
  state: milestone.closedAt === null ? 'open' : 'closed',
  closed_at: timeOrNull(milestone.closedAt),
});

export const repoShape = (world: World, repo: Repo): Shape<'repository'> => ({
  id: repo.id,
  node_id: nodeId(repo),
  name: repo.name,
  full_name: `${repo.owner}/${repo.name}`,
  owner: { login: repo.owner },
  private: repo.private,
  has_issues: repo.hasIssues,
  default_branch: repo.defaultBranch,
  html_url: repoUrl(world, repo),
});

export const issueShape = (world: World, issue: Issue): Shape<'issue'> => ({
  id: issue.id,
  node_id: nodeId(issue),
  url: apiUrl(world, issue),
  html_url: issueUrl(world, issue),
  number: issue.number,
  title: issue.title,
  body: issue.body || null,
  user: userShape(issue.author),
  state: issue.closedAt === null ? 'open' : 'closed',
  state_reason: issue.stateReason,
  locked: issue.locked,
  labels: issue.labels.map(labelShape),
  assignees: issue.assignees.map(userShape),
  milestone: issue.milestone && milestoneShape(issue.milestone),
  comments: commentsOn(issue).length,
  created_at: isoTime(issue.createdAt),
  updated_at: isoTime(issue.updatedAt),
  closed_at: timeOrNull(issue.closedAt),
  ...(issue.pull && {
    pull_request: { html_url: issueUrl(world, issue), merged_at: timeOrNull(issue.pull.mergedAt) },
  }),
});

export const pullShape = (world: World, issue: Issue): Shape<'pull-request'> => ({
  node_id: nodeId(issue),
  number: issue.number,
  html_url: issueUrl(world, issue),
  title: issue.title,
  user: userShape(issue.author),
  state: issue.closedAt === null ? 'open' : 'closed',
  closed_at: timeOrNull(issue.closedAt),
  merged: typeof issue.pull?.mergedAt === 'number',
  merged_at: timeOrNull(issue.pull?.mergedAt),
  head: { ref: issue.pull?.head, sha: issue.pull?.headSha, repo: { id: issue.repo.id } },
  base: { ref: issue.pull?.base, sha: issue.pull?.baseSha, repo: { id: issue.repo.id } },
});

export const commentShape = (world: World, comment: Comment): Shape<'issue-comment'> => ({
  id: comment.id,
  node_id: nodeId(comment),
  html_url: commentUrl(world, comment),
  issue_url: apiUrl(world, comment.issue),
  body: comment.body,
  user: userShape(comment.author),
  created_at: isoTime(comment.createdAt),
  updated_at: isoTime(comment.updatedAt),
});
