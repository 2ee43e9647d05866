import { type Api, allowOnlyArgs, repoOf, type RestCall, restPage, RestReply } from '../http/api.js';
import { commitOf } from '../world/git.js';
import type { Node, Repo } from '../world/model.js';
import { found, Unsupported, valid } from '../world/errors.js';
import type { ListKey, World } from '../world/world.js';

interface Status {
  readonly state: string;
  readonly description?: string;
  readonly log_url?: string;
  readonly environment_url?: string;
}

export interface Deployment extends Node {
  readonly kind: 'Deployment';
  readonly repo: Repo;
  readonly ref: string;
  readonly sha: string;
  readonly environment: string;
  readonly payload: unknown;
  /** Oldest first. */
  readonly statuses: Status[];
}

const DEPLOYMENTS: ListKey<Deployment> = {};
const STATES = ['error', 'failure', 'inactive', 'in_progress', 'queued', 'pending', 'success'];

/** Oldest first. */
export const deploymentsIn = (world: World, repo: Repo): Deployment[] =>
  world.list(DEPLOYMENTS).filter((each) => each.repo === repo);

const shape = ({ id, ref, sha, environment, payload }: Deployment): object => ({
  id,
  ref,
  sha,
  environment,
  payload,
});

const deploymentOf = (call: RestCall, level: 'read' | 'write'): Deployment =>
  found(
    deploymentsIn(call.world, repoOf(call, `deployments: ${level}`)).find(
      ({ id }) => String(id) === call.params.id,
    ),
  );

export const deployments: Api = {
  rest: {
    'POST /repos/{owner}/{repo}/deployments'(call) {
      const repo = repoOf(call, 'deployments: write');
      const body = call.body as Partial<Deployment> & { auto_merge?: boolean; required_contexts?: string[] };
      allowOnlyArgs(body, 'ref', 'environment', 'payload', 'description', 'required_contexts');
      if (body.auto_merge !== false || body.required_contexts?.length !== 0)
        throw new Unsupported('a deployment that merges the default branch or asks for green checks');
      const { ref = '', environment = 'production', payload = {} } = body;
      const sha = commitOf(repo.git.resolve(ref, repo.defaultBranch))?.sha;
      valid(sha, `No ref found for: ${ref}`);
      const deployment = call.world.add<Deployment>({
        kind: 'Deployment',
        repo,
        ref,
        sha,
        environment,
        payload,
        statuses: [],
      });
      call.world.list(DEPLOYMENTS).push(deployment);
      return new RestReply(201, shape(deployment));
    },
    'GET /repos/{owner}/{repo}/deployments'(call) {
      const all = deploymentsIn(call.world, repoOf(call, 'deployments: read'));
      const fits = (each: Deployment): boolean =>
        (['sha', 'environment'] as const).every((key) => (call.params[key] ?? each[key]) === each[key]);
      return restPage(call, all.filter(fits).reverse(), shape);
    },
    'GET /repos/{owner}/{repo}/deployments/{id}/statuses': (call) =>
      restPage(call, deploymentOf(call, 'read').statuses.toReversed(), (status) => status),
    /** Outside production, a success makes the earlier successes inactive. */
    'POST /repos/{owner}/{repo}/deployments/{id}/statuses'(call) {
      const deployment = deploymentOf(call, 'write');
      const status = call.body as Status;
      allowOnlyArgs(status, 'state', 'description', 'log_url', 'environment_url');
      valid(STATES.includes(status.state), 'Validation Failed: state');
      valid((status.description ?? '').length <= 140, 'Validation Failed: description is too long');
      const retires = status.state === 'success' && deployment.environment !== 'production';
      for (const { id, environment, statuses } of retires ? deploymentsIn(call.world, deployment.repo) : []) {
        if (
          id < deployment.id &&
          environment === deployment.environment &&
          statuses.at(-1)?.state === 'success'
        )
          statuses.push({ state: 'inactive' });
      }
      deployment.statuses.push(status);
      return new RestReply(201, status);
    },
  },
};
