import type { Role } from '../../state/thread.js';
import type { Commit, Git } from './git.js';
import type { Account, Node } from './node.js';

export type { Account, Node };

/** What the sandbox's GitHub holds. Each `kind` is the GraphQL type, and each time is in milliseconds. */

export interface Team extends Node {
  readonly kind: 'Team';
  readonly org: string;
  readonly slug: string;
  readonly members: Set<Account>;
  readonly parent?: Team;
}

export interface Repo extends Node {
  readonly kind: 'Repository';
  readonly owner: string;
  readonly name: string;
  private: boolean;
  hasIssues: boolean;
  defaultBranch: string;
  /** The roles that were given to people themselves. `roleIn` adds those of their teams. */
  readonly roles: Map<Account, Role>;
  readonly teamRoles: Map<Team, Role>;
  /** By number, pull requests too. */
  readonly issues: Map<number, Issue>;
  lastNumber: number;
  readonly labels: Label[];
  readonly milestones: Milestone[];
  readonly git: Git;
}

export interface Label extends Node {
  readonly kind: 'Label';
  readonly name: string;
  readonly color: string;
}

export interface Milestone extends Node {
  readonly kind: 'Milestone';
  readonly repo: Repo;
  readonly number: number;
  title: string;
  closedAt: number | null;
}

export interface Edit extends Node {
  readonly kind: 'UserContentEdit';
  readonly editor: Account;
  readonly at: number;
  readonly text: string;
  erasedAt: number | null;
}

interface Written extends Node {
  readonly author: Account;
  body: string;
  readonly createdAt: number;
  updatedAt: number;
  /** Until this time, lists leave it out. */
  readonly listedAt: number;
  /** Oldest first. Empty until the first edit, which also records the original. */
  readonly edits: Edit[];
  readonly reactions: { readonly by: Account; readonly content: string }[];
}

export interface Comment extends Written {
  readonly kind: 'IssueComment';
  readonly issue: Issue;
}

export type StateReason = 'completed' | 'not_planned' | 'duplicate' | 'reopened';

export interface TimelineEvent extends Node {
  readonly kind:
    | 'ClosedEvent'
    | 'ReopenedEvent'
    | 'CommentDeletedEvent'
    | 'LabeledEvent'
    | 'UnlabeledEvent'
    | 'RenamedTitleEvent'
    | 'AssignedEvent'
    | 'UnassignedEvent'
    | 'HeadRefForcePushedEvent'
    | 'MergedEvent';
  readonly actor: Account;
  readonly createdAt: number;
  readonly stateReason?: StateReason;
  /** The pull request whose closing keyword closed the issue. */
  readonly closer?: Issue;
  readonly deletedCommentAuthor?: Account;
  readonly label?: Label;
  readonly previousTitle?: string;
  readonly afterCommit?: Commit;
}

export interface Issue extends Written {
  readonly kind: 'Issue' | 'PullRequest';
  readonly repo: Repo;
  readonly number: number;
  title: string;
  closedAt: number | null;
  stateReason: StateReason | null;
  locked: boolean;
  labels: Label[];
  assignees: Account[];
  milestone: Milestone | null;
  parent: Issue | null;
  readonly timeline: (Comment | TimelineEvent)[];
  gone?: 'deleted' | 'transferred';
  pull?: Pull;
}

export interface Pull {
  readonly head: string;
  readonly base: string;
  /** Whether the head is a branch of a fork. */
  fork?: boolean;
  headSha: string;
  /** Where the base branch was when the pull request was opened. */
  readonly baseSha?: string;
  mergedAt: number | null;
  mergeSha: string | null;
}

export type Permissions = Readonly<Record<string, 'read' | 'write' | 'none' | undefined>>;

/** Whoever does something: a person in a browser, or a token. */
export interface Actor {
  readonly account: Account;
  /** True for the workflow's own token, whose writes start no workflow. */
  readonly silent?: boolean;
}

export interface Token extends Actor {
  readonly secret: string;
  /** Unset for a personal token, which reaches what its owner does. */
  readonly repos?: readonly Repo[];
  readonly permissions: Permissions;
  expiresAt: number;
}

/** A webhook, which is what starts a workflow. */
export interface Webhook {
  readonly name: string;
  readonly repo: Repo;
  readonly sender: Account;
  readonly payload: Readonly<Record<string, unknown>>;
}

export const commentsOn = (issue: Issue): Comment[] =>
  issue.timeline.filter((item) => item.kind === 'IssueComment');

export const nodeId = ({ kind, id }: Node): string => `${kind}_${id}`;
