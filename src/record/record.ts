import type { RecordContent } from './fields.js';
import { type IssueText, latest, type RecordIssue } from './issue.js';
import { canonical, type Json, type JsonObject } from './json.js';
import { APPROVED, INVALID, REJECTED, suffixesOn, suffixOf, WAITING } from './labels.js';
import { isPrivate, normalizeName, strayHeadings } from './privacy.js';
import type { TypeRules } from './rules.js';

/** What a record's file holds, before its links. */
export interface DataRecord {
  readonly id: number;
  readonly type: string;
  readonly title: string;
  readonly status: string;
  readonly priority: string | null;
  readonly labels: readonly string[];
  readonly state: 'open' | 'closed';
  readonly author: string | null;
  readonly assignees: readonly string[];
  readonly url: string;
  readonly createdAt: string;
  /** When something that the record shows last changed. A comment does not move it, nor does Docket's own work. */
  readonly updatedAt: string;
  readonly closedAt: string | null;
  readonly fields: JsonObject;
  readonly rawBody?: string;
}

/** `moderated` keeps the labels of moderation out of the record. */
export function recordOf(
  issue: RecordIssue,
  text: IssueText,
  content: RecordContent,
  rules: TypeRules,
  moderated: boolean,
): DataRecord {
  const ours = moderated ? [INVALID, WAITING, APPROVED, REJECTED] : [INVALID];
  const shown = issue.events.filter(({ kind, label = '' }) => kind !== 'renamed' && !ours.includes(label));
  return {
    id: issue.number,
    type: rules.type,
    title: text.title,
    status: statusOf(issue, rules),
    priority: suffixesOn(issue, 'priority:').find(Boolean) ?? priorityIn(content.fields),
    labels: issue.labels
      .map(({ name }) => name)
      .filter((name) => !ours.includes(name.toLowerCase()))
      .sort(),
    state: issue.closedAt === null ? 'open' : 'closed',
    author: issue.author?.login ?? null,
    assignees: issue.assignees.toSorted(),
    url: issue.url,
    createdAt: issue.createdAt,
    updatedAt: latest([text.at, issue.closedAt, ...shown.map(({ at }) => at)]),
    closedAt: issue.closedAt,
    fields: content.fields,
    ...(rules.rawBody && { rawBody: content.redacted ?? text.body }),
  };
}

function statusOf(issue: RecordIssue, { statuses: { open, closed } }: TypeRules): string {
  const labelled = suffixesOn(issue, 'status:').filter(Boolean);
  if (issue.closedAt !== null)
    return labelled.find((status) => closed.includes(status)) ?? closed[0] ?? 'done';
  return labelled.find((status) => !open || [...open, ...closed].includes(status)) ?? open?.[0] ?? 'backlog';
}

/** The status labels that the type's own list leaves out. */
export const strayStatuses = (issue: RecordIssue, { statuses: { open, closed } }: TypeRules): string[] =>
  open ? suffixesOn(issue, 'status:').filter((status) => ![...open, ...closed].includes(status)) : [];

function priorityIn(fields: JsonObject): string | null {
  const [, answer] = Object.entries(fields).find(([key]) => normalizeName(key) === 'priority') ?? [];
  const [first] = [answer].flat();
  return typeof first === 'string' || typeof first === 'number'
    ? String(first).trim().toLowerCase() || null
    : null;
}

/**
 * When an issue can no longer give a valid record, its last one stays, less any field that has since become private.
 */
export function withoutNewlyPrivate(
  record: DataRecord,
  rules: TypeRules,
  privateNames: readonly string[],
  { tainted = [] }: RecordContent,
): DataRecord {
  const { rawBody, ...rest } = record;
  const holdsPrivateHeading = (value: Json | undefined): boolean =>
    typeof value === 'string' && isPrivate(privateNames, ...strayHeadings(value));
  const isTainted = (key: string, value: Json): boolean =>
    tainted.some(
      (leak) => leak.key === key && leak.value !== undefined && canonical(leak.value) === canonical(value),
    );
  const entries = Object.entries(record.fields).filter(
    ([key, value]) => !isPrivate(privateNames, key) && !holdsPrivateHeading(value) && !isTainted(key, value),
  );
  const fields = Object.fromEntries(entries);
  const bodyLeaks =
    holdsPrivateHeading(rawBody) || tainted.some(({ text }) => text && rawBody?.includes(text));
  const whole = entries.length === Object.keys(record.fields).length && !bodyLeaks;
  const labelled = record.labels.some((label) => suffixOf(label, 'priority:'));
  return {
    ...rest,
    priority: labelled ? record.priority : priorityIn(fields),
    fields,
    ...(rawBody !== undefined && rules.rawBody && whole && { rawBody }),
  };
}
