import type { Permissions, Webhook } from '../../sandbox/world/model.js';
import type { WorkflowStep, Workflow } from '../workflows/workflow.js';
import type { RunOrigin } from './triggers.js';

/** The state and results of each run, job and step. */

export type RunResult = 'success' | 'failure' | 'cancelled' | 'skipped';
/** `queued` is behind its concurrency group, and `waiting` is in a step that waits. */
export type RunState = RunResult | 'queued' | 'waiting';
export type StringMap = Readonly<Record<string, string>>;

export interface WorkflowRun {
  readonly id: number;
  readonly number: number;
  readonly attempt: number;
  readonly workflow: Workflow;
  readonly event: Webhook;
  readonly origin: RunOrigin;
  /** Who started this attempt. */
  readonly startedBy: string;
  readonly startedAt: number;
  readonly stop: AbortController;
  readonly jobs: JobRun[];
  state: RunState;
  /** Why it failed or was cancelled, if no job says. */
  note?: string;
}

export interface JobRun {
  readonly id: string;
  /** With the matrix leg's values. */
  name: string;
  readonly steps: StepRun[];
  state: RunState;
  outputs: StringMap;
  /** Whether it called a workflow, whose jobs are in the run too. */
  called?: boolean;
  note?: string;
}

export interface StepRun {
  readonly step: WorkflowStep;
  /** The step's own `id`, or the one that GitHub makes for it. It is `GITHUB_ACTION` and `github.action`. */
  readonly id: string;
  name: string;
  /** The sandbox runs only `docket` steps. It honours a `checkout`, and passes over any `other`. */
  readonly kind: 'docket' | 'checkout' | 'other';
  /** `skipped` if its `if:` did not hold. */
  state: RunState;
  inputs: StringMap;
  env: StringMap;
  outputs: StringMap;
  /** What the sandbox did differently from GitHub. */
  readonly notes: string[];
  log: string;
  summary: string;
  requests: number;
}

/**
 * The result that the user has set for a step that the sandbox does not run. By default it succeeds with no
 * outputs.
 */
export interface StepStub {
  readonly fails?: boolean;
  readonly outputs?: StringMap;
  /** Does the step's work in its place, given its environment and what its job may do. */
  readonly run?: (env: StringMap, permissions: Permissions) => Promise<StepStub>;
}

/** A key for a step that stays the same when its workflow file is edited. */
export const stepKey = ({ path }: Workflow, job: string, step: WorkflowStep): string =>
  [path.replace(/^.*\//, ''), job, step.id ?? stepTitle(step)].join('/');

/** A step's title as GitHub would show it, before expressions are evaluated. */
export const stepTitle = ({ name, uses, run }: WorkflowStep): string =>
  name ?? uses ?? run?.text.trim().split('\n', 1).join('') ?? 'Wait';

export const isOver = (state: RunState): state is RunResult => state !== 'queued' && state !== 'waiting';

/** The result of several jobs or legs together. */
export const worstOf = (states: readonly RunState[]): RunResult =>
  (['failure', 'cancelled', 'success'] as const).find((result) => states.includes(result)) ?? 'skipped';
