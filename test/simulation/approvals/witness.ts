import assert from 'node:assert/strict';
import { commentsOn, type Issue } from '../../../src/sandbox/world/model.js';
import type { World } from '../../../src/sandbox/world/world.js';
import type { Run } from '../engine/run.js';
import { isDockets, stands } from '../engine/scenario.js';
import type { Barrier } from './barrier.js';
import { type Count, count, type Deed, type Opening } from './model.js';
import type { Rules } from './rules.js';

/** What was true at the moments when one run made a request. */
interface Sight {
  /** The stages that had their votes. */
  readonly met: Set<number>;
  unbarred: boolean;
  /** Those that counted at every one of those moments. */
  blocks?: readonly Deed[];
}

interface Recorded {
  readonly outcome: string;
  readonly at: string;
  readonly id?: number;
  readonly done?: true;
  readonly announced?: { readonly id: number };
}

/** Counts the votes at every request, so that what a run says can be held to what it could have seen. */
export class Witness {
  readonly deeds: Deed[] = [];
  /** Each `stage outcome` that was true at some request. */
  readonly possible = new Set<string>();
  /** Set once someone does a thing after which Docket may rightly wait for more votes. */
  obscured = false;
  private readonly sights = new Map<Run, Sight>();
  /** The stages that a run saw approved before it wrote. Only such a run can have recorded an approval. */
  private readonly recordable = new Set<number>();
  private readonly openings = new Map<number, Opening>([[0, { earliest: 0, latest: 0 }]]);
  /** When each of Docket's comments was made, by id. */
  private readonly announcements = new Map<number, number>();
  /** How many stages have a decision in the state. */
  private recorded = 0;

  constructor(
    private readonly world: World,
    private readonly rules: Rules,
    private readonly issue: Issue,
    readonly barrier: Barrier,
  ) {}

  served(run: Run, write: boolean): void {
    const sight = this.sights.get(run) ?? { met: new Set<number>(), unbarred: false };
    this.sights.set(run, sight);
    if (write && sight.unbarred) for (const stage of sight.met) this.recordable.add(stage);
    this.noteOpenings();
    const { comment } = run.job.event.payload as { comment?: { id: number } };
    const blocks: Deed[] = [];
    for (const stage of this.rules.stages.keys()) {
      const { outcome, blocks: heeded } = this.count(stage, comment?.id) ?? { blocks: [] };
      const plain = this.count(stage)?.outcome;
      if (plain === 'approved') sight.met.add(stage);
      this.possible.add(`${stage} ${outcome}`).add(`${stage} ${plain}`);
      // A denial that comes while the previous stage is being recorded ends an automatic one.
      if (this.rules.stages[stage] && this.deeds.some(({ kind }) => kind === 'deny'))
        this.possible.add(`${stage} denied`);
      if (stage === this.recorded) blocks.push(...heeded);
    }
    sight.unbarred ||= !this.barrier.up;
    sight.blocks = blocks.filter((deed) => sight.blocks?.includes(deed) ?? true);
  }

  ended(run: Run): void {
    if (!run.succeeded || run.inputs.action !== 'process-comment') return;
    for (const deed of this.sights.get(run)?.blocks ?? []) deed.kept = true;
  }

  /** Whether this stage and all before it have had their approval, as far as this run or the state can know. */
  entitles(run: Run, last: number): boolean {
    const sight = this.sights.get(run);
    return this.rules.stages.every(
      (automatic, stage) =>
        stage > last || automatic || this.recordable.has(stage) || (sight?.unbarred && sight.met.has(stage)),
    );
  }

  /** Nothing, before the stage has opened. */
  count(stage: number, heard?: number): Count | undefined {
    const opening = this.openings.get(stage);
    const moment = { now: this.world.now, requestedAt: this.issue.createdAt, heard };
    return opening && count(this.rules, this.deeds, stage, opening, moment);
  }

  /** Whether the rules leave Docket no choice: nothing is hidden, and no vote fell between two announcements. */
  get clear(): boolean {
    const between = ({ order }: Deed): boolean =>
      [...this.openings.values()].some(({ earliest, latest }) => earliest < order && order < latest);
    const maybeKept = ({ kind, comment, kept }: Deed): boolean =>
      kind !== 'approve' && !!comment && !stands(comment) && !kept;
    // GitHub does not say in which order things happened in two issues within a second.
    const tied = (deed: Deed): boolean =>
      !deed.comment &&
      (this.deeds.some(({ at, stage }) => at === deed.at && stage !== deed.stage) ||
        deed.at === this.announcements.get(this.openings.get(deed.stage ?? 0)?.latest ?? 0));
    return !this.obscured && !this.deeds.some((deed) => between(deed) || maybeKept(deed) || tied(deed));
  }

  /**
   * Of several racing announcements, only the stored state tells which one opened a stage. That, and whether a
   * stage is recorded yet, is all that is taken from it.
   */
  private noteOpenings(): void {
    for (const { id, createdAt } of commentsOn(this.issue).filter(isDockets))
      this.announcements.set(id, createdAt);
    const text = this.issue.edits.findLast(({ editor }) => editor.kind === 'Bot')?.text ?? '';
    const [, json] = /^<!-- docket:state \S+ (.*) -->$/m.exec(text) ?? [];
    const decisions = json ? (JSON.parse(json) as { data: { decisions: Recorded[] } }).data.decisions : [];
    this.recorded = Math.max(this.recorded, decisions.length);
    for (const [stage, { outcome, at: decidedAt, id: order = 0, done, announced }] of decisions.entries()) {
      if (outcome !== 'approved' || !done || !announced) continue;
      assert(this.announcements.has(announced.id), `Stage ${stage + 1} opened with no announcement.`);
      // A close between the first announcement and a later decision may count or not.
      const early = (deed: Deed): boolean =>
        !deed.comment && deed.order > announced.id && deed.at < Date.parse(decidedAt);
      this.obscured ||= this.deeds.some(early);
      const at = Math.max(announced.id, order);
      const { earliest = at, latest = at } = this.openings.get(stage + 1) ?? {};
      this.openings.set(stage + 1, { earliest: Math.min(earliest, at), latest: Math.max(latest, at) });
    }
  }
}
