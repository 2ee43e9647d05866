import type { Job, JobOptions, StepInputs } from '../../../src/sandbox/runner/job.js';
import type { Webhook } from '../../../src/sandbox/world/model.js';
import type { Run } from '../engine/run.js';
import type { Scheduler } from '../engine/scheduler.js';
import { type Asker, REQUESTER, requestInputs, type Setup } from './setup.js';

/** Starts the steps that the set-up's workflow files would. */
export class Workflows {
  /** The commit that every request is for. */
  readonly sha: string;
  /** Those that are under way. */
  readonly deploys: { job: Job; inputs: StepInputs }[] = [];
  private readonly event: Webhook;
  private readonly askers = new Map<Job, Asker>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly setup: Setup,
  ) {
    const { github } = scheduler;
    const { startedBy, difference } = setup;
    const [rita, files] = [github.as(REQUESTER), { 'app.js': 'new' }];
    const pull = difference === 'workflow file' ? rita.openPull({ title: 'Change', files }) : undefined;
    this.sha = (pull && github.issue(pull.number).pull?.headSha) ?? rita.push(files);
    const sender = github.world.account(startedBy === 'rita' ? REQUESTER : 'release[bot]');
    const name = startedBy === "a bot's push of rita's commit" ? 'push' : 'workflow_dispatch';
    this.event = pull ?? { name, repo: github.repo, sender, payload: {} };
  }

  begin(): void {
    const { askers, inTurn } = this.setup;
    for (const asker of inTurn ? askers.slice(0, 1) : askers) this.ask(asker);
  }

  askerOf(run: Run): Asker | undefined {
    return this.askers.get(this.scheduler.stepOf(run.job));
  }

  /** Starts each deciding step. */
  decide(action: string, event?: Webhook): void {
    for (const names of this.setup.deciders)
      if (event) this.scheduler.deliver({ action, ...names }, event);
      else this.scheduler.start({ action, ...names });
  }

  /** Starts the asking step that waits for this one, if one does. */
  askNext(run: Run): void {
    const next = this.setup.askers[this.askers.size];
    if (next && run.succeeded && this.askerOf(run)) this.ask(next, run.job.attempt);
  }

  /** The job that was given an approval deploys it, and has `report` as its next step. */
  deploy({ job }: Run, inputs: StepInputs): void {
    if (this.setup.reports) this.deploys.push({ job, inputs });
  }

  endDeploys(): void {
    for (const { job, inputs } of this.deploys.splice(0))
      this.scheduler.start({ action: 'report', outcome: 'success', ...inputs }, { ...job, step: 'report' });
  }

  private ask(asker: Asker, attempt = 1): void {
    const [first] = this.askers.keys();
    const apart = this.setup.difference === 'run' || this.setup.difference === 'workflow file';
    const run: JobOptions = first && !apart ? { runId: first.runId, attempt } : {};
    const options = { event: this.event, sha: this.sha, ...run, ...asker.place };
    this.askers.set(this.scheduler.start(requestInputs(this.setup, asker), options), asker);
  }
}
