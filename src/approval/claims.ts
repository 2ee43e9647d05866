import { marked } from '../state/marks.js';
import type { Comment } from '../state/thread.js';
import { MINUTE } from '../text/time.js';
import type { Snapshot } from './snapshot.js';
import { type Claim, isDone } from './state.js';

/**
 * Who carries out a verdict. A run claims it with a comment that names its job, and reads the thread back.
 * The earliest claim holds until its lease runs out. Every run works this out alike, so one alone goes on.
 */

type Claimed = Pick<Snapshot, 'thread' | 'state' | 'trust'>;

/** A waiting `check` gets a short lease, because the run that is to report stands by until it is done. */
const leaseOf = ({ quiet }: Pick<Claim, 'quiet'>): number => (quiet ? MINUTE : 15 * MINUTE);

export const claimKey = (stage: number, { job, quiet }: Pick<Claim, 'job' | 'quiet'>): string =>
  `${stage}:${quiet ? 'quiet' : 'reports'}:${job}`;

/** The claims to a stage that stand in the thread. */
export const postedClaims = ({ thread, trust }: Claimed, stage: number): (Claim & { comment: Comment })[] =>
  marked(thread, 'decision', trust).flatMap(({ comment, key }) => {
    const [, index, role, job = ''] = /^(\d+):(\w+):(.*)$/.exec(key) ?? [];
    const claim = { job, at: comment.at, order: comment.id, comment };
    return Number(index) === stage ? { ...claim, ...(role === 'quiet' && { quiet: true }) } : [];
  });

/** The claims that have held a stage, in turn. The last holds it now. */
export function holdersOf(request: Claimed, stage: number): Claim[] {
  const posted = postedClaims(request, stage).map(({ job, at, order, quiet }) => ({ job, at, order, quiet }));
  return succession([...posted, ...(request.state.decisions[stage]?.claims ?? [])]);
}

/** Of two entries for one comment, the later in the list counts. */
function succession(claims: readonly Claim[]): Claim[] {
  const holders: Claim[] = [];
  const unique = new Map(claims.map((claim) => [claim.order, claim]));
  for (const claim of [...unique.values()].sort((a, b) => a.order - b.order)) {
    const holder = holders.at(-1);
    if (!holder || holder.job === claim.job || hasLapsed(holder, Date.parse(claim.at))) holders.push(claim);
  }
  return holders;
}

export const hasLapsed = (claim: Claim, now: number): boolean => now >= Date.parse(claim.at) + leaseOf(claim);

/** The one job that may report a decision. While another may be taking it over, or may have reported it, none. */
export function reporterOf(request: Claimed, stage: number): string | undefined {
  const decision = request.state.decisions[stage];
  if (!decision || !isDone(decision)) return undefined;
  const recorded = succession(decision.claims);
  const holder = recorded.at(-1);
  const contested =
    holdersOf(request, stage).at(-1)?.job !== holder?.job ||
    decision.claims.some((claim) => claim.finished && !recorded.includes(claim));
  if (!holder || contested) return undefined;
  if (!holder.quiet) return holder.job;
  return decision.reporters?.length === 1 ? decision.reporters[0] : undefined;
}
