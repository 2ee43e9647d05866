import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { getProxyUrl, HttpClient } from '@actions/http-client';
import { MINUTE } from '../text/time.js';

interface Outgoing {
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string;
}

interface Incoming extends Pick<Response, 'url' | 'status' | 'text' | 'arrayBuffer'> {
  readonly headers: Headers | ReadonlyMap<string, string>;
}

/** As much of `fetch` as Octokit uses. */
export type Fetch = (url: string, request: Outgoing) => Promise<Incoming>;

const TIMEOUT = MINUTE;
const REDIRECTS = new Set([301, 302, 307, 308]);
const MAX_REDIRECTS = 5;

/**
 * Node's own `fetch` takes longer to load than Node takes to start, so requests go by `node:http`, and through
 * the runner's proxy if it has one. An answer that is late or breaks off is an error.
 */
export async function overNetwork(address: string, request: Outgoing, timeout = TIMEOUT): Promise<Incoming> {
  const signal = AbortSignal.timeout(timeout);
  for (let url = new URL(address), redirects = 0; ; redirects++) {
    const message = await send(url, request, signal);
    const answer = await read(url, message);
    const { location } = message.headers;
    if (!REDIRECTS.has(answer.status) || location === undefined) return answer;
    // A renamed repository redirects. The token never follows to another server.
    const next = new URL(location, url);
    if (next.origin !== url.origin || redirects === MAX_REDIRECTS)
      throw new Error(`it redirects to ${next.origin}${next.pathname}. Check GITHUB_API_URL`);
    url = next;
  }
}

function send(url: URL, { method, headers, body }: Outgoing, signal: AbortSignal): Promise<IncomingMessage> {
  const agent = getProxyUrl(url.href) ? new HttpClient().getAgent(url.href) : undefined;
  const length = body !== undefined && { 'content-length': Buffer.byteLength(body) };
  const options = { method, headers: { ...headers, ...length, 'accept-encoding': 'gzip' }, agent, signal };
  return new Promise((resolve, reject) => {
    // A request that still waits for its proxy does not hear the signal.
    signal.addEventListener('abort', () => reject(new Error('no answer came in time')));
    (url.protocol === 'https:' ? https : http).request(url, options, resolve).on('error', reject).end(body);
  });
}

async function read(url: URL, message: IncomingMessage): Promise<Incoming> {
  const sent = Buffer.concat(await message.toArray());
  const packed = message.headers['content-encoding'] === 'gzip' && sent.length > 0;
  const bytes = packed ? (await import('node:zlib')).gunzipSync(sent) : sent;
  return {
    url: url.href,
    status: message.statusCode ?? 0,
    headers: new Map(Object.entries(message.headers).map(([name, value]) => [name, String(value)])),
    text: () => Promise.resolve(bytes.toString()),
    arrayBuffer: () => Promise.resolve(new Uint8Array(bytes).buffer),
  };
}
