import type { CheckResult } from '../../approval/snapshot.js';
import type { GitHub } from '../client.js';
import { after, allNodes, literal, type Page, PAGE_INFO, type Repo, repository } from '../graphql.js';
import type { Lookup } from '../lookup.js';

interface ContextNode {
  readonly name: string;
  /** A check run's conclusion, which is null until it ends, or a status's state. */
  readonly conclusion?: string | null;
  readonly state?: string;
}

interface Answer {
  readonly object: { readonly statusCheckRollup?: { readonly contexts: Page<ContextNode> } | null } | null;
}

const needs = 'checks: read" and "statuses: read';
const WORST_FIRST: readonly CheckResult[] = ['red', 'running', 'green'];

const field = (repo: Repo, sha: string, cursor?: string): string =>
  repository(
    repo,
    `object(expression: ${literal(sha)}) { ... on Commit { statusCheckRollup { contexts(first: 100${after(cursor)}) {
      ${PAGE_INFO} nodes { ... on CheckRun { name conclusion } ... on StatusContext { name: context state } }
    } } } }`,
  );

/** A check that was skipped has not passed. */
function resultOf({ conclusion, state }: ContextNode): CheckResult {
  const word = conclusion ?? state ?? 'PENDING';
  if (word === 'SUCCESS') return 'green';
  return word === 'PENDING' || word === 'EXPECTED' ? 'running' : 'red';
}

/** The checks and statuses of each commit, by name. Of several with one name, the worst counts. */
export const checksLookup = (
  github: GitHub,
  repo: Repo,
  commits: readonly string[],
): Lookup<ReadonlyMap<string, ReadonlyMap<string, CheckResult>>> => ({
  fields: commits.map((sha) => field(repo, sha)),
  needs,
  async read(answers) {
    const checks = new Map<string, Map<string, CheckResult>>();
    for (const [at, sha] of commits.entries()) {
      const first = (answers[at] as Answer).object?.statusCheckRollup?.contexts;
      const next = async (cursor: string): Promise<Page<ContextNode> | undefined> => {
        const call = { to: `read the checks of ${sha}`, needs };
        const { data } = await github.query<{ repository: Answer }>(
          `query { ${field(repo, sha, cursor)} }`,
          {},
          call,
        );
        return data.repository.object?.statusCheckRollup?.contexts;
      };
      const results = (first ? await allNodes(first, next) : []).map(
        (node) => [node.name, resultOf(node)] as const,
      );
      checks.set(
        sha,
        new Map(results.sort(([, a], [, b]) => WORST_FIRST.indexOf(b) - WORST_FIRST.indexOf(a))),
      );
    }
    return checks;
  },
});
