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

/** The ways in which GitHub can be made to misbehave. */
export class Faults {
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
  failMutation(name: string, status = 500, times = 1): void {
    this.mutations.set(name, { times, refusal: new ApiError(status, `${name} failed`) });
  }

  clear(): void {
    this.interceptors = [];
    this.mutations.clear();
  }

  through(logged: LoggedRequest, answer: () => Promise<RestReply>): Promise<RestReply> {
    return this.interceptors.reduceRight<() => Promise<RestReply>>(
      (next, interceptor) => () => interceptor(logged, next),
      answer,
    )();
  }

  checkMutation(name: string): void {
    const fault = this.mutations.get(name);
    if (fault && fault.times-- > 0) throw fault.refusal;
  }
}
