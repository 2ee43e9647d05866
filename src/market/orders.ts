import { CERTAIN, SHARE } from './amounts.js';
import { type Book, type Market, type Trader, traderOf } from './book.js';
import type { Order } from './command.js';
import { historyAt, priceSecondsAt } from './history.js';
import type { OrderEntry } from './ledger/entries.js';
import { hasRoom } from './ledger/room.js';
import { costOf, mostShares, priceOf, type Side } from './pricing.js';
import { type MarketRefusal, refuse } from './text/refusals.js';

export interface Fill {
  readonly kind: 'filled';
  readonly side: Side;
  /** Both are negative for a sale. */
  readonly shares: number;
  readonly cost: number;
  /** The price of YES. */
  readonly before: number;
  readonly after: number;
  readonly balance: number;
  readonly insider: boolean;
}

const MINUTE = 60;

/** The tolerance for comparing prices: far below a hundredth of a percent, and far above a float's rounding error. */
const EPSILON = 1e-12;

/** Fills an order whole, or leaves the book as it was. */
export function fill(book: Book, market: Market, entry: OrderEntry): Fill | MarketRefusal {
  const { at, who, order, terms, insider } = entry;
  const trader = traderOf(book, who, terms.startingCredits);
  const lately = trader.recent.filter((age) => at - (book.tradedAt - age) < MINUTE);
  if (lately.length >= terms.tradesPerMinute) return refuse.tooFast(terms.tradesPerMinute);

  const position = market.positions.get(who.id) ?? { yes: 0, no: 0, paid: 0 };
  const side = order.kind === 'to' && priceOf(market) > order.amount / CERTAIN ? 'no' : order.side;
  const held = position[side];
  const selling = order.kind === 'sell' || order.kind === 'sell-all';
  const size = order.kind === 'sell-all' ? held : sizeOf(order, market, side, terms.maxShares * SHARE + 1);
  if (selling && (held === 0 || size > held)) return refuse.notHeld(side, held);
  if (size === 0) return refuse.tooSmall(priceOf(market));
  if (size > terms.maxShares * SHARE && order.kind !== 'sell-all') return refuse.tooLarge(terms.maxShares);

  const shares = selling ? -size : size;
  const cost = costOf(market, side, shares);
  const before = priceOf(market);
  const after = side === 'yes' ? priceOf(market, side, shares) : 1 - priceOf(market, side, shares);
  const watched = order.side === 'yes' ? after : 1 - after;
  const rising = !selling && side === order.side;
  if (order.limit > 0 && (rising ? 1 : -1) * (watched - order.limit / CERTAIN) > EPSILON)
    return refuse.pastLimit(order.side, watched, order.limit / CERTAIN);
  if (!selling) {
    if (side === 'no' && insider && terms.barInsiders) return refuse.insider;
    if (terms.maxPosition > 0 && held + size > terms.maxPosition * SHARE)
      return refuse.capped(side, held, terms.maxPosition);
    if (cost > trader.balance) return refuse.tooPoor(cost, trader.balance);
    if (!hasRoom(book, market.positions.has(who.id) ? 'more' : 'new')) return refuse.ledgerFull;
  }

  trader.login = who.login;
  trader.balance -= cost;
  book.maker += cost;
  book.traders.set(who.id, trader);
  recordTradeTime(book, trader, at);
  position[side] += shares;
  position.paid += cost;
  market.positions.set(who.id, position);
  updateMarket(market, side, shares, cost, at);
  return { kind: 'filled', side, shares, cost, before, after, balance: trader.balance, insider };
}

function sizeOf({ kind, amount }: Order, market: Market, side: Side, most: number): number {
  if (kind === 'spend') return mostShares(most, (shares) => costOf(market, side, shares) <= amount);
  if (kind !== 'to') return amount;
  const goal = (side === 'yes' ? amount : CERTAIN - amount) / CERTAIN;
  return mostShares(most, (shares) => priceOf(market, side, shares) <= goal + EPSILON);
}

/** Records a trade's time for the rate limit, and forgets every trader's times that are over a minute old. */
function recordTradeTime(book: Book, trader: Trader, at: number): void {
  const passed = Math.max(at - book.tradedAt, 0);
  for (const other of book.traders.values())
    other.recent = other.recent.map((age) => age + passed).filter((age) => age < MINUTE);
  trader.recent.push(0);
  book.tradedAt += passed;
}

function updateMarket(market: Market, side: Side, shares: number, cost: number, at: number): void {
  market.priceSeconds = priceSecondsAt(market, at);
  market.movedAt = Math.max(at, market.movedAt);
  market[side] += shares;
  market.volume += Math.abs(cost);
  market.trades += 1;
  market.history = historyAt(market, at);
}
