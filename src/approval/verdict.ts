import { isoTime } from '../text/time.js';
import { holdersOf } from './claims.js';
import { eventsOf, type RequestEvent } from './events.js';
import { type Hold, holdsOn, isGuarded } from './guards/index.js';
import { blocks, Judge, type Judged } from './judge.js';
import { type Moment, momentOf, surelyBefore } from './order.js';
import { openingOf, type Snapshot } from './snapshot.js';
import { type Decision, isOwnEnding, settledAt, type Verdict, type Vote } from './state.js';
import { type Ending, isEnding, isTooLate, type Tally, tallyOf, voteOf } from './tally.js';
import { isAutomatic, isLast, stageAt } from './terms.js';

/** What the votes, the guards and the clock make of a stage that is not done. */
export interface Count {
  readonly verdict?: Verdict;
  readonly holds: readonly Hold[];
  /** Unset once votes can no longer change anything. */
  readonly tally?: Tally;
  /** The events that this count rests on. */
  readonly judged: readonly Judged[];
  /** When the stage expires, while it has no verdict. */
  readonly deadline?: string;
}

/** A stage's events with their rulings. `own` leaves out those that are for the next stage, once that is announced. */
export function judgeStage(request: Snapshot, stage: number): { judge: Judge; all: Judged[]; own: Judged[] } {
  const { terms, decisions } = request.state;
  const judge = new Judge(request, stage);
  const all = eventsOf(request, stage).map((event) => ({ event, ruling: judge.rule(event) }));
  const announced = isLast(terms, stage)
    ? undefined
    : (decisions[stage]?.announced ?? holdersOf(request, stage)[0]);
  return {
    judge,
    all,
    own: all.filter((each) => blocks(each) || !announced || !surelyBefore(announced, each.event)),
  };
}

/** Counts a stage from its thread alone. */
export function countVotes(request: Snapshot, stage: number): Count {
  const { state } = request;
  const guarded = isGuarded(state, stage);
  const counting = {
    opening: openingOf(request, stage),
    provisional: guarded || isAutomatic(state.terms, stage) || state.decisions[stage] !== undefined,
    deadline: deadlineOf(request, stage),
    fellShort: state.fellShort,
  };
  const { judge, all, own } = judgeStage(request, stage);
  const first = tallyOf(judge, own, counting);
  // If an announced approval has been taken back, the votes that followed it are this stage's after all.
  const tally = first.met || own.length === all.length ? first : tallyOf(judge, all, counting);
  const { end, met, approvals, judged, recounted } = tally;
  if (end) return { verdict: endedBy(end, stage, approvals), holds: [], tally, judged };
  // Whatever made the votes suffice may have come after the request ran out.
  if (!met || (recounted && hasExpired(request, stage)))
    return { ...unreleased(request, stage, [], approvals), tally, judged };

  const approval: Verdict = {
    ...(guarded || recounted ? { at: isoTime(request.now) } : momentOf(met.since)),
    ...{ stage, approvals, outcome: 'approved', group: met.group },
    reason: met.event ? 'policy_met' : 'auto_approved',
    cause: met.event ? causeOf(met.event) : 'docket',
    provisional: counting.provisional || recounted || undefined,
  };
  return { ...askGuards(request, approval, met.since, tally.override), tally, judged };
}

/**
 * Looks again at an approval that is recorded and not done. Its votes are final, so deleting one changes nothing.
 * `underWay` says that the run which recorded it is still at work. Any later try asks the guards again.
 */
export function reviewApproval(request: Snapshot, recorded: Decision, underWay: boolean): Count {
  const { stage, approvals, override, stopped, provisional } = recorded;
  const { judge, own } = judgeStage(request, stage);
  // Unless its last vote settled it and nothing has failed, a veto from after that vote still stops it.
  const open = !!provisional || stopped?.message !== undefined;
  const inTime = own.filter(({ event }) => open || !isTooLate(event, [settledAt(recorded), ...approvals]));
  const end = inTime.find(isEnding);
  if (end) return { verdict: endedBy(end, stage, approvals), holds: [], judged: [end] };
  const takesBack = ({ event, ruling }: Judged): boolean =>
    ruling.kind === 'revoke' &&
    [...approvals, override].some((vote) => vote?.by.id === event.by.id && !surelyBefore(event, vote));
  if (inTime.some(takesBack)) return countVotes(request, stage);
  if (underWay || !open) return { verdict: recorded, holds: [], judged: [] };

  const opening = openingOf(request, stage);
  const tally = tallyOf(judge, own, { opening, provisional: true });
  const approval: Verdict = { ...recorded, provisional: true };
  const count =
    hasExpired(request, stage) && stopped?.message !== undefined
      ? unreleased(request, stage, [], approvals)
      : askGuards(request, approval, undefined, override ?? tally.override);
  return { ...count, tally, judged: tally.judged };
}

type Release = Pick<Count, 'verdict' | 'holds' | 'deadline'>;

/** The approval, unless a guard holds it. `since` is when it got its votes, and unset if a run has released it before. */
function askGuards(
  request: Snapshot,
  approval: Verdict,
  since: Moment | undefined,
  override: Vote | undefined,
): Release {
  const { stage } = approval;
  const deadline = deadlineOf(request, stage);
  const expired = deadline !== undefined && hasExpired(request, stage);
  // A run that comes late must find the way clear both now and when the request ran out.
  const times = expired ? [request.now, Date.parse(deadline)] : [request.now];
  const holds = times.flatMap((now) => holdsOn({ ...request, now }, stage, since));
  // Nothing tells when a freeze or a check cleared, so one that was seen holding counts as holding to the end.
  const held = holds.length > 0 || (expired && !!request.state.held?.includes(stage));
  if (!held) return { verdict: approval, holds: [] };
  if (override && (!expired || override.at <= deadline))
    return { verdict: { ...approval, override }, holds: [] };
  return unreleased(request, stage, holds, approval.approvals);
}

/** A stage that cannot be approved now waits, or has expired. */
function unreleased(
  request: Snapshot,
  stage: number,
  holds: readonly Hold[],
  approvals: readonly Vote[],
): Release {
  const deadline = deadlineOf(request, stage);
  if (deadline === undefined || !hasExpired(request, stage)) return { holds, deadline };
  const verdict: Verdict = {
    stage,
    at: deadline,
    outcome: 'expired',
    reason: 'request_expired',
    cause: 'docket',
    approvals,
  };
  return { verdict, holds: [] };
}

function endedBy({ event, ruling }: Ending, stage: number, approvals: readonly Vote[]): Verdict {
  const { outcome, reason } = ruling;
  return {
    ...momentOf(event),
    stage,
    outcome,
    reason,
    cause: causeOf(event),
    approvals,
    ending: voteOf(event),
  };
}

const causeOf = ({ kind }: RequestEvent): Verdict['cause'] =>
  kind === 'close' ? 'close' : isOwnEnding(kind) ? 'docket' : 'comment';

/** The workflow's `expires_after` runs from the request, and a stage's from its opening. */
function deadlineOf(request: Snapshot, stage: number): string | undefined {
  const { terms } = request.state;
  const after = (from: number, span = Infinity): number => Date.parse(openingOf(request, from).at) + span;
  const deadline = Math.min(after(0, terms.expiresAfter), after(stage, stageAt(terms, stage).expiresAfter));
  return deadline === Infinity ? undefined : isoTime(deadline);
}

function hasExpired(request: Snapshot, stage: number): boolean {
  const deadline = deadlineOf(request, stage);
  return deadline !== undefined && isoTime(request.now) > deadline;
}
