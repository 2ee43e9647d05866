import { type Book, duplicateOf, type Market, newMarket } from '../book.js';
import { type Fill, fill } from '../orders.js';
import { settle, type Settlement } from '../settlement.js';
import { type MarketRefusal, refuse } from '../text/refusals.js';
import type { JournalEntry, OpenEntry } from './entries.js';
import { hasRoom, MAX_MARKETS } from './room.js';

export interface MarketOpened {
  readonly kind: 'opened';
  readonly market: Market;
}

export type EntryOutcome = MarketOpened | Fill | Settlement | MarketRefusal;

export interface Replayed {
  readonly book: Book;
  readonly results: readonly { readonly entry: JournalEntry; readonly outcome: EntryOutcome }[];
}

/** The book after some entries, and what came of each. */
export function replay(start: Book, entries: readonly JournalEntry[]): Replayed {
  const book = structuredClone(start);
  return { book, results: entries.map((entry) => ({ entry, outcome: apply(book, entry) })) };
}

function apply(book: Book, entry: JournalEntry): EntryOutcome {
  if (entry.kind === 'open') return open(book, entry);
  const market = book.markets.get(entry.on);
  if (!market || (entry.kind !== 'end' && entry.at > market.deadline)) return refuse.closed;
  return entry.kind === 'order' ? fill(book, market, entry) : settle(book, market, entry);
}

function open(book: Book, { question }: OpenEntry): MarketOpened | MarketRefusal {
  const duplicate = duplicateOf(book, question);
  if (duplicate) return refuse.duplicate(duplicate.issue);
  if (book.markets.size >= MAX_MARKETS) return refuse.tooManyMarkets(MAX_MARKETS);
  if (!hasRoom(book, 'new')) return refuse.ledgerFull;
  book.markets.set(question.issue, newMarket(question));
  return { kind: 'opened', market: newMarket(question) };
}
