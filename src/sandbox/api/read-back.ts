import { SECOND } from '../../text/time.js';
import type { Caller } from '../http/api.js';
import type { Comment, TimelineEvent } from '../world/model.js';
import { isFlipped } from '../world/unknowns.js';

/** Under `lagsReadBack`, the answer to a mutation lacks the comments of the last moments, other than its own. */
const LAG = 2 * SECOND;

/** For each request that writes, the comments that it has posted. */
const posted = new WeakMap<Caller, Comment[]>();

export function noteWrite(caller: Caller, ...comments: Comment[]): void {
  posted.set(caller, [...(posted.get(caller) ?? []), ...comments]);
}

export function shownTo<Item extends Comment | TimelineEvent>(caller: Caller, items: Item[]): Item[] {
  const own = posted.get(caller);
  if (!own || !isFlipped(caller.world, 'lagsReadBack')) return items;
  return items.filter(
    (item) => item.kind !== 'IssueComment' || own.includes(item) || item.createdAt <= caller.world.now - LAG,
  );
}
