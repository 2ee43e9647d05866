import type { Person } from '../../state/thread.js';
import { DAY, isoTime } from '../../text/time.js';
import { sum } from '../amounts.js';
import type { Book, Market, MarketQuestion, Position, PricePoint, Trader } from '../book.js';
import { type Order, ORDER_KINDS } from '../command.js';
import { SIDES } from '../pricing.js';
import type { OrderTerms } from '../rules.js';
import type { Band, Score } from '../score.js';
import { END_CAUSES, type MarketTarget, TARGET_KINDS } from '../target.js';
import { boolean, converted, integer, list, natural, oneOf, record, text, union } from './codec.js';
import type { EventRef, JournalEntry } from './entries.js';

/** Version 1 of the ledger's binary format. Fields and options are stored by position, so never reorder them. */

const date = converted<string, number>(
  natural,
  (day) => Date.parse(day) / DAY,
  (days) => isoTime(days * DAY).slice(0, 10),
);

const question = {
  issue: natural,
  target: record<MarketTarget>({ kind: oneOf(TARGET_KINDS), number: natural, name: text }),
  date,
  deadline: natural,
  opened: natural,
  liquidity: natural,
  opening: natural,
};

/**
 * To save bytes, a position stores no trader id. `skip` counts the traders in the book's list between the previous
 * position's holder and its own.
 */
interface StoredMarket extends Omit<Market, 'yes' | 'no' | 'positions'> {
  readonly positions: (Position & { readonly skip: number })[];
}

interface StoredBook extends Omit<Book, 'traders' | 'markets'> {
  readonly traders: Trader[];
  readonly markets: StoredMarket[];
}

export const historyLayout = list(record<PricePoint>({ minute: natural, price: natural }));

const storedBook = record<StoredBook>({
  traders: list(
    record({ id: natural, login: text, granted: natural, balance: natural, recent: list(natural) }),
  ),
  markets: list(
    record<StoredMarket>({
      ...question,
      volume: natural,
      trades: natural,
      movedAt: natural,
      priceSeconds: natural,
      history: historyLayout,
      positions: list(record({ skip: natural, yes: natural, no: natural, paid: integer })),
    }),
  ),
  maker: integer,
  score: record<Score>({
    yes: natural,
    no: natural,
    void: natural,
    lastError: natural,
    averageError: natural,
    bands: list(record<Band>({ markets: natural, prices: natural, hits: natural })),
  }),
  tradedAt: natural,
});

function storeMarket(market: Market, traders: readonly Trader[]): StoredMarket {
  const positions: StoredMarket['positions'] = [];
  let skip = 0;
  for (const { id } of traders) {
    const held = market.positions.get(id);
    if (held) positions.push({ skip, yes: held.yes, no: held.no, paid: held.paid });
    skip = held ? 0 : skip + 1;
  }
  return { ...market, positions };
}

function restoreMarket(stored: StoredMarket, traders: readonly Trader[]): Market {
  let row = -1;
  const positions = stored.positions.map(({ skip, ...position }): [number, Position] => {
    row += skip + 1;
    return [traders[row]?.id ?? 0, position];
  });
  const [yes = 0, no = 0] = SIDES.map((side) => sum(stored.positions.map((position) => position[side])));
  return { ...stored, yes, no, positions: new Map(positions) };
}

export const bookLayout = converted<Book, StoredBook>(
  storedBook,
  (book) => {
    const traders = [...book.traders.values()];
    return { ...book, traders, markets: [...book.markets.values()].map((one) => storeMarket(one, traders)) };
  },
  ({ traders, markets, ...totals }) => ({
    ...totals,
    traders: new Map(traders.map((trader) => [trader.id, trader])),
    markets: new Map(markets.map((market) => [market.issue, restoreMarket(market, traders)])),
  }),
);

const eventRef = { at: natural, id: natural };
export const eventRefsLayout = list(record<EventRef>(eventRef));

const comment = { ...eventRef, on: natural, who: record<Person>({ id: natural, login: text }) };

export const entryLayout = union<JournalEntry>({
  open: record({ ...comment, question: record<MarketQuestion>(question) }),
  order: record({
    ...comment,
    order: record<Order>({ kind: oneOf(ORDER_KINDS), side: oneOf(SIDES), amount: natural, limit: natural }),
    insider: boolean,
    terms: record<OrderTerms>({
      startingCredits: natural,
      tradesPerMinute: natural,
      maxShares: natural,
      maxPosition: natural,
      barInsiders: boolean,
    }),
  }),
  void: record({ ...comment, why: text }),
  end: record({ ...eventRef, on: natural, cause: oneOf(END_CAUSES) }),
});
