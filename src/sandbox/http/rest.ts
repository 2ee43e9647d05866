import { createHash } from 'node:crypto';
import { Unsupported } from '../world/errors.js';
import { type Api, type Caller, RestReply } from './api.js';

export interface RestRequest {
  readonly method: string;
  /** Below the API's root. */
  readonly path: string;
  readonly url: URL;
  readonly body: unknown;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

export function restServer(apis: readonly Api[]): (request: RestRequest, caller: Caller) => RestReply {
  const routes = apis
    .flatMap((api) => Object.entries(api.rest ?? {}))
    // A literal segment wins over a parameter, as `issues/comments` must over `issues/{number}`.
    .sort(([a], [b]) => a.split('{').length - b.split('{').length)
    .map(([route, handler]) => {
      const pattern = route.replace(
        /\{(\+?)(\w+)\}/g,
        (_, any, name: string) => `(?<${name}>${any ? '.*' : '[^/]+'})`,
      );
      return { pattern: new RegExp(`^${pattern}$`), handler };
    });

  return ({ method, path, url, body, headers }, caller) => {
    if (headers['if-match'] && method !== 'GET')
      return new RestReply(400, { message: 'Conditional request headers are not allowed' });
    for (const { pattern, handler } of routes) {
      const match = pattern.exec(`${method} ${path}`);
      if (!match) continue;
      const inPath = Object.entries(match.groups ?? {}).map(
        ([name, value]) => [name, decodeURIComponent(value)] as const,
      );
      const answer = handler({
        ...caller,
        url,
        body,
        params: Object.fromEntries([...url.searchParams, ...inPath]),
      });
      const reply = answer instanceof RestReply ? answer : new RestReply(200, answer);
      return method === 'GET' && reply.status === 200 ? conditional(reply, headers['if-none-match']) : reply;
    }
    throw new Unsupported(`the route ${method} ${path}`);
  };
}

function conditional({ body, headers }: RestReply, held: unknown): RestReply {
  const etag = `W/"${createHash('sha256').update(JSON.stringify(body)).digest('hex')}"`;
  return etag === held
    ? new RestReply(304, undefined, { etag })
    : new RestReply(200, body, { ...headers, etag });
}
