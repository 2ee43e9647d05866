import { describe, expect, it } from 'vitest';
import { labels } from '../support/sandbox.js';
import { envelope, storeRepo, writes } from './store-repo.js';

it('lists an empty store, and objects that are open', async () => {
  const { github, run, seed } = await storeRepo();
  expect((await run('list')).outputs).toMatchObject({ status: 'found', data: '{}' });
  github.as('maya').reopen(seed('__proto__', { a: 1 }));
  expect((await run('list')).outputs.data).toMatch(
    /^{"__proto__":{"data":{"a":1},"meta":{"issue_number":1,.*"version":2}}}$/,
  );
});

it('on a schedule, processes every object that needs it and passes over a broken one', async () => {
  const { github, run, seed, send, body } = await storeRepo();
  for (const id of ['broken', 'reopened', 'forgotten', 'quiet']) seed(id, {});
  github.as('maya').edit(1, () => 'Oops');
  for (const number of [1, 2, 3]) send('maya', { number }, number);
  github.as('maya').reopen(2);
  const ran = await run('process');
  expect([ran.outputs.data, body(2), body(3)]).toEqual([
    '["reopened","forgotten"]',
    { number: 2 },
    { number: 3 },
  ]);
  expect(ran.log).toContain('The body of #1 is not JSON');
  const event = github.as('eve').open({ title: 'A bug' });
  expect((await run('process', undefined, undefined, { event })).outputs.status).toBe('skipped');
});

describe('aliases', () => {
  it('are followed to read and to write, and deleted by themselves', async () => {
    const { github, run, seed, get, body } = await storeRepo();
    for (const id of ['a', 'b', 'c']) seed(id, { id });
    await run('alias', 'a', 'b');
    const ran = await run('alias', 'b', '"c"');
    expect([labels(github, 1)[0], (await github.rerun(ran)).outputs.status]).toEqual([
      'ALIAS-TO:b',
      'unchanged',
    ]);
    await run('update', 'a', { n: 1 });
    expect([await get('a'), body(3)]).toEqual(Array(2).fill({ id: 'c', n: 1 }));
    await run('delete', 'a');
    expect(await get('b')).toEqual({ id: 'c', n: 1 });
  });

  it('name their target when it has been deleted', async () => {
    const { run, seed } = await storeRepo();
    for (const id of ['a', 'b']) seed(id, {});
    await run('alias', 'a', 'b');
    await run('delete', 'b');
    const ran = await run('update', 'a', { n: 1 });
    expect([ran.exitCode, ran.outputs.reason]).toEqual([1, 'no_such_object']);
    expect(ran.log).toContain('"a" stands for "b", and no object has that id');
  });

  it('cannot loop, move or point at nothing', async () => {
    const { github, run, seed } = await storeRepo();
    for (const id of ['a', 'b', 'c']) seed(id, {});
    await run('alias', 'a', 'b');
    for (const [id, target, reason] of [
      ['b', 'a', 'alias_loop'],
      ['c', 'C', 'alias_loop'],
      ['a', 'c', 'object_exists'],
      ['c', 'd', 'no_such_object'],
      ['c', 'x'.repeat(42), 'invalid_input'],
    ]) {
      const ran = await run('alias', id, target);
      expect([ran.exitCode, ran.outputs.reason, writes(ran)]).toEqual([1, reason, []]);
    }
    github.as('maya').label(2, 'ALIAS-TO:a');
    expect((await run('get', 'a')).log).toContain('a → b → a form a loop');
  });

  it('go five deep, and include an id that was merged into another', async () => {
    const { run, seed, get } = await storeRepo();
    seed('0', { end: true });
    seed('1', {}, { labels: ['UID:1', 'deprecated-object', 'MERGED-INTO:0'] });
    for (const n of [2, 3, 4, 5, 6])
      seed(n, {}, { labels: ['stored-object', `UID:${n}`, `ALIAS-TO:${n - 1}`] });
    expect([await get('5'), (await run('get', '6')).outputs.reason]).toEqual([{ end: true }, 'alias_loop']);
  });
});

it('deduplicates into the oldest issue, with the updates of the others', async () => {
  const { github, run, seed, send, body } = await storeRepo();
  for (const n of [1, 2, 3]) seed('stock', { n });
  send('maya', { a: 'stray', b: 'stray' }, 3);
  send('eve', { c: 'forged' }, 2);
  expect((await run('update', 'stock', { b: 'later' })).log).toContain('Run deduplicate');
  expect((await run('deduplicate')).outputs.data).toBe('[2,3]');
  expect(body()).toEqual({ n: 1, a: 'stray', b: 'later' });
  expect(labels(github, 3)).toEqual([
    'DEPRECATED-BY:1',
    'MERGED-INTO:stock',
    'UID:stock',
    'deprecated-object',
    'gh-store',
  ]);
  expect((await run('deduplicate', 'stock')).outputs.status).toBe('unchanged');
  await run('delete', 'stock');
  expect((await run('get', 'stock')).outputs.status).toBe('not_found');
});

it("deduplicating carries over a duplicate's replace", async () => {
  const { github, run, seed, body } = await storeRepo();
  for (const n of [1, 2]) seed('stock', { n });
  github.as('maya').comment(2, envelope({ only: 1 }, 'replace'));
  await run('deduplicate');
  expect(body()).toEqual({ only: 1 });
});
