import { reportCheck } from '../../../src/sandbox/api/checks.js';
import { DAY, HOUR } from '../../../src/text/time.js';
import type { Scheduler } from '../engine/scheduler.js';
import { OUTSIDER, type Rules, WINDOW_OPENS } from './rules.js';

/** What holds a stage from outside its thread: a freeze, a required check or a closed window. */
export class Barrier {
  private freeze?: number;
  private green = false;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly guard: Rules['guard'],
    private readonly sha: string,
  ) {}

  /** Whether people can raise and lift it. */
  get movable(): boolean {
    return this.guard === 'freeze' || this.guard === 'check';
  }

  get up(): boolean {
    if (this.guard === 'window') return this.untilWindow > 0;
    return this.guard === 'check' ? !this.green : this.freeze !== undefined;
  }

  toggle(): void {
    const { scheduler, sha } = this;
    const { github, random } = scheduler;
    scheduler.note(`the ${String(this.guard)} ${this.up ? 'stops holding' : 'holds'}`);
    if (this.guard === 'check') {
      this.green = !this.green;
      const result = this.green ? 'SUCCESS' : random.pick(['FAILURE', 'PENDING'] as const);
      reportCheck(github.world, { kind: 'StatusContext', sha, name: 'test', result });
    } else if (this.freeze === undefined) {
      this.freeze = github.as(OUTSIDER).open({ title: 'Freeze', labels: ['freeze'] }).number;
    } else {
      github.as(OUTSIDER).close(this.freeze);
      this.freeze = undefined;
    }
  }

  lift(): void {
    if (this.up && this.movable) this.toggle();
    else if (this.up) this.scheduler.github.advance(this.untilWindow);
  }

  private get untilWindow(): number {
    return WINDOW_OPENS * HOUR - (this.scheduler.github.world.now % DAY);
  }
}
