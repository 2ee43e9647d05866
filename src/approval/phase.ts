import { isoTime } from '../text/time.js';
import { type Snapshot, currentStage, openingOf } from './snapshot.js';
import { holdersOf } from './claims.js';
import { heardBefore } from './events.js';
import { requestFormat } from './format.js';
import { type Hold, holdsOn, isGuarded } from './guards/index.js';
import { Judge } from './judge.js';
import { participantsOf, isLogin } from './roster.js';
import {
  type Veto,
  inOrder,
  isDone,
  isFinal,
  type Outcome,
  type Shortfall,
  type State,
  type Verdict,
} from './state.js';
import { type Judged, type Tally, tallyOf } from './tally.js';
import { isLast, isPlaceholder, stageAt } from './terms.js';

/** Where a request stands, going by its thread as well as by what is recorded. */
export interface Progress {
  readonly stage: number;
  /** Of the request as a whole. */
  readonly outcome: Outcome | 'pending';
  /** Of this stage. No run may have recorded it yet. */
  readonly verdict?: Verdict;
  /** Until the stage's verdict is recorded. */
  readonly tally?: Tally;
  readonly holds: readonly Hold[];
  /** When the open stage expires. */
  readonly deadline?: string;
  /** The state, with all that this reading must not forget. */
  readonly state: State;
}

export function progressOf(request: Snapshot): Progress {
  const { terms, decisions } = request.state;
  const stage = currentStage(request.state);
  const recorded = decisions[stage];
  const progress = isPlaceholder(terms)
    ? { holds: [], state: request.state }
    : recorded
      ? asRecorded(withLateEnding(request), recorded)
      : asCounted(withLateEnding(request), stage);
  const { verdict } = progress as Partial<Progress>;
  return { stage, outcome: verdict && isFinal(terms, verdict) ? verdict.outcome : 'pending', ...progress };
}

type Reading = Omit<Progress, 'stage' | 'outcome'>;

/** A recorded approval is final, except that an ending from before it still stops it being carried out. */
function asRecorded({ state }: Snapshot, recorded: State['decisions'][number]): Reading {
  const ending = isDone(recorded) ? undefined : hiddenEnding(state, recorded);
  const how =
    ending?.kind === 'deny'
      ? ({ outcome: 'denied', reason: 'denied_by_approver' } as const)
      : ({ outcome: 'cancelled', reason: 'cancelled_by_comment' } as const);
  const verdict: Verdict = ending ? { ...ended(recorded.stage, ending), ...how, cause: 'comment' } : recorded;
  return { verdict, holds: [], state };
}

/** A denial of this stage or a cancellation that came before this approval, and to light after it. */
export function hiddenEnding(state: State, approval: Verdict): Veto | undefined {
  const opening = state.decisions[approval.stage - 1]?.announced?.order ?? 0;
  const ends = ({ kind, order }: Veto): boolean => kind === 'cancel' || (kind === 'deny' && order > opening);
  return approval.outcome === 'approved'
    ? state.blocks.find((block) => ends(block) && inOrder(block, approval) < 0)
    : undefined;
}

/** Remembers the ending that woke this run, if an approval was recorded while its comment was gone. */
function withLateEnding(request: Snapshot): Snapshot {
  const approvals = request.triggeringComment
    ? request.state.decisions.filter(({ outcome }) => outcome === 'approved')
    : [];
  const late = approvals.flatMap((approval) => {
    const judge = new Judge(request, approval.stage);
    return heardBefore(request, approval).map((event) => ({ event, ruling: judge.rule(event, false) }));
  });
  const endings = late.filter(({ ruling }) => ruling.kind === 'end');
  return { ...request, state: remember(request.state, endings) };
}

function asCounted(request: Snapshot, stage: number): Reading {
  const deadline = deadlineOf(request, stage);
  const guarded = isGuarded(request, stage);
  const [handover] = isLast(request.state.terms, stage) ? [] : holdersOf(request, stage);
  const tally = tallyOf(request, stage, { guarded, deadline, handover });
  const { end, approvals, override, latest, recounted } = tally;
  const state = remember(request.state, tally.judged, tally.fellShort);
  const now = isoTime(request.now);
  const expired = deadline !== undefined && now > deadline;
  // Whatever made the votes suffice may have come after the request ran out.
  const met = expired && recounted ? undefined : tally.met;

  if (end) {
    const { outcome, reason } = end.ruling;
    const verdict = { ...ended(stage, end.event), outcome, reason, cause: causeOf(end.event), approvals };
    return { verdict, tally, holds: [], state };
  }
  // A run that comes late must find the way clear both now and when the request ran out.
  const times = expired ? [request.now, Date.parse(deadline)] : [request.now];
  const holds = met ? times.flatMap((time) => holdsOn({ ...request, now: time }, stage, met.since)) : [];
  // Nothing tells when a freeze or a check cleared, so one that was seen holding counts as holding to the end.
  const held = holds.length > 0 || (expired && !!state.held?.includes(stage));
  const passed = override && (!expired || override.at <= deadline) && held ? override : undefined;

  if (met && (!held || passed)) {
    const since = (recounted && tally.judged.at(-1)?.event) || met.since;
    const last = passed && passed.order > since.order ? passed : since;
    const verdict: Verdict = {
      stage,
      outcome: 'approved',
      approvals,
      group: met.group,
      override: passed,
      ...(guarded ? { at: now, order: Math.max(latest, last.order) } : { at: last.at, order: last.order }),
      reason: met.event ? 'policy_met' : 'auto_approved',
      cause: met.event ? causeOf(met.event) : 'docket',
    };
    return { verdict, tally, holds: [], state };
  }
  if (!expired) {
    const endless = deadline !== undefined && holds.some(({ until }) => until === undefined);
    return {
      tally,
      holds,
      deadline,
      state: endless ? requestFormat.merge(state, { ...state, held: [stage] }) : state,
    };
  }
  const moment = { at: deadline, order: latest };
  const verdict: Verdict = {
    stage,
    ...moment,
    outcome: 'expired',
    reason: 'request_expired',
    cause: 'docket',
    approvals,
  };
  return { verdict, tally, holds: [], state };
}

const ended = (
  stage: number,
  { by, at, order, note }: Omit<Veto, 'kind'>,
): Omit<Verdict, 'outcome' | 'reason' | 'cause'> => ({
  stage,
  at,
  order,
  approvals: [],
  ending: { by, at, order, note },
});

function causeOf({ kind }: Judged['event']): Verdict['cause'] {
  if (kind === 'close') return 'close';
  return kind === 'time-out' || kind === 'abandon' || kind === 'supersede' ? 'docket' : 'comment';
}

/** The workflow's `expires_after` runs from the request, and a stage's from its opening. */
function deadlineOf(request: Pick<Snapshot, 'state' | 'thread'>, stage: number): string | undefined {
  const { terms } = request.state;
  const after = (from: number, span = Infinity): number => Date.parse(openingOf(request, from).at) + span;
  const deadline = Math.min(after(0, terms.expiresAfter), after(stage, stageAt(terms, stage).expiresAfter));
  return deadline === Infinity ? undefined : isoTime(deadline);
}

/** Strangers can add to `refused`, so it is kept from filling the body. */
const MAX_REFUSED = 500;

function remember(state: State, judged: readonly Judged[], fellShort?: Shortfall): State {
  // A login never comes to be in a policy, but its owner can join a team or gain a role.
  const changeable = !state.terms.stages.flatMap(participantsOf).every(isLogin);
  const refused = new Map(Object.entries(state.refused));
  const blocks = new Map<string, Veto>();
  const approvers = new Set<number>();
  for (const { event, ruling } of judged) {
    const { kind, by, at, order, note } = event;
    if (ruling.kind === 'approve' || ruling.kind === 'override') approvers.add(by.id);
    const blocking = ruling.kind === 'end' || (ruling.kind === 'revoke' && approvers.delete(by.id));
    if (blocking && (kind === 'deny' || kind === 'revoke' || kind === 'cancel'))
      blocks.set(event.key, { kind, by, at, order, note: kind === 'revoke' ? '' : note });
    const outside = ruling.kind === 'refuse' && ruling.outsider && (changeable || kind === 'close');
    const room = refused.has(String(by.id)) || refused.size < MAX_REFUSED;
    if (outside && room && !approvers.has(by.id)) refused.set(String(by.id), order);
  }
  return requestFormat.merge(state, {
    ...state,
    blocks: [...blocks.values()],
    refused: Object.fromEntries(refused),
    fellShort,
  });
}
