import { describe, expect, it } from 'vitest';
import { commandIn } from '../../src/market/command.js';
import { readMarketRules } from '../../src/market/config.js';
import { readDeadline } from '../../src/market/deadline.js';
import { DEFAULT_RULES } from '../../src/market/rules.js';
import { START } from './entries.js';

describe('a command', () => {
  it.each([
    ['/trade yes 10', 'buy', 'yes', 1000, 0],
    ['/TRADE  No\t7.25\r\n\r\nIt will slip.', 'buy', 'no', 725, 0],
    ['/trade yes 10,000 shares', 'buy', 'yes', 1_000_000, 0],
    ['/trade yes spend 50 limit 75%', 'spend', 'yes', 50_000_000, 7500],
    ['/trade to 80.5 %', 'to', 'yes', 8050, 0],
    ['> /trade no 99\n\n/sell yes .5', 'sell', 'yes', 50, 0],
    ['/sell no all limit 40%\n\nSent from my phone\n/sell yes all', 'sell-all', 'no', 0, 4000],
  ])('reads %j', (body, kind, side, amount, limit) => {
    expect(commandIn(body)).toEqual({ kind: 'order', order: { kind, side, amount, limit } });
  });

  it.each([
    ['pr 4 deadline friday at 7.5%.', { kind: 'pr', number: 4, name: '' }, 'friday', 750],
    ['issue #123 deadline friday', { kind: 'issue', number: 123, name: '' }, 'friday', 5000],
    ['PR 45 Deadline in 2 weeks AT 70%', { kind: 'pr', number: 45, name: '' }, 'in 2 weeks', 7000],
    [
      'milestone “Big deadline at 5” deadline today',
      { kind: 'milestone', number: 0, name: 'Big deadline at 5' },
      'today',
      5000,
    ],
    [
      'release v1.2-RC deadline 2027-03-01',
      { kind: 'release', number: 0, name: 'v1.2-RC' },
      '2027-03-01',
      5000,
    ],
  ])('reads /market create %s', (rest, target, deadline, opening) => {
    expect(commandIn(`/market create ${rest}`)).toEqual({ kind: 'create', target, deadline, opening });
  });

  it.each([
    '> /trade yes 10',
    '```\n/trade yes 10\n```',
    '    /trade yes 10',
    '<!--\n/trade yes 10\n-->',
    'try /trade yes 10',
    '`/balance`',
    '/trademark yes 10',
    '/approve',
    'The routes are:\n/help',
    '',
  ])('is not in %j', (body) => {
    expect(commandIn(body)).toBeUndefined();
  });

  it.each([
    '/trade',
    '/trade maybe 1',
    '/trade yes',
    '/trade yes all',
    '/sell yes spend 5',
    '/sell to 40%',
    ...['0', '-5', '1.234', '1e3', '0x10', 'NaN', '1,5', '١٠', '10 please'].map(
      (amount) => `/trade yes ${amount}`,
    ),
    '/trade to 100%',
    '/trade to 0%',
    '/trade to 0.8',
    '/trade yes 1 limit',
    '/trade yes 1 limit 75',
    '/trade yes 1\n/trade no 1',
    'I would write\n/trade yes 10',
    `/trade yes ${'1'.repeat(60_000)}`,
    '/market',
    '/market void',
    '/market create issue 0 deadline friday',
    '/market create issue 1',
    '/market create issue 1 deadline friday at 99.5%',
  ])('is malformed in case %#', (body) => {
    expect(commandIn(body)).toMatchObject({ kind: 'refused', reason: 'malformed_command' });
  });
});

describe('a deadline written on Monday 2027-01-11', () => {
  it.each([
    ['today', '2027-01-11'],
    ['monday', '2027-01-11'],
    ['Friday', '2027-01-15'],
    ['sun', '2027-01-17'],
    ['in 2 weeks', '2027-01-25'],
    ['in a month', '2027-02-11'],
    ['end of month', '2027-01-31'],
    ['March 1st, 2027', '2027-03-01'],
    ['2028-02-29', '2028-02-29'],
  ])('reads %s', (text, date) => {
    expect(readDeadline(text, START, 'UTC')).toEqual({
      date,
      deadline: Date.parse(`${date}T23:59:59Z`) / 1000,
    });
  });

  it.each([
    ['2027-01-10', 'in the past'],
    ['0027-03-01', 'in the past'],
    ['03/04/2027', 'could mean two days'],
    ['next friday', 'could mean two days'],
    ['2027-02-29', 'not a date'],
    ['2027-13-01', 'not a date'],
    ['soon', 'not a date'],
    ['9999-01-01', 'at most 10 years'],
  ])('refuses %s', (text, why) => {
    expect(readDeadline(text, START, 'UTC')).toMatchObject({
      reason: 'invalid_deadline',
      text: expect.stringContaining(why),
    });
  });

  it("goes by the zone's calendar and its summer time", () => {
    const end = (text, zone) =>
      new Date((readDeadline(text, START, zone) as { deadline: number }).deadline * 1000).toISOString();
    expect(end('today', 'Pacific/Honolulu')).toBe('2027-01-11T09:59:59.000Z');
    expect(end('2027-03-28', 'Europe/Berlin')).toBe('2027-03-28T21:59:59.000Z');
  });
});

describe('markets.yml', () => {
  const read = (text) => readMarketRules({ path: 'markets.yml', text });

  it('may be empty', () => {
    expect(read('# nothing yet\n')).toEqual(DEFAULT_RULES);
  });

  it('has all its faults reported at once, each with its line', () => {
    expect(() => read('liquidty: 5\nmax_shares: 0\ntimezone: Mars/Base\n')).toThrow(
      /yml:1: liquidty .*"liquidity".*\n.*yml:2: max_shares must be at least 1.*\n.*yml:3: timezone must be a time zone/,
    );
  });
});
