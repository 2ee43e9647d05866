import assert from 'node:assert/strict';
import type { HttpResponse } from '../../../src/sandbox/http/server.js';
import type { Job, JobOptions, StepInputs } from '../../../src/sandbox/runner/job.js';
import type { Sandbox } from '../../../src/sandbox/sandbox.js';
import { commitOf } from '../../../src/sandbox/world/git.js';
import type { Webhook } from '../../../src/sandbox/world/model.js';
import { isoTime, MINUTE, SECOND } from '../../../src/text/time.js';
import type { Random } from './random.js';
import { type Halt, Run } from './run.js';
import { NO_FAULTS, type Fault, drawFault, type FaultRates } from './fault-rates.js';

/** Follows a schedule, and throws when a promise is broken. */
export interface Watcher {
  /** After each request that GitHub has carried out. */
  served?(run: Run, write: boolean): void;
  ended?(run: Run): void;
  /** Whether the scenario has given this run cause to fail. */
  mayFail?(run: Run): boolean;
}

/** A job's `timeout-minutes`. The store counts on no write taking an hour. */
const TIME_LIMIT = 45 * MINUTE;
const MAX_MOVES = 5000;

/** Decides, at every request of every run, who goes next and what goes wrong. */
export class Scheduler {
  readonly runs: Run[] = [];
  watcher: Watcher = {};
  /** Given to every run. */
  inputs: StepInputs = {};
  /** How many events got no run. */
  dropped = 0;
  private readonly queue: { inputs: StepInputs; job: Job; notBefore: number }[] = [];
  private readonly firstAttempts = new Map<Job, Job>();
  private lastRunId = 0;
  private moves = 0;

  constructor(
    readonly github: Sandbox,
    readonly random: Random,
    public faultRates: FaultRates,
    private readonly trace: string[],
  ) {}

  note(line: string): void {
    this.trace.push(`${isoTime(this.github.world.now).slice(11, 19)}  ${line}`);
  }

  /** Queues a run. */
  start(inputs: StepInputs, options: JobOptions = {}): Job {
    const { repo, world } = this.github;
    const sender = world.account(options.actor ?? 'founder');
    const sha = commitOf(repo.git.resolve('HEAD', repo.defaultBranch))?.sha ?? '';
    const event = options.event ?? { name: 'workflow_dispatch', repo, sender, payload: {} };
    const runId = options.runId ?? ++this.lastRunId;
    const job = { attempt: 1, branch: repo.defaultBranch, sha, ...options, repo, event, runId };
    this.queue.push({ inputs: { ...this.inputs, ...inputs }, job, notBefore: world.now + this.delay() });
    return job;
  }

  /** What `start` returned for the step that this is an attempt of. Two steps can look alike in all else. */
  stepOf(job: Job): Job {
    return this.firstAttempts.get(job) ?? job;
  }

  /** An event's run, which may be dropped or come twice. */
  deliver(inputs: StepInputs, event: Webhook): void {
    if (this.random.chance(this.faultRates.drop)) {
      this.dropped++;
      return this.note('  its run is dropped');
    }
    this.start(inputs, { event });
    if (this.random.chance(this.faultRates.repeat)) this.start(inputs, { event });
  }

  /** Plays until something is so, with a re-run whenever all the runs have ended short of it. */
  async until(done: () => boolean): Promise<void> {
    while (!done()) {
      await this.play(0, undefined, done);
      if (done()) return;
      this.github.advance(this.random.pick(['1s', '3m']));
      this.rerunOne();
    }
  }

  /** Has people do so many things among the runs' requests, and goes on until every run has ended. */
  async play(acts = 0, act?: () => void, enough = (): boolean => false): Promise<void> {
    const { world } = this.github;
    while (!enough()) {
      assert(++this.moves < MAX_MOVES, 'The runs never come to an end.');
      for (const run of this.runs) if (!run.over && world.now > run.startedAt + TIME_LIMIT) this.kill(run);
      const waiting = [
        ...this.queue.map((queued) => ({ ...queued, go: () => this.launch(queued) })),
        ...this.runs.flatMap((run) => run.halts.map((halt) => ({ ...halt, go: () => this.go(run, halt) }))),
      ];
      const ready = waiting.filter(({ notBefore }) => notBefore <= world.now);
      const { haste } = this.faultRates;
      const busy = ready.length || Math.min(waiting.length, 1);
      const next = Math.min(...waiting.map(({ notBefore }) => notBefore));
      // Stopping just short lets a whole other run happen late in a stall.
      const stopsShort = ready.length === 0 && next < Infinity && acts > 0 && this.random.chance(0.5);
      if (stopsShort) world.now = next - SECOND;
      if (acts > 0 && (stopsShort || this.random.chance(haste / (haste + busy)))) {
        acts--;
        world.now += this.random.pick([0, 0, 0, 0, 0, 0, 1, 1, 1, 5, 20, 90, 17 * 60]) * SECOND;
        act?.();
        // Some faults take two acts between one pair of requests.
        if (this.random.chance(0.2)) act?.();
      } else if (ready.length > 0) await this.random.pick(ready).go();
      else if (next < Infinity) world.now = next;
      else return;
    }
  }

  /** Re-runs a step of a workflow run that has ended, and sometimes all the steps of that run. */
  rerunOne(): void {
    const runs = this.lastAttempts();
    if (runs.length === 0) return;
    const chosen = this.random.pick(runs);
    const all = runs.filter(({ job }) => job.runId === chosen.job.runId);
    this.rerun(all.length > 1 && this.random.chance(0.5) ? all : [chosen]);
  }

  /** Ends the faults, re-runs each job that was killed or that GitHub failed, and plays that out. */
  async recover(): Promise<void> {
    this.faultRates = NO_FAULTS;
    this.note('the faults end');
    this.rerun(this.lastAttempts().filter((run) => !run.outputs || (!run.succeeded && run.struck)));
    await this.play();
  }

  /** Plays a run to its end, and returns its outputs. */
  async finish(inputs: StepInputs, options?: JobOptions): Promise<Readonly<Record<string, string>>> {
    const job = this.start(inputs, options);
    await this.play();
    return this.runs.find((run) => run.job === job)?.outputs ?? {};
  }

  /** Of each step of the workflow runs that have ended. */
  private lastAttempts(): Run[] {
    const busy = [...this.runs.filter(({ over }) => !over), ...this.queue].map(({ job }) => job.runId);
    const last = new Map(this.runs.map((run) => [this.stepOf(run.job), run]));
    return this.runs.filter((run) => last.get(this.stepOf(run.job)) === run && !busy.includes(run.job.runId));
  }

  /** Attempts are counted for a workflow run as a whole. */
  private rerun(runs: readonly Run[]): void {
    for (const { inputs, job } of runs) {
      const attempts = this.runs.filter((run) => run.job.runId === job.runId).map((run) => run.job.attempt);
      this.firstAttempts.set(
        this.start(inputs, { ...job, attempt: Math.max(...attempts) + 1 }),
        this.stepOf(job),
      );
    }
  }

  /** Some stalls outlast a claim's 15 minutes. */
  private delay(): number {
    const seconds = [1, 3, 20, 100, 16 * 60, 16 * 60];
    return this.random.chance(this.faultRates.stall) ? this.random.pick(seconds) * SECOND : 0;
  }

  private async launch(queued: Scheduler['queue'][number]): Promise<void> {
    this.queue.splice(this.queue.indexOf(queued), 1);
    const run = new Run(this.github.world, queued.inputs, queued.job);
    this.runs.push(run);
    const { comment } = run.job.event.payload as { comment?: { id: number } };
    const inputs = Object.entries(queued.inputs).filter(([name]) => !['action', 'token'].includes(name));
    const given = inputs.map(([name, value]) => ` ${name}=${String(value)}`).join('');
    this.note(`  ${this.nameOf(run)} starts${comment ? ` for comment ${comment.id}` : ''}${given}`);
    await this.settle(run);
  }

  private async go(run: Run, halt: Halt): Promise<void> {
    run.halts.splice(run.halts.indexOf(halt), 1);
    const injected = halt.request && drawFault(this.random, this.faultRates);
    if (injected === 'killed before') return this.kill(run);
    const answer = halt.request && (await this.serve(run, halt.request, injected));
    if (injected === 'killed after') return this.kill(run);
    halt.resume(answer);
    await this.settle(run);
  }

  private async serve(
    run: Run,
    request: NonNullable<Halt['request']>,
    injected?: Fault,
  ): Promise<HttpResponse> {
    const { faults, server } = this.github;
    const mutations = injected === '500 in one mutation' ? request.body?.match(/\w+(?=\(input:)/g) : null;
    const broken = mutations && this.random.pick(mutations);
    if (injected === '502 before') faults.failBefore({});
    if (injected === '502 after') faults.failAfter({});
    if (broken) faults.failMutation(broken);
    const answer = await server.answer(request, request.body ?? '');
    faults.clear();
    const { name = '', write = false } = server.log.pop() ?? {};
    const fault = broken ? `500 in ${broken}` : injected?.startsWith('502') && injected;
    run.struck ||= !!fault;
    this.note(`  ${this.nameOf(run)}: ${name}${fault ? ` [${fault}]` : ''}`);
    if (injected !== '502 before') this.watcher.served?.(run, write);
    return answer;
  }

  private async settle(run: Run): Promise<void> {
    await run.rest();
    for (const halt of run.halts) halt.notBefore ||= this.github.world.now + this.delay();
    if (!run.outputs) return;
    const { status, reason, issue_number: number } = run.outputs;
    this.note(
      `  ${this.nameOf(run)} ends: ${status}/${reason}${number ? ` #${number}` : ''} ${run.failure ?? ''}`,
    );
    const excused = reason === 'github_unavailable' ? run.struck : reason === 'object_exists';
    assert(
      run.failure === undefined || excused || this.watcher.mayFail?.(run),
      `${run.name} failed for no fault of GitHub's.`,
    );
    this.watcher.ended?.(run);
  }

  /** The later steps of a workflow run get a letter. */
  private nameOf(run: Run): string {
    const jobs = this.runs.map(({ job }) => job).filter(({ runId }) => runId === run.job.runId);
    const index = [...new Set(jobs.map((job) => this.stepOf(job)))].indexOf(this.stepOf(run.job));
    return run.name + (index > 0 ? String.fromCharCode(97 + index) : '');
  }

  private kill(run: Run): void {
    run.end();
    run.killedAt = this.github.world.now;
    this.note(`  ${this.nameOf(run)} is killed`);
  }
}
