import { isOwn } from './job.js';
import { isSameComment } from './order.js';
import type { Progress } from './phase.js';
import { type Caller, followsOwn, rightsOf } from './roles.js';
import type { Snapshot } from './snapshot.js';
import { type Decision, type State, type Verdict, withDecision } from './state.js';
import { isAutomatic } from './terms.js';

/** Which step proposes itself as a decision's reporter, and when. Of several proposals, the first to be stored stands. */

/**
 * A step that fails outputs nothing, so it becomes a reporter only when it has nothing more to carry out. A stage
 * is therefore finished without one if the step may go on to the next. Should that fail, whoever finishes it reports both.
 */
export function withFinished(state: State, decision: Decision, caller: Caller): State {
  const finished = withDecision(state, { ...decision, done: true });
  const waits = decision.claim.quiet ?? leadsToOwnStage(decision, caller);
  return waits ? finished : withReporter(finished, decision, caller);
}

/** A step takes the stages that it left without a reporter. With an approval it takes other runs' too, to keep their order. */
export function withReporter(state: State, decision: Decision, { job, stages }: Caller): State {
  const left = state.decisions.filter(
    ({ done, reporter, claim, stage }) => done && !reporter && !claim.quiet && stages.includes(stage),
  );
  const own = [decision, ...left.filter(({ claim }) => isOwn(claim.job, job))];
  const taken = own.some(({ outcome }) => outcome === 'approved') ? left : own;
  const decisions = state.decisions.map((each) =>
    each.stage === decision.stage || taken.includes(each) ? { ...each, reporter: job } : each,
  );
  return { ...state, decisions };
}

const leadsToOwnStage = ({ stage, outcome }: Verdict, { stages }: Caller): boolean =>
  outcome === 'approved' && stages.includes(stage + 1);

/**
 * Whether this step is the reporter of a stage that it carried out. It then takes on no other, not even in a re-run,
 * since a failure there would keep it from outputting the first. Any later vote has a run of its own.
 */
export const isReporting = ({ decisions }: State, { job }: Caller): boolean =>
  decisions.some(({ reporter, claim }) => isOwn(reporter, job) && !claim.quiet);

const mayReport = ({ state }: Snapshot, caller: Caller): boolean =>
  !state.terms.oneStep && rightsOf(caller).outputs === 'own';

/** A finished stage with no reporter that is this step's to take: its own, or one that a waiting `check` carried out for its event. */
export const unreportedFor = (request: Snapshot, caller: Caller): Decision | undefined =>
  request.state.decisions.find(
    (each) =>
      each.done &&
      !each.reporter &&
      mayReport(request, caller) &&
      caller.stages.includes(each.stage) &&
      (each.claim.quiet ? isTriggeredBy(request, each, caller) : isOwn(each.claim.job, caller.job)),
  );

/** Another run is carrying out an automatic stage, and may yet report those before it too, in their order. */
export const isBeforeAutomatic = ({ state }: Snapshot, progress: Progress, { stages }: Caller): boolean =>
  progress.phase === 'claimed' &&
  progress.verdict.outcome === 'approved' &&
  isAutomatic(state.terms, progress.stage) &&
  stages.includes(progress.stage);

/** The verdict is with a waiting `check`, or with the step whose stage comes before this step's automatic one. */
export function hasToWait(request: Snapshot, progress: Progress, caller: Caller): boolean {
  if (!mayReport(request, caller) || caller.role === 'sweep') return false;
  if (progress.phase !== 'claimed' && progress.phase !== 'decided') return false;
  if (!caller.stages.includes(progress.stage))
    return leadsToOwnStage(progress.verdict, caller) && isAutomatic(request.state.terms, progress.stage + 1);
  return (
    progress.phase === 'claimed' && !!progress.claim.quiet && isTriggeredBy(request, progress.verdict, caller)
  );
}

/** Whether the event that started this run brought the verdict about. */
function isTriggeredBy(request: Snapshot, verdict: Verdict, { job }: Caller): boolean {
  const { cause, ending, approvals, override } = verdict;
  const vote = ending ?? approvals.at(-1);
  if (cause === 'close') return vote !== undefined && vote.by.id === request.triggeringClose?.by;
  return (
    followsOwn(verdict, request, job) ||
    [verdict, vote, override].some((each) => isSameComment(each, request.triggeringComment))
  );
}
