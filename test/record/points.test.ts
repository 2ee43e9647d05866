import { describe, expect, test } from 'vitest';
import { records } from '../support/records.js';
import { labels, points } from '../support/sandbox.js';

/** So many records, mirrored, and then `meanwhile` with no run, and then 1,500 other issues. */
async function behind(amount, meanwhile?) {
  const repo = await records();
  const { github, sync } = repo;
  for (let at = 0; at < amount; at++) repo.open('task');
  await sync();
  meanwhile?.(repo);
  github.advance('1m');
  for (let at = 0; at < 1500; at++) github.as('stranger').open({ title: 'A question' });
  github.advance('1h');
  return { ...repo, unrelated: () => sync(repo.stranger.open({ title: 'One more' })) };
}

describe('once 1,500 other issues have changed', () => {
  test.each([
    [3, 4],
    [250, 5],
  ])('an unrelated issue among %i records costs %i points', async (amount, cost) => {
    const { unrelated, commits } = await behind(amount);
    const before = commits();
    expect(points(await unrelated())).toBe(cost);
    expect(commits()).toBe(before);
  });

  test('that run catches up on a change, a new record and a lost label', async () => {
    const { unrelated, read } = await behind(3, ({ writer, open }) => {
      writer.close(1);
      writer.unlabel(2, 'record:task');
      open('task');
    });
    await unrelated();
    expect([1, 2, 3, 4].map((id) => read(`tasks/${id}`)?.state)).toEqual([
      'closed',
      undefined,
      'open',
      'open',
    ]);
  });

  test('among many records, a label that was lost long ago is found before the cursor passes it', async () => {
    const { unrelated, read, sync, writer } = await behind(250, ({ writer }) =>
      writer.unlabel(2, 'record:task'),
    );
    writer.unlabel(3, 'record:task');
    await unrelated();
    expect(read('tasks/3')).toBeNull();
    await sync(writer.close(1));
    expect(read('tasks/2')).toBeNull();
  });
});

test('an invalid issue that is no longer a record loses its label, though its own run was dropped', async () => {
  const { github, open, sync, writer, stranger } = await records({
    config: { types: { task: { fields: { points: 'number' } } } },
  });
  await sync(open('task', '### Points\n\n1'));
  await sync(open('task', '### Points\n\nmany'));
  expect(labels(github, 2)).toHaveLength(2);
  writer.unlabel(2, 'record:task');
  await sync(stranger.open({ title: 'A question' }));
  expect(labels(github, 2)).toEqual([]);
});
