import { HOUR, SECOND } from '../../text/time.js';
import type { Token } from '../world/model.js';
import type { World } from '../world/world.js';
import { RestReply } from './api.js';

interface Bucket {
  used: number;
  readonly resetAt: number;
}

/** REST is counted in requests and GraphQL in points, each against an allowance of its own. */
export type Resource = 'core' | 'graphql';

/** The primary rate limit. Every workflow token of a repository draws on the same. */
export class Quota {
  /** Requests, and points, an hour for the workflow's token. Any other gets five times as many. */
  hourly = 1000;
  private readonly buckets = new Map<string, Bucket>();

  constructor(private readonly world: World) {}

  /** GitHub's refusal, if less than `cost` is left. So a query can be refused while `remaining` is not 0. */
  refusal(token: Token, resource: Resource, cost: number): RestReply | undefined {
    const remaining = this.remaining(token, resource);
    if (cost <= remaining) return undefined;
    const headers = this.headers(token, resource);
    const whom = `for installation ID ${token.account.id}.`;
    const message = `API rate limit exceeded ${whom}`;
    if (resource === 'core') return new RestReply(403, { message }, headers);
    const error =
      remaining > 0
        ? { type: 'RATE_LIMITED', message }
        : {
            type: 'RATE_LIMIT',
            code: 'graphql_rate_limit',
            message: `API rate limit already exceeded ${whom}`,
          };
    return new RestReply(200, { errors: [error] }, headers);
  }

  spend(token: Token, resource: Resource, cost: number): void {
    this.bucket(token, resource).used += cost;
  }

  headers(token: Token, resource: Resource): Record<string, string> {
    const { used, resetAt } = this.bucket(token, resource);
    return {
      'x-ratelimit-limit': String(this.limit(token)),
      'x-ratelimit-used': String(used),
      'x-ratelimit-remaining': String(this.remaining(token, resource)),
      'x-ratelimit-reset': String(Math.ceil(resetAt / SECOND)),
      'x-ratelimit-resource': resource,
    };
  }

  private limit(token: Token): number {
    return this.hourly * (token.silent ? 1 : 5);
  }

  private remaining(token: Token, resource: Resource): number {
    return Math.max(this.limit(token) - this.bucket(token, resource).used, 0);
  }

  private bucket(token: Token, resource: Resource): Bucket {
    const key = [token.account.id, token.repos?.[0]?.id, resource].join();
    const bucket = this.buckets.get(key);
    if (bucket && bucket.resetAt > this.world.now) return bucket;
    const fresh = { used: 0, resetAt: this.world.now + HOUR };
    this.buckets.set(key, fresh);
    return fresh;
  }
}
