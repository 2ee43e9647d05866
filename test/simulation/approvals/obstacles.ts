import { reportCheck } from '../../../src/sandbox/api/checks.js';
import { DAY, HOUR } from '../../../src/text/time.js';
import type { Scheduler } from '../engine/scheduler.js';
import { DEPLOY_BRANCH, type Guard, OUTSIDER, type Setup, VERSION, WINDOW_OPENS } from './setup.js';

/** What stops a request from outside its thread: a freeze, a check or a window, and an effect that fails. */
export class Obstacles {
  /** Whether the effect fails now, and whether it ever has. */
  broken = false;
  everBroken = false;
  private readonly guard?: Guard;
  private freeze?: number;
  private green = false;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly setup: Setup,
    private readonly sha: string,
  ) {
    this.guard = setup.policy.stages.find(({ guard }) => guard)?.guard;
  }

  /** Whether people can make the guard hold and stop holding. */
  get switchable(): boolean {
    return this.guard === 'freeze' || this.guard === 'check';
  }

  holds(guard = this.guard): boolean {
    if (guard === 'window') return this.untilWindow > 0;
    return guard === 'check' ? !this.green : guard === 'freeze' && this.freeze !== undefined;
  }

  switchGuard(): void {
    const { scheduler, sha } = this;
    const { github, random } = scheduler;
    scheduler.note(`the ${String(this.guard)} ${this.holds() ? 'stops holding' : 'holds'}`);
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

  /** The version is taken by another commit, or the branch to dispatch on is gone. Or that is put right. */
  switchEffect(): void {
    const { github } = this.scheduler;
    const { refs } = github.repo.git;
    const [dave, tag] = [github.as(OUTSIDER), `refs/tags/${VERSION}`];
    if (this.setup.breakable === 'dispatch') {
      if (!refs.delete(`refs/heads/${DEPLOY_BRANCH}`)) dave.push({}, 'Restore', DEPLOY_BRANCH);
    } else if (this.broken) refs.delete(tag);
    else if (refs.has(tag)) return;
    else dave.tag(VERSION, dave.push({ 'other.js': String(github.world.now) }));
    [this.broken, this.everBroken] = [!this.broken, true];
    this.scheduler.note(
      `the ${String(this.setup.breakable)} ${this.broken ? 'fails from now' : 'works again'}`,
    );
  }

  clear(): void {
    if (this.broken) this.switchEffect();
    if (this.holds() && this.switchable) this.switchGuard();
    else if (this.holds()) this.scheduler.github.advance(this.untilWindow);
  }

  private get untilWindow(): number {
    return WINDOW_OPENS * HOUR - (this.scheduler.github.world.now % DAY);
  }
}
