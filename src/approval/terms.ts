import type { Person } from '../state/thread.js';
import type { Value } from '../text/template/index.js';
import { type Job, runIdOf } from './job.js';
import type { Moment } from './order.js';

/**
 * What a request asks for, and by which rules. It is copied into the issue when the request is made and never
 * changes, so a later edit of the policy file affects only later requests. Durations are in milliseconds.
 */
export interface Terms extends Identity, Subject, Rules {
  readonly repoUrl: string;
  readonly requester: Person;
  /** The people on whose behalf a bot asked. They are among the state's `barred`. */
  readonly onBehalfOf?: readonly Person[];
  /** Where the rules came from. Any branch can write its own `workspace` or `inputs`. */
  readonly source: 'default-branch' | 'config-repo' | 'workspace' | 'inputs';
  /** The numeric id of each login that the rules name, so that a rename hands nobody's vote on. */
  readonly ids: Readonly<Record<string, number>>;
  /** The ids of those who wrote the release's commits, if a policy bars them. */
  readonly authors?: readonly number[];
  /** Set for a one-step gate: the step that made the request waits this long for it, and alone reports it. */
  readonly oneStep?: { readonly timeout: number };
  /** Where voting began, in an issue that was a placeholder first. */
  readonly opened?: Moment;
  readonly deployment: { readonly create?: boolean; readonly environment?: string; readonly url?: string };
  /** The run that made the request waits on a native environment. */
  readonly holdsRun?: true;
  readonly jiraKeys?: readonly string[];
}

/** The step that made a request. The optional texts are empty if the step had none, and unset if format 1 stored it. */
export interface Identity extends Pick<Rules, 'workflow'>, Pick<Subject, 'environment' | 'vars'> {
  readonly policyFile?: string;
  readonly policyRepo?: string;
  readonly key?: string;
  readonly workflowFile?: string;
  readonly job: Job;
  /** A digest of the job's id and of the step's inputs, its plan included. */
  readonly fingerprint: string;
  /** Another step of the run has the same fingerprint, so no re-run can tell whose request this is. */
  readonly ambiguous?: true;
}

export interface Subject {
  /** Empty in a placeholder. */
  readonly sha: string;
  /** Empty unless the commit is on it. */
  readonly branch: string;
  readonly version?: string;
  readonly environment?: string;
  readonly vars: Readonly<Record<string, Value>>;
  /** The pull request whose run made the request. `lane` is a digest of the job's name, its leg and the key. */
  readonly pull?: { readonly number: number; readonly lane: string };
  /** The issue whose form made the request. */
  readonly form?: number;
}

export interface Rules {
  readonly workflow: string;
  /** A plain gate has one, without a name. */
  readonly stages: readonly Stage[];
  readonly pipeline?: Pipeline;
  readonly selfApproval: boolean;
  readonly voting: Voting;
  readonly timeout: number;
  readonly expiresAfter?: number;
  /** It ends the older pending requests of its workflow and environment. */
  readonly supersedes?: true;
  readonly tag: TagRule;
  readonly closeOnApproval: boolean;
  readonly onDenied: { readonly close: boolean; readonly comment?: string };
  readonly onClosed: { readonly deleteTag: boolean; readonly comment?: string };
}

export interface Stage {
  readonly name: string;
  readonly environment?: string;
  /** Any one is enough. A stage with none is approved automatically. */
  readonly groups: readonly Group[];
  readonly subIssue?: true;
  readonly tags?: true;
  /** These are templates, and so are the values in `dispatches` and `promotions`. */
  readonly comments: readonly string[];
  readonly dispatches: readonly Dispatch[];
  readonly promotions: readonly Promotion[];
  /** The settings of each guard that can hold the stage, by the guard's key. */
  readonly guards: Readonly<Record<string, unknown>>;
  readonly confirm?: string;
  readonly override?: readonly Approver[];
  readonly expiresAfter?: number;
  readonly remindAfter?: number;
  readonly escalate?: { readonly after: number; readonly to: readonly Approver[] };
}

/** The name of a group whose approvers are listed in place, not in a policy. */
export const INLINE_GROUP = 'custom';

export interface Group {
  readonly name: string;
  /** Every source of any one path. */
  readonly paths: readonly (readonly Source[])[];
  readonly distinct?: boolean;
  readonly barsAuthors?: boolean;
}

/** A login, `team:org/slug` or `role:write`, in lower case. */
export type Approver = string;

export interface Source {
  readonly approvers: readonly Approver[];
  readonly need: number | 'all';
  /** The owners of each changed path. Those who fill the source must include one of each. */
  readonly owners?: readonly (readonly Approver[])[];
}

export interface Voting {
  readonly approve: readonly string[];
  readonly deny: readonly string[];
  readonly slashOnly: boolean;
  readonly react: boolean;
  readonly help: boolean;
}

export type Bump = 'major' | 'minor' | 'patch';

/** A tag is `series`, `prefix` and a version: the request's, or else the next by `bump`. */
export interface TagRule {
  readonly series: string;
  readonly prefix: string;
  readonly start: string;
  readonly bump?: Bump;
}

export interface Pipeline {
  readonly chart: boolean;
  readonly subIssues: {
    readonly closeRemaining: boolean;
    readonly needComment: boolean;
    readonly keepParentOpen: boolean;
  };
  readonly strategy?: Strategy;
}

/** How a release's pull requests are chosen, and what is tidied and prepared once it is out. */
export interface Strategy {
  readonly type: 'tag' | 'branch' | 'label' | 'milestone';
  readonly pattern: string;
  readonly baseBranch?: string;
  readonly pendingLabel?: string;
  readonly cleanUp: boolean;
  readonly next?: { readonly bump: Bump; readonly issue: boolean; readonly comment?: string };
}

export interface Dispatch {
  readonly workflow?: string;
  readonly event?: string;
  readonly inputs: Readonly<Record<string, string>>;
  readonly ref?: string;
  readonly repo?: string;
}

export interface Promotion {
  readonly repo?: string;
  readonly branch?: string;
  readonly path: string;
  readonly set: Readonly<Record<string, string>>;
  readonly pullRequest: boolean;
}

export function stageAt(rules: Rules, index: number): Stage {
  const stage = rules.stages[index];
  if (!stage) throw new RangeError(`The request has no stage ${index}.`);
  return stage;
}

export const isLast = (rules: Rules, stage: number): boolean => stage === rules.stages.length - 1;

export const isPlaceholder = (terms: Terms): boolean => terms.sha === '';

export const isAutomatic = (rules: Rules, stage: number): boolean => rules.stages[stage]?.groups.length === 0;

/** A stage's own environment, or else the request's, unless a later stage deploys there: a review is no deploy. */
export function environmentOf(terms: Terms, stage: number): string | undefined {
  const inherited = terms.deployment.environment ?? terms.environment;
  const isLater = terms.stages
    .slice(stage + 1)
    .some(({ environment = inherited }) => environment?.toLowerCase() === inherited?.toLowerCase());
  return stageAt(terms, stage).environment ?? (isLater ? undefined : inherited);
}

/** What a stage deploys to: its environment, or failing that its workflow. */
export const targetOf = (terms: Terms, stage: number): string =>
  (environmentOf(terms, stage) ?? `${terms.workflow} ${stageAt(terms, stage).name}`).trim().toLowerCase();

/** The request's version, or else the one in the tag that Docket chose. */
export const versionOf = (terms: Terms, tag: string | undefined): string | undefined =>
  terms.version ?? tag?.slice(terms.tag.series.length);

export const runUrl = (terms: Terms, job: Pick<Job, 'id'> = terms.job): string =>
  `${terms.repoUrl}/actions/runs/${runIdOf(job)}`;
