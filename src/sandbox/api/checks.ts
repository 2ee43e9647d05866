import { type Api, connection, allowOnlyArgs, type Paging } from '../http/api.js';
import { requirePermission } from '../world/access.js';
import type { Commit } from '../world/git.js';
import type { Repo } from '../world/model.js';
import { found } from '../world/errors.js';
import type { ListKey, World } from '../world/world.js';

export interface Check {
  readonly kind: 'CheckRun' | 'StatusContext';
  readonly sha: string;
  readonly name: string;
  /** As GraphQL spells a conclusion or a state. A check run that is `PENDING` has no conclusion yet. */
  readonly result: 'SUCCESS' | 'FAILURE' | 'SKIPPED' | 'PENDING';
}

const CHECKS: ListKey<Check> = {};

/** Adds a check. It replaces an earlier one of the same commit, kind and name, as a re-run does. */
export function reportCheck(world: World, check: Check): void {
  const all = world.list(CHECKS);
  const earlier = all.findIndex(
    ({ kind, sha, name }) => kind === check.kind && sha === check.sha && name === check.name,
  );
  all.splice(earlier === -1 ? all.length : earlier, 1, check);
}

const repoWith = (world: World, commit: Commit): Repo =>
  found(world.repos.find(({ git }) => git.object(commit.sha) === commit));

export const checks: Api = {
  graphql: {
    Commit: {
      statusCheckRollup(commit: Commit, _, { world, token }) {
        const own = world.list(CHECKS).filter(({ sha }) => sha === commit.sha);
        for (const { kind } of own)
          requirePermission(
            token,
            repoWith(world, commit),
            kind === 'CheckRun' ? 'checks: read' : 'statuses: read',
          );
        const contexts = (args: Paging): object => {
          allowOnlyArgs(args);
          return connection(own, args);
        };
        return own.length > 0 ? { contexts } : null;
      },
    },
    CheckRun: {
      name: ({ name }: Check) => name,
      conclusion: ({ result }: Check) => (result === 'PENDING' ? null : result),
    },
    StatusContext: { context: ({ name }: Check) => name, state: ({ result }: Check) => result },
  },
};
