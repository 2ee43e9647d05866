import { Sandbox } from '../../src/sandbox/sandbox.js';
import { messageOf } from '../../src/text/failure.js';
import { approvals } from './approvals/scenario.js';
import { Random } from './engine/random.js';
import type { Scenario } from './engine/scenario.js';
import { Scheduler } from './engine/scheduler.js';
import { drawFaultRates } from './engine/fault-rates.js';
import { markets } from './markets/scenario.js';
import { records } from './records.js';
import { exclusive } from './exclusive.js';
import { store } from './store.js';

export const SCENARIOS = { approvals, exclusive, markets, store, records } satisfies Record<string, Scenario>;
export type Name = keyof typeof SCENARIOS;

/** By a seed's last digit. */
const ROTA: readonly Name[] = [
  ...Array<Name>(5).fill('approvals'),
  'exclusive',
  'markets',
  'markets',
  'store',
  'records',
];

export const nameOf = (seed: number): Name => ROTA[seed % ROTA.length] as Name;

export interface Played {
  readonly seed: number;
  /** Every act, request and fault, in order. */
  readonly trace: readonly string[];
  /** The promise that was broken, if one was. */
  readonly broken?: string;
}

/** Plays one schedule. The process's clocks and `Math.random` are the schedule's meanwhile, so play one at a time. */
export async function simulate(seed: number): Promise<Played> {
  const random = new Random(seed);
  const [faultRates, scenario] = [drawFaultRates(random), SCENARIOS[nameOf(seed)](random)];
  const trace = [`${nameOf(seed)}, in ${JSON.stringify(faultRates)}`];
  const github = await Sandbox.start(scenario.setup);
  const scheduler = new Scheduler(github, random, faultRates, trace);
  const real = [Date.now, performance.now, Math.random] as const;
  Date.now = performance.now = () => github.world.now;
  Math.random = random.roll;
  github.world.lag = faultRates.lag;
  try {
    await scenario.play(scheduler).finally(() => github.stop());
    return { seed, trace };
  } catch (error) {
    return { seed, trace, broken: messageOf(error) };
  } finally {
    [Date.now, performance.now, Math.random] = real;
    for (const run of scheduler.runs) if (!run.over) run.end();
  }
}

export const failureText = ({ seed, broken = '' }: Omit<Played, 'trace'>): string =>
  `Seed ${seed} (${nameOf(seed)}): ${broken}\n  Replay it: npm run simulate -- --seed ${seed}`;
