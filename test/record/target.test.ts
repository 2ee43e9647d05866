import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MAX_RECORDS, updatedMirror } from '../../src/record/update-mirror.js';
import { render } from '../../src/record/files.js';
import { readMirror } from '../../src/record/mirror.js';
import { Rulebook } from '../../src/record/rules.js';
import { installApp } from '../../src/sandbox/api/apps.js';
import { protectBranch } from '../../src/sandbox/api/git-writes.js';
import { configFile, records } from '../support/records.js';

const FILES = [
  '.docket-records.json',
  'notes/1.json',
  'snapshots/notes-summary.json',
  'snapshots/notes.json',
];
const MIRROR = 'data/.docket-records.json';

test('a new branch starts with no history, and the root will do as the path', async () => {
  const { github, open, sync, tree, commits } = await records({
    config: { branch: 'pages/live', path: '/' },
  });
  await sync(open('note'));
  expect(Object.keys(tree(github.repo, 'pages/live'))).toEqual(FILES);
  expect((await sync(open('note'))).outputs.written).toBe('1');
  expect([commits(github.repo, 'pages/live'), commits()]).toEqual([2, 1]);
});

test('an empty second repository is reached with an App', async () => {
  const { github, open, sync, tree } = await records({ config: { repo: 'acme/data', path: './a/b/' } });
  const [target, event] = [github.world.addRepo('acme/data'), open('note')];
  expect((await sync(event)).log).toMatch(/acme\/data does not exist, or the token cannot read it.*app_id/);
  await sync(event, installApp(github.world, 'mirror', { contents: 'write' }, [target]));
  expect(Object.keys(tree(target))).toEqual(FILES.map((path) => `a/b/${path}`));
});

test('a protected branch and a read-only token get their fix', async () => {
  const { github, open, sync } = await records();
  const readOnly = await sync(open('note'), {}, { permissions: { contents: 'read', issues: 'write' } });
  expect(readOnly.log).toContain('Add "contents: write"');
  protectBranch(github.world, github.repo);
  expect((await sync()).log).toMatch(/main of acme\/shop.*protected\. Name another branch/);
});

test.each([
  [{ data: 'a file' }, 'path_taken'],
  [{ 'data/index.html': 'Mine' }, 'path_taken'],
  [{ [MIRROR]: '<<<<<<< HEAD' }, 'state_unverified'],
  [{ [MIRROR]: '{"version": 2}' }, 'state_too_new'],
  [{ [MIRROR]: '{"version": 1, "source": 7, "types": [], "files": [], "entries": []}' }, 'path_taken'],
])('%j is left as it is', async (files, reason) => {
  const { open, sync, commits } = await records({ config: { site: true }, files });
  expect([(await sync(open('note'))).outputs.reason, commits()]).toEqual([reason, 1]);
});

test('the page is known again without the mirror file, and goes when the site is turned off', async () => {
  const { writer, open, sync, data } = await records({ config: { site: true } });
  await sync(open('note'));
  const before = data();
  writer.push({ [MIRROR]: null });
  await sync();
  expect(data()).toEqual(before);
  writer.push(configFile({}));
  await sync();
  expect(Object.keys(data())).toEqual(FILES.map((path) => `data/${path}`));
});

const sample = readFileSync(new URL('samples/mirror-v1.json', import.meta.url), 'utf8');
const mirror = readMirror(sample, 'the sample', 1001);
const book = new Rulebook({ version: 1 }, []);

test('a mirror file of version 1 is read, and written back the same', () => {
  expect(render(mirror, book).files.get('.docket-records.json')).toBe(sample);
});

test('too many records, or too large a file, are refused before anything is written', () => {
  const grown = (length, more = {}) => ({
    ...mirror,
    entries: Array.from({ length }, (_, id) => ({
      number: id,
      record: { ...mirror.entries[0].record, id, ...more },
    })),
  });
  expect(() => updatedMirror(grown(MAX_RECORDS + 1), new Map(), book)).toThrow('mirrors 20,000 at most');
  expect(() => render(grown(700, { rawBody: 'x'.repeat(65_000) }), book)).toThrow('would pass 40 MB');
});

test('a mirror file of many megabytes is read', async () => {
  const { open, sync } = await records({ files: { [MIRROR]: sample + ' '.repeat(8_000_000) } });
  expect((await sync(open('note'))).outputs.status).toBe('synced');
});
