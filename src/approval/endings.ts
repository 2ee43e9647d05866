import { commentsOf } from '../state/thread.js';
import { isoTime } from '../text/time.js';
import type { Snapshot } from './snapshot.js';
import type { Veto, State } from './state.js';

/** The state with an ending that no person said. It takes its place in the thread after all that is there now. */
export function withEnding(
  { state, thread, subThreads, now }: Snapshot,
  kind: Extract<Veto['kind'], 'time-out' | 'abandon' | 'supersede'>,
  note = '',
): State {
  if (state.blocks.some((block) => block.kind === kind)) return state;
  const comments = [thread, ...subThreads.values()].flatMap(commentsOf);
  const order = comments.reduce((last, { id }) => Math.max(last, id), 0) + 0.75;
  const at = comments.reduce((last, comment) => (comment.at > last ? comment.at : last), isoTime(now));
  return { ...state, blocks: [...state.blocks, { kind, by: state.terms.requester, at, order, note }] };
}
