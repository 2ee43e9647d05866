import { templateContextOf } from '../../../approval/notices.js';
import { type Decision, withDecision } from '../../../approval/state.js';
import type { Terms } from '../../../approval/terms.js';
import type { TemplateContext } from '../../../approval/text/fields.js';
import { Failure } from '../../../text/failure.js';
import { plain, shorten } from '../../../text/markdown.js';
import type { Step } from '../../step.js';
import type { RequestSession } from '../session.js';

/** The decision of one stage, while it is being carried out. */
export class Execution {
  readonly step: Step;
  readonly terms: Terms;

  constructor(
    readonly session: RequestSession,
    readonly stage: number,
  ) {
    [this.step, this.terms] = [session.step, session.request.state.terms];
  }

  get decision(): Decision {
    const decision = this.session.request.state.decisions[this.stage];
    if (!decision) throw new RangeError(`Stage ${this.stage} has no decision.`);
    return decision;
  }

  /** Whether another run, or an earlier try, may have made some of its effects. */
  get resumed(): boolean {
    const { serial, claim, announced } = this.decision;
    return serial > 1 || announced?.id !== claim.id;
  }

  get templateContext(): TemplateContext {
    return templateContextOf(this.session.request, this.decision);
  }

  /** Notes what an effect did. The next write stores it. */
  amend(change: Partial<Decision>): void {
    this.session.remember(withDecision(this.session.request.state, { ...this.decision, ...change }));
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
