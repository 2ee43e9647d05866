import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { cost } from '../support/sandbox.js';
import { storeRepo } from './store-repo.js';

describe('a snapshot', () => {
  async function withFile(text?, files = {}) {
    const folder = mkdtempSync(join(tmpdir(), 'docket-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, text === undefined ? 'data/store.json' : 'store.json');
    if (text !== undefined) writeFileSync(path, text);
    const store = await storeRepo(files);
    const toFile = (operation) => store.run(operation, undefined, undefined, { inputs: { path } });
    return { ...store, path, toFile, take: () => toFile('snapshot'), file: () => readFileSync(path, 'utf8') };
  }

  it('takes a request for each hundred objects, and changes only when the store does', async () => {
    const { github, run, seed, take, file } = await withFile();
    for (let n = 1; n <= 250; n++) seed(`o${n}`, { n });
    await run('alias', 'o1', 'o2');
    expect(cost(await take())).toBe(5);
    const first = file();
    expect(JSON.parse(first)).toMatchObject({
      repository: 'acme/shop',
      relationships: { aliases: { o1: 'o2' } },
      objects: { o250: { data: { n: 250 }, meta: { issue_number: 250, object_id: 'o250', version: 2 } } },
    });
    github.advance('1d');
    expect([(await take()).outputs.status, file()]).toEqual(['unchanged', first]);
    await run('delete', 'o1');
    github.as('maya').remove(2);
    github.as('maya').edit(3, () => 'Oops');
    await take();
    const { objects, relationships } = JSON.parse(file());
    expect([Object.keys(objects).length, objects.o3.data, relationships]).toEqual([
      248,
      { n: 3 },
      { aliases: {} },
    ]);
  });

  it('that is older loses only what was deleted', async () => {
    const { run, seed, take, file } = await withFile(
      readFileSync(new URL('samples/snapshot-early.json', import.meta.url)),
    );
    seed('stock', { pens: 2 });
    seed('sale', {});
    await run('delete', 'sale');
    expect((await take()).log).toContain('keeps imported');
    const snapshot = JSON.parse(file());
    expect(Object.keys(snapshot.objects)).toEqual(['stock', 'imported']);
    expect(snapshot).toMatchObject({
      generator: 'nightly',
      objects: { stock: { data: { pens: 2 }, meta: { shelf: 'B', issue_number: 1 } } },
    });
    expect(file()).toMatch(/"serial": 12345678901234567890,\s+"weight": 2\.0/);
  });

  it.each(['base_label: stored-objects', "uid_prefix: 'ID:'"])(
    'is left as it was if the config has a wrong %s',
    async (line) => {
      const before = await withFile();
      before.seed('stock', { pens: 2 });
      await before.take();
      const { seed, take, file } = await withFile(before.file(), {
        '.github/store.yml': `store:\n  ${line}`,
      });
      seed('stock', { pens: 2 });
      const ran = await take();
      expect([ran.exitCode, ran.outputs.reason, file()]).toEqual([1, 'invalid_config', before.file()]);
      expect(ran.log).toMatch(/holds "stock", and #1 is not deleted.*base_label and uid_prefix/);
    },
  );

  it('that is older also tells of a wrong base_label', async () => {
    const text = '{"objects":{"stock":{"data":1}}}';
    const { seed, take, file } = await withFile(text, {
      '.github/store.yml': 'store: { base_label: thing }',
    });
    seed('stock', 1);
    seed('stock', 1, { labels: ['UID:stock', 'deprecated-object'] });
    expect([(await take()).outputs.reason, file()]).toEqual(['invalid_config', text]);
  });

  it('is not emptied by a copy of its repository, and follows a renamed one', async () => {
    const text = '{"repository":"acme/old","objects":{"stock":{"data":1,"meta":{"issue_number":1}}}}';
    const { seed, take, file } = await withFile(text);
    const ran = await take();
    expect([ran.outputs.reason, file()]).toEqual(['invalid_input', text]);
    expect(ran.log).toContain('is a snapshot of acme/old');
    seed('stock', 2);
    await take();
    expect(JSON.parse(file())).toMatchObject({ repository: 'acme/shop', objects: { stock: { data: 2 } } });
  });

  it('follows an object to a new id, and is empty once every object is deleted', async () => {
    const { run, seed, take, file } = await withFile(
      '{"objects":{"stock":{"data":1,"meta":{"issue_number":1}}}}',
    );
    seed('supply', 1);
    await take();
    expect(Object.keys(JSON.parse(file()).objects)).toEqual(['supply']);
    await run('delete', 'supply');
    await take();
    expect(JSON.parse(file()).objects).toEqual({});
  });

  it('holds an id once when its letter case has changed', async () => {
    const { seed, take, file } = await withFile('{"objects":{"Stock":{"data":1,"meta":{"shelf":"B"}}}}');
    seed('stock', 2);
    await take();
    const { objects } = JSON.parse(file());
    expect([Object.keys(objects), objects.stock]).toMatchObject([
      ['stock'],
      { data: 2, meta: { shelf: 'B' } },
    ]);
  });

  it('leaves nothing behind when its path is a folder', async () => {
    const { take, path } = await withFile();
    mkdirSync(path, { recursive: true });
    expect((await take()).log).toContain('names a file that cannot be written');
    expect(readdirSync(dirname(path))).toEqual(['store.json']);
  });

  it('is stamped with the time before its first read', async () => {
    const { github, take, file } = await withFile();
    const before = github.world.now;
    github.faults.before({ skip: 1 }, () => github.advance('10m'));
    await take();
    expect(Date.parse(JSON.parse(file()).snapshot_time)).toBeLessThanOrEqual(before);
  });

  it('never overwrites another kind of file', async () => {
    const { take, file } = await withFile('{"name":"shop"}');
    expect([(await take()).outputs.reason, file()]).toEqual(['invalid_input', '{"name":"shop"}']);
  });

  it('is not needed for a list too large for an output', async () => {
    const { run, seed, toFile, file } = await withFile();
    for (let n = 0; n < 9; n++) seed(`o${n}`, 'x'.repeat(60_000));
    expect((await run('list')).log).toContain('Give path');
    await toFile('list');
    expect(Object.keys(JSON.parse(file()))).toHaveLength(9);
  });
});
