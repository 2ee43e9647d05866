import { chooseWorkflow } from '../../../approval/config/choose.js';
import { readApprover } from '../../../approval/config/fields.js';
import { type Config, readApprovals, type WorkflowConfig } from '../../../approval/config/schema.js';
import type { Terms } from '../../../approval/terms.js';
import { Failure } from '../../../text/failure.js';
import { type ConfigFile, configPath } from '../../config.js';
import { badInput } from '../../inputs.js';
import type { Step } from '../../step.js';
import { POLICY_FILE } from '../caller.js';
import type { RequestInputs } from './inputs.js';

/** The workflow that a request is made by. */
export interface ChosenWorkflow {
  readonly config: Config;
  readonly name: string;
  readonly workflow: WorkflowConfig;
  readonly source: Terms['source'];
}

export function chosenFor(step: Step, asked: RequestInputs, file: ConfigFile | undefined): ChosenWorkflow {
  if (step.inputs.text('approvers') !== undefined) return fromInputs(step, asked);
  if (step.inputs.text('min_approvals'))
    throw badInput('min_approvals', 'needs "approvers" beside it. A policy file sets its own.');
  if (!file) {
    const path = configPath(step, POLICY_FILE);
    throw new Failure(
      'missing_config',
      `${path} is not on the default branch. Add it there, or name the approvers in the input "approvers".`,
    );
  }
  const config = readApprovals(file);
  const [name, workflow] = chooseWorkflow(config, asked.workflow, asked);
  return { config, name, workflow, source: file.source };
}

/** The gate that needs no policy file. */
function fromInputs({ inputs }: Step, { workflow: name = 'approval' }: RequestInputs): ChosenWorkflow {
  const approvers = inputs.list('approvers').map((text) => {
    const approver = readApprover(text);
    if (typeof approver !== 'string') throw badInput('approvers', approver.fault);
    return approver;
  });
  const workflow: WorkflowConfig = {
    require: [{ approvers, min_approvals: inputs.integer('min_approvals') }],
    issue: { assignees_from_policy: true },
    on_approved: { close_issue: true },
    on_denied: { close_issue: true },
  };
  return { config: { version: 1, workflows: { [name]: workflow } }, name, workflow, source: 'inputs' };
}
