import { expect, test } from 'vitest';
import { points } from '../support/sandbox.js';
import { storeRepo } from './store-repo.js';

test('among 200 objects, get costs 2 points, update 4, and create 5', async () => {
  const { run, seed } = await storeRepo();
  for (let at = 0; at < 200; at++) seed(`o${at}`, {});
  const steps = [await run('get', 'o1'), await run('update', 'o1', { n: 1 }), await run('create', 'new', {})];
  expect(steps.map(({ outputs }) => outputs.status)).toEqual(['found', 'updated', 'created']);
  expect(steps.map(points)).toEqual([2, 4, 5]);
});
