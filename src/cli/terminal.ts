import { createInterface } from 'node:readline/promises';
import { styleText } from 'node:util';
import type { Environment } from '../actions/inputs.js';
import { Failure } from '../text/failure.js';

export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

/** All that a command knows of the process that it runs in. */
export interface Terminal {
  readonly cwd: string;
  readonly environment: Environment;
  readonly coloured: boolean;
  /** `print` writes a line to standard output, and `remark` writes one to standard error. */
  readonly print: (text: string) => void;
  readonly remark: (text: string) => void;
  /** Unset in CI, and when the input or output is not a terminal. */
  readonly ask?: (question: string) => Promise<string>;
}

/** A mistake in how the command was called. */
export const usageError = (message: string): Failure => new Failure('invalid_input', message);

export const styled = ({ coloured }: Pick<Terminal, 'coloured'>, style: Style, text: string): string =>
  coloured ? styleText(style, text, { validateStream: false }) : text;

export function wantsColour({ NO_COLOR, FORCE_COLOR, TERM }: Environment, isTerminal: boolean): boolean {
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : isTerminal && TERM !== 'dumb';
}

export function processTerminal(): Terminal {
  const { stdin, stdout, env } = process;
  if (!stdout.listeners('error').includes(ignoreClosedPipe)) stdout.on('error', ignoreClosedPipe);
  return {
    cwd: process.cwd(),
    environment: env,
    coloured: wantsColour(env, stdout.isTTY),
    print: (text) => console.log(text),
    remark: (text) => console.error(text),
    ask: stdin.isTTY && stdout.isTTY && !env.CI ? ask : undefined,
  };
}

/** A reader such as `head` may go away, and a command that is writing to GitHub must still finish. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

async function ask(question: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stdout });
  const closed = new AbortController();
  lines.once('close', () => closed.abort());
  try {
    return await lines.question(question, { signal: closed.signal });
  } catch {
    throw usageError('Stopped. Nothing was written.');
  } finally {
    lines.close();
  }
}
