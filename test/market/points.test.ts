import { expect, test } from 'vitest';
import { withMarket } from '../support/markets.js';
import { points } from '../support/sandbox.js';

test('a trade costs 4 points, with one open market or with 20', async () => {
  const { github, open, say, market } = await withMarket({ config: 'version: 1' });
  const costs = [points(await say('bob', market, '/trade yes 1'))];
  for (let at = 1; at < 20; at++)
    await open(`issue ${github.as('alice').open({ title: 'More work' }).number} deadline friday`);
  costs.push(points(await say('bob', market, '/trade yes 1')));
  expect(costs).toEqual([4, 4]);
});
