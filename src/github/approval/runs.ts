import type { Dispatch } from '../../approval/terms.js';
import type { GitHub } from '../client.js';
import { advised, hasStatus } from '../errors.js';
import { fullName, type Repo } from '../graphql.js';

/** Starting workflow runs, and releasing those that wait on a native environment. */

const DISPATCH_ADVICE =
  'On the default branch and at the ref, that file must run on "workflow_dispatch" and declare each input. A change to the policy file takes a new request.';

/** Takes rendered inputs. It cannot be sent twice safely, and nothing tells whether a lost one arrived. */
export async function sendDispatch(
  github: GitHub,
  repo: Repo,
  { workflow, event, ref, inputs }: Dispatch,
): Promise<void> {
  const to = `start ${workflow ?? event ?? ''} in ${fullName(repo)}`;
  await (workflow === undefined
    ? github.rest(
        'POST /repos/{owner}/{repo}/dispatches',
        { ...repo, event_type: event, client_payload: inputs },
        { to, needs: 'contents: write' },
      )
    : github
        .rest(
          'POST /repos/{owner}/{repo}/actions/workflows/{workflow}/dispatches',
          { ...repo, workflow: workflow.replace(/^.*\//, ''), ref, inputs },
          { to, needs: 'actions: write' },
        )
        .catch((error: unknown) => {
          throw hasStatus(error, 404, 422) ? advised(error, DISPATCH_ADVICE) : error;
        }));
}

export interface AwaitedEnvironment {
  readonly id: number;
  readonly name: string;
}

const PENDING = '/repos/{owner}/{repo}/actions/runs/{run}/pending_deployments';

export async function awaitedEnvironments(
  github: GitHub,
  repo: Repo,
  run: string,
): Promise<AwaitedEnvironment[]> {
  const call = { to: `read what run ${run} waits on`, needs: 'actions: read' };
  const pending = await github.rest<{ environment: AwaitedEnvironment }[]>(
    `GET ${PENDING}`,
    { ...repo, run },
    call,
  );
  return pending.map(({ environment }) => environment);
}

export interface Review {
  readonly environments: readonly AwaitedEnvironment[];
  readonly state: 'approved' | 'rejected';
  readonly comment: string;
}

export async function reviewRun(github: GitHub, repo: Repo, run: string, review: Review): Promise<void> {
  const { environments, state, comment } = review;
  const ids = environments.map(({ id }) => id);
  const to = `review run ${run} (environment_approval_token must be the personal token of a required reviewer)`;
  await github.once<unknown>(
    () => github.rest(`POST ${PENDING}`, { ...repo, run, environment_ids: ids, state, comment }, { to }),
    async () =>
      (await awaitedEnvironments(github, repo, run)).every(({ id }) => !ids.includes(id)) || undefined,
  );
}
