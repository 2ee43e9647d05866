import { describe, expect, test } from 'vitest';
import { clientOf } from '../support/client.js';
import { ONE, requested, said } from '../support/gate.js';
import { withMarket } from '../support/markets.js';
import { records } from '../support/records.js';
import { sandbox } from '../support/sandbox.js';
import { storeRepo } from '../store/store-repo.js';

const times = (amount, act) => Array.from({ length: amount }, (_, at) => act(at));

/** Puts the limits on queries alone, and returns the list of the errors that they cause. */
function limitReads({ faults }, limits) {
  const refusals = [];
  faults.intercept({ times: Infinity }, async ({ write }, proceed) => {
    faults.limitSize(write ? {} : limits);
    const reply = await proceed();
    const refusal = reply.body?.errors?.find(({ message }) => /^(Resource limits|Timeout)/.test(message));
    if (refusal) refusals.push(refusal);
    return reply;
  });
  return refusals;
}

describe('a query that is too heavy', () => {
  const inRepo = (fields) => `repository(owner: "acme", name: "shop") { ${fields} }`;
  const PAGE = 'pageInfo { hasNextPage endCursor hasPreviousPage startCursor } totalCount';
  const numbered = times(12, (at) => `n${at}: issue(number: ${at + 20}) { ...Told }`).join(' ');

  async function withIssues() {
    const github = await sandbox();
    const alice = github.as('alice');
    times(25, (at) => alice.open({ title: `Issue ${at}` }));
    times(45, (at) => alice.comment(1, `Comment ${at}`));
    const client = clientOf(github);
    const read = (query, variables = {}) =>
      client.query(query, variables, { to: 'read', tolerate: ({ type }) => type === 'NOT_FOUND' });
    return { github, alice, read };
  }

  test.each([
    [
      'many fields',
      { aliases: 4 },
      `query { viewer { login } a: ${inRepo(`id ${numbered}`)} } fragment Told on Issue { title }`,
    ],
    [
      'a page that goes on',
      { fields: 20 },
      `query { ${inRepo(`issues(first: 21) { ${PAGE} nodes { number title } }`)} }`,
    ],
    [
      'a page that ends',
      { fields: 20 },
      `query { ${inRepo(`issues(first: 100) { ${PAGE} edges { node { title } } }`)} }`,
    ],
    [
      'pages from both ends of one thing',
      { fields: 30 },
      `query { ${inRepo(`issueOrPullRequest(number: 1) { ... on PullRequest { id } ... on Issue { body
        early: comments(first: 30) { ${PAGE} nodes { body } } late: comments(last: 37) { ${PAGE} nodes { body } } } }`)} }`,
    ],
    [
      'a page inside a list',
      { fields: 30 },
      `query { ${inRepo('issues(first: 4) { nodes { comments(last: 40) { nodes { body } } } }')} }`,
    ],
    [
      'a variable',
      { aliases: 1 },
      `query($n: Int!) { ${inRepo('a: issue(number: $n) { title } b: issue(number: 2) { title }')} }`,
    ],
  ])('gets the same answer in halves: %s', async (_, limits, query) => {
    const { github, read } = await withIssues();
    const whole = await read(query, { n: 3 });
    const refusals = limitReads(github, limits);
    expect(await read(query, { n: 3 })).toMatchObject(whole);
    expect(refusals).not.toEqual([]);
  });

  const COMMENTS = `query { ${inRepo('issue(number: 1) { comments(first: 40) { nodes { body } } }')} }`;

  test('is halved at once, and after two bare timeouts', async () => {
    const { github, read } = await withIssues();
    github.faults.failBefore({ times: 2 }, 504);
    await read(COMMENTS);
    limitReads(github, { fields: 30 });
    await read(COMMENTS);
    expect(github.server.log.map(({ body }) => /first: (\d+)/.exec(body.query)[1]).join()).toBe(
      '40,40,20,20,40,20,20',
    );
  });

  test('fails if its issue goes between the halves', async () => {
    const { github, alice, read } = await withIssues();
    limitReads(github, { fields: 30 });
    github.faults.before({ skip: 2 }, () => alice.remove(1));
    await expect(read(COMMENTS)).rejects.toThrow('GitHub cut a list short');
  });

  test('never joins the pages of two issues', async () => {
    const { github, alice, read } = await withIssues();
    times(45, () => alice.comment(2, 'Another'));
    limitReads(github, { fields: 35 });
    github.faults.before({ skip: 2 }, () => alice.close(1));
    const list = 'issues(first: 1, states: OPEN) { nodes { comments(first: 40) { nodes { body } } } }';
    await expect(read(`query { ${inRepo(list)} }`)).rejects.toThrow('GitHub cut a list short');
  });

  test('fails with the cause if its smallest part is too heavy', async () => {
    const { github, read } = await withIssues();
    limitReads(github, { fields: 2 });
    await expect(read(COMMENTS)).rejects.toThrow(/could not read.*Resource limits/);
  });
});

describe.each([{ fields: 300 }, { aliases: 4 }])('with GitHub answering at most %j', (limits) => {
  test('a denial at the end of a long thread counts', async () => {
    const gate = await requested({ ...ONE, wait_timer: '1s' });
    gate.comment('alice', 'approve');
    times(70, () => gate.comment('dave', 'chat'));
    gate.comment('bob', 'deny');
    const refusals = limitReads(gate.github, limits);
    await gate.sweep('1m');
    expect(said(await gate.check())).toMatch(/^denied/);
    expect(refusals).not.toEqual([]);
  });

  test('every trade of a backlog is made', async () => {
    const [plain, limited] = [await withMarket(), await withMarket()];
    const refusals = limitReads(limited.github, limits);
    for (const { post, wake, market } of [plain, limited])
      await wake(times(40, (at) => post(at % 2 ? 'bob' : 'carol', market, '/trade yes 1')).at(-1));
    expect(limited.balance('bob')).toBeLessThan(1000);
    expect(limited.book()).toEqual(plain.book());
    expect(refusals).not.toEqual([]);
  });

  test('a first sync mirrors every record', async () => {
    const { github, open, sync, data } = await records();
    times(30, () => open('task'));
    const refusals = limitReads(github, limits);
    await sync();
    expect(Object.keys(data()).filter((path) => /\/\d+\.json$/.test(path))).toHaveLength(30);
    expect(refusals).not.toEqual([]);
  });

  test('an object holds every update', async () => {
    const { github, seed, send, get } = await storeRepo();
    seed('a', {});
    times(40, (at) => send('maya', { [`k${at}`]: at, last: at }));
    const refusals = limitReads(github, limits);
    expect(await get('a')).toEqual({ ...Object.fromEntries(times(40, (at) => [`k${at}`, at])), last: 39 });
    expect(refusals).not.toEqual([]);
  });
});
