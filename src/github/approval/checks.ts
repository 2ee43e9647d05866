import type { Needs } from '../../approval/needs.js';
import type { CheckResult } from '../../approval/snapshot.js';
import type { GitHub } from '../client.js';
import { getAllAgain } from '../conditional.js';
import { hasStatus } from '../errors.js';
import type { Repo } from '../graphql.js';
import type { Lookup } from '../lookup.js';

/** Checks are read over REST, because GraphQL's `statusCheckRollup` lacks the jobs of `workflow_dispatch` runs. */

interface CheckRun {
  readonly id: number;
  readonly name: string;
  /** Null until it ends. */
  readonly conclusion: string | null;
  readonly started_at: string | null;
  readonly completed_at: string | null;
  readonly app: { readonly id: number; readonly slug?: string } | null;
  /** Each run of a workflow has its own. */
  readonly check_suite: { readonly id: number } | null;
}

interface Status {
  readonly context: string;
  readonly state: string;
}

type Workflows = ReadonlyMap<number | undefined, number>;

const WORST_FIRST: readonly CheckResult[] = ['red', 'running', 'ambiguous', 'green'];
const worstOf = (results: readonly CheckResult[]): CheckResult | undefined =>
  WORST_FIRST.find((result) => results.includes(result));

/** A check that was skipped has not passed. */
const resultOf = (word: string | null): CheckResult =>
  word === 'success' ? 'green' : word === null || word === 'pending' ? 'running' : 'red';

/** One that has not started is newer than any that has. */
const timeOf = (run: CheckRun): number =>
  Date.parse(run.started_at ?? run.completed_at ?? '') || Number.MAX_SAFE_INTEGER;

/** The results of the newest run of each producer. GitHub lists runs in no set order. */
function newestBy(runs: readonly CheckRun[], producerOf: (run: CheckRun) => string): CheckResult[] {
  const oldestFirst = runs.toSorted((a, b) => timeOf(a) - timeOf(b) || a.id - b.id);
  return [...new Map(oldestFirst.map((run) => [producerOf(run), resultOf(run.conclusion)])).values()];
}

const appOf = ({ app }: CheckRun): string => `app ${app?.id ?? ''}`;

/** All workflows report as one App. A run whose workflow is not known replaces none in another suite. */
function producerOf(run: CheckRun, workflows?: Workflows): string {
  if (run.app?.slug !== 'github-actions') return appOf(run);
  const workflow = workflows?.get(run.check_suite?.id);
  return workflow === undefined ? `suite ${run.check_suite?.id ?? run.id}` : `workflow ${workflow}`;
}

/** The clients whose token was refused the workflow runs. Asking again at each poll would use quota. */
const refused = new WeakSet<GitHub>();

/** The workflow of each check suite. Nothing, if the token may not see workflow runs. */
async function readWorkflows(github: GitHub, repo: Repo, sha: string): Promise<Workflows | undefined> {
  if (refused.has(github)) return undefined;
  const runs = await getAllAgain<{ check_suite_id: number; workflow_id: number }>(
    github,
    'GET /repos/{owner}/{repo}/actions/runs',
    { ...repo, head_sha: sha },
    { to: `read the workflow runs of ${sha}`, needs: 'actions: read', key: 'workflow_runs' },
  ).catch((error: unknown) => {
    if (!hasStatus(error, 403, 404)) throw error;
    refused.add(github);
  });
  return runs ? new Map(runs.map((run) => [run.check_suite_id, run.workflow_id])) : undefined;
}

/** Of each name, the newest run of each producer and the latest status count, and the worst of those is its result. */
async function readChecks(
  github: GitHub,
  repo: Repo,
  sha: string,
  names: readonly string[],
): Promise<Map<string, CheckResult>> {
  const call = { to: `read the checks of ${sha}`, needs: 'checks: read" and "statuses: read' };
  const list = <Item>(path: string, key: string, query = {}): Promise<Item[]> =>
    getAllAgain(
      github,
      `GET /repos/{owner}/{repo}/commits/{sha}/${path}`,
      { ...repo, sha, ...query },
      { ...call, key },
    );
  const allRuns = await list<CheckRun>('check-runs', 'check_runs', { filter: 'all' }).catch(
    (error: unknown) => {
      // The commit is gone, so nothing reports on it.
      if (!hasStatus(error, 422)) throw error;
    },
  );
  const results = new Map<string, CheckResult>();
  if (!allRuns) return results;
  const statuses = await list<Status>('status', 'statuses');

  let workflows: Promise<Workflows | undefined> | undefined;
  async function resultsOf(runs: readonly CheckRun[]): Promise<CheckResult[]> {
    const [ofApps, ofSuites] = [newestBy(runs, appOf), newestBy(runs, (run) => producerOf(run))];
    if (worstOf(ofApps) !== 'green' || worstOf(ofSuites) === 'green') return ofApps;
    // A green job follows one that is not. It replaces that one only if both are of the same workflow.
    const known = await (workflows ??= readWorkflows(github, repo, sha));
    return known ? newestBy(runs, (run) => producerOf(run, known)) : ['ambiguous'];
  }
  for (const name of names) {
    const result = worstOf([
      ...(await resultsOf(allRuns.filter((run) => run.name === name))),
      ...statuses.filter(({ context }) => context === name).map(({ state }) => resultOf(state)),
    ]);
    if (result) results.set(name, result);
  }
  return results;
}

/** The results of these checks, by commit and then by name. One that has not reported is left out. */
export const checksLookup = (
  github: GitHub,
  repo: Repo,
  wanted: Needs['commits'],
): Lookup<ReadonlyMap<string, ReadonlyMap<string, CheckResult>>> => ({
  fields: [],
  async read() {
    const checks = new Map<string, Map<string, CheckResult>>();
    for (const commit of new Set(wanted.map(({ sha }) => sha))) {
      const names = wanted.filter(({ sha }) => sha === commit).flatMap((each) => each.checks);
      checks.set(commit, await readChecks(github, repo, commit, names));
    }
    return checks;
  },
});
