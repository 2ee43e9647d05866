import { type ChildProcess, spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FieldAnswer } from '../../form/answers.js';
import { VALIDATOR_FOLDER } from '../../form/form.js';
import { Failure } from '../../text/failure.js';
import { formatDuration } from '../../text/time.js';
import type { Step } from '../step.js';
import { isStale, LEFTOVER } from '../workspace.js';

/**
 * The program that runs a validator script. It is a child process, because nothing else can be stopped in a busy loop
 * or a blocking call.
 */
const HOST = `
const send = process.send.bind(process);
process.send = undefined;
const finish = (message) => process.stdout.write('', () => send(message));
const fail = (error) => finish({ error: String(error?.message ?? error) });
process.on('uncaughtException', fail).on('disconnect', () => process.exit());
process.on('message', async ({ url, answer }) => {
  const { default: exported } = await import(url);
  const check = exported?.default ?? exported;
  if (typeof check !== 'function') throw new Error('its default export is not a function');
  const returned = await check(answer);
  finish({ returned: typeof returned === 'string' ? returned : '' });
});`;

const HAS_GROUPS = process.platform !== 'win32';
const ENDINGS = ['', '.js', '.mjs', '.cjs', '/index.js'];

export const scriptFile = (workspace: string, path: string): string | undefined =>
  ENDINGS.map((ending) => resolve(workspace, path + ending)).find(isFile);

/** What a script of the validator folder says of an answer. Empty if it returned anything but text. */
export function runScript(step: Step, script: string, answer: FieldAnswer, timeout: number): Promise<string> {
  const path = `${VALIDATOR_FOLDER}/${script}`;
  if (isStale(step)) {
    const message = `The script ${path} was not run. ${LEFTOVER} Run actions/checkout first, with no "ref".`;
    return Promise.reject(new Failure('validator_failed', message));
  }
  const file = scriptFile(step.run.workspace, path);
  if (!file) {
    const message = `The script ${path} is not in the workspace. Check its name, and run actions/checkout first.`;
    return Promise.reject(new Failure('validator_failed', message));
  }

  const child = spawn(process.execPath, ['-e', HOST], {
    cwd: step.run.workspace,
    env: environmentFor(step),
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    detached: HAS_GROUPS,
  });
  let timer: NodeJS.Timeout;
  return new Promise<string>((settle, reject) => {
    const fail = (how: string): void =>
      reject(new Failure('validator_failed', `The script ${path} failed: ${how}`));
    const late = `The script ${path} did not finish in ${formatDuration(timeout)}. Mend it, or raise its timeout.`;
    timer = setTimeout(() => reject(new Failure('validator_timeout', late)), timeout);
    child.on('message', ({ returned, error }: { returned?: string; error?: string }) => {
      if (error !== undefined) fail(error);
      else if (returned !== undefined) settle(returned);
    });
    child.on('error', (error) => fail(error.message));
    child.on('close', (code, signal) => fail(`it exited (${code ?? signal ?? ''}) before it returned.`));
    child.send({ url: pathToFileURL(file).href, answer });
  }).finally(() => {
    clearTimeout(timer);
    stop(child);
  });
}

/** Kills the script and any process that it started, which would otherwise hold the step's output open. */
function stop(child: ChildProcess): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill('SIGKILL');
  } catch {
    // The whole group has exited already.
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Scripts written for issue-ops/validator read two of its inputs. They have no use for Docket's keys. */
const environmentFor = ({ environment, inputs }: Step): NodeJS.ProcessEnv => ({
  ...environment,
  'INPUT_GITHUB-TOKEN': inputs.text('github-token') ?? inputs.text('token'),
  INPUT_API_URL: inputs.text('api_url') ?? environment.GITHUB_API_URL,
  INPUT_SIGNING_KEY: undefined,
  INPUT_APP_PRIVATE_KEY: undefined,
});
