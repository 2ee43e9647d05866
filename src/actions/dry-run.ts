import { describeEffect, type Effect } from '../state/effects.js';
import type { Step } from './step.js';

/** Whether this is a dry run. If so, it logs the writes, and the caller leaves them out. A write given as text completes "Would …". */
export function isDryRun({ dryRun, log }: Step, writes: readonly (Effect | string)[]): boolean {
  for (const write of dryRun ? writes : [])
    log.info(`Would ${typeof write === 'string' ? write : describeEffect(write)}`);
  return dryRun;
}
