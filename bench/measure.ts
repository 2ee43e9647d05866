import { spawnSync } from 'node:child_process';
import type { FinishedStep, Sandbox } from '../src/sandbox/sandbox.js';

/** A part of the benchmark prints tables. Times are given as ratios within one run, so that they compare across machines. */
export type Benchmark = () => Promise<void>;

const ROUNDS = 15;
const GROWTH_ROUNDS = 7;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

export async function timed<Result>(
  work: () => Result | Promise<Result>,
): Promise<[ms: number, result: Result]> {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

/** The milliseconds that `node -e 0` takes now. */
export const bareNodeMs = async (): Promise<number> =>
  (await timed(() => spawnSync(process.execPath, ['-e', '0'], { env: {} })))[0];

/** Makes the step's process say what it used. On Linux, `maxRSS` would count the parent's memory too. */
const PROBE = `import { existsSync, readFileSync } from 'node:fs';
process.on('exit', () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  console.log('used', /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS, userCPUTime + systemCPUTime);
});`;
export const USAGE_PROBE = { NODE_OPTIONS: `--import=data:text/javascript;base64,${btoa(PROBE)}` };

export interface Cost {
  readonly requests: number;
  /** Of those, the ones that count against the REST allowance. */
  readonly REST: number;
  /** What the others cost of the GraphQL allowance. */
  readonly points: number;
}

export const costOf = ({ requests }: FinishedStep): Cost => ({
  requests: requests.length,
  REST: requests.filter(({ points, status }) => points === undefined && status !== 304).length,
  points: requests.reduce((sum, { points = 0 }) => sum + points, 0),
});

export interface Usage extends Cost {
  readonly MB: number;
  /** In seconds. */
  readonly cpu: number;
}

/** What a run of the bundle used. Its environment must have been `USAGE_PROBE`. */
export function usageOf(ran: FinishedStep): Usage {
  const { log, exitCode } = ran;
  const [, kilobytes, microseconds] = /^used (\d+) (\d+)$/m.exec(log) ?? [];
  if (exitCode !== 0) throw new Error(log);
  return {
    ...costOf(ran),
    MB: Math.round(Number(kilobytes) / 1024),
    cpu: Number(microseconds) / 1e6,
  };
}

export const ratio = (a: number, b: number): number => Number((a / b).toFixed(2));

/**
 * How a step's CPU time and peak memory grow from one size to ten times it. `arrange` sets up a sandbox of that
 * size.
 */
export async function measureGrowth(
  size: number,
  arrange: (size: number) => Promise<[Sandbox, () => Promise<FinishedStep>]>,
): Promise<Record<string, number>> {
  const measure = async (size: number): Promise<[cpu: number, memory: number]> => {
    const [github, run] = await arrange(size);
    const rounds: Usage[] = [];
    for (let round = 0; round < GROWTH_ROUNDS; round++) rounds.push(usageOf(await run()));
    await github.stop();
    return [median(rounds.map(({ cpu }) => cpu)), median(rounds.map(({ MB }) => MB))];
  };
  const [[cpu, memory], [tenCpu, tenMemory]] = [await measure(size), await measure(10 * size)];
  return {
    from: size,
    to: 10 * size,
    'cpu growth': ratio(tenCpu, cpu),
    'memory growth': ratio(tenMemory, memory),
  };
}

/**
 * A step's requests and points, and the time of its process relative to `node -e 0`. `arrange` does the untimed
 * set-up and returns the run to time. Each round times both, so that a busy moment affects both alike.
 */
export async function measureStep(
  arrange: () => Promise<() => Promise<FinishedStep>>,
): Promise<Partial<Cost> & { 'over node -e 0': number }> {
  const ratios: number[] = [];
  let cost: Cost | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    const run = await arrange();
    const bare = await bareNodeMs();
    const ran = await run();
    if (ran.exitCode !== 0) throw new Error(ran.log);
    ratios.push((ran.ms ?? NaN) / bare);
    cost = costOf(ran);
  }
  return { ...cost, 'over node -e 0': Number(median(ratios).toFixed(2)) };
}
