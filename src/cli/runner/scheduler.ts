import { setImmediate } from 'node:timers/promises';
import type { World } from '../../sandbox/world/world.js';

interface Timer {
  readonly at: number;
  fire(): void;
}

/** Runs one step at a time, until it ends or sleeps, so that the same events always give the same result. */
export class StepScheduler {
  private readonly queue: (() => void)[] = [];
  private readonly timers = new Set<Timer>();
  private onStepPaused = (): void => undefined;

  constructor(private readonly world: World) {}

  /** The time at which the next timer is due. */
  get nextTimerAt(): number {
    return Math.min(...[...this.timers].map(({ at }) => at));
  }

  async enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    await new Promise<void>((resolve) => this.queue.push(resolve));
    try {
      return await work();
    } finally {
      this.onStepPaused();
    }
  }

  /** Pauses the running step. It is queued again when the clock has moved by `ms`, or when the signal aborts. */
  sleep(ms: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimer();
        signal.removeEventListener('abort', wake);
        this.queue.push(resolve);
      };
      const clearTimer = this.setTimer(ms, wake);
      signal.addEventListener('abort', wake);
      this.onStepPaused();
    });
  }

  /** Returns a function that cancels the timer. */
  setTimer(ms: number, fire: () => void): () => void {
    const timer = { at: this.world.now + ms, fire };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  /**
   * Fires the timers that are due, then runs the next queued step until it ends or sleeps. False if none is
   * queued.
   */
  async runNext(): Promise<boolean> {
    for (const timer of this.timers)
      if (timer.at <= this.world.now && this.timers.delete(timer)) timer.fire();
    // A run does no input or output between its steps, so one tick lets every run queue its next step.
    await setImmediate();
    const begin = this.queue.shift();
    if (!begin) return false;
    await new Promise<void>((resolve) => {
      this.onStepPaused = resolve;
      begin();
    });
    return true;
  }
}
