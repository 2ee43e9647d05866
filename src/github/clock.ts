/** GitHub's time. Every time in a thread is measured by it, and a runner's own clock may be far off. */
export class Clock {
  private skew: number | undefined;

  constructor(readonly sleep: (ms: number) => Promise<void>) {}

  /** As of the last reply, plus the time since. It is the runner's time until the first reply. */
  now(): number {
    return Date.now() + (this.skew ?? 0);
  }

  /** Whether a reply has told it GitHub's time. */
  get isSet(): boolean {
    return this.skew !== undefined;
  }

  observe(dateHeader: string | undefined): void {
    const date = Date.parse(dateHeader ?? '');
    if (!Number.isNaN(date)) this.skew = date - Date.now();
  }
}
