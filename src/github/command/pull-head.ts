import type { PullHead } from '../../command/decide.js';
import { type Repo, repository } from '../graphql.js';
import type { Lookup } from '../lookup.js';

interface SuiteNode {
  readonly createdAt: string;
  readonly branch: { readonly name: string } | null;
}

interface PullNode {
  readonly headRefOid: string;
  readonly headRefName: string;
  readonly isCrossRepository: boolean;
  readonly commits: { readonly nodes: readonly ({ readonly commit: CommitNode } | null)[] | null };
  readonly forcePushes: {
    readonly nodes: readonly {
      readonly createdAt: string;
      readonly afterCommit: { readonly oid: string } | null;
    }[];
  };
}

interface CommitNode {
  readonly oid: string;
  readonly checkSuites: { readonly nodes: readonly (SuiteNode | null)[] | null } | null;
}

const FIELDS = `headRefOid headRefName isCrossRepository
  commits(last: 1) { nodes { commit { oid checkSuites(first: 100) { nodes { createdAt branch { name } } } } } }
  forcePushes: timelineItems(last: 1, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT]) {
    nodes { ... on HeadRefForcePushedEvent { createdAt afterCommit { oid } } }
  }`;

export function headLookup(repo: Repo, number: number): Lookup<PullHead> {
  return {
    fields: [repository(repo, `pullRequest(number: ${number}) { ${FIELDS} }`)],
    needs: 'pull-requests: read',
    // A token that may not read check suites only has less to go on.
    tolerate: ({ type, path }) => type === 'FORBIDDEN' && path?.[2] === 'commits' && path.length > 3,
    read([answer]) {
      const pull = (answer as { pullRequest: PullNode }).pullRequest;
      const commit = pull.commits.nodes?.[0]?.commit;
      const suites = commit?.oid === pull.headRefOid ? (commit.checkSuites?.nodes ?? []) : [];
      // A suite on another branch dates only the commit's arrival there. GitHub gives no branch for a fork's suite or
      // for a deleted branch's, so a suite without one counts only if the pull request is from a fork.
      const times = suites.flatMap((suite) =>
        suite && (suite.branch ? suite.branch.name === pull.headRefName : pull.isCrossRepository)
          ? [suite.createdAt]
          : [],
      );
      const [push] = pull.forcePushes.nodes;
      return {
        sha: pull.headRefOid,
        checkSuitesAt: times.sort(),
        lastForcePush: push && { at: push.createdAt, to: push.afterCommit?.oid },
      };
    },
  };
}
