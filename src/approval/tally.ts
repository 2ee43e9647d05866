import type { Person } from '../state/thread.js';
import { type Snapshot, openingOf } from './snapshot.js';
import { type RequestEvent, eventsOf } from './events.js';
import { Judge, type Ruling } from './judge.js';
import { inOrder, type Shortfall, type Vote } from './state.js';
import type { Moment } from './terms.js';

export interface Judged {
  readonly event: RequestEvent;
  readonly ruling: Ruling;
}

/** The votes of one stage, counted in the order of the thread. */
export interface Tally {
  readonly judge: Judge;
  /** Up to the deed that decided. */
  readonly judged: readonly Judged[];
  readonly approvals: readonly Vote[];
  /** Those who must vote again, because a denial of theirs may have been hidden. */
  readonly needsRevote: readonly Person[];
  /** Since when the policy is met, and by which deed if it took any. */
  readonly met?: { readonly since: Moment; readonly group?: string; readonly event?: RequestEvent };
  /** It is met by votes that an earlier run found too few, so nothing tells when it came to be. */
  readonly recounted: boolean;
  /** The last vote after which it was not met. */
  readonly fellShort?: Shortfall;
  readonly end?: Judged & { readonly ruling: { readonly kind: 'end' } };
  readonly override?: Vote;
  /** The order of the last deed that this stage has dealt with. */
  readonly latest: number;
}

export interface Counting {
  /** Count on after the policy is met, since a guard may yet hold the stage. */
  readonly guarded: boolean;
  /** No later approval counts. */
  readonly deadline?: string;
  /** When the next stage was announced. From then on, all that does not stand in this one's way is left to that. */
  readonly handover?: Moment;
}

export function tallyOf(request: Snapshot, stage: number, counting: Counting): Tally {
  const { guarded, deadline, handover } = counting;
  const judge = new Judge(request, stage);
  const events = eventsOf(request, stage);
  const automatic = judge.policy.stage.groups.length === 0;
  const approvals = new Map<number, Vote>();
  const judged: Judged[] = [];
  let met: Tally['met'] = automatic ? { since: openingOf(request, stage) } : undefined;
  let override: Vote | undefined;
  let fellShort: Shortfall | undefined;
  const { fellShort: known } = request.state;
  // In the request's own issue: the last deed that has been seen, and the last vote that the policy needed.
  let [parent, parentVote] = [known?.parent ?? 0, 0];
  let latest = openingOf(request, stage).order;

  // Nothing tells where a deleted comment stood, so it may have come before any approval.
  const doubts = new Map<number, RequestEvent>();
  for (const event of events) {
    if (event.kind === 'deleted' && judge.rule(event, false).kind === 'doubt') doubts.set(event.by.id, event);
  }
  // A run can see a vote in a sub-issue and miss an earlier one in its parent. It then had too few for that reason.
  const recounted = (): boolean =>
    !!met && !!known && inOrder(met.since, known) <= 0 && parentVote <= known.parent;
  const result = (end?: Tally['end']): Tally => ({
    judge,
    judged,
    met,
    recounted: recounted(),
    fellShort,
    end,
    override,
    latest,
    approvals: [...approvals.values()],
    needsRevote: [...doubts.values()].map(({ by }) => by),
  });

  for (const event of events) {
    const decided = met && !guarded && !automatic && !recounted();
    const late = deadline !== undefined && event.at > deadline;
    if (decided || (late && !met)) break;
    const { by, at, order } = event;
    const ruling = judge.rule(event, approvals.has(by.id));
    const handedOver = met && handover && inOrder(met.since, handover) < 0 && inOrder(handover, event) < 0;
    if ((late && ruling.kind === 'approve') || (handedOver && !isInTheWay(event, ruling))) continue;
    judged.push({ event, ruling });
    if (!handedOver) latest = Math.max(latest, order);

    const doubt = doubts.get(by.id);
    const barred = ruling.kind === 'refuse' && judge.policy.bar(by) === ruling.reason;
    const spoke = ruling.kind === 'approve' || ruling.kind === 'revoke' || barred;
    if (event.thread === request.thread) parent = Math.max(parent, order);
    if (event.thread === request.thread && spoke && !met && !event.remembered) parentVote = order;
    if (doubt && spoke && follows(event, doubt, events)) doubts.delete(by.id);

    if (ruling.kind === 'end') return result({ event, ruling });
    if (ruling.kind === 'override') override = { by, at, order, note: ruling.note };
    if (ruling.kind === 'approve' && !approvals.has(by.id))
      approvals.set(by.id, { by, at, order, note: ruling.note });
    if (ruling.kind === 'revoke') approvals.delete(by.id);
    if (ruling.kind === 'revoke' && override?.by.id === by.id) override = undefined;
    if (ruling.kind === 'doubt' && event.kind === 'obscured' && doubt?.kind !== 'deleted')
      doubts.set(by.id, event);

    if (automatic || !(spoke || ruling.kind === 'doubt')) continue;
    const votes = [...approvals.values()];
    const escalatedVoters = votes.filter((vote) => judge.isEscalatedTo(vote));
    const group =
      doubts.size === 0 ? judge.policy.metBy(votersOf(votes), votersOf(escalatedVoters)) : undefined;
    met = group && { ...(met ?? { since: { at, order }, event }), group: group.name };
    if (!met) fellShort = { at, order, parent };
    // The announcement has been overtaken, so what followed it belongs to this stage after all.
    if (handedOver && !met) return tallyOf(request, stage, { guarded, deadline });
  }
  return result();
}

/** A close that came with a vote goes where its vote goes. */
const isInTheWay = ({ withVote }: RequestEvent, { kind }: Ruling): boolean =>
  !withVote && (kind === 'end' || kind === 'revoke' || kind === 'doubt');

/**
 * Whether a deed surely came after a comment was deleted or edited. Within one second only the same thread tells,
 * and only of what still stands there: a remembered revocation may be the very comment that was deleted.
 */
function follows(event: RequestEvent, doubt: RequestEvent, events: readonly RequestEvent[]): boolean {
  if (event.at < (doubt.since ?? '')) return false;
  const placed = event.thread === doubt.thread && !!(event.comment ?? event.close);
  return event.at > doubt.at || (placed && events.indexOf(event) > events.indexOf(doubt));
}

const votersOf = (votes: readonly Vote[]): Person[] => votes.map(({ by }) => by);
