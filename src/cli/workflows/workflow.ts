import { actionNamed } from '../interface.js';
import type { Tree, Value } from './tree.js';

/** A workflow file. Each `line` counts from 1, and expressions are as they were written. */
export interface Workflow {
  readonly path: string;
  readonly name: string;
  /** The line of `on`. */
  readonly triggersLine: number;
  readonly triggers: readonly Trigger[];
  readonly permissions?: Grant;
  readonly concurrency?: Concurrency;
  readonly env: ReadonlyMap<string, Tree>;
  readonly jobs: readonly Job[];
}

export interface Trigger {
  readonly event: string;
  readonly line: number;
  /** `types`, `branches`, `paths-ignore` and their kin: only those that are written. */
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
export interface Grant {
  readonly line: number;
  readonly scopes: Readonly<Record<string, 'read' | 'write' | 'none' | undefined>>;
}

export interface Concurrency {
  readonly line: number;
  readonly group: string;
  /** Text if it is an expression. */
  readonly cancelInProgress: boolean | string;
  /** With `single`, a newcomer cancels the run that was waiting. */
  readonly queue: 'single' | 'max';
}

/** The keys that a job and a step both have. */
export interface Task {
  readonly line: number;
  readonly name?: string;
  readonly if?: Tree;
  /** A step's action, or the workflow that a job calls in place of steps. */
  readonly uses?: string;
  /** By name in small letters, since the runner ignores their case. */
  readonly with: ReadonlyMap<string, Tree>;
  readonly env: ReadonlyMap<string, Tree>;
  readonly timeoutMinutes?: Value;
  readonly continueOnError?: Value;
}

export interface Job extends Task {
  readonly id: string;
  readonly needs: readonly string[];
  /** The job's own. Unset, the workflow's apply. */
  readonly permissions?: Grant;
  readonly concurrency?: Concurrency;
  readonly strategy?: Value;
  readonly runsOn?: Value;
  readonly outputs: ReadonlyMap<string, Tree>;
  readonly steps: readonly Step[];
}

export interface Step extends Task {
  readonly id?: string;
  readonly run?: Tree;
}

/** Whether a `uses` means something in the workflow's own repository. */
export const isLocal = (uses: string): boolean => /^[.$]\//.test(uses);

export const isNamedDocket = (uses: string): boolean =>
  /\/docket(-issueops|-action)?\/?$/i.test(uses.replace(/@.*/, ''));

/** Docket has no one address. It is a repository or folder of that name, or a local action given one of its actions. */
export const usesDocket = ({ uses = '', with: inputs }: Step): boolean =>
  isNamedDocket(uses) || (isLocal(uses) && actionNamed(inputs.get('action')?.text ?? '') !== undefined);
