import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { messageOf } from '../../text/failure.js';
import { tokenOfApp } from '../api/apps.js';
import { APIS } from '../api/index.js';
import { ApiError } from '../world/errors.js';
import type { World } from '../world/world.js';
import { RestReply } from './api.js';
import { type LoggedRequest, Faults } from './faults.js';
import { costOfQuery, type GraphQLRequest, graphqlServer } from './graphql.js';
import { overNodeLimit } from './points.js';
import { Quota } from './quota.js';
import { restServer } from './rest.js';

type Head = Pick<IncomingMessage, 'method' | 'url' | 'headers'>;

export interface HttpResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly text: string;
}

/** GitHub's API on loopback, at the paths that Enterprise Server uses. */
export class ApiServer {
  readonly log: LoggedRequest[] = [];
  /** A description of each request that the sandbox does not support. */
  readonly unsupported: string[] = [];
  readonly faults = new Faults();
  readonly quota: Quota;
  private readonly rest = restServer(APIS);
  private readonly graphql = graphqlServer(APIS, this.faults);
  private readonly http: Server = createServer((request, response) => void this.serve(request, response));

  constructor(private readonly world: World) {
    this.quota = new Quota(world);
  }

  async listen(): Promise<void> {
    await new Promise<void>((resolve) => this.http.listen(0, '127.0.0.1', resolve));
    this.world.url = `http://127.0.0.1:${(this.http.address() as AddressInfo).port}`;
  }

  async close(): Promise<void> {
    this.http.closeAllConnections();
    await new Promise((resolve) => this.http.close(resolve));
  }

  /** Answers a request that came over HTTP or from a direct call. */
  async answer(request: Head, body: string): Promise<HttpResponse> {
    const reply = await this.receive(request, body).catch((error: unknown) => {
      this.unsupported.push(messageOf(error));
      return new RestReply(400, { message: `The sandbox was not taught ${messageOf(error)}` });
    });
    const date = new Date(this.world.now).toUTCString();
    const type: HttpResponse['headers'] =
      reply.body === undefined ? {} : { 'content-type': 'application/json; charset=utf-8' };
    return {
      status: reply.status,
      headers: { date, ...type, ...reply.headers },
      text: reply.body === undefined ? '' : JSON.stringify(reply.body),
    };
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A run that is killed may leave its request half sent.
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const answer = await this.answer(request, body);
    response.writeHead(answer.status, answer.headers).end(answer.text);
  }

  private async receive(request: Head, sent: string): Promise<RestReply> {
    const { method = 'GET', headers } = request;
    const url = new URL(request.url ?? '/', this.world.url);
    const body: unknown = JSON.parse(sent || '{}');
    const path = url.pathname.replace(/^\/api\/v3/, '');
    const graphql = url.pathname === '/api/graphql';
    const name = graphql ? nameOf(body as GraphQLRequest) : `${method} ${decodeURIComponent(path)}`;
    const secret = headers.authorization?.split(' ')[1] ?? '';
    const logged: LoggedRequest = { name, write: !/^(GET|query)/.test(name), body, secret };
    this.log.push(logged);

    const reply = await this.faults.through(logged, async () => {
      const token = this.world.liveToken(secret) ?? tokenOfApp(this.world, secret);
      if (!token) return new RestReply(401, { message: 'Bad credentials' });
      const resource = graphql ? 'graphql' : 'core';
      const cost = graphql ? costOfQuery(body as GraphQLRequest) : undefined;
      const tooLarge = cost && overNodeLimit(cost);
      if (tooLarge) return new RestReply(200, tooLarge, this.quota.headers(token, resource));
      const limited = this.quota.refusal(token, resource, cost?.points ?? 1);
      if (limited) return limited;
      const caller = { world: this.world, token };
      const answer = graphql
        ? new RestReply(200, await this.graphql(body as GraphQLRequest, caller))
        : replyOrError(() => {
            this.faults.checkRoute(name);
            return this.rest({ method, path, url, body, headers }, caller);
          });
      if (answer.status !== 304) this.quota.spend(token, resource, cost?.points ?? 1);
      logged.points = cost?.points;
      return new RestReply(answer.status, answer.body, {
        ...answer.headers,
        ...this.quota.headers(token, resource),
      });
    });
    logged.status = reply.status;
    return reply;
  }
}

function nameOf({ query }: GraphQLRequest): string {
  if (!query.trimStart().startsWith('mutation')) return 'query';
  return ['mutation', ...[...query.matchAll(/(\w+)\(\s*input:/g)].map(([, name]) => name)].join(' ');
}

function replyOrError(answer: () => RestReply): RestReply {
  try {
    return answer();
  } catch (error) {
    if (error instanceof ApiError) return new RestReply(error.status, { message: error.message });
    throw error;
  }
}
