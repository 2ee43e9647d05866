import type { BareIssue, Comment, Person } from '../state/thread.js';

/** An issue as a record is made from it. Times are ISO strings in UTC, which sort as their times do. */
export interface RecordIssue extends BareIssue {
  readonly assignees: readonly string[];
  readonly createdAt: string;
  /** GitHub's `updatedAt`, which a new comment also moves. */
  readonly touchedAt: string;
  /** When the body last changed. */
  readonly editedAt: string | null;
  /** Null while it is open. */
  readonly closedAt: string | null;
  /** Every event, oldest first. */
  readonly events: readonly IssueEvent[];
  /** Costly, so read only for the issues that turn out to need it. */
  readonly detail?: IssueDetail;
}

export interface IssueDetail {
  readonly comments: readonly Comment[];
  /** Oldest first, the original included. Empty if the body was never edited. */
  readonly revisions: readonly BodyRevision[];
}

export interface BodyRevision {
  readonly at: string;
  readonly by: Person | null;
  /** Null if it was erased. */
  readonly text: string | null;
}

export interface IssueEvent {
  readonly kind: 'labeled' | 'unlabeled' | 'renamed' | 'assigned' | 'unassigned' | 'closed' | 'reopened';
  readonly at: string;
  readonly by: Person | null;
  /** In lower case. */
  readonly label?: string;
  readonly previousTitle?: string;
}

/** What the author wrote, as it stood at some time. */
export interface IssueText {
  readonly title: string;
  readonly body: string;
  /** When either last changed. */
  readonly at: string;
}

export const latest = (times: readonly (string | null | undefined)[]): string =>
  times.reduce<string>((last, time) => (time && time > last ? time : last), '');

export const renamesOf = ({ events }: RecordIssue): IssueEvent[] =>
  events.filter(({ kind }) => kind === 'renamed');

export const presentText = (issue: RecordIssue): IssueText => ({
  title: issue.title,
  body: issue.body,
  at: latest([issue.createdAt, issue.editedAt, renamesOf(issue).at(-1)?.at]),
});
