import { isOwn, isSameStep, type Job, runIdOf } from './job.js';
import type { State } from './state.js';
import { bareVersion } from './tags.js';
import { environmentOf, type Identity, isPlaceholder, type Terms, versionOf } from './terms.js';

/**
 * Which request is this step about?
 *
 * A request stores the identity of the step that made it. Each part of an identity that a later step names narrows
 * what that step may answer for. Format 1 stored no policy file, key or workflow file, so those match anything there.
 */

export type Named = Partial<
  Pick<Identity, 'policyFile' | 'policyRepo' | 'workflow' | 'environment' | 'key' | 'vars'>
> & {
  /** These are named only by `check`. */
  readonly sha?: string;
  readonly version?: string;
};

const differ = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && b !== undefined && a !== b;

const sameName = (a: string | undefined, b: string | undefined): boolean =>
  a?.toLowerCase() === b?.toLowerCase();

/** `7` and `"7"` are one value, and the order of a map's keys does not matter. */
const spelled = (value: unknown): string =>
  typeof value === 'object' && value !== null
    ? JSON.stringify(
        Object.entries(value)
          .map(([key, item]) => JSON.stringify([key, spelled(item)]))
          .sort(),
      )
    : String(value);

/** Completes "The request …", if it is not the one that a step names. `tag` is the tag that it has been given. */
export function mismatch(terms: Terms, named: Named, tag?: string): string | undefined {
  const { sha, workflow, environment, version, vars = {} } = named;
  if (sha !== undefined && !sameName(terms.sha, sha)) return `is for the commit ${terms.sha.slice(0, 7)}`;
  if (differ(terms.policyFile, named.policyFile))
    return `has its policy from ${terms.policyFile || 'its own inputs'}`;
  if (differ(terms.policyRepo, named.policyRepo))
    return `was not made with config_repo ${named.policyRepo ?? ''}`;
  if (differ(terms.workflow, workflow)) return `is for the workflow "${terms.workflow}"`;
  if (environment !== undefined && stageFor(terms, environment) === -1) return `is not for "${environment}"`;
  if (differ(terms.key, named.key)) return terms.key ? `has the key "${terms.key}"` : 'has no key';
  const other = Object.keys(vars).find((name) => spelled(vars[name]) !== spelled(terms.vars[name]));
  if (other !== undefined) return `has another "${other}" in its vars`;
  if (version === undefined) return undefined;
  const own = versionOf(terms, tag);
  if (own === undefined) return 'has no version';
  return bareVersion(terms.tag, version) === bareVersion(terms.tag, own)
    ? undefined
    : `is for the version ${own}`;
}

export const deploysTo = (terms: Terms, stage: number, environment: string): boolean =>
  sameName(environmentOf(terms, stage), environment) ||
  (!terms.pipeline && sameName(terms.environment, environment));

/** The last stage that deploys to this environment, or -1. */
export const stageFor = (terms: Terms, environment: string): number =>
  terms.stages.findLastIndex((_, stage) => deploysTo(terms, stage, environment));

/** The stages that a matching step may decide. One that deploys nowhere goes with the next that does, or else the last. */
export function stagesNamed(terms: Terms, { environment }: Named): number[] {
  const stages = [...terms.stages.keys()];
  const deploying = stages.filter((stage) => environmentOf(terms, stage) !== undefined);
  const ownerOf = (stage: number): number =>
    deploying.find((later) => later >= stage) ?? deploying.at(-1) ?? stage;
  return stages.filter((stage) => environment === undefined || deploysTo(terms, ownerOf(stage), environment));
}

/** Any branch can write its own inputs or workspace, and give the policy in them whatever name it likes. */
export const hasReviewedPolicy = ({ source }: Terms): boolean =>
  source === 'default-branch' || source === 'config-repo';

/** Whether the two were asked for by the same step with the same inputs, as far as GitHub tells steps apart. */
export const looksSame = (a: Pick<Identity, 'fingerprint' | 'job'>, b: typeof a): boolean =>
  a.fingerprint === b.fingerprint && isSameStep(a.job, b.job);

/** Of two issues opened at once. Any run may open the one request of a form, or the one issue of a planned release. */
export const isDuplicate = (terms: Terms, earlier: Terms): boolean =>
  terms.form !== undefined || isPlaceholder(terms)
    ? terms.fingerprint === earlier.fingerprint
    : looksSame(terms, earlier) && (isOwn(earlier.job, terms.job) || isOwn(terms.job, earlier.job));

/**
 * Whether more than one step looks like the one that made this request, so that none can tell that it is its own.
 * `others` are the other requests that look the same.
 */
export function isAmbiguous({ terms, resumed }: State, others: readonly Terms[], job: Job): boolean {
  const jobs = [terms.job, ...others.map((other) => other.job), job, ...(resumed ? [resumed.job] : [])];
  return (
    !!terms.ambiguous ||
    jobs.some((a) => jobs.some((b) => a.attempt === b.attempt && a.process !== b.process))
  );
}

/** A reusable workflow cannot see which job called it. Only a `key` says that a re-run is of the same call. */
export const knowsItself = ({ key }: Pick<Identity, 'key'>, reusable: boolean): boolean => !reusable || !!key;

const samePurpose = (a: Terms, b: Terms): boolean =>
  !differ(a.policyFile, b.policyFile) &&
  !differ(a.policyRepo, b.policyRepo) &&
  !differ(a.key, b.key) &&
  a.workflow === b.workflow &&
  sameName(a.environment, b.environment);

/** The job's name and its matrix leg, without the run. */
const placeOf = ({ job }: Terms): string => job.id.slice(runIdOf(job).length);

/**
 * Whether one request takes the place of the other: under `supersede`, or as the next push to a pull request.
 * Runs are compared, so a re-run of an old push replaces nothing. Nor does a policy that a branch wrote itself.
 */
export const replaces = (newer: Terms, older: Terms): boolean =>
  samePurpose(newer, older) &&
  newer.source === older.source &&
  Number(runIdOf(newer.job)) > Number(runIdOf(older.job)) &&
  (!!newer.supersedes ||
    (newer.pull !== undefined &&
      newer.pull.number === older.pull?.number &&
      newer.pull.lane === older.pull.lane &&
      !differ(newer.workflowFile, older.workflowFile)));

/** Of two requests for one commit: whether they ask the same thing again, rather than two things side by side. */
export function asksAgain(a: Terms, b: Terms): boolean {
  if (
    !samePurpose(a, b) ||
    spelled(a.vars) !== spelled(b.vars) ||
    placeOf(a) !== placeOf(b) ||
    differ(a.workflowFile, b.workflowFile)
  )
    return false;
  if (runIdOf(a.job) !== runIdOf(b.job)) return true;
  return a.job.attempt + b.job.attempt === 0
    ? looksSame(a, b)
    : isSameStep(a.job, b.job) && a.job.attempt !== b.job.attempt;
}
