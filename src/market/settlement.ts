import { CERTAIN, PAYOUT } from './amounts.js';
import type { Book, Market, Position } from './book.js';
import { priceSecondsAt } from './history.js';
import type { EndEntry, VoidEntry } from './ledger/entries.js';
import { priceOf, type Side } from './pricing.js';
import { addForecast } from './score.js';
import type { EndCause } from './target.js';

export type Resolution = Side | 'void';

export interface Payout {
  readonly login: string;
  readonly position: Position;
  readonly amount: number;
}

export interface Settlement {
  readonly kind: 'settled';
  /** The market just before it was settled. */
  readonly market: Market;
  readonly by: EndEntry | VoidEntry;
  readonly resolution: Resolution;
  /** The best profit first. */
  readonly payouts: readonly Payout[];
}

const RESOLUTIONS: Partial<Record<EndCause, Side>> = { done: 'yes', deadline: 'no' };

/** Pays a market out and takes it off the book, which is why it can pay only once. */
export function settle(book: Book, market: Market, by: EndEntry | VoidEntry): Settlement {
  const resolution = (by.kind === 'end' ? RESOLUTIONS[by.cause] : undefined) ?? 'void';
  const payouts: Payout[] = [];
  for (const trader of book.traders.values()) {
    const position = market.positions.get(trader.id);
    if (!position) continue;
    const amount = resolution === 'void' ? Math.max(position.paid, 0) : position[resolution] * PAYOUT;
    trader.balance += amount;
    book.maker -= amount;
    payouts.push({ login: trader.login, position, amount });
  }
  book.markets.delete(market.issue);
  book.score[resolution] += 1;
  if (resolution !== 'void' && market.trades > 0) {
    const last = Math.round(priceOf(market) * CERTAIN);
    const life = Math.max(by.at, market.movedAt) - market.opened;
    const average = life > 0 ? Math.round(priceSecondsAt(market, by.at) / life) : last;
    addForecast(book.score, last, average, resolution === 'yes');
  }
  const profit = ({ amount, position }: Payout): number => amount - position.paid;
  return { kind: 'settled', market, by, resolution, payouts: payouts.sort((a, b) => profit(b) - profit(a)) };
}
