import type { HoldReason } from '../approval/guards/index.js';
import type { Outputs, Reason, Status } from '../contract/index.js';
import { asApp } from '../github/app.js';
import { GitHub } from '../github/client.js';
import type { Fetch } from '../github/transport.js';
import { Clock } from '../github/clock.js';
import { fullName, type Repo } from '../github/graphql.js';
import { type Trust, trustOf } from '../state/trust.js';
import { badInput, type Environment, Inputs } from './inputs.js';
import { type Run, runOf } from './run.js';

/** What the process gives a step. The runner is one host; the sandbox, which runs steps in process, is another. */
export interface Host {
  readonly environment: Environment;
  readonly log: Log;
  /** Ends early, without an error, if the job is cancelled. */
  readonly sleep: (ms: number) => Promise<void>;
  /** Whether the job has been cancelled. A step then has a few seconds left. */
  readonly cancelled: () => boolean;
  /** Carries the requests to GitHub in place of the network. */
  readonly fetch?: Fetch;
}

export interface Log {
  info(message: string): void;
  warning(message: string): void;
  mask(secret: string): void;
}

/** All that an action may reach. */
export interface Step {
  readonly inputs: Inputs;
  /** For the processes that a step starts. */
  readonly environment: Environment;
  readonly run: Run;
  readonly log: Log;
  readonly clock: Clock;
  readonly cancelled: () => boolean;
  readonly dryRun: boolean;
  /** With the `token` input. */
  readonly github: GitHub;
  /** For teams and other repositories: with the App's token if an App is given, else as `github`. */
  reach(repo: Repo): GitHub;
  /** With a token from another input. */
  using(token: string): GitHub;
  /** `viewer` is the login of the token's own account. */
  trust(viewer: string): Trust;
}

export interface Result {
  readonly status: Status;
  readonly reason: Reason | HoldReason;
  /** Markdown for the job summary. Its first line is also logged. */
  readonly summary: string;
  readonly outputs?: Outputs;
  /** Outputs whose names come from the user's own files, so that `action.yml` cannot declare them. */
  readonly undeclared?: Readonly<Record<string, string>>;
  /** If set, the step fails with this message, after its outputs are written. */
  readonly failure?: string;
}

export type Action = (step: Step) => Promise<Result>;

export const skipped = (reason: Reason, summary: string, outputs?: Outputs): Result => ({
  status: 'skipped',
  reason,
  summary,
  outputs,
});

export function stepOf({ environment, log, sleep, cancelled, fetch }: Host): Step {
  const inputs = new Inputs(environment);
  const run = runOf(environment, inputs);
  const clock = new Clock(sleep);
  const apiUrl = environment.GITHUB_API_URL || 'https://api.github.com';
  const graphqlUrl = environment.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`;
  const connection = { apiUrl, graphqlUrl, clock, fetch, token: () => inputs.required('token') };
  const github = new GitHub(connection);

  const [id, privateKey] = [inputs.text('app_id'), inputs.text('app_private_key')];
  if (!id !== !privateKey)
    throw badInput(id ? 'app_private_key' : 'app_id', 'is missing. An App needs its id and its key.');
  const installations = new Map<string, GitHub>();
  const keys = inputs.lines('signing_key');

  return {
    inputs,
    environment,
    run,
    log,
    clock,
    cancelled,
    github,
    dryRun: inputs.flag('dry_run') ?? false,
    reach(repo) {
      if (!id || !privateKey) return github;
      const client =
        installations.get(fullName(repo)) ??
        asApp(connection, { id, privateKey }, repo, (secret) => log.mask(secret));
      installations.set(fullName(repo), client);
      return client;
    },
    using: (token) => new GitHub({ ...connection, token: () => token }),
    trust: (viewer) => trustOf(viewer, inputs.list('trusted_authors'), keys),
  };
}
