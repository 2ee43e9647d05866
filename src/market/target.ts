/** What a market is about, and how that decides it. Every time in this folder is in whole seconds, as GitHub's are. */

export const seconds = (iso: string): number => Math.floor(Date.parse(iso) / 1000);

export const TARGET_KINDS = ['issue', 'pr', 'milestone', 'release'] as const;

export interface MarketTarget {
  readonly kind: (typeof TARGET_KINDS)[number];
  /** Zero for a release, and for a milestone that has only been named so far. */
  readonly number: number;
  /** A milestone's title or a release's tag. */
  readonly name: string;
}

export const targetKey = ({ kind, number, name }: MarketTarget): string =>
  number > 0 ? `${kind}#${number}` : `${kind}:${name}`;

export interface TargetChange {
  readonly at: number;
  /** `closed_unmerged` does not end a market: the pull request may still be reopened and merged in time. */
  readonly to: 'open' | 'done' | 'not_planned' | 'duplicate' | 'closed_unmerged';
}

export interface FoundTarget {
  readonly target: MarketTarget;
  readonly title: string;
  /** The ids of its author and assignees. */
  readonly insiders: readonly number[];
  /** Oldest first. */
  readonly changes: readonly TargetChange[];
}

export type TargetResult = FoundTarget | 'missing' | 'unreadable';

export const END_CAUSES = [
  'done',
  'deadline',
  'not_planned',
  'duplicate',
  'target_gone',
  'market_gone',
] as const;
export type EndCause = (typeof END_CAUSES)[number];

export const stateAt = ({ changes }: FoundTarget, at: number): TargetChange['to'] =>
  changes.findLast((change) => change.at <= at)?.to ?? 'open';

/** The first thing to decide a market, if anything has by `now`. */
export function endOf(
  { opened, deadline }: { readonly opened: number; readonly deadline: number },
  { changes }: FoundTarget,
  now: number,
): { at: number; cause: EndCause } | undefined {
  // The target was open when the market opened, so changes before its last reopening up to then are ignored.
  const reopened = changes.findLastIndex(({ at, to }) => at <= opened && to === 'open');
  for (const { at, to } of changes.slice(reopened + 1)) {
    if (at <= deadline && to !== 'open' && to !== 'closed_unmerged')
      return { at: Math.max(at, opened), cause: to };
  }
  return now > deadline ? { at: deadline, cause: 'deadline' } : undefined;
}
