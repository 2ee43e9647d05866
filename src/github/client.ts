import { messageOf } from '../text/failure.js';
import { MINUTE, SECOND } from '../text/time.js';
import type { Clock } from './clock.js';
import { withHiddenFields } from './hidden-fields.js';
import {
  explainField,
  type GitHubError,
  type GraphQLError,
  hasRemedy,
  isUncertain,
  type Purpose,
  repeated,
} from './errors.js';
import type { GraphQLResponse } from './graphql.js';
import type { SendQuery } from './halve-query.js';
import { refusalOf, type Reply } from './refusal.js';
import type { Fetch, Octokit } from './transport.js';

export interface Connection {
  readonly apiUrl: string;
  readonly graphqlUrl: string;
  /** Asked before each request, so that a token can be renewed. */
  readonly token: () => string | Promise<string>;
  readonly clock: Clock;
  /** Unset, requests go over the network. */
  readonly fetch?: Fetch;
}

export interface Call extends Purpose {
  /** Whether sending it twice is harmless. True of every GET and query. */
  readonly idempotent?: boolean;
  /** Whether the caller asks for less if it is too heavy, so that such a refusal is not worth another try. */
  readonly divisible?: boolean;
  readonly headers?: Readonly<Record<string, string>>;
}

export type { Reply };

export type Variables = Readonly<Record<string, unknown>>;

const TRIES = 5;
const LONGEST_PAUSE = 5 * MINUTE;

/** Loaded on the first request, since many steps make none. */
let transport: Promise<typeof import('./transport.js')> | undefined;

/** Requests to GitHub, with its rate limits obeyed and its failures explained. No write is ever sent twice blindly. */
export class GitHub {
  private built?: { readonly token: string; readonly octokit: Octokit };

  constructor(private readonly connection: Connection) {}

  async rest<Data>(route: string, parameters: Variables, call: Call): Promise<Data> {
    return (await this.send<Data>(route, parameters, call)).data;
  }

  /**
   * Fails on any error that `tolerate` does not accept, so that half an answer never passes for a whole.
   * A query that is too heavy is read in halves, which the caller does not see.
   */
  async query<Data>(
    query: string,
    variables: Variables,
    call: Call & { readonly tolerate?: (error: GraphQLError) => boolean },
  ): Promise<GraphQLResponse<Data>> {
    const send: SendQuery = (part, divisible) =>
      this.graphql(part, variables, { ...call, idempotent: true, divisible });
    const answer = await send(query, true).catch(async (error: unknown) => {
      if (!hasRemedy(error, 'halve')) throw error;
      return (await import('./halve-query.js')).readInHalves(query, send);
    });
    const fatal = answer.errors.find((error) => !call.tolerate?.(error));
    if (fatal) throw explainField(fatal, call);
    return answer as GraphQLResponse<Data>;
  }

  /** Leaves the errors of single fields to the caller, since the other mutations of a request still happen. */
  async graphql<Data>(query: string, variables: Variables, call: Call): Promise<GraphQLResponse<Data>> {
    const route = `POST ${this.connection.graphqlUrl}`;
    const { data } = await this.send<Partial<GraphQLResponse<Data>>>(route, { query, variables }, call);
    return withHiddenFields({ data: data.data as Data, errors: data.errors ?? [] });
  }

  /** For callers that need the status or the headers. A 304 is a reply, not an error. */
  async send<Data>(route: string, parameters: Variables, call: Call): Promise<Reply<Data>> {
    const repeatable = call.idempotent ?? route.startsWith('GET ');
    for (let attempt = 1; ; attempt++) {
      const reply = await this.exchange(route, parameters, call);
      const refusal = refusalOf(reply, { ...call, idempotent: repeatable }, this.connection.clock.now());
      if (!refusal) return reply as Reply<Data>;
      const error = attempt > 1 ? repeated(refusal) : refusal;
      if (error.remedy === 'halve' && call.divisible) throw error;
      if (error.remedy !== 'wait' && !(repeatable && isUncertain(error))) throw error;
      await this.pause(error, attempt);
    }
  }

  /**
   * Waits after the given try, counted from 1, was refused: until a rate limit lifts, or else for a moment.
   * Throws the refusal if that was the last try, or if the wait would be longer than five minutes.
   */
  async pause(error: GitHubError, attempt: number): Promise<void> {
    const { clock } = this.connection;
    const limited = error.liftsAt === undefined ? MINUTE * 2 ** (attempt - 1) : error.liftsAt - clock.now();
    const pause =
      error.remedy === 'wait' ? Math.ceil(Math.max(limited, 1) / SECOND) * SECOND : backoff(attempt);
    if (attempt >= TRIES || pause > LONGEST_PAUSE) throw error;
    await clock.sleep(pause);
  }

  /** Makes something once. If it is unclear whether a try went through, `find` looks before the next. */
  async once<Made>(make: () => Promise<Made>, find: () => Promise<Made | undefined>): Promise<Made> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await make();
      } catch (error) {
        if (!isUncertain(error)) throw error;
        await this.connection.clock.sleep(backoff(attempt));
        const found = await find();
        if (found !== undefined) return found;
        if (attempt === TRIES) throw error;
      }
    }
  }

  private async exchange(route: string, parameters: Variables, { headers }: Call): Promise<Reply<unknown>> {
    const octokit = await this.octokit();
    const options = { ...parameters, headers: { 'x-github-api-version': '2022-11-28', ...headers } };
    const reply = (await octokit.request(route, options).catch((error: unknown) => {
      return (error as { response?: unknown }).response ?? { status: 0, headers: {}, data: messageOf(error) };
    })) as Reply<unknown>;
    this.connection.clock.observe(reply.headers.date);
    return parsed(reply);
  }

  private async octokit(): Promise<Octokit> {
    const { octokitFor } = await (transport ??= import('./transport.js'));
    const { apiUrl, fetch } = this.connection;
    const token = await this.connection.token();
    if (this.built?.token !== token) this.built = { token, octokit: octokitFor(token, apiUrl, fetch) };
    return this.built.octokit;
  }
}

/** Octokit hands over as text the JSON that it could not parse: one cut short, or on Node 20 one with a very long string. */
function parsed(reply: Reply<unknown>): Reply<unknown> {
  const { status, headers, data } = reply;
  if (
    (status !== 200 && status !== 201) ||
    typeof data !== 'string' ||
    !headers['content-type']?.startsWith('application/json')
  )
    return reply;
  try {
    return { ...reply, data: JSON.parse(data) };
  } catch {
    return { status: 0, headers, data: 'its answer was cut short' };
  }
}

export const backoff = (attempt: number): number => 250 * 2 ** (attempt - 1);
