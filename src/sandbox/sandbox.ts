import type { Role } from '../state/thread.js';
import { HOUR, parseDuration } from '../text/time.js';
import type { RequestMatcher, LoggedRequest, Faults } from './http/faults.js';
import { ApiServer } from './http/server.js';
import { type Job, type JobOptions, prepare, type StepInputs, WRITE_ALL } from './runner/job.js';
import { type StepExit, launchBundle, launchInProcess } from './runner/launch.js';
import { commitOf } from './world/git.js';
import type { Issue, Permissions, Repo, Team } from './world/model.js';
import { type Files, SimulatedPerson } from './world/person.js';
import { found } from './world/errors.js';
import { World } from './world/world.js';

export interface SandboxOptions {
  /** The first commit. */
  readonly files?: Files;
  /** The collaborators. Anyone else who turns up is a stranger. */
  readonly people?: Readonly<Record<string, Role>>;
  /** Whether steps run the built bundle, unless a step's own options say otherwise. */
  readonly bundle?: boolean;
}

export interface FinishedStep extends StepExit {
  readonly inputs: StepInputs;
  readonly job: Job;
  /** The requests made with the job's token or the `token` input. */
  readonly requests: readonly LoggedRequest[];
}

export interface RunningStep {
  readonly done: Promise<FinishedStep>;
  /** The token's secret, to aim a fault at this run alone. */
  readonly secret: string;
  cancel(): void;
  kill(): void;
}

/** A local GitHub with one repository, `acme/shop`, and a runner for Docket's steps. */
export class Sandbox {
  readonly world = new World();
  readonly server = new ApiServer(this.world);
  readonly faults: Faults = this.server.faults;
  readonly repo: Repo = this.world.addRepo('acme/shop');
  private readonly running = new Map<string, RunningStep>();
  private lastRunId = 9_000_000_000;

  private constructor(private readonly setup: SandboxOptions) {}

  static async start(setup: SandboxOptions = {}): Promise<Sandbox> {
    const sandbox = new Sandbox(setup);
    await sandbox.server.listen();
    for (const [login, role] of Object.entries(setup.people ?? {})) sandbox.grant(login, role);
    sandbox.as('founder').push({ 'README.md': '# Shop\n', ...setup.files }, 'Start the project');
    sandbox.world.webhooks.length = 0;
    return sandbox;
  }

  /** Throws if the sandbox got a request that it does not support, so that no test passes by chance. */
  async stop(): Promise<void> {
    for (const run of this.running.values()) run.kill();
    await this.server.close();
    const [first] = this.server.unsupported;
    if (first !== undefined) throw new Error(`The sandbox was not taught ${first}`);
  }

  as(login: string, repo = this.repo): SimulatedPerson {
    return new SimulatedPerson(this.world, repo, this.world.account(login));
  }

  grant(login: string, role: Role, repo = this.repo): void {
    repo.roles.set(this.world.account(login), role);
  }

  /** Gives these people a role through a team, so that lists of collaborators leave it out. */
  grantThroughTeam(role: Role, ...logins: string[]): Team {
    const team = this.addTeam(`with-${role}-${this.world.teams.length}`, logins);
    this.repo.teamRoles.set(team, role);
    return team;
  }

  /** `slug` may be `org/slug`. */
  addTeam(slug: string, logins: readonly string[], parent?: Team): Team {
    const [name = '', org = this.repo.owner] = slug.split('/').reverse();
    const members = new Set(logins.map((login) => this.world.account(login)));
    const team = this.world.add<Team>({ kind: 'Team', org, slug: name, members, parent });
    this.world.teams.push(team);
    return team;
  }

  /** A person's token, or for `name[bot]` an App's that never expires. */
  tokenFor(login: string, permissions: Permissions = { ...WRITE_ALL, members: 'read' }): string {
    const account = this.world.account(login);
    const repos = account.kind === 'Bot' ? this.world.repos : undefined;
    return this.world.addToken({ account, repos, permissions, expiresAt: Infinity }).secret;
  }

  issue(number: number | string | undefined): Issue {
    return found(this.repo.issues.get(Number(number)), `No issue #${number ?? ''}`);
  }

  /** Moves the clock, by milliseconds or by a duration such as `15m`. */
  advance(by: number | string): void {
    this.world.now += typeof by === 'number' ? by : found(parseDuration(by), `${by} is not a duration`);
  }

  /** Kills the run that sends this request, once GitHub has done it. */
  killAfter(matcher: RequestMatcher): void {
    this.faults.intercept(matcher, async ({ secret }, proceed) => {
      await proceed();
      this.running.get(secret)?.kill();
      return new Promise(() => undefined);
    });
  }

  run(inputs: StepInputs, options: JobOptions = {}): Promise<FinishedStep> {
    return this.launch(inputs, options).done;
  }

  /** "Re-run jobs": the same run, event and commit, one attempt later. */
  rerun({ inputs, job }: FinishedStep, options: JobOptions = {}): Promise<FinishedStep> {
    return this.run(inputs, { ...job, attempt: job.attempt + 1, ...options });
  }

  launch(inputs: StepInputs, options: JobOptions = {}): RunningStep {
    const { world, server } = this;
    const job = this.jobOf(options);
    const permissions = job.permissions ?? WRITE_ALL;
    const account = world.account('github-actions[bot]');
    const token = world.addToken({
      account,
      silent: true,
      repos: [job.repo],
      permissions,
      expiresAt: world.now + (job.environment?.RUNNER_ENVIRONMENT === 'self-hosted' ? 24 : 6) * HOUR,
    });
    const secret = String(inputs.token ?? token.secret);
    const prepared = prepare(world, job, inputs, token);
    const start = server.log.length;
    const launched = job.bundle
      ? launchBundle(prepared.environment)
      : launchInProcess(prepared.environment, world, job.sleep);
    const done = launched.ending.then((ending) => {
      token.expiresAt = world.now;
      prepared.cleanUp();
      this.running.delete(secret);
      return {
        ...ending,
        inputs,
        job,
        requests: server.log.slice(start).filter((request) => request.secret === secret),
      };
    });
    const running = { done, secret, cancel: () => launched.cancel(), kill: () => launched.kill() };
    this.running.set(secret, running);
    return running;
  }

  private jobOf(options: JobOptions): Job {
    const repo = options.repo ?? options.event?.repo ?? this.repo;
    const branch = options.branch ?? repo.defaultBranch;
    const sender = this.world.account(options.actor ?? 'founder');
    return {
      bundle: this.setup.bundle,
      ...options,
      repo,
      branch,
      event: options.event ?? { name: 'workflow_dispatch', repo, sender, payload: {} },
      runId: options.runId ?? ++this.lastRunId,
      attempt: options.attempt ?? 1,
      sha: options.sha ?? commitOf(repo.git.resolve(branch, repo.defaultBranch))?.sha ?? '',
    };
  }
}
