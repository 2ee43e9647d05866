import { MINUTE } from '../../../src/text/time.js';
import type { Random } from './random.js';

/**
 * How often each thing goes wrong in one schedule. Each schedule leaves some kinds out altogether: with all of
 * them always on, few runs would get far enough to meet a rare fault.
 */
export interface FaultRates {
  /** The chances that an event's run never starts, and that it starts twice. */
  readonly drop: number;
  readonly repeat: number;
  /** The chances at each request. */
  readonly kill: number;
  readonly outage: number;
  readonly stall: number;
  /** How likely people are to act next, against 1 for each request that is ready. */
  readonly haste: number;
  /** The weight of edits and deletions among what people do. */
  readonly tampering: number;
  readonly lag: number;
}

export const drawFaultRates = (random: Random): FaultRates => ({
  drop: random.pick([0, 0, 0.3]),
  repeat: random.pick([0, 0.3]),
  kill: random.pick([0, 0.04, 0.12]),
  outage: random.pick([0, 0.05, 0.2]),
  stall: random.pick([0, 0.05, 0.2]),
  haste: random.pick([0.1, 0.4, 2]),
  tampering: random.pick([0, 1, 3]),
  lag: random.pick([0, MINUTE / 2, 8 * MINUTE]),
});

export const NO_FAULTS: FaultRates = {
  drop: 0,
  repeat: 0,
  kill: 0,
  outage: 0,
  stall: 0,
  haste: 0.1,
  tampering: 0,
  lag: 0,
};

export type Fault = 'killed before' | 'killed after' | '502 before' | '502 after' | '500 in one mutation';

export function drawFault(random: Random, { kill, outage }: FaultRates): Fault | undefined {
  if (random.chance(kill)) return random.pick(['killed before', 'killed after']);
  if (random.chance(outage))
    return random.pick(['502 before', '502 after', '502 after', '500 in one mutation']);
  return undefined;
}
