import type { Person } from '../state/thread.js';
import { CREDIT, sum } from './amounts.js';
import { type Pool, priceOf, saleValue } from './pricing.js';
import { emptyScore, type Score } from './score.js';
import { type MarketTarget, targetKey } from './target.js';

/** Every trader's balance and every open market. Only `replay` changes a book, and only its own copy. */
export interface Book {
  /** By account id. */
  readonly traders: Map<number, Trader>;
  /** The open markets, by the number of their issue. */
  readonly markets: Map<number, Market>;
  /** What the market maker has taken in, less what it has paid out. */
  maker: number;
  readonly score: Score;
  /** The time of the latest trade. */
  tradedAt: number;
}

export interface Trader {
  readonly id: number;
  login: string;
  /** The trader's starting balance, in whole credits. */
  readonly granted: number;
  balance: number;
  /**
   * For the rate limit: each of the trader's trades in the minute before the book's `tradedAt`, as seconds before it.
   */
  recent: number[];
}

export interface Position {
  yes: number;
  no: number;
  /** Purchases less sales. */
  paid: number;
}

export interface Deadline {
  /** The day, as `2027-03-01`. */
  readonly date: string;
  /** The last second of that day, in the zone of the config. */
  readonly deadline: number;
}

/** What is fixed when a market opens. */
export interface MarketQuestion extends Deadline, Pick<Pool, 'liquidity' | 'opening'> {
  readonly issue: number;
  readonly target: MarketTarget;
  readonly opened: number;
}

/** The price of YES from some minute of a market's life on. */
export interface PricePoint {
  readonly minute: number;
  readonly price: number;
}

export interface Market extends MarketQuestion, Pool {
  /** The credits that have changed hands. */
  volume: number;
  trades: number;
  /** When the price last moved. `priceSeconds` sums the price over each second until then, which gives its average. */
  movedAt: number;
  priceSeconds: number;
  history: PricePoint[];
  /** By account id. A position stays after its last share is sold, because voiding the market refunds what it lost. */
  readonly positions: Map<number, Position>;
}

export const emptyBook = (): Book => ({
  traders: new Map(),
  markets: new Map(),
  maker: 0,
  score: emptyScore(),
  tradedAt: 0,
});

export const newMarket = (question: MarketQuestion): Market => ({
  ...question,
  yes: 0,
  no: 0,
  volume: 0,
  trades: 0,
  movedAt: question.opened,
  priceSeconds: 0,
  history: [],
  positions: new Map(),
});

/** A person's account, or the one that they would get with their first trade. */
export const traderOf = (book: Book, { id, login }: Person, granted: number): Trader =>
  book.traders.get(id) ?? { id, login, granted, balance: granted * CREDIT, recent: [] };

export const duplicateOf = (book: Book, { target, date }: MarketQuestion): Market | undefined =>
  [...book.markets.values()].find(
    (market) => market.date === date && targetKey(market.target) === targetKey(target),
  );

export const holdersOf = (market: Market): [id: number, Position][] =>
  [...market.positions].filter(([, { yes, no }]) => yes + no > 0);

/** The open markets, with the lowest price of YES first. */
export const byRisk = (book: Book): Market[] =>
  [...book.markets.values()].sort(
    (a, b) => priceOf(a) - priceOf(b) || a.deadline - b.deadline || a.issue - b.issue,
  );

interface Holding {
  readonly market: Market;
  readonly position: Position;
  /** What the position would sell for. Shares times price would show a profit for merely pushing the price up. */
  readonly worth: number;
}

export const holdingsOf = (book: Book, id: number): Holding[] =>
  [...book.markets.values()].flatMap((market) => {
    const position = market.positions.get(id);
    return position && position.yes + position.no > 0
      ? [{ market, position, worth: saleValue(market, position) }]
      : [];
  });

export interface LeaderboardRow {
  readonly trader: Trader;
  readonly invested: number;
  readonly profit: number;
}

/** The traders, with the highest profit first. */
export const rankTraders = (book: Book): LeaderboardRow[] =>
  [...book.traders.values()]
    .map((trader) => {
      const invested = sum(holdingsOf(book, trader.id).map(({ worth }) => worth));
      return { trader, invested, profit: trader.balance + invested - trader.granted * CREDIT };
    })
    .sort((a, b) => b.profit - a.profit || a.trader.id - b.trader.id);
