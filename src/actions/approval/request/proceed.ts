import { isOver } from '../../../approval/snapshot.js';
import { withEnding } from '../../../approval/endings.js';
import { releaseText } from '../../../approval/release/notes.js';
import type { Release } from '../../../approval/release/release.js';
import type { Outputs } from '../../../contract/index.js';
import { Failure } from '../../../text/failure.js';
import { contained, paragraphs } from '../../../text/markdown.js';
import type { Result } from '../../step.js';
import { announce, dryRunOf, reportedBy, say, whyPending } from '../answer.js';
import { deploymentsOf, ensureDeployment } from '../effects/deployment.js';
import type { RequestSession } from '../session.js';
import { type Part, settle } from '../settle.js';
import { endText, waitOn } from '../wait.js';
import type { RequestInputs } from './inputs.js';
import { type ChosenWorkflow, chosenFor } from './workflow.js';
import type { RequestContext } from './open.js';
import { bar } from './own.js';
import { type PreparedRequest, usualLabels } from './prepare.js';
import { rereadRelease } from './release.js';
import { ensureSubIssues } from './sub-issues.js';
import { supersede } from './supersede.js';

/** All that follows once a request has its issue. A re-run goes through it again, and does what is left. */
export async function proceed(
  context: RequestContext,
  session: RequestSession,
  asked: RequestInputs,
  prepared?: PreparedRequest,
): Promise<Result> {
  const { step, issueIndex } = context;
  const { terms } = session.request.state;
  const waits = !!terms.oneStep && terms.job === step.run.job;
  // Only the stages that need no vote before them are this run's, unless it waits.
  const part: Part = waits
    ? { takes: () => true, reminders: true }
    : { takes: ({ stage, reason }) => stage === 0 && reason === 'auto_approved' };
  if (step.dryRun) return dryRunOf(session, part);

  const chosen = chosenNow(context, { ...asked, workflow: terms.workflow });
  bar(session, asked.barred);
  if (session.progress.outcome === 'pending') {
    await ensureSubIssues(
      session,
      issueIndex,
      chosen?.workflow.sub_issue_settings,
      chosen ? usualLabels(chosen) : [],
    );
    if (terms.deployment.create) await openDeployment(session, !prepared || step.run.attempt > 1);
    await supersede(session, issueIndex.summaries);
  }
  const release = prepared ? prepared.release : chosen && (await rereadRelease(step, chosen, terms));
  const result = waits ? await waited(session, part) : await opened(session, part);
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

async function opened(session: RequestSession, part: Part): Promise<Result> {
  await settle(session, part);
  return announce(session, whyPending(session) === 'awaiting_votes' ? 'requested' : whyPending(session));
}

async function waited(session: RequestSession, part: Part): Promise<Result> {
  const attend = async (): Promise<boolean> => {
    await settle(session, part);
    return isOver(session.request.state);
  };
  session.step.log.info(`Waiting for a decision on ${session.request.thread.url}`);
  const end = await waitOn(session, attend);
  if ((end === 'timed_out' || end === 'job_cancelled') && session.progress.outcome === 'pending') {
    session.remember(
      withEnding(
        { ...session.request, now: session.step.clock.now() },
        end === 'timed_out' ? 'time-out' : 'abandon',
      ),
    );
    await attend();
  }
  const decided = reportedBy(session);
  const about = decided.at(-1);
  if (about?.reason === 'timed_out')
    return say(session, { status: 'timeout', reason: 'timed_out', about, decided });
  return end && !isOver(session.request.state)
    ? say(session, { status: 'timeout', reason: end, decided, lead: endText(session, end) })
    : announce(session);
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
