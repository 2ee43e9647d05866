import { deploymentsIn } from '../../../src/sandbox/api/deployments.js';
import type { Sandbox } from '../../../src/sandbox/sandbox.js';
import { commitOf } from '../../../src/sandbox/world/git.js';
import type { Issue } from '../../../src/sandbox/world/model.js';

/** What a request has brought about outside its issue. */
export interface Effects {
  /** The commit of each. */
  readonly tags: readonly unknown[];
  readonly dispatches: number;
  /** The environment of each. */
  readonly deployments: readonly string[];
}

export function effectsOf({ world, repo }: Sandbox, { number }: Issue): Effects {
  const link = new RegExp(`/issues/${number}\\b`);
  return {
    tags: [...repo.git.refs]
      .filter(([name, tag]) => name.startsWith('refs/tags/') && 'message' in tag && link.test(tag.message))
      .map(([, tag]) => commitOf(tag)?.sha),
    dispatches: world.webhooks.filter(
      ({ name, payload }) =>
        name === 'workflow_dispatch' && (payload.inputs as { issue: string }).issue === String(number),
    ).length,
    deployments: deploymentsIn(world, repo)
      .filter(({ payload }) => new RegExp(`"issue":${number}\\b`).test(JSON.stringify(payload)))
      .map(({ environment }) => environment),
  };
}
