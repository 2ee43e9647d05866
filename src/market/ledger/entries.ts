import type { Person } from '../../state/thread.js';
import type { MarketQuestion } from '../book.js';
import type { Order } from '../command.js';
import type { OrderTerms } from '../rules.js';
import type { EndCause } from '../target.js';

/**
 * The ledger's journal. An entry holds everything that its effect depends on, so every run replays it alike, even
 * after its comment is deleted.
 */

/** Identifies an event and gives its place in time. `id` is the comment's id, or zero for the end of a market. */
export interface EventRef {
  readonly at: number;
  readonly id: number;
}

export interface CommentRef extends EventRef {
  /** The issue that the comment is on. */
  readonly on: number;
  readonly who: Person;
}

export interface OpenEntry extends CommentRef {
  readonly kind: 'open';
  readonly question: MarketQuestion;
}

export interface OrderEntry extends CommentRef {
  readonly kind: 'order';
  readonly order: Order;
  readonly insider: boolean;
  readonly terms: OrderTerms;
}

export interface VoidEntry extends CommentRef {
  readonly kind: 'void';
  readonly why: string;
}

export interface EndEntry extends EventRef {
  readonly kind: 'end';
  readonly on: number;
  readonly cause: EndCause;
}

export type JournalEntry = OpenEntry | OrderEntry | VoidEntry | EndEntry;

/** Within one second, comments come before the end of a market. */
export const chronologically = (a: EventRef, b: EventRef): number =>
  a.at - b.at || Number(a.id === 0) - Number(b.id === 0) || a.id - b.id;

export const marketOf = (entry: JournalEntry): number =>
  entry.kind === 'open' ? entry.question.issue : entry.on;
