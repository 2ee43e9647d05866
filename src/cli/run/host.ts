import { setTimeout } from 'node:timers/promises';
import type { Environment } from '../../actions/inputs.js';
import { type Host, type Step, stepOf } from '../../actions/step.js';
import { styled, type Terminal } from '../terminal.js';

/** Stands in for a runner, with standard error for its log. Nothing else masks secrets here, so `hide` does. */
export function hostOf(
  terminal: Terminal,
  environment: Environment,
  signal?: AbortSignal,
): Host & { hide(text: string): string } {
  const secrets = new Set<string>();
  const hide = (text: string): string =>
    [...secrets].reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
  return {
    environment,
    hide,
    log: {
      info: (message) => terminal.remark(hide(message)),
      warning: (message) => terminal.remark(`${styled(terminal, 'yellow', 'warning:')} ${hide(message)}`),
      mask: (secret) => void secrets.add(secret),
    },
    sleep: (ms) => setTimeout(ms, undefined, { signal }).catch(() => undefined),
    cancelled: () => signal?.aborted ?? false,
  };
}

/** A `Step` through which a command can send its own requests to GitHub. */
export const stepFor = (terminal: Terminal, environment: Environment): Step =>
  stepOf(hostOf(terminal, environment));
