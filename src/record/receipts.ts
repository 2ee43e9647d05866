import type { Fault } from '../form/check.js';
import { shorten } from '../text/markdown.js';
import type { Mirror, Receipt } from './mirror.js';
import type { Rulebook } from './rules.js';
import { RECEIPTS } from './wording.js';

const MAX_PROBLEMS = 10;

/** A refusal has no issue behind it, so only this many are kept. A page asks for its own within minutes. */
const MAX_REFUSALS = 1000;

export const refusal = (id: string, reason: Receipt['reason'], faults: readonly Fault[] = []): Receipt => ({
  id,
  status: 'refused',
  reason,
  message: RECEIPTS[reason],
  ...(faults.length > 0 && {
    problems: faults
      .slice(0, MAX_PROBLEMS)
      .map(({ key, message }) => ({ field: shorten(key, 64) || null, message: shorten(message, 300) })),
  }),
});

/** The mirror with one more refusal, and without those whose id has since got an issue. */
export function withRefusal(mirror: Mirror, refused: Receipt | undefined): Mirror {
  const taken = new Set(mirror.entries.map(({ submission }) => submission?.id));
  const refusals = new Map(
    [...(mirror.refusals ?? []), ...(refused ? [refused] : [])].map((receipt) => [receipt.id, receipt]),
  );
  return {
    ...mirror,
    refusals: [...refusals.values()].filter(({ id }) => !taken.has(id)).slice(-MAX_REFUSALS),
  };
}

export function receiptsOf({ entries, refusals = [] }: Mirror, rulebook: Rulebook): Receipt[] {
  const fromIssues = entries.flatMap(({ number, submission }): Receipt | [] => {
    if (!submission || submission.standing === 'duplicate') return [];
    const { id, type, standing: reason } = submission;
    if (reason !== 'published' && reason !== 'awaiting_approval') return refusal(id, reason);
    const record =
      reason === 'published'
        ? { type, id: number, path: `${rulebook.of(type).folder}/${number}.json` }
        : undefined;
    return { id, status: 'accepted', reason, message: RECEIPTS[reason], record };
  });
  return [...fromIssues, ...refusals];
}

export const receiptPath = (id: string): string => `receipts/${id}.json`;
