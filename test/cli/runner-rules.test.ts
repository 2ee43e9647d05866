import { describe, expect, it } from 'vitest';
import { isDue } from '../../src/cli/runner/cron.js';
import { evaluateCondition, interpolate, resolve } from '../../src/cli/runner/expressions.js';
import { legsOf } from '../../src/cli/runner/matrix.js';
import { WorkflowNode } from '../../src/cli/workflows/node.js';

describe('expressions', () => {
  const contexts = {
    steps: { a: { outputs: { list: '[1,{"b":2}]', text: '${{ secrets.X }}', no: 'false' } } },
  };
  const WELL = { success: true, failure: false, cancelled: false };
  const FAILED = { success: false, failure: true, cancelled: false };

  it.each([
    ["a ${{ '}}' }} ${{ steps.b.outputs.c }}.", 'a }} .'],
    ['${{ steps.a.outputs.text }}', '${{ secrets.X }}'],
    ['${{ STEPS.A.outputs.no && 1.50 }}', '1.5'],
  ])('fills in %s', (text, expected) => {
    expect(interpolate(text, contexts)).toBe(expected);
  });

  it('keeps the type of one that is a whole value', () => {
    expect(
      resolve({ x: '${{ fromJSON(steps.a.outputs.list) }}', y: ['${{ 1 }}${{ 2 }}'] }, contexts),
    ).toEqual({ x: [1, { b: 2 }], y: ['12'] });
  });

  it.each([
    ['', true, false],
    [false, false, false],
    ['steps.a.outputs.no', true, false],
    ["${{ steps.a.outputs.no == 'true' }}", false, false],
    ['${{ false }} && ${{ false }}', true, false],
    ['always()', true, true],
    ['${{ !cancelled() }}', true, true],
    ['failure()', false, true],
    ["'always()' != ''", true, false],
  ])('if: %s is %s, and %s after a failure', (condition, well, failed) => {
    expect(
      [WELL, FAILED].map((standing) => evaluateCondition(new WorkflowNode(1, condition), contexts, standing)),
    ).toEqual([well, failed]);
  });
});

describe('a matrix', () => {
  it('excludes, then extends the legs that an entry fits, and adds the entries that fit none', () => {
    const matrix = {
      region: ['eu', 'us'],
      app: [{ name: 'web', port: 80 }, { name: 'api' }],
      exclude: [{ app: { name: 'web' } }],
      include: [{ size: 1 }, { region: 'us', size: 2 }, { region: 'ap' }],
    };
    expect(legsOf(matrix)).toEqual([
      { region: 'eu', app: { name: 'api' }, size: 1 },
      { region: 'us', app: { name: 'api' }, size: 2 },
      { region: 'ap' },
    ]);
    expect(legsOf({ include: [{ a: 1 }, { a: 2 }] })).toEqual([{ a: 1 }, { a: 2 }]);
  });

  it.each([
    [{ a: [] }, /no values for "a"/],
    [{ include: [] }, /no legs/],
    [[1], /must be a map/],
    [{ a: [...Array(17).keys()], b: [...Array(16).keys()] }, /over 256/],
  ])('refuses the case %#', (matrix, message) => {
    expect(() => legsOf(matrix)).toThrow(message);
  });
});

it.each([
  ['*/15 * * * *', 'UTC', true],
  ['*/20 * * * *', 'UTC', false],
  ['10/20 9 * * *', 'UTC', true],
  ['10/20 9-17/2 * JAN MON-FRI', 'UTC', true],
  ['30 10 * * *', 'Europe/Berlin', true],
  ['30 9 * * *', 'Europe/Berlin', false],
  ['30 9 1,11 * sun', 'UTC', true],
  ['30 9 1 * *', 'UTC', false],
  ['30 9 * * 0,6', 'UTC', false],
])('on Monday 11 January at 09:30 UTC, whether %s in %s is due is %s', (cron, zone, due) => {
  expect(isDue(cron, zone, Date.parse('2027-01-11T09:30:00Z'))).toBe(due);
});
