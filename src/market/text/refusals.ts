import type { Reason } from '../../contract/index.js';
import { code, count, shorten } from '../../text/markdown.js';
import { exactCredits, percent, SHARE, sharesText } from '../amounts.js';
import type { Side } from '../pricing.js';
import type { MarketTarget, TargetChange } from '../target.js';
import { DONE_VERBS, targetName } from './names.js';

export interface MarketRefusal {
  readonly kind: 'refused';
  readonly reason: Reason;
  /** The cause and the fix, as Markdown. */
  readonly text: string;
}

const refusal = (reason: Reason, text: string): MarketRefusal => ({ kind: 'refused', reason, text });
const unreadable = (text: string): MarketRefusal => refusal('malformed_command', text);
const quoted = (text: string): string => code(shorten(text, 60));

export const malformed = {
  several: unreadable('A comment may give one command. Post each by itself.'),
  late: unreadable('A command must be the first line of its comment. Put remarks after it.'),
  long: unreadable('That line is too long to be a command. Put remarks on a line of their own.'),
  trade: unreadable(
    'Write `/trade yes 10`, `/trade no spend 50` or `/trade to 80%`, and `limit 75%` after it if you like. Put remarks on a line of their own.',
  ),
  sell: unreadable('Write `/sell yes 10` or `/sell no all`, and `limit 40%` after it if you like.'),
  shares: unreadable('Shares are a number above zero with at most two decimals, such as `7.25`.'),
  credits: unreadable('Credits are a number above zero, such as `50` or `12.5`.'),
  price: unreadable('A price is above 0% and below 100%, with its percent sign, such as `75%`.'),
  opening: unreadable('An opening price is from 1% to 99%, such as `at 70%`.'),
  timeOfDay: unreadable(
    'A deadline is a whole day, and `at` sets the opening price, as in `deadline friday at 70%`.',
  ),
  tag: unreadable(
    'Name a release by its tag, such as `release v1.2`. A tag has no spaces and none of `~^:?*[\\`.',
  ),
  create: unreadable(
    'Write `/market create issue 123 deadline friday`. The target may also be `pr 45`, `milestone "v2"` or `release v1.2`, with a name of up to 100 characters.',
  ),
  void: unreadable('Give a reason, as in `/market void the scope changed`.'),
};

const DATE_HINT = 'Write a date as `YYYY-MM-DD`, a weekday such as `friday`, or `in 2 weeks`.';

export const badDeadline = {
  ambiguous: (text: string) =>
    refusal('invalid_deadline', `${quoted(text)} could mean two days. ${DATE_HINT}`),
  unreadable: (text: string) => refusal('invalid_deadline', `${quoted(text)} is not a date. ${DATE_HINT}`),
  yearless: (text: string) => refusal('invalid_deadline', `${quoted(text)} has no year. ${DATE_HINT}`),
  past: (date: string) => refusal('invalid_deadline', `${date} is in the past. Choose today or a later day.`),
  distant: (years: number) => refusal('invalid_deadline', `A deadline may be at most ${years} years away.`),
};

const NOUNS = { issue: 'issue', pr: 'pull request', milestone: 'milestone', release: 'release' };
const SCOPES = { issue: 'issues', pr: 'pull-requests', milestone: 'issues', release: 'contents' };

export const missingPermission = (target: MarketTarget): string =>
  `Docket cannot read ${targetName(target)}. Add "${SCOPES[target.kind]}: read" to the job's permissions:.`;

export const badTarget = {
  missing: (target: MarketTarget) =>
    refusal(
      'target_not_found',
      `This repository has no ${NOUNS[target.kind]} ${target.number > 0 ? `#${target.number}` : quoted(target.name)}.`,
    ),
  unreadable: (target: MarketTarget) => refusal('target_not_found', missingPermission(target)),
  otherKind: ({ kind, number }: MarketTarget) =>
    refusal(
      'target_not_found',
      `#${number} is ${kind === 'pr' ? 'a pull request' : 'an issue'}. Write \`${kind} ${number}\`.`,
    ),
  done: (target: MarketTarget, state: TargetChange['to']) =>
    refusal(
      'target_done',
      `There is nothing to forecast: ${targetName(target)} is already ${state === 'done' ? DONE_VERBS[target.kind] : 'closed'}.`,
    ),
};

const held = (side: Side, shares: number): string =>
  `You hold ${shares > 0 ? sharesText(shares) : 'no'} ${side.toUpperCase()} here`;

export const refuse = {
  edited: refusal('edited_command', 'An edited comment gives no command. Post a new one.'),
  stranger: refusal('not_collaborator', 'Only collaborators on this repository may use its markets.'),
  notMaintainer: refusal('not_maintainer', 'Only a maintainer or an admin may void a market.'),
  notAMarket: refusal(
    'not_a_market',
    'This is not a market issue. Comment on one labelled `forecast-market`, or open one with `/market create`.',
  ),
  closed: refusal('market_closed', 'This market had ended by the time of your comment.'),
  duplicate: (issue: number) => refusal('duplicate_market', `#${issue} already asks that. Trade there.`),
  tooManyMarkets: (most: number) =>
    refusal(
      'ledger_full',
      `${most} markets are open, the most that the ledger holds. Wait for one to resolve.`,
    ),
  ledgerFull: refusal(
    'ledger_full',
    'The ledger is full, so it takes no new position or market until one resolves. You can still sell.',
  ),
  tooFast: (most: number) =>
    refusal('too_many_trades', `You may make ${count(most, 'trade')} a minute. Wait, then post it again.`),
  tooLarge: (most: number) =>
    refusal('order_too_large', `An order is for ${sharesText(most * SHARE)} shares at most. Split it.`),
  tooSmall: (price: number) =>
    refusal('order_too_small', `With YES at ${percent(price)}, that comes to less than 0.01 shares.`),
  notHeld: (side: Side, shares: number) =>
    refusal('insufficient_shares', `${held(side, shares)}, and can sell only what you hold.`),
  pastLimit: (side: Side, price: number, limit: number) =>
    refusal(
      'price_limit',
      `That would take the price of ${side.toUpperCase()} to ${percent(price)}, past your limit of ${percent(limit)}.`,
    ),
  insider: refusal('insider_barred', 'You wrote the target or are assigned to it, so you may not buy NO.'),
  capped: (side: Side, shares: number, most: number) =>
    refusal('position_limit', `${held(side, shares)}, and may hold ${sharesText(most * SHARE)} at most.`),
  tooPoor: (cost: number, balance: number) =>
    refusal(
      'insufficient_credits',
      `That costs ${exactCredits(cost)} credits, and you have ${exactCredits(balance)}. Buy less, or sell something first.`,
    ),
};
