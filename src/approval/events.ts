import { markOf, marked } from '../state/marks.js';
import { type Close, type Comment, commentsOf, type Person, type Thread } from '../state/thread.js';
import { SECOND } from '../text/time.js';
import { type Snapshot, openingOf } from './snapshot.js';
import { isGuarded } from './guards/index.js';
import { type VoteCommand, commandOf } from './command.js';
import { type Veto, inOrder, type Verdict, type Vote } from './state.js';
import type { Voting } from './terms.js';

/** Something that a person did to a request, before anyone asks whether they were entitled to. */
export interface RequestEvent extends Vote {
  /**
   * `edited` is an approval that an edit has voided. `obscured` is a comment that may have been a denial,
   * and `deleted` is another person's deletion of any comment.
   */
  readonly kind: VoteCommand['kind'] | Veto['kind'] | 'close' | 'edited' | 'obscured' | 'deleted';
  /** The id of its comment or event. */
  readonly key: string;
  readonly thread: Thread;
  /** Unset if it is not a comment, or no longer there. */
  readonly comment?: Comment;
  readonly close?: Close;
  /** For a close: it came in one step with its doer's vote. */
  readonly withVote?: true;
  /** When the edit was made, for `obscured`. */
  readonly since?: string;
  /** For an event: the id of the first comment that still stands after it. */
  readonly next?: number;
  /** It was judged when it was copied into state. */
  readonly remembered?: true;
  /** It came before the stage opened, or in another stage's sub-issue. */
  readonly outOfTurn?: boolean;
}

const BLOCKING = new Set<RequestEvent['kind']>(['deny', 'revoke', 'cancel']);

/** "Close with comment" makes two entries this near each other, in either order. */
const ONE_STEP = 10 * SECOND;

/** All that people have done since the previous stage was decided, in order. */
export function eventsOf(request: Snapshot, stage: number): RequestEvent[] {
  const { state, thread, subThreads, trust } = request;
  const live = [...subThreads].filter(([index]) => index >= stage).map(([, where]) => where);
  const events = new Map(
    [thread, ...live].flatMap((where) => eventsIn(request, where)).map((event) => [event.key, event]),
  );
  for (const block of state.blocks) {
    const key = String(block.order);
    events.set(key, { key, thread, ...events.get(key), ...block, remembered: true });
  }

  const opening = openingOf(request, stage);
  const own = subThreads.get(stage);
  const previous = state.decisions[stage - 1];
  const guarded = stage > 0 && isGuarded(request, stage - 1);
  // Events have no ids to compare across issues, so the call in the sub-issue orders those of the same second.
  const call = (own && marked(own, 'turn', trust)[0]?.comment.id) ?? Infinity;
  const outOfTurn = ({ kind, thread: where, order, at, close, next = Infinity }: RequestEvent): boolean => {
    if (where !== thread && where !== own) return true;
    // An event takes its order from the comment above it, and whoever deletes comments can delete that one too.
    // So one that blocks is in turn from the second of the announcement, unless a comment shows that it came first.
    if (kind === 'deleted' || close?.reason === 'not_planned')
      return at < opening.at || next <= opening.order;
    // A run that takes over counts the previous stage afresh, which can be long after its first announcement.
    if (previous && (close ? close.reason === 'completed' && at < previous.at : order <= previous.order))
      return true;
    const start = where === own && !Number.isInteger(order) ? call : opening.order;
    return opening.order > 0 && at <= opening.at && order < start;
  };
  return [...events.values()]
    .filter((event) => event.thread !== thread || !isSpent(event, previous, guarded))
    .map((event) => ({ ...event, outOfTurn: outOfTurn(event) }))
    .map((event, _, all) => (event.thread === own ? afterRivals(event, all) : event))
    .sort(inOrder);
}

/** The denial or cancellation that woke this run, if it came before this decision. Its comment may be gone. */
export const heardBefore = (request: Snapshot, decision: Verdict): RequestEvent[] =>
  eventsOf(request, decision.stage).filter(
    (event) =>
      (event.kind === 'deny' || event.kind === 'cancel') &&
      event.order === request.triggeringComment?.id &&
      inOrder(event, decision) < 0,
  );

/** Nothing orders a sub-issue's close among what happens elsewhere in its second, so what blocks goes first. */
function afterRivals(event: RequestEvent, all: readonly RequestEvent[]): RequestEvent {
  if (event.close?.reason !== 'completed') return event;
  const blocks = ({ kind, by }: RequestEvent): boolean =>
    kind === 'revoke' ? by.id !== event.by.id : kind === 'close' || BLOCKING.has(kind);
  const rivals = all.filter(
    (other) => other.thread !== event.thread && other.at === event.at && blocks(other),
  );
  return { ...event, order: Math.max(event.order, ...rivals.map(({ order }) => order + 0.125)) };
}

/** Whether the previous stage has dealt with it. A close that came with that stage's last vote is part of it. */
function isSpent(
  { kind, at, order, withVote, remembered }: RequestEvent,
  previous: Verdict | undefined,
  guarded: boolean,
): boolean {
  if (!previous || kind === 'supersede' || kind === 'time-out' || kind === 'abandon') return false;
  // A cancellation is of the whole request, so one that an earlier stage missed ends this one.
  if (kind === 'cancel' && remembered) return false;
  const last = Math.max(previous.order, ...previous.approvals.map((vote) => vote.order));
  // A guarded stage is decided some time after its thread was read, and anything may have come in between.
  // Nothing tells whether it saw an event, so that is judged again.
  if (guarded) return Number.isInteger(order) ? order <= last : !!withVote && order <= last + 0.5;
  const since = Date.parse(at) - Date.parse(previous.at);
  if (since < 0) return true;
  return kind !== 'deleted' && order <= last + 0.5 && (kind === 'close' ? !!withVote : since === 0);
}

function eventsIn({ state, trust, triggeringComment }: Snapshot, thread: Thread): RequestEvent[] {
  const { voting } = state.terms;
  const events: RequestEvent[] = [];
  let order = 0;
  for (const entry of thread.log) {
    const event = (): Omit<RequestEvent, 'kind' | 'by'> => {
      const next = commentsOf(thread).find(({ id }) => id > order)?.id;
      return { key: String(entry.id), at: entry.at, order: order + 0.5, note: '', thread, next };
    };
    if (entry.kind === 'comment') {
      order = entry.id;
      const event = markOf(entry, trust) ? undefined : spoken(entry, voting, thread);
      if (event) events.push({ ...event, comment: entry });
    } else if (entry.kind === 'close') {
      events.push({ ...event(), kind: 'close', by: entry.actor ?? GHOST, close: entry });
    } else if (entry.kind === 'deletion' && entry.author) {
      events.push({ ...event(), kind: 'deleted', by: entry.author });
    }
  }
  const lost =
    triggeringComment?.issue === thread.number && !thread.log.some(({ id }) => id === triggeringComment.id);
  const payload =
    lost && !markOf(triggeringComment, trust) ? spoken(triggeringComment, voting, thread) : undefined;
  if (payload && BLOCKING.has(payload.kind)) events.push(payload);
  return events.map((event, at) =>
    event.kind === 'close' ? withItsVote(event, events[at - 1], events[at + 1]) : event,
  );
}

const GHOST: Person = { login: 'ghost', id: -1 };

/** A close that came in one step with a vote is judged after it. */
function withItsVote(
  close: RequestEvent,
  previous: RequestEvent | undefined,
  next: RequestEvent | undefined,
): RequestEvent {
  const isItsVote = ({ by, kind, at }: RequestEvent): boolean =>
    by.id === close.by.id &&
    (kind === 'approve' || kind === 'deny') &&
    Math.abs(Date.parse(at) - Date.parse(close.at)) <= ONE_STEP;
  if (next && isItsVote(next)) return { ...close, withVote: true, at: next.at, order: next.order + 0.5 };
  return previous && isItsVote(previous) ? { ...close, withVote: true } : close;
}

/** Any writer can edit any comment, so an edited one may block but never permit. */
function spoken(
  { id, author, at, body, edit }: Comment,
  voting: Voting,
  thread: Thread,
): RequestEvent | undefined {
  if (!author) return undefined;
  const base = { key: String(id), by: author, at, order: id, note: '', thread };
  const now = commandOf(body, voting);
  if (!edit) return now && { ...base, ...now };

  const first = edit.original === null ? undefined : commandOf(edit.original, voting);
  if (first && BLOCKING.has(first.kind)) return { ...base, ...first };
  if (edit.original === null || (now && BLOCKING.has(now.kind)))
    return { ...base, kind: 'obscured', since: edit.at };
  const permits = [first, now].some((command) => command?.kind === 'approve' || command?.kind === 'override');
  return permits ? { ...base, kind: 'edited' } : undefined;
}
