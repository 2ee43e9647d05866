/** An issue as one read of it shows: all that a decision may rest on. Times are ISO strings in UTC. */

export interface Person {
  /** As REST spells it: an App's ends in `[bot]`. */
  readonly login: string;
  readonly id: number;
}

export const ROLES = ['read', 'triage', 'write', 'maintain', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export const atLeast = (role: Role | undefined, least: Role): boolean =>
  role !== undefined && ROLES.indexOf(role) >= ROLES.indexOf(least);

/** A revision of the body. `author` is null for a deleted account, and `text` for an erased revision. */
export interface Revision {
  readonly id: string;
  readonly author: Person | null;
  readonly text: string | null;
  /** Set if `text` is null though nobody erased it: GitHub does not show it to this token. */
  readonly withheld?: boolean;
}

/** The id of an issue's first revision, which GitHub gives no id until the body is edited. */
export const FIRST_REVISION = 'first';

export type Reaction =
  'THUMBS_UP' | 'THUMBS_DOWN' | 'CONFUSED' | 'EYES' | 'ROCKET' | 'HOORAY' | 'HEART' | 'LAUGH';

export interface Comment {
  readonly kind: 'comment';
  readonly id: number;
  readonly nodeId: string;
  readonly author: Person | null;
  readonly at: string;
  readonly body: string;
  /** Set once anyone has edited the comment. `original` is null if the first revision was erased. */
  readonly edit?: { readonly by: Person | null; readonly at: string; readonly original: string | null };
  /** The reactions of the token's own account. */
  readonly reacted: readonly Reaction[];
}

export interface Close {
  readonly kind: 'close';
  readonly id: string;
  readonly actor: Person | null;
  readonly at: string;
  readonly reason: 'completed' | 'not_planned' | 'duplicate';
  /** Closed by a commit, a pull request or a project, not by hand. */
  readonly indirect: boolean;
}

export interface Reopen {
  readonly kind: 'reopen';
  readonly id: string;
  readonly actor: Person | null;
  readonly at: string;
}

/** Someone deleted another person's comment. Deleting one's own leaves no trace. */
export interface Deletion {
  readonly kind: 'deletion';
  readonly id: string;
  readonly actor: Person | null;
  readonly at: string;
  readonly author: Person | null;
}

export type TimelineItem = Comment | Close | Reopen | Deletion;

export interface Label {
  readonly name: string;
  readonly nodeId: string;
}

export interface BareIssue {
  readonly number: number;
  readonly nodeId: string;
  readonly url: string;
  readonly title: string;
  readonly body: string;
  readonly author: Person | null;
  readonly labels: readonly Label[];
}

export interface Issue extends BareIssue {
  readonly repository: { readonly id: number; readonly nodeId: string };
  readonly at: string;
  readonly open: boolean;
  /** Newest first, and never empty. It may stop short of the first. */
  readonly revisions: readonly Revision[];
  /** The first revision, if it was read and GitHub has dropped some of those that followed it. */
  readonly original?: Revision;
}

export interface Thread extends Issue {
  /** Oldest first, and whole. */
  readonly log: readonly TimelineItem[];
}

export const isBot = (person: Pick<Person, 'login'>): boolean => person.login.endsWith('[bot]');

export const sameLogin = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const commentsOf = (thread: Thread): Comment[] =>
  thread.log.filter((entry) => entry.kind === 'comment');

export const labelOf = (issue: Pick<Issue, 'labels'>, name: string): Label | undefined =>
  issue.labels.find((label) => label.name.toLowerCase() === name.toLowerCase());
