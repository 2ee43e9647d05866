import { holdersOf } from '../../../approval/claims.js';
import { templateContextOf } from '../../../approval/notices.js';
import { type Decision, withDecision } from '../../../approval/state.js';
import type { Tag } from '../../../approval/tags.js';
import type { Terms } from '../../../approval/terms.js';
import type { TemplateContext } from '../../../approval/text/fields.js';
import { Failure } from '../../../text/failure.js';
import { plain, shorten } from '../../../text/markdown.js';
import type { Step } from '../../step.js';
import type { RequestSession } from '../session.js';

/** One effect of a decision outside its issue. Running it again does nothing twice. */
export interface ExternalEffect {
  /** Work that leaves no trace, done while the decision is being recorded. */
  prepare?(): Promise<void>;
  run(): Promise<void>;
}

/** The decision of one stage, while it is being carried out. */
export class Execution {
  readonly step: Step;
  readonly terms: Terms;
  private readonly begun: boolean;

  constructor(
    readonly session: RequestSession,
    readonly stage: number,
    /** The tags that matter to it, if they are known already. */
    readonly tags?: readonly Tag[],
  ) {
    [this.step, this.terms] = [session.step, session.request.state.terms];
    this.begun = session.request.state.decisions[stage] !== undefined;
  }

  get decision(): Decision {
    const decision = this.session.request.state.decisions[this.stage];
    if (!decision) throw new RangeError(`Stage ${this.stage} has no decision.`);
    return decision;
  }

  /** Whether another run may have made some of its effects. One can begin later, if this run's claim is deleted. */
  get resumed(): boolean {
    return this.begun || this.decision.claims.some(({ job }) => job !== this.step.run.job);
  }

  get templateContext(): TemplateContext {
    return templateContextOf(this.session.request, this.decision);
  }

  /** Whether this verdict is still this run's to carry out, going by the last read. */
  holds({ outcome }: Pick<Decision, 'outcome'>): boolean {
    const { request, progress } = this.session;
    return (
      holdersOf(request, this.stage).at(-1)?.job === this.step.run.job &&
      progress.stage === this.stage &&
      progress.verdict?.outcome === outcome &&
      this.decision.announced === undefined
    );
  }

  begin(decision: Decision): void {
    this.session.remember(withDecision(this.session.request.state, decision));
  }

  amend(change: Partial<Decision>): void {
    this.begin({ ...this.decision, ...change });
  }

  /** Adds a line of Markdown to the decision's comment. */
  remark(text: string): void {
    this.amend({ remarks: [...new Set([...(this.decision.remarks ?? []), text])] });
  }

  /** For work that must not hold up a decision: its failure is a warning, in the log and on the issue. */
  async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.warn(error.message);
    }
  }

  warn(message: string): void {
    this.step.log.warning(message);
    this.remark(`⚠️ ${plain(shorten(message, 400))}`);
  }
}
