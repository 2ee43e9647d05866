import type { Outputs } from '../contract/index.js';
import type { Issue } from '../state/thread.js';
import type { Progress } from './phase.js';
import { type Decision, isFinal, type State, tagOf, type Verdict, type Vote } from './state.js';
import { environmentOf, stageAt, versionOf } from './terms.js';
import { runIdOf } from './job.js';

/** `about` is the verdict that the run speaks of, if any, and `decided` are those that it reports. */
export function outputsOf(
  issue: Pick<Issue, 'number' | 'url'>,
  progress: Progress,
  about: Verdict | undefined,
  decided: readonly Decision[],
): Outputs {
  const { state, outcome, tally } = progress;
  const { terms } = state;
  const stage = about?.stage ?? progress.stage;
  const tag = tagOf(state, stage);
  const next = about?.outcome === 'approved' ? terms.stages[stage + 1] : undefined;
  return {
    issue_number: issue.number,
    issue_url: issue.url,
    state: outcome,
    tag,
    approvers: (about ?? tally)?.approvals.map(({ by }) => by.login).join(','),
    denier: about?.outcome === 'denied' ? about.ending?.by.login : undefined,
    satisfied_group: about?.outcome === 'approved' ? about.group : undefined,
    workflow: terms.workflow,
    version: versionOf(terms, tag),
    // In a pipeline these name an approved stage, since workflows deploy to them.
    environment: !terms.pipeline || about?.outcome === 'approved' ? environmentOf(terms, stage) : undefined,
    stage_name: about?.outcome === 'approved' ? stageAt(terms, stage).name : undefined,
    next_stage: next?.name,
    pipeline_complete: terms.pipeline && about?.outcome === 'approved' && isFinal(terms, about),
    sha: terms.sha,
    requester: terms.requester.login,
    vars: JSON.stringify(terms.vars),
    deployment_id: state.deployments[stage],
    deployment_url:
      state.deployments[stage] &&
      `${terms.repoUrl}/deployments/${encodeURIComponent(environmentOf(terms, stage) ?? 'production')}`,
    pending_run_id: terms.holdsRun && runIdOf(terms.job),
    environment_deployment_approved: terms.holdsRun && decided.some(({ releasedRun }) => releasedRun),
    decisions: JSON.stringify(decided.map((decision) => entryOf(issue, state, decision))),
  };
}

const voteOf = ({ by, at, note }: Vote): object => ({ login: by.login, id: by.id, at, note });

/** One item of `decisions`. Every key is always there, so that a matrix over them needs no guards. */
export function entryOf(issue: Pick<Issue, 'number' | 'url'>, state: State, decision: Decision): object {
  const { terms } = state;
  const { stage, outcome, reason, at, ending, override } = decision;
  const tag = tagOf(state, stage);
  const byPerson = decision.cause !== 'docket' && ending ? voteOf(ending) : null;
  return {
    issue_number: issue.number,
    issue_url: issue.url,
    workflow: terms.workflow,
    status: outcome,
    reason,
    at,
    stage: stageAt(terms, stage).name,
    final: isFinal(terms, decision),
    environment: environmentOf(terms, stage) ?? '',
    version: versionOf(terms, tag) ?? '',
    sha: terms.sha,
    tag: tag ?? '',
    requester: terms.requester.login,
    satisfied_group: decision.group ?? '',
    approvers: decision.approvals.map(voteOf),
    denier: outcome === 'denied' ? byPerson : null,
    canceller: outcome === 'cancelled' ? byPerson : null,
    override: override ? voteOf(override) : null,
    deployment_id: state.deployments[stage] ?? null,
  };
}
