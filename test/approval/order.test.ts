import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byMoment, surelyBefore } from '../../src/approval/order.js';

/** Comments and events in two issues, in their true order, each as GitHub would show it. */
const histories = fc
  .array(fc.record({ comment: fc.boolean(), issue: fc.boolean(), pause: fc.nat(1) }), { maxLength: 9 })
  .map((acts) => {
    let second = 0;
    return acts.map(({ comment, issue, pause }, index) => {
      const at = `2027-01-11T09:00:0${(second += pause)}Z`;
      const ids = [...acts.keys()]
        .filter((id) => acts[id].comment && acts[id].issue === issue)
        .map((id) => id + 1);
      return comment
        ? { at, id: index + 1 }
        : { at, after: ids.findLast((id) => id <= index), before: ids.find((id) => id > index) };
    });
  });

test('what is surely before another did come first, and sorts first', () => {
  let inDoubt = 0;
  fc.assert(
    fc.property(histories, (moments) => {
      for (const [i, a] of moments.entries())
        for (const [j, b] of moments.entries()) {
          if (surelyBefore(a, b)) expect([i < j, byMoment(a, b) < 0]).toEqual([true, true]);
          else if (i < j) inDoubt++;
          if (i < j && a.id && b.id) expect(surelyBefore(a, b)).toBe(true);
        }
    }),
    { seed: 20270111, numRuns: 300 },
  );
  expect(inDoubt).toBeGreaterThan(0);
});
