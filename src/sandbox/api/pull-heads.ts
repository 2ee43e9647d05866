import { isoTime } from '../../text/time.js';
import { type Api, connection, allowOnlyArgs, type Paging } from '../http/api.js';
import { requirePermission } from '../world/access.js';
import { type Commit, commitOf } from '../world/git.js';
import { record } from '../world/issues.js';
import type { Issue, Node, Repo, TimelineEvent } from '../world/model.js';
import type { Files, SimulatedPerson } from '../world/person.js';
import { found } from '../world/errors.js';
import type { ListKey, World } from '../world/world.js';
import { refOf } from './git-data.js';

/** What GitHub records of a push to a pull request: check suites and force-push events. */

interface CheckSuite extends Node {
  readonly kind: 'CheckSuite';
  readonly repo: Repo;
  readonly sha: string;
  /** Null for a commit of a fork. */
  readonly branch: string | null;
  readonly createdAt: number;
}

const SUITES: ListKey<CheckSuite> = {};

/** GitHub starts one on a push only if a workflow or an App wants it. */
export function startCheckSuite(world: World, suite: Pick<CheckSuite, 'repo' | 'sha' | 'branch'>): void {
  world.list(SUITES).push(world.add<CheckSuite>({ kind: 'CheckSuite', ...suite, createdAt: world.now }));
}

/** Moves the head to a new commit, or with `force` to one that does not follow from it. Returns its hash. */
export function pushToPull(
  world: World,
  by: SimulatedPerson,
  issue: Issue,
  { files, force }: { files: Files; force?: boolean },
): string {
  const pull = found(issue.pull, `#${issue.number} is not a pull request`);
  if (force) issue.repo.git.refs.delete(`refs/heads/${pull.head}`);
  pull.headSha = by.push(files, 'Change the pull request', pull.head);
  if (force) record(world, by, issue, { kind: 'HeadRefForcePushedEvent', afterCommit: headOf(issue) });
  return pull.headSha;
}

const headOf = ({ repo, pull }: Issue): Commit => found(commitOf(repo.git.object(pull?.headSha ?? '')));

export const pullHeads: Api = {
  graphql: {
    PullRequest: {
      isCrossRepository: (issue: Issue) => issue.pull?.fork ?? false,
      commits(issue: Issue, args: Paging) {
        const base = new Set<Commit>();
        const tip = commitOf(issue.repo.git.resolve(issue.pull?.base ?? '', issue.repo.defaultBranch));
        for (let commit = tip; commit; commit = commit.parents[0]) base.add(commit);
        const own: { commit: Commit }[] = [];
        for (
          let commit: Commit | undefined = headOf(issue);
          commit && !base.has(commit);
          commit = commit.parents[0]
        )
          own.unshift({ commit });
        return connection(own, args);
      },
    },
    Commit: {
      checkSuites(commit: Commit, args: Paging, { world, token }) {
        allowOnlyArgs(args);
        requirePermission(
          token,
          found(world.repos.find(({ git }) => git.object(commit.sha) === commit)),
          'checks: read',
        );
        return connection(
          world.list(SUITES).filter(({ sha }) => sha === commit.sha),
          args,
        );
      },
    },
    CheckSuite: {
      createdAt: (suite: CheckSuite) => isoTime(suite.createdAt),
      branch: ({ repo, branch }: CheckSuite) =>
        branch === null ? null : refOf(repo, `refs/heads/${branch}`),
    },
    HeadRefForcePushedEvent: {
      createdAt: (event: TimelineEvent) => isoTime(event.createdAt),
      afterCommit: (event: TimelineEvent) => event.afterCommit,
    },
  },
};
