import { Roles } from '../../github/roles.js';
import { isObject } from '../../record/json.js';
import { isSubmission } from '../../record/submission.js';
import { Failure } from '../../text/failure.js';
import { SECOND } from '../../text/time.js';
import { type Action, type Result, skipped, type Step } from '../step.js';
import { attempt, type SyncTask } from './attempt.js';
import { SubmissionOpener } from './submission-opener.js';
import { report, type SyncOutcome } from './report.js';
import { loadSettings } from './settings.js';

/** A try fails only when another commit lands first, and that commit has usually done this run's work too. */
const TRIES = 30;

/** These events make a run read every record, because one may have changed with no sign of it on its issue. */
const SWEEPS = ['schedule', 'workflow_dispatch', 'label'];

export const syncRecord: Action = async (step) => {
  const task = taskOf(step);
  if ('status' in task) return task;
  const roles = new Roles(step.github, step.run.repo);
  let committed: SyncOutcome | undefined;
  for (let tries = 1; tries <= TRIES; tries++) {
    const settings = await loadSettings(step, roles);
    const { rulebook } = settings;
    if (task.opener && !rulebook.declared.some((type) => rulebook.of(type).submissions))
      return skipped('other_event', 'No type takes submissions. Set `submissions: true` for one.');
    const outcome = await attempt(step, settings, { ...task, again: committed?.outdated });
    if (outcome?.outdated.length === 0) return report(step, outcome.sha ? outcome : (committed ?? outcome));
    committed = outcome ?? committed;
    await step.clock.sleep(Math.random() * Math.min(100 * 2 ** tries, 10 * SECOND));
  }
  throw new Failure(
    'branch_busy',
    `The branch moved before each of ${TRIES} tries to commit. Re-run the job, or give the records a branch of their own.`,
  );
};

function taskOf(step: Step): SyncTask | Result {
  const { event, payload } = step.run;
  const asked = step.inputs.integer('issue_number');
  if (asked) return { number: asked, sweep: false };
  if (payload.pull_request ?? payload.issue?.pull_request)
    return skipped('other_event', 'A pull request is not a record.');
  if (event !== 'repository_dispatch')
    return { number: payload.issue?.number, sweep: SWEEPS.includes(event) };

  const sent = (payload as { readonly client_payload?: unknown }).client_payload;
  if (!isObject(sent) || !('type' in sent || 'data' in sent))
    return skipped('other_event', 'The dispatch is not a submission.');
  if (isSubmission(sent)) return { sweep: false, opener: new SubmissionOpener(step, sent) };
  // Anyone can send a malformed submission, so it does not fail the job.
  const problem =
    'A submission needs an id of up to 64 letters, digits, "-" and "_". This one cannot get a receipt.';
  step.log.warning(problem);
  return skipped('invalid_submission', problem);
}
