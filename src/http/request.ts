import type { IncomingHttpHeaders } from 'node:http';
import { withTimeLimit } from './time-limit.js';

export interface HttpRequest {
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string;
}

export interface HttpReply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
}

/**
 * A request to a service other than GitHub, by the client that chooses the proxy for `@actions/github` too.
 * It follows no redirect. An answer that breaks off, or is not whole within `ms`, is an error.
 */
export async function request(
  url: string,
  { method, headers, body }: HttpRequest,
  ms: number,
): Promise<HttpReply> {
  const { HttpClient } = await import('@actions/http-client');
  const client = new HttpClient('docket', [], { socketTimeout: ms, allowRedirects: false });
  return withTimeLimit(ms, async (signal) => {
    const { message } = await client.request(method, url, body ?? null, headers);
    signal.addEventListener('abort', () => message.destroy());
    // The client's own `readBody` never returns if the answer breaks off.
    const text = Buffer.concat(await message.toArray()).toString();
    return { status: message.statusCode ?? 0, headers: message.headers, text };
  });
}
