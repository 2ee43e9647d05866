import type { Reason } from '../contract/index.js';
import { Failure } from '../text/failure.js';
import { isoTime } from '../text/time.js';

/** What a request is for, so that its failure can be explained. */
export interface Purpose {
  /** Completes "Docket could not …". */
  readonly to: string;
  /** The line of a workflow's `permissions:` that it takes, such as `issues: write`. */
  readonly needs?: string;
}

/**
 * What to do about a refusal.
 * - `wait`: a rate limit. Nothing was done, and the same request will pass later.
 * - `halve`: the request was too heavy. Ask for less at once. Any part of a write may have happened.
 * - `look`: GitHub broke or did not answer. Repeat a read, but look for a write's result before repeating it.
 * - `fail`: asking again will not help.
 */
export type Remedy = 'wait' | 'halve' | 'look' | 'fail';

const REMEDIES: Partial<Record<Reason, Remedy>> = { rate_limited: 'wait', github_unavailable: 'look' };

export class GitHubError extends Failure {
  readonly remedy: Remedy;
  /** When a rate limit lifts, by GitHub's clock. Unset if GitHub did not say. */
  readonly liftsAt?: number;

  constructor(
    reason: Reason,
    message: string,
    /** The HTTP status, or its equivalent for a GraphQL error. Zero if no answer came. */
    readonly status: number,
    { remedy, liftsAt }: { readonly remedy?: Remedy; readonly liftsAt?: number } = {},
  ) {
    super(reason, message);
    this.remedy = remedy ?? REMEDIES[reason] ?? 'fail';
    this.liftsAt = liftsAt;
  }
}

export const hasRemedy = (error: unknown, ...remedies: Remedy[]): error is GitHubError =>
  error instanceof GitHubError && remedies.includes(error.remedy);

/** After such an error a write may or may not have gone through. Look before trying it again. */
export const isUncertain = (error: unknown): error is GitHubError => hasRemedy(error, 'look', 'halve');

/** Only of a final refusal: a rate limit can come as 403 or 422, and says nothing about what was asked for. */
export const hasStatus = (error: unknown, ...statuses: number[]): error is GitHubError =>
  hasRemedy(error, 'fail') && statuses.includes(error.status);

/** The same refusal, with what to do about it. */
export const advised = (error: GitHubError, advice: string): GitHubError =>
  new GitHubError(error.reason, `${error.message} ${advice}`, error.status, error);

/** GitHub also ends a request that runs out of time with a bare 502 or 504, so one that gets two is taken as too heavy. */
export const repeated = (error: GitHubError): GitHubError =>
  error.status === 502 || error.status === 504
    ? new GitHubError(error.reason, error.message, error.status, { remedy: 'halve' })
    : error;

const RATE_LIMIT = /rate limit|submitted too quickly|abuse detection/i;
/** GitHub words this in many ways, and sends it with 200, 422, 502 or 504. */
const TOO_HEAVY =
  /resource limits|timeout on validation|result of a timeout|request timed out|respond to your request in time|too large to process/i;

/** The one reading of a refusal. `liftsAt` is kept only if it is a rate limit. */
export function explain(status: number, said: string, { to, needs }: Purpose, liftsAt?: number): GitHubError {
  const error = (reason: Reason, advice: string, more = {}): GitHubError =>
    new GitHubError(reason, `Docket could not ${to}. ${advice}`, status, more);
  const quoted = `GitHub said: ${said.replace(/\.$/, '')}${status ? ` (${status})` : ''}.`;
  if (status === 0)
    return error('github_unavailable', `GitHub could not be reached: ${said}. Re-run the job.`);
  if (status === 413 || TOO_HEAVY.test(said))
    return error('github_unavailable', `${quoted} Re-run the job.`, { remedy: 'halve' });
  if (status >= 500) return error('github_unavailable', `${quoted} Re-run the job.`);
  if (status === 401) return error('bad_credentials', `${quoted} The token is wrong or has expired.`);
  if (/issues (are|has been|have been) disabled/i.test(said)) {
    return error(
      'issues_disabled',
      'Issues are turned off here. Turn them on under Settings, General, Features.',
    );
  }
  if (status === 429 || RATE_LIMIT.test(said)) {
    const when = liftsAt === undefined ? 'later' : `after ${isoTime(liftsAt)}`;
    return error('rate_limited', `${quoted} Re-run the job ${when}.`, { liftsAt });
  }
  if (/is locked|commenting is disabled/i.test(said)) {
    return error('issue_locked', `${quoted} Unlock the issue if it is locked, then re-run the job.`);
  }
  if (status === 403 && /not accessible|permission|must have/i.test(said)) {
    const fix = needs
      ? `Add "${needs}" to the job's permissions:, or give that permission to the token.`
      : '';
    return error('missing_permission', `${quoted} ${fix}`.trimEnd());
  }
  if (/doesn't (exist on type|accept argument)/.test(said))
    return error('github_refused', `${quoted} Docket needs github.com, or Enterprise Server 3.20 or later.`);
  return error('github_refused', quoted);
}

export interface GraphQLError {
  readonly type?: string;
  readonly message: string;
  readonly path?: readonly (string | number)[];
}

const STATUSES: Readonly<Record<string, number>> = {
  NOT_FOUND: 404,
  FORBIDDEN: 403,
  INSUFFICIENT_SCOPES: 403,
  MAX_NODE_LIMIT_EXCEEDED: 413,
  RESOURCE_LIMITS_EXCEEDED: 413,
  RATE_LIMIT: 429,
  RATE_LIMITED: 429,
  INTERNAL: 500,
  SERVICE_UNAVAILABLE: 503,
};

/** A GraphQL timeout comes with HTTP 200 and no type. */
export const statusOf = ({ type, message }: GraphQLError): number =>
  STATUSES[type ?? ''] ?? (/^something went wrong/i.test(message) ? 502 : 422);

/** The error of one field, or of a whole GraphQL request, as `explain` reads it. */
export const explainField = (error: GraphQLError, purpose: Purpose): GitHubError =>
  explain(statusOf(error), error.message, purpose);
