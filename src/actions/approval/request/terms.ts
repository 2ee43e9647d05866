import { rulesOf, stagesOf } from '../../../approval/config/rules.js';
import type { Terms } from '../../../approval/terms.js';
import { renderText } from '../../../approval/text/fields.js';
import { fullName } from '../../../github/graphql.js';
import { digest } from '../../../state/block.js';
import { Failure } from '../../../text/failure.js';
import { oneLine } from '../../../text/markdown.js';
import type { Step } from '../../step.js';
import { jobOf, policyFileOf, policyRepoOf } from '../caller.js';
import { environmentUrlOf } from '../effects/deployment.js';
import type { RequestInputs } from './inputs.js';
import type { ChosenWorkflow } from './workflow.js';

/** The terms as far as the step and the policy file give them, before GitHub is asked anything. */
export function firstTerms(
  step: Step,
  asked: RequestInputs,
  { config, name, workflow, source }: ChosenWorkflow,
): Terms {
  const { inputs, run, log } = step;
  const { fingerprint, requester, version, environment, vars, form } = asked;
  const pull = run.payload.pull_request;
  const unreached = workflow.pipeline?.stages[stagesOf(workflow).length];
  if (unreached)
    log.warning(`The stage "${unreached.name}" follows one with is_final, so the pipeline ends before it.`);
  const rules = rulesOf(config, name, workflow, run.repo.owner);
  return {
    ...rules,
    fingerprint,
    requester,
    version,
    environment,
    vars,
    form,
    source,
    ids: {},
    job: jobOf(step),
    policyFile: source === 'inputs' && !inputs.text('config_path') ? '' : policyFileOf(step),
    policyRepo: policyRepoOf(step) ?? '',
    key: inputs.text('key') ?? '',
    workflowFile: run.workflowFile,
    ambiguous: asked.ambiguous,
    onBehalfOf: asked.onBehalfOf.length > 0 ? asked.onBehalfOf : undefined,
    repoUrl: `${run.serverUrl}/${fullName(run.repo)}`,
    sha: pull?.head.sha ?? run.sha,
    branch: pull?.head.ref ?? run.branch,
    pull: pull && {
      number: pull.number,
      lane: digest(`${run.job.slice(run.id.length)} ${inputs.text('key') ?? ''}`).slice(0, 12),
    },
    oneStep: inputs.flag('wait') ? { timeout: inputs.duration('timeout') ?? rules.timeout } : undefined,
    holdsRun: inputs.flag('track_pending_run') || undefined,
    deployment: {
      create: inputs.flag('create_deployment'),
      environment: inputs.text('deployment_environment'),
      url: environmentUrlOf(step),
    },
  };
}

/** Each `confirm` is filled in once, so that the phrase which is shown is the phrase which counts. */
export const withPhrases = (terms: Terms, version: string | undefined): Terms => ({
  ...terms,
  stages: terms.stages.map((each, stage) => {
    if (each.confirm === undefined) return each;
    const confirm = oneLine(renderText({ name: 'confirm', text: each.confirm }, { terms, stage, version }));
    if (confirm === '' || confirm.length > 200)
      throw new Failure(
        'invalid_template',
        `"confirm" must come to a phrase of 1 to 200 characters, and "${each.confirm}" does not. Give the inputs that it names.`,
      );
    return { ...each, confirm };
  }),
});
