import { posix } from 'node:path';
import type { Permissions } from '../../sandbox/world/model.js';
import type { Files } from '../../sandbox/world/person.js';
import { suggest } from '../../text/nearest.js';
import { parseFlag } from '../../text/scalars.js';
import { INPUTS } from '../interface.js';
import { type WorkflowContext, workflowRef } from './context.js';
import { type Contexts, interpolate } from './expressions.js';
import type { RunResult, StepRun, StringMap } from './run-state.js';
import { shortRef } from './triggers.js';

/** What a step gets from its job. */
export interface JobContext {
  readonly workflowContext: WorkflowContext;
  readonly job: string;
  readonly permissions: Permissions;
  readonly selfHosted: boolean;
  readonly inContainer: boolean;
  readonly workspace: Record<string, Files[string]>;
}

const INVENTED_FILE = 'A step that the sandbox does not run would have written this.\n';

/** Runs one of Docket's steps, and fills in its record. */
export async function runDocket(
  jobContext: JobContext,
  record: StepRun,
  contexts: Contexts,
  signal: AbortSignal,
): Promise<RunResult> {
  const { run, services } = jobContext.workflowContext;
  const { github, scheduler, fakeSecrets } = services;
  const { origin } = run;
  for (const name of Object.keys(record.inputs).filter((each) => !INPUTS.has(each)))
    record.notes.push(`Docket has no input "${name}". ${suggest(name, [...INPUTS.keys()])}`);
  const inputs = fakeSecrets.apply({ ...defaultInputs(contexts), ...record.inputs }, record.notes);

  const ran = await scheduler.enqueue(async () => {
    if (signal.aborted) return undefined;
    const running = github.launch(inputs, {
      event: run.event,
      runId: run.id,
      attempt: run.attempt,
      triggeringActor: run.startedBy,
      job: jobContext.job,
      permissions: jobContext.permissions,
      sha: origin.commit.sha,
      workspace: workspaceFor(jobContext, record),
      environment: {
        ...Object.fromEntries(Object.entries(record.env).filter(([name]) => !name.startsWith('GITHUB_'))),
        GITHUB_ACTION: record.id,
        // In a reusable workflow this still names the file that started the run.
        GITHUB_WORKFLOW_REF: workflowRef(run, run.workflow),
        GITHUB_REF: origin.ref,
        GITHUB_REF_NAME: shortRef(origin.ref),
        GITHUB_HEAD_REF: origin.headRef,
        RUNNER_ENVIRONMENT: jobContext.selfHosted ? 'self-hosted' : 'github-hosted',
      },
      // A process of its own would wait in real time.
      ...(parseFlag(record.inputs.wait?.trim() ?? '') && { bundle: false }),
      async sleep(ms) {
        await scheduler.sleep(ms, signal);
        if (!signal.aborted || !jobContext.inContainer) return;
        record.notes.push('The cancel signal does not reach a step in a container, so it was killed.');
        running.kill();
        await new Promise(() => undefined);
      },
    });
    if (!jobContext.inContainer) signal.addEventListener('abort', () => running.cancel());
    return running.done;
  });
  if (!ran) return 'cancelled';
  const log = ran.log.replace(/^::(add-mask|debug)::.*\n/gm, '').trim();
  const requests = ran.requests.filter(({ status }) => status !== 304).length;
  Object.assign(record, { outputs: ran.outputs, summary: ran.summary, log, requests });
  return signal.aborted ? 'cancelled' : ran.exitCode === 0 ? 'success' : 'failure';
}

/** The defaults of action.yml, whose expressions a runner evaluates for each step. */
const defaultInputs = (contexts: Contexts): StringMap =>
  Object.fromEntries(
    [...INPUTS].flatMap(([name, input]) =>
      input.default === undefined ? [] : [[name, interpolate(input.default, contexts)]],
    ),
  );

/** Invents a `body_file`, such as a Terraform plan, that an earlier step would have written on GitHub. */
function workspaceFor({ workspace }: JobContext, { inputs, notes }: StepRun): Files {
  const path = posix.normalize(inputs.body_file?.trim() ?? '');
  if (path === '.' || path in workspace || /^(\/|\.\.)|[\\:]/.test(path)) return workspace;
  notes.push(`${path} is made up, because no step here writes files.`);
  return { ...workspace, [path]: INVENTED_FILE };
}
