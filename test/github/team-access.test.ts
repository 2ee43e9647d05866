import { describe, expect, test } from 'vitest';
import { envelope, storeRepo } from '../store/store-repo.js';
import { repository, requested, said } from '../support/gate.js';
import { statusAndReason, withMarket } from '../support/markets.js';
import { headed, records } from '../support/records.js';
import { labels, sandbox } from '../support/sandbox.js';

/** Lists of collaborators leave out the access that comes through a team. */

const asked = ({ requests }) => requests.filter(({ name }) => name.includes('/collaborators/')).length;
const crowd = (size, name = 'person') => Array.from({ length: size }, (_, at) => `${name}${at}`);
const breakRoles = (github) => github.faults.failBefore({ when: '/collaborators/', times: Infinity });

describe('approvals', () => {
  const by = (approvers, rest = {}) => ({ require: [{ approvers, min_approvals: 1 }], ...rest });
  const WRITERS = by(['alice', 'role:write']);

  test.each([
    ['/deny', 'denied/denied_by_approver'],
    ['/cancel', 'cancelled/cancelled_by_comment'],
  ])('%s counts, though an approval follows it', async (text, result) => {
    const gate = await requested(WRITERS);
    gate.github.grantThroughTeam('write', 'tess');
    gate.comment('tess', text);
    expect(said(await gate.say('alice', '/approve'))).toBe(result);
  });

  test.each([
    ['a listed role', 'bob', 0],
    ["a team's role", 'tess', 1],
    ["a team's role that is above the listed one", 'reed', 1],
  ])('%s approves', async (_, login, requests) => {
    const gate = await requested(WRITERS, {}, { people: { reed: 'read' } });
    gate.github.grantThroughTeam('write', 'tess', 'reed');
    const ran = await gate.say(login, '/approve');
    expect([said(ran), asked(ran)]).toEqual(['approved/policy_met', requests]);
  });

  test('a role that cannot be read stops the count, and refuses nobody', async () => {
    const gate = await requested(WRITERS);
    gate.github.grantThroughTeam('write', 'tess');
    gate.comment('tess', '/deny');
    breakRoles(gate.github);
    expect([said(await gate.say('alice', '/approve')), gate.replies]).toEqual([
      'error/github_unavailable',
      [],
    ]);
    gate.github.faults.clear();
    await gate.sweep();
    expect((await gate.check()).outputs.status).toBe('denied');
  });

  test('an override counts, and its role is not asked of those who only vote', async () => {
    const gate = await requested(by(['alice'], { wait_timer: '1h', override: ['role:admin'] }));
    gate.github.grantThroughTeam('admin', 'dave');
    expect(asked(await gate.say('alice', '/approve'))).toBe(0);
    expect((await gate.say('dave', '/override The site is down')).outputs.status).toBe('approved');
  });

  test("an admin's close cancels", async () => {
    const gate = await requested();
    gate.github.grantThroughTeam('admin', 'dave');
    expect(said(await gate.close('dave'))).toBe('cancelled/cancelled_by_close');
  });

  test('a requester is admitted', async () => {
    const gate = await repository(by(['alice'], { requesters: ['role:maintain'] }));
    expect(said(await gate.request())).toBe('error/requester_not_allowed');
    gate.github.grantThroughTeam('maintain', 'rita');
    expect((await gate.request()).outputs.status).toBe('pending');
  });

  test('hundreds of strangers are asked about once, and then only the last few who want a reply', async () => {
    const gate = await requested(WRITERS);
    for (const login of crowd(200)) gate.comment(login, '/deny');
    expect(asked(await gate.say('person0', '/deny'))).toBe(200);
    for (const login of crowd(200, 'curious')) gate.comment(login, '/status');
    const ran = await gate.say('bob', '/approve');
    expect([said(ran), asked(ran)]).toEqual(['approved/policy_met', 10]);
  });

  test("a refusal is not repeated once its person's role is no longer read", async () => {
    const gate = await requested({
      pipeline: {
        stages: [
          { name: 'qa', approvers: ['alice'] },
          { name: 'prod', approvers: ['role:maintain'], is_final: true },
        ],
      },
    });
    gate.github.grantThroughTeam('maintain', 'tess');
    await gate.say('tess', '/approve');
    const again = await gate.sweep();
    expect([gate.replies.length, asked(again)]).toEqual([1, 0]);
  });
});

describe('commands', () => {
  async function give(login, permission, prepare?) {
    const github = await sandbox({ people: { maya: 'write' } });
    github.repo.private = false;
    github.grantThroughTeam('maintain', 'tess', 'maya');
    github.grantThroughTeam('read', 'reed');
    github.as('maya').open({ title: 'Ship it' });
    prepare?.(github);
    const event = github.as(login).comment(1, '/deploy');
    return github.run({ action: 'command', command: 'deploy', permission }, { event });
  }

  test.each([
    ['maya', 'write', 'accepted', 0],
    ['maya', 'maintain', 'accepted', 1],
    ['tess', 'write', 'accepted', 1],
    ['tess', 'admin', 'refused', 1],
    ['reed', 'read', 'accepted', 2],
    ['stranger', 'read', 'refused', 2],
    ['stranger', 'write', 'refused', 1],
  ])('%s, where it takes %s, is %s', async (login, permission, status, requests) => {
    const ran = await give(login, permission);
    expect([ran.outputs.status, asked(ran)]).toEqual([status, requests]);
  });

  test('a role that cannot be read is an error', async () => {
    expect((await give('tess', 'write', breakRoles)).outputs).toMatchObject({
      status: 'error',
      continue: 'false',
    });
  });
});

describe('markets', () => {
  test('a trade and a void count', async () => {
    const { github, market, say } = await withMarket();
    github.grantThroughTeam('read', 'tess');
    github.grantThroughTeam('maintain', 'bob');
    const trade = await say('tess', market, '/trade yes 10');
    expect([trade.outputs.status, asked(trade)]).toEqual(['traded', 1]);
    expect(statusAndReason(await say('bob', market, '/market void A mistake'))).toBe('resolved voided');
  });

  test('an order waits while its role cannot be read', async () => {
    const { github, market, say, wake, balance } = await withMarket();
    github.grantThroughTeam('read', 'tess');
    breakRoles(github);
    expect(statusAndReason(await say('tess', market, '/trade yes 10'))).toBe('error github_unavailable');
    github.faults.clear();
    await wake();
    expect(balance('tess')).toBeLessThan(1000);
  });

  test('of hundreds of people, only those with a new command are asked about', async () => {
    const { github, market, say, wake } = await withMarket();
    github.grantThroughTeam('read', 'tess', ...crowd(100));
    for (const login of [...crowd(100), ...crowd(100, 'stranger')])
      github.as(login).comment(market, '/trade yes 1');
    expect(asked(await wake())).toBe(200);
    const next = await say('tess', market, '/trade no 1');
    expect([next.outputs.status, asked(next)]).toEqual(['traded', 1]);
  });
});

describe('the store', () => {
  test("an object and its updates count, and a stranger's do not", async () => {
    const { github, seed, send, run } = await storeRepo();
    github.grantThroughTeam('write', 'tess', 'tom');
    seed('plan', { a: 1 }, { login: 'tess' });
    for (const login of ['tess', 'tom', 'tom', 'maya', 'stranger']) send(login, { [login]: true });
    const ran = await run('get', 'plan');
    expect([JSON.parse(ran.outputs.data), asked(ran)]).toEqual([
      { a: 1, tess: true, tom: true, maya: true },
      3,
    ]);
  });

  test('a role that cannot be read gives no value', async () => {
    const { github, run } = await storeRepo();
    await run('create', 'plan', { a: 1 });
    github.as('tess').comment(1, envelope({ a: 2 }));
    breakRoles(github);
    expect(said(await run('get', 'plan'))).toBe('error/github_unavailable');
  });

  test('hundreds of people who react to a processed update are not asked about', async () => {
    const { run, comments, thumb } = await storeRepo();
    await run('create', 'plan', { a: 1 });
    for (const login of crowd(200)) thumb(login, comments()[0]);
    expect(asked(await run('get', 'plan'))).toBe(0);
  });
});

describe('records', () => {
  test("a writer's issue is published, and its author is asked about only while the text is new", async () => {
    const { github, open, sync, read, data, clean } = await records();
    github.grantThroughTeam('write', 'triager');
    const first = await sync(open('note', headed({ Says: 'one' }), { by: github.as('triager') }));
    expect([first.outputs.written, asked(first), asked(await sync())]).toEqual(['1', 1, 0]);
    github.advance('1m');
    await sync(github.as('triager').edit(1, () => headed({ Says: 'two' })));
    expect(read('notes/1').fields.says).toBe('two');
    expect(data()).toEqual(await clean());
  });

  test("a writer's approval counts, also when its own run was dropped", async () => {
    const { github, open, sync, stranger, triager } = await records();
    github.grantThroughTeam('write', 'triager');
    await sync(open('note', '', { by: stranger }));
    triager.label(1, 'approved');
    expect((await sync(open('note'))).outputs).toMatchObject({ written: '2', held: '0' });
  });

  test('a held issue is asked about again in a sweep, and not in the runs of other issues', async () => {
    const { github, open, sync, stranger } = await records();
    await sync(open('note'));
    await sync(open('note', '', { by: stranger }));
    github.grantThroughTeam('write', 'stranger');
    expect(asked(await sync(open('note')))).toBe(0);
    expect((await sync()).outputs).toMatchObject({ written: '1', held: '0' });
  });

  test('a role that cannot be read takes no approval off', async () => {
    const { github, open, sync, stranger, triager } = await records();
    await sync(open('note', '', { by: stranger }));
    breakRoles(github);
    expect(said(await sync(triager.label(1, 'approved')))).toBe('error/github_unavailable');
    expect(labels(github, 1)).toContain('approved');
  });

  test('a run asks about 100 people, and leaves the issues of the others as they are', async () => {
    const { github, open, sync } = await records();
    github.grantThroughTeam('write', ...crowd(130));
    for (const login of crowd(130)) open('note', '', { by: github.as(login) });
    const first = await sync();
    expect([first.outputs.written, asked(first), labels(github, 1)]).toEqual(['100', 100, ['record:note']]);
    expect(first.log).toContain('30 issues');
    const second = await sync();
    expect([second.outputs.written, asked(second)]).toEqual(['30', 30]);
  });
});
