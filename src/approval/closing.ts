import { isBot } from '../state/thread.js';
import { trusts } from '../state/trust.js';
import type { Snapshot } from './snapshot.js';
import { currentStage, isOver } from './state.js';
import { Judge } from './judge.js';
import { eventsAfter } from './sync-issue.js';

/** Whether `on_closed` is due: the first thing that happened after the decision is a close by someone entitled to it. */
export function isClosedByHand(request: Snapshot): boolean {
  const { state, thread } = request;
  const stage = currentStage(state);
  const decision = state.decisions[stage];
  const { deleteTag, comment } = state.terms.onClosed;
  if (!decision || !isOver(state) || state.closed || (!deleteTag && comment === undefined)) return false;
  const [event, ...later] = eventsAfter(thread, decision);
  if (event?.kind !== 'close' || event.indirect || !event.actor || later.length > 0) return false;
  // With a person's token, Docket's own close looks like that person's.
  const byDocket = isBot(event.actor) || trusts(request.trust, event.actor);
  return !byDocket && new Judge(request, stage).mayClose(event.actor);
}
