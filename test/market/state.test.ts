import { describe, expect, it } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { commentsOn } from '../../src/sandbox/world/model.js';
import { statusAndReason, withMarket, withoutMarket, writesLedger } from '../support/markets.js';
import { labels, replies } from '../support/sandbox.js';

const CREATE = '/market create issue 1 deadline friday';
const opensIssue = ({ name }) => name === 'POST /repos/acme/shop/issues';
const openTitles = ({ repo }) =>
  [...repo.issues.values()].filter(({ closedAt }) => closedAt === null).map(({ title }) => title.slice(0, 8));

describe('racing runs', () => {
  it('cannot spend a balance twice', async () => {
    const { github, open, post, say, wake, market, balance } = await withMarket();
    const other = await open('issue 1 deadline sunday');
    const first = post('bob', market, '/trade yes spend 800');
    // The second run cannot see the first order, which the first run has already read.
    github.faults.before({ when: writesLedger }, () => {
      github.as('bob').deleteComment(first);
      return say('bob', other, '/trade yes spend 800');
    });
    expect(statusAndReason(await wake(first))).toBe('traded bought');
    expect(balance('bob')).toBeCloseTo(200, 1);
    expect(replies(github, other).at(-1)).toMatch(/Correction[^]*refused/);
    expect(github.issue(other).body).toContain('in 0 trades');
  });

  it('leave one receipt, and one of them reports the resolution', async () => {
    const { github, post, wake, market } = await withMarket();
    const order = post('bob', market, '/trade yes 10');
    await Promise.all([wake(order), wake(), wake()]);
    const close = github.as('bob').close(1);
    const runs = await Promise.all([wake(close), wake(close), wake()]);
    expect(runs.map(({ outputs }) => outputs.status).sort()).toEqual(['resolved', 'skipped', 'skipped']);
    expect(replies(github, market)).toHaveLength(2);
  });

  it("do not leave a settled market showing an open one's page", async () => {
    const { github, say, wake, market } = await withMarket();
    github.faults.before({ when: 'addComment' }, () => wake(github.as('bob').close(1)));
    await say('bob', market, '/trade yes 10');
    expect(github.issue(market).body).toContain('Resolved YES');
    expect(replies(github, market)).toHaveLength(2);
  });

  it.each([0, 1])('leave one ledger and one market when lists lag (race at issue %i)', async (skip) => {
    const { github, post, wake, say, ledgers, balance } = await withoutMarket();
    github.world.lag = 5 * 60_000;
    const create = post('bob', 1, CREATE);
    github.faults.before({ when: opensIssue, skip }, () => wake(create));
    const { outputs } = await wake(create);
    expect([ledgers().length, outputs.market_issue]).toEqual([1, '3']);
    expect(openTitles(github)).toEqual(['Ship the', 'Forecast', 'Will #1 ']);
    expect([github.issue(4).title, labels(github, 4)]).toEqual([`Duplicate of #${2 + skip}`, []]);
    await say('bob', 3, '/trade yes 10');
    expect([balance('bob'), (await say('bob', 1, '/balance')).outputs.balance]).toEqual([
      994.875052,
      '994.875052',
    ]);
  });

  it.each([0, 1])('have a duplicate issue closed later if its run is killed (issue %i)', async (skip) => {
    const { github, post, wake } = await withoutMarket();
    const create = post('bob', 1, CREATE);
    github.faults.before({ when: opensIssue, skip }, async () => {
      await wake(create);
    });
    const slow = github.launch({ action: 'trade' }, { event: create });
    github.killAfter({ when: (request) => opensIssue(request) && request.secret === slow.secret, skip });
    await slow.done;
    expect(openTitles(github)).toHaveLength(4);
    github.advance('1h');
    await wake();
    expect(openTitles(github)).toEqual(['Ship the', 'Forecast', 'Will #1 ']);
  });
});

describe('the ledger', () => {
  it('keeps an accepted order whose comment and receipt are deleted', async () => {
    const { github, post, wake, market, balance } = await withMarket();
    const order = post('bob', market, '/trade yes 10');
    await wake(order);
    for (const comment of [...github.issue(market).timeline].filter(({ kind }) => kind === 'IssueComment'))
      github.as('bob').deleteComment({ comment });
    await wake();
    expect(balance('bob')).toBe(994.875052);
  });

  it.each(['bob', 'github-actions[bot]'])(
    'gains nothing when %s puts back an older signed body',
    async (login) => {
      const { github, post, wake, say, market, balance } = await withMarket({ signing_key: 'secret' });
      const older = github.issue(2).body;
      const order = post('bob', market, '/trade no 10');
      await wake(order);
      github.as('bob').deleteComment(order);
      github.advance('1h');
      await wake(github.as('bob').close(1));
      github.as(login).edit(2, () => older);
      expect((await say('bob', 1, '/balance')).outputs.balance).toBe('994.875052');
      expect(balance('bob')).toBe(994.875052);
    },
  );

  it('is an error without the right key', async () => {
    const { github } = await withMarket({ signing_key: 'secret' });
    for (const signing_key of ['', 'other'])
      expect(statusAndReason(await github.run({ action: 'trade', signing_key }))).toBe(
        'error state_unverified',
      );
    expect(statusAndReason(await github.run({ action: 'trade', signing_key: 'new\nsecret' }))).toBe(
      'skipped nothing_due',
    );
  });

  it("keeps people's notes, and is put back when they wipe it", async () => {
    const { github, say, market, balance } = await withMarket();
    for (const number of [2, market])
      github.as('bob').edit(number, (body) => `House rules\n\n${body}`.replaceAll('\n', '\r\n'));
    await say('bob', market, '/trade yes 10');
    for (const number of [2, market]) expect(github.issue(number).body).toMatch(/^House rules[^]*52\.5%/);
    for (const number of [2, market]) github.as('bob').edit(number, () => '');
    await say('carol', market, '/trade no 10');
    expect([balance('bob'), balance('carol')]).toEqual([994.875052, 995.124947]);
  });

  it('is still the ledger when closed, renamed and unlabelled among many issues', async () => {
    const { github, open, say, market, ledgers } = await withMarket();
    await say('bob', market, '/trade yes 10');
    for (let count = 0; count < 160; count++) github.as('bob').open({ title: 'Noise' });
    github.advance('10d');
    github.as('dave').close(2);
    github.issue(2).title = 'Old stuff';
    github.as('dave').label(1, 'forecast-ledger');
    github.as('dave').unlabel(2, 'forecast-ledger');
    expect((await say('bob', 1, '/balance')).outputs.balance).toBe('994.875052');
    expect(labels(github, 2)).toEqual(['forecast-ledger']);
    github.as('dave').unlabel(2, 'forecast-ledger');
    github.as('dave').unlabel(market, 'forecast-market');
    await open();
    expect(ledgers().map(({ number }) => number)).toEqual([2]);
  });

  it('is not silently replaced when deleted', async () => {
    const { github, open, say, market, book } = await withMarket();
    await say('bob', market, '/trade yes 10');
    github.as('alice').remove(2);
    expect((await say('bob', market, '/trade yes 1')).log).toMatch(/::error::The ledger, #2, was deleted/);
    github.advance('1m');
    github.as('alice').close(market);
    expect(await open()).toBe(5);
    expect([book().traders.size, book().markets.size]).toEqual([0, 1]);
  });

  it('finds a command that reaches the list late', async () => {
    const { github, post, say, wake, market, book } = await withMarket();
    const { number } = github.as('bob').open({ title: 'Other work' });
    github.world.lag = 10 * 60_000;
    post('bob', number, `/market create issue ${number} deadline friday`);
    for (let count = 0; count < 14; count++) await say('carol', market, '/trade yes 1');
    github.advance('10m');
    await wake();
    expect(book().markets.size).toBe(2);
  });

  it('gets a failed receipt posted, and fails clearly when GitHub stays down', async () => {
    const { github, say, market, balance } = await withMarket();
    github.faults.failMutation('addComment');
    expect(statusAndReason(await say('bob', market, '/trade yes 10'))).toBe('traded bought');
    expect(replies(github, market)).toHaveLength(1);
    github.faults.failBefore({ when: isWrite, times: Infinity });
    expect(statusAndReason(await say('bob', market, '/trade yes 10'))).toBe('error github_unavailable');
    expect(balance('bob')).toBe(994.875052);
  });

  it('does not carry out a refused command whose refusal is tidied away later', async () => {
    const { github, say, wake, market, book } = await withMarket();
    await say('bob', 1, '/market create issue 4 deadline friday');
    await say('bob', market, '/market void bored');
    await say('mallory', market, '/trade yes 10');
    github.advance('1h');
    await wake();
    github.as('bob').open({ title: 'The fourth' });
    github.grant('bob', 'admin');
    github.grant('mallory', 'read');
    for (const comment of [1, market].flatMap((on) => commentsOn(github.issue(on))))
      if (comment.author.kind === 'Bot') github.as('alice').deleteComment({ comment });
    const later = await wake();
    expect([statusAndReason(later), later.requests.filter(({ write }) => write)]).toEqual([
      'skipped nothing_due',
      [],
    ]);
    expect([[...book().markets.keys()], book().traders.size]).toEqual([[market], 0]);
  });

  it("moves its cursor past other people's talk", async () => {
    const { github, wake } = await withMarket();
    for (let count = 0; count < 250; count++) github.as('bob').comment(1, 'Talk');
    github.advance('1h');
    await wake();
    expect((await wake()).requests.map(({ name }) => name.split(' ')[0])).toEqual(['query', 'GET', 'query']);
  });
});
