import { isOwn } from '../../../approval/job.js';
import { releaseText } from '../../../approval/release/notes.js';
import type { Release } from '../../../approval/release/release.js';
import type { Caller } from '../../../approval/roles.js';
import { isOver } from '../../../approval/state.js';
import type { Outputs } from '../../../contract/index.js';
import { IssueIndex } from '../../../github/issue-index.js';
import { Failure } from '../../../text/failure.js';
import { contained, paragraphs } from '../../../text/markdown.js';
import { isoTime } from '../../../text/time.js';
import type { Result } from '../../step.js';
import { callerOf, jobOf } from '../caller.js';
import { drive } from '../drive.js';
import { deploymentsOf, ensureDeployment } from '../effects/deployment.js';
import { endRequest } from '../end-request.js';
import { answerFor, dryRunOf, resultOf } from '../result.js';
import type { RequestSession } from '../session.js';
import { heldBecause, type Wait, willPass } from '../wait.js';
import type { RequestInputs } from './inputs.js';
import type { RequestContext } from './open.js';
import { resume } from './own.js';
import { type PreparedRequest, usualLabels } from './prepare.js';
import { rereadRelease } from './release.js';
import { ensureSubIssues } from './sub-issues.js';
import { supersede } from './supersede.js';
import { chosenFor, type ChosenWorkflow } from './workflow.js';

/** A request that has its issue. */
export interface OpenedRequest {
  readonly context: RequestContext;
  readonly session: RequestSession;
  readonly asked: RequestInputs;
  /** Unset if an earlier run or try opened it. */
  readonly prepared?: PreparedRequest;
}

/** All that follows once a request has its issue. A re-run goes through it again, and does what is left. */
export async function proceed(
  { context, session, asked, prepared }: OpenedRequest,
  wait: Wait,
): Promise<Result> {
  const { step } = context;
  const { terms } = session.request.state;
  // Of racing runs for one form, each but the first finds a request that is not its own.
  const own = isOwn(terms.job, jobOf(step));
  const caller = callerOf(session, terms.oneStep && own ? 'gate' : 'requester');
  if (step.dryRun) return dryRunOf(session, caller);

  const chosen = chosenNow(context, { ...asked, workflow: terms.workflow });
  if (own) resume(session, [...asked.barred, ...asked.onBehalfOf], isoTime(step.clock.now()));
  const release = await wait.outlastOn(session, async (again) => {
    if (session.progress.outcome === 'pending') {
      const issueIndex = again
        ? await IssueIndex.read(step.github, step.run.repo, Date.parse(session.request.thread.at))
        : context.issueIndex;
      await ensureSubIssues(
        session,
        issueIndex,
        chosen?.workflow.sub_issue_settings,
        chosen ? usualLabels(chosen) : [],
      );
      if (terms.deployment.create) await openDeployment(session, again || !prepared || step.run.attempt > 1);
      await supersede(session, issueIndex.summaries);
    }
    return prepared ? prepared.release : chosen && (await rereadRelease(step, chosen, terms));
  });
  const result = await (caller.role === 'gate'
    ? waitForDecision(wait, session, caller)
    : startOff(session, caller));
  return {
    ...result,
    summary: paragraphs(result.summary, asked.plan && contained(asked.plan)),
    outputs: { ...result.outputs, ...releaseOutputs(release) },
  };
}

/** The workflow as the policy file has it now. A re-run can do without. */
function chosenNow({ step, file }: RequestContext, asked: RequestInputs): ChosenWorkflow | undefined {
  try {
    return chosenFor(step, asked, file);
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

async function openDeployment(session: RequestSession, look: boolean): Promise<void> {
  const { state, thread } = session.request;
  if (state.deployments[0] !== undefined || state.decisions.length > 0) return;
  const id = await ensureDeployment(session, 0, look);
  const status = {
    description: `#${thread.number} awaits approval.`,
    logUrl: thread.url,
    environmentUrl: state.terms.deployment.url,
  };
  if (id !== undefined)
    await deploymentsOf(session.step, state.terms, 0)?.setStatus(id, { state: 'pending', ...status }, look);
  await session.save();
}

async function startOff(session: RequestSession, caller: Caller): Promise<Result> {
  await drive(session, caller);
  return resultOf(session, answerFor(session, caller));
}

async function waitForDecision(wait: Wait, session: RequestSession, caller: Caller): Promise<Result> {
  const { clock, log } = session.step;
  log.info(`Waiting for a decision on ${session.request.thread.url}`);
  const end = await wait.until(session, async () => {
    await drive(session, caller);
    return isOver(session.request.state);
  });
  if (end === 'timed_out' || end === 'job_cancelled')
    await endRequest(session, 'gate', {
      kind: end === 'timed_out' ? 'time-out' : 'abandon',
      at: isoTime(clock.now()),
      note: heldBecause(session),
    }).catch((error: unknown) => {
      if (!willPass(error)) throw error;
      log.warning(`#${session.request.thread.number} may stay open until a sweep ends it. ${error.message}`);
    });
  const answer = answerFor(session, caller);
  return end && !isOver(session.request.state)
    ? resultOf(session, { status: 'timeout', reason: end, decided: answer.decided }, wait.textOf(end))
    : resultOf(session, answer);
}

/** GitHub allows a job 1 MB of outputs, counted in UTF-16. */
const ROOM_FOR_NOTES = 150_000;

const releaseOutputs = (release: Release | undefined): Outputs =>
  release
    ? {
        commits_count: release.total,
        release_notes: releaseText(
          release,
          { pulls: release.pulls.length > 0, commits: true, tickets: true },
          ROOM_FOR_NOTES,
        ),
        jira_issues: release.tickets.map(({ key }) => key).join(','),
        jira_issues_json: JSON.stringify(release.tickets),
      }
    : {};
