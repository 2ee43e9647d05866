import type { Format } from '../../state/history.js';
import { type Book, emptyBook } from '../book.js';
import { list, pack, unpack } from './codec.js';
import { chronologically, type EventRef, type JournalEntry, marketOf } from './entries.js';
import { bookLayout, entryLayout, eventRefsLayout } from './layout.js';
import { replay } from './replay.js';

/**
 * The stored state of all markets: a book of balances as of some time, and a journal of the entries since. When
 * racing runs both write the ledger, their balances cannot be merged, but their journals can. The merged journal is
 * replayed on one book, so no credit is spent twice.
 */
export interface Ledger {
  /** Every comment written up to this time has been dealt with. */
  readonly cursor: number;
  /** How many journal entries have been moved into the book. `last` is the latest comment among them. */
  readonly folded: number;
  readonly last: EventRef;
  /**
   * The `/market create` comments after the cursor that are already in the book. GitHub can list them out of order,
   * so `last` does not tell which have been applied.
   */
  readonly creations: string;
  /** These two and `creations` are packed as `layout.ts` says. */
  readonly book: string;
  readonly journal: string;
}

const journalLayout = list(entryLayout);

export const emptyLedger = (cursor: number): Ledger => ({
  cursor,
  folded: 0,
  last: { at: 0, id: 0 },
  creations: pack(eventRefsLayout, []),
  book: pack(bookLayout, emptyBook()),
  journal: pack(journalLayout, []),
});

export const bookOf = (ledger: Ledger): Book => unpack(bookLayout, ledger.book);
export const journalOf = (ledger: Ledger): JournalEntry[] => unpack(journalLayout, ledger.journal);

const creationsOf = (ledger: Ledger): EventRef[] => unpack(eventRefsLayout, ledger.creations);

/** The book with the whole journal applied. */
export const presentBook = (ledger: Ledger): Book => replay(bookOf(ledger), journalOf(ledger)).book;

/** Whether the book already accounts for a comment. `opens` says that the comment is a `/market create`. */
export const isFolded = (ledger: Ledger, comment: EventRef, opens: boolean): boolean =>
  opens
    ? comment.at <= ledger.cursor || creationsOf(ledger).some(({ id }) => id === comment.id)
    : chronologically(comment, ledger.last) <= 0;

/** The ledger with these entries in its journal, once each and in order, unless its book has them. */
export function withEntries(ledger: Ledger, entries: readonly JournalEntry[]): Ledger {
  const pool = [...journalOf(ledger), ...entries]
    .filter((entry) => entry.kind === 'end' || !isFolded(ledger, entry, entry.kind === 'open'))
    .sort((a, b) => chronologically(a, b) || compare(pack(entryLayout, a), pack(entryLayout, b)));
  const opened = pool.filter(({ kind }) => kind === 'open').map(marketOf);
  const markets = new Set([...bookOf(ledger).markets.keys(), ...opened]);
  const comments = new Set<number>();
  const journal = pool.filter((entry) =>
    entry.kind === 'end' ? markets.delete(entry.on) : !comments.has(entry.id) && comments.add(entry.id),
  );
  return { ...ledger, journal: pack(journalLayout, journal) };
}

/** The ledger with the first entries of its journal moved into its book, and its cursor no earlier than `cursor`. */
export function foldJournal(ledger: Ledger, amount: number, cursor: number): Ledger {
  const journal = journalOf(ledger);
  const entries = journal.slice(0, amount);
  const refsOf = (chosen: readonly JournalEntry[]): EventRef[] => chosen.map(({ at, id }) => ({ at, id }));
  const comments = [ledger.last, ...refsOf(entries.filter(({ kind }) => kind !== 'end'))];
  const creations = [...creationsOf(ledger), ...refsOf(entries.filter(({ kind }) => kind === 'open'))];
  return {
    cursor: Math.max(cursor, ledger.cursor),
    folded: ledger.folded + entries.length,
    last: comments.reduce((a, b) => (chronologically(a, b) < 0 ? b : a)),
    creations: pack(
      eventRefsLayout,
      creations.filter(({ at }) => at > cursor),
    ),
    book: pack(bookLayout, replay(bookOf(ledger), entries).book),
    journal: pack(journalLayout, journal.slice(amount)),
  };
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

const fingerprint = ({ last, creations, book }: Ledger): string => JSON.stringify([last, creations, book]);

export const LEDGER: Format<Ledger> = {
  kind: 'ledger',
  version: 1,
  open: (data) => data as Ledger,
  merge(a, b) {
    const lead = a.folded - b.folded || a.cursor - b.cursor || compare(fingerprint(a), fingerprint(b));
    return lead < 0 ? withEntries(b, journalOf(a)) : withEntries(a, journalOf(b));
  },
};

export const sameLedger = (a: Ledger, b: Ledger): boolean => JSON.stringify(a) === JSON.stringify(b);
