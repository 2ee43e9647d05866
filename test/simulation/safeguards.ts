import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SAFEGUARDS } from './removals.js';

/** Shows that the simulation and the explorer can fail: in a copy of the source, each safeguard is removed in turn.
 * Any arguments pick the safeguards whose names hold one of them. */

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const RUNS = '3000';

function runIn(cwd: string, program: string, ...args: string[]): { status: number | null; stdout: string } {
  const command = ['--import', 'tsx', `test/${program}/main.ts`, ...args];
  return spawnSync(process.execPath, command, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

const words = process.argv.slice(2);
const chosen = SAFEGUARDS.filter(
  ({ name }) => words.length === 0 || words.some((word) => name.includes(word)),
);
const copy = mkdtempSync(join(tmpdir(), 'docket-safeguards-'));
try {
  for (const path of ['src', 'test/simulation', 'test/explore', 'package.json', 'tsconfig.json'])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');

  for (const { name, file, code, without, scenario } of chosen) {
    const source = readFileSync(join(ROOT, file), 'utf8');
    writeFileSync(join(copy, file), source.replace(code, without));
    const { stdout } =
      typeof scenario === 'string'
        ? runIn(copy, 'simulation', '--only', scenario, '--runs', RUNS, '--bail')
        : runIn(copy, 'explore', '--only', scenario.explore);
    writeFileSync(join(copy, file), source);
    const [line, seed] = /^Seed (\d+).*|A promise is broken:[^]*/m.exec(stdout) ?? [];
    // The same seed must pass with the safeguard back, or it was something else that failed.
    const caught =
      line !== undefined && (seed === undefined || runIn(copy, 'simulation', '--seed', seed).status === 0);
    console.log(`${caught ? 'Caught' : 'MISSED'}: ${name}\n  ${line?.trimEnd() ?? 'No promise was broken.'}`);
    if (!caught) process.exitCode = 1;
  }
} finally {
  rmSync(copy, { recursive: true, force: true });
}
