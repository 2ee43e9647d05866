import type { Snapshot } from '../snapshot.js';
import { type Moment, stageAt } from '../terms.js';
import { exclusive } from './exclusive.js';
import type { Guard, Hold } from './guard.js';
import { failedStage, freeze, requiredChecks, waitTimer } from './simple.js';
import { windows } from './windows.js';

export type { Hold } from './guard.js';

const GUARDS: readonly Guard[] = [failedStage, waitTimer, windows, freeze, requiredChecks, exclusive];

export const holdsOn = (request: Snapshot, stage: number, met: Moment): Hold[] =>
  GUARDS.flatMap((guard) => guard(request, stage, met) ?? []);

/** Whether anything could hold this stage, or could have. Its last vote is then not the moment of decision. */
export function isGuarded({ state }: Pick<Snapshot, 'state'>, index: number): boolean {
  const stage = stageAt(state.terms, index);
  const keys = [stage.waitTimer, stage.windows, stage.freezeLabel, stage.requiredChecks, stage.exclusive];
  return (
    keys.some(Boolean) || state.reports.some((report) => report.stage < index && report.outcome !== 'success')
  );
}
