import { CERTAIN, sum } from './amounts.js';

/**
 * Totals over the settled markets, which the ledger otherwise forgets. Only a market with a trade is scored, since an
 * opening price is no forecast.
 */
export interface Score {
  yes: number;
  no: number;
  void: number;
  /** Sums of squared errors, in units of `CERTAIN` squared: of the last price, and of the average over time. */
  lastError: number;
  averageError: number;
  /** The scored markets, grouped by last price into equal ranges. */
  readonly bands: Band[];
}

export interface Band {
  markets: number;
  /** The sum of their last prices. */
  prices: number;
  /** How many came true. */
  hits: number;
}

export const BANDS = 5;

export const emptyScore = (): Score => ({
  yes: 0,
  no: 0,
  void: 0,
  lastError: 0,
  averageError: 0,
  bands: Array.from({ length: BANDS }, () => ({ markets: 0, prices: 0, hits: 0 })),
});

export function addForecast(score: Score, last: number, average: number, cameTrue: boolean): void {
  const truth = cameTrue ? CERTAIN : 0;
  score.lastError += (truth - last) ** 2;
  score.averageError += (truth - average) ** 2;
  const band = score.bands[Math.min(Math.floor((last * BANDS) / CERTAIN), BANDS - 1)];
  if (!band) return;
  band.markets += 1;
  band.prices += last;
  band.hits += Number(cameTrue);
}

/** Brier scores: 0 is perfect, and always saying 50% gets 0.25. */
export function brier(score: Score): { markets: number; last: number; average: number } | undefined {
  const markets = sum(score.bands.map((band) => band.markets));
  const scale = markets * CERTAIN ** 2;
  return markets > 0
    ? { markets, last: score.lastError / scale, average: score.averageError / scale }
    : undefined;
}
