import { chooseWorkflow } from '../../approval/config/choose.js';
import { readApprover } from '../../approval/config/fields.js';
import { makesTag } from '../../approval/version.js';
import { Failure } from '../../text/failure.js';
import { parseList } from '../../text/scalars.js';
import { usesDocket } from '../workflows/workflow.js';
import { kindFor, pathFor } from './configs.js';
import { error, type Finding, type Rule, told } from './finding.js';
import { noSuchForm } from './forms.js';
import { refused } from './inputs.js';
import type { Survey } from './survey.js';
import { cannotBeMet } from './unmeetable.js';
import type { Use } from './use.js';

/** Whether what a step names is there: its config, its form, its workflow and its approvers. */
export const checkReferences = (use: Use, survey: Survey): Finding[] => [
  ...lostFiles(use, survey),
  ...noCheckout(use, survey),
  ...(use.action === 'request' ? badRequest(use, survey) : []),
];

function lostFiles(use: Use, { project, forms }: Survey): Finding[] {
  const form = use.text('form');
  const lostForm = form === undefined ? [] : noSuchForm(project, forms, form, use.at('form'));
  const given = use.text('config_path');
  const needed =
    use.action === 'request'
      ? !use.has('approvers')
      : use.action === 'parse-form'
        ? use.isOn('add_labels') && (given !== undefined || !use.has('label_fields'))
        : given !== undefined && kindFor(use) !== undefined;
  const unknowable =
    use.has('config_repo') || use.isCalled || (use.has('config_path') && given === undefined);
  if (!needed || unknowable || pathFor(project, use)) return lostForm;
  const path = given ?? `.github/${kindFor(use) ?? ''}.yml`;
  const fix = use.action === 'request' ? 'Add it, or give the input "approvers".' : 'Add it.';
  return [
    ...lostForm,
    error('config', use.at('config_path'), `This step reads ${path}, which does not exist.`, fix),
  ];
}

/** Docket itself, if `uses` is a path, and a validator's script are run from the workspace. */
function noCheckout(use: Use, { validators }: Survey): Finding[] {
  const { job, step } = use;
  const earlier = job.steps.slice(0, job.steps.indexOf(step));
  if (earlier.some(({ uses = '', run }) => /checkout|\bclone\b/i.test(uses + (run?.text ?? '')))) return [];
  const lacks = (rule: Rule, what: string): Finding[] => [
    error(
      rule,
      use.at(),
      `${what} is run from the workspace, which is empty.`,
      'Add a step that uses actions/checkout before this one.',
    ),
  ];
  // Any other kind of step may have put the action there.
  if (step.uses?.startsWith('./') && earlier.every(usesDocket))
    return lacks('workflow', `The action ${step.uses}`);
  const script = validators.find((rule) => rule.script)?.script;
  const validates = use.action === 'parse-form' && (use.isOn('validate') || use.isOn('add_comment'));
  return script && validates ? lacks('form', `The validator script "${script}"`) : [];
}

function badRequest(use: Use, survey: Survey): Finding[] {
  const written = use.text('approvers');
  if (written !== undefined) {
    const read = parseList(written).map(readApprover);
    const faults = read.flatMap((each) => (typeof each === 'string' ? [] : each.fault));
    if (faults.length > 0)
      return faults.map((fault) => told('input', use.at('approvers'), `The input "approvers" ${fault}`));
    const approvers = read.filter((each) => typeof each === 'string');
    const requirement = { approvers, min_approvals: Math.min(Number(use.text('min_approvals')) || 0, 1000) };
    return cannotBeMet({ version: 1, workflows: {} }, requirement, use.at('min_approvals'));
  }

  const config = survey.policyOf(use)?.config;
  const name = use.text('workflow');
  const computed = (['workflow', 'environment'] as const).some((input) => use.has(input) && !use.text(input));
  const byForm = use.runsOn('issues') && Object.values(config?.workflows ?? {}).some(({ form }) => form);
  if (!config || (name === undefined && (computed || byForm || use.has('vars')))) return [];
  return refused(use, 'workflow', () => {
    const [chosen] = chooseWorkflow(config, name, { environment: use.text('environment'), vars: {} });
    const rules = survey.gates.find((gate) => gate.policy.config === config && gate.name === chosen)?.rules;
    const versioned = use.has('version') || byForm || config.semver?.strategy === 'auto';
    if (rules && makesTag(rules) && !rules.tag.bump && !versioned)
      throw new Failure('invalid_version', `The workflow "${chosen}" makes a tag. Give the input "version".`);
  });
}
