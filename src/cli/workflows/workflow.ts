import { actionNamed } from '../interface.js';
import type { WorkflowNode, WorkflowValue } from './node.js';

/** A workflow file. Each `line` counts from 1, and expressions are as they were written. */
export interface Workflow {
  readonly path: string;
  readonly name: string;
  /** The line of `on`. */
  readonly triggersLine: number;
  readonly triggers: readonly Trigger[];
  readonly permissions?: PermissionsBlock;
  readonly concurrency?: Concurrency;
  readonly env: ReadonlyMap<string, WorkflowNode>;
  readonly jobs: readonly WorkflowJob[];
}

export interface Trigger {
  readonly event: string;
  readonly line: number;
  /** The filters that are written, such as `types`, `branches` and `paths-ignore`. */
  readonly filters: Readonly<Record<string, readonly string[] | undefined>>;
  /** Of `workflow_dispatch` and `workflow_call`. */
  readonly inputs: readonly DeclaredInput[];
  /** Of `workflow_call`: each one's `value`. */
  readonly outputs: Readonly<Record<string, string>>;
  /** Of `schedule`. */
  readonly schedules: readonly { readonly cron: string; readonly timezone: string }[];
}

export interface DeclaredInput {
  readonly name: string;
  readonly line: number;
  readonly description: string;
  /** `string`, `boolean`, `number`, `choice` or `environment`. */
  readonly type: string;
  readonly required: boolean;
  readonly default?: string;
  readonly options: readonly string[];
}

/** A `permissions` key, with `read-all` and `write-all` spelled out. A scope that is left out is `none`. */
export interface PermissionsBlock {
  readonly line: number;
  readonly scopes: Readonly<Record<string, 'read' | 'write' | 'none' | undefined>>;
}

export interface Concurrency {
  readonly line: number;
  readonly group: string;
  /** Text if it is an expression. */
  readonly cancelInProgress: boolean | string;
  /** With `single`, a new run cancels the one that was waiting. */
  readonly queue: 'single' | 'max';
}

/** The keys that a job and a step both have. */
export interface JobOrStep {
  readonly line: number;
  readonly name?: string;
  readonly if?: WorkflowNode;
  /** A step's action, or the workflow that a job calls in place of steps. */
  readonly uses?: string;
  /** By name in small letters, since the runner ignores their case. */
  readonly with: ReadonlyMap<string, WorkflowNode>;
  readonly env: ReadonlyMap<string, WorkflowNode>;
  readonly timeoutMinutes?: WorkflowValue;
  readonly continueOnError?: WorkflowValue;
}

export interface WorkflowJob extends JobOrStep {
  readonly id: string;
  readonly needs: readonly string[];
  /** The job's own. Unset, the workflow's apply. */
  readonly permissions?: PermissionsBlock;
  readonly concurrency?: Concurrency;
  readonly strategy?: WorkflowValue;
  readonly runsOn?: WorkflowValue;
  /** The `container` in which its steps run. */
  readonly container?: WorkflowValue;
  readonly outputs: ReadonlyMap<string, WorkflowNode>;
  readonly steps: readonly WorkflowStep[];
}

export interface WorkflowStep extends JobOrStep {
  readonly id?: string;
  readonly run?: WorkflowNode;
}

/** Whether a `uses` means something in the workflow's own repository. */
export const isLocal = (uses: string): boolean => /^[.$]\//.test(uses);

/** Whether a step uses this action, such as `actions/checkout`, at any version. */
export const usesAction = ({ uses = '' }: WorkflowStep, name: string): boolean =>
  uses.toLowerCase().startsWith(`${name}@`);

export const isNamedDocket = (uses: string): boolean =>
  /\/docket(-issueops|-action)?\/?$/i.test(uses.replace(/@.*/, ''));

/**
 * Docket can be hosted anywhere. A step uses it if the repository or folder is named so, or if a local action
 * is given one of Docket's action names.
 */
export const usesDocket = ({ uses = '', with: inputs }: WorkflowStep): boolean =>
  isNamedDocket(uses) || (isLocal(uses) && actionNamed(inputs.get('action')?.text ?? '') !== undefined);
