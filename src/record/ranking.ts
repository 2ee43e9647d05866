import { ownValue } from './json.js';
import type { Ranking, RankingEntry } from './manifest.js';
import type { DataRecord } from './record.js';
import type { TypeRules } from './rules.js';
import { nameIn } from './values.js';

/** A leaderboard. Equal values share a rank, and the older record is listed first. `records` are by number. */
export function rankingOf(records: readonly DataRecord[], rules: NonNullable<TypeRules['ranking']>): Ranking {
  const { by, per, top = 100, order = 'desc' } = rules;
  const scored = records
    .flatMap((record) => {
      const value = ownValue(record.fields, by);
      return typeof value === 'number' ? { record, value } : [];
    })
    .sort((a, b) => (order === 'desc' ? b.value - a.value : a.value - b.value));
  const seen = new Set<string>();
  const entries: RankingEntry[] = [];
  for (const { record, value } of scored) {
    const key = per === undefined ? String(record.id) : nameIn(record.fields, per);
    if (key === undefined || seen.has(key)) continue;
    seen.add(key);
    const above = entries.at(-1);
    const name = per === undefined ? record.title : ownValue(record.fields, per);
    const rank = above?.value === value ? above.rank : entries.length + 1;
    entries.push({
      rank,
      id: record.id,
      name: typeof name === 'string' ? name : JSON.stringify(name),
      value,
    });
    if (entries.length === top) break;
  }
  return { by, per: per ?? null, order, entries };
}
