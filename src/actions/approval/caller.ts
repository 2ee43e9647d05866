import { mismatch, type Named, stagesNamed } from '../../approval/identity.js';
import type { Job } from '../../approval/job.js';
import type { Caller, StepRole } from '../../approval/roles.js';
import type { Terms } from '../../approval/terms.js';
import { readVars } from '../../approval/vars.js';
import { fullName } from '../../github/graphql.js';
import { plain } from '../../text/markdown.js';
import { configPath } from '../config.js';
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

export function namedBy(step: Step): Named {
  const { inputs } = step;
  const [vars, repo] = [inputs.text('vars'), inputs.repo('config_repo')];
  return {
    policyFile: inputs.text('config_path') && policyFileOf(step),
    policyRepo: repo && fullName(repo).toLowerCase(),
    workflow: inputs.text('workflow'),
    environment: inputs.text('environment'),
    key: inputs.text('key'),
    vars: vars === undefined ? undefined : readVars(vars),
  };
}

/** Without `named`, every stage is the step's. */
export const callerOf = ({ step, request }: RequestSession, role: StepRole, named: Named = {}): Caller => ({
  role,
  job: jobOf(step),
  stages: stagesNamed(request.state.terms, named),
});

/** The result for a request that the step's inputs do not name. It says nothing that a later step could deploy on. */
export function leftToAnother({ state, thread }: StoredRequest, named: Named): Result | undefined {
  const differs = mismatch(state.terms, named);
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
