import { describe, expect, it } from 'vitest';
import { bookBytes } from '../../src/market/ledger/room.js';
import { addMilestone } from '../../src/sandbox/api/milestones.js';
import { fillLedger } from '../../bench/large-ledger.js';
import { statusAndReason, withMarket, withoutMarket } from '../support/markets.js';
import { cost, replies } from '../support/sandbox.js';

describe('requests', () => {
  it('are five for a trade, however many markets are open', async () => {
    const { github, post, say, market } = await withMarket({
      config: 'liquidity: 200',
      signing_key: 'secret',
    });
    expect(cost(await say('bob', market, '/trade yes 10'))).toBe(5);
    addMilestone(github.world, github.repo, 'v2');
    for (const target of ['milestone v2', 'release v3'])
      post('bob', 1, `/market create ${target} deadline friday`);
    await say('carol', 1, '/balance');
    expect(cost(await say('dave', market, '/trade no 10'))).toBe(5);
  });

  it('stay within six through a rush that outlasts the edit history', async () => {
    const { say, market } = await withMarket();
    const costs = new Set();
    for (let at = 0; at < 105; at++)
      costs.add(cost(await say('bob', market, `/trade ${at % 2 ? 'yes' : 'no'} 1`)));
    expect([...costs]).toEqual([5, 6]);
  });

  it('are none for a comment that is no command, an edit, or an App', async () => {
    const { github, post, wake, market } = await withMarket();
    const talk = post('bob', market, 'I would /trade yes 10');
    const events = [
      talk,
      github.as('bob').editComment(talk, '/trade yes 10'),
      post('robot[bot]', market, '/balance'),
    ];
    for (const event of events)
      expect(await wake(event)).toMatchObject({ outputs: { status: 'skipped' }, requests: [] });
  });

  it.each([
    [50, 5, 1],
    [300, 19, 4],
  ])('for a backlog of %i are %i', async (size, requests, receipts) => {
    const { github, post, wake, market, book } = await withMarket();
    for (let at = 0; at < size; at++) {
      github.grant(`trader-${at % 50}`, 'read');
      post(`trader-${at % 50}`, market, `/trade ${at % 2 ? 'yes' : 'no'} 3`);
    }
    expect(cost(await wake())).toBe(requests);
    expect(book().markets.get(market)?.trades).toBe(size);
    expect(replies(github, market)).toHaveLength(receipts);
    expect(replies(github, market).join().match(/\[tx-/g)).toHaveLength(size);
  });
});

describe('the ledger', () => {
  it('holds 200 traders with the longest logins and 3,000 positions, and frees the room of a settled market', async () => {
    const { github, say, wake, book, ledgers } = await withoutMarket();
    const [first] = await fillLedger(github, { traders: 200, markets: 30, positions: 3000 });
    const positions = () =>
      [...book().markets.values()].reduce((total, market) => total + market.positions.size, 0);
    expect([book().traders.size, positions()]).toEqual([200, 3000]);
    expect(statusAndReason(await say('bob', first.issue, '/trade yes 10'))).toBe('traded bought');
    expect(ledgers()[0].body).toMatch(/## Leaderboard[^]*…and 181 more/);
    const before = bookBytes(book());
    await wake(github.as('alice').close(first.target));
    expect(before - bookBytes(book())).toBeGreaterThan(100 * 7);
  });

  it('when full refuses new positions and markets, while selling and resolution go on', async () => {
    const { github, post, say, wake, book } = await withoutMarket();
    const [first, second] = await fillLedger(github, { traders: 200, markets: 30, positions: 4200 });
    expect(statusAndReason(await say('bob', first.issue, '/trade yes 10'))).toBe('refused ledger_full');
    expect(replies(github, first.issue).at(-1)).toContain('You can still sell');
    expect(statusAndReason(await say('bob', 1, '/market create issue 1 deadline friday'))).toBe(
      'refused ledger_full',
    );

    const holders = [...(book().markets.get(second.issue)?.positions ?? [])];
    for (const [id, { yes }] of holders)
      post(book().traders.get(id)?.login, second.issue, `/sell ${yes ? 'yes' : 'no'} 1`);
    expect(statusAndReason(await wake())).toBe('traded sold');
    expect(
      replies(github, second.issue)
        .join()
        .match(/Sold 1 /g),
    ).toHaveLength(holders.length);
    expect(statusAndReason(await wake(github.as('alice').close(second.target)))).toBe(
      'resolved resolved_yes',
    );
    expect(statusAndReason(await say('bob', first.issue, '/trade yes 10'))).toBe('traded bought');
  });

  it('takes 100 open markets and no more', async () => {
    const { github, say } = await withoutMarket();
    await fillLedger(github, { traders: 0, markets: 100, positions: 0 });
    const { outputs } = await say('bob', 1, '/market create issue 1 deadline friday');
    expect([outputs.reason, JSON.parse(outputs.markets_json).length]).toEqual(['ledger_full', 100]);
  });
});
