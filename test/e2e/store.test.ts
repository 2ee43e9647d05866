import { expect, it } from 'vitest';
import { storeRepo } from '../store/store-repo.js';

it("the bundle keeps an object, digit for digit, with another client's update", async () => {
  const { github, run, send } = await storeRepo(
    { '.github/store.yml': 'store: { base_label: kept }' },
    { bundle: true },
  );
  await run('create', 'stock', '{"serial":12345678901234567890}');
  send('maya', { pens: 2 });
  await run('process', undefined, undefined, { event: github.as('maya').reopen(1) });
  expect(github.issue(1).body).toBe('{\n  "serial": 12345678901234567890,\n  "pens": 2\n}');
  expect((await run('update', 'stock', '{"__proto__":{"a":1}}')).outputs).toMatchObject({
    data: '{"serial":12345678901234567890,"pens":2,"__proto__":{"a":1}}',
    version: '4',
  });
  const snapshot = await run('snapshot', undefined, undefined, { inputs: { path: 'data/store.json' } });
  expect(snapshot.summary).toContain('Wrote 1 object to `data/store.json`');
});
