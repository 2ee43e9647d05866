import { expect, test } from 'vitest';
import { race, failEachWrite } from '../support/faults.js';
import { DISPATCH, LONE_STEPS, STEPS } from '../support/scenarios.js';

const BUNDLE = { bundle: true };

/** Each process takes a moment to start, so the other scenarios go through the same faults in test/approval/. */
const SCENES = Object.entries(STEPS).filter(([name]) =>
  /^(the deciding vote|a sub-issue's close|a promotion|a sweep)$/.test(name),
);

test.each([...SCENES, ['a request', LONE_STEPS['a request']]])(
  '%s, killed after each write and re-run, ends as one clean run does',
  (_, scenario) => failEachWrite(scenario, 'kill', BUNDLE),
);

test.each([...SCENES, ['a dispatch', DISPATCH]])(
  '%s, in three racing runs, ends as one clean run does',
  (_, scenario) => race(scenario, 1, BUNDLE),
);

test('a dispatch whose run is killed is sent at most once, and never lost without a word', async () => {
  const doubts: number[] = [];
  await failEachWrite(DISPATCH, 'kill', BUNDLE, (gate) => {
    const outcomeOf = gate.replies.some((text) => text.includes('cannot tell whether'));
    if (outcomeOf) doubts.push(gate.dispatches.length);
    return outcomeOf;
  });
  // Killed just before it, and just after it.
  expect(doubts).toEqual([0, 1]);
});
