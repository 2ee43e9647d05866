import { describe, expect, test } from 'vitest';
import { readForm } from '../../src/form/form.js';
import { readBody } from '../../src/record/body.js';
import { contentOf } from '../../src/record/fields.js';
import { Rulebook } from '../../src/record/rules.js';
import { readSchema } from '../../src/record/schema.js';
import { element, formFile } from '../support/forms.js';
import { FORM_PATH, headed, TASK_FORM, taskBody } from '../support/records.js';

const FORM = readForm({ path: FORM_PATH, text: TASK_FORM });

function content(body, { fields = {}, schema = undefined, forms = [] } = {}) {
  const schemas = new Map(schema && [['task', readSchema({ path: 's.json', text: JSON.stringify(schema) })]]);
  const rules = new Rulebook({ version: 1, types: { task: { fields } } }, forms, schemas).of('task');
  const { faults, ...rest } = contentOf(readBody(body, forms), rules);
  return { ...rest, faults: faults.map(({ label, message }) => `${label}: ${message}`) };
}

describe('a typed field', () => {
  const typed = (kind, text) => content(headed({ X: text }), { fields: { x: kind } });

  test.each([
    ['number', '-0.5', -0.5],
    ['number', '007', 7],
    ['date', '2028-02-29', '2028-02-29'],
    ['date', '2027/1/5', '2027-01-05'],
    ['date', '2027-01-05 00:30+01:00', '2027-01-04T23:30:00Z'],
    ['boolean', 'Yes', true],
    ['boolean', 'off', false],
    ['list', 'a, b,', ['a', 'b']],
    ['list', '- a, b\n\n2. c', ['a, b', 'c']],
    ['json', '```json\n{"a": [1]}\n```', { a: [1] }],
    ['number', '_No response_', undefined],
  ])('reads %s from %j', (kind, text, x) => expect(typed(kind, text)).toEqual({ fields: { x }, faults: [] }));

  test.each([
    ['number', '1,234', 'no separators'],
    ['number', '9007199254740993', 'too large'],
    ['date', '2027-02-30', 'a date such as'],
    ['date', '01/02/2027', 'a date such as'],
    ['date', '2027-01-05T09:00', 'a date such as'],
    ['boolean', 'maybe', 'yes or no'],
    ['json', '{a}', 'valid JSON'],
    ['json', '1e999', 'too large'],
  ])('refuses %s %j', (kind, text, fault) =>
    expect(typed(kind, text).faults).toEqual([expect.stringContaining(fault)]),
  );

  test('is a boolean if it is a box', () => {
    const areas = (ticked) =>
      content(taskBody({ areas: ticked }), { fields: { areas: 'boolean' }, forms: [FORM] }).fields.areas;
    expect([areas(['Web']), areas([])]).toEqual([true, false]);
  });
});

test.each([
  ['bare JSON', ' {"a": 1, "b": null}', { a: 1 }],
  ['a fenced block', 'Hello\n\n```JSON\n{"a": 1}\n```\n\n### Note\n\nx', { a: 1 }],
  ['a block under a heading', '### Sample\n\n```json\n{"a": 1}\n```', { sample: '```json\n{"a": 1}\n```' }],
  ['prose', 'Just words', {}],
])('%s gives its fields', (_, body, fields) => expect(content(body)).toEqual({ fields, faults: [] }));

test('__proto__ is an ordinary field, and deep nesting is only a fault', () => {
  expect(JSON.stringify(content('{"__proto__": {"a": 1}}').fields)).toBe('{"__proto__":{"a":1}}');
  expect(content(`{"a": ${'['.repeat(30_000)}${']'.repeat(30_000)}}`).faults).toEqual([
    'a: This is nested more than 32 deep. Flatten it.',
  ]);
});

test("JSON must meet the type's form", () => {
  expect(content('{"priority": "Hgh", "extra": 1}', { forms: [FORM] }).faults).toEqual([
    'Summary: An answer is required.',
    'Priority: "Hgh" is not an option. Did you mean "High"?',
    'extra: There is no such field. Remove it.',
  ]);
});

test('an option is one item of a list, whatever commas it holds', () => {
  const option = 'Yes, later';
  const text = formFile(
    [
      element('dropdown', 'one', 'One', { options: [option] }),
      element('dropdown', 'many', 'Many', { options: [option], multiple: true }),
    ],
    { labels: ['record:task'] },
  );
  const rules = { fields: { one: 'list' }, forms: [readForm({ path: FORM_PATH, text })] };
  for (const body of [headed({ One: option, Many: option }), JSON.stringify({ one: option, many: option })])
    expect(content(body, rules)).toEqual({ fields: { one: [option], many: [option] }, faults: [] });
});

describe('a schema', () => {
  const schema = {
    required: ['name'],
    additionalProperties: false,
    properties: {
      name: {},
      size: { $ref: '#/$defs/size' },
      tags: { items: { anyOf: [{ const: 'a' }, { const: 'b' }] } },
    },
    $defs: { size: { type: 'number', minimum: 1 } },
  };
  const faults = (body) => content(body, { schema, fields: { size: 'number' } }).faults;

  test('sees typed values, and names each fault once', () => {
    expect(faults(headed({ Name: 'x', Size: '2' }))).toEqual([]);
    expect(faults(headed({ Name: 'x', Size: 'big' }))).toHaveLength(1);
    expect(faults('{"size": 0, "tags": ["c"], "odd": 1}')).toEqual([
      'name: An answer is required.',
      'size: 0 is less than 1.',
      'tags: At 0: The value does not match any subschemas.',
      'odd: There is no such field. Remove it.',
    ]);
  });

  test('that cannot check a record fails only that record', () => {
    expect(faults('{"name": 1, "\\ud800": 1}')).toEqual([expect.stringContaining('could not be checked')]);
  });
});

test.each([
  ['gains an optional field', (body) => body.replace('### Details\n\nWords\n\n', ''), []],
  ['gains a required field', (body) => body.replace('### Summary\n\nDo it\n\n', ''), ['Summary']],
  ['rewords an optional label', (body) => body.replace('### Details', '### Former'), []],
  ['rewords a required label', (body) => body.replace('### Summary', '### Former'), ['Summary']],
  ['drops an option', (body) => body.replace('High', 'Former'), ['Priority']],
])('an older issue, after its form %s', (_, age, failing) => {
  const { fields, faults } = content(age(taskBody({ details: 'Words', priority: 'High' })), {
    forms: [FORM],
  });
  expect(faults.map((fault) => fault.split(':')[0])).toEqual(failing);
  expect(fields.summary).toBe(failing.includes('Summary') ? undefined : 'Do it');
});
