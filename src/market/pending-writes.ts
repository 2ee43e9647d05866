import type { Effect } from '../state/effects.js';
import { trusts } from '../state/trust.js';
import { MAX_BODY } from '../text/markdown.js';
import type { Book } from './book.js';
import { chronologically, type EventRef, marketOf } from './ledger/entries.js';
import type { Replayed } from './ledger/replay.js';
import { type Note, type Posted, postedOn, withReplyMark } from './notes.js';
import { type MarketSnapshot, type MarketThread, OVERLAP } from './snapshot.js';
import { seconds } from './target.js';
import { bodyShowing, openPage, originIn, settledPage, showsOpenPage } from './text/market-page.js';
import { replyText } from './text/replies.js';

/**
 * A write to an issue. `finishes` is the earliest command or market end that is not finished until the write is made.
 */
export interface PendingWrite {
  readonly effect: Effect;
  readonly finishes?: EventRef;
}

/** The writes that make the issues show the ledger: replies, pages, and which markets are open. */
export function pendingWrites(
  snapshot: MarketSnapshot,
  { book, results }: Replayed,
  notes: readonly Note[],
): PendingWrite[] {
  const { threads, trust, ledgerNumber, job } = snapshot;
  const settling = new Set(
    results.filter(({ outcome }) => outcome.kind === 'settled').map(({ entry }) => entry.on),
  );
  const writes: PendingWrite[] = [];
  const add = (effects: readonly Effect[], finishes?: EventRef): void =>
    void writes.push(...effects.map((effect) => ({ effect, finishes })));

  for (const thread of threads.values()) {
    const posted = postedOn(thread, trust);
    const owed = notes
      .filter(({ on, key }) => on === thread.number && !posted.keys.has(key))
      .sort(chronologically);
    add(posted.repeats.map((comment) => ({ kind: 'delete-comment', issue: thread, comment })));
    add(replyEffects(thread, owed, posted, job), owed[0]);

    const market = book.markets.get(thread.number);
    if (market) add(pageEdit(thread, openPage(market, book, ledgerNumber)));
    if (market && !thread.open) add([{ kind: 'reopen', issue: thread }]);
    // The market is settled and gone from the ledger, but a slow run has since restored its open page.
    if (!market && !settling.has(thread.number) && posted.ending && showsOpenPage(thread.body))
      add(pageEdit(thread, posted.ending));
  }

  for (const { entry, outcome } of results) {
    const issue = threads.get(marketOf(entry));
    if (!issue) continue;
    if (outcome.kind === 'settled') add(pageEdit(issue, settledPage(outcome, ledgerNumber)), entry);
    const over = outcome.kind === 'settled' || (entry.kind === 'open' && outcome.kind === 'refused');
    const resolved = outcome.kind === 'settled' && outcome.resolution !== 'void';
    if (over && issue.open)
      add([{ kind: 'close', issue, reason: resolved ? 'completed' : 'not_planned' }], entry);
  }
  return writes;
}

/** The edit that puts `page` into an issue's body. People's text around it is dropped if both do not fit. */
function pageEdit(issue: MarketThread, page: string): Effect[] {
  const whole = bodyShowing(issue.body, page);
  const body = whole.length <= MAX_BODY ? whole : bodyShowing('', page);
  return body === issue.body ? [] : [{ kind: 'edit', issue, body }];
}

/** Closes market issues that the ledger does not know, such as a duplicate whose run was killed before closing it. */
export const orphanClosings = (
  { labelled, trust, listedAt }: MarketSnapshot,
  book: Book,
  busy: Set<number>,
): Effect[] =>
  labelled
    .filter(({ number }) => !book.markets.has(number) && !busy.has(number))
    .filter(({ body, reopened }) => originIn(body) && !reopened)
    .filter(({ author, at }) => trusts(trust, author) && seconds(at) < listedAt - OVERLAP)
    .map((issue) => ({ kind: 'close', issue, reason: 'not_planned' }));

/**
 * Each note has a weight that reflects its length, and one reply holds at most this much, to stay well under GitHub's
 * limit on a comment. A market's payouts fill a reply by themselves.
 */
const MAX_WEIGHT = 100;
const WEIGHTS = { settled: MAX_WEIGHT, answered: 14, opened: 1, filled: 1, refused: 1 };

/** As few comments as hold these notes. */
function replyEffects(
  thread: MarketThread,
  notes: readonly Note[],
  { answered }: Posted,
  job: string,
): Effect[] {
  const groups: Note[][] = [];
  let weight = Infinity;
  for (const note of notes) {
    if (weight + WEIGHTS[note.outcome.kind] > MAX_WEIGHT) {
      groups.push([]);
      weight = 0;
    }
    groups.at(-1)?.push(note);
    weight += WEIGHTS[note.outcome.kind];
  }
  return groups.map((group) => {
    const corrects = group.some(({ id }) => answered.has(id));
    return { kind: 'comment', issue: thread, body: withReplyMark(replyText(group, corrects), group, job) };
  });
}
