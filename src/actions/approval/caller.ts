import { hasReviewedPolicy, mismatch, type Named, stagesNamed } from '../../approval/identity.js';
import type { Job } from '../../approval/job.js';
import type { Caller, StepRole } from '../../approval/roles.js';
import type { Terms } from '../../approval/terms.js';
import { hasStatus } from '../../github/errors.js';
import { askFor } from '../../github/lookup.js';
import { fullName } from '../../github/graphql.js';
import { plain } from '../../text/markdown.js';
import { configLookup, configPath } from '../config.js';
import { badInput } from '../inputs.js';
import { type Result, skipped, type Step } from '../step.js';
import type { StoredRequest } from './find.js';
import type { RequestSession } from './session.js';

/** Who a step is, and which requests its inputs name. */

export const POLICY_FILE = 'approvals.yml';

export const jobOf = ({ run: { job: id, step, attempt, process } }: Step): Job => ({
  id,
  step,
  attempt,
  process,
});

/** Either ending names the same file. */
export const policyFileOf = (step: Step): string => configPath(step, POLICY_FILE).replace(/\.yaml$/, '.yml');

export function policyRepoOf({ inputs }: Step): string | undefined {
  const repo = inputs.repo('config_repo');
  return repo && fullName(repo).toLowerCase();
}

/** The YAML parser is loaded only for a step that has `vars`. */
export async function namedBy(step: Step): Promise<Named> {
  const { inputs } = step;
  const vars = inputs.text('vars');
  return {
    policyFile: inputs.text('config_path') && policyFileOf(step),
    policyRepo: policyRepoOf(step),
    workflow: inputs.text('workflow'),
    environment: inputs.text('environment'),
    key: inputs.text('key'),
    vars: vars === undefined ? undefined : (await import('../../approval/vars.js')).readVars(vars),
  };
}

/** Without `named`, every stage is the step's. */
export const callerOf = ({ step, request }: RequestSession, role: StepRole, named: Named = {}): Caller => ({
  role,
  job: jobOf(step),
  stages: stagesNamed(request.state.terms, named),
});

export const unreviewedText = ({ source }: Terms): string =>
  `took its policy from its own ${source}, which any branch can write`;

/**
 * Completes "The request …", if it is not this step's to handle. A request that brought its own policy is not of the
 * policy file's workflow, whatever it calls itself. That takes a look at the file, in this one case.
 */
export async function differenceFrom(step: Step, terms: Terms, named: Named): Promise<string | undefined> {
  const differs = mismatch(terms, named);
  if (differs !== undefined || named.workflow === undefined || hasReviewedPolicy(terms)) return differs;
  const file = await askFor(step.github, configLookup(step, POLICY_FILE), 'read the policy file').catch(
    (error: unknown) => {
      if (!hasStatus(error, 403) || error.reason !== 'missing_permission') throw error;
      step.log.warning(
        `The request ${unreviewedText(terms)}, and may be posing as a workflow of the policy file. ${error.message}`,
      );
    },
  );
  if (!file || file.source === 'workspace') return undefined;
  const { isMapping, readYaml } = await import('../../text/yaml.js');
  const { value } = readYaml(file);
  const defined = isMapping(value) && isMapping(value.workflows) && named.workflow in value.workflows;
  return defined ? unreviewedText(terms) : undefined;
}

/** The result for a request that the step's inputs do not name. It says nothing that a later step could deploy on. */
export async function leftToAnother(
  step: Step,
  { state, thread }: StoredRequest,
  named: Named,
): Promise<Result | undefined> {
  const differs = await differenceFrom(step, state.terms, named);
  const message = `#${thread.number} ${differs ?? ''}, so it is left to the step that names it.`;
  const outputs = { issue_number: thread.number, issue_url: thread.url, decisions: '[]', message };
  return differs === undefined ? undefined : skipped('request_mismatch', plain(message), outputs);
}

/** The stage that the `stage` input names. */
export function namedStage({ inputs }: Step, terms: Terms): number | undefined {
  if (!terms.pipeline && inputs.text('stage'))
    throw badInput('stage', 'is set, but this request has no stages. Remove it.');
  const names = terms.stages.map(({ name }) => name.toLowerCase());
  const name = inputs.choice('stage', names);
  return name === undefined ? undefined : names.indexOf(name);
}
