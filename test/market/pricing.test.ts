import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CREDIT, PAYOUT, sum } from '../../src/market/amounts.js';
import { costOf, exactCost, priceOf, SIDES } from '../../src/market/pricing.js';
import { brier } from '../../src/market/score.js';
import { entryWriter, play } from './entries.js';

const pool = (yes: number, no: number, opening = 5000) => ({ yes, no, liquidity: 100, opening });
const quantity = fc.oneof(fc.nat(50_000), fc.nat(100_000_000));
const pools = fc
  .tuple(quantity, quantity, fc.integer({ min: 100, max: 9900 }))
  .map((parts) => pool(...parts));
const sides = fc.constantFrom(...SIDES);
const lots = fc.integer({ min: 1, max: 100_000 });
const seed = 4;

describe('pricing', () => {
  it('gives the published values, rounded against the trader', () => {
    expect(exactCost(pool(0, 0), 'yes', 1000)).toBeCloseTo(5.124948, 6);
    expect(exactCost(pool(5000, 1000), 'yes', -1000)).toBeCloseTo(-5.866001, 6);
    expect(costOf(pool(0, 0), 'yes', 1000)).toBe(5_124_948);
    expect(costOf(pool(5000, 1000), 'yes', -1000)).toBe(-5_866_000);
  });

  it('is stable where the exponentials would overflow', () => {
    const lopsided = pool(1e11, 0);
    expect([priceOf(lopsided), priceOf(lopsided, 'no')]).toEqual([1, 0]);
    expect([costOf(lopsided, 'yes', 100), costOf(lopsided, 'no', 100)]).toEqual([CREDIT, 1]);
    expect(costOf(pool(1e11, 1e11), 'yes', 1000)).toBe(5_124_948);
  });

  it('charges the same however an order is split, to a millionth a part', () => {
    const property = fc.property(pools, sides, fc.array(lots, { minLength: 1 }), (start, side, parts) => {
      const costs = parts.map((part, at) =>
        costOf({ ...start, [side]: start[side] + sum(parts.slice(0, at)) }, side, part),
      );
      expect(Math.abs(sum(costs) - costOf(start, side, sum(parts)))).toBeLessThanOrEqual(parts.length);
    });
    fc.assert(property, { seed, numRuns: 1000 });
  });

  it('lets no round trip gain', () => {
    const property = fc.property(pools, sides, fc.array(lots, { minLength: 1 }), (start, side, parts) => {
      const sales = parts.map((part, at) =>
        costOf({ ...start, [side]: start[side] + sum(parts.slice(at)) }, side, -part),
      );
      expect(costOf(start, side, sum(parts)) + sum(sales)).toBeGreaterThanOrEqual(0);
    });
    fc.assert(property, { seed, numRuns: 1000 });
  });
});

const orders = fc
  .tuple(sides, fc.integer({ min: 1, max: 99 }), fc.nat(5))
  .map(
    ([side, n, form]) =>
      [
        `/trade ${side} ${n}.37`,
        `/trade ${side} ${n * 15}`,
        `/trade ${side} spend ${n * 10}`,
        `/trade to ${n}%`,
        `/sell ${side} ${n}`,
        `/sell ${side} all`,
      ][form],
  );
const causes = fc.constantFrom('done', 'deadline', 'not_planned');

describe('a book', () => {
  it('conserves credits with the maker counted, and no balance goes below zero', () => {
    const steps = fc.array(
      fc.tuple(fc.nat(2), fc.nat(3), fc.oneof({ arbitrary: orders, weight: 20 }, causes)),
      { size: 'medium' },
    );
    const property = fc.property(steps, (script) => {
      const write = entryWriter();
      const { book, results } = play([
        write.open(0),
        write.open(1, 7000),
        write.open(2, 100),
        ...script.map(([on, who, text]) =>
          text.startsWith('/') ? write.order(on, who, text) : write.end(on, text),
        ),
      ]);
      const balances = [...book.traders.values()].map(({ balance }) => balance);
      expect(sum(balances) + book.maker).toBe(balances.length * 1000 * CREDIT);
      const along = results.flatMap(({ outcome }) => (outcome.kind === 'filled' ? [outcome.balance] : []));
      expect([...balances, ...along].every((balance) => Number.isSafeInteger(balance) && balance >= 0)).toBe(
        true,
      );
    });
    fc.assert(property, { seed, numRuns: 200 });
  });

  it('costs the maker at most b ln 2', () => {
    const bound = 100 * Math.LN2 * CREDIT;
    const loss = (script, cause) => {
      const write = entryWriter();
      return -play([
        write.open(0),
        ...script.map(([who, text]) => write.order(0, who, text)),
        write.end(0, cause),
      ]).book.maker;
    };
    const scripts = fc.array(fc.tuple(fc.nat(5), orders), { size: 'medium' });
    const property = fc.property(
      scripts,
      fc.constantFrom('done', 'deadline'),
      (script, cause) => loss(script, cause) <= bound,
    );
    fc.assert(property, { seed, numRuns: 200 });
    const surest = loss(
      [0, 1, 2].map((who) => [who, '/trade yes 1000']),
      'done',
    );
    expect(bound - surest).toBeGreaterThanOrEqual(0);
    expect(bound - surest).toBeLessThan(4);
  });

  it('scores the last price and the average over time, and leaves out voids and markets with no trade', () => {
    const write = entryWriter();
    const { book } = play([
      write.open(0),
      write.order(0, 1, '/trade to 90%'),
      write.end(0, 'done'),
      write.open(1),
      write.order(1, 1, '/trade to 70%'),
      write.end(1, 'deadline'),
      write.open(2),
      write.order(2, 1, '/trade to 10%'),
      write.end(2, 'duplicate'),
      write.open(3),
      write.end(3, 'done'),
    ]);
    expect(book.score).toMatchObject({ yes: 2, no: 1, void: 1 });
    expect(brier(book.score)).toEqual({
      markets: 2,
      last: (0.01 + 0.49) / 2,
      average: expect.closeTo((0.09 + 0.36) / 2, 9),
    });
    expect(book.score.bands.map(({ markets, hits }) => `${hits}/${markets}`)).toEqual([
      '0/0',
      '0/0',
      '0/0',
      '0/1',
      '1/1',
    ]);
  });

  it('pays a credit for each winning share, once', () => {
    const write = entryWriter();
    const { book } = play([
      write.open(0),
      write.order(0, 1, '/trade yes 10'),
      write.end(0, 'done'),
      write.end(0, 'done'),
    ]);
    expect(book.maker).toBe(5_124_948 - 1000 * PAYOUT);
  });
});
