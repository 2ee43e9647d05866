import { describe, test } from 'vitest';
import { race, failEachWrite } from '../support/faults.js';
import { LONE_STEPS, STEPS } from '../support/scenarios.js';

describe.each(['kill', 'failBefore', 'failAfter'] as const)('a fault (%s) on each write in turn', (fault) => {
  test.each(Object.entries({ ...STEPS, ...LONE_STEPS }))('leaves %s as one clean run does', (_, scenario) =>
    failEachWrite(scenario, fault),
  );
});

test.each(Object.entries(STEPS))('three racing runs leave %s as one clean run does', (_, scenario) =>
  race(scenario, 2),
);
