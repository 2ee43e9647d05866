import { fullName } from '../../github/graphql.js';
import type { Evaluation } from '../../record/evaluate.js';
import type { Receipt } from '../../record/mirror.js';
import { WARNINGS } from '../../record/wording.js';
import type { Failure } from '../../text/failure.js';
import { code, count, oneLine, paragraphs, plain, series, table } from '../../text/markdown.js';
import type { Result, Step } from '../step.js';
import type { Changes } from './changes.js';
import type { TargetFolder } from './settings.js';

/** What a run did. */
export interface SyncOutcome {
  readonly target: TargetFolder;
  readonly evaluations: readonly Evaluation[];
  readonly changes: Changes;
  readonly sha?: string;
  /** Whether the run was started for an issue that is not a record, and was none before. */
  readonly notARecord: boolean;
  /** The receipt of the run's own submission. */
  readonly receipt?: Receipt;
  /** Whether a dry run left its submission without the issue that it would get. */
  readonly unopened: boolean;
  /** The error that kept the run from labelling or commenting. */
  readonly feedbackFailure?: Failure;
  /** Issues that changed while the commit was being made, so that another try is needed. */
  readonly outdated: readonly number[];
}

/** The runner shows ten warnings for a step. */
const MAX_WARNINGS = 10;
const MAX_LISTED = 50;

export function commitMessage({ written, removed }: Changes): string {
  const [only] = [...written, ...removed];
  if (only === undefined) return 'Update the files beside the records';
  if (written.length + removed.length === 1) return `${written.length > 0 ? 'Write' : 'Remove'} ${only}`;
  return `Sync records: ${written.length} written, ${removed.length} removed`;
}

/** The step's result. It names issues and fields, and never quotes an answer that failed, which may be private. */
export function report(step: Step, outcome: SyncOutcome): Result {
  const { evaluations, changes, sha, receipt, feedbackFailure } = outcome;
  const held = evaluations.filter(({ moderation }) => moderation === 'waiting');
  const invalid = evaluations.filter(({ faults }) => faults.length > 0);
  const read = new Set(evaluations.map(({ issue }) => issue.number));
  const { broken } = changes.graph;
  const warnings = evaluations.flatMap((evaluation) => evaluation.warnings);
  const fresh = [...warnings, ...broken.filter(({ from }) => read.has(from)).map(WARNINGS.brokenLink)];
  for (const warning of fresh.slice(0, MAX_WARNINGS)) step.log.warning(oneLine(warning));

  const numbers = {
    written: changes.written.length,
    removed: changes.removed.length,
    held: held.length,
    invalid: invalid.length,
  };
  const issues = (list: readonly Evaluation[]): string =>
    series(
      list.map(({ issue }) => `[#${issue.number}](${issue.url})`),
      MAX_LISTED,
    );
  const notes = [...warnings, ...broken.map(WARNINGS.brokenLink)];
  const { headline, ...status } = statusOf(step, outcome);
  return {
    ...status,
    ...(feedbackFailure && {
      status: 'error',
      reason: feedbackFailure.reason,
      failure: feedbackFailure.message,
    }),
    outputs: { commit_sha: sha, ...numbers, receipt: receipt && JSON.stringify(receipt) },
    summary: paragraphs(
      headline,
      receipt && `Submission ${code(receipt.id)} is ${receipt.status}. ${receipt.message}`,
      table(['Written', 'Removed', 'Held', 'Invalid'], [Object.values(numbers).map(String)]),
      held.length > 0 && `Waiting for approval: ${issues(held)}.`,
      invalid.length > 0 && `Failing their checks, as a comment on each explains: ${issues(invalid)}.`,
      notes
        .slice(0, MAX_LISTED)
        .map((note) => `- ${plain(note)}`)
        .join('\n'),
      notes.length > MAX_LISTED && `…and ${notes.length - MAX_LISTED} more.`,
    ),
  };
}

function statusOf(
  step: Step,
  { target, changes, sha, notARecord, unopened }: SyncOutcome,
): Pick<Result, 'status' | 'reason'> & { headline: string } {
  const where = `${code(target.branch)} of ${fullName(target.location.repo)}`;
  const files = count(changes.files.size, 'file');
  if (sha)
    return {
      status: 'synced',
      reason: 'committed',
      headline: `Committed ${files} to ${where}, as ${sha.slice(0, 7)}.`,
    };
  if (unopened) return { status: 'skipped', reason: 'dry_run', headline: 'Would accept the submission.' };
  if (step.dryRun && changes.files.size > 0)
    return { status: 'skipped', reason: 'dry_run', headline: `Would commit ${files} to ${where}.` };
  if (notARecord)
    return { status: 'skipped', reason: 'not_a_record', headline: 'The issue has no `record:` label.' };
  return { status: 'unchanged', reason: 'up_to_date', headline: `The records on ${where} are up to date.` };
}
