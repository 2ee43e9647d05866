import { holdText } from '../../approval/text/words.js';
import type { Reason } from '../../contract/index.js';
import { GitHubError } from '../../github/errors.js';
import { isBot } from '../../state/thread.js';
import { Failure } from '../../text/failure.js';
import { unmarked } from '../../text/markdown.js';
import { formatDuration, HOUR, MINUTE, SECOND } from '../../text/time.js';
import { badInput } from '../inputs.js';
import type { Step } from '../step.js';
import type { RequestSession } from './session.js';
import { Watch } from './watch.js';

export type WaitEnd = Extract<Reason, 'timed_out' | 'token_expiring' | 'job_cancelled'>;

const LONGEST_PAUSE = 5 * MINUTE;

/** Whether the same work may succeed later, with nothing changed by anyone. */
export const willPass = (error: unknown): error is Failure =>
  error instanceof Failure && (error.reason === 'rate_limited' || error.reason === 'github_unavailable');

/** Empty unless a guard holds the request. */
export const heldBecause = ({ progress: { holds } }: RequestSession): string =>
  holds.length > 0 ? unmarked(holdText(holds)) : '';

/** A hosted job ends after six hours, and its token with it. An App's token lasts for one. Each has a margin. */
function tokenLifetime({ run }: Step, viewer = 'github-actions[bot]'): number {
  const job = run.selfHosted ? 24 * HOUR - 10 * MINUTE : 6 * HOUR - 10 * MINUTE;
  if (viewer === 'github-actions[bot]') return job;
  return isBot({ login: viewer }) ? 55 * MINUTE : run.selfHosted ? Infinity : job;
}

/** The time that a step has, from its first request to its last. A step that does not wait has none. */
export class Wait {
  private readonly interval: number = 10 * SECOND;
  private readonly given: number | undefined = 0;
  private timeout: number;
  private life: number;
  /** By GitHub's clock, so it is unset until GitHub has answered. */
  private start: number | undefined;
  private paused = 0;

  /** The inputs are read before anything is written, so that a slip in one of them leaves nothing behind. */
  constructor(
    private readonly step: Step,
    waits: boolean,
  ) {
    if (waits) {
      this.interval = step.inputs.duration('poll_interval') ?? this.interval;
      this.given = step.inputs.duration('timeout');
    }
    if (this.interval <= 0) throw badInput('poll_interval', 'must be above zero.');
    this.timeout = this.given ?? Infinity;
    this.life = tokenLifetime(step);
  }

  /**
   * Does the work again after each rate limit or outage, and throws the last once the time is up or the job is
   * cancelled. `again` tells the work that any part of an earlier try may have happened.
   */
  async outlast<Value>(work: (again: boolean) => Promise<Value>): Promise<Value> {
    const { clock, log, cancelled } = this.step;
    for (let failing = 0; ;) {
      try {
        const value = await work(failing > 0);
        this.noteStart();
        return value;
      } catch (error) {
        if (!willPass(error)) throw error;
        this.noteStart();
        const liftsAt = error instanceof GitHubError ? error.liftsAt : undefined;
        const limited = liftsAt === undefined ? 0 : liftsAt - clock.now();
        if (cancelled() || this.left <= Math.max(limited, 0)) throw error;
        const backoff = Math.min(Math.max(failing / 4, this.interval), LONGEST_PAUSE);
        const pause = Math.ceil(Math.min(Math.max(limited, backoff), this.left));
        log.info(`${error.message.replace(/ Re-run the job[^.]*\./, '')} Docket goes on waiting.`);
        await clock.sleep(pause);
        if (cancelled()) throw error;
        failing += pause;
        this.paused += pause;
      }
    }
  }

  /** As `outlast`, for work on a request. Nothing that was planned before a pause is done after it. */
  outlastOn<Value>(session: RequestSession, work: (again: boolean) => Promise<Value>): Promise<Value> {
    const { state, trust } = session.request;
    this.timeout = this.given ?? state.terms.timeout;
    this.life = tokenLifetime(this.step, trust.viewer);
    return this.outlast(async (again) => {
      if (again) await session.startOver();
      return work(again);
    });
  }

  /** Calls `isFinished` whenever the request may have changed, until it is true. An idle poll uses no quota. */
  async until(session: RequestSession, isFinished: () => Promise<boolean>): Promise<WaitEnd | undefined> {
    const { clock, log, cancelled } = this.step;
    const watch = new Watch(session);
    let held = '';
    const look = async (): Promise<boolean> => {
      const finished = await isFinished();
      const holds = heldBecause(session);
      if (holds && holds !== held) log.info(`The request has its votes, and is held because ${holds}.`);
      held = holds;
      return finished;
    };
    const poll = async (again: boolean): Promise<'finished' | 'late' | undefined> => {
      const due = await watch.isDue();
      const late = this.left <= 0;
      if (again) await session.startOver();
      else if (due || late) await session.reload(true);
      else return undefined;
      return (await look()) ? 'finished' : late ? 'late' : undefined;
    };
    try {
      if (await this.outlastOn(session, look)) return undefined;
      while (!cancelled()) {
        await clock.sleep(Math.max(Math.min(this.interval, this.left), 0));
        const found = cancelled() ? undefined : await this.outlast(poll);
        if (found === 'finished') return undefined;
        if (found === 'late') return this.timeout <= this.life ? 'timed_out' : 'token_expiring';
      }
    } catch (error) {
      if (!willPass(error) || !cancelled()) throw error;
    }
    return 'job_cancelled';
  }

  textOf(end: WaitEnd): string {
    if (end === 'timed_out') return `Waited for ${formatDuration(this.timeout)}.`;
    return end === 'job_cancelled'
      ? 'The job was cancelled.'
      : "The wait ended because the job's token is about to expire. Re-run the job to wait on.";
  }

  private noteStart(): void {
    const { clock } = this.step;
    if (clock.isSet) this.start ??= clock.now() - this.paused;
  }

  private get left(): number {
    const passed = this.start === undefined ? 0 : this.step.clock.now() - this.start;
    return Math.min(this.timeout, this.life) - Math.max(passed, this.paused);
  }
}
