import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { codeownersIn } from '../../src/store/codeowners.js';
import { readStoreConfig } from '../../src/store/config.js';
import { entryIn, envelopeOf, postingStepOf } from '../../src/store/entries.js';
import { bodyOf, compact, indented, merge, readJson } from '../../src/store/json.js';
import { applied } from '../../src/store/object.js';
import { envelope } from './store-repo.js';

const read = (text) => readJson(text).json;
const seeded = { seed: 8, numRuns: 500 };

it('any JSON prints as JavaScript prints it, and a body holds the same value', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      expect(indented(read(text))).toBe(JSON.stringify(JSON.parse(text), null, 2));
      expect(compact(read(bodyOf(read(text))))).toBe(text);
    }),
    seeded,
  );
});

it('numbers keep their digits, and keys their order', () => {
  const text = '{"b":12345678901234567890123,"2":1.0,"1":1e400,"__proto__":{"a":-0}}';
  expect(compact(read(text))).toBe(text);
  expect(compact(merge(read(text), read('{"__proto__":{"c":1}}')))).toContain('"__proto__":{"a":-0,"c":1}');
});

it('a body mentions nobody and opens no tag', () => {
  expect(bodyOf(read('"@ada a@b.c <!-- &#64;x \\\\@y"'))).toBe(
    '"\\u0040ada a@b.c \\u003c!-- \\u0026#64;x \\\\\\u0040y"',
  );
});

it('a value too large to indent is written tight', () => {
  const text = JSON.stringify(Array(30_000).fill(1));
  expect([bodyOf(read(text)), bodyOf(read(`[${text},${text}]`))]).toEqual([text, undefined]);
});

it('nesting stops at 100 levels, however deep it goes', () => {
  const problem = (depth) => readJson('['.repeat(depth) + ']'.repeat(depth)).problem;
  expect([100, 101, 30_000].map(problem)).toEqual([
    undefined,
    ...Array(2).fill('nests deeper than 100 levels'),
  ]);
});

it('a series of updates gives the same on a value that already holds some of them', () => {
  const { value, map } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(1, 2, null, [1]), tie('map')),
    map: fc.dictionary(fc.constantFrom('a', 'b'), tie('value')),
  }));
  const update = fc.record({
    mode: fc.constantFrom('append', 'append', 'replace'),
    data: map.map((data) => read(JSON.stringify(data))),
    held: fc.boolean(),
  });
  fc.assert(
    fc.property(value, fc.array(update), (start, updates) => {
      const base = read(JSON.stringify(start));
      const stale = updates.filter(({ held }) => held).reduce(applied, base);
      const [again, once] = [stale, base].map((from) => updates.reduce(applied, from));
      expect(JSON.parse(compact(again))).toEqual(JSON.parse(compact(once)));
      expect(compact(updates.reduce(applied, again))).toBe(compact(again));
    }),
    seeded,
  );
});

it.each([
  [envelope({ a: 1 }, 'append', { type: null }), 'append'],
  [envelope([1], 'replace'), 'replace'],
  ['{"a":1}', 'append'],
  ['{"type":"initial_state","data":{"a":1}}', 'initial'],
  ...['42', '[1]', 'null', '"x"', 'Thanks', '{"_data":{"a":1}}', envelope(42), envelope({}, 'upsert')].map(
    (text) => [text, undefined],
  ),
])('the comment %j is %s', (text, mode) => expect(entryIn(text)?.mode).toBe(mode));

it("reads and writes Docket's first format", () => {
  const sample = readFileSync(new URL('samples/update-docket-1.json', import.meta.url), 'utf8');
  const entry = entryIn(sample);
  expect(compact(entry.data)).toBe('{"owner":"@ada"}');
  expect(
    bodyOf(envelopeOf(entry, { number: 7, at: '2027-01-31T09:00:00Z', writer: postingStepOf(entry) })),
  ).toBe(sample.trim());
});

it('CODEOWNERS gives its people and teams, and nothing from comments, paths or addresses', () => {
  const text = '# @no\n* @Ada a@example.com @acme/Data # @eve\n@types/ @ada\nmy\\ @docs/\n';
  expect(codeownersIn(text)).toEqual({ logins: ['ada'], teams: ['acme/data'] });
});

it("takes gh-store's whole config, and names a slip in it", () => {
  const config = (text) => readStoreConfig({ path: 'store.yml', text });
  const theirs =
    'store:\n  reactions: { processed: +1, initial_state: eyes }\n  retries: { max_attempts: 3 }\n  log: { level: INFO }';
  expect(config(theirs)).toEqual({ ...config(''), initialState: 'EYES' });
  expect(() => config('store:\n  base_lable: x')).toThrow(/store.yml:2: .*Did you mean "base_label"/);
  for (const label of ['Archived', 'deprecated-object'])
    expect(() => config(`store:\n  base_label: ${label}`)).toThrow(
      /store.yml:2: .*marks an object as deleted/,
    );
});
