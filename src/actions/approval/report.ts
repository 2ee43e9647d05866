import { stageFor, stagesNamed } from '../../approval/identity.js';
import { lastReport, type Report } from '../../approval/state.js';
import { reportText } from '../../approval/text/replies.js';
import type { Outputs } from '../../contract/index.js';
import { originOf } from '../../github/approval/deployments.js';
import { hasStatus } from '../../github/errors.js';
import { Failure } from '../../text/failure.js';
import { isoTime } from '../../text/time.js';
import { badInput } from '../inputs.js';
import { type Action, skipped } from '../step.js';
import { callerOf, leftToAnother, namedBy, namedStage } from './caller.js';
import { drive } from './drive.js';
import { deploymentsOf, environmentUrlOf } from './effects/deployment.js';
import { findRequest } from './find.js';
import { notify } from './notify.js';
import { answerFor, dryRun, resultOf } from './result.js';
import { RequestSession } from './session.js';

const STATES = { success: 'success', failure: 'failure', cancelled: 'error' } as const;

export const report: Action = async (step) => {
  const { inputs, run } = step;
  const outcome = inputs.choice('outcome', ['success', 'failure', 'cancelled']);
  if (!outcome) throw badInput('outcome', 'is missing. Give it ${{ job.status }}.');
  const number = inputs.integer('issue_number') ?? run.payload.issue?.number;
  if (number === undefined) throw badInput('issue_number', 'is missing. Add it under "with:".');
  const named = await namedBy(step);
  const found = await findRequest(step, number);
  if (!found)
    throw new Failure(
      'not_a_request',
      `#${number} is not an approval request. Check the input "issue_number".`,
    );
  const other = await leftToAnother(step, found.loaded, named);
  if (other) {
    step.log.warning(`${String(other.outputs?.message)} Nothing was recorded.`);
    return other;
  }

  const session = await RequestSession.of(step, found.loaded, found.context);
  const { state } = session.request;
  const stage =
    namedStage(step, state.terms) ??
    (state.terms.pipeline ? stageFor(state.terms, named.environment ?? '') : 0);
  if (stage === -1) throw badInput('stage', 'is missing. A pipeline has a report for each stage.');
  if (!stagesNamed(state.terms, named).includes(stage)) {
    const why = `That stage of #${number} is not for the environment that this step names. Nothing was recorded.`;
    step.log.warning(why);
    return skipped('request_mismatch', why, { issue_number: number });
  }
  const caller = callerOf(session, 'reporter');
  const { status, about } = answerFor(session, { ...caller, stages: [stage] });
  if (status !== 'approved') {
    const what = state.terms.pipeline
      ? `The stage "${state.terms.stages[stage]?.name ?? ''}" of #${number}`
      : `#${number}`;
    const { verdict } = session.progress;
    throw new Failure(
      'not_approved',
      verdict?.stage === stage && verdict.outcome === 'approved'
        ? `${what} has its votes, but no run has carried the approval out. Run process-comment or sweep, then this step again.`
        : `${what} is not approved, so no deploy of it can be reported. Run this step only after an approval.`,
    );
  }
  if (step.dryRun) return dryRun(step, [`record the deploy's ${outcome}`]);

  // A re-run that says the same again adds nothing.
  const last = lastReport(state, stage);
  const repeats = last?.outcome === outcome && last.key.replace(/\/\d+$/, '') === run.job;
  const order = (state.reports.at(-1)?.order ?? 0) + 1;
  const news: Report = repeats
    ? last
    : { stage, outcome, key: `${run.job}/${run.attempt}`, at: isoTime(step.clock.now()), order };
  if (!repeats) session.remember({ ...state, reports: [...state.reports, news] });
  await drive(session, caller);
  if (!repeats) await notify(step, session.request, news);

  const rollback = await tellDeployment(session, news).catch((error: unknown) => {
    if (!hasStatus(error, 403) || error.reason !== 'missing_permission' || state.terms.deployment.create)
      throw error;
    step.log.warning(error.message);
  });
  const reason = outcome === 'success' ? 'deploy_succeeded' : 'deploy_failed';
  const result = resultOf(
    session,
    { status: 'reported', reason, about, decided: [] },
    reportText(state, news),
  );
  return { ...result, outputs: { ...result.outputs, ...rollback } };
};

/** Returns what to roll back to, after a failure. */
async function tellDeployment(
  { step, request }: RequestSession,
  { stage, outcome }: Report,
): Promise<Outputs> {
  const { terms } = request.state;
  const deployments = deploymentsOf(step, terms, stage);
  const id = request.state.deployments[stage];
  const description = `The deploy of #${request.thread.number} ended in ${outcome}.`;
  const environmentUrl = environmentUrlOf(step) ?? terms.deployment.url;
  if (id !== undefined)
    await deployments?.setStatus(
      id,
      { state: STATES[outcome], description, logUrl: step.run.url, environmentUrl },
      true,
    );
  const good = outcome === 'success' ? undefined : await deployments?.lastSuccess(id);
  return {
    rollback_sha: good?.sha,
    rollback_version: good && (originOf(good)?.version ?? (good.ref === good.sha ? '' : good.ref)),
  };
}
