import { marked } from '../state/marks.js';
import type { Comment } from '../state/thread.js';
import { MINUTE } from '../text/time.js';
import { isOwn, type Job } from './job.js';
import type { Snapshot } from './snapshot.js';
import type { Claim } from './state.js';

/**
 * Who carries out a verdict. A run claims it with a comment that names its job, and reads the thread back.
 * The earliest claim holds until it lapses. Every run works this out alike, so one alone goes on.
 */

type Claimed = Pick<Snapshot, 'thread' | 'state' | 'trust'>;

export const LEASE = 15 * MINUTE;

/** The claim of a waiting `check` lapses sooner, because the run that is to report waits for it. */
export const hasLapsed = ({ at, quiet }: Claim, now: number): boolean =>
  now >= Date.parse(at) + (quiet ? MINUTE : LEASE);

export const claimKey = (stage: number, { job, quiet }: Pick<Claim, 'job' | 'quiet'>): string =>
  [stage, quiet ? 'quiet' : 'reports', job.id, job.attempt, job.process, job.step].join(':');

/** The claims to a stage that stand in the thread. */
export const postedClaims = (
  { thread, trust }: Claimed,
  stage: number,
): { claim: Claim; comment: Comment }[] =>
  marked(thread, 'decision', trust).flatMap(({ comment, key }) => {
    const [index, role, id = '', attempt = 0, process = '', step = ''] = key.split(':');
    const job: Job = { id, step, attempt: Number(attempt), process };
    const claim: Claim = { at: comment.at, id: comment.id, job, ...(role === 'quiet' && { quiet: true }) };
    return Number(index) === stage ? { claim, comment } : [];
  });

/** The claims that have held a stage in turn, from the one that was last recorded. The last is the holder. */
export function holdersOf(request: Claimed, stage: number): Claim[] {
  const recorded = request.state.decisions[stage];
  const holders = recorded ? [recorded.claim] : [];
  for (const { claim } of recorded?.done ? [] : postedClaims(request, stage)) {
    const holder = holders.at(-1);
    if (holder && claim.id <= holder.id) continue;
    const stopped = holder === recorded?.claim && recorded?.stopped;
    if (!holder || stopped || isOwn(holder.job, claim.job) || hasLapsed(holder, Date.parse(claim.at)))
      holders.push(claim);
  }
  return holders;
}
