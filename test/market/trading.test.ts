import { describe, expect, it } from 'vitest';
import { statusAndReason, withMarket, withoutMarket } from '../support/markets.js';
import { labels, replies } from '../support/sandbox.js';

describe('opening a market', () => {
  it('makes a labelled issue at the opening price, and one ledger', async () => {
    const { github, say, ledgers } = await withoutMarket();
    const { outputs } = await say('carol', 1, '/market create issue 1 deadline 2027-03-01 at 70%');
    expect(outputs).toMatchObject({ status: 'created', market_issue: '3', price_yes: '0.7' });
    expect(github.issue(3).title).toBe('Will #1 be closed by 2027-03-01? (Ship the checkout)');
    expect(labels(github, 3)).toEqual(['deadline-2027-03-01', 'forecast-market', 'target-issue-1']);
    expect(ledgers().map(({ title }) => title)).toEqual(['Forecast Ledger']);
    expect(replies(github, 1)).toEqual([expect.stringContaining('@carol opened #3')]);
  });

  it('is refused for a bad date, a bad target or a duplicate', async () => {
    const { github, say } = await withMarket();
    const done = github.as('bob').open({ title: 'Done' }).number;
    github.as('bob').close(done);
    for (const [what, reason] of [
      ['issue 1 deadline 2027-01-10', 'invalid_deadline'],
      ['issue 1 deadline 2027-01-15', 'duplicate_market'],
      ['issue 99 deadline friday', 'target_not_found'],
      ['pr 1 deadline friday', 'target_not_found'],
      ['milestone "v\\"9" deadline friday', 'target_not_found'],
      [`issue ${done} deadline friday`, 'target_done'],
    ]) {
      expect(statusAndReason(await say('bob', 1, `/market create ${what}`)), what).toBe(`refused ${reason}`);
    }
    expect(github.repo.lastNumber).toBe(done);
  });

  it('names what is wrong with a time of day, a missing year, a merged target or a release title', async () => {
    const { github, say } = await withoutMarket();
    const { number } = github.as('bob').openPull({ title: 'Fix' });
    github.as('bob').merge(number);
    for (const [what, advice] of [
      ['issue 1 deadline friday at 5pm', 'A deadline is a whole day'],
      ['issue 1 deadline March 1', '`March 1` has no year'],
      [`pr ${number} deadline friday`, 'is already merged'],
      ['release "Spring launch" deadline friday', 'Name a release by its tag'],
    ]) {
      await say('bob', 1, `/market create ${what}`);
      expect(replies(github, 1).at(-1)).toContain(advice);
    }
  });

  it('is caught up on after a dropped run, even the very first', async () => {
    const { github, post, wake, book } = await withoutMarket();
    post('bob', 1, '/market create issue 1 deadline friday');
    github.advance('2d');
    expect(statusAndReason(await wake())).toBe('created market_opened');
    const pull = github.as('bob').openPull({ title: 'Fix' }).number;
    post('bob', pull, `/market create pr ${pull} deadline in 2 months`);
    github.advance('30d');
    await wake();
    expect([...book().markets.values()].map(({ date }) => date)).toEqual(['2027-03-13']);
  });
});

describe('an order', () => {
  it('gets a receipt and outputs, and moves the page', async () => {
    const { github, say, market } = await withMarket();
    const ran = await say('bob', market, '/trade yes 10');
    expect(ran.outputs).toMatchObject({
      status: 'traded',
      reason: 'bought',
      market_issue: '3',
      price_yes: '0.524979',
      cost: '5.124948',
      shares: '10',
      balance: '994.875052',
    });
    expect(JSON.parse(ran.outputs.markets_json)).toEqual([
      {
        market_issue: 3,
        url: `${github.world.url}/acme/shop/issues/3`,
        target_type: 'issue',
        target: '1',
        deadline: '2027-01-15',
        price_yes: 0.524979,
        volume: 5.124948,
        holders: 1,
      },
    ]);
    expect(replies(github, market)[0]).toContain(
      '| @bob | Bought 10 YES | 5.124948 | 51.25% | 1.25 points | 50% → **52.5%** | 994.875052 | [tx-',
    );
    expect(github.issue(market).body).toMatch(
      /\*\*52\.5%\*\* \| 47\.5% \| 5\.12 credits in 1 trade \| 1 \|[^]*xychart-beta[^]*\| bob \| 10 \| 0 \|/,
    );
    expect((await say('bob', market, '/sell yes all')).outputs).toMatchObject({
      reason: 'sold',
      cost: '-5.124947',
      shares: '10',
      balance: '999.999999',
    });
  });

  it('can name a sum or a price', async () => {
    const { say, market } = await withMarket();
    expect((await say('bob', market, '/trade yes spend 50')).outputs).toMatchObject({
      shares: '83.17',
      cost: '49.993273',
    });
    expect((await say('bob', market, '/trade to 80%')).outputs).toMatchObject({
      shares: '55.45',
      price_yes: '0.799985',
    });
    expect((await say('carol', market, '/trade to 50%')).outputs).toMatchObject({
      shares: '138.62',
      price_yes: '0.5',
    });
  });

  it('is refused whole, with the reason', async () => {
    const { github, say, market, balance } = await withMarket();
    await say('bob', market, '/trade yes 10');
    for (const [body, reason] of [
      ['/trade yes 1.234', 'malformed_command'],
      ['/trade no 10000.01', 'order_too_large'],
      ['/trade yes spend 0.001', 'order_too_small'],
      ['/trade yes 2000', 'insufficient_credits'],
      ['/sell yes 10.01', 'insufficient_shares'],
      ['/sell no all', 'insufficient_shares'],
      ['/trade yes 200 limit 75%', 'price_limit'],
      ['/trade no 200 limit 75%', 'price_limit'],
      ['/sell yes 10 limit 51%', 'price_limit'],
      ['/trade to 20% limit 30%', 'price_limit'],
      ['/market void no', 'not_maintainer'],
    ]) {
      expect(statusAndReason(await say('bob', market, body)), body).toBe(`refused ${reason}`);
    }
    expect(statusAndReason(await say('bob', 1, '/trade yes 1'))).toBe('refused not_a_market');
    expect(replies(github, market)).toHaveLength(12);
    expect(balance('bob')).toBe(994.875052);
  });

  it('is refused to a stranger on a public repository, for good', async () => {
    const { github, say, wake, market, book } = await withMarket();
    github.repo.private = false;
    const { outputs } = await say('mallory', market, '/trade yes 10');
    expect([outputs.reason, outputs.balance]).toEqual(['not_collaborator', undefined]);
    github.grant('mallory', 'read');
    await wake();
    expect(book().traders.size).toBe(0);
  });

  it('does not count once edited, and an edit undoes nothing', async () => {
    const { github, post, wake, market, balance } = await withMarket();
    const [kept, edited] = [post('carol', market, '/trade yes 10'), post('bob', market, '/trade yes 1')];
    github.as('alice').editComment(edited, '/trade yes 500');
    expect(statusAndReason(await wake(edited))).toBe('refused edited_command');
    github.as('carol').editComment(kept, '/trade no 10');
    expect(statusAndReason(await wake())).toBe('skipped nothing_due');
    expect([balance('bob'), balance('carol')]).toEqual([NaN, 994.875052]);
  });

  it("is limited to five a minute by the comments' times, over all markets", async () => {
    const { github, open, wake, market } = await withMarket();
    const markets = [market, await open('issue 1 deadline sunday')];
    const orders = [0, 10, 10, 10, 10, 19, 1].map((seconds, at) => {
      github.advance(seconds * 1000);
      return github.as('bob').comment(markets[at % 2], '/trade yes 1');
    });
    github.advance('5m');
    const reasons = [];
    for (const order of orders) reasons.push((await wake(order)).outputs.reason);
    expect(reasons).toEqual([...Array(5).fill('bought'), 'too_many_trades', 'bought']);
  });

  it('follows the config, which rewrites no earlier trade', async () => {
    const config =
      'starting_credits: 50\nliquidity: 10\nmax_position: 20\nbar_insiders_from_no: yes\ntimezone: Asia/Tokyo\n';
    const { github, say, market, balance } = await withMarket({ config });
    github.issue(1).assignees.push(github.world.account('bob'));
    expect(github.issue(market).body).toContain('2027-01-15 14:59 UTC');
    expect(statusAndReason(await say('alice', market, '/trade no 1'))).toBe('refused insider_barred');
    expect(statusAndReason(await say('bob', market, '/trade to 30%'))).toBe('refused insider_barred');
    expect((await say('bob', market, '/trade yes 10')).outputs.balance).toBe('43.798854');
    expect(replies(github, market).at(-1)).toContain('@bob (insider)');
    expect(statusAndReason(await say('bob', market, '/trade yes 10.01'))).toBe('refused position_limit');
    github.as('alice').push({ '.github/markets.yml': 'max_position: 5' });
    expect(statusAndReason(await say('carol', market, '/trade no 5'))).toBe('traded bought');
    expect(balance('bob')).toBe(43.798854);
  });
});

describe('a question', () => {
  it('is answered on any issue, open or closed, and on a pull request', async () => {
    const { github, say, market } = await withMarket();
    await say('bob', market, '/trade yes 10');
    const [closed, pull] = [
      github.as('bob').open({ title: 'Old' }),
      github.as('bob').openPull({ title: 'Fix' }),
    ];
    github.as('bob').close(closed.number);
    expect((await say('bob', closed.number, '/Balance')).outputs).toMatchObject({
      status: 'answered',
      balance: '994.875052',
    });
    expect(replies(github, closed.number)[0]).toContain('| #3 | 52.5% | 10 | 0 | 5.12 | 5.12 |');
    expect(statusAndReason(await say('bob', pull.number, '/leaderboard'))).toBe('answered leaderboard');
    expect(replies(github, pull.number)).toEqual([expect.stringContaining('you are number 1 of 1')]);
  });

  it('needs no ledger', async () => {
    const { github, say, wake } = await withoutMarket();
    expect((await say('bob', 1, '/balance')).outputs.balance).toBe('1000');
    expect(statusAndReason(await wake())).toBe('skipped nothing_due');
    expect([github.repo.lastNumber, replies(github, 1).length]).toEqual([1, 1]);
  });

  it('for help is answered only on market and ledger issues', async () => {
    const { github, say, market } = await withMarket();
    expect((await say('bob', 1, '/help')).requests).toEqual([]);
    for (const on of [2, market])
      expect(statusAndReason(await say('bob', on, '/help'))).toBe('answered help');
    expect(replies(github, 1)).toHaveLength(1);
  });
});

describe('a run', () => {
  it('writes nothing in a dry run', async () => {
    const { github, inputs, post, market } = await withMarket();
    post('bob', 1, '/market create issue 1 deadline sunday');
    const ran = await github.run(
      { ...inputs, dry_run: true },
      { event: post('bob', market, '/trade yes 10') },
    );
    expect(ran.outputs).toMatchObject({ status: 'traded', reason: 'dry_run', cost: '5.124948' });
    expect(JSON.parse(ran.outputs.markets_json)).toHaveLength(1);
    expect(ran.log).toMatch(/Would open a market issue.*\n.*Would write the ledger/);
    expect(ran.summary).toContain('@bob would open a market: **Will #1 be closed by 2027-01-17?**');
    expect(ran.requests.filter(({ write }) => write)).toEqual([]);
  });

  it('names a missing permission or file', async () => {
    const { github, inputs, post, wake, market } = await withMarket();
    const pull = github.as('bob').openPull({ title: 'Fix' }).number;
    const failure = async (event, permissions) =>
      (await wake(event, { permissions: { contents: 'read', ...permissions } })).log;
    expect(await failure(post('bob', market, '/trade yes 1'), { issues: 'read' })).toMatch(
      /::error::.*"issues: write"/,
    );
    for (const level of ['none', 'read']) {
      const log = await failure(post('bob', pull, '/balance'), { issues: 'write', 'pull-requests': level });
      expect(log).toMatch(/::error::.*"pull-requests: write"/);
    }
    expect(statusAndReason(await github.run({ ...inputs, config_path: 'bets.yml' }))).toBe(
      'error missing_config',
    );
  });

  it('goes on with other markets when one issue is locked', async () => {
    const { github, open, say, market, balance } = await withMarket();
    const other = await open('issue 1 deadline sunday');
    github.issue(market).locked = true;
    const locked = await say('bob', market, '/trade yes 10');
    expect([statusAndReason(locked), locked.exitCode, balance('bob')]).toEqual([
      'traded bought',
      1,
      994.875052,
    ]);
    const next = await say('carol', other, '/trade yes 10');
    expect([statusAndReason(next), next.exitCode]).toEqual(['traded bought', 0]);
  });

  it('reports an order on a locked issue once, and its resolution too', async () => {
    const { github, post, wake, market } = await withMarket();
    post('bob', market, '/trade yes 10');
    post('bob', market, '/balance');
    github.issue(market).locked = true;
    const results = [];
    for (const pause of ['1m', '1m', '1h', '1h']) {
      github.advance(pause);
      results.push(statusAndReason(await wake()));
    }
    expect(results).toEqual(['traded bought', ...Array(3).fill('skipped nothing_due')]);
    expect((await wake()).log).not.toContain('::warning::');
    expect(statusAndReason(await wake(github.as('bob').close(1)))).toBe('resolved resolved_yes');
  });

  it("keeps people's text", async () => {
    const { github, open, say, ledgers } = await withoutMarket();
    const { number } = github.as('bob').open({ title: '@team | <!-- docket:state x --> <img>' });
    const market = await open(`issue ${number} deadline friday`);
    expect(ledgers()[0].body).toContain('(@\u200Bteam \\| &lt;!-- docket:state x --> &lt;img>)');
    await say('alice', market, '/market void @team <img> | *x*');
    expect(replies(github, market)[0]).toContain('@\u200Bteam &lt;img> \\| \\*x\\*');
  });
});
