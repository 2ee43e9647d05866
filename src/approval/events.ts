import { markOf } from '../state/marks.js';
import { type Close, type Comment, commentsOf, type Person, type Thread } from '../state/thread.js';
import { SECOND } from '../text/time.js';
import { commandOf, type VoteCommand } from './command.js';
import { isHarmless } from './harmless.js';
import { byMoment, isSameComment, type Moment, surelyAfterAll, surelyBefore } from './order.js';
import { openingOf, type Snapshot } from './snapshot.js';
import { settledAt, type Veto, type Vote } from './state.js';
import type { Terms } from './terms.js';

/** Something that a person did to a request, before anyone asks whether they were entitled to. */
export interface RequestEvent extends Vote {
  /**
   * `edited-approval` is an approval that an edit has voided. `edited-veto` is a comment that may have been a denial,
   * and `deleted` is another person's deletion of any comment of this person's.
   */
  readonly kind: VoteCommand['kind'] | Veto['kind'] | 'close' | 'edited-approval' | 'edited-veto' | 'deleted';
  /** The id of its comment or timeline event. */
  readonly key: string;
  readonly thread: Thread;
  /** Unset if it is not a comment, or no longer there. */
  readonly comment?: Comment;
  readonly close?: Close;
  /** For a close: what the closer said with it. Harmless remarks are left out, and other talk is `unclear`. */
  readonly saidWith?: readonly RequestEvent[];
  /** It was judged when it was copied into state. */
  readonly remembered?: true;
}

export interface StageEvent extends RequestEvent {
  /** It surely came after the stage opened, and in a place where the stage takes votes. */
  readonly mayPermit: boolean;
  /** It did not surely come before the stage's turn. */
  readonly mayBlock: boolean;
}

const VETOES = new Set<RequestEvent['kind']>(['deny', 'revoke', 'cancel']);

/** "Close with comment" makes two entries this near each other, in either order. */
const ONE_STEP = 10 * SECOND;

/** All that people have done to a request and that the stage before this one has not dealt with. */
export function eventsOf(request: Snapshot, stage: number): StageEvent[] {
  const { state, thread, subThreads } = request;
  const stageOf = new Map([...subThreads].map(([index, where]) => [where, index]));
  const events = new Map(
    [thread, ...subThreads.values()]
      .flatMap((where) => eventsIn(request, where))
      .map((event) => [event.key, event]),
  );
  for (const veto of state.vetoes) {
    const key = String(veto.id ?? veto.kind);
    events.set(key, { key, thread, ...events.get(key), ...veto, remembered: true });
  }

  const opening = openingOf(request, stage);
  const previous = state.decisions[stage - 1];
  const previousVotes = previous ? [previous, ...previous.approvals] : [];
  // An approval that was taken back and made up for leaves votes of the previous stage after the announcement.
  const start = [opening, ...(previous?.approvals ?? []).filter((vote) => surelyBefore(opening, vote))];
  return [...events.values()].sort(byMoment).flatMap((event): StageEvent[] => {
    const place = stageOf.get(event.thread) ?? stage;
    // What ends a request ends it at whichever stage it comes to light.
    if (event.remembered && event.kind !== 'revoke') return [{ ...event, mayPermit: false, mayBlock: true }];
    const early = surelyBefore(event, previous ? settledAt(previous) : opening);
    const dealtWith = early || previousVotes.some((vote) => isSameComment(vote, event));
    if (previous && dealtWith && (event.thread === thread || place < stage)) return [];
    if (place < stage && event.close && event.close.reason !== 'not_planned') return [];
    const mayPermit = place === stage && surelyAfterAll(event, start);
    return [{ ...event, mayPermit, mayBlock: place <= stage && !early }];
  });
}

/** Someone whom GitHub does not name, because their account is gone or the token is not told. */
const GHOST: Person = { login: 'ghost', id: -1 };

export const isUnnamed = ({ id }: Person): boolean => id === GHOST.id;

function eventsIn({ state: { terms }, trust, triggeringComment }: Snapshot, thread: Thread): RequestEvent[] {
  const standing = commentsOf(thread);
  const gone =
    triggeringComment?.issue === thread.number && !standing.some(({ id }) => id === triggeringComment.id);
  const comments = [...standing, ...(gone ? [triggeringComment] : [])].filter(
    (comment) => !markOf(comment, trust),
  );

  const events = comments.flatMap((comment): RequestEvent[] => {
    const event = eventOf(comment, terms, thread);
    if (gone && comment === triggeringComment) return event && VETOES.has(event.kind) ? [event] : [];
    return event ? [{ ...event, comment }] : [];
  });
  let seen = 0;
  for (const item of thread.log) {
    const moment: Moment = { at: item.at, after: standing[seen - 1]?.id, before: standing[seen]?.id };
    const base = { ...moment, key: String(item.id), note: '', thread };
    if (item.kind === 'comment') seen++;
    if (item.kind === 'deletion') events.push({ ...base, kind: 'deleted', by: item.author ?? GHOST });
    if (item.kind !== 'close') continue;
    const by = item.actor ?? GHOST;
    const saidWith = comments
      .filter(
        ({ author, at }) =>
          author?.id === by.id && Math.abs(Date.parse(at) - Date.parse(item.at)) <= ONE_STEP,
      )
      .flatMap((comment): RequestEvent | [] => {
        const harmless = !comment.edit && isHarmless(comment.body, terms);
        return eventOf(comment, terms, thread) ?? (harmless ? [] : { ...base, kind: 'unclear', by });
      });
    // A doubt stands for as long as it is its author's last word.
    const lastWord = events.findLast(
      (event) => event.comment && event.by.id === by.id && surelyBefore(event, moment),
    );
    const doubt = lastWord?.kind === 'unclear' ? [lastWord] : [];
    events.push({ ...base, kind: 'close', by, close: item, saidWith: [...doubt, ...saidWith] });
  }
  return events;
}

/** Any writer can edit any comment, so an edited one may block but never permit. */
function eventOf(
  { id, author, at, body, edit }: Comment,
  { voting }: Terms,
  thread: Thread,
): RequestEvent | undefined {
  if (!author) return undefined;
  const base = { key: String(id), by: author, at, id, note: '', thread };
  const now = commandOf(body, voting);
  if (!edit) return now && { ...base, ...now };

  const first = edit.original === null ? undefined : commandOf(edit.original, voting);
  if (first && VETOES.has(first.kind)) return { ...base, ...first };
  if (edit.original === null || (now && VETOES.has(now.kind))) return { ...base, kind: 'edited-veto' };
  const permits = [first, now].some((command) => command?.kind === 'approve' || command?.kind === 'override');
  return permits ? { ...base, kind: 'edited-approval' } : undefined;
}
