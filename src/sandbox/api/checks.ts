import { isoTime } from '../../text/time.js';
import { type Api, repoOf, type RestCall, restPage, RestReply } from '../http/api.js';
import { valid } from '../world/errors.js';
import type { ListKey, World } from '../world/world.js';

export interface Check {
  readonly kind: 'CheckRun' | 'StatusContext';
  readonly sha: string;
  readonly name: string;
  /** A check run that is `PENDING` or `QUEUED` has no conclusion yet, and the latter has not started. */
  readonly result: 'SUCCESS' | 'FAILURE' | 'CANCELLED' | 'SKIPPED' | 'PENDING' | 'QUEUED';
  /** The workflow whose job it is, and which run of that workflow. By default, the first run of `ci.yml`. */
  readonly workflow?: string;
  readonly run?: number;
  /** The App that made it, if it is not a workflow's job. */
  readonly app?: string;
  /** By default, now. */
  readonly startedAt?: number;
}

type Reported = Check & Required<Pick<Check, 'workflow' | 'run' | 'app' | 'startedAt'>> & { id: number };

const CHECKS: ListKey<Reported> = {};
const ACTIONS = 'github-actions';

/** Adds a check run or a status. An earlier run of the same name stays beside it. */
export function reportCheck(world: World, check: Check): void {
  const all = world.list(CHECKS);
  all.push({ workflow: 'ci.yml', run: 1, app: ACTIONS, startedAt: world.now, ...check, id: all.length + 1 });
}

/** The id of the first check that has these fields in common with this one, which serves as the id of their group. */
const groupId = (world: World, check: Reported, ...fields: (keyof Reported)[]): number | undefined =>
  world.list(CHECKS).find((other) => fields.every((field) => other[field] === check[field]))?.id;

const suiteId = (world: World, check: Reported): number | undefined =>
  groupId(world, check, 'sha', 'app', 'workflow', 'run');

const on = ({ world }: RestCall, sha: string | undefined, kind: Check['kind']): Reported[] =>
  world.list(CHECKS).filter((check) => check.sha === sha && check.kind === kind);

const lastOfEach = (checks: readonly Reported[], keyOf: (check: Reported) => unknown): Reported[] => [
  ...new Map(checks.map((check) => [keyOf(check), check])).values(),
];

/** A page under `key`, in an order that is neither oldest nor newest first, since GitHub promises none. */
function counted(
  call: RestCall,
  key: string,
  checks: readonly Reported[],
  shape: (check: Reported) => object,
): RestReply {
  const mixed = checks.toSorted((a, b) => (a.id % 2) - (b.id % 2) || a.id - b.id);
  const { body, headers } = restPage(call, mixed, shape);
  return new RestReply(200, { total_count: checks.length, [key]: body }, headers);
}

export const checks: Api = {
  rest: {
    /** Its default, `filter=latest`, leaves out only the earlier runs of a name within one suite. */
    'GET /repos/{owner}/{repo}/commits/{sha}/check-runs'(call) {
      const { world, params } = call;
      const { git } = repoOf(call, 'checks: read');
      valid(git.object(params.sha ?? ''), `No commit found for SHA: ${params.sha ?? ''}`);
      const runs = lastOfEach(on(call, params.sha, 'CheckRun'), (run) =>
        params.filter === 'all' ? run : [suiteId(world, run), run.name].join(),
      );
      return counted(call, 'check_runs', runs, (run) => {
        const ended = run.result !== 'PENDING' && run.result !== 'QUEUED';
        return {
          id: run.id,
          name: run.name,
          conclusion: ended ? run.result.toLowerCase() : null,
          started_at: run.result === 'QUEUED' ? null : isoTime(run.startedAt),
          completed_at: ended ? isoTime(run.startedAt) : null,
          app: { id: groupId(world, run, 'app'), slug: run.app },
          check_suite: { id: suiteId(world, run) },
        };
      });
    },
    'GET /repos/{owner}/{repo}/commits/{sha}/status'(call) {
      repoOf(call, 'statuses: read');
      const latest = lastOfEach(on(call, call.params.sha, 'StatusContext'), ({ name }) => name);
      return counted(call, 'statuses', latest, ({ id, name, result }) => ({
        id,
        context: name,
        state: result.toLowerCase(),
      }));
    },
    'GET /repos/{owner}/{repo}/actions/runs'(call) {
      const { world, params } = call;
      repoOf(call, 'actions: read');
      const jobs = on(call, params.head_sha, 'CheckRun').filter(({ app }) => app === ACTIONS);
      const runs = lastOfEach(jobs, (job) => suiteId(world, job));
      return counted(call, 'workflow_runs', runs, (job) => ({
        check_suite_id: suiteId(world, job),
        workflow_id: groupId(world, job, 'workflow'),
      }));
    },
  },
};
