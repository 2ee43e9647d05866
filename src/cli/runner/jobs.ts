import { messageOf } from '../../text/failure.js';
import { MINUTE } from '../../text/time.js';
import { isMap, type WorkflowValue, type ValueMap } from '../workflows/node.js';
import { isLocal, type WorkflowJob } from '../workflows/workflow.js';
import { type WorkflowContext, inputsOf } from './context.js';
import { type Contexts, evaluateCondition, interpolate, resolve } from './expressions.js';
import { legsOf } from './matrix.js';
import { type JobRun, type RunResult, type StringMap, worstOf } from './run-state.js';
import { runSteps } from './steps.js';

const DEFAULT_TIMEOUT = 360;
const MAX_CALL_DEPTH = 10;

interface JobOutcome {
  readonly result: RunResult;
  readonly outputs: StringMap;
  /** Its own result and those of all the jobs that it needs, however far back. */
  readonly resultsSoFar: readonly RunResult[];
}

/** Runs each job once those that it needs have ended. */
export async function runJobs(workflowContext: WorkflowContext): Promise<Record<string, JobOutcome>> {
  const started = new Map<string, Promise<JobOutcome>>();
  const endsOf = async (ids: readonly string[]): Promise<Record<string, JobOutcome>> => {
    const jobs = workflowContext.workflow.jobs.filter(({ id }) => ids.includes(id));
    const ends = jobs.map(async (job) => {
      const end =
        started.get(job.id) ?? endsOf(job.needs).then((needs) => runJob(workflowContext, job, needs));
      started.set(job.id, end);
      return [job.id, await end] as const;
    });
    return Object.fromEntries(await Promise.all(ends));
  };
  return endsOf(workflowContext.workflow.jobs.map(({ id }) => id));
}

function addJobRun(
  { run, callers }: WorkflowContext,
  job: WorkflowJob,
  name: string,
  state: JobRun['state'],
): JobRun {
  const record = { id: job.id, name: [...callers, name].join(' / '), state, steps: [], outputs: {} };
  run.jobs.push(record);
  return record;
}

async function runJob(
  workflowContext: WorkflowContext,
  job: WorkflowJob,
  needed: Record<string, JobOutcome>,
): Promise<JobOutcome> {
  const before = Object.values(needed).flatMap(({ resultsSoFar }) => resultsSoFar);
  const ended = (result: RunResult, outputs: StringMap = {}): JobOutcome => ({
    result,
    outputs,
    resultsSoFar: [...before, result],
  });
  const needs = Object.entries(needed).map(([id, { result, outputs }]) => [id, { result, outputs }] as const);
  const github = { ...(workflowContext.contexts.github as object), job: job.id };
  const contexts = { ...workflowContext.contexts, github, needs: Object.fromEntries(needs) };
  const cancelled = workflowContext.signal.aborted;
  const success = !cancelled && before.every((result) => result === 'success');

  let strategy: ValueMap, legs: WorkflowValue[];
  try {
    if (!evaluateCondition(job.if, contexts, { success, cancelled, failure: before.includes('failure') })) {
      addJobRun(workflowContext, job, job.id, 'skipped');
      return ended('skipped');
    }
    const resolved = resolve(job.strategy, contexts);
    strategy = isMap(resolved) ? resolved : {};
    legs = strategy.matrix === undefined ? [null] : legsOf(strategy.matrix);
  } catch (error) {
    addJobRun(workflowContext, job, job.id, 'failure').note = `Line ${job.line}: ${messageOf(error)}`;
    return ended('failure');
  }

  const queue = legs.map((matrix, index) => ({ matrix, index, stop: new AbortController() }));
  const stops = queue.map(({ stop }) => stop);
  const stopAll = (why: unknown): void => stops.forEach((stop) => stop.abort(why));
  workflowContext.signal.addEventListener('abort', () => stopAll(workflowContext.signal.reason));
  const results: RunResult[] = [];
  const outputs: Record<string, string> = {};
  const work = async (): Promise<void> => {
    for (let leg = queue.shift(); leg; leg = queue.shift()) {
      const own = {
        ...contexts,
        matrix: leg.matrix,
        strategy: { 'job-index': leg.index, 'job-total': legs.length },
      };
      const { record, continueOnError } = await runLeg(workflowContext, job, own, leg.stop);
      const result = continueOnError && record.state === 'failure' ? 'success' : worstOf([record.state]);
      results.push(result);
      for (const [name, value] of Object.entries(record.outputs)) if (value !== '') outputs[name] = value;
      if (result === 'failure' && strategy['fail-fast'] !== false)
        stopAll('Another leg of the matrix failed.');
    }
  };
  await Promise.all(legs.slice(0, Number(strategy['max-parallel']) || undefined).map(work));
  return ended(worstOf(results), outputs);
}

async function runLeg(
  workflowContext: WorkflowContext,
  job: WorkflowJob,
  contexts: Contexts & { readonly matrix: WorkflowValue },
  stop: AbortController,
): Promise<{ record: JobRun; continueOnError: boolean }> {
  const { groups, scheduler, pages } = workflowContext.services;
  const { matrix } = contexts;
  const values = isMap(matrix) ? Object.values(matrix).filter((value) => typeof value !== 'object') : [];
  const record = addJobRun(
    workflowContext,
    job,
    values.length > 0 ? `${job.id} (${values.join(', ')})` : job.id,
    'queued',
  );
  const permissions =
    (job.permissions ?? workflowContext.workflow.permissions)?.scopes ?? workflowContext.permissions;
  let continueOnError = false;
  try {
    if (job.name) record.name = [...workflowContext.callers, interpolate(job.name, contexts)].join(' / ');
    continueOnError = resolve(job.continueOnError, contexts) === true;
    const minutes = Number(resolve(job.timeoutMinutes, contexts)) || DEFAULT_TIMEOUT;
    const selfHosted = JSON.stringify(resolve(job.runsOn, contexts)).includes('self-hosted');
    await groups.within(job.concurrency, contexts, stop, async () => {
      if (stop.signal.aborted) return;
      record.state = 'waiting';
      if (job.uses)
        return callWorkflow({ ...workflowContext, contexts, permissions, signal: stop.signal }, job, record);
      const clearTimer = scheduler.setTimer(minutes * MINUTE, () =>
        stop.abort(`It passed its "timeout-minutes" of ${minutes}.`),
      );
      const jobContext = {
        workflowContext,
        job: job.id,
        permissions,
        selfHosted,
        inContainer: Boolean(resolve(job.container, contexts)),
        workspace: {},
      };
      await runSteps(jobContext, job, contexts, record, stop.signal).finally(clearTimer);
      for (const step of record.steps) pages.follow(workflowContext.run, step, jobContext.workspace);
    });
    if (stop.signal.aborted) Object.assign(record, { state: 'cancelled', note: String(stop.signal.reason) });
  } catch (error) {
    Object.assign(record, { state: 'failure', note: `Line ${job.line}: ${messageOf(error)}` });
  }
  return { record, continueOnError };
}

/** A job that calls a workflow. One of another repository is passed over. */
async function callWorkflow(
  caller: WorkflowContext,
  { uses = '', with: given }: WorkflowJob,
  record: JobRun,
): Promise<void> {
  if (!isLocal(uses)) {
    Object.assign(record, { state: 'success', note: `Not run: ${uses} is in another repository.` });
    return;
  }
  if (caller.callers.length >= MAX_CALL_DEPTH)
    throw new Error(`Workflows call each other over ${MAX_CALL_DEPTH} deep.`);
  const workflow = await caller.services.load(caller.run, uses.slice(2));
  const trigger = workflow.triggers.find(({ event }) => event === 'workflow_call');
  if (!trigger) throw new Error(`${uses} cannot be called. Add "workflow_call" to its "on".`);
  const values = [...given].map(([name, { value }]) => {
    const declared = trigger.inputs.find((input) => input.name.toLowerCase() === name);
    return [declared?.name ?? name, resolve(value, caller.contexts)] as const;
  });
  const contexts = { ...caller.contexts, inputs: inputsOf(trigger, Object.fromEntries(values)) };
  record.called = true;
  const jobs = await runJobs({ ...caller, workflow, contexts, callers: [...caller.callers, record.id] });
  const outputs = Object.entries(trigger.outputs).map(
    ([name, text]) => [name, interpolate(text, { ...contexts, jobs })] as const,
  );
  record.outputs = Object.fromEntries(outputs);
  record.state = worstOf(Object.values(jobs).map(({ result }) => result));
}
