import type { Effect } from '../state/effects.js';
import { sum } from './amounts.js';
import { type Book, traderOf } from './book.js';
import { orphanClosings, pendingWrites } from './pending-writes.js';
import { classifyCommands, type NewCommands } from './new-commands.js';
import {
  chronologically,
  type EventRef,
  type JournalEntry,
  marketOf,
  type OpenEntry,
} from './ledger/entries.js';
import { bookOf, foldJournal, journalOf, type Ledger, withEntries } from './ledger/ledger.js';
import { replay, type Replayed } from './ledger/replay.js';
import { entryBytes, JOURNAL_BYTES } from './ledger/room.js';
import { type Note, noteOn, notesOf } from './notes.js';
import { type MarketSnapshot, OVERLAP } from './snapshot.js';
import { balanceText, helpText, leaderboardText } from './text/replies.js';

/** What a run should write next. The run writes it, reads again and plans again, until a plan has nothing to write. */
export interface MarketPlan {
  /** Markets that need an issue. Nothing else may be done until they have one. */
  readonly needingIssues: readonly OpenEntry[];
  readonly ledger: Ledger;
  /** Whether `ledger` must be written. If not, it has only been compacted, and that write can wait. */
  readonly mustWrite: boolean;
  /**
   * Whether `ledger` moves the cursor past a command. Until the new cursor is stored, Docket's reply is the only sign
   * that the command was handled.
   */
  readonly cursorPassedCommand: boolean;
  /** The entries that `ledger` adds. */
  readonly admitted: readonly JournalEntry[];
  /** To be sent only once the ledger is written and read back. */
  readonly effects: readonly Effect[];
  readonly book: Book;
  /** The reply to each recent command and market end, whether or not it has been posted. */
  readonly notes: readonly Note[];
  /** The commands that a later step or run must take. */
  readonly waiting: readonly EventRef[];
}

interface Remaining extends Pick<MarketPlan, 'notes' | 'effects'> {
  /** The commands and market ends that stay unfinished until `effects` are applied. */
  readonly open: readonly EventRef[];
}

/** How many finished entries stay in the journal, so that a slow run's write can be merged in among them. */
const KEPT_ENTRIES = 12;

/**
 * Plans a run's next writes. Those that GitHub has refused (`isRefused`) are left out, so that they block no others.
 */
export function decide(snapshot: MarketSnapshot, isRefused: (effect: Effect) => boolean): MarketPlan {
  const stored = replay(bookOf(snapshot.ledger), journalOf(snapshot.ledger));
  const { entries, needingIssues, replyOnly, early } = classifyCommands(snapshot, stored.book);
  const remainingAfter = (replayed: Replayed, until?: EventRef): Remaining => {
    const answerable = replyOnly.filter(({ comment }) => !until || chronologically(comment, until) < 0);
    const notes = [
      ...notesOf(replayed),
      ...answerable.map((item) => replyOnlyNote(item, replayed.book, snapshot)),
    ];
    const writes = pendingWrites(snapshot, replayed, notes).filter(({ effect }) => !isRefused(effect));
    return {
      notes,
      effects: writes.map(({ effect }) => effect),
      open: writes.flatMap(({ finishes }) => finishes ?? []),
    };
  };

  const before = remainingAfter(stored);
  const [unfinished] = [...before.open, ...entries, ...early].sort(chronologically);
  const { ledger: compacted, freed } = compactLedger(snapshot, stored, unfinished);
  const admitted = entriesThatFit(journalOf(compacted), entries);
  const ledger = withEntries(compacted, admitted);
  const replayed = replay(bookOf(ledger), journalOf(ledger));
  const { notes, effects } = remainingAfter(replayed, entries[admitted.length]);

  const busy = new Set([...stored.results.map(({ entry }) => entry), ...entries].map(marketOf));
  const closings = orphanClosings(snapshot, replayed.book, busy).filter((effect) => !isRefused(effect));
  return {
    needingIssues,
    ledger,
    mustWrite: admitted.length > 0 || freed,
    cursorPassedCommand: before.notes.some(({ at }) => at > snapshot.ledger.cursor && at <= ledger.cursor),
    admitted,
    effects: [...effects, ...closings],
    book: replayed.book,
    notes: [...before.notes, ...notes],
    waiting: [...early, ...entries.slice(admitted.length)],
  };
}

function replyOnlyNote(
  { comment, outcome }: NewCommands['replyOnly'][number],
  book: Book,
  { rules }: MarketSnapshot,
): Note {
  if (typeof outcome !== 'string') return noteOn(comment, outcome);
  const texts = {
    balance: () => balanceText(book, traderOf(book, comment.who, rules.terms.startingCredits)),
    leaderboard: () => leaderboardText(book, comment.who.id),
    help: () => helpText(rules),
  };
  return noteOn(comment, { kind: 'answered', reason: outcome, text: texts[outcome] });
}

/**
 * Moves finished entries from the journal into the book, and advances the cursor. `freed` is whether that removed a
 * settled market, which makes room in the ledger.
 */
function compactLedger(
  { ledger, listedAt }: MarketSnapshot,
  { results }: Replayed,
  unfinished: EventRef | undefined,
): { ledger: Ledger; freed: boolean } {
  const horizon = listedAt - OVERLAP;
  const finished = results.filter(({ entry }) => !unfinished || chronologically(entry, unfinished) < 0);
  const settled = finished.findLastIndex(({ outcome }) => outcome.kind === 'settled') + 1;
  const old = finished.filter(({ entry }) => entry.at <= horizon).length;
  const amount = Math.max(settled, old, finished.length - KEPT_ENTRIES);
  const waiting = [results[amount]?.entry.at ?? Infinity, unfinished?.at ?? Infinity];
  return {
    ledger: foldJournal(ledger, amount, Math.min(horizon, ...waiting.map((at) => at - 1))),
    freed: settled > 0,
  };
}

/**
 * As many of `entries` as fit in the journal. If the journal cannot be compacted to make room, the first is taken
 * even though it does not fit, so that a backlog of any size gets through.
 */
function entriesThatFit(journal: readonly JournalEntry[], entries: readonly JournalEntry[]): JournalEntry[] {
  const blocker = journal.at(-KEPT_ENTRIES - 1);
  let bytes = sum(journal.map(entryBytes));
  const overflow = entries.findIndex((entry, index) => {
    bytes += entryBytes(entry);
    return (
      bytes > JOURNAL_BYTES && (index > 0 || (blocker !== undefined && chronologically(blocker, entry) < 0))
    );
  });
  return overflow === -1 ? [...entries] : entries.slice(0, overflow);
}
