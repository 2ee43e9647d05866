import { isoTime, MINUTE } from '../text/time.js';
import { latest } from './issue.js';
import { suffixOf, TYPE_PREFIX } from './labels.js';
import { type Mirror, recordsOf } from './mirror.js';
import type { Rulebook } from './rules.js';

/** Which issues a run has to read. */
export interface ReadScope {
  /** Every issue that has one of these labels. */
  readonly labels: readonly string[];
  /** Mirrored issues that must each be read: by number, if no list shows them. */
  readonly expected: readonly number[];
  /** Unset in a sweep. */
  readonly recent?: Recent;
}

/** Issues touched after `cursor` are new to the mirror. Lists lag, so the read starts earlier, at `since`. */
export interface Recent {
  readonly cursor: string;
  readonly since: string;
  /** The repository's `record:` labels. */
  readonly typeLabels: readonly string[];
}

/** Lists have been seen to lag by eight minutes. */
const OVERLAP = 15 * MINUTE;

/** `labels` are the repository's. A sweep reads every record, which is how it finds those that are gone. */
export function scopeOf(
  mirror: Mirror,
  rulebook: Rulebook,
  labels: readonly string[],
  sweep: boolean,
): ReadScope {
  const cursor = latest(recordsOf(mirror).map(({ updatedAt }) => updatedAt));
  const all = sweep || !cursor;
  const stored = new Map(mirror.types.map(({ type, rules }) => [type, rules]));
  const changed = [...new Set([...stored.keys(), ...rulebook.declared])].filter(
    (type) => !rulebook.usable(type) || stored.get(type) !== rulebook.fingerprint(type),
  );
  const wanted = (type: string | undefined): boolean => all || changed.includes(type ?? '');
  const typeLabels = labels.filter((label) => suffixOf(label, TYPE_PREFIX) !== undefined);
  return {
    labels: typeLabels.filter((label) => wanted(suffixOf(label, TYPE_PREFIX))),
    expected: mirror.entries
      .filter(({ record, submission }) => wanted((record ?? submission)?.type))
      .map(({ number }) => number),
    recent: all ? undefined : { cursor, since: isoTime(Date.parse(cursor) - OVERLAP), typeLabels },
  };
}
