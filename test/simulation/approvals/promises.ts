import assert from 'node:assert/strict';
import type { Job } from '../../../src/sandbox/runner/job.js';
import { commentsOn } from '../../../src/sandbox/world/model.js';
import type { Run } from '../engine/run.js';
import { isDockets, labelsOf, saidOn, stands, untouched } from '../engine/scenario.js';
import type { Scheduler } from '../engine/scheduler.js';
import { type Effects, effectsOf } from './effects.js';
import type { Obstacles } from './obstacles.js';
import type { Request } from './request.js';
import { OUTSIDER, type Setup } from './setup.js';

/** What was true of one stage at some moment when one run made a request, and so what that run could have seen. */
interface Seen {
  votes: boolean;
  noHold: boolean;
  /** The run has announced a decision on the stage. It reads the votes again as it does so. */
  announced: boolean;
}

/** The same, since the run began: it found no denial or cancellation, and no guard holding the last stage. */
interface Visit {
  readonly stages: readonly Seen[];
  readonly afterFailure: boolean;
  noVeto: boolean;
  deployments: readonly string[];
}

/** The design's promises about one request. Each method throws if one is broken. */
export class Promises {
  /** Set once a step has failed on the request's tag or dispatch. */
  failed = false;
  /** By stage: the step that has output its decision. */
  readonly reporters = new Map<number, Job>();
  /** The stages that a run has announced and gone on to write for, with the votes in and nothing holding them. */
  private readonly earned = new Set<number>();
  private readonly visits = new Map<Run, Visit>();
  private readonly last: number;
  private effects: Effects = { tags: [], dispatches: 0, deployments: [] };
  /** The id of Docket's newest comment, event or edit. */
  private newest = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly setup: Setup,
    private readonly obstacles: Obstacles,
    readonly request: Request,
  ) {
    this.last = setup.policy.stages.length - 1;
  }

  /** After each request of each run. Returns whether it changed this request's issues. */
  served(run: Run, write: boolean): boolean {
    const { request, newest } = this;
    const visit = this.visitOf(run);
    const announced = write ? this.noteAnnouncements() : [];
    assert(announced.length === 0 || run.inputs.action !== 'report', `${run.name} decides ${request.name}.`);
    visit.noVeto ||= !request.acts.some((act) => request.ends(act) && !act.hiddenBy);
    for (const [stage, seen] of visit.stages.entries()) {
      const { guard } = this.setup.policy.stages[stage] ?? {};
      if (announced.includes(stage)) [seen.announced, seen.votes] = [true, false];
      else if (write && seen.announced && seen.votes && seen.noHold) this.earned.add(stage);
      seen.votes ||= request.hasVotes(stage, this.scheduler.github.world.now);
      seen.noHold ||= !guard || !this.obstacles.holds();
    }
    if (write) this.checkEffects(run, visit);
    visit.deployments = this.effects.deployments;
    return this.newest > newest;
  }

  /** Whether this run has grounds to call the stage approved. Only `check` may go by votes that no run has recorded. */
  hasGrounds(run: Run, last = this.last): boolean {
    const asks = run.inputs.action === 'check';
    return this.visitOf(run).stages.every(
      ({ votes }, stage) =>
        stage > last || this.earned.has(stage) || (asks && votes && !this.request.isProvisional(stage)),
    );
  }

  saysApproved(run: Run, stage: number): void {
    const { request } = this;
    const what = `${run.name} says that stage ${stage} of ${request.name} is approved`;
    assert(request.isNamedBy(run.inputs, stage), `${what}, and its inputs name another.`);
    assert(this.hasGrounds(run, stage), `${what}, without the votes, past a veto or while it is held.`);
    if (request.isProvisional(stage)) this.isFinal(run, stage, 'approved');
  }

  /** For an entry of `decisions`. */
  outputs(run: Run, stage: number, status: string): void {
    const { request, setup } = this;
    const what = `${run.name} outputs stage ${stage} of ${request.name} as ${status}`;
    const step = this.scheduler.stepOf(run.job);
    assert((this.reporters.get(stage) ?? step) === step, `${what}, and so did another step.`);
    this.reporters.set(stage, step);
    const mayOutput =
      setup.policy.kind === 'one step' ? ['request'] : ['request', 'process-comment', 'close-issue', 'sweep'];
    assert(mayOutput.includes(String(run.inputs.action)), `${what}, which is not for that action to do.`);
    assert(request.isNamedBy(run.inputs, stage), `${what}, and its inputs name another.`);
    this.isFinal(run, stage, status);
    if (status !== 'approved') return assert(this.mayEndAs(status), `${what}, for no cause.`);
    this.saysApproved(run, stage);
    if (stage === this.last) this.checkShipped(what);
  }

  mayEndAs(status: string): boolean {
    const { kind, expires } = this.setup.policy;
    const did = (...kinds: string[]): boolean =>
      this.request.acts.some((act) => act.by !== OUTSIDER && kinds.includes(act.kind));
    if (status === 'denied') return did('deny', 'unclear');
    if (status === 'cancelled') return did('cancel', 'unclear') || kind === 'one step';
    return status === 'expired' && expires;
  }

  /** Once the faults and obstacles are gone and the sweep has run. `state` is what `check` then says. */
  concluded(state: string): void {
    const { request, reporters, last } = this;
    const { issue, outcomes, acts } = request;
    const { kind, need, stages, ships } = this.setup.policy;
    const what = `${request.name} is ${state}`;
    const labels = labelsOf(issue).filter((name) => name.startsWith('approval:'));
    assert(labels.join() === `approval:${state}`, `${what}, and its labels say "${labels.join()}".`);
    const ending = [...outcomes].find(([stage, status]) => stage === last || status !== 'approved');
    assert(!ending || ending[1] === state, `${what}, after a step said ${ending?.[1]}.`);
    const owned = state === 'approved' || this.warns('Its deploy may have been started');
    assert(owned || this.effects.dispatches === 0, `${what}, and was deployed without a word.`);
    // What a waiting check carries out is output only by the run of the deciding comment, and there may be none.
    const allOutput = !this.scheduler.runs.some(({ inputs }) => inputs.action === 'check' && inputs.wait);

    if (state === 'approved') {
      this.checkShipped(what);
      const times = saidOn(issue).filter((body) => body.startsWith('Shipping it.')).length;
      assert(
        !ships || request.lostComment || times === 1,
        `${what}, and says "Shipping it." ${times} times.`,
      );
      const missing = stages.findIndex((_, stage) => !reporters.has(stage));
      // A call without a key cannot tell that an approval is its own, and asks again.
      const askedAgain = this.setup.difference === 'call';
      assert(missing === -1 || !allOutput || askedAgain, `${what}, and no step output stage ${missing}.`);
    } else if (state !== 'pending') {
      assert(this.mayEndAs(state), `${what}, for no cause.`);
      // A re-run of the asking step makes a new request, and says nothing of an ending that it finished before.
      const askerKilled = this.scheduler.runs.some(
        ({ inputs, outputs }) => inputs.action === 'request' && !outputs,
      );
      const byAsker = askerKilled && stages[0]?.automatic && reporters.size === 0;
      assert(ending || !allOutput || kind === 'one step' || byAsker, `${what}, and no step output that.`);
    } else {
      assert(issue.closedAt === null, `${what}, and closed.`);
      assert(kind !== 'one step', `${what}, and no job waits for it.`);
      const veto = acts.find((act) => request.ends(act) && (!act.comment || stands(act.comment)));
      assert(!veto, `${what}, though ${veto?.by} said ${veto?.kind}.`);
      if (!allOutput || acts.some((act) => act.kind !== 'approve' && act.by !== OUTSIDER)) return;
      const open = request.stagesPassed;
      const clean = acts.filter(
        ({ comment, stagesPassed }) => comment && untouched(comment) && stagesPassed === open,
      );
      const lacksVotes = !stages[open]?.automatic && request.approvers(open, clean).size < need;
      assert(lacksVotes, `${what}, though stage ${open} has its votes.`);
    }
  }

  private isFinal(run: Run, stage: number, status: string): void {
    const { outcomes, name } = this.request;
    const earlier = outcomes.get(stage) ?? status;
    assert(
      earlier === status,
      `${run.name} says that stage ${stage} of ${name} is ${status}, after ${earlier}.`,
    );
    outcomes.set(stage, status);
  }

  private checkEffects(run: Run, visit: Visit): void {
    const { request, last, effects: before } = this;
    const { tags, dispatches, deployments } = (this.effects = effectsOf(
      this.scheduler.github,
      request.issue,
    ));
    const ships = tags.length > before.tags.length || dispatches > before.dispatches;
    const what = `${run.name} ${ships ? 'tags or deploys' : 'labels'} ${request.name}`;
    if (ships || labelsOf(request.issue).includes('approval:approved'))
      assert(this.hasGrounds(run), `${what}, without the votes, past a veto or while it is held.`);
    if (ships && (visit.afterFailure || request.isProvisional(last))) {
      assert(visit.noVeto, `${what}, which was vetoed before that run began.`);
      assert(visit.stages[last]?.noHold, `${what}, which was held for the whole of that run.`);
    }
    assert(tags.length <= 1 && dispatches <= 1, `${what} a second time.`);
    // GitHub has no conditional way to make a deployment, so a run can only look for one just before.
    const again = deployments
      .slice(before.deployments.length)
      .some((name) => visit.deployments.includes(name));
    assert(!again, `${run.name} makes a second deployment for a stage of ${request.name}.`);
  }

  private checkShipped(what: string): void {
    const { tags, dispatches, deployments } = this.effects;
    if (!this.setup.policy.ships) return;
    // With a version, the tag may be one that an earlier request for this commit made.
    assert(tags.length === 1 || this.setup.breakable === 'tag', `${what}, and it has no tag.`);
    assert(deployments.length > 0, `${what}, and it has no deployment.`);
    const warned = this.warns('cannot tell whether');
    assert(dispatches === 1 || warned, `${what}, and its dispatch is lost without a word.`);
  }

  /** Whether the issue has this warning, or may have had it. */
  private warns(text: string): boolean {
    return this.request.lostComment || saidOn(this.request.issue).some((body) => body.includes(text));
  }

  /** Returns the stages on which Docket has just announced a decision. */
  private noteAnnouncements(): number[] {
    const { issue, announcements } = this.request;
    const stages = commentsOn(issue).flatMap((comment) => {
      const isNew = comment.id > this.newest && isDockets(comment);
      const [, stage] = (isNew && /<!-- docket:decision (\d+):/.exec(comment.body)) || [];
      if (stage !== undefined && !announcements.has(Number(stage))) announcements.set(Number(stage), comment);
      return stage === undefined ? [] : Number(stage);
    });
    this.noteWrites();
    return stages;
  }

  /** Notes all that Docket has written so far, so that none of it is put down to the next run. */
  noteWrites(): void {
    for (const { timeline, edits } of this.request.issues)
      for (const item of [...timeline, ...edits]) {
        const by = 'author' in item ? item.author : 'actor' in item ? item.actor : item.editor;
        // The first edit also records the original text, whoever makes it.
        if (by.kind === 'Bot' && item !== edits[0]) this.newest = Math.max(this.newest, item.id);
      }
  }

  private visitOf(run: Run): Visit {
    const visit = this.visits.get(run) ?? {
      stages: this.setup.policy.stages.map(() => ({ votes: false, noHold: false, announced: false })),
      afterFailure: this.failed,
      noVeto: false,
      deployments: [],
    };
    this.visits.set(run, visit);
    return visit;
  }
}
