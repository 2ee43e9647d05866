import { LEDGER_TITLE } from '../../market/text/names.js';
import { Sandbox } from '../../sandbox/sandbox.js';
import { commentsOn, type Webhook } from '../../sandbox/world/model.js';
import type { DemoPrinter } from './printer.js';

const BOT = 'github-actions[bot]';

/** One market, from its creation to its payout. */
export async function runMarketsDemo(printer: DemoPrinter): Promise<void> {
  const github = await Sandbox.start({
    people: { alice: 'maintain', bob: 'write', carol: 'read' },
    bundle: true,
  });
  const shown = new Set<number>();

  /** Runs the workflow, and shows what Docket then said on an issue. */
  async function runTrade(event: Webhook, on: number, ...outputs: string[]): Promise<number> {
    const ran = await github.run({ action: 'trade' }, { event });
    printer.step(ran, ...outputs);
    for (const { id, author, body } of commentsOn(github.issue(on))) {
      if (author.login === BOT && !shown.has(id)) printer.quote(BOT, body);
      shown.add(id);
    }
    github.advance('5h');
    return Number(ran.outputs.market_issue);
  }

  function comment(login: string, on: number, body: string): Webhook {
    printer.quote(login, body);
    return github.as(login).comment(on, body);
  }

  try {
    printer.heading('Alice asks whether the new checkout will land by Friday');
    const work = github.as('alice').open({ title: 'Ship the new checkout', assignees: ['bob'] }).number;
    const market = await runTrade(
      comment('alice', work, `/market create issue ${work} deadline friday`),
      work,
      'market_issue',
    );

    printer.heading('Bob, who is doing the work, is confident. Carol is not');
    await runTrade(comment('bob', market, '/trade to 80%'), market, 'cost', 'price_yes');
    await runTrade(comment('carol', market, '/trade no spend 40'), market, 'shares', 'price_yes');

    printer.heading('A limit stops an order that would move the price too far');
    await runTrade(comment('alice', market, '/trade yes 200 limit 75%'), market);

    printer.heading("GitHub drops the run for Alice's next order. Carol's run takes both");
    comment('alice', market, '/trade yes 30');
    await runTrade(comment('carol', market, '/sell no 50'), market, 'cost', 'balance');

    printer.heading('Bob closes the issue in time, and the market pays out');
    await runTrade(github.as('bob').close(work), market, 'market_issue');

    printer.heading('The ledger keeps the score');
    const ledger = [...github.repo.issues.values()].find(({ title }) => title === LEDGER_TITLE);
    printer.quote(LEDGER_TITLE, ledger?.body ?? '');
  } finally {
    await github.stop();
  }
}
