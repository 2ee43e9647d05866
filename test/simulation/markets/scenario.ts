import assert from 'node:assert/strict';
import { MINUTE } from '../../../src/text/time.js';
import type { Run } from '../engine/run.js';
import { labelsOf, saidOn, type Scenario } from '../engine/scenario.js';
import type { Scheduler } from '../engine/scheduler.js';
import { MarketUsers, type PlacedOrder, TARGETS, TRADE, TRADERS } from './users.js';
import { balancesAfter } from './model.js';

/** Docket rounds each trade to a millionth. */
const ROUNDING = 1e-4;

/** Two markets on one ledger, from the first command to the payouts. */
export const markets: Scenario = () => ({
  setup: { people: { alice: 'maintain', bob: 'write', carol: 'read' } },
  play,
});

async function play(scheduler: Scheduler): Promise<void> {
  const { github, random } = scheduler;
  const users = new MarketUsers(scheduler);
  const resolvers = new Map<string, number>();
  function ended({ outputs: { status, market_issue: market = '', balance } = {}, job }: Run): void {
    assert(!(Number(balance) < 0), `A balance is ${balance}.`);
    if (status !== 'resolved') return;
    assert((resolvers.get(market) ?? job.runId) === job.runId, `Two runs report the end of #${market}.`);
    resolvers.set(market, job.runId);
  }
  scheduler.watcher = { ended };

  for (const target of TARGETS) github.as('alice').open({ title: `Work ${target}` });
  for (const target of TARGETS.slice(0, random.between(1, 2))) users.create(target);
  scheduler.start(TRADE);
  await scheduler.until(() => users.marketOn(1) !== undefined);
  await scheduler.play(random.between(4, 12), () => users.act());

  await scheduler.recover();
  const expires = random.chance(0.5);
  github.advance(expires ? '6d' : '20m');
  if (expires) for (const market of users.asked) users.events.push({ kind: 'end', market, resolution: 'no' });
  const balances: number[] = [];
  for (const login of TRADERS) {
    const event = github.as(login).comment(1, '/balance');
    balances.push(Number((await scheduler.finish(TRADE, { event })).balance));
  }
  checkMoney(users, balances);
  checkIssues(scheduler, users);
}

/** Every order counts once, in the order written. Of those taken back in time, any may be missing. */
function checkMoney({ events, unsure }: MarketUsers, balances: readonly number[]): void {
  const choices = [...unsure].reduce<PlacedOrder[][]>(
    (all, order) => all.flatMap((left) => [left, [...left, order]]),
    [[]],
  );
  const expected = choices.map((left) =>
    balancesAfter(
      events.filter((event) => !left.includes(event as PlacedOrder)),
      TRADERS,
    ),
  );
  assert(
    expected.some((each) => each.every((balance, at) => Math.abs(balance - Number(balances[at])) < ROUNDING)),
    `The balances are ${balances.join(' and ')}, and the orders make them ${expected[0]?.join(' and ')}.`,
  );
}

function checkIssues({ github, runs }: Scheduler, users: MarketUsers): void {
  // If a run is killed just after it repeats a reply, and the first reply is older than the cursor, the repeat stays.
  const repeats = runs.filter(({ startedAt, killedAt = 0 }) => killedAt - startedAt >= 15 * MINUTE).length;
  const issues = [...github.repo.issues.values()];
  assert(users.ledgers.length === 1, `There are ${users.ledgers.length} ledgers.`);
  for (const target of users.asked) {
    const market = users.marketOn(target);
    assert(market, `The market on #${target} was never opened.`);
    const over = users.events.some((event) => event.kind === 'end' && event.market === target);
    const open = issues.filter(
      (issue) => issue.closedAt === null && labelsOf(issue).includes(`target-issue-${target}`),
    );
    assert.deepEqual(
      open.map(({ number }) => number),
      over ? [] : [market.number],
      `The wrong markets on #${target} are open.`,
    );
    const endings = saidOn(market).filter(
      (body) => /\*\*(Resolved|Void)/.test(body) && !body.startsWith('**Correction'),
    );
    assert(
      over ? endings.length > 0 && endings.length <= 1 + repeats : endings.length === 0,
      `The end of #${market.number} is announced ${endings.length} times.`,
    );
  }
  for (const order of users.events) {
    if (order.kind !== 'order' || users.unsure.has(order)) continue;
    const answers = users.answersTo(order);
    const firsts = answers.filter((body) => !body.startsWith('**Correction'));
    assert(
      answers.length > 0 && firsts.length <= 1 + repeats,
      `Order ${order.comment.id} has ${answers.length} answers.`,
    );
  }
}
