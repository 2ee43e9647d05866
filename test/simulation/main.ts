import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { messageOf } from '../../src/text/failure.js';
import { bundle } from './bundle.js';
import { failureText, type Name, nameOf, SCENARIOS, simulate } from './simulate.js';
import type { Verdict } from './worker.js';

const NAMES = Object.keys(SCENARIOS);
const USAGE = `Usage: npm run simulate -- [--runs 10000] [--from 1] [--only ${NAMES.join('|')}] [--bail]
       npm run simulate -- --seed N`;

/** For speed: a larger young heap, GraphQL without its development checks, and each run's files in memory. */
const TUNING = {
  execArgv: ['--max-semi-space-size=64'],
  env: { ...process.env, NODE_ENV: 'production', ...(existsSync('/dev/shm') && { TMPDIR: '/dev/shm' }) },
};

function whole(name: string, text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text))
    throw new Error(`--${name} takes a whole number above zero, not "${text}".`);
  return Number(text);
}

function options(): { seed?: number; seeds: number[]; bail: boolean } {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: { seed: text, runs: text, from: text, only: text, bail: { type: 'boolean' } },
  });
  const { seed, runs = '10000', from = '1', only, bail = false } = values;
  if (only !== undefined && !NAMES.includes(only)) throw new Error(`No scenario is named "${only}".`);
  const seeds: number[] = [];
  for (let next = whole('from', from); seeds.length < whole('runs', runs); next++)
    if (only === undefined || nameOf(next) === only) seeds.push(next);
  return { seed: seed === undefined ? undefined : whole('seed', seed), seeds, bail };
}

async function replay(seed: number): Promise<boolean> {
  const { trace, broken } = await simulate(seed);
  console.log(`${trace.join('\n')}\n\n${broken ?? 'Every promise was kept.'}`);
  return broken === undefined;
}

/** One process for each core, and each takes the next seed when it is free. */
async function batch(seeds: number[], bail: boolean): Promise<boolean> {
  const started = performance.now();
  const program = await bundle(new URL('worker.ts', import.meta.url));
  const played = new Map<Name, number>();
  let [done, failed] = [0, 0];
  async function work(): Promise<void> {
    const worker = fork(program, TUNING);
    const died = new AbortController();
    worker.once('exit', () => died.abort());
    for (let seed; (seed = seeds.shift()) !== undefined;) {
      worker.send(seed);
      const [verdict] = (await once(worker, 'message', died).catch(() => [
        { seed, broken: 'Its process died.' },
      ])) as [Verdict];
      played.set(nameOf(seed), (played.get(nameOf(seed)) ?? 0) + 1);
      if (++done % 1000 === 0) console.log(`${done} played`);
      if (verdict.broken === undefined) continue;
      failed++;
      console.log(failureText(verdict));
      if (bail || died.signal.aborted) seeds.length = 0;
    }
    worker.kill();
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), seeds.length) }, work));
  const kinds = [...played].map(([name, count]) => `${count} ${name}`).join(', ');
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(`${done} schedules (${kinds}) in ${seconds} s. ${failed} broke a promise.`);
  return failed === 0;
}

let asked;
try {
  asked = options();
} catch (error) {
  console.error(`${messageOf(error)}\n${USAGE}`);
  process.exit(2);
}
const kept = await (asked.seed === undefined ? batch(asked.seeds, asked.bail) : replay(asked.seed));
process.exitCode = kept ? 0 : 1;
