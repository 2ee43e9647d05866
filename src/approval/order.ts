import { byTime } from '../text/time.js';

/**
 * Which came first?
 *
 * GitHub gives times in whole seconds, comment ids that grow, and each issue's own timeline. That leaves some pairs
 * in no known order, such as a close in one issue and a comment in another within one second. One rule covers them:
 *
 *   What permits must surely be in time. What blocks counts unless it surely came too late.
 */

export interface Moment {
  readonly at: string;
  /** For a comment: its id. */
  readonly id?: number;
  /** For anything else: the ids of the nearest comments that are known to have come before it and after it. */
  readonly after?: number;
  readonly before?: number;
}

const earliest = ({ id, after }: Moment): number => id ?? after ?? 0;
const latest = ({ id, before }: Moment): number => id ?? before ?? Infinity;

export const isSameComment = (a: Moment | undefined, b: Moment | undefined): boolean =>
  a?.id !== undefined && a.id === b?.id;

/** False both ways round if GitHub's data does not tell. */
export const surelyBefore = (a: Moment, b: Moment): boolean =>
  a.at === b.at ? latest(a) <= earliest(b) && !isSameComment(a, b) : a.at < b.at;

export const surelyAfterAll = (moment: Moment, others: readonly Moment[]): boolean =>
  others.every((other) => surelyBefore(other, moment));

/** Sorts into an order that could have happened. Two moments that it puts side by side may still be in doubt. */
export const byMoment = (a: Moment, b: Moment): number =>
  byTime(a.at, b.at) || earliest(a) - earliest(b) || Number(a.id === undefined) - Number(b.id === undefined);

/** Without the other fields of whatever happened at that moment. */
export const momentOf = ({ at, id, after, before }: Moment): Moment => ({ at, id, after, before });
