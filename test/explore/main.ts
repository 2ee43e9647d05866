import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { bundle } from '../simulation/bundle.js';
import { SETUPS } from './setups.js';

const NAMES = Object.keys(SETUPS);
const USAGE = `Usage: npm run explore -- [--acts 3] [--runs 2] [--only ${NAMES.join('|')}]`;

function options(): { acts: string; runs: string; only?: string } {
  const text = { type: 'string' } as const;
  try {
    const { values } = parseArgs({
      options: { acts: { ...text, default: '3' }, runs: { ...text, default: '2' }, only: text },
    });
    if (/^[1-9] [1-9]$/.test(`${values.acts} ${values.runs}`) && NAMES.includes(values.only ?? 'plain'))
      return values;
  } catch {
    // The usage line says what was wrong.
  }
  console.error(USAGE);
  return process.exit(2);
}

const { acts, runs, only } = options();
const program = await bundle(new URL('worker.ts', import.meta.url));
const left = only === undefined ? [...NAMES] : [only];

async function work(): Promise<void> {
  for (let name; (name = left.shift()) !== undefined;) {
    const child = fork(program, [name, acts, runs], {
      execArgv: ['--max-old-space-size=8192', '--max-semi-space-size=64'],
    });
    await once(child, 'exit');
    if (child.exitCode !== 0) process.exitCode = 1;
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
