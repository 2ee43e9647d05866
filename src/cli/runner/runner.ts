import { startCheckSuite } from '../../sandbox/api/pull-heads.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import { commitOf } from '../../sandbox/world/git.js';
import type { Webhook } from '../../sandbox/world/model.js';
import { found } from '../../sandbox/world/errors.js';
import { messageOf } from '../../text/failure.js';
import { MINUTE } from '../../text/time.js';
import type { Workflow } from '../workflows/workflow.js';
import { contextsOf, inputsOf, type RunnerServices } from './context.js';
import { completionOf } from './completion.js';
import { isDue } from './cron.js';
import { ConcurrencyGroups } from './concurrency.js';
import { runJobs } from './jobs.js';
import { type StepStub, type WorkflowRun, type StringMap, worstOf } from './run-state.js';
import { type WorkflowFiles, workflowFilesAt } from './workflow-files.js';
import { FakeSecrets } from './fake-secrets.js';
import { PagesSite } from './pages.js';
import { fires, originOf, shortRef } from './triggers.js';
import { StepScheduler } from './scheduler.js';

/** What GitHub gives the token of a new repository's workflow that names no permissions. */
const DEFAULT_PERMISSIONS = { contents: 'read' } as const;
/** GitHub runs no schedule more often. */
const MIN_SCHEDULE_INTERVAL = 5 * MINUTE;
/** If one event leads to more runs than this, the workflows are taken to be starting each other in a loop. */
const MAX_CHAIN = 50;

/** GitHub Actions for a sandbox: starts its repository's workflows on its events, and on its clock. */
export class Runner implements RunnerServices {
  /** Oldest first. Each re-run is an entry of its own. */
  readonly runs: WorkflowRun[] = [];
  /** By `stepKey`. */
  readonly stepStubs = new Map<string, StepStub>();
  readonly groups = new ConcurrencyGroups();
  readonly pages = new PagesSite();
  readonly scheduler: StepScheduler;
  readonly fakeSecrets: FakeSecrets;
  private delivered: number;
  private lastId = 8_000_000_000;
  private lastCheckRunId = 50_000_000_000;
  private readonly scheduledAt = new Map<string, number>();

  constructor(readonly github: Sandbox) {
    this.scheduler = new StepScheduler(github.world);
    this.fakeSecrets = new FakeSecrets(github);
    this.delivered = github.world.webhooks.length;
  }

  /** The workflows of the default branch. */
  workflowFiles(): Promise<WorkflowFiles> {
    const { git, defaultBranch } = this.github.repo;
    return workflowFilesAt(found(commitOf(git.resolve('HEAD', defaultBranch))));
  }

  newCheckRunId(): number {
    return ++this.lastCheckRunId;
  }

  async load({ origin }: WorkflowRun, path: string): Promise<Workflow> {
    const { workflows, broken } = await workflowFilesAt(origin.commit);
    const fault = broken.find((file) => file.path === path)?.message;
    return found(
      workflows.find((workflow) => workflow.path === path),
      fault ?? `There is no ${path}.`,
    );
  }

  /** "Run workflow". `file` is its name in the workflows folder. */
  async dispatch(
    login: string,
    file: string,
    inputs: StringMap = {},
    ref = this.github.repo.defaultBranch,
  ): Promise<void> {
    const { world, repo } = this.github;
    const path = `.github/workflows/${file}`;
    const workflow = (await this.workflowFiles()).workflows.find((each) => each.path === path);
    const trigger = workflow?.triggers.find(({ event }) => event === 'workflow_dispatch');
    inputsOf(
      found(trigger, `${path} cannot be started by hand. It needs "workflow_dispatch" in "on".`),
      inputs,
    );
    found(repo.git.resolve(ref, repo.defaultBranch), `There is no branch or tag "${ref}".`);
    world.emit(this.github.as(login), repo, 'workflow_dispatch', { workflow: path, ref, inputs });
  }

  /** "Re-run all jobs". */
  rerun(run: WorkflowRun, login: string): void {
    const attempt = this.runs.filter(({ id }) => id === run.id).length + 1;
    this.start({ ...run, attempt, startedBy: login });
  }

  /** Starts what has been triggered, and returns when every run has ended or is waiting. No time passes. */
  async settle(): Promise<void> {
    const { world, repo } = this.github;
    const first = this.runs.length;
    do {
      const fresh = world.webhooks.slice(this.delivered).filter((webhook) => webhook.repo === repo);
      this.delivered = world.webhooks.length;
      const last = this.runs[first + MAX_CHAIN];
      if (last)
        last.note = `One event led to over ${MAX_CHAIN} runs, so no more are started. The workflows start each other in a loop.`;
      for (const webhook of last ? [] : fresh) {
        await this.deliver(webhook);
        if (webhook.name === 'pull_request') await this.deliver({ ...webhook, name: 'pull_request_target' });
      }
    } while ((await this.scheduler.runNext()) || this.delivered < world.webhooks.length);
  }

  /** Moves the clock. On the way schedules fire, waiting steps poll and timeouts pass. */
  async advance(ms: number): Promise<void> {
    const { world } = this.github;
    const [from, to] = [world.now, world.now + ms];
    await this.settle();
    while (world.now < to) {
      const minute = (Math.floor(world.now / MINUTE) + 1) * MINUTE;
      // After the first minutes a waiting step polls once a minute, so that hours pass in a moment.
      const timer = world.now - from < 2 * MINUTE ? this.scheduler.nextTimerAt : Infinity;
      world.now = Math.min(to, minute, timer);
      const scheduled = world.now === minute && (await this.fireSchedules());
      if (scheduled || this.scheduler.nextTimerAt <= world.now) await this.settle();
    }
  }

  private async fireSchedules(): Promise<boolean> {
    const { world, repo } = this.github;
    const before = this.runs.length;
    for (const workflow of (await this.workflowFiles()).workflows) {
      for (const { cron, timezone } of workflow.triggers.flatMap(({ schedules }) => schedules)) {
        const key = `${workflow.path} ${cron} ${timezone}`;
        if (
          !isDue(cron, timezone, world.now) ||
          world.now < (this.scheduledAt.get(key) ?? 0) + MIN_SCHEDULE_INTERVAL
        )
          continue;
        this.scheduledAt.set(key, world.now);
        const payload = { schedule: cron, workflow: workflow.path };
        await this.deliver({ name: 'schedule', repo, sender: world.account('founder'), payload });
      }
    }
    return this.runs.length > before;
  }

  private async deliver(event: Webhook): Promise<void> {
    const origin = originOf(event);
    if (!origin) return;
    for (const workflow of (await workflowFilesAt(origin.commit)).workflows) {
      const named = event.payload.workflow;
      const triggered = workflow.triggers.some((trigger) => fires(trigger, event, origin));
      if (named === undefined ? !triggered : named !== workflow.path) continue;
      if (event.name === 'push' || event.name === 'pull_request') {
        const branch = origin.headRef || shortRef(origin.ref);
        startCheckSuite(this.github.world, { repo: event.repo, sha: origin.commit.sha, branch });
      }
      const number =
        this.runs.filter((run) => run.workflow.path === workflow.path && run.attempt === 1).length + 1;
      this.start({
        id: ++this.lastId,
        number,
        attempt: 1,
        workflow,
        event,
        origin,
        startedBy: event.sender.login,
      });
    }
  }

  private start(fields: Omit<WorkflowRun, 'startedAt' | 'stop' | 'jobs' | 'state'>): void {
    const fresh = {
      startedAt: this.github.world.now,
      stop: new AbortController(),
      jobs: [],
      note: undefined,
    };
    const run: WorkflowRun = { ...fields, ...fresh, state: 'queued' };
    this.runs.push(run);
    void this.execute(run)
      .catch((error: unknown) => Object.assign(run, { state: 'failure', note: messageOf(error) }))
      .then(() => this.github.world.webhooks.push(...completionOf(run, this.runs)));
  }

  private async execute(run: WorkflowRun): Promise<void> {
    const { workflow, stop, event } = run;
    if (!workflow.triggers.some((trigger) => trigger.event === event.name))
      throw new Error(`GitHub would refuse to start it. Add "${event.name}" to its "on".`);
    const contexts = contextsOf(this.github, run);
    await this.groups.within(workflow.concurrency, contexts, stop, async () => {
      run.state = 'waiting';
      const workflowContext = { services: this, run, workflow, contexts, callers: [], signal: stop.signal };
      const jobs = await runJobs({ ...workflowContext, permissions: DEFAULT_PERMISSIONS });
      run.state = worstOf(Object.values(jobs).map(({ result }) => result));
    });
    if (stop.signal.aborted) Object.assign(run, { state: 'cancelled', note: String(stop.signal.reason) });
  }
}
