import { IdBuilder } from '@actions/workflow-parser/model/converter/id-builder';
import { checkoutOf } from '../../sandbox/runner/job.js';
import { commitOf } from '../../sandbox/world/git.js';
import { isFlipped } from '../../sandbox/world/unknowns.js';
import { messageOf } from '../../text/failure.js';
import { MINUTE } from '../../text/time.js';
import {
  isLocal,
  type WorkflowJob,
  type WorkflowStep,
  usesAction,
  usesDocket,
} from '../workflows/workflow.js';
import { workflowRef } from './context.js';
import { type JobContext, runDocket } from './docket-step.js';
import { type Contexts, evaluateCondition, interpolate, interpolateAll, resolve } from './expressions.js';
import { type JobRun, stepKey, stepTitle, type RunResult, type StepRun } from './run-state.js';

export function kindOf(step: WorkflowStep): StepRun['kind'] {
  if (usesDocket(step)) return 'docket';
  const plain = !step.with.has('repository') && !step.with.has('path');
  return plain && usesAction(step, 'actions/checkout') ? 'checkout' : 'other';
}

/** GitHub's id for a step that has none: `__run`, `__self` or `__owner_repo`, then `_2` and so on for repeats. */
function generatedId(ids: IdBuilder, { uses = 'run' }: WorkflowStep): string {
  const name = isLocal(uses)
    ? 'self'
    : (/^docker:\/\/(.*)/.exec(uses)?.[1] ?? uses.split(/[/@]/, 2).join('/'));
  ids.appendSegment(`__${name}`);
  return ids.build();
}

/** Runs the steps of one leg of a job, and fills in its record. */
export async function runSteps(
  jobContext: JobContext,
  job: WorkflowJob,
  given: Contexts,
  record: JobRun,
  signal: AbortSignal,
): Promise<void> {
  const steps: Record<string, object> = {};
  const { services, run, workflow } = jobContext.workflowContext;
  const identity = {
    check_run_id: services.newCheckRunId(),
    ...(!isFlipped(services.github.world, 'oldestServer') && { workflow_ref: workflowRef(run, workflow) }),
  };
  const ids = new IdBuilder();
  const shared = interpolateAll(workflow.env, given);
  const env = { ...shared, ...interpolateAll(job.env, given) };
  let failed = false;
  const status = (): RunResult => (signal.aborted ? 'cancelled' : failed ? 'failure' : 'success');
  const contextsNow = (): Contexts => ({ ...given, env, steps, job: { ...identity, status: status() } });

  for (const step of job.steps) {
    const blank = { inputs: {}, env: {}, outputs: {}, notes: [], log: '', summary: '', requests: 0 };
    const id = step.id ?? generatedId(ids, step);
    const stepContexts = { ...contextsNow(), github: { ...(given.github as object), action: id } };
    const stepRun: StepRun = {
      ...blank,
      step,
      id,
      kind: kindOf(step),
      name: stepTitle(step),
      state: 'waiting',
    };
    record.steps.push(stepRun);
    const statusFunctions = {
      success: status() === 'success',
      failure: status() === 'failure',
      cancelled: signal.aborted,
    };
    let continueOnError = false;
    try {
      if (evaluateCondition(step.if, stepContexts, statusFunctions)) {
        stepRun.env = { ...env, ...interpolateAll(step.env, stepContexts) };
        const contexts = { ...stepContexts, env: stepRun.env };
        stepRun.inputs = interpolateAll(step.with, contexts);
        stepRun.name = interpolate(stepRun.name, contexts);
        continueOnError = resolve(step.continueOnError, contexts) === true;
        stepRun.state = await runStep(jobContext, stepRun, contexts, signal);
      } else stepRun.state = 'skipped';
    } catch (error) {
      stepRun.state = 'failure';
      stepRun.notes.push(`Line ${step.line}: ${messageOf(error)}`);
    }
    const conclusion = continueOnError && stepRun.state === 'failure' ? 'success' : stepRun.state;
    failed ||= conclusion === 'failure';
    if (step.id) steps[step.id] = { outputs: stepRun.outputs, outcome: stepRun.state, conclusion };
  }
  record.outputs = interpolateAll(job.outputs, contextsNow());
  record.state = status();
}

async function runStep(
  jobContext: JobContext,
  stepRun: StepRun,
  contexts: Contexts,
  jobSignal: AbortSignal,
): Promise<RunResult> {
  const { services, workflow } = jobContext.workflowContext;
  const minutes = Number(resolve(stepRun.step.timeoutMinutes, contexts));
  if (stepRun.kind === 'checkout') return checkOut(jobContext, stepRun);
  if (stepRun.kind === 'other') {
    const given = services.stepStubs.get(stepKey(workflow, jobContext.job, stepRun.step));
    const run = given?.run;
    const stub = run
      ? await services.scheduler.enqueue(() => run(stepRun.env, jobContext.permissions))
      : given;
    stepRun.outputs = stub?.outputs ?? {};
    return stub?.fails ? 'failure' : 'success';
  }
  // A step that starts after its job was cancelled is there to clean up, so only a later signal stops it.
  const stop = new AbortController();
  jobSignal.addEventListener('abort', () => stop.abort());
  const clearTimer = services.scheduler.setTimer((minutes || Infinity) * MINUTE, () => stop.abort());
  const result = await runDocket(jobContext, stepRun, contexts, stop.signal).finally(clearTimer);
  if (result !== 'cancelled' || jobSignal.aborted) return result;
  stepRun.notes.push(`It passed its "timeout-minutes" of ${minutes}.`);
  return 'failure';
}

function checkOut({ workflowContext, permissions, workspace }: JobContext, { inputs }: StepRun): RunResult {
  const { event, origin } = workflowContext.run;
  if (!inputs.token && !['read', 'write'].includes(permissions.contents ?? ''))
    throw new Error(
      'A private repository cannot be checked out without "contents: read". Add it to "permissions".',
    );
  const { git, defaultBranch } = event.repo;
  const own = !inputs.ref || (inputs.ref === origin.ref && !git.refs.has(origin.ref));
  const commit = own ? origin.commit : commitOf(git.resolve(inputs.ref ?? '', defaultBranch));
  if (!commit) throw new Error(`There is no "${inputs.ref ?? ''}" to check out.`);
  Object.assign(workspace, checkoutOf(commit));
  return 'success';
}
