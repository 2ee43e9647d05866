import type { ActionName, InputName } from '../../contract/index.js';
import { parseFlag } from '../../text/scalars.js';
import { actionNamed } from '../interface.js';
import {
  type WorkflowJob,
  type WorkflowStep,
  type Trigger,
  usesDocket,
  type Workflow,
} from '../workflows/workflow.js';
import type { FileLine } from './finding.js';

/** A step that uses Docket. An input that holds an expression is given, but its value is not known. */
export class DocketStep {
  /** Unset if it is missing, misspelt or an expression. */
  readonly action: ActionName | undefined;

  constructor(
    readonly workflow: Workflow,
    /** The lines of the workflow's file. */
    readonly lines: readonly string[],
    readonly job: WorkflowJob,
    readonly definition: WorkflowStep,
  ) {
    const action = actionNamed(this.text('action') ?? '');
    this.action = action === 'process-sub-issue-close' ? 'close-issue' : action;
  }

  has(name: InputName): boolean {
    return this.written(name) !== '';
  }

  text(name: InputName): string | undefined {
    const text = this.written(name);
    return text === '' || text.includes('${{') ? undefined : text;
  }

  isOn(name: InputName): boolean {
    return parseFlag(this.text(name) ?? '') ?? false;
  }

  mayBeOn(name: InputName): boolean {
    return this.isOn(name) || (this.has(name) && this.text(name) === undefined);
  }

  /** Whether it acts with the token that `permissions` governs. */
  get hasWorkflowToken(): boolean {
    return /^(\$\{\{\s*(github\.token|secrets\.github_token)\s*\}\})?$/i.test(this.written('token'));
  }

  /** The caller of a reusable workflow decides its event, and the most that its token may do. */
  get isInReusableWorkflow(): boolean {
    return this.trigger('workflow_call') !== undefined;
  }

  trigger(event: string): Trigger | undefined {
    return this.workflow.triggers.find((trigger) => trigger.event === event);
  }

  runsOn(event: string, type?: string): boolean {
    const trigger = this.trigger(event);
    return (
      this.isInReusableWorkflow || (!!trigger && (!type || (trigger.filters.types?.includes(type) ?? true)))
    );
  }

  /** The line of an input, or of the step. */
  at(name?: string): FileLine {
    return this.line(this.definition.with.get(name ?? '')?.line ?? this.definition.line);
  }

  line(line: number): FileLine {
    return { file: this.workflow.path, line };
  }

  /** Each reference in the job to one of this step's outputs, with the text that it is compared to. */
  outputReferences(): { place: FileLine; output: string; compared?: string }[] {
    const { job, definition, workflow } = this;
    const end = Math.min(...workflow.jobs.map(({ line }) => (line > job.line ? line : Infinity)));
    const pattern = /\bsteps\.([\w-]+)\.outputs(?:\.([\w-]+)|\['([^']+)'\])(?:\s*[!=]=\s*'([^']*)')?/g;
    return this.lines.slice(job.line - 1, end - 1).flatMap((text, at) =>
      [...text.replace(/^\s*#.*/, '').matchAll(pattern)]
        .filter(([, id]) => id?.toLowerCase() === definition.id?.toLowerCase())
        .map(([, , dotted, quoted, compared]) => ({
          place: this.line(job.line + at),
          output: (dotted ?? quoted ?? '').toLowerCase(),
          compared,
        })),
    );
  }

  private written(name: InputName): string {
    return this.definition.with.get(name)?.text.trim() ?? '';
  }
}

export const docketStepsIn = (workflow: Workflow, text: string): DocketStep[] =>
  workflow.jobs.flatMap((job) =>
    job.steps
      .filter(usesDocket)
      .map((definition) => new DocketStep(workflow, text.split('\n'), job, definition)),
  );

export const stepsRunning = (steps: readonly DocketStep[], ...actions: readonly ActionName[]): DocketStep[] =>
  steps.filter(({ action }) => action && actions.includes(action));
