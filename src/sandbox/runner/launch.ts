import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { outputsOf, perform } from '../../actions/perform.js';
import type { World } from '../world/world.js';

/** The two ways to run a step: the bundle in a process of its own, or the source in this one. */

export interface StepExit {
  /** Null if it was killed. */
  readonly exitCode: number | null;
  readonly outputs: Readonly<Record<string, string>>;
  readonly summary: string;
  /** As the runner receives it, workflow commands included. */
  readonly log: string;
  /** For the bundle: how long its process lived. */
  readonly ms?: number;
}

export interface LaunchedStep {
  readonly ending: Promise<StepExit>;
  cancel(): void;
  kill(): void;
}

type Environment = Readonly<Record<string, string>>;

const BUNDLE = fileURLToPath(new URL('../../../dist/index.js', import.meta.url));

export function launchBundle(environment: Environment): LaunchedStep {
  const start = performance.now();
  const child = spawn(process.execPath, [BUNDLE], { env: environment, cwd: environment.GITHUB_WORKSPACE });
  let log = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (log += text));
  const read = (name: string): string => readFileSync(environment[name] ?? '', 'utf8');
  const ending = once(child, 'close').then(() => {
    const ms = performance.now() - start;
    const outputs = [...read('GITHUB_OUTPUT').matchAll(/^(.+?)<<(\S+)\n([^]*?)\n\2$/gm)];
    return {
      ms,
      exitCode: child.exitCode,
      outputs: Object.fromEntries(outputs.map(([, name = '', , value = '']) => [name, value])),
      summary: read('GITHUB_STEP_SUMMARY'),
      log,
    };
  });
  return { ending, cancel: () => child.kill('SIGINT'), kill: () => child.kill('SIGKILL') };
}

/**
 * Runs the source in this process. A sleep takes no real time: it calls `wait` if given, and else moves the
 * sandbox's clock.
 */
export function launchInProcess(
  environment: Environment,
  world: World,
  wait?: (ms: number) => Promise<void>,
): LaunchedStep {
  let [log, cancelled, dead] = ['', false, false];
  let kill = (): void => undefined;
  const killed = new Promise<StepExit>((resolve) => {
    kill = () => {
      dead = true;
      resolve({ exitCode: null, outputs: {}, summary: '', log });
    };
  });
  const command = (name: string) => (message: string) => void (log += `${name}${message}\n`);
  const performed = perform({
    environment,
    log: { info: command('Docket: '), warning: command('::warning::'), mask: command('::add-mask::') },
    cancelled: () => cancelled,
    async sleep(ms) {
      if (dead) await new Promise(() => undefined);
      if (!cancelled && wait) await wait(ms);
      else if (!cancelled) world.now += ms;
      await setImmediate();
    },
  }).then((result) => {
    if (result.failure !== undefined) command('::error::')(result.failure);
    return {
      exitCode: result.failure === undefined ? 0 : 1,
      outputs: outputsOf(result),
      summary: result.summary,
      log,
    };
  });
  return { ending: Promise.race([performed, killed]), cancel: () => void (cancelled = true), kill };
}
