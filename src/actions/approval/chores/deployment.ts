import { environmentOf, type Terms } from '../../../approval/terms.js';
import { versionOf } from '../../../approval/text/fields.js';
import { Deployments } from '../../../github/approval/deployments.js';
import { hasStatus } from '../../../github/errors.js';
import { badInput } from '../../inputs.js';
import type { Step } from '../../step.js';
import type { Desk } from '../desk.js';
import type { Chore, Errand } from './errand.js';

/** `production` is assumed only for a deployment that was asked for outright. */
const targetOf = (terms: Terms, stage: number): string | undefined =>
  environmentOf(terms, stage) ?? (terms.deployment.create && stage === 0 ? 'production' : undefined);

/** GitHub takes no other kind, and would refuse it only once the request is approved. */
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
  const environment = targetOf(terms, stage);
  return environment === undefined ? undefined : new Deployments(github, run.repo, environment);
}

/** The id of a stage's deployment, which is made if there is none. `look` says that an earlier run may have made it. */
export async function ensureDeployment(
  desk: Desk,
  stage: number,
  look: boolean,
  tag?: string,
): Promise<number | undefined> {
  const { state, thread } = desk.request;
  const { terms } = state;
  const origin = { issue: thread.number, stage, version: versionOf(terms, tag) };
  const id =
    state.deployments[stage] ??
    (await deploymentsOf(desk.step, terms, stage)?.ensure(
      terms.sha,
      origin,
      `Requested in #${thread.number}`,
      look,
    ));
  if (id !== undefined) desk.remember({ ...state, deployments: { ...state.deployments, [stage]: id } });
  return id;
}

export function deploymentChore(errand: Errand): Chore | undefined {
  const { step, terms, desk, stage } = errand;
  const { outcome } = errand.decision;
  const { create, url } = terms.deployment;
  const deployments = deploymentsOf(step, terms, stage);
  const exists = desk.request.state.deployments[stage] !== undefined;
  if (!deployments || create === false || (outcome !== 'approved' && !exists)) return undefined;

  async function follow(): Promise<void> {
    // It always looks first, since a rival may have taken over after this run's last read.
    const id = await ensureDeployment(desk, stage, true, errand.scene.tag);
    const state = outcome === 'approved' ? 'queued' : outcome === 'denied' ? 'failure' : 'inactive';
    const { number, url: logUrl } = desk.request.thread;
    const status = { state, description: `#${number} is ${outcome}.`, logUrl, environmentUrl: url } as const;
    if (id !== undefined) await deployments?.setStatus(id, status, errand.resumed);
  }
  const lenient = (error: unknown): void => {
    if (!hasStatus(error, 403) || error.reason !== 'missing_permission') throw error;
    step.log.warning(`${error.message} To make no deployments, set create_deployment to false.`);
  };
  return { run: () => (create && outcome === 'approved' ? follow() : follow().catch(lenient)) };
}
