import type { Comment, Issue } from '../../../src/sandbox/world/model.js';
import { isDockets, labelsOf, saidOn, tamperWith, untouched } from '../engine/scenario.js';
import type { Scheduler } from '../engine/scheduler.js';
import type { End, Order } from './model.js';

export const TRADE = { action: 'trade' };
export const TRADERS = ['bob', 'carol'];
/** The issues that are bet on. A market is known by its target's number. */
export const TARGETS = [1, 2];

export type PlacedOrder = Order & { readonly comment: Comment };

/** What people do in the markets, and the record of it. */
export class MarketUsers {
  readonly events: (PlacedOrder | End)[] = [];
  readonly asked = new Set<number>();
  /** Orders that were edited or deleted before they had an answer. A run may or may not have read them by then. */
  readonly unsure = new Set<PlacedOrder>();

  constructor(private readonly scheduler: Scheduler) {}

  act(): void {
    const { scheduler } = this;
    const { random, faultRates } = scheduler;
    const target = random.pick(TARGETS);
    random.weighted<() => unknown>([
      [12, () => this.order(this.marketOn(target) ? target : 1)],
      [3, () => this.create(target)],
      [1, () => this.end(target)],
      [faultRates.tampering * 3, () => this.retract()],
      [faultRates.tampering, () => this.tamper()],
      [1, () => scheduler.start(TRADE)],
      [1.5, () => scheduler.rerunOne()],
    ])();
  }

  /** The issue that Docket has told people to trade in. */
  marketOn(target: number): Issue | undefined {
    const { github } = this.scheduler;
    const number = /opened #(\d+)/.exec(saidOn(github.issue(target)).join())?.[1];
    return number === undefined ? undefined : github.issue(number);
  }

  get ledgers(): Issue[] {
    const issues = [...this.scheduler.github.repo.issues.values()];
    return issues.filter((issue) => isDockets(issue) && issue.title === 'Forecast Ledger');
  }

  /** Docket's replies that speak of an order. */
  answersTo({ comment }: PlacedOrder): string[] {
    return saidOn(comment.issue).filter((body) => body.includes(`#issuecomment-${comment.id}`));
  }

  create(target: number): void {
    if (this.asked.has(target)) return;
    this.asked.add(target);
    this.say('alice', target, `/market create issue ${target} deadline friday`);
  }

  private order(market: number): void {
    const { random, github } = this.scheduler;
    const issue = this.marketOn(market);
    if (!issue) return;
    const [by, side] = [
      random.pick([...TRADERS, ...TRADERS, 'stranger']),
      random.pick(['yes', 'no'] as const),
    ];
    // Two of the largest are more than anyone can afford.
    const shares = random.pick([7, 40, 130, 650, 650, -7, -40]);
    const comment = this.say(
      by,
      issue.number,
      `/${shares < 0 ? 'sell' : 'trade'} ${side} ${Math.abs(shares)}`,
    );
    if (by !== 'stranger')
      this.events.push({ kind: 'order', market, by, at: github.world.now, side, shares, comment });
  }

  /** An order in the second of a close may count or not, so the close has a second to itself. */
  private end(market: number): void {
    const { random, github } = this.scheduler;
    if (!this.asked.has(market)) return;
    github.advance('1s');
    if (github.issue(market).closedAt === null) {
      const resolution = random.pick(['yes', 'yes', 'void'] as const);
      this.events.push({ kind: 'end', market, resolution });
      this.scheduler.note(`alice closes #${market}, for ${resolution}`);
      this.scheduler.deliver(
        TRADE,
        github.as('alice').close(market, resolution === 'yes' ? 'completed' : 'not_planned'),
      );
    } else {
      this.scheduler.note(`alice reopens #${market}`);
      github.as('alice').reopen(market);
    }
    github.advance('1s');
  }

  private retract(): void {
    const { random, github } = this.scheduler;
    const orders = this.events
      .filter((event) => event.kind === 'order')
      .filter(({ comment }) => untouched(comment));
    if (orders.length === 0) return;
    // Most often the newest, which a slow run's write is likeliest to lack.
    const [order, deletes] = [
      random.pick(random.chance(0.7) ? orders.slice(-1) : orders),
      random.chance(0.5),
    ];
    if (this.answersTo(order).length === 0) this.unsure.add(order);
    this.scheduler.note(`${order.by} ${deletes ? 'deletes' : 'edits'} ${order.comment.id}`);
    if (deletes) github.as(order.by).deleteComment(order);
    else github.as(order.by).editComment(order, '/trade yes 333');
  }

  private tamper(): void {
    const { random, github } = this.scheduler;
    const [ledger] = this.ledgers;
    if (!ledger) return;
    if (random.chance(0.7)) return tamperWith(ledger, 'bob', this.scheduler);
    this.scheduler.note('bob closes the ledger and takes its label off');
    if (ledger.closedAt === null) github.as('bob').close(ledger.number);
    for (const label of labelsOf(ledger)) github.as('bob').unlabel(ledger.number, label);
  }

  private say(by: string, number: number, text: string): Comment {
    const event = this.scheduler.github.as(by).comment(number, text);
    this.scheduler.note(`${by} says "${text}" in #${number}, as ${event.comment.id}`);
    this.scheduler.deliver(TRADE, event);
    return event.comment;
  }
}
