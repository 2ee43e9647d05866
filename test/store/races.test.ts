import { expect, it } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { labels } from '../support/sandbox.js';
import { marks, storeRepo } from './store-repo.js';

const live = (github) =>
  [...github.repo.issues.keys()].filter((number) => labels(github, number).includes('stored-object'));

it.each([
  ['different', (n) => ({ n })],
  ['the same', () => ({ n: 0 })],
])('racing creates with %s data leave one, and one run says so', async (_, dataOf) => {
  const { github, run, comments, body } = await storeRepo();
  github.world.lag = 600_000;
  const runs = await Promise.all([0, 1, 2, 3, 4].map((n) => run('create', 'stock', dataOf(n))));
  expect(runs.map(({ outputs }) => outputs.reason).sort()).toEqual([
    ...Array(4).fill('object_exists'),
    'store_written',
  ]);
  expect(github.repo.issues.size).toBeGreaterThan(1);
  expect([live(github), comments().length]).toEqual([[1], 1]);
  expect(JSON.parse(runs.find(({ exitCode }) => exitCode === 0).outputs.data)).toEqual(body());
});

it('a create that gets a 502 does not take another new object for its own', async () => {
  const { github, run, seed, get } = await storeRepo();
  github.faults.before({ when: isWrite }, () => seed('other', { n: 1 }));
  github.faults.failBefore({ when: isWrite });
  expect((await run('create', 'stock', { n: 2 })).outputs.status).toBe('created');
  expect([live(github), await get('stock')]).toEqual([[1, 2], { n: 2 }]);
});

it('racing updates all land, in comment order', async () => {
  const { run, comments, body } = await storeRepo();
  await run('create', 'stock', {});
  const runs = await Promise.all(
    Array.from({ length: 15 }, (_, n) => run('update', 'stock', { last: n, [`k${n}`]: n })),
  );
  expect(runs.filter(({ exitCode }) => exitCode !== 0)).toEqual([]);
  expect(body()).toEqual(Object.assign({}, ...comments().map((comment) => JSON.parse(comment.body)._data)));
  expect(Object.keys(body())).toHaveLength(16);
});

it('a slow run that overwrites a newer body and dies loses nothing', async () => {
  const { github, run, get, body } = await storeRepo();
  await run('create', 'stock', {});
  github.killAfter({ when: 'updateIssue' });
  github.faults.before({ when: 'updateIssue' }, () => run('update', 'stock', { b: 2 }));
  await run('update', 'stock', { a: 1 });
  github.advance('30d');
  expect([body(), await get('stock')]).toEqual([{ a: 1 }, { a: 1, b: 2 }]);
  await run('process');
  expect(body()).toEqual({ a: 1, b: 2 });
});

it('an update posted just before the issue is closed is not left behind', async () => {
  const { github, run, seed, send, body } = await storeRepo();
  seed('stock', {});
  github.faults.before({ when: 'closeIssue' }, () => send('maya', { late: 1 }));
  await run('process', undefined, undefined, { event: github.as('maya').reopen(1) });
  expect(body()).toEqual({ late: 1 });
});

const FAULTS = {
  killed: (github, skip) => github.killAfter({ when: isWrite, skip }),
  'answered 502 after': (github, skip) => github.faults.failAfter({ when: isWrite, skip }),
  'answered 502 before': (github, skip) => github.faults.failBefore({ when: isWrite, skip }),
};

it.each(Object.keys(FAULTS).flatMap((injected) => [0, 1, 2, 3, 4].map((write) => [injected, write])))(
  '%s at write %i ends as a clean run does',
  async (injected, write) => {
    const { github, run, body, comments } = await storeRepo();
    FAULTS[injected](github, write);
    for (const [operation, data, status] of [
      ['create', { a: 1 }, 'created'],
      ['update', { b: 2 }, 'updated'],
    ]) {
      const ran = await run(operation, 'stock', data);
      expect((ran.exitCode === null ? await github.rerun(ran) : ran).outputs.status).toBe(status);
    }
    expect([github.repo.issues.size, body(), github.issue(1).stateReason]).toEqual([
      1,
      { a: 1, b: 2 },
      'completed',
    ]);
    expect(comments().map(marks)).toEqual([['THUMBS_UP', 'ROCKET'], ['THUMBS_UP']]);
  },
);

it('a body that fails to be written while its marks go through is written again', async () => {
  const { github, run, body } = await storeRepo();
  await run('create', 'stock', {});
  github.faults.failMutation('updateIssue');
  await run('update', 'stock', { a: 1 });
  expect(body()).toEqual({ a: 1 });
});

it('a re-run does not undo later updates, while a job may send the same update twice', async () => {
  const { github, run, get } = await storeRepo();
  await run('create', 'stock', {});
  const first = await run('update', 'stock', { n: 1 });
  await run('update', 'stock', { n: 2 });
  expect((await github.rerun(first)).outputs.data).toBe('{"n":2}');
  for (const n of [3, 4, 3]) await run('update', 'stock', { n }, { runId: 77 });
  expect(await get('stock')).toEqual({ n: 3 });
});

it('an update that races a deduplication lands', async () => {
  const { github, run, seed, send, body } = await storeRepo();
  for (const n of [1, 2]) seed('stock', { n, deep: { kept: 1 } });
  send('maya', { deep: { stray: 1 } }, 2);
  github.faults.before({ when: 'addComment' }, () => run('update', 'stock', { deep: { racing: 1 } }));
  await run('deduplicate');
  expect(body()).toEqual({ n: 1, deep: { kept: 1, racing: 1, stray: 1 } });
});
