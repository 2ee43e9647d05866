import { authoredLines } from '../command/lines.js';
import { CERTAIN, CREDIT, parseAmount, SHARE } from './amounts.js';
import { type Side, SIDES } from './pricing.js';
import type { MarketTarget } from './target.js';
import { malformed, type MarketRefusal } from './text/refusals.js';

export const ORDER_KINDS = ['buy', 'spend', 'to', 'sell', 'sell-all'] as const;

export interface Order {
  readonly kind: (typeof ORDER_KINDS)[number];
  /** The side to trade. A `limit`, or the amount of a `to` order, is a price of this side. */
  readonly side: Side;
  /** Shares, money or a price, by kind. */
  readonly amount: number;
  /** Zero for none. */
  readonly limit: number;
}

export interface CreateCommand {
  readonly kind: 'create';
  readonly target: MarketTarget;
  /** The deadline as the comment gave it, such as `friday`. */
  readonly deadline: string;
  readonly opening: number;
}

export type MarketCommand =
  | CreateCommand
  | { readonly kind: 'order'; readonly order: Order }
  | { readonly kind: 'void'; readonly why: string }
  | { readonly kind: 'balance' | 'leaderboard' | 'help' }
  | MarketRefusal;

const COMMAND = /^\/(market|trade|sell|balance|leaderboard|help)[.!?]?(?: (.*))?$/i;
const LEDGER_COMMANDS = /market|trade|sell/i;
const MAX_LINE = 500;

/**
 * The market command that a comment gives, if any. It must be the author's first line, not counting quotes and code.
 * A command that cannot be parsed is returned as a refusal.
 */
export function commandIn(body: string): MarketCommand | undefined {
  const [first, ...later] = authoredLines(body)
    .filter((line): line is string => !!line)
    .map((line) => (line.startsWith('/') ? COMMAND.exec(line.replace(/\s+/g, ' ')) : null));
  if (!first)
    return later.some((match) => match?.[2] && LEDGER_COMMANDS.test(match[1] ?? ''))
      ? malformed.late
      : undefined;
  if (later.some(Boolean)) return malformed.several;
  const [name, rest = ''] = [first[1]?.toLowerCase(), first[2]];
  if (name === 'balance' || name === 'leaderboard' || name === 'help') return { kind: name };
  if (name === 'market' && /^void( |$)/i.test(rest))
    return rest.length > 5 ? { kind: 'void', why: rest.slice(5) } : malformed.void;
  if (rest.length > MAX_LINE) return malformed.long;
  if (name === 'market') return /^help$/i.test(rest) ? { kind: 'help' } : createCommandIn(rest);
  return orderIn(rest.toLowerCase(), name === 'sell');
}

function priceIn(text: string): number | undefined {
  const price = text.endsWith('%') ? parseAmount(text.slice(0, -1).trim(), CERTAIN / 100) : undefined;
  return price && price < CERTAIN ? price : undefined;
}

function orderIn(text: string, selling: boolean): MarketCommand {
  const [, words = '', limitText] = /^(.*?)(?: limit (.+))?$/.exec(text) ?? [];
  const limit = limitText === undefined ? 0 : priceIn(limitText);
  if (limit === undefined) return malformed.price;
  const order = (
    kind: Order['kind'],
    side: Side,
    amount: number | undefined,
    wrong: MarketRefusal,
  ): MarketCommand => (amount ? { kind: 'order', order: { kind, side, amount, limit } } : wrong);

  if (!selling && words.startsWith('to '))
    return order('to', 'yes', priceIn(words.slice(3)), malformed.price);
  const [, sideText, spend, amount = ''] = /^(\S+) (spend )?(\S+)(?: shares?)?$/.exec(words) ?? [];
  const side = SIDES.find((name) => name === sideText);
  if (!side || (spend && (selling || /shares?$/.test(words))))
    return selling ? malformed.sell : malformed.trade;
  if (spend) return order('spend', side, parseAmount(amount, CREDIT), malformed.credits);
  if (selling && amount === 'all')
    return { kind: 'order', order: { kind: 'sell-all', side, amount: 0, limit } };
  return order(selling ? 'sell' : 'buy', side, parseAmount(amount, SHARE), malformed.shares);
}

const CREATE = /^create (\S+) (["“].+["”]|.+?) deadline (.+?)(?: at (.+?)\.?)?$/i;
const MAX_NAME = 100;

function createCommandIn(text: string): MarketCommand {
  const [, kind = '', named = '', deadline, at = '50%'] = CREATE.exec(text) ?? [];
  const target = targetIn(kind.toLowerCase(), named.replace(/^["“'‘`](.+)["”'’`]$/, '$1'));
  if (!target || !deadline) return malformed.create;
  if (target.kind === 'release' && /[\s~^:?*[\\\p{Cc}]/u.test(target.name)) return malformed.tag;
  if (!/^[\d.]+ ?%?$/.test(at)) return malformed.timeOfDay;
  const opening = priceIn(at);
  // The further from even a market opens, the more its maker can lose.
  if (!opening || Math.min(opening, CERTAIN - opening) < CERTAIN / 100) return malformed.opening;
  return { kind: 'create', target, deadline, opening };
}

function targetIn(kind: string, name: string): MarketTarget | undefined {
  if (kind === 'issue' || kind === 'pr')
    return /^#?[1-9]\d{0,8}$/.test(name)
      ? { kind, number: Number(name.replace('#', '')), name: '' }
      : undefined;
  const named = kind === 'milestone' || kind === 'release';
  return named && name.length <= MAX_NAME ? { kind, number: 0, name } : undefined;
}
