import type { Comment } from '../../../src/sandbox/world/model.js';
import { MINUTE } from '../../../src/text/time.js';
import { stands, untouched } from '../engine/scenario.js';
import { EXPIRY_MINUTES, OUTSIDER, REQUESTER, type Rules, TIMER_MINUTES } from './rules.js';

/** The manual's rules, applied to what people really did. It shares no code with Docket. */

export interface Deed {
  /** `hide` is the deletion of this person's comment by someone else. */
  readonly kind: 'approve' | 'deny' | 'revoke' | 'cancel' | 'hide';
  readonly by: string;
  readonly at: number;
  /** GitHub's id for it. Ids grow. */
  readonly order: number;
  /** The stage whose sub-issue it is in, if it is in one. */
  readonly stage?: number;
  /** Unset for a close. */
  readonly comment?: Comment;
  /** A run has seen it through, so deleting it no longer takes it back. */
  kept?: boolean;
}

/** Racing runs may each announce a stage. It opened with one of these announcements. */
export interface Opening {
  readonly earliest: number;
  readonly latest: number;
}

export interface Count {
  readonly outcome: 'pending' | 'approved' | 'denied' | 'cancelled' | 'expired';
  readonly approvers: readonly string[];
  /** The denials, cancellations and revocations that made a difference. */
  readonly blocks: readonly Deed[];
}

export interface Moment {
  readonly now: number;
  readonly requestedAt: number;
  /** A comment that counts though it is gone, since an event's payload has it. */
  readonly heard?: number;
}

const isThere = ({ kind, comment, kept, order }: Deed, heard?: number): boolean =>
  !comment || (kind === 'approve' ? untouched(comment) : stands(comment) || !!kept || order === heard);

/** What one stage comes to, a barrier aside. Where the opening leaves a choice, it chooses in favour of approval. */
export function count(
  rules: Rules,
  deeds: readonly Deed[],
  stage: number,
  opening: Opening,
  moment: Moment,
): Count {
  const { now, requestedAt, heard } = moment;
  const inTurn = (deed: Deed): boolean =>
    (deed.stage ?? stage) === stage &&
    deed.order > (deed.kind === 'approve' ? opening.earliest : opening.latest);
  const votes = deeds.filter(
    (deed) => deed.by !== OUTSIDER && (deed.kind === 'cancel' || (!rules.stages[stage] && inTurn(deed))),
  );
  const deadline = rules.guard === 'expiry' ? requestedAt + EXPIRY_MINUTES * MINUTE : Infinity;
  const held = rules.guard !== undefined && rules.guard !== 'expiry';
  const doubts = new Set(votes.filter(({ kind }) => kind === 'hide'));
  const approvers = new Set<string>();
  const blocks: Deed[] = [];
  const result = (outcome: Count['outcome']): Count => ({ outcome, approvers: [...approvers], blocks });
  let metAt: number | undefined;

  for (const deed of votes) {
    const { kind, by, at, order } = deed;
    if (at > deadline || (metAt !== undefined && !held)) break;
    if (kind === 'approve' || kind === 'revoke')
      for (const doubt of doubts) if (doubt.by === by && doubt.order < order) doubts.delete(doubt);
    if (isThere(deed, heard)) {
      if (kind === 'approve' && by !== REQUESTER) approvers.add(by);
      if (kind === 'deny' || kind === 'cancel' || (kind === 'revoke' && approvers.delete(by)))
        blocks.push(deed);
      if (kind === 'deny' || kind === 'cancel') return result(kind === 'deny' ? 'denied' : 'cancelled');
    }
    metAt = approvers.size >= rules.need && doubts.size === 0 ? (metAt ?? at) : undefined;
  }
  if (metAt === undefined) return result(now > deadline ? 'expired' : 'pending');
  return result(rules.guard === 'timer' && now < metAt + TIMER_MINUTES * MINUTE ? 'pending' : 'approved');
}
