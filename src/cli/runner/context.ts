import type { Sandbox } from '../../sandbox/sandbox.js';
import { repoShape, userShape } from '../../sandbox/world/shapes.js';
import { suggest } from '../../text/nearest.js';
import type { WorkflowValue, ValueMap } from '../workflows/node.js';
import type { PermissionsBlock, Trigger, Workflow } from '../workflows/workflow.js';
import type { Contexts } from './expressions.js';
import type { ConcurrencyGroups } from './concurrency.js';
import type { StepStub, WorkflowRun } from './run-state.js';
import type { FakeSecrets } from './fake-secrets.js';
import { WORKFLOW_TOKEN } from './fake-secrets.js';
import type { PagesSite } from './pages.js';
import { shortRef } from './triggers.js';
import type { StepScheduler } from './scheduler.js';

/** What all runs share. */
export interface RunnerServices {
  readonly github: Sandbox;
  readonly scheduler: StepScheduler;
  readonly groups: ConcurrencyGroups;
  readonly fakeSecrets: FakeSecrets;
  readonly pages: PagesSite;
  readonly stepStubs: ReadonlyMap<string, StepStub>;
  /** An id for one job in one attempt. Each leg of a matrix gets its own. */
  newCheckRunId(): number;
  /** Reads a reusable workflow that the run calls. */
  load(run: WorkflowRun, path: string): Promise<Workflow>;
}

/** One workflow of a run: its own, or one that a job calls. */
export interface WorkflowContext {
  readonly services: RunnerServices;
  readonly run: WorkflowRun;
  readonly workflow: Workflow;
  readonly contexts: Contexts;
  /** The permissions that apply if neither the job nor its workflow sets any. */
  readonly permissions: PermissionsBlock['scopes'];
  /** The names of the calling jobs. */
  readonly callers: readonly string[];
  readonly signal: AbortSignal;
}

/** A workflow file of a run, such as `acme/shop/.github/workflows/deploy.yml@refs/heads/main`. */
export const workflowRef = ({ event: { repo }, origin }: WorkflowRun, { path }: Workflow): string =>
  `${repo.owner}/${repo.name}/${path}@${origin.ref}`;

/** The contexts that hold for a whole run. Secrets and variables are all unset. */
export function contextsOf({ world }: Sandbox, run: WorkflowRun): Contexts {
  const { event, origin, workflow } = run;
  const { repo, sender } = event;
  const trigger = workflow.triggers.find((each) => each.event === event.name);
  const inputs =
    event.name === 'workflow_dispatch' ? inputsOf(trigger, event.payload.inputs as ValueMap) : {};
  const asText = Object.entries(inputs).map(
    ([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)] as const,
  );
  const payload = { ...event.payload, ...(asText.length > 0 && { inputs: Object.fromEntries(asText) }) };
  return {
    inputs,
    vars: {},
    secrets: { GITHUB_TOKEN: WORKFLOW_TOKEN },
    runner: { os: 'Linux', arch: 'X64', temp: '.temp' },
    github: {
      event: { ...payload, repository: repoShape(world, repo), sender: userShape(sender) },
      event_name: event.name,
      workflow: workflow.name,
      workflow_ref: workflowRef(run, workflow),
      token: WORKFLOW_TOKEN,
      workspace: '.',
      actor: sender.login,
      actor_id: String(sender.id),
      triggering_actor: run.startedBy,
      repository: `${repo.owner}/${repo.name}`,
      repository_owner: repo.owner,
      repository_id: String(repo.id),
      run_id: String(run.id),
      run_number: String(run.number),
      run_attempt: String(run.attempt),
      sha: origin.commit.sha,
      ref: origin.ref,
      ref_name: shortRef(origin.ref),
      head_ref: origin.headRef,
      base_ref: origin.baseRef,
      ref_type: origin.ref.startsWith('refs/tags/') ? 'tag' : 'branch',
      server_url: world.url,
      api_url: `${world.url}/api/v3`,
      graphql_url: `${world.url}/api/graphql`,
    },
  };
}

/** The `inputs` of a dispatch or a call, with their defaults. It throws where GitHub would refuse to start it. */
export function inputsOf(trigger: Trigger | undefined, given: ValueMap = {}): ValueMap {
  const declared = trigger?.inputs ?? [];
  const names = declared.map(({ name }) => name);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new Error(`The workflow has no input "${unknown}". ${suggest(unknown, names)}`);
  return Object.fromEntries(
    declared.map(({ name, type, required, options, default: otherwise }): [string, WorkflowValue] => {
      const value = (given[name] === '' ? undefined : given[name]) ?? otherwise ?? '';
      if (required && value === '') throw new Error(`The workflow's input "${name}" is required. Give it.`);
      if (type === 'choice' && value !== '' && !options.some((option) => option === value))
        throw new Error(`The workflow's input "${name}" must be one of: ${options.join(', ')}.`);
      return [name, type === 'boolean' ? value === true || value === 'true' : value];
    }),
  );
}
