import { Failure } from '../../text/failure.js';
import type { Moment } from '../order.js';
import type { Snapshot } from '../snapshot.js';
import type { State } from '../state.js';
import { type Stage, stageAt } from '../terms.js';
import { exclusive } from './exclusive.js';
import { failedStage } from './failed-stage.js';
import { freeze } from './freeze.js';
import type { Guard, GuardNeeds, Hold as HoldFor } from './guard.js';
import { requiredChecks } from './required-checks.js';
import { waitTimer } from './wait-timer.js';
import { windows } from './windows.js';

/** The first that holds a stage gives the step its `reason`. */
const LIST = [failedStage, waitTimer, windows, freeze, requiredChecks, exclusive];

export type HoldReason = (typeof LIST)[number] extends infer Each
  ? Each extends Guard<unknown, infer Reason>
    ? Reason
    : never
  : never;
export type Hold = HoldFor<HoldReason>;

export const GUARDS = LIST as readonly Guard<unknown, HoldReason>[];

type Active = readonly [guard: Guard<unknown, HoldReason>, settings: unknown];

/** The guards that the policy file gives a stage. One that a later release added is never passed over. */
export function guardsOn({ guards }: Stage): Active[] {
  const unknown = Object.keys(guards).find((key) => !GUARDS.some((guard) => guard.key === key));
  if (unknown !== undefined)
    throw new Failure(
      'state_too_new',
      `The request has the guard "${unknown}", which this Docket does not know. Use the same release of Docket in every workflow.`,
    );
  return GUARDS.flatMap((guard): Active[] => (guard.key in guards ? [[guard, guards[guard.key]]] : []));
}

export const guardNeeds = (stage: Stage): GuardNeeds[] =>
  guardsOn(stage).flatMap(([guard, settings]) => guard.needs?.(settings) ?? []);

const activeOn = (state: State, stage: number): Active[] => [
  ...GUARDS.map((guard): Active => [guard, guard.settingsIn?.(state, stage)]).filter(
    ([, settings]) => settings,
  ),
  ...guardsOn(stageAt(state.terms, stage)),
];

/** Whether anything could hold this stage, or could have. Its last vote is then not the moment of decision. */
export const isGuarded = (state: State, stage: number): boolean => activeOn(state, stage).length > 0;

export const holdsOn = (request: Snapshot, stage: number, since?: Moment): Hold[] =>
  activeOn(request.state, stage).flatMap(
    ([guard, settings]) => guard.hold(settings, request, stage, since) ?? [],
  );
