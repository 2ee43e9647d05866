import { requestFormat } from '../../approval/format.js';
import { type Progress, progressOf } from '../../approval/phase.js';
import { NO_FACTS, NOTHING_TRIED, type Snapshot, type Tried } from '../../approval/snapshot.js';
import type { State } from '../../approval/state.js';
import { checkpoint, isOptional, isSaved, STATE_LABELS, worthTrying } from '../../approval/sync-issue.js';
import { ask } from '../../github/lookup.js';
import type { RepoPart } from '../../github/repo-parts.js';
import type { ThreadNode } from '../../github/thread-nodes.js';
import {
  labelFields,
  labelsIn,
  labelsLookup,
  threadFields,
  threadLookup,
  threadOf,
} from '../../github/thread.js';
import { type Effect, isBehind } from '../../state/effects.js';
import type { Label, Thread } from '../../state/thread.js';
import { IssueWriter } from '../issue-writer.js';
import type { Step } from '../step.js';
import { FactFinder, withFacts } from './facts.js';
import { findRequest, stillThere, type StoredRequest, withSubIssues } from './find.js';

/** What all the requests that one step reads have in common. */
export type SessionContext = Pick<Snapshot, 'trust' | 'labels' | 'triggeringComment' | 'triggeringClose'>;

/** A request before anything outside its threads is known. `threads` holds its sub-issues, and perhaps others. */
export const snapshotOf = (
  step: Step,
  { thread, state, intact }: StoredRequest,
  context: SessionContext,
  threads: readonly Thread[],
): Snapshot => ({
  tried: NOTHING_TRIED,
  ...context,
  thread,
  state,
  stored: intact ? state : undefined,
  facts: NO_FACTS,
  now: step.clock.now(),
  subThreads: new Map(
    Object.entries(state.subIssues).flatMap(([stage, number]) =>
      threads.filter((each) => each.number === number).map((each) => [Number(stage), each] as const),
    ),
  ),
});

/** Two runs could rewrite the body for ever, each to merge the other's last write. The edit history holds both anyway. */
const MAX_REPAIRS = 3;

/** One request as this run last saw it. Each write brings the view up to date, and nothing once known is forgotten. */
export class RequestSession {
  progress: Progress;
  writer: IssueWriter;
  /** The dispatches, as `stage:index`, that this step has sent or may have. */
  readonly dispatched = new Set<string>();
  /** Writes of the body since it last held the whole state. */
  private repairs = 0;

  constructor(
    readonly step: Step,
    public request: Snapshot,
    /** Set if the issue only repeats that one. */
    readonly duplicateOf?: number,
    private finder = new FactFinder(step, request.trust),
  ) {
    this.writer = new IssueWriter(step, isOptional);
    this.progress = progressOf(request);
    this.request = { ...request, state: this.progress.state };
  }

  static async open(step: Step, number: number): Promise<RequestSession | undefined> {
    const found = await findRequest(step, number);
    return found && RequestSession.of(step, found.loaded, found.context);
  }

  static async of(step: Step, loaded: StoredRequest, context: SessionContext): Promise<RequestSession> {
    const finder = new FactFinder(step, context.trust);
    const whole = await withSubIssues(step, loaded, context.trust);
    const request = snapshotOf(step, whole.loaded, context, whole.threads);
    return new RequestSession(
      step,
      withFacts(request, await finder.find([request])),
      loaded.duplicateOf,
      finder,
    );
  }

  /** `afresh` also asks again who is in a team, which after a long wait may have changed. */
  async reload(afresh = false): Promise<void> {
    const { github, run } = this.step;
    const { number } = this.request.thread;
    if (afresh) this.finder = new FactFinder(this.step, this.request.trust);
    const lookups = {
      thread: threadLookup(github, run.repo, number),
      labels: labelsLookup(run.repo, STATE_LABELS),
    };
    const { thread, labels } = await ask(github, lookups, { to: `read #${number}` });
    await this.see(await stillThere(this.step, number, thread, this.request.trust), labels);
  }

  /** After a rate limit or an outage: reads the request afresh, and counts no earlier failure against a write. */
  async startOver(): Promise<void> {
    this.writer = new IssueWriter(this.step, isOptional);
    this.noteTried({ givenUp: [], failed: undefined });
    await this.reload(true);
  }

  /** Takes the time, and any change of the state. The next checkpoint stores it. */
  remember(state: State = this.request.state): void {
    const request = { ...this.request, state, now: this.step.clock.now() };
    this.progress = progressOf(request);
    this.request = { ...request, state: this.progress.state };
  }

  noteTried(change: Partial<Tried>): void {
    this.request = { ...this.request, tried: { ...this.request.tried, ...change } };
  }

  /** Writes what `plan` asks for, until the request that is read back leaves it nothing to ask. */
  async apply(plan: (request: Snapshot) => readonly Effect[]): Promise<void> {
    for (let effects; (effects = worthTrying(this.request.tried.givenUp, plan(this.request))).length > 0;)
      await this.write(effects);
  }

  /** Stores the state before anything is built on it. */
  save(): Promise<void> {
    return this.apply((request) => (isSaved(request) ? [] : checkpoint(request, this.progress)));
  }

  /**
   * Sends effects and reads the request back, in one request where it can. `extraQuery` is asked along with it.
   * Some of the effects may not have happened, so plan again from what is there.
   */
  async write<Result>(
    effects: readonly Effect[],
    extraQuery?: RepoPart<Result>,
  ): Promise<Result | undefined> {
    const { github, run } = this.step;
    const fields = `${threadFields()} repository { ${labelFields(STATE_LABELS)} ${extraQuery?.fields ?? ''} }`;
    if (effects.some((effect) => effect.kind === 'edit' && effect.body !== undefined)) this.repairs++;
    const { issue: node } = await this.writer.send<ThreadNode>(effects, fields);
    this.noteTried({ givenUp: [...this.writer.skipped] });
    const { thread, trust } = this.request;
    const read = node?.number === thread.number && (await threadOf(github, run.repo, node));
    if (!read || isBehind(thread.log, read.log, effects)) {
      await this.reload();
      return undefined;
    }
    await this.see(await stillThere(this.step, thread.number, read, trust), labelsIn(node.repository));
    return extraQuery?.read(node.repository);
  }

  private async see(read: StoredRequest, labels: readonly Label[]): Promise<void> {
    const known = this.request;
    const { loaded, threads } = await withSubIssues(this.step, read, known.trust);
    if (loaded.intact) this.repairs = 0;
    const request = {
      ...snapshotOf(this.step, loaded, { ...known, labels }, threads),
      state: requestFormat.merge(loaded.state, known.state),
      stored: loaded.intact || this.repairs >= MAX_REPAIRS ? loaded.state : undefined,
    };
    this.request = withFacts(request, await this.finder.find([request]));
    this.remember();
  }
}
