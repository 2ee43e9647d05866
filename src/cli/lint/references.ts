import { chooseWorkflow } from '../../approval/config/choose.js';
import { readApprover } from '../../approval/config/fields.js';
import { makesTag } from '../../approval/version.js';
import { Failure } from '../../text/failure.js';
import { parseList } from '../../text/scalars.js';
import { usesDocket } from '../workflows/workflow.js';
import { configNameFor, configPathFor } from './configs.js';
import { error, type Finding, type LintRule, errorFromMessage } from './finding.js';
import { checkFormExists } from './forms.js';
import { checkInput } from './inputs.js';
import type { LintContext } from './context.js';
import { checkRequirement } from './unmeetable.js';
import type { DocketStep } from './step.js';

/** Checks that the config file, form, workflow and approvers that a step names exist. */
export const checkReferences = (step: DocketStep, context: LintContext): Finding[] => [
  ...missingFiles(step, context),
  ...missingCheckout(step, context),
  ...(step.action === 'request' ? checkRequest(step, context) : []),
];

function missingFiles(step: DocketStep, { project, forms }: LintContext): Finding[] {
  const form = step.text('form');
  const missingForm = form === undefined ? [] : checkFormExists(project, forms, form, step.at('form'));
  const given = step.text('config_path');
  const needed =
    step.action === 'request'
      ? !step.has('approvers')
      : step.action === 'parse-form'
        ? step.isOn('add_labels') && (given !== undefined || !step.has('label_fields'))
        : given !== undefined && configNameFor(step) !== undefined;
  const unknowable =
    step.has('config_repo') || step.isInReusableWorkflow || (step.has('config_path') && given === undefined);
  if (!needed || unknowable || configPathFor(project, step)) return missingForm;
  const path = given ?? `.github/${configNameFor(step) ?? ''}.yml`;
  const fix = step.action === 'request' ? 'Add it, or give the input "approvers".' : 'Add it.';
  return [
    ...missingForm,
    error('config', step.at('config_path'), `This step reads ${path}, which does not exist.`, fix),
  ];
}

/** A local action (`uses: ./…`) and a validator's script run from the workspace, so a checkout must come first. */
function missingCheckout(step: DocketStep, { validators }: LintContext): Finding[] {
  const { job, definition } = step;
  const earlier = job.steps.slice(0, job.steps.indexOf(definition));
  if (earlier.some(({ uses = '', run }) => /checkout|\bclone\b/i.test(uses + (run?.text ?? '')))) return [];
  const lacks = (rule: LintRule, what: string): Finding[] => [
    error(
      rule,
      step.at(),
      `${what} is run from the workspace, which is empty.`,
      'Add a step that uses actions/checkout before this one.',
    ),
  ];
  // Any other kind of step may have put the action there.
  if (definition.uses?.startsWith('./') && earlier.every(usesDocket))
    return lacks('workflow', `The action ${definition.uses}`);
  const script = validators.find((rule) => rule.script)?.script;
  const validates = step.action === 'parse-form' && (step.isOn('validate') || step.isOn('add_comment'));
  return script && validates ? lacks('form', `The validator script "${script}"`) : [];
}

function checkRequest(step: DocketStep, context: LintContext): Finding[] {
  const written = step.text('approvers');
  if (written !== undefined) {
    const read = parseList(written).map(readApprover);
    const faults = read.flatMap((each) => (typeof each === 'string' ? [] : each.fault));
    if (faults.length > 0)
      return faults.map((fault) =>
        errorFromMessage('input', step.at('approvers'), `The input "approvers" ${fault}`),
      );
    const approvers = read.filter((each) => typeof each === 'string');
    const requirement = { approvers, min_approvals: Math.min(Number(step.text('min_approvals')) || 0, 1000) };
    return checkRequirement({ version: 1, workflows: {} }, requirement, step.at('min_approvals'));
  }

  const config = context.policyOf(step)?.config;
  const name = step.text('workflow');
  const computed = (['workflow', 'environment'] as const).some(
    (input) => step.has(input) && !step.text(input),
  );
  const byForm = step.runsOn('issues') && Object.values(config?.workflows ?? {}).some(({ form }) => form);
  if (!config || (name === undefined && (computed || byForm || step.has('vars')))) return [];
  return checkInput(step, 'workflow', () => {
    const [chosen] = chooseWorkflow(config, name, { environment: step.text('environment'), vars: {} });
    const rules = context.gates.find((gate) => gate.policy.config === config && gate.name === chosen)?.rules;
    const versioned = step.has('version') || byForm || config.semver?.strategy === 'auto';
    if (rules && makesTag(rules) && !rules.tag.bump && !versioned)
      throw new Failure('invalid_version', `The workflow "${chosen}" makes a tag. Give the input "version".`);
  });
}
