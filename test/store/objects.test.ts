import { describe, expect, it } from 'vitest';
import { cost, labels } from '../support/sandbox.js';
import { envelope, marks, storeRepo, writes } from './store-repo.js';

it("creates, merges, replaces and deletes in gh-store's format", async () => {
  const { github, run, body, comments } = await storeRepo();
  expect((await run('create', 'stock', { a: { b: 1 }, list: [1, 2] })).outputs).toMatchObject({
    status: 'created',
    version: '2',
    issue_number: '1',
  });
  expect(github.issue(1)).toMatchObject({ title: 'Stored Object: stock', stateReason: 'completed' });
  expect(labels(github, 1)).toEqual(['UID:stock', 'gh-store', 'stored-object']);

  const updated = await run('update', 'stock', { a: { c: null }, list: [3] });
  expect(updated.outputs).toMatchObject({
    status: 'updated',
    data: '{"a":{"b":1,"c":null},"list":[3]}',
    version: '3',
  });
  await run('replace', 'stock', { z: 1 });
  expect([body(), comments().map(marks)]).toEqual([
    { z: 1 },
    [['THUMBS_UP', 'ROCKET'], ['THUMBS_UP'], ['THUMBS_UP']],
  ]);
  expect([cost(updated), cost(await run('get', 'stock'))]).toEqual([3, 1]);

  expect((await run('delete', 'stock')).outputs.status).toBe('deleted');
  expect(labels(github, 1)).toEqual(['UID:stock', 'archived', 'gh-store']);
  expect(await run('get', 'stock')).toMatchObject({ exitCode: 0, outputs: { status: 'not_found' } });
  expect(await run('update', 'stock', {})).toMatchObject({ exitCode: 1, outputs: { status: 'not_found' } });
  expect((await run('create', 'stock', [])).outputs).toMatchObject({ data: '[]', issue_number: '2' });
});

it('gets pending updates, open or closed, and takes any number of them', async () => {
  const { github, run, seed, send, body } = await storeRepo({ CODEOWNERS: '* @acme/data' });
  seed('stock', { n: 0 }, { labels: ['stored-object', 'UID:stock'] });
  for (const n of [1, 2, 3, 4]) send('maya', { n });
  const closed = await run('get', 'stock');
  github.as('maya').reopen(1);
  for (const ran of [closed, await run('get', 'stock')])
    expect([ran.outputs.data, cost(ran), writes(ran)]).toEqual(['{"n":4}', 2, []]);
  expect([cost(await run('update', 'stock', { m: 1 })), body()]).toEqual([4, { n: 4, m: 1 }]);
});

it('finds an object that no list shows yet', async () => {
  const { github, run, seed } = await storeRepo();
  github.world.lag = 600_000;
  seed('stock', { a: 1 });
  expect((await run('create', 'Stock', { a: 1 })).outputs.reason).toBe('object_exists');
  const ran = await run('update', 'stock', { b: 2 });
  expect([ran.outputs.data, cost(ran)]).toEqual(['{"a":1,"b":2}', 6]);
  expect(Object.keys(JSON.parse((await run('list')).outputs.data))).toEqual(['stock']);
});

it('reads only the last page of a long log, and all of it for the history', async () => {
  const { github, run, send } = await storeRepo();
  await run('create', 'stock', { n: 0 });
  for (let n = 1; n <= 130; n++) send('maya', { n, [`k${n}`]: n });
  expect(Object.keys(JSON.parse((await run('process', 'stock')).outputs.data))).toHaveLength(131);
  github.advance('2h');
  expect(cost(await run('update', 'stock', { n: 131 }))).toBe(6);
  expect(cost(await run('get', 'stock'))).toBe(2);
  expect(JSON.parse((await run('history', 'stock')).outputs.data)).toHaveLength(132);
});

it('gives the history from the first state, without what does not count', async () => {
  const { github, run, seed, send } = await storeRepo();
  seed('stock', { a: 1 });
  send('eve', { a: 666 });
  const { comment } = github.as('maya').comment(1, '{"a":2}');
  const history = async (id) => JSON.parse((await run('history', id)).outputs.data);
  expect(await history('stock')).toMatchObject([
    { type: 'initial_state', data: { a: 1 }, timestamp: expect.stringMatching(/\+00:00$/) },
    { type: 'update', data: { a: 2 }, comment_id: comment.id, metadata: { client_version: 'legacy' } },
  ]);
  github.as('maya').open({ title: 'Bare', body: '{"b":1}', labels: ['stored-object', 'UID:bare'] });
  await run('update', 'bare', { b: 2 });
  expect((await history('bare')).map(({ data }) => data.b)).toEqual([1, 2]);
});

describe('who counts', () => {
  it('writers, code owners, their teams and trusted Apps, and nobody else', async () => {
    const { github, run, seed, send } = await storeRepo({ 'docs/CODEOWNERS': '*.md @OLGA @acme/data' });
    github.addTeam('data', ['tina']);
    seed('stock', {});
    for (const login of [
      'maya',
      'tom',
      'olga',
      'tina',
      'eve',
      'github-actions[bot]',
      'good[bot]',
      'olga[bot]',
    ])
      send(login, { [login]: 1 });
    const keys = (ran) => Object.keys(JSON.parse(ran.outputs.data));
    const inputs = { token: github.tokenFor('reader[bot]'), trusted_authors: 'good[bot]' };
    expect(keys(await run('get', 'stock', undefined, { inputs }))).toEqual([
      'maya',
      'olga',
      'tina',
      'github-actions[bot]',
      'good[bot]',
    ]);
    const blind = await run('get', 'stock');
    expect(keys(blind)).toEqual(['maya', 'olga', 'github-actions[bot]']);
    expect(blind.log).toContain('The team acme/data does not exist, or the token cannot see it');
  });

  it("a stranger's 👍 hides nothing, even from a later edit by hand, and 42 blocks nothing", async () => {
    const { github, run, seed, send, thumb, body, comments } = await storeRepo();
    seed('stock', { a: 1 });
    github.as('maya').comment(1, '42');
    thumb('eve', send('maya', { b: 2 }).comment);
    thumb('maya', send('eve', { c: 3 }).comment);
    github.as('maya').edit(1, () => '{"a":5}');
    const ran = await run('process', undefined, undefined, { event: github.as('eve').reopen(1) });
    expect([ran.outputs.status, body(), github.issue(1).stateReason]).toEqual([
      'updated',
      { a: 5, b: 2 },
      'completed',
    ]);
    expect(comments().map(({ reactions }) => reactions.length)).toEqual([1, 0, 2, 1]);
    expect(writes(await github.rerun(ran))).toEqual([]);
  });

  it("a stranger's issue is no object, whatever its labels", async () => {
    const { run, seed, get } = await storeRepo();
    seed('stock', { forged: true }, { login: 'eve' });
    expect((await run('get', 'stock')).outputs.reason).toBe('untrusted_object');
    expect((await run('list')).outputs.data).toBe('{}');
    seed('stock', { a: 1 });
    expect(await get('stock')).toEqual({ a: 1 });
  });

  it('what was applied stays when its author leaves, its comment is edited or the body is edited', async () => {
    const { github, run, send, get } = await storeRepo();
    await run('create', 'stock', {});
    await run('update', 'stock', { n: 1 });
    const sent = send('maya', { n: 2 });
    await run('process');
    github.grant('maya', 'read');
    expect(await get('stock')).toEqual({ n: 2 });
    github.grant('maya', 'write');
    github.as('maya').editComment(sent, envelope({ n: 3 }));
    expect(await get('stock')).toEqual({ n: 2 });
    await run('update', 'stock', { n: 4 });
    github.as('maya').edit(1, () => '{"m":0}');
    expect((await run('update', 'stock', { k: 1 })).outputs.data).toBe('{"m":0,"k":1}');
  });
});

describe('refusing', () => {
  const nested = (depth) => '{"a":'.repeat(depth) + '1' + '}'.repeat(depth);

  it.each([
    ['create', 'a,b', '{}', 'comma'],
    ['create', 'x'.repeat(47), '{}', 'at most 50 characters'],
    ['create', 'new', '{a:1}', 'is not JSON'],
    ['create', 'new', nested(101), 'deeper than 100'],
    ['create', 'new', JSON.stringify('x'.repeat(65_500)), 'would not fit'],
    ['create', 'stock', '{}', 'exists as #1'],
    ['update', 'stock', '42', 'must be a JSON object'],
    ['update', 'stock', JSON.stringify({ b: 'x'.repeat(30_000) }), 'would not fit'],
    ['updat', 'stock', '{}', 'Did you mean "update"?'],
  ])('%s (%#) before any write', async (operation, id, data, message) => {
    const { run, seed } = await storeRepo();
    seed('stock', { a: 'x'.repeat(40_000) });
    const ran = await run(operation, id, data);
    expect([ran.exitCode, ran.log, writes(ran)]).toEqual([1, expect.stringContaining(message), []]);
  });

  it('takes what is just inside the limits', async () => {
    const { run } = await storeRepo();
    await run('create', 'x'.repeat(46), nested(100));
    expect((await run('update', 'x'.repeat(46), nested(100))).outputs).toMatchObject({
      data: nested(100),
      version: '3',
    });
  });

  it('an issue near the comment limit', async () => {
    const { github, run, seed } = await storeRepo();
    seed('stock', {});
    for (let at = 1; at < 2400; at++) github.as('eve').comment(1, 'Hello');
    const ran = await run('update', 'stock', { a: 1 });
    expect([ran.outputs.reason, writes(ran)]).toEqual(['limit_exceeded', []]);
  });

  it("another client's update that does not fit, for good, and goes on to the next", async () => {
    const { run, seed, send, get } = await storeRepo();
    seed('stock', { a: 'x'.repeat(40_000) });
    const { comment } = send('maya', { b: 'x'.repeat(40_000) });
    send('maya', { a: 1 });
    expect((await run('process')).log).toContain(`Comment ${comment.id} on #1 is left out`);
    expect([await get('stock'), marks(comment)]).toEqual([{ a: 1 }, ['CONFUSED', 'THUMBS_UP']]);
  });

  it('a body that is not JSON, until it is replaced', async () => {
    const { github, run, seed, body } = await storeRepo();
    seed('stock', {});
    github.as('maya').edit(1, () => 'Oops');
    expect((await run('update', 'stock', {})).outputs.reason).toBe('invalid_object');
    await run('replace', 'stock', { a: 1 });
    expect(body()).toEqual({ a: 1 });
  });
});

it('keeps to the labels and reactions of store.yml', async () => {
  const config =
    'store: { base_label: paper, uid_prefix: "P:", reactions: { processed: heart, initial_state: eyes } }';
  const { github, run, seed, comments } = await storeRepo({ '.github/store.yml': config });
  seed('stock', { other: 'store' });
  await run('create', 'stock', { a: 1 });
  expect([labels(github, 2), marks(comments(2)[0])]).toEqual([
    ['P:stock', 'gh-store', 'paper'],
    ['HEART', 'EYES'],
  ]);
  const ran = await run('get', 'stock');
  expect([ran.outputs.data, cost(ran)]).toEqual(['{"a":1}', 2]);
});

it('a dry run writes nothing', async () => {
  const { run, seed, send } = await storeRepo();
  for (const id of ['a', 'a', 'b']) seed(id, {});
  send('maya', { n: 1 }, 2);
  for (const [operation, id, data] of [
    ['create', 'c', {}],
    ['update', 'b', {}],
    ['process'],
    ['delete', 'a'],
    ['alias', 'b', 'a'],
    ['deduplicate'],
  ]) {
    const ran = await run(operation, id, data, { inputs: { dry_run: true } });
    expect([operation, ran.outputs.reason, writes(ran)]).toEqual([operation, 'dry_run', []]);
  }
});
