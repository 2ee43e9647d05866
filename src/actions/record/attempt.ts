import { commitFiles } from '../../github/commit.js';
import { askFor } from '../../github/lookup.js';
import { isSecretRefusal, withSecrets } from '../../github/push-protection.js';
import { detailLookup } from '../../github/record/issues.js';
import { admit } from '../../record/admission.js';
import type { Evaluation } from '../../record/evaluate.js';
import { addedOrRemoved, type Evaluations, relabelled, updatedMirror } from '../../record/update-mirror.js';
import type { Mirror, Receipt } from '../../record/mirror.js';
import { receiptsOf, withRefusal } from '../../record/receipts.js';
import { type ReadScope, scopeOf } from '../../record/scope.js';
import { recordText, unpublished, wasRefused, withRefused } from '../../record/secrets.js';
import { isDryRun } from '../dry-run.js';
import type { Step } from '../step.js';
import { type Changes, changesTo } from './changes.js';
import type { SubmissionOpener } from './submission-opener.js';
import { DETAILS_PER_REQUEST, RecordReader } from './reader.js';
import { commitMessage, type SyncOutcome } from './report.js';
import { sendFeedback } from './send-feedback.js';
import type { SyncSettings, TargetFolder } from './settings.js';

/** What triggered a run: an issue, a sweep or a submission. The run also catches up on all other changes. */
export interface SyncTask {
  readonly number?: number;
  readonly sweep: boolean;
  readonly opener?: SubmissionOpener;
  /** Issues that changed while an earlier try was committing. */
  readonly again?: readonly number[];
  /** Issues in which push protection found a secret during an earlier try. */
  readonly suspects?: readonly number[];
}

/**
 * One try, which returns nothing if it must start over. The branch is read before the issues, so a commit that
 * lands rests on a later view of them than the commit before it.
 */
export async function attempt(
  step: Step,
  settings: SyncSettings,
  task: SyncTask,
): Promise<SyncOutcome | undefined> {
  const { rulebook, source, target } = settings;
  const { number, sweep, opener, suspects = [] } = task;
  const scope = scopeOf(
    target.mirror,
    rulebook,
    source.labels.map(({ name }) => name),
    sweep,
  );
  // Another run has already committed this run's submission, so there is nothing left to do. In a burst, runs that
  // went on to commit each other's submissions would use up the rate limit by racing.
  const overtaken =
    !task.again?.length && target.mirror.entries.some((entry) => entry.number === opener?.opened);
  const read = overtaken
    ? { evaluated: new Map<number, null>() }
    : await readIssues(step, settings, scope, task);
  if (!read) return undefined;

  const { refused } = read;
  const secretsIn = (some: readonly Evaluation[]): Promise<Evaluation[]> =>
    withSecrets(target.github, target.location.repo, step.dryRun ? [] : some, recordText);
  const suspected = unpublished(read.evaluated, target.mirror).filter(
    (each) => suspects.includes(each.issue.number) || wasRefused(each, settings.trust),
  );
  const evaluated = withRefused(read.evaluated, await secretsIn(suspected));
  const evaluations = [...evaluated.values()].filter((evaluation) => evaluation !== null);
  const mirror = withRefusal(updatedMirror(target.mirror, evaluated, rulebook), refused);
  const notARecord =
    number !== undefined &&
    !evaluated.get(number)?.rules &&
    !target.mirror.entries.some((entry) => entry.number === number);
  // Do not create the target folder while there is nothing to put in it.
  const idle =
    target.mirror.files.length + mirror.entries.length === 0 && (notARecord || mirror.types.length === 0);
  const planned = await changesTo(mirror, step, settings);
  const changes = idle || overtaken ? { ...planned, files: new Map() } : planned;

  // Labels and comments come before the commit: once it has landed, later runs no longer read the older issues.
  const feedbackFailure = await sendFeedback(
    step,
    settings,
    evaluations,
    !opener && (!scope.recent || scope.labels.length > 0),
  );
  const receipt = opener && receiptsOf(mirror, rulebook).find(({ id }) => id === opener.submission.id);
  const unopened = step.dryRun && opener !== undefined && !receipt;
  const outcome = {
    target,
    evaluations,
    changes,
    notARecord,
    receipt,
    unopened,
    feedbackFailure,
    outdated: [],
  };
  const writes = [...changes.files].map(([path, text]) => `${text === null ? 'delete' : 'write'} ${path}`);
  if (isDryRun(step, writes) || writes.length === 0) return outcome;
  let sha: string | undefined;
  try {
    sha = await commit(target, changes);
  } catch (error) {
    const found = isSecretRefusal(error) ? await secretsIn(unpublished(evaluated, target.mirror)) : [];
    const more = found.map(({ issue }) => issue.number).filter((each) => !suspects.includes(each));
    if (more.length === 0) throw error;
    return attempt(step, settings, { ...task, suspects: [...suspects, ...more] });
  }
  return sha === undefined
    ? undefined
    : { ...outcome, sha, outdated: await outdated(step, evaluated, target.mirror, mirror) };
}

/** Reads the issues, and once more if a submission has just added one. */
async function readIssues(
  step: Step,
  settings: SyncSettings,
  scope: ReadScope,
  task: SyncTask,
): Promise<{ evaluated: Evaluations; refused?: Receipt } | undefined> {
  const { number, opener, again = [], suspects = [] } = task;
  const read = await new RecordReader(step, settings).read(
    scope,
    [...again, ...suspects, number ?? [], opener?.opened ?? []].flat(),
  );
  if (!read) return undefined;
  const { evaluated, submissionIndex } = admit(settings.target.mirror, read);
  const taken = await opener?.take(settings, submissionIndex);
  return taken === 'opened' ? readIssues(step, settings, scope, task) : { evaluated, refused: taken };
}

async function commit(
  { github, location: { repo }, branch, head }: TargetFolder,
  changes: Changes,
): Promise<string | undefined> {
  const committed = await commitFiles(github, {
    repo,
    branch,
    parent: head,
    message: commitMessage(changes),
    changes: changes.files,
  });
  return committed.kind === 'committed' ? committed.sha : undefined;
}

/**
 * The issues that were deleted or relabelled while this run was committing them. The run for that change saw no
 * record to remove and made no commit, so only this run can notice that its own commit is out of date.
 */
async function outdated(
  step: Step,
  evaluated: Evaluations,
  before: Mirror,
  after: Mirror,
): Promise<number[]> {
  const issues = addedOrRemoved(evaluated, before, after).slice(0, DETAILS_PER_REQUEST);
  const lookup = detailLookup(
    step.github,
    step.run.repo,
    issues.map(({ number }) => number),
  );
  const now = await askFor(step.github, lookup, 'read the issues again');
  return issues.filter((issue) => relabelled(issue, now.get(issue.number))).map(({ number }) => number);
}
