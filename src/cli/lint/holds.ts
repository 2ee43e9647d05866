import type { Stage } from '../../approval/terms.js';
import { error, type Finding, warning } from './finding.js';
import type { Gate } from './gate.js';
import type { LintContext } from './context.js';
import { waitersFor } from './triggers.js';
import { stepsRunning, type DocketStep } from './step.js';

/** The first config key, such as `wait_timer`, that can hold this stage after its votes are in. */
export const holdKeyOf = (stage: Stage): string | undefined => Object.keys(stage.guards)[0];

const timerKeyOf = ({ rules }: Gate, stage: Stage): string | undefined =>
  Object.entries({
    expires_after: stage.expiresAfter ?? rules.expiresAfter,
    remind_after: stage.remindAfter,
    escalate: stage.escalate,
  }).find(([, value]) => value)?.[0];

/**
 * GitHub starts no workflow when a hold ends. So either a job must be waiting, or a scheduled `sweep` must
 * release the request and something must act on that.
 */
export function checkHolds(gate: Gate, { steps }: LintContext): Finding[] {
  const waited = gate.isOneStep || waitersFor(steps, gate.name).some(({ action }) => action === 'check');
  if (gate.requests.length === 0 || waited) return [];
  const sweeps = stepsRunning(steps, 'sweep');
  const addSweep = 'Add a job that runs sweep on a schedule';

  return gate.rules.stages.flatMap((stage, at) => {
    const [hold, timer] = [holdKeyOf(stage), timerKeyOf(gate, stage)];
    if (hold && sweeps.length === 0)
      return error(
        'hold',
        gate.atKey(at, hold),
        `Nothing would release a request that ${hold} holds.`,
        `${addSweep}, or let a job wait with "wait: true".`,
      );
    if (timer && sweeps.length === 0)
      return warning(
        'hold',
        gate.atKey(at, timer),
        `${timer} has no effect until someone comments.`,
        `${addSweep}.`,
      );
    const handsOff = stage.dispatches.length + stage.promotions.length > 0;
    return hold && !handsOff && !sweeps.some((sweep) => triggersDeploy(sweep, stage))
      ? error(
          'hold',
          gate.atKey(at, hold),
          `The sweep would release a request that ${hold} holds, and nothing would act on that.`,
          'Set on_approved.dispatch, deploy from the sweep\'s "decisions" output, or let a job wait with "wait: true".',
        )
      : [];
  });
}

/** A tag or a deployment starts a workflow only if it was not made with the workflow's own token. */
const triggersDeploy = (sweep: DocketStep, stage: Stage): boolean =>
  sweep.outputReferences().some(({ output }) => output === 'decisions') ||
  sweep.has('environment_approval_token') ||
  (!sweep.hasWorkflowToken && (!!stage.tags || stage.environment !== undefined));
