import { sum } from '../amounts.js';
import type { Book } from '../book.js';
import { MAX_POINTS } from '../history.js';
import { bytesOf } from './codec.js';
import type { JournalEntry } from './entries.js';
import { bookLayout, entryLayout, historyLayout } from './layout.js';

/**
 * An issue's 65,536 characters hold 49,000 bytes as base64. Sales and payouts are never refused and need room too, so
 * the book stops well short of that: at `new` for new markets and positions, at `more` for more shares.
 */
const BOOK_BYTES = { new: 42_000, more: 43_000 };
export const JOURNAL_BYTES = 3600;

/** Limited so that one query can read every open market and its target. */
export const MAX_MARKETS = 100;

/** A market's price history counts at its full size from the start, because sales lengthen it and are never refused. */
const HISTORY_BYTES = MAX_POINTS * 5;

export const bookBytes = (book: Book): number =>
  bytesOf(bookLayout, book).length +
  sum(
    [...book.markets.values()].map(({ history }) => HISTORY_BYTES - bytesOf(historyLayout, history).length),
  );

/** Whether there is room for a new position or market, or for more shares in a position. */
export const hasRoom = (book: Book, what: keyof typeof BOOK_BYTES): boolean =>
  bookBytes(book) < BOOK_BYTES[what];

export const fullness = (book: Book): number => Math.min(bookBytes(book) / BOOK_BYTES.new, 1);

export const entryBytes = (entry: JournalEntry): number => bytesOf(entryLayout, entry).length;
