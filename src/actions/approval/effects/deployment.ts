import { deploymentEnvironmentOf } from '../../../approval/external-effects.js';
import { type Terms, versionOf } from '../../../approval/terms.js';
import { Deployments } from '../../../github/approval/deployments.js';
import { hasStatus } from '../../../github/errors.js';
import { badInput } from '../../inputs.js';
import type { Step } from '../../step.js';
import type { RequestSession } from '../session.js';
import type { Execution } from './execution.js';

/** GitHub takes only an http or https address here, and would refuse another only after the request is approved. */
export function environmentUrlOf({ inputs }: Step): string | undefined {
  const url = inputs.text('deployment_environment_url');
  if (url !== undefined && !/^https?:\/\/\S+$/i.test(url))
    throw badInput(
      'deployment_environment_url',
      `must be an address such as https://example.com, not "${url}".`,
    );
  return url;
}

export function deploymentsOf({ github, run }: Step, terms: Terms, stage: number): Deployments | undefined {
  const environment = deploymentEnvironmentOf(terms, stage);
  return environment === undefined ? undefined : new Deployments(github, run.repo, environment);
}

/** The id of a stage's deployment, which is made if there is none. `look` says that an earlier run may have made it. */
export async function ensureDeployment(
  session: RequestSession,
  stage: number,
  look: boolean,
  tag?: string,
): Promise<number | undefined> {
  const { state, thread } = session.request;
  const { terms } = state;
  const origin = { issue: thread.number, stage, version: versionOf(terms, tag) };
  const id =
    state.deployments[stage] ??
    (await deploymentsOf(session.step, terms, stage)?.ensure(
      terms.sha,
      origin,
      `Requested in #${thread.number}`,
      look,
    ));
  if (id !== undefined) session.remember({ ...state, deployments: { ...state.deployments, [stage]: id } });
  return id;
}

export async function updateDeployment(execution: Execution): Promise<void> {
  const { step, terms, session, stage } = execution;
  const { outcome } = execution.decision;
  const { create, url } = terms.deployment;
  try {
    // It always looks first, since another run may have taken over after this run's last read.
    const id = await ensureDeployment(session, stage, true, execution.templateContext.tag);
    const state = outcome === 'approved' ? 'queued' : outcome === 'denied' ? 'failure' : 'inactive';
    const { number, url: logUrl } = session.request.thread;
    const status = { state, description: `#${number} is ${outcome}.`, logUrl, environmentUrl: url } as const;
    if (id !== undefined) await deploymentsOf(step, terms, stage)?.setStatus(id, status, execution.resumed);
  } catch (error) {
    const required = create && outcome === 'approved';
    if (required || !hasStatus(error, 403) || error.reason !== 'missing_permission') throw error;
    step.log.warning(`${error.message} To make no deployments, set create_deployment to false.`);
  }
}
