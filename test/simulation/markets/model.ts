/** LMSR and the manual's rules, in floating point and with no ledger. It shares no code with Docket. */

export type Side = 'yes' | 'no';

export interface Order {
  readonly kind: 'order';
  readonly market: number;
  readonly by: string;
  /** In milliseconds. */
  readonly at: number;
  readonly side: Side;
  /** Negative for a sale. */
  readonly shares: number;
}

export interface End {
  readonly kind: 'end';
  readonly market: number;
  readonly resolution: Side | 'void';
}

const LIQUIDITY = 100;
const CREDITS = 1000;
const TRADES_A_MINUTE = 5;

const costOf = ({ yes, no }: Record<Side, number>): number =>
  LIQUIDITY * Math.log(Math.exp(yes / LIQUIDITY) + Math.exp(no / LIQUIDITY));

/** Each trader's balance after these events. */
export function balancesAfter(events: readonly (Order | End)[], traders: readonly string[]): number[] {
  const fills: (Order & { readonly cost: number })[] = [];
  const resolutions = new Map<number, End['resolution']>();
  const total = (chosen: typeof fills, amount: (fill: (typeof fills)[number]) => number): number =>
    chosen.reduce((sum, fill) => sum + amount(fill), 0);
  const sharesOf = (market: number, side: Side, by?: string): number =>
    total(fills, (fill) =>
      fill.market === market && fill.side === side && (by ?? fill.by) === fill.by ? fill.shares : 0,
    );

  function balanceOf(by: string): number {
    const own = fills.filter((fill) => fill.by === by);
    const paid = (market: number): number => total(own, (fill) => (fill.market === market ? fill.cost : 0));
    const payouts = [...resolutions].map(([market, resolution]) =>
      resolution === 'void' ? Math.max(paid(market), 0) : sharesOf(market, resolution, by),
    );
    return payouts.reduce((sum, payout) => sum + payout, CREDITS - total(own, ({ cost }) => cost));
  }

  for (const event of events) {
    if (resolutions.has(event.market)) continue;
    if (event.kind === 'end') {
      resolutions.set(event.market, event.resolution);
      continue;
    }
    const { market, by, at, side, shares } = event;
    const pool = { yes: sharesOf(market, 'yes'), no: sharesOf(market, 'no') };
    const cost = costOf({ ...pool, [side]: pool[side] + shares }) - costOf(pool);
    const lately = fills.filter((fill) => fill.by === by && at - fill.at < 60_000).length;
    const covered = shares < 0 ? sharesOf(market, side, by) >= -shares : cost <= balanceOf(by);
    if (covered && lately < TRADES_A_MINUTE) fills.push({ ...event, cost });
  }
  return traders.map(balanceOf);
}
