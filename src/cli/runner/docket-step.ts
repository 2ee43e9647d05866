import { posix } from 'node:path';
import type { Permissions } from '../../sandbox/world/model.js';
import type { Files } from '../../sandbox/world/person.js';
import { suggest } from '../../text/nearest.js';
import { parseFlag } from '../../text/scalars.js';
import { INPUTS } from '../interface.js';
import type { Value } from '../workflows/tree.js';
import type { Frame } from './context.js';
import type { Result, StepRun } from './record.js';
import { shortRef } from './triggers.js';

/** What a step gets from its job. */
export interface Bench {
  readonly frame: Frame;
  readonly job: string;
  readonly matrix: Value;
  readonly permissions: Permissions;
  readonly selfHosted: boolean;
  readonly workspace: Record<string, Files[string]>;
}

const MADE_UP = 'A step that the sandbox does not run would have written this.\n';

/** Runs one of Docket's steps, and fills in its record. */
export async function runDocket(bench: Bench, record: StepRun, signal: AbortSignal): Promise<Result> {
  const { run, services } = bench.frame;
  const { github, turns, standIns } = services;
  const { origin } = run;
  for (const name of Object.keys(record.inputs).filter((each) => !INPUTS.has(each)))
    record.notes.push(`Docket has no input "${name}". ${suggest(name, [...INPUTS.keys()])}`);
  const inputs = {
    matrix: JSON.stringify(bench.matrix, null, 2),
    ...standIns.apply(record.inputs, record.notes),
  };

  const ran = await turns.take(async () => {
    if (signal.aborted) return undefined;
    const running = github.launch(inputs, {
      event: run.event,
      runId: run.id,
      attempt: run.attempt,
      triggeringActor: run.startedBy,
      job: bench.job,
      permissions: bench.permissions,
      sha: origin.commit.sha,
      workspace: workspaceFor(bench, record),
      environment: {
        ...Object.fromEntries(Object.entries(record.env).filter(([name]) => !name.startsWith('GITHUB_'))),
        GITHUB_REF: origin.ref,
        GITHUB_REF_NAME: shortRef(origin.ref),
        GITHUB_HEAD_REF: origin.headRef,
        RUNNER_ENVIRONMENT: bench.selfHosted ? 'self-hosted' : 'github-hosted',
      },
      // A process of its own would wait in real time.
      ...(parseFlag(record.inputs.wait?.trim() ?? '') && { bundle: false }),
      sleep: (ms) => turns.sleep(ms, signal),
    });
    signal.addEventListener('abort', () => running.cancel());
    return running.done;
  });
  if (!ran) return 'cancelled';
  const log = ran.log.replace(/^::(add-mask|debug)::.*\n/gm, '').trim();
  const requests = ran.requests.filter(({ status }) => status !== 304).length;
  Object.assign(record, { outputs: ran.outputs, summary: ran.summary, log, requests });
  return signal.aborted ? 'cancelled' : ran.exitCode === 0 ? 'success' : 'failure';
}

/** A plan is made by an earlier step, which has not run. */
function workspaceFor({ workspace }: Bench, { inputs, notes }: StepRun): Files {
  const path = posix.normalize(inputs.body_file?.trim() ?? '');
  if (path === '.' || path in workspace || /^(\/|\.\.)|[\\:]/.test(path)) return workspace;
  notes.push(`${path} is made up, because no step here writes files.`);
  return { ...workspace, [path]: MADE_UP };
}
