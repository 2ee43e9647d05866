import { messageOf } from '../../text/failure.js';
import { MINUTE } from '../../text/time.js';
import { isMap, type Value, type ValueMap } from '../workflows/tree.js';
import { isLocal, type Job } from '../workflows/workflow.js';
import { type Frame, inputsOf } from './context.js';
import { type Contexts, holds, interpolate, resolve } from './expressions.js';
import { legsOf } from './matrix.js';
import { type JobRun, type Result, type Texts, worstOf } from './record.js';
import { runSteps } from './steps.js';

const DEFAULT_TIMEOUT = 360;
const MAX_CALL_DEPTH = 10;

interface Ended {
  readonly result: Result;
  readonly outputs: Texts;
  /** Its own result and those of all the jobs that it needs, however far back. */
  readonly lineage: readonly Result[];
}

/** Runs each job once those that it needs have ended. */
export async function runJobs(frame: Frame): Promise<Record<string, Ended>> {
  const started = new Map<string, Promise<Ended>>();
  const endsOf = async (ids: readonly string[]): Promise<Record<string, Ended>> => {
    const jobs = frame.workflow.jobs.filter(({ id }) => ids.includes(id));
    const ends = jobs.map(async (job) => {
      const end = started.get(job.id) ?? endsOf(job.needs).then((needs) => runJob(frame, job, needs));
      started.set(job.id, end);
      return [job.id, await end] as const;
    });
    return Object.fromEntries(await Promise.all(ends));
  };
  return endsOf(frame.workflow.jobs.map(({ id }) => id));
}

function open({ run, callers }: Frame, job: Job, name: string, state: JobRun['state']): JobRun {
  const record = { id: job.id, name: [...callers, name].join(' / '), state, steps: [], outputs: {} };
  run.jobs.push(record);
  return record;
}

async function runJob(frame: Frame, job: Job, needed: Record<string, Ended>): Promise<Ended> {
  const before = Object.values(needed).flatMap(({ lineage }) => lineage);
  const ended = (result: Result, outputs: Texts = {}): Ended => ({
    result,
    outputs,
    lineage: [...before, result],
  });
  const needs = Object.entries(needed).map(([id, { result, outputs }]) => [id, { result, outputs }] as const);
  const github = { ...(frame.contexts.github as object), job: job.id };
  const contexts = { ...frame.contexts, github, needs: Object.fromEntries(needs) };
  const cancelled = frame.signal.aborted;
  const success = !cancelled && before.every((result) => result === 'success');

  let strategy: ValueMap, legs: Value[];
  try {
    if (!holds(job.if, contexts, { success, cancelled, failure: before.includes('failure') })) {
      open(frame, job, job.id, 'skipped');
      return ended('skipped');
    }
    const resolved = resolve(job.strategy, contexts);
    strategy = isMap(resolved) ? resolved : {};
    legs = strategy.matrix === undefined ? [null] : legsOf(strategy.matrix);
  } catch (error) {
    open(frame, job, job.id, 'failure').note = `Line ${job.line}: ${messageOf(error)}`;
    return ended('failure');
  }

  const queue = legs.map((matrix, index) => ({ matrix, index, stop: new AbortController() }));
  const stops = queue.map(({ stop }) => stop);
  const stopAll = (why: unknown): void => stops.forEach((stop) => stop.abort(why));
  frame.signal.addEventListener('abort', () => stopAll(frame.signal.reason));
  const results: Result[] = [];
  const outputs: Record<string, string> = {};
  const work = async (): Promise<void> => {
    for (let leg = queue.shift(); leg; leg = queue.shift()) {
      const own = {
        ...contexts,
        matrix: leg.matrix,
        strategy: { 'job-index': leg.index, 'job-total': legs.length },
      };
      const { record, forgiven } = await runLeg(frame, job, own, leg.stop);
      const result = forgiven && record.state === 'failure' ? 'success' : worstOf([record.state]);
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
  frame: Frame,
  job: Job,
  contexts: Contexts & { readonly matrix: Value },
  stop: AbortController,
): Promise<{ record: JobRun; forgiven: boolean }> {
  const { groups, turns } = frame.services;
  const { matrix } = contexts;
  const values = isMap(matrix) ? Object.values(matrix).filter((value) => typeof value !== 'object') : [];
  const record = open(frame, job, values.length > 0 ? `${job.id} (${values.join(', ')})` : job.id, 'queued');
  const permissions = (job.permissions ?? frame.workflow.permissions)?.scopes ?? frame.permissions;
  let forgiven = false;
  try {
    if (job.name) record.name = [...frame.callers, interpolate(job.name, contexts)].join(' / ');
    forgiven = resolve(job.continueOnError, contexts) === true;
    const minutes = Number(resolve(job.timeoutMinutes, contexts)) || DEFAULT_TIMEOUT;
    const selfHosted = JSON.stringify(resolve(job.runsOn, contexts)).includes('self-hosted');
    await groups.within(job.concurrency, contexts, stop, async () => {
      if (stop.signal.aborted) return;
      record.state = 'waiting';
      if (job.uses) return call({ ...frame, contexts, permissions, signal: stop.signal }, job, record);
      const unset = turns.setAlarm(minutes * MINUTE, () =>
        stop.abort(`It passed its "timeout-minutes" of ${minutes}.`),
      );
      const bench = { frame, job: job.id, matrix, permissions, selfHosted, workspace: {} };
      await runSteps(bench, job, contexts, record, stop.signal).finally(unset);
    });
    if (stop.signal.aborted) Object.assign(record, { state: 'cancelled', note: String(stop.signal.reason) });
  } catch (error) {
    Object.assign(record, { state: 'failure', note: `Line ${job.line}: ${messageOf(error)}` });
  }
  return { record, forgiven };
}

/** A job that calls a workflow. One of another repository is passed over. */
async function call(caller: Frame, { uses = '', with: given }: Job, record: JobRun): Promise<void> {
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
