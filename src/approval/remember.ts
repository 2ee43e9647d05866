import { requestFormat } from './format.js';
import type { Judged } from './judge.js';
import { isSameComment, surelyBefore } from './order.js';
import { isLogin, participantsOf } from './roster.js';
import type { Snapshot } from './snapshot.js';
import {
  type Claim,
  type Decision,
  isFinal,
  NO_CLAIM,
  settledAt,
  type State,
  type Verdict,
  type Veto,
  withDecision,
} from './state.js';
import { isEnding, isTooLate, voteOf } from './tally.js';
import { type Count, judgeStage } from './verdict.js';

/** What blocks is remembered: a count copies into the state all that a deletion or a change of team could undo. */

/** Strangers can add to the refusals, so they are kept from filling the body. */
const MAX_REFUSED = 500;
const MAX_REFUSED_CLOSES = 100;

export function withCount(state: State, stage: number, { judged, tally, holds, deadline }: Count): State {
  // A login never comes to be in a policy, but its owner can join a team or gain a role.
  const changeable = !state.terms.stages.flatMap(participantsOf).every(isLogin);
  const refused = new Map(Object.entries(state.refused));
  const closes = new Set(state.refusedCloses);
  const vetoes: Veto[] = [];
  const approvers = new Set(state.decisions[stage]?.approvals.map(({ by }) => by.id));
  for (const { event, ruling } of judged) {
    const { kind, by, id } = event;
    if (ruling.kind === 'approve' || ruling.kind === 'override') approvers.add(by.id);
    const blocking = ruling.kind === 'end' || (ruling.kind === 'revoke' && approvers.delete(by.id));
    if (blocking && (kind === 'deny' || kind === 'revoke' || kind === 'cancel'))
      vetoes.push({ ...voteOf(event, kind === 'revoke' ? '' : event.note), kind });
    if (ruling.kind !== 'refuse' || !ruling.store) continue;
    const key = `${stage}:${by.id}`;
    const room = refused.has(key) || refused.size < MAX_REFUSED;
    if (id === undefined && (closes.size < MAX_REFUSED_CLOSES || ruling.reason === 'unclear_close'))
      closes.add(event.key);
    if (id !== undefined && changeable && room && !approvers.has(by.id)) refused.set(key, id);
  }
  const endless = deadline !== undefined && holds.some(({ until }) => until === undefined);
  return requestFormat.merge(state, {
    ...state,
    vetoes,
    refused: Object.fromEntries(refused),
    refusedCloses: closes.size > 0 ? [...closes].sort() : undefined,
    fellShort: state.decisions[stage] ? undefined : tally?.fellShort,
    held: endless ? [stage] : undefined,
  });
}

/** Remembers what will end the next stage, since it could be deleted before this one is done. */
export function withVetoOfNextStage(request: Snapshot, approval: Verdict, claim: Claim | undefined): State {
  const { state } = request;
  if (isFinal(state.terms, approval)) return state;
  const announced = state.decisions[approval.stage]?.announced ?? claim;
  const done = { ...approval, announced, done: true, serial: 0, claim: claim ?? NO_CLAIM } as const;
  const { all } = judgeStage({ ...request, state: withDecision(state, done) }, approval.stage + 1);
  return withCount(state, approval.stage + 1, { judged: all.filter(isEnding).slice(0, 1), holds: [] });
}

const mayHaveComeBefore = (event: Pick<Judged['event'], 'kind' | 'at' | 'id'>, decision: Decision): boolean =>
  decision.outcome === 'approved' && !isTooLate(event, [settledAt(decision), ...decision.approvals]);

/** The approvals that are done, though the comment which started this run may have come before them. */
export function approvalsOvertaking({ state, triggeringComment }: Snapshot): Decision[] {
  if (!triggeringComment) return [];
  const { at, id } = triggeringComment;
  return state.decisions.filter(
    (decision) =>
      decision.done &&
      !isSameComment(decision, { at, id }) &&
      mayHaveComeBefore({ kind: 'deny', at, id }, decision),
  );
}

/** Remembers the denial or cancellation that started this run, if a stage was approved while its comment was gone. */
export const withOvertakenVeto = (request: Snapshot): State =>
  approvalsOvertaking(request).reduce((state, { stage }) => {
    const judged = judgeStage(request, stage).all.filter(
      (each) => isEnding(each) && isSameComment(each.event, request.triggeringComment),
    );
    return withCount(state, stage, { judged, holds: [] });
  }, request.state);

/** The denials and cancellations that surely came before any of these approvals, and to light only once it was done. */
export const overtakenVetoes = ({ vetoes, decisions }: State, approvals = decisions): Veto[] =>
  vetoes.filter(
    (veto) =>
      (veto.kind === 'deny' || veto.kind === 'cancel') &&
      approvals.some(
        (decision) =>
          decision.done &&
          decision.outcome === 'approved' &&
          [settledAt(decision), ...decision.approvals].some((moment) => surelyBefore(veto, moment)),
      ),
  );
