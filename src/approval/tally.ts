import type { Person } from '../state/thread.js';
import type { RequestEvent } from './events.js';
import { blocks, type Judge, type Judged } from './judge.js';
import { type Moment, momentOf, surelyAfterAll, surelyBefore } from './order.js';
import type { Vote } from './state.js';

/** The votes of one stage, counted in order. */
export interface Tally {
  readonly judge: Judge;
  /** Up to the event that decided. */
  readonly judged: readonly Judged[];
  readonly approvals: readonly Vote[];
  /** Those who must vote again, because a denial of theirs may have been deleted or edited away. */
  readonly needsRevote: readonly Person[];
  /** Since when the policy is met, and by which event if it took any. */
  readonly met?: { readonly since: Moment; readonly group?: string; readonly event?: RequestEvent };
  /** It is met by votes that an earlier run found too few, so nothing tells when it came to be. */
  readonly recounted: boolean;
  /** The last vote after which it was not met. */
  readonly fellShort?: Moment;
  readonly end?: Ending;
  readonly override?: Vote;
}

export type Ending = Judged & { readonly ruling: { readonly kind: 'end' } };

export const isEnding = (judged: Judged): judged is Ending => judged.ruling.kind === 'end';

export interface Counting {
  readonly opening: Moment;
  /** Count on after the policy is met, since the last vote does not settle the stage. */
  readonly provisional: boolean;
  /** No later approval counts. */
  readonly deadline?: string;
  /** As an earlier run left it. */
  readonly fellShort?: Moment;
}

/**
 * Two endings are never too late for an approval that is not done. A one-step gate whose job has stopped waiting can
 * deploy nothing, and a superseded request's late run would deploy the older commit over the newer.
 */
export const isTooLate = (
  event: Moment & Pick<RequestEvent, 'kind'>,
  decidingVotes: readonly Moment[],
): boolean => event.kind !== 'time-out' && event.kind !== 'supersede' && surelyAfterAll(event, decidingVotes);

export const voteOf = (event: Vote, note = event.note): Vote => ({ ...momentOf(event), by: event.by, note });

export function tallyOf(judge: Judge, events: readonly Judged[], counting: Counting): Tally {
  const { opening, provisional, deadline } = counting;
  const automatic = judge.policy.stage.groups.length === 0;
  const judged: Judged[] = [];
  const approvals = new Map<number, Vote>();
  const revocations: RequestEvent[] = [];
  // Nothing tells where a deleted comment stood, so it may have come before any approval.
  let hidden = events
    .filter((each) => blocks(each) && each.event.kind === 'deleted')
    .map(({ event }) => event);
  let met: Tally['met'] = automatic && hidden.length === 0 ? { since: opening } : undefined;
  let override: Vote | undefined;
  let fellShort: Moment | undefined;

  const recounted = (): boolean =>
    !!met?.event && !!counting.fellShort && !surelyBefore(counting.fellShort, met.since);
  const result = (end?: Ending): Tally => ({
    ...{ judge, judged, met, fellShort, end, override },
    recounted: recounted(),
    approvals: [...approvals.values()],
    needsRevote: [...new Map(hidden.map(({ by }) => [by.id, by])).values()],
  });

  for (const [index, current] of events.entries()) {
    const { event, ruling } = current;
    if (met && !provisional && !recounted()) {
      const deciding = [met.since, ...approvals.values()];
      if (events.slice(index).every((later) => !blocks(later) || isTooLate(later.event, deciding))) break;
    }
    const late = deadline !== undefined && event.at > deadline;
    if (late && !met) break;
    if (late && ruling.kind === 'approve') continue;
    judged.push(current);
    if (isEnding(current)) return result(current);

    const person = event.by.id;
    const isOwn = ({ by }: Vote): boolean => by.id === person;
    const stands = surelyAfterAll(event, revocations.filter(isOwn));
    if (ruling.kind === 'override') override = voteOf(event, ruling.note);
    if (ruling.kind === 'approve' && stands && !approvals.has(person))
      approvals.set(person, voteOf(event, ruling.note));
    if (ruling.kind === 'revoke') {
      revocations.push(event);
      approvals.delete(person);
      if (override && isOwn(override)) override = undefined;
    }
    const voted =
      ruling.kind === 'approve' || ruling.kind === 'revoke' || (ruling.kind === 'refuse' && ruling.abstains);
    if (voted) hidden = hidden.filter((other) => !isOwn(other) || !surelyBefore(hiddenAt(other), event));
    else if (ruling.kind !== 'needs-revote') continue;
    else if (event.kind !== 'deleted') hidden.push(event);

    const votes = [...approvals.values()];
    const group = judge.policy.metBy(
      votersOf(votes),
      votersOf(votes.filter((vote) => judge.isEscalatedTo(vote))),
    );
    const since = automatic ? { since: opening } : { since: momentOf(event), event };
    met = (automatic || group) && hidden.length === 0 ? { ...(met ?? since), group: group?.name } : undefined;
    if (!met) fellShort = { at: event.at, id: event.id };
  }
  return result();
}

/** When a comment was deleted or edited. */
const hiddenAt = (event: RequestEvent): Moment =>
  event.comment?.edit ? { at: event.comment.edit.at } : event;

const votersOf = (votes: readonly Vote[]): Person[] => votes.map(({ by }) => by);
