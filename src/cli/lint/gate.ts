import { rulesOf } from '../../approval/config/rules.js';
import type { Config, WorkflowConfig } from '../../approval/config/schema.js';
import type { Rules } from '../../approval/terms.js';
import type { Path } from '../../text/yaml.js';
import { UNKNOWN_ORG } from '../explain/scenario.js';
import type { LoadedConfig } from './config-file.js';
import type { FileLine } from './finding.js';
import type { DocketStep } from './step.js';

/** One workflow of a policy file, and the steps that may request it. */
export class Gate {
  readonly rules: Rules;
  readonly requests: readonly DocketStep[];

  /** `readers` are the `request` steps that read its file. */
  constructor(
    readonly policy: LoadedConfig<Config>,
    readonly name: string,
    readonly settings: WorkflowConfig,
    readers: readonly DocketStep[],
  ) {
    this.rules = rulesOf(policy.config, name, settings, UNKNOWN_ORG);
    this.requests = readers.filter((step) => mayTargetWorkflow(step, name));
  }

  /** Whether each of its requests is decided by the job that made it. */
  get isOneStep(): boolean {
    return this.requests.length > 0 && this.requests.every((step) => step.mayBeOn('wait'));
  }

  at(...path: Path): FileLine {
    return this.policy.at('workflows', this.name, ...path);
  }

  /** The line of a key that applies to a stage: the stage's own if it has one, else the workflow's. */
  atKey(stage: number, key: string, ...path: Path): FileLine {
    const own = key in (this.settings.pipeline?.stages[stage] ?? {});
    return this.at(...(own ? ['pipeline', 'stages', stage] : []), key, ...path);
  }
}

export const mayTargetWorkflow = (step: DocketStep, workflow: string): boolean =>
  (step.text('workflow') ?? workflow) === workflow;
