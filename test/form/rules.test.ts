import { expect, it } from 'vitest';
import { readRules, violationOf } from '../../src/form/rules.js';

const rulesOf = (entry) => readRules({ path: 'config.yml', text: `validators:\n  - { field: a, ${entry} }` });

it.each([
  ['type: number', ['12', '-0.5'], ['1,000', '0x10', 'twelve']],
  ['min: 2, max: 10', ['2', '10', '9.5'], ['1.9', '11', 'many']],
  ['type: date, min: 2027-01-01', ['2028-02-29'], ['2027-02-29', '2026-12-31', '01/02/2027', '2027-13-01']],
  ['type: email', ['a.b+c@example.co.uk'], ['a@b', 'a b@example.com', 'a@example..com']],
  ['type: URL', ['https://example.com/a?b=c'], ['example.com', 'javascript:alert(1)', 'https://a b']],
  ['type: semver, max: 1.10.0', ['1.9.0', 'v1.10.0-rc.1'], ['1.10', '1.11.0']],
  ['type: user', ['@Ada-L', '007', 'ada_acme'], ['-ada', 'acme/team', 'a'.repeat(40)]],
  ['max_length: 3', ['abc', '👍👍👍'], ['abcd']],
  ["pattern: '^[a-z\\-]+$'", ['a-b', ['a', 'b']], ['A', 'a\nB', ['a', 'B']]],
  ["pattern: '^\\p{L}+$'", ['Größe'], ['a1']],
  ['min: 2', [['a', 'b'], []], [['a'], { selected: ['a'], unselected: ['b'] }]],
])('%s', (entry, good, bad) => {
  const [rule] = rulesOf(entry);
  expect([...good, ...bad].filter((answer) => violationOf(rule, answer) === undefined)).toEqual(good);
});

it.each([
  ['patern: x', 'Did you mean "pattern"?'],
  ['message: x', 'checks nothing'],
  ['pattern: "("', 'pattern cannot be used'],
  ['type: dat', 'Did you mean "date"?'],
  ['type: date, min: 3', 'min must be a date'],
  ['type: url, max: 3', 'no meaning for the type url'],
  ['min: 10, max: 9', 'is above max'],
])('%s is refused', (entry, message) => {
  expect(() => rulesOf(entry)).toThrow(message);
  expect(() => rulesOf(entry)).toThrow('config.yml:2:');
});
