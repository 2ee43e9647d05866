import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Commit, commitOf, filesOf } from '../world/git.js';
import type { Permissions, Repo, Token, Webhook } from '../world/model.js';
import type { Files } from '../world/person.js';
import { repoShape, userShape } from '../world/shapes.js';
import { isFlipped } from '../world/unknowns.js';
import type { World } from '../world/world.js';

export type StepInputs = Readonly<Record<string, string | number | boolean | undefined>>;

/** How a step comes to run. */
export interface JobOptions {
  /** Unset, `actor` starts the workflow by hand. */
  readonly event?: Webhook;
  readonly actor?: string;
  /** The workflow token's. Unset, it may write everything that a workflow can ask for. */
  readonly permissions?: Permissions;
  readonly repo?: Repo;
  readonly job?: string;
  /** The step's id. */
  readonly step?: string;
  /** The name of the run's workflow file, and of the reusable workflow that the job is in, if it is in one. */
  readonly workflow?: string;
  readonly calledWorkflow?: string;
  /** An older Enterprise Server does not say which workflow a job is in. */
  readonly olderServer?: boolean;
  readonly runId?: number;
  readonly attempt?: number;
  readonly triggeringActor?: string;
  readonly branch?: string;
  readonly sha?: string;
  /** Whether the workspace holds the commit's files. */
  readonly checkout?: boolean;
  /** More files for the workspace. */
  readonly workspace?: Files;
  /** Makes the runner a self-hosted one, in whose workspace an earlier job left these files. */
  readonly leftovers?: Files;
  readonly environment?: Readonly<Record<string, string>>;
  /** Runs the built bundle as a child process, as a runner does. Otherwise the source runs in this process. */
  readonly bundle?: boolean;
  /** How a step in this process waits. Unset, it moves the clock itself. */
  readonly sleep?: (ms: number) => Promise<void>;
}

export type Job = JobOptions &
  Required<Pick<JobOptions, 'event' | 'repo' | 'runId' | 'attempt' | 'branch' | 'sha'>>;

export const WRITE_ALL: Permissions = Object.fromEntries(
  ['actions', 'checks', 'contents', 'deployments', 'discussions', 'issues', 'pull-requests', 'statuses'].map(
    (scope) => [scope, 'write'],
  ),
);

/** What actions/checkout puts in the workspace. */
export const checkoutOf = ({ sha, tree }: Commit): Files => ({
  ...Object.fromEntries(filesOf(tree).map(([path, { bytes }]) => [path, bytes])),
  '.git/HEAD': 'ref: refs/heads/checkout\n',
  '.git/refs/heads/checkout': `${sha}\n`,
});

export interface Prepared {
  readonly environment: Readonly<Record<string, string>>;
  cleanUp(): void;
}

/** The files and variables that a runner sets up for a step. */
export function prepare(world: World, job: Job, inputs: StepInputs, token: Token): Prepared {
  const { event, repo } = job;
  const folder = mkdtempSync(join(tmpdir(), 'docket-'));
  const write = (path: string, content: string | Uint8Array): string => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
    return join(folder, path);
  };

  const fill = (files: Files = {}): void => {
    for (const [path, content] of Object.entries(files)) write(`workspace/${path}`, content ?? '');
  };

  mkdirSync(join(folder, 'workspace'));
  fill(job.leftovers);
  // Files get their times from a clock that ticks every few milliseconds.
  if (job.leftovers) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);

  const payload = { ...event.payload, repository: repoShape(world, repo), sender: userShape(event.sender) };
  const eventPath = write('temp/_github_workflow/event.json', JSON.stringify(payload));
  const commit = job.checkout ? commitOf(repo.git.object(job.sha)) : undefined;
  fill({ ...(commit && checkoutOf(commit)), ...job.workspace });

  const refOf = (file = 'docket.yml'): string =>
    `${repo.owner}/${repo.name}/.github/workflows/${file}@refs/heads/${job.branch}`;
  const context = {
    status: 'success',
    workflow_ref:
      job.olderServer || isFlipped(world, 'oldestServer')
        ? undefined
        : refOf(job.calledWorkflow ?? job.workflow),
  };
  const github = {
    ACTIONS: 'true',
    API_URL: `${world.url}/api/v3`,
    GRAPHQL_URL: `${world.url}/api/graphql`,
    SERVER_URL: world.url,
    REPOSITORY: `${repo.owner}/${repo.name}`,
    REPOSITORY_ID: repo.id,
    ACTOR: event.sender.login,
    ACTOR_ID: event.sender.id,
    TRIGGERING_ACTOR: job.triggeringActor ?? event.sender.login,
    RUN_ID: job.runId,
    RUN_ATTEMPT: job.attempt,
    JOB: job.job ?? 'docket',
    ACTION: job.step ?? '__your-org_docket',
    WORKFLOW_REF: refOf(job.workflow),
    SHA: job.sha,
    REF: `refs/heads/${job.branch}`,
    REF_NAME: job.branch,
    EVENT_NAME: event.name,
    EVENT_PATH: eventPath,
    OUTPUT: write('output', ''),
    STEP_SUMMARY: write('summary', ''),
    WORKSPACE: join(folder, 'workspace'),
  };
  const variables = (prefix: string, values: StepInputs): [string, string][] =>
    Object.entries(values).map(([name, value]) => [prefix + name.toUpperCase(), String(value ?? '')]);
  return {
    environment: {
      ...Object.fromEntries([
        ...variables('GITHUB_', github),
        ...variables('INPUT_', { token: token.secret, job: JSON.stringify(context, null, 2), ...inputs }),
      ]),
      RUNNER_ENVIRONMENT: job.leftovers ? 'self-hosted' : 'github-hosted',
      RUNNER_TEMP: join(folder, 'temp'),
      ...job.environment,
    },
    cleanUp: () => rmSync(folder, { recursive: true, force: true }),
  };
}
