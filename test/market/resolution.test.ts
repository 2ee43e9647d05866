import { describe, expect, it } from 'vitest';
import { addMilestone, setMilestoneState } from '../../src/sandbox/api/milestones.js';
import { draftRelease, publishRelease } from '../../src/sandbox/api/releases.js';
import { statusAndReason, withMarket, withoutMarket } from '../support/markets.js';
import { replies } from '../support/sandbox.js';

/** Bob holds 10 YES for 5.124948, and carol 10 NO for 4.875053. */
async function withBets() {
  const repo = await withMarket();
  repo.post('bob', repo.market, '/trade yes 10');
  await repo.say('carol', repo.market, '/trade no 10');
  repo.github.advance('1m');
  return { ...repo, balances: () => ['bob', 'carol'].map(repo.balance) };
}

const [YES, NO, VOID] = [
  [1004.875052, 995.124947],
  [994.875052, 1005.124947],
  [1000, 1000],
];
const LAST_SECOND = Date.parse('2027-01-15T23:59:59Z');

describe('a market', () => {
  it('pays YES once, closes with the payouts, and leaves only totals', async () => {
    const { github, wake, say, market, balances, book, stored, ledgers } = await withBets();
    const ran = await wake(github.as('bob').close(1));
    expect(ran.outputs).toMatchObject({
      status: 'resolved',
      reason: 'resolved_yes',
      market_issue: '3',
      markets_json: '[]',
    });
    expect(github.issue(market).stateReason).toBe('completed');
    expect(replies(github, market).at(-1)).toContain('| bob | 10 | 0 | 5.12 | 10.00 | +4.88 |');
    expect(ledgers()[0].body).toContain('the Brier score is **0.250**');
    expect([book().markets.size, stored().journal]).toEqual([0, 'AA==']);

    await github.rerun(ran);
    github.advance('1h');
    github.as('bob').reopen(market);
    expect(statusAndReason(await wake(github.as('bob').reopen(1)))).toBe('skipped nothing_due');
    expect(statusAndReason(await say('bob', market, '/trade yes 1'))).toBe('refused market_closed');
    expect(balances()).toEqual(YES);
  });

  it.each([
    ['in the last second', 0, 'resolved_yes', YES],
    ['a second late', 1000, 'resolved_no', NO],
  ])('goes by the time of a close %s, however late the run', async (_, late, reason, expected) => {
    const { github, wake, balances } = await withBets();
    github.world.now = LAST_SECOND + late;
    github.as('bob').close(1);
    github.advance('20d');
    github.as('bob').reopen(1);
    expect(statusAndReason(await wake())).toBe(`resolved ${reason}`);
    expect(balances()).toEqual(expected);
  });

  it('stays open through its last second', async () => {
    const { github, wake, market } = await withBets();
    github.world.now = LAST_SECOND;
    expect(statusAndReason(await wake(github.as('dave').comment(market, '/trade no 1')))).toBe(
      'traded bought',
    );
    github.advance('1s');
    expect(statusAndReason(await wake())).toBe('resolved resolved_no');
  });

  it.each([
    ['the close', ({ github }) => github.as('bob').close(1), 1004.875052],
    ['the deadline', ({ github }) => github.advance('5d'), 994.875052],
  ])('takes the orders from before %s, and refuses those after', async (_, end, balance) => {
    const repo = await withMarket();
    repo.post('bob', repo.market, '/trade yes 10');
    end(repo);
    expect(statusAndReason(await repo.say('carol', repo.market, '/trade yes 500'))).toBe(
      'refused market_closed',
    );
    expect([repo.balance('bob'), repo.balance('carol')]).toEqual([balance, NaN]);
    expect(repo.github.issue(repo.market).closedAt).not.toBeNull();
  });

  it.each([
    ['closed as not planned', (alice) => alice.close(1, 'not_planned')],
    ['closed as a duplicate', (alice) => alice.close(1, 'duplicate')],
    ['deleted', (alice) => alice.remove(1)],
    ['transferred', (alice) => alice.remove(1, 'transferred')],
    ["left without the market's issue", (alice) => alice.remove(3)],
    ['given up by a maintainer', (alice) => alice.comment(3, '/market void the scope changed')],
  ])('is void when its target is %s', async (_, act) => {
    const { github, wake, balances, book } = await withBets();
    expect(statusAndReason(await wake(act(github.as('alice'))))).toBe('resolved voided');
    expect([balances(), book().maker, book().markets.size]).toEqual([VOID, 0, 0]);
  });

  it('lets a seller keep a gain in a void, and makes good a loss', async () => {
    const { post, say, market, balance } = await withMarket();
    post('bob', market, '/trade yes 100');
    post('carol', market, '/trade yes 100');
    const gained = Number((await say('bob', market, '/sell yes all')).outputs.balance);
    post('carol', market, '/sell yes all');
    await say('alice', market, '/market void mistake');
    expect(gained).toBeGreaterThan(1019);
    expect([balance('bob'), balance('carol')]).toEqual([gained, 1000]);
  });

  it('is reopened if someone closes its issue early', async () => {
    const { github, wake, market } = await withBets();
    await wake(github.as('dave').close(market));
    expect(github.issue(market).closedAt).toBeNull();
  });

  it('does not count a close from before it opened', async () => {
    const { github, open, wake } = await withoutMarket();
    github.as('bob').close(1);
    github.as('bob').reopen(1);
    await open();
    expect(statusAndReason(await wake())).toBe('skipped nothing_due');
  });
});

describe('other targets', () => {
  it('a pull request counts when merged, not when closed', async () => {
    const { github, open, wake } = await withoutMarket();
    const bob = github.as('bob');
    const { number } = bob.openPull({ title: 'Fix' });
    await open(`pr ${number} deadline friday`);
    github.advance('1h');
    expect(statusAndReason(await wake(bob.close(number)))).toBe('skipped nothing_due');
    expect(
      statusAndReason(await wake(undefined, { permissions: { issues: 'write', contents: 'read' } })),
    ).toBe('error missing_permission');
    bob.reopen(number);
    expect(statusAndReason(await wake(bob.merge(number)))).toBe('resolved resolved_yes');
  });

  it('a milestone is followed through a rename', async () => {
    const { github, open, wake } = await withoutMarket();
    const [, milestone] = ['v2.1', 'V2'].map((title) => addMilestone(github.world, github.repo, title));
    const market = await open('milestone "v2" deadline friday');
    expect(github.issue(market).title).toBe('Will milestone "V2" be closed by 2027-01-15?');
    milestone.title = 'Spring';
    expect(
      statusAndReason(await wake(setMilestoneState(github.world, github.as('bob'), milestone, 'closed'))),
    ).toBe('resolved resolved_yes');
  });

  it('a release counts when published, not when drafted', async () => {
    const { github, open, say, wake } = await withoutMarket();
    await open('release v1.2 deadline friday');
    draftRelease(github.world, github.repo, 'v1.2');
    const publish = (tag) => wake(publishRelease(github.world, github.as('bob'), github.repo, tag));
    expect(statusAndReason(await publish('v1.1'))).toBe('skipped nothing_due');
    expect(statusAndReason(await publish('v1.2'))).toBe('resolved resolved_yes');
    expect(statusAndReason(await say('bob', 1, '/market create release v1.2 deadline sunday'))).toBe(
      'refused target_done',
    );
  });
});
