import { hasRegion, region, withRegion } from '../../state/regions.js';
import { count, paragraphs, plain, table } from '../../text/markdown.js';
import { CERTAIN, credits, gain, percent, sharesText } from '../amounts.js';
import { type Book, holdersOf, type Market } from '../book.js';
import { priceSamples } from '../history.js';
import { priceOf } from '../pricing.js';
import type { Settlement } from '../settlement.js';
import { DONE_VERBS, nameText, questionText, shortTable, targetName, timeText } from './names.js';

/** Where a market issue comes from. Anyone who can edit the issue can change this, so it only says where to look. */
export interface MarketOrigin {
  readonly ledger: number;
  /** The id of the `/market create` comment. */
  readonly comment: number;
}

export function originIn(body: string): MarketOrigin | undefined {
  const [, ledger, comment] = /^<!-- docket:market (\d{1,9})\/(\d{1,15}) -->/m.exec(body) ?? [];
  return ledger && comment ? { ledger: Number(ledger), comment: Number(comment) } : undefined;
}

const REGION = 'forecast';

export const firstMarketBody = (page: string, { ledger, comment }: MarketOrigin): string =>
  paragraphs(`<!-- docket:market ${ledger}/${comment} -->`, region(REGION, page));

/** What people have written around the page stays. */
export const bodyShowing = (body: string, page: string): string =>
  hasRegion(body, REGION) ? withRegion(body, REGION, page) : paragraphs(region(REGION, page), body.trim());

const INVITATION = 'Comment `/trade yes 10`, `/trade no spend 50` or `/help`.';

export const showsOpenPage = (body: string): boolean => body.includes(INVITATION);

export function openPage(market: Market, book: Book, ledger: number): string {
  const holders = holdersOf(market)
    .sort(([a, first], [b, second]) => second.yes + second.no - first.yes - first.no || a - b)
    .map(([id, { yes, no }]) => [
      nameText(book.traders.get(id)?.login ?? ''),
      sharesText(yes),
      sharesText(no),
    ]);
  return paragraphs(
    `## ${questionText(market)}`,
    figures(market),
    chart(market),
    shortTable(['Holder', 'YES', 'NO'], holders, 20),
    `A YES share pays 1 credit if ${targetName(market.target)} is ${DONE_VERBS[market.target.kind]} by the deadline, and a NO share pays 1 if not. ${INVITATION} Balances are in #${ledger}.`,
  );
}

export const settledPage = (settlement: Settlement, ledger: number): string =>
  paragraphs(
    `## ${questionText(settlement.market)}`,
    resolutionText(settlement),
    figures(settlement.market),
    chart(settlement.market),
    payoutTable(settlement, 20),
    `Balances are in #${ledger}.`,
  );

export const announcement = (settlement: Settlement): string =>
  paragraphs(resolutionText(settlement), payoutTable(settlement, 400) || 'Nobody traded.');

function resolutionText({ market: { target }, by }: Settlement): string {
  const refund = 'Everyone gets back what they paid, net of sales.';
  if (by.kind === 'void') return `**Void**, by ${nameText(by.who.login)}: ${plain(by.why)}\n\n${refund}`;
  const [name, verb] = [targetName(target), DONE_VERBS[target.kind]];
  return {
    done: `**Resolved YES:** ${name} was ${verb} at ${timeText(by.at)}. Each YES share pays 1 credit.`,
    deadline: `**Resolved NO:** ${name} was not ${verb} by ${timeText(by.at)}. Each NO share pays 1 credit.`,
    not_planned: `**Void:** ${name} was closed as not planned. ${refund}`,
    duplicate: `**Void:** ${name} was closed as a duplicate. ${refund}`,
    target_gone: `**Void:** ${name} was deleted or transferred. ${refund}`,
    market_gone: `**Void:** the market's issue was deleted or transferred. ${refund}`,
  }[by.cause];
}

const payoutTable = ({ payouts, resolution }: Settlement, most: number): string =>
  shortTable(
    ['Trader', 'YES', 'NO', 'Paid', resolution === 'void' ? 'Refund' : 'Payout', 'Profit'],
    payouts.map(({ login, position: { yes, no, paid }, amount }) => [
      nameText(login),
      ...[yes, no].map(sharesText),
      ...[paid, amount].map(credits),
      gain(amount - paid),
    ]),
    most,
  );

const figures = (market: Market): string =>
  table(
    ['YES', 'NO', 'Volume', 'Holders', 'Deadline'],
    [
      [
        `**${percent(priceOf(market))}**`,
        percent(priceOf(market, 'no')),
        `${credits(market.volume)} credits in ${count(market.trades, 'trade')}`,
        String(holdersOf(market).length),
        timeText(market.deadline),
      ],
    ],
  );

const CHART_STEPS = 48;

/** Mermaid's own line is too pale to see on white. This blue shows in both of GitHub's themes. */
const CHART_STYLE = {
  xyChart: { height: 320 },
  themeVariables: { xyChart: { plotColorPalette: '#2f81f7' } },
};

function chart(market: Market): string {
  const minutes = market.history.at(-1)?.minute ?? 1;
  const [unit, size] = minutes > 2880 ? ['Days', 1440] : minutes > 120 ? ['Hours', 60] : ['Minutes', 1];
  const prices = priceSamples(market, market.trades > 0 ? CHART_STEPS : 1);
  return [
    '```mermaid',
    `%%{init: ${JSON.stringify(CHART_STYLE)}}%%`,
    'xychart-beta',
    `  x-axis "${unit} since the market opened" 0 --> ${Number((minutes / size).toFixed(1))}`,
    '  y-axis "Price of YES (%)" 0 --> 100',
    `  line [${prices.map((price) => Number(((price * 100) / CERTAIN).toFixed(1))).join(', ')}]`,
    '```',
  ].join('\n');
}
