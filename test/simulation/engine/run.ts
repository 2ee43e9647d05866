import { setImmediate } from 'node:timers/promises';
import { outputsOf, perform } from '../../../src/actions/perform.js';
import type { Fetch } from '../../../src/github/transport.js';
import type { HttpResponse } from '../../../src/sandbox/http/server.js';
import { type Job, prepare, type StepInputs, WRITE_ALL } from '../../../src/sandbox/runner/job.js';
import type { World } from '../../../src/sandbox/world/world.js';
import { HOUR, SECOND } from '../../../src/text/time.js';

/** Where a run stands still until the scheduler lets it go on: at a request, or asleep. */
export interface Halt {
  notBefore: number;
  readonly request?: Parameters<Fetch>[1] & { readonly url: string };
  resume(answer?: HttpResponse): void;
}

/** One attempt of one job. It is Docket's real code, with the network and the timer in the scheduler's hands. */
export class Run {
  /** Several, while it has requests under way side by side. */
  readonly halts: Halt[] = [];
  readonly startedAt: number;
  /** Unset until it ends, and if it is killed. */
  outputs?: Readonly<Record<string, string>>;
  failure?: string;
  over = false;
  killedAt?: number;
  /** Whether GitHub has failed it. */
  struck = false;
  private halted = (): void => undefined;
  private readonly cleanUp: () => void;

  constructor(
    world: World,
    readonly inputs: StepInputs,
    readonly job: Job,
  ) {
    const token = world.addToken({
      account: world.account('github-actions[bot]'),
      silent: true,
      repos: [job.repo],
      permissions: job.permissions ?? WRITE_ALL,
      expiresAt: world.now + 6 * HOUR,
    });
    const { environment, cleanUp } = prepare(world, job, inputs, token);
    [this.startedAt, this.cleanUp] = [world.now, cleanUp];
    const ignore = (): void => undefined;
    const fetch: Fetch = async (url, request) => {
      const { status, headers, text } = (await this.halt(0, { ...request, url })) as HttpResponse;
      const arrayBuffer = (): Promise<ArrayBuffer> => new Blob([text]).arrayBuffer();
      return { url, status, headers: new Headers(headers), text: () => Promise.resolve(text), arrayBuffer };
    };
    void perform({
      environment,
      fetch,
      cancelled: () => false,
      log: { info: ignore, warning: ignore, mask: ignore },
      // GitHub's times are whole seconds, and so is the schedule's clock.
      sleep: async (ms) => void (await this.halt(world.now + Math.ceil(ms / SECOND) * SECOND)),
    }).then((result) => {
      [this.outputs, this.failure] = [outputsOf(result), result.failure];
      this.end();
    });
  }

  get name(): string {
    const { action, operation } = this.inputs;
    return `${String(operation ?? action)} ${this.job.runId}.${this.job.attempt}`;
  }

  get succeeded(): boolean {
    return this.outputs !== undefined && this.failure === undefined;
  }

  /** Resolves once the run can do no more by itself. Until then nothing else moves, so no real timing gets in. */
  async rest(): Promise<void> {
    if (this.halts.length === 0 && !this.over) await new Promise<void>((resolve) => (this.halted = resolve));
    await setImmediate();
  }

  /** A run that is ended early is never resumed, which is all that a kill is. */
  end(): void {
    this.over = true;
    this.halts.length = 0;
    this.cleanUp();
    this.halted();
  }

  private halt(notBefore: number, request?: Halt['request']): Promise<HttpResponse | undefined> {
    return new Promise((resume) => {
      this.halts.push({ notBefore, request, resume });
      this.halted();
    });
  }
}
