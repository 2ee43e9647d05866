import { reminders } from '../../approval/feedback.js';
import { worthTrying } from '../../approval/sync-issue.js';
import type { Reason } from '../../contract/index.js';
import { Watch } from '../../github/approval/watch.js';
import { isUncertain } from '../../github/errors.js';
import { isBot } from '../../state/thread.js';
import { formatDuration, HOUR, MINUTE, SECOND } from '../../text/time.js';
import { badInput } from '../inputs.js';
import type { Step } from '../step.js';
import type { RequestSession } from './session.js';

export type WaitEnd = Extract<Reason, 'timed_out' | 'token_expiring' | 'job_cancelled'>;

/** An edit or a new member of a team changes no ETag, so the request is read this often anyway. */
const MAX_READ_INTERVAL = 15 * MINUTE;
/** How often to look at a hold that no clock ends, such as a freeze. */
const RECHECK = MINUTE;
/** For how long GitHub may be down before the wait fails. */
const OUTAGE = 10 * MINUTE;

/** Read before anything is written, so that a slip in one of them leaves nothing behind. */
export function waitInputs({ inputs }: Step): { timeout?: number; interval: number } {
  const interval = inputs.duration('poll_interval') ?? 10 * SECOND;
  if (interval <= 0) throw badInput('poll_interval', 'must be above zero.');
  return { timeout: inputs.duration('timeout'), interval };
}

/** A hosted job ends after six hours, and its token with it. An App's token lasts for one. Each has a margin. */
function tokenLifetime({ run }: Step, viewer: string): number {
  const job = run.selfHosted ? 24 * HOUR - 10 * MINUTE : 6 * HOUR - 10 * MINUTE;
  if (viewer === 'github-actions[bot]') return job;
  return isBot({ login: viewer }) ? 55 * MINUTE : run.selfHosted ? Infinity : job;
}

export const endText = (session: RequestSession, end: WaitEnd): string =>
  ({
    timed_out: `Waited for ${formatDuration(waitInputs(session.step).timeout ?? session.request.state.terms.timeout)}.`,
    token_expiring: "The wait ended because the job's token is about to expire. Re-run the job to wait on.",
    job_cancelled: 'The job was cancelled.',
  })[end];

/** Calls `isFinished` whenever the request may have changed, until it is true. The timeout runs from `start`. An idle poll uses no quota. */
export async function waitOn(
  session: RequestSession,
  start: number,
  isFinished: () => Promise<boolean>,
): Promise<WaitEnd | undefined> {
  const { step } = session;
  const { clock } = step;
  const { timeout = session.request.state.terms.timeout, interval } = waitInputs(step);
  const life = tokenLifetime(step, session.request.trust.viewer);
  const until = start + Math.min(timeout, life);
  const watch = new Watch(step.github, step.run.repo);
  let answeredAt = clock.now();

  if (await isFinished()) return undefined;
  for (let stale = false; !step.cancelled();) {
    await clock.sleep(Math.max(Math.min(interval, until - clock.now()), 0));
    if (step.cancelled()) break;
    try {
      const { thread, state } = session.request;
      stale =
        (await watch.changed([thread.number, state.subIssues[session.progress.stage] ?? []].flat())) || stale;
      if (stale || isDue(session, clock.now()) || clock.now() >= until) {
        await session.reload(true);
        if (await isFinished()) return undefined;
      }
      [stale, answeredAt] = [false, clock.now()];
    } catch (error) {
      if (!isUncertain(error) || clock.now() > Math.min(answeredAt + OUTAGE, until)) throw error;
      step.log.info(error.message);
      stale = true;
    }
    if (!stale && session.request.now >= until) return timeout <= life ? 'timed_out' : 'token_expiring';
  }
  return 'job_cancelled';
}

/** Whether time alone may have changed something. */
function isDue({ request, progress, writer }: RequestSession, now: number): boolean {
  const { verdict, holds, deadline } = progress;
  const times = [
    request.now + MAX_READ_INTERVAL,
    deadline === undefined ? Infinity : Date.parse(deadline) + SECOND,
    ...holds.map(({ until }) => until ?? request.now + RECHECK),
  ];
  const due = worthTrying(
    request.tried.givenUp,
    reminders({ ...request, now }, progress).map(({ effect }) => effect),
  );
  return verdict !== undefined || (due.length > 0 && !writer.forbidden) || times.some((time) => now >= time);
}
