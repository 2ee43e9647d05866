import { findOrCreate } from '../../github/find-or-create.js';
import type { SubmissionIndex } from '../../record/admission.js';
import type { Receipt } from '../../record/mirror.js';
import { refusal } from '../../record/receipts.js';
import {
  limitKey,
  rulesOf,
  type Submission,
  submissionIn,
  validateSubmission,
  type ValidSubmission,
} from '../../record/submission.js';
import { isoTime } from '../../text/time.js';
import { isDryRun } from '../dry-run.js';
import { badInput } from '../inputs.js';
import type { Step } from '../step.js';
import type { SyncSettings } from './settings.js';

/**
 * Opens the issue for the run's submission. One instance serves all of the run's tries, so it opens one issue at
 * most.
 */
export class SubmissionOpener {
  /** The issue that this run opened. */
  opened?: number;

  constructor(
    private readonly step: Step,
    readonly submission: Submission,
  ) {}

  /** Opens the issue, unless the id has one or the submission is refused. */
  async take(
    settings: SyncSettings,
    submissionIndex: SubmissionIndex,
  ): Promise<'opened' | Receipt | undefined> {
    const { step, submission } = this;
    if (this.opened !== undefined || submissionIndex.has(submission.id)) return undefined;
    const keys = step.inputs.lines('submission_key');
    // This fails the step without writing a receipt, so that a re-run can still accept the submission.
    if (keys.length === 0 && rulesOf(submission, settings.rulebook)?.submissions?.signed)
      throw badInput(
        'submission_key',
        'is missing, and the config asks for signed submissions. Add it under "with:".',
      );

    const valid = validateSubmission(submission, settings.rulebook, keys);
    if ('status' in valid) return valid;
    const candidate = {
      id: submission.id,
      key: limitKey(valid.rules, valid.fields),
      at: isoTime(step.clock.now()),
    };
    if (submissionIndex.refusalReason(candidate, valid.rules)) return refusal(submission.id, 'over_limit');
    if (isDryRun(step, [`open the issue "${valid.issue.title}"`])) return undefined;
    this.opened = await this.open(valid, settings);
    return 'opened';
  }

  /** The run then reads the issues again, and `admit` chooses among those that racing runs opened. */
  private async open({ issue }: ValidSubmission, { listed, trust }: SyncSettings): Promise<number> {
    const { github, run } = this.step;
    const searched = { summaries: [], highest: listed.issues[0]?.number ?? 0 };
    const { number } = await findOrCreate(github, run.repo, searched, {
      ...issue,
      callerChooses: true,
      isSame: ({ author, firstBody }) =>
        submissionIn({ author, body: firstBody }, trust) === this.submission.id,
    });
    return number;
  }
}
