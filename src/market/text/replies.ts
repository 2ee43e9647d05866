import { count, paragraphs, table } from '../../text/markdown.js';
import { credits, exactCredits, gain, PAYOUT, percent, SHARE, sharesText, sum } from '../amounts.js';
import { type Book, holdingsOf, rankTraders, type Trader } from '../book.js';
import type { CommentRef } from '../ledger/entries.js';
import type { Note } from '../notes.js';
import type { Fill } from '../orders.js';
import { priceOf } from '../pricing.js';
import type { MarketRules } from '../rules.js';
import { leaderboard } from './ledger-page.js';
import { announcement } from './market-page.js';
import { questionText, shortTable, timeText } from './names.js';

/** One comment for all these notes. Receipts that follow one another share a table. */
export function replyText(notes: readonly Note[], corrects: boolean): string {
  const parts: (string | string[][])[] = [];
  for (const note of notes) {
    const last = parts.at(-1);
    if (note.outcome.kind !== 'filled' || !note.comment) parts.push(noteText(note));
    else if (Array.isArray(last)) last.push(receiptRow(note.comment, note.outcome));
    else parts.push([receiptRow(note.comment, note.outcome)]);
  }
  return paragraphs(
    corrects && '**Correction.** An earlier event came to light, so this replaces what was said before.',
    ...parts.map((part) => (typeof part === 'string' ? part : table(RECEIPT, part))),
    notes.some(({ outcome }) => outcome.kind === 'filled' && outcome.insider) &&
      '*An insider wrote the target or is assigned to it.*',
  );
}

function noteText({ comment, outcome }: Note): string {
  const person = `@${comment?.who.login ?? ''}`;
  switch (outcome.kind) {
    case 'refused':
      return `${person}, [your command](#issuecomment-${comment?.id ?? ''}) was **refused**. ${outcome.text}`;
    case 'opened': {
      const { market } = outcome;
      // In a dry run a new market has no issue, and its comment's id stands in for the number.
      const verb = market.issue === comment?.id ? 'would open a market' : `opened #${market.issue}`;
      return `${person} ${verb}: **${questionText(market)}** YES starts at ${percent(priceOf(market))}, and the deadline is ${timeText(market.deadline)}.`;
    }
    case 'settled':
      return announcement(outcome);
    case 'answered':
      return `${person}, ${outcome.text()}`;
    case 'filled':
      return '';
  }
}

const RECEIPT = [
  'Trader',
  'Order',
  'Cost',
  'Average price',
  'Slippage',
  'Price of YES',
  'Balance',
  'Transaction',
];

function receiptRow(
  { id, who }: CommentRef,
  { side, shares, cost, before, after, balance, insider }: Fill,
): string[] {
  const average = cost / shares / PAYOUT;
  const slippage = Math.abs(average - (side === 'yes' ? before : 1 - before));
  return [
    `@${who.login}${insider ? ' (insider)' : ''}`,
    `${shares > 0 ? 'Bought' : 'Sold'} ${sharesText(Math.abs(shares))} ${side.toUpperCase()}`,
    exactCredits(cost),
    percent(average),
    `${(slippage * 100).toFixed(2)} points`,
    `${percent(before)} → **${percent(after)}**`,
    exactCredits(balance),
    `[tx-${id}](#issuecomment-${id})`,
  ];
}

export function balanceText(book: Book, { id, balance }: Trader): string {
  const holdings = holdingsOf(book, id);
  const invested = sum(holdings.map(({ worth }) => worth));
  const cash = `you have **${exactCredits(balance)}** credits`;
  if (holdings.length === 0) return `${cash} and no positions.`;
  const rows = holdings.map(({ market, position: { yes, no, paid }, worth }) => [
    `#${market.issue}`,
    percent(priceOf(market)),
    ...[yes, no].map(sharesText),
    ...[paid, worth].map(credits),
  ]);
  return paragraphs(
    `${cash}, and ${count(holdings.length, 'position')} that would sell for ${credits(invested)}: ${credits(balance + invested)} in all.`,
    shortTable(['Market', 'Price of YES', 'YES', 'NO', 'Paid', 'Worth'], rows, 100),
  );
}

export function leaderboardText(book: Book, id: number): string {
  const ranking = rankTraders(book);
  const place = ranking.findIndex(({ trader }) => trader.id === id);
  const own = ranking[place];
  return paragraphs(
    own
      ? `you are number ${place + 1} of ${ranking.length}, at ${gain(own.profit)}.`
      : 'you have not traded yet.',
    ranking.length > 0 && leaderboard(ranking, 20),
  );
}

export const helpText = ({ terms, zone }: MarketRules): string =>
  paragraphs(
    'the price of YES is the chance that the team gives a target. A winning share pays 1 credit.',
    table(
      ['Comment', 'Effect'],
      [
        ['`/trade yes 10`, `/trade no 7.25`', 'Buys shares'],
        ['`/trade yes spend 50`', 'Buys for that many credits'],
        ['`/trade to 80%`', 'Buys YES or NO until YES has that price'],
        ['`/sell yes 10`, `/sell yes all`', 'Sells shares that you hold'],
        ['`/trade no 10 limit 75%`', "Refuses the order if that side's price would pass the limit"],
        ['`/balance`, `/leaderboard`', 'Your credits and positions; the ranking'],
        [
          '`/market create issue 123 deadline friday at 70%`',
          'Opens a market. Also `pr 45`, `milestone "v2"` and `release v1.2`, and `YYYY-MM-DD` or `in 2 weeks`',
        ],
        ['`/market void <reason>`', 'Refunds everyone. For maintainers'],
      ],
    ),
    `Everyone starts with ${count(terms.startingCredits, 'play credit')}, and may make ${count(terms.tradesPerMinute, 'trade')} a minute of up to ${sharesText(terms.maxShares * SHARE)} shares each. A deadline is the end of its day in ${zone}.`,
  );
