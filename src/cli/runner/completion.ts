import type { Webhook } from '../../sandbox/world/model.js';
import type { WorkflowRun } from './run-state.js';
import { shortRef } from './triggers.js';

/** GitHub chains no more workflows than this by `workflow_run`. */
const MAX_DEPTH = 3;

/** The `workflow_run` event of a run that has ended, if GitHub sends one. */
export function completionOf(run: WorkflowRun, runs: readonly WorkflowRun[]): Webhook[] {
  if (depthOf(run, runs) >= MAX_DEPTH) return [];
  const { id, attempt, workflow, event, origin, state } = run;
  const ended = {
    id,
    run_attempt: attempt,
    name: workflow.name,
    path: workflow.path,
    event: event.name,
    head_sha: origin.commit.sha,
    head_branch: origin.headRef || shortRef(origin.ref),
    status: 'completed',
    conclusion: state,
  };
  return [{ ...event, name: 'workflow_run', payload: { action: 'completed', workflow_run: ended } }];
}

/** How many runs led to this one, each by its end. */
function depthOf({ event }: WorkflowRun, runs: readonly WorkflowRun[]): number {
  const cause = event.payload.workflow_run as { readonly id: number } | undefined;
  const earlier = runs.find(({ id }) => id === cause?.id);
  return earlier ? depthOf(earlier, runs) + 1 : 0;
}
