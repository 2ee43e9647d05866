import { stageFor } from '../../../approval/identity.js';
import { runIdOf } from '../../../approval/job.js';
import { isFinal } from '../../../approval/state.js';
import { environmentOf } from '../../../approval/terms.js';
import { awaitedEnvironments, reviewRun } from '../../../github/approval/runs.js';
import { sameLogin } from '../../../state/thread.js';
import { series } from '../../../text/markdown.js';
import type { Execution } from './execution.js';

/** Passes the decision on to the run that made the request, where that waits on a native environment. */
export async function reviewHeldRun(execution: Execution): Promise<void> {
  const { step, terms, stage, decision } = execution;
  const token = step.inputs.text('environment_approval_token');
  const wanted = step.inputs.flag('approve_environment_deployment') ?? token !== undefined;
  if (!wanted || decision.releasedRun) return;
  const runId = runIdOf(terms.job);
  const github = token === undefined ? step.github : step.using(token);
  const approved = decision.outcome === 'approved';
  const named = environmentOf(terms, stage);
  // Several stages may name one environment, and it waits for them all.
  if (approved && named !== undefined && stageFor(terms, named) > stage) return;

  async function review(): Promise<void> {
    const waiting = await awaitedEnvironments(github, step.run.repo, runId);
    // An approval releases only the stage's own environment. A denial also rejects those of the later stages.
    const isOwn = (name: string): boolean =>
      named === undefined ? isFinal(terms, decision) : sameLogin(name, named);
    const environments = waiting.filter(
      ({ name }) => isOwn(name) || (!approved && stageFor(terms, name) > stage),
    );
    if (environments.length === 0) {
      const others = waiting.length > 0 ? ` It waits on ${series(waiting.map(({ name }) => name))}.` : '';
      if (approved)
        step.log.warning(
          `Run ${runId} does not wait on ${named ?? 'an environment'} now, so it was not released.${others}`,
        );
      return;
    }
    const comment = `${execution.session.request.thread.url} is ${decision.outcome}.`;
    await reviewRun(github, step.run.repo, runId, {
      environments,
      state: approved ? 'approved' : 'rejected',
      comment,
    });
    if (approved) execution.amend({ releasedRun: true });
  }
  await (approved ? review() : execution.attempt(review));
}
