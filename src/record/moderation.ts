import { isBot, type Person } from '../state/thread.js';
import { isoTime, SECOND } from '../text/time.js';
import {
  type IssueEvent,
  type IssueText,
  latest,
  presentText,
  type RecordIssue,
  renamesOf,
} from './issue.js';
import { APPROVED, REJECTED } from './labels.js';

/** Which text of an issue may be published. It rests on who did what and when, never on the labels that are on. */
export interface Clearance {
  /** Unset if no text may be published, or if the approved text is gone from GitHub's edit history. */
  readonly text?: IssueText;
  /**
   * What was written before this time is approved. It is stored with the record, because the approver may lose write
   * access later.
   */
  readonly clearedAt?: string;
  /** Whether the present text still needs approval. */
  readonly waiting: boolean;
}

export type IsWriter = (person: Person | null) => boolean;

/** GitHub keeps the first revision and the latest 99. */
const KEPT_REVISIONS = 100;

export function byWriter(issue: RecordIssue): Clearance {
  const text = presentText(issue);
  return { text, clearedAt: isoTime(Date.parse(text.at) + SECOND), waiting: false };
}

/** For an issue whose author has no write access. Returns `'history'` if its edit history must be read first. */
export function clearanceOf(
  issue: RecordIssue,
  isWriter: IsWriter,
  remembered?: string,
): Clearance | 'history' {
  const given = issue.events.findLast((event) => is(event, 'labeled', APPROVED) && isWriter(event.by));
  const clearedAt = latest([given?.at, remembered]);
  if (!clearedAt) return { waiting: true };
  if ((issue.editedAt ?? '') >= clearedAt && !issue.detail) return 'history';

  // Times are whole seconds, so an edit in the second of the approval counts as a later one.
  const [cutoff] = [...(issue.detail?.revisions.slice(1) ?? []), ...renamesOf(issue)]
    .filter(({ at, by }) => at >= clearedAt && !isWriter(by))
    .map(({ at }) => at)
    .sort();
  const since =
    given?.at === clearedAt
      ? issue.events.slice(issue.events.indexOf(given))
      : issue.events.filter(({ at }) => at >= clearedAt);
  // After an edit, Docket removes the label so that it can be added again. That does not withdraw the earlier
  // approval.
  const withdraws = (event: IssueEvent): boolean =>
    is(event, 'unlabeled', APPROVED) &&
    !(cutoff && cutoff <= event.at) &&
    !(event.by && isBot(event.by) && isWriter(event.by));
  if (since.some((event) => withdraws(event) || is(event, 'labeled', REJECTED))) return { waiting: true };
  if (!cutoff) return { text: presentText(issue), clearedAt, waiting: false };
  return { text: textBefore(issue, cutoff), clearedAt, waiting: true };
}

const is = (event: IssueEvent, kind: IssueEvent['kind'], label: string): boolean =>
  event.kind === kind && event.label === label;

function textBefore(issue: RecordIssue, cutoff: string): IssueText | undefined {
  const renames = renamesOf(issue);
  const title = renames.find(({ at }) => at >= cutoff)?.previousTitle ?? issue.title;
  const renamedAt = renames.findLast(({ at }) => at < cutoff)?.at;
  if ((issue.editedAt ?? '') < cutoff)
    return { title, body: issue.body, at: latest([issue.createdAt, issue.editedAt, renamedAt]) };
  const revisions = issue.detail?.revisions ?? [];
  const index = Math.max(
    revisions.findLastIndex(({ at }) => at < cutoff),
    0,
  );
  const { text = null, at } = revisions[index] ?? {};
  const pushedOut = index === 0 && revisions.length >= KEPT_REVISIONS;
  return text === null || pushedOut
    ? undefined
    : { title, body: text, at: latest([issue.createdAt, at, renamedAt]) };
}

/** Those whose access `clearanceOf` may ask about. */
export const peopleOf = ({ author, events, detail }: RecordIssue): Person[] =>
  [
    author,
    ...events.filter(({ kind, label }) => kind === 'renamed' || label === APPROVED).map(({ by }) => by),
    ...(detail?.revisions.map(({ by }) => by) ?? []),
  ].filter((person) => person !== null);

/** The latest rejection, for an issue that carries the label. */
export const rejectionOf = ({ events }: RecordIssue): IssueEvent | undefined =>
  events.findLast((event) => is(event, 'labeled', REJECTED));
