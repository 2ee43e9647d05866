import { type Api, repoOf, type RestCall, RestReply } from '../http/api.js';
import type { Account, Node, Repo } from '../world/model.js';
import { found, ApiError, valid } from '../world/errors.js';
import type { ListKey, World } from '../world/world.js';

/** Dispatches, and runs that wait on a native environment. */

export interface HeldRun extends Node {
  readonly kind: 'Environment';
  readonly repo: Repo;
  readonly runId: number;
  readonly name: string;
  readonly reviewers: readonly Account[];
  state: 'waiting' | 'approved' | 'rejected';
}

const HELD: ListKey<HeldRun> = {};

export function holdRun(
  world: World,
  fields: Pick<HeldRun, 'repo' | 'runId' | 'name' | 'reviewers'>,
): HeldRun {
  const held = world.add<HeldRun>({ kind: 'Environment', ...fields, state: 'waiting' });
  world.list(HELD).push(held);
  return held;
}

function waiting(call: RestCall): HeldRun[] {
  const repo = repoOf(call, 'actions: read');
  return call.world
    .list(HELD)
    .filter(
      (held) => held.repo === repo && String(held.runId) === call.params.run && held.state === 'waiting',
    );
}

export const runs: Api = {
  rest: {
    /** A dispatch starts a workflow even when the workflow's own token sends it. */
    'POST /repos/{owner}/{repo}/actions/workflows/{workflow}/dispatches'(call) {
      const repo = repoOf(call, 'actions: write');
      const { ref, inputs = {} } = call.body as { ref: string; inputs?: object };
      const workflow = `.github/workflows/${call.params.workflow ?? ''}`;
      found(repo.git.resolve(`HEAD:${workflow}`, repo.defaultBranch));
      valid(
        ['', 'refs/heads/', 'refs/tags/'].some((prefix) => repo.git.refs.has(prefix + ref)),
        `No ref found for: ${ref}`,
      );
      valid(Object.keys(inputs).length <= 25, 'No more than 25 properties are allowed');
      call.world.emit({ account: call.token.account }, repo, 'workflow_dispatch', { workflow, ref, inputs });
      return new RestReply(204);
    },
    'POST /repos/{owner}/{repo}/dispatches'(call) {
      const repo = repoOf(call, 'contents: write');
      const { event_type: action, client_payload = {} } = call.body as {
        event_type: string;
        client_payload?: object;
      };
      valid(action.length <= 100 && Object.keys(client_payload).length <= 10, 'Invalid request');
      call.world.emit({ account: call.token.account }, repo, 'repository_dispatch', {
        action,
        client_payload,
      });
      return new RestReply(204);
    },
    'GET /repos/{owner}/{repo}/actions/runs/{run}/pending_deployments': (call) =>
      waiting(call).map(({ id, name }) => ({ environment: { id, name } })),
    'POST /repos/{owner}/{repo}/actions/runs/{run}/pending_deployments'(call) {
      if (call.token.account.kind === 'Bot')
        throw new ApiError(403, 'Resource not accessible by integration');
      const { environment_ids: ids, state } = call.body as {
        environment_ids: number[];
        state: HeldRun['state'];
      };
      const held = waiting(call).filter(
        ({ id, reviewers }) => ids.includes(id) && reviewers.includes(call.token.account),
      );
      valid(held.length === ids.length, 'No pending deployment requests to approve or reject');
      for (const each of held) each.state = state;
      return [];
    },
  },
};
