import { sum } from '../amounts.js';
import type { Book } from '../book.js';
import { MAX_POINTS } from '../history.js';
import { bytesOf } from './codec.js';
import type { JournalEntry } from './entries.js';
import { bookLayout, entryLayout, historyLayout } from './layout.js';

/**
 * How an issue's 65,536 characters, which hold 49,000 bytes as base64, are shared out. Sales and payouts are never
 * refused, so buying stops well short of the end.
 */
const BOOK_BYTES = { new: 42_000, more: 43_000 };
export const JOURNAL_BYTES = 3600;

/** One query reads every open market and its target. */
export const MAX_MARKETS = 100;

/** A market's chart is charged for in full from the start, since sales lengthen it too. */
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
