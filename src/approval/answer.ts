import type { Reason, Status } from '../contract/index.js';
import type { HoldReason } from './guards/index.js';
import { isOwn } from './job.js';
import { isSameComment, surelyBefore } from './order.js';
import type { Progress } from './phase.js';
import { overtakenVetoes } from './remember.js';
import { type Caller, rightsOf } from './roles.js';
import type { Snapshot } from './snapshot.js';
import { type Decision, hasFailed, isFinal, lastReport, type Verdict } from './state.js';

/** What may this step say? This is the only source of `approved`, and of the `decisions` output. */
export interface Answer {
  readonly status: Status;
  readonly reason: Reason | HoldReason;
  /** The verdict that the status speaks of. */
  readonly about?: Verdict;
  /** The decisions that this step, and no other, outputs. */
  readonly decided: readonly Decision[];
}

export const answer = (request: Snapshot, progress: Progress, caller: Caller): Answer =>
  rightsOf(caller).asks
    ? { ...standingOf(progress, caller), decided: [] }
    : newsOf(request, progress, caller);

/** For a step that decides: an outcome is said only when it is done, and only by its reporter. */
function newsOf(request: Snapshot, progress: Progress, caller: Caller): Answer {
  const { terms, decisions, closed } = progress.state;
  const isReporter = ({ reporter, stage }: Decision): boolean =>
    rightsOf(caller).outputs === 'all' ||
    (!terms.oneStep && isOwn(reporter, caller.job) && caller.stages.includes(stage));
  // Nothing more is deployed of an approval whose tag is deleted, or that a veto is now known to have come before.
  const stands = (decision: Decision): boolean =>
    !closed?.deletedTag && overtakenVetoes(progress.state, [decision]).length === 0;
  const decided = decisions.filter((decision) => decision.done && isReporter(decision) && stands(decision));
  const about = decided.at(-1);
  if (about && !isFinal(terms, about)) return { status: 'pending', reason: 'stage_approved', about, decided };
  if (about) {
    const timedOut = caller.role === 'gate' && about.reason === 'timed_out';
    return { status: timedOut ? 'timeout' : about.outcome, reason: about.reason, about, decided };
  }
  if (!caller.stages.includes(progress.stage))
    return { status: 'skipped', reason: 'request_mismatch', decided };
  if (progress.outcome === 'pending') {
    const reason = progress.verdict
      ? 'reported_elsewhere'
      : (fateOfTrigger(request, progress) ?? whyPending(progress));
    return {
      status: 'pending',
      reason: caller.role === 'requester' && reason === 'awaiting_votes' ? 'requested' : reason,
      decided,
    };
  }
  const { triggeringComment } = request;
  const old =
    progress.phase === 'done' &&
    !(triggeringComment && surelyBefore(triggeringComment, progress.verdict.claim));
  return { status: 'skipped', reason: old ? 'already_decided' : 'reported_elsewhere', decided };
}

/**
 * For a step that asks. An approval that is not done is an answer only if its last vote settled it, since then no
 * later denial can count. One that is provisional or has failed can still be denied, so it is pending.
 */
function standingOf(progress: Progress, { stages, role }: Caller): Omit<Answer, 'decided'> {
  const { state, stage: open, verdict, phase } = progress;
  const stage = stages.at(-1) ?? open;
  const about =
    stage < open
      ? state.decisions[stage]
      : stage === open || verdict?.outcome !== 'approved'
        ? verdict
        : undefined;
  const unfinished = about?.outcome === 'approved' && stage === open && phase !== 'done';
  if (!about || (unfinished && (about.provisional ?? (phase === 'failed' || role === 'reporter'))))
    return { status: 'pending', reason: whyPending(progress) };
  // An automatic stage is approved along with the one before it, and so before that one's deploy can fail.
  const failedBefore = state.terms.stages.some(
    (_, earlier) => earlier < stage && hasFailed(lastReport(state, earlier)),
  );
  if (
    about.outcome === 'approved' &&
    failedBefore &&
    !about.override &&
    !lastReport(state, stage) &&
    role !== 'reporter'
  )
    return { status: 'pending', reason: 'stage_failed' };
  if (state.closed?.deletedTag && role !== 'reporter')
    return { status: 'tag_deleted', reason: 'closed_after_decision', about };
  return { status: about.outcome, reason: unfinished ? 'not_carried_out' : about.reason, about };
}

function whyPending({ phase, holds, tally, verdict }: Progress): Answer['reason'] {
  if (phase === 'planned') return 'placeholder';
  if (verdict) return 'not_carried_out';
  return holds[0]?.reason ?? (tally?.needsRevote.length ? 'awaiting_revote' : 'awaiting_votes');
}

/** What became of the comment or close that started the run, if it decided nothing. */
function fateOfTrigger(
  { triggeringComment, triggeringClose }: Snapshot,
  progress: Progress,
): Reason | undefined {
  const ruling = progress.judged.findLast(({ event }) =>
    event.close ? event.thread.number === triggeringClose?.issue : isSameComment(event, triggeringComment),
  )?.ruling;
  if (ruling?.kind === 'refuse') return ruling.reason;
  if (ruling?.kind === 'revoke') return 'vote_revoked';
  return ruling?.kind === 'approve' && whyPending(progress) === 'awaiting_votes' ? 'vote_counted' : undefined;
}
