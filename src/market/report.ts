import type { Outputs, Reason, Status } from '../contract/index.js';
import { count, paragraphs } from '../text/markdown.js';
import { CREDIT, decimal, SHARE } from './amounts.js';
import { type Book, byRisk, holdersOf, type Market, traderOf } from './book.js';
import type { MarketPlan } from './decide.js';
import { chronologically, type CommentRef } from './ledger/entries.js';
import { type Note, postedOn } from './notes.js';
import { priceOf } from './pricing.js';
import type { MarketSnapshot } from './snapshot.js';
import { replyText } from './text/replies.js';

/** What a run tells its workflow. */
export interface TradeReport {
  readonly status: Status;
  readonly reason: Reason;
  readonly summary: string;
  readonly outputs: Outputs;
}

export interface TradeRun {
  readonly snapshot: MarketSnapshot;
  readonly plan: Pick<MarketPlan, 'book' | 'waiting'>;
  readonly notes: readonly Note[];
  /** The ids of the comments that this run put into the ledger. */
  readonly entered: ReadonlySet<number>;
  /** The issues on which no reply could be posted. */
  readonly unwritable: ReadonlySet<number>;
  /** The comment that triggered the run. */
  readonly trigger?: CommentRef;
  /** The address of an issue, less its number. */
  readonly issuesUrl: string;
}

/** In rising order of importance. A run that no comment triggered reports the most important thing that it did. */
const STATUSES = {
  answered: 'answered',
  refused: 'refused',
  filled: 'traded',
  opened: 'created',
  settled: 'resolved',
} as const;

const weightOf = ({ outcome }: Note): number => Object.keys(STATUSES).indexOf(outcome.kind);

export function reportOf(run: TradeRun): TradeReport {
  const { snapshot, plan, notes, trigger, issuesUrl } = run;
  const own = ownNotes(run);
  const note = trigger
    ? notes.find(({ id }) => id === trigger.id)
    : own.toSorted((a, b) => weightOf(a) - weightOf(b)).at(-1);
  const market = note && marketAbout(note, plan.book, notes);
  // In a dry run a new market has no issue, and its comment's id stands in for the number.
  const hasIssue = (open: Market): boolean =>
    snapshot.threads.has(open.issue) || !plan.book.markets.has(open.issue);
  const marketIssue = market && hasIssue(market) ? market.issue : undefined;
  const issue = marketIssue ?? note?.on ?? trigger?.on;
  const outputs = {
    issue_number: issue,
    issue_url: issue && `${issuesUrl}${issue}`,
    market_issue: marketIssue,
    price_yes: market && decimal(priceOf(market), 1),
    markets_json: JSON.stringify(
      byRisk(plan.book)
        .filter(hasIssue)
        .map((open) => listed(open, issuesUrl)),
    ),
    ...(trigger && note && moneyOf(note, trigger, plan.book, snapshot)),
  };
  const told = own.length > 0 ? own : note ? [note] : [];
  const open = `${count(plan.book.markets.size, 'market')} ${plan.book.markets.size === 1 ? 'is' : 'are'} open.`;
  const lead = `Dealt with ${count(own.length, 'event')}. ${open}`;
  const summary = paragraphs(lead, replyText(told, false));
  if (note) return { status: STATUSES[note.outcome.kind], reason: reasonOf(note), summary, outputs };
  const waits = plan.waiting.some(({ id }) => id === trigger?.id);
  const reason = waits ? 'order_waiting' : trigger ? 'already_handled' : 'nothing_due';
  return { status: 'skipped', reason, summary, outputs };
}

/**
 * The notes that this run may report: those that no other job posted first, so that only one of two racing runs
 * reports a resolution. On an issue where no reply can be posted, a command is reported by the run that put it into
 * the ledger, and not by each later run that tries the reply again.
 */
function ownNotes({ snapshot: { threads, trust, job }, notes, entered, unwritable }: TradeRun): Note[] {
  const posted = new Map([...threads].map(([number, thread]) => [number, postedOn(thread, trust).keys]));
  return notes
    .filter(({ on, key }) => (posted.get(on)?.get(key) ?? job) === job)
    .filter(({ on, id, outcome }) => !unwritable.has(on) || outcome.kind === 'settled' || entered.has(id))
    .sort(chronologically);
}

function marketAbout({ on, outcome }: Note, book: Book, notes: readonly Note[]): Market | undefined {
  const number = outcome.kind === 'opened' ? outcome.market.issue : on;
  const settled = notes.flatMap((note) => (note.outcome.kind === 'settled' ? [note.outcome.market] : []));
  return book.markets.get(number) ?? settled.find(({ issue }) => issue === number);
}

function reasonOf({ outcome }: Note): Reason {
  switch (outcome.kind) {
    case 'opened':
      return 'market_opened';
    case 'filled':
      return outcome.shares > 0 ? 'bought' : 'sold';
    case 'settled':
      return outcome.resolution === 'void' ? 'voided' : `resolved_${outcome.resolution}`;
    default:
      return outcome.reason;
  }
}

function moneyOf(
  { outcome }: Note,
  { who }: CommentRef,
  book: Book,
  { roles, rules }: MarketSnapshot,
): Outputs {
  if (outcome.kind === 'filled') {
    const [cost, balance] = [outcome.cost, outcome.balance].map((money) => decimal(money, CREDIT));
    return { cost, balance, shares: decimal(Math.abs(outcome.shares), SHARE) };
  }
  const { balance } = traderOf(book, who, rules.terms.startingCredits);
  return roles.has(who.id) ? { balance: decimal(balance, CREDIT) } : {};
}

const listed = (market: Market, issuesUrl: string): object => ({
  market_issue: market.issue,
  url: `${issuesUrl}${market.issue}`,
  target_type: market.target.kind,
  target: market.target.name || String(market.target.number),
  deadline: market.date,
  price_yes: Number(decimal(priceOf(market), 1)),
  volume: market.volume / CREDIT,
  holders: holdersOf(market).length,
});
