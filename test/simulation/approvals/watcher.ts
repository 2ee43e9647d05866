import assert from 'node:assert/strict';
import type { Issue } from '../../../src/sandbox/world/model.js';
import type { Run } from '../engine/run.js';
import { isDockets } from '../engine/scenario.js';
import type { Scheduler, Watcher } from '../engine/scheduler.js';
import type { Obstacles } from './obstacles.js';
import { Promises } from './promises.js';
import { Request } from './request.js';
import { type Asker, type Setup } from './setup.js';
import type { Workflows } from './workflows.js';

interface Decision {
  readonly issue_number: number;
  readonly stage: string;
  readonly status: string;
}

/** Finds the requests that steps make, and holds each step to the promises about which of them are its business. */
export class RequestWatcher implements Watcher {
  /** By issue number. */
  readonly promises = new Map<number, Promises>();
  /** Those with sub-issues that an asking step has output as its own. */
  private readonly opened = new Set<Request>();
  /** For each run: the requests that there were when it began, and those that it has written to. */
  private readonly known = new Map<Run, Promises[]>();
  private readonly changed = new Map<Run, Set<Promises>>();
  private lastNumber = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly setup: Setup,
    private readonly workflows: Workflows,
    private readonly obstacles: Obstacles,
  ) {}

  /** Those that people can vote on. */
  get requests(): Request[] {
    return [...this.promises.values()]
      .map(({ request }) => request)
      .filter((request) => this.setup.policy.kind !== 'sub-issues' || this.opened.has(request));
  }

  served(run: Run, write: boolean): void {
    const { inputs } = run;
    const asker = this.workflows.askerOf(run);
    assert(!write || inputs.action !== 'check' || inputs.wait, `${run.name} writes.`);
    if (!this.known.has(run)) this.known.set(run, [...this.promises.values()]);
    if (asker && write) this.noteNewIssues(run, asker);
    for (const promises of this.promises.values()) {
      if (!promises.served(run, write)) continue;
      const { request } = promises;
      const itsBusiness = asker ? request.asker === asker : request.isNamedBy(inputs);
      assert(itsBusiness, `${run.name} writes to ${request.name}, which it does not name.`);
      this.changed.set(run, (this.changed.get(run) ?? new Set<Promises>()).add(promises));
    }
  }

  mayFail({ outputs, failure = '' }: Run): boolean {
    return (
      this.obstacles.everBroken && (outputs?.reason === 'tag_conflict' || failure.includes('No ref found'))
    );
  }

  ended(run: Run): void {
    const { status, reason, issue_number: number, decisions = '[]' } = run.outputs ?? {};
    const entries = JSON.parse(decisions) as Decision[];
    const about = this.promises.get(Number(number));
    const asker = this.workflows.askerOf(run);
    if (asker && about && run.succeeded) this.noteOwner(run, asker, about.request);
    this.checkDecisions(run, entries);
    if (status === 'approved') {
      assert(about, `${run.name} says approved of no request.`);
      const { environment } = run.inputs;
      const asks = run.inputs.action === 'check';
      about.saysApproved(run, this.stageNamed(asks ? environment : undefined));
      assert(asks || entries.length > 0, `${run.name} says approved of no decision.`);
      if (run.inputs.sha) this.checkProof(run);
    }

    const { comment } = run.job.event.payload as { comment?: { id: number } };
    const revocation = about?.request.acts.find(({ id }) => id === comment?.id);
    if (revocation && reason === 'vote_revoked') revocation.acknowledged = true;
    const [only, ...others] = this.changed.get(run) ?? [];
    if (only && others.length === 0 && !run.struck && this.mayFail(run)) only.failed = true;
    this.workflows.askNext(run);
  }

  private checkDecisions(run: Run, entries: readonly Decision[]): void {
    const { stages } = this.setup.policy;
    const lastOutput = new Map<number, number>();
    for (const { issue_number: number, stage: name, status } of entries) {
      const [promises, stage] = [this.promises.get(number), this.stageNamed(name)];
      assert(promises, `${run.name} outputs #${number}, which is no request.`);
      const what = `${run.name} outputs stage ${stage} of #${number}`;
      assert(stage > (lastOutput.get(number) ?? -1), `${what} after a later one.`);
      const isNews = !promises.reporters.has(stage);
      promises.outputs(run, stage, status);
      // The stage before may be another environment's step's, or a waiting check may have carried it out.
      const shared = this.scheduler.runs.some(({ inputs }) => inputs.wait ?? inputs.environment);
      // While a guard held this stage, the one before got a reporter, which may have been killed or be slow.
      const overtook =
        stages[stage]?.guard &&
        [...this.changed].some(([other, changed]) => !other.outputs && changed.has(promises));
      if (status === 'approved' && stage > 0 && stages[stage]?.automatic && !shared && !overtook)
        assert(promises.reporters.has(stage - 1), `${what} before the stage that leads to it.`);
      lastOutput.set(number, stage);
      if (isNews && status === 'approved')
        this.workflows.deploy(run, { issue_number: number, stage: stages.length > 1 ? name : undefined });
    }
  }

  /** A commit is approved only if each step that the check names has had its approval, unless one repeats the other. */
  private checkProof(run: Run): void {
    if (this.setup.difference === 'run' || this.setup.difference === 'call') return;
    const stage = this.stageNamed(run.inputs.environment);
    for (const { request } of this.known.get(run)?.filter((each) => each.request.isNamedBy(run.inputs)) ?? [])
      assert(
        [...this.promises.values()].some(
          (each) => each.request.asker === request.asker && each.hasGrounds(run, stage),
        ),
        `${run.name} says that the commit is approved, and ${request.name} is not.`,
      );
  }

  private noteOwner(run: Run, asker: Asker, request: Request): void {
    const { subIssues, name } = request;
    assert(request.asker === asker, `${run.name} takes ${name} for its own, and it is another step's.`);
    if (this.opened.has(request) || this.setup.policy.kind !== 'sub-issues') return;
    this.opened.add(request);
    const issues = [...this.scheduler.github.repo.issues.values()];
    for (const [stage, { name: stageName, automatic }] of this.setup.policy.stages.entries()) {
      const found = issues.filter(
        ({ body, title, closedAt }) =>
          body.includes(` of ${name}:`) && title.includes(stageName) && !closedAt,
      );
      assert(
        found.length === (automatic ? 0 : 1),
        `Stage ${stage} of ${name} has ${found.length} sub-issues.`,
      );
      if (found[0]) subIssues.set(stage, found[0]);
    }
    this.promises.get(request.issue.number)?.noteWrites();
  }

  private noteNewIssues(run: Run, asker: Asker): void {
    const { repo } = this.scheduler.github;
    const isRequest = (issue: Issue): boolean =>
      issue.number > this.lastNumber && isDockets(issue) && !issue.body.includes('This is the stage');
    for (const issue of [...repo.issues.values()].filter(isRequest)) {
      const earlier = [...this.promises.values()].findLast(({ request }) => request.asker === asker);
      const spent = ['denied', 'cancelled', 'expired'].some((status) => earlier?.mayEndAs(status));
      assert(
        !earlier || spent || this.setup.difference === 'call',
        `${run.name} asks again, though ${earlier?.request.name} is its own.`,
      );
      const request = new Request(this.setup, issue, asker);
      this.promises.set(issue.number, new Promises(this.scheduler, this.setup, this.obstacles, request));
    }
    this.lastNumber = repo.lastNumber;
  }

  /** The last, for any other name. */
  private stageNamed(name: unknown): number {
    const { stages } = this.setup.policy;
    const stage = stages.findIndex((each) => each.name === name);
    return stage === -1 ? stages.length - 1 : stage;
  }
}
