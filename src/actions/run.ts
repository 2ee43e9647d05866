import { readFileSync } from 'node:fs';
import type { Repo } from '../github/graphql.js';
import { digest } from '../state/block.js';
import type { Person } from '../state/thread.js';
import { Failure } from '../text/failure.js';
import { DAY } from '../text/time.js';
import { type Environment, type Inputs, parseRepo } from './inputs.js';

/** The parts of a webhook payload that most actions read. An action that needs more declares it itself. */
export interface Payload {
  readonly action?: string;
  readonly sender?: Person;
  readonly issue?: {
    readonly number: number;
    readonly node_id: string;
    readonly body: string | null;
    readonly user: Person | null;
    readonly pull_request?: object;
  };
  readonly comment?: {
    readonly id: number;
    readonly node_id: string;
    readonly body: string;
    readonly user: Person | null;
    readonly created_at: string;
    readonly updated_at: string;
  };
  readonly pull_request?: {
    readonly number: number;
    readonly head: {
      readonly sha: string;
      readonly ref: string;
      readonly repo?: { readonly id: number } | null;
    };
    readonly base: { readonly ref: string; readonly sha?: string; readonly repo?: { readonly id: number } };
    readonly user?: Person | null;
    readonly merged?: boolean;
    readonly closed_at?: string | null;
  };
  readonly head_commit?: { readonly author?: { readonly username?: string } } | null;
  readonly merge_group?: { readonly head_sha: string };
  readonly workflow_run?: { readonly head_sha: string };
}

/** The workflow run that this step is part of. */
export interface Run {
  readonly repo: Repo;
  readonly serverUrl: string;
  readonly id: string;
  readonly attempt: number;
  /** Names this job of this run, matrix leg included. A re-run has the same. */
  readonly job: string;
  /** Tells the steps of a job apart. */
  readonly step: string;
  /** Random, and so this execution's alone. */
  readonly process: string;
  /** The path of the workflow that the run is of. */
  readonly workflowFile: string;
  /** Whether the job is in a reusable workflow. An older Enterprise Server does not say. */
  readonly reusable: boolean;
  readonly url: string;
  /** Who started the run, and who started this attempt of it. */
  readonly actor: string;
  readonly actorId: number;
  readonly triggeringActor: string;
  readonly sha: string;
  readonly branch: string;
  /** Whether `branch` is really a tag. */
  readonly onTag: boolean;
  readonly event: string;
  readonly payload: Payload;
  readonly workspace: string;
  readonly selfHosted: boolean;
}

/** GitHub allows a re-run for 30 days, and a run to last for 35. */
export const RERUN_SPAN = 36 * DAY;

/** `owner/repo/path@ref` without its ref. */
const fileOf = (workflowRef: string): string => workflowRef.split('@', 1).join('');

export function runOf(environment: Environment, inputs: Inputs): Run {
  const variable = (name: string, otherwise = ''): string => environment[`GITHUB_${name}`] || otherwise;
  const repo = parseRepo(variable('REPOSITORY'));
  if (!repo)
    throw new Failure('invalid_input', 'GITHUB_REPOSITORY is not set. Docket runs as a step of a workflow.');
  const serverUrl = variable('SERVER_URL', 'https://github.com');
  const id = variable('RUN_ID', '0');
  const leg = inputs.text('matrix') ?? 'null';
  const jobFile = /"workflow_ref":\s*"([^"]+)"/.exec(inputs.text('job') ?? '')?.[1];
  const eventPath = variable('EVENT_PATH');
  return {
    repo,
    serverUrl,
    id,
    attempt: Number(variable('RUN_ATTEMPT', '1')),
    job: [id, variable('JOB', 'job'), ...(leg === 'null' ? [] : [digest(leg).slice(0, 12)])].join('/'),
    step: variable('ACTION').replace(/[^\w-]/g, '_'),
    process: Math.random().toString(36).slice(2, 10),
    workflowFile: fileOf(variable('WORKFLOW_REF')).split('/').slice(2).join('/'),
    reusable: jobFile !== undefined && fileOf(jobFile) !== fileOf(variable('WORKFLOW_REF')),
    url: `${serverUrl}/${variable('REPOSITORY')}/actions/runs/${id}`,
    actor: variable('ACTOR'),
    actorId: Number(variable('ACTOR_ID', '0')),
    triggeringActor: variable('TRIGGERING_ACTOR', variable('ACTOR')),
    sha: variable('SHA'),
    branch: variable('HEAD_REF', variable('REF_NAME', variable('REF').replace(/^refs\/\w+\//, ''))),
    onTag: variable('REF').startsWith('refs/tags/'),
    event: variable('EVENT_NAME'),
    payload: eventPath ? (JSON.parse(readFileSync(eventPath, 'utf8')) as Payload) : {},
    workspace: variable('WORKSPACE', '.'),
    selfHosted: environment.RUNNER_ENVIRONMENT === 'self-hosted',
  };
}
