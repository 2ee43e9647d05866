import type { DataRecord } from './record.js';
import type { TypeRules } from './rules.js';

export interface Summary {
  readonly total: number;
  readonly byStatus: Readonly<Record<string, number>>;
  /** `none` counts the records that have no priority. */
  readonly byPriority: Readonly<Record<string, number>>;
}

/** A status that the config lists is counted even when no record has it. */
export const summaryOf = (
  records: readonly DataRecord[],
  { statuses: { open, closed } }: TypeRules,
): Summary => ({
  total: records.length,
  byStatus: tally(
    records.map(({ status }) => status),
    open ? [...open, ...closed] : [],
  ),
  byPriority: tally(records.map(({ priority }) => priority ?? 'none')),
});

function tally(values: readonly string[], first: readonly string[] = []): Record<string, number> {
  const counts = new Map(first.map((value) => [value, 0]));
  for (const value of values.toSorted()) counts.set(value, (counts.get(value) ?? 0) + 1);
  return Object.fromEntries(counts);
}
