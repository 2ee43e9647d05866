import { setTimeout } from 'node:timers/promises';
import { ApiError } from '../world/errors.js';
import { RestReply } from './api.js';

/** One request, as the log keeps it and as a fault sees it. */
export interface LoggedRequest {
  /** `GET /repos/…`, `query`, or `mutation` followed by the names of its mutations. */
  readonly name: string;
  readonly write: boolean;
  readonly body: unknown;
  /** The token's secret, which tells runs apart. */
  readonly secret: string;
  status?: number;
  /** What a GraphQL request was charged. */
  points?: number;
}

export type Interceptor = (logged: LoggedRequest, proceed: () => Promise<RestReply>) => Promise<RestReply>;

/** Which requests a fault applies to: by default, only the first that matches. */
export interface RequestMatcher {
  /** Part of the request's name, or a test. Unset, any request. */
  readonly when?: string | ((logged: LoggedRequest) => boolean);
  /** Matches to let pass first. */
  readonly skip?: number;
  readonly times?: number;
}

export const isWrite = (logged: LoggedRequest): boolean => logged.write;

/** How heavy a GraphQL request may be. GitHub publishes no threshold, so a test sets its own. */
export interface SizeLimits {
  /** The mutations after this many are not made, and each gets `RESOURCE_LIMITS_EXCEEDED`. */
  readonly mutations?: number;
  /** Once this many fields are answered, each later one gets that error. A mutation may be made and lose its answer. */
  readonly fields?: number;
  /** A document with more aliases is not run at all: "Timeout on validation of query". */
  readonly aliases?: number;
}

const COMMENTING = /^add(Discussion)?Comment$/;

/** The ways in which GitHub can be made to misbehave. */
export class Faults {
  limits: SizeLimits = {};
  private throttled = { skip: 0, times: 0 };
  private interceptors: Interceptor[] = [];
  private readonly mutations = new Map<string, { times: number; readonly refusal: ApiError }>();

  /** The general form: do anything before the request, after it, or in its place. */
  intercept({ when = '', skip = 0, times = 1 }: RequestMatcher, interceptor: Interceptor): void {
    let seen = 0;
    this.interceptors.push((logged, proceed) => {
      const matches = typeof when === 'string' ? logged.name.includes(when) : when(logged);
      return matches && ++seen > skip && seen <= skip + times ? interceptor(logged, proceed) : proceed();
    });
  }

  /** Lets something else happen, such as a whole other run, while a request is on its way. */
  before(matcher: RequestMatcher, meanwhile: () => unknown): void {
    this.intercept(matcher, async (_, proceed) => {
      await meanwhile();
      return proceed();
    });
  }

  latency(ms: number, matcher: RequestMatcher = {}): void {
    this.before({ times: Infinity, ...matcher }, () => setTimeout(ms));
  }

  /** Answers with an error and does nothing. */
  failBefore(matcher: RequestMatcher, status = 502, message = 'Server Error'): void {
    this.intercept(matcher, () => Promise.resolve(new RestReply(status, { message })));
  }

  /** Does the request, then answers with an error all the same. */
  failAfter(matcher: RequestMatcher, status = 502): void {
    this.intercept(matcher, async (_, proceed) => {
      await proceed();
      return new RestReply(status, { message: 'Server Error' });
    });
  }

  /** The secondary rate limit. */
  rateLimit(matcher: RequestMatcher, retryAfterSeconds: number): void {
    const body = { message: 'You have exceeded a secondary rate limit.' };
    this.intercept(matcher, () =>
      Promise.resolve(new RestReply(403, body, { 'retry-after': String(retryAfterSeconds) })),
    );
  }

  /** Fails one GraphQL mutation, while the others in its request go through. */
  failMutation(name: string, status = 500, times = 1, message = `${name} failed`): void {
    this.mutations.set(name, { times, refusal: new ApiError(status, message) });
  }

  /** Ends every GraphQL request that is heavier than this with an error and partial results, in a 200. */
  limitSize(limits: SizeLimits): void {
    this.limits = limits;
  }

  /** Refuses new comments as "submitted too quickly", with no word of how long. Other mutations go through. */
  throttleComments(times = 1, skip = 0): void {
    this.throttled = { skip, times };
  }

  clear(): void {
    this.limits = {};
    this.throttleComments(0);
    this.interceptors = [];
    this.mutations.clear();
  }

  through(logged: LoggedRequest, answer: () => Promise<RestReply>): Promise<RestReply> {
    return this.interceptors.reduceRight<() => Promise<RestReply>>(
      (next, interceptor) => () => interceptor(logged, next),
      answer,
    )();
  }

  /** For a REST request, by its name in the log. */
  checkRoute(name: string): void {
    if (/^POST .*\/comments$/.test(name)) this.checkThrottle();
  }

  checkMutation(name: string): void {
    if (COMMENTING.test(name)) this.checkThrottle();
    const fault = this.mutations.get(name);
    if (fault && fault.times-- > 0) throw fault.refusal;
  }

  private checkThrottle(): void {
    if (this.throttled.skip-- <= 0 && this.throttled.times-- > 0)
      throw new ApiError(422, 'was submitted too quickly');
  }
}
