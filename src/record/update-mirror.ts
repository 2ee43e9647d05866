import { Failure } from '../text/failure.js';
import { count, grouped } from '../text/markdown.js';
import { byTime } from '../text/time.js';
import type { IssueEvent, RecordIssue } from './issue.js';
import type { Evaluation } from './evaluate.js';
import { APPROVED, REJECTED, TYPE_PREFIX } from './labels.js';
import { type Mirror, type MirrorEntry, recordsOf } from './mirror.js';
import type { Rulebook } from './rules.js';
import { storedType } from './stored-types.js';

export const MAX_RECORDS = 20_000;

/** The evaluation of each issue that a run has read, by number. Null is an issue that was deleted or transferred. */
export type Evaluations = ReadonlyMap<number, Evaluation | null>;

/** The mirror with these evaluations applied. Its `files` are still the old ones. */
export function updatedMirror(mirror: Mirror, evaluated: Evaluations, rulebook: Rulebook): Mirror {
  const byNumber = new Map(mirror.entries.map((entry): [number, MirrorEntry] => [entry.number, entry]));
  for (const [number, evaluation] of evaluated) {
    const { clearedAt, record, submission } = evaluation ?? {};
    if (record ?? submission) byNumber.set(number, { number, clearedAt, record, submission });
    else byNumber.delete(number);
  }
  const entries = [...byNumber.values()].sort((a, b) => a.number - b.number);
  const records = recordsOf({ entries });
  if (entries.length > MAX_RECORDS) {
    throw new Failure(
      'limit_exceeded',
      `There are ${count(entries.length, 'record')}, and Docket mirrors ${grouped(MAX_RECORDS)} at most. Take the record: label off those that you no longer need.`,
    );
  }
  const types = [...new Set([...rulebook.declared, ...records.map(({ type }) => type)])].sort();
  return { ...mirror, types: types.map((type) => storedType(type, rulebook)), entries };
}

/** The issues that have gained a record or lost one, the most recently touched first. */
export function addedOrRemoved(evaluated: Evaluations, before: Mirror, after: Mirror): RecordIssue[] {
  const [had, has] = [before, after].map((mirror) => new Set(recordsOf(mirror).map(({ id }) => id)));
  return [...evaluated.values()]
    .flatMap((evaluation) => evaluation?.issue ?? [])
    .filter(({ number }) => had?.has(number) !== has?.has(number))
    .sort((a, b) => byTime(b.touchedAt, a.touchedAt) || b.number - a.number);
}

/** Whether the issue is gone, or a label that decides if it is a record has changed, between two reads of it. */
export function relabelled(then: RecordIssue, now: RecordIssue | null | undefined): boolean {
  const decides = ({ label = '' }: IssueEvent): boolean =>
    label.startsWith(TYPE_PREFIX) || label === APPROVED || label === REJECTED;
  return !now || now.events.slice(then.events.length).some(decides);
}
