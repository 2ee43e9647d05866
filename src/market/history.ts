import { CERTAIN } from './amounts.js';
import type { Market, PricePoint } from './book.js';
import { priceOf } from './pricing.js';

export const MAX_POINTS = 16;

export const priceSecondsAt = (market: Market, at: number): number =>
  market.priceSeconds + Math.round(priceOf(market) * CERTAIN) * Math.max(at - market.movedAt, 0);

/**
 * The price history with the present price added. When it is full, the point that matters least to the chart is
 * dropped.
 */
export function historyAt(market: Market, at: number): PricePoint[] {
  const minute = Math.max(Math.ceil((at - market.opened) / 60), market.history.at(-1)?.minute ?? 1);
  const earlier = market.history.filter((point) => point.minute < minute);
  const points = [...earlier, { minute, price: Math.round(priceOf(market) * CERTAIN) }];
  if (points.length <= MAX_POINTS) return points;
  const losses = earlier.map(
    (point, index) =>
      Math.abs(point.price - (points[index - 1]?.price ?? market.opening)) *
      ((points[index + 1]?.minute ?? minute) - point.minute),
  );
  return points.toSpliced(losses.indexOf(Math.min(...losses)), 1);
}

/** The price at evenly spaced times, from the opening to the latest trade. */
export function priceSamples({ history, opening }: Market, steps: number): number[] {
  const span = history.at(-1)?.minute ?? 0;
  return Array.from(
    { length: steps + 1 },
    (_, step) => history.findLast(({ minute }) => minute * steps <= span * step)?.price ?? opening,
  );
}
