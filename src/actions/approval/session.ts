import { isDeepStrictEqual } from 'node:util';
import { type Snapshot, type TriggeringComment, NO_FACTS } from '../../approval/snapshot.js';
import { requestFormat } from '../../approval/format.js';
import { type Progress, progressOf } from '../../approval/phase.js';
import type { State } from '../../approval/state.js';
import { subIssueFormat } from '../../approval/sub-issue.js';
import { checkpoint, STATE_LABELS } from '../../approval/sync-issue.js';
import { ask, viewer } from '../../github/lookup.js';
import type { RepoPart } from '../../github/repo-parts.js';
import type { ThreadNode } from '../../github/thread-nodes.js';
import {
  labelFields,
  labelsIn,
  labelsLookup,
  openState,
  readThreads,
  threadFields,
  threadLookup,
  threadOf,
} from '../../github/thread.js';
import type { Effect } from '../../state/effects.js';
import { unverified } from '../../state/history.js';
import type { Label, Thread } from '../../state/thread.js';
import type { Trust } from '../../state/trust.js';
import { Failure } from '../../text/failure.js';
import type { Step } from '../step.js';
import { FactFinder, withFacts } from './facts.js';
import { type StoredRequest, requestIn } from './find.js';
import { IssueWriter } from './issue-writer.js';

/** What all the requests that one step reads have in common. */
export interface SessionContext {
  readonly trust: Trust;
  readonly labels: readonly Label[];
  readonly triggeringComment?: TriggeringComment;
}

export const subIssuesOf = ({ state }: Pick<StoredRequest, 'state'>): number[] =>
  Object.values(state.subIssues);

/** A request before anything outside its threads is known. `threads` holds its sub-issues, and perhaps others. */
export const snapshotOf = (
  step: Step,
  { thread, state }: StoredRequest,
  context: SessionContext,
  threads: readonly Thread[],
): Snapshot => ({
  ...context,
  thread,
  state,
  facts: NO_FACTS,
  now: step.clock.now(),
  subThreads: new Map(
    Object.entries(state.subIssues).flatMap(([stage, number]) =>
      threads.filter((each) => each.number === number).map((each) => [Number(stage), each] as const),
    ),
  ),
});

/** Runs that each mend the fork of the other's write would chase each other. The edit history holds both sides. */
const MAX_REPAIRS = 3;

/** One request as this run last saw it. Each write brings the view up to date, and nothing once known is forgotten. */
export class RequestSession {
  request: Snapshot;
  progress: Progress;
  /** Set if the issue only repeats that one. */
  readonly duplicateOf: number | undefined;
  readonly writer: IssueWriter;
  private stored: State | undefined;
  private finder: FactFinder;
  /** Writes of the body since it last held the whole state. */
  private repairs = 0;

  constructor(
    readonly step: Step,
    loaded: StoredRequest,
    request: Snapshot,
  ) {
    [this.request, this.progress, this.duplicateOf] = [request, progressOf(request), loaded.duplicateOf];
    this.stored = loaded.intact ? loaded.state : undefined;
    this.finder = new FactFinder(step, request.trust);
    this.writer = new IssueWriter(step);
  }

  /** The request in an issue, or the one that a sub-issue belongs to. */
  static async open(
    step: Step,
    number: number,
    triggeringComment?: TriggeringComment,
  ): Promise<RequestSession | undefined> {
    const { github, run } = step;
    const lookups = {
      viewer,
      thread: threadLookup(github, run.repo, number),
      labels: labelsLookup(run.repo, STATE_LABELS),
    };
    const { thread, labels, ...found } = await ask(github, lookups, { to: `read #${number}` });
    if (!thread)
      throw new Failure('issue_not_found', `There is no issue #${number}. Check the input "issue_number".`);
    const trust = step.trust(found.viewer);
    const loaded = await requestIn(step, thread, trust);
    if (loaded) return RequestSession.of(step, loaded, { trust, labels, triggeringComment });

    const pointer = (await openState(github, run.repo, thread, subIssueFormat, trust))?.state;
    const parent =
      pointer && pointer.parent < number
        ? await RequestSession.open(step, pointer.parent, triggeringComment)
        : undefined;
    return parent && subIssuesOf(parent.request).includes(number) ? parent : undefined;
  }

  static async of(step: Step, loaded: StoredRequest, context: SessionContext): Promise<RequestSession> {
    const finder = new FactFinder(step, context.trust);
    return Object.assign(new RequestSession(step, loaded, await complete(step, loaded, context, finder)), {
      finder,
    });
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
    if (!thread)
      throw new Failure('issue_not_found', `#${number} has been deleted or transferred. Make a new request.`);
    await this.see(thread, labels);
  }

  /** Changes the state in memory. The next checkpoint stores it. */
  remember(state: State): void {
    this.progress = progressOf({ ...this.request, state, now: this.step.clock.now() });
    this.request = { ...this.request, state: this.progress.state, now: this.step.clock.now() };
  }

  /** Whether the issue's block holds all that this run knows. */
  get saved(): boolean {
    const plain = (state: State | undefined): unknown => JSON.parse(JSON.stringify(state ?? null));
    return isDeepStrictEqual(plain(this.stored), plain(this.progress.state));
  }

  /** The write of the body, if it is out of date. */
  checkpoint(): Effect[] {
    return checkpoint(this.request, this.progress, this.saved);
  }

  /** Stores the state before anything is built on it. */
  async save(): Promise<void> {
    while (!this.saved) await this.write(this.checkpoint());
  }

  /**
   * Sends effects and reads the request back, in one request where it can. `rider` is asked along with it.
   * Some of the effects may not have happened, so plan again from what is there.
   */
  async write<Result>(
    effects: readonly Effect[],
    extraQuery?: RepoPart<Result>,
  ): Promise<Result | undefined> {
    const { github, run } = this.step;
    const fields = `${threadFields()} repository { ${labelFields(STATE_LABELS)} ${extraQuery?.fields ?? ''} }`;
    if (effects.some((effect) => effect.kind === 'edit' && effect.body !== undefined)) this.repairs++;
    const node = await this.writer.send<ThreadNode>(effects, fields);
    if (node?.number !== this.request.thread.number) {
      await this.reload();
      return undefined;
    }
    await this.see(await threadOf(github, run.repo, node), labelsIn(node.repository));
    return extraQuery?.read(node.repository);
  }

  private async see(thread: Thread, labels: readonly Label[]): Promise<void> {
    const { trust, triggeringComment } = this.request;
    const loaded = await requestIn(this.step, thread, trust);
    if (!loaded) throw unverified(thread, 'it no longer holds a request.');
    const state = requestFormat.merge(loaded.state, this.progress.state);
    this.request = await complete(
      this.step,
      { ...loaded, state },
      { trust, labels, triggeringComment },
      this.finder,
    );
    this.repairs = loaded.intact ? 0 : this.repairs;
    this.stored = loaded.intact || this.repairs >= MAX_REPAIRS ? loaded.state : undefined;
    this.remember(state);
  }
}

async function complete(
  step: Step,
  loaded: StoredRequest,
  context: SessionContext,
  finder: FactFinder,
): Promise<Snapshot> {
  const request = snapshotOf(
    step,
    loaded,
    context,
    await readThreads(step.github, step.run.repo, subIssuesOf(loaded)),
  );
  return withFacts(request, await finder.find([request]));
}
