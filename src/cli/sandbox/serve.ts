import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { messageOf } from '../../text/failure.js';
import { usageError } from '../terminal.js';
import { SandboxSession } from './session.js';
import { type WebResponse, WebApp } from './web-app.js';

export interface SandboxServer {
  /** The page's address. */
  readonly url: string;
  close(): Promise<void>;
}

const HOST = '127.0.0.1';

/** Serves the page for the repository in `folder`, on loopback. Port 0 is any that is free. */
export async function serveSandbox({
  folder,
  port,
}: {
  folder: string;
  port: number;
}): Promise<SandboxServer> {
  const app = new WebApp(await SandboxSession.open(resolve(folder)));
  // One request at a time, so that no page shows a half-finished change.
  let queue: Promise<unknown> = Promise.resolve();
  const enqueue = (work: () => Promise<WebResponse>): Promise<WebResponse> => {
    const reply = queue.then(work);
    queue = reply.catch(() => undefined);
    return reply;
  };
  const server = createServer((request, response) => {
    void answer(app, request, enqueue)
      .catch((error: unknown) => errorResponse(error instanceof URIError ? 400 : 500, messageOf(error)))
      .then(({ status, headers, content }) => {
        response.writeHead(status, {
          ...headers,
          'cache-control': 'no-store',
          'x-content-type-options': 'nosniff',
        });
        response.end(content);
      });
  });
  const close = async (): Promise<void> => {
    server.close().closeAllConnections();
    await app.session.close();
  };

  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    await close();
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw usageError(
      `Port ${port} ${taken ? 'is in use' : `cannot be used (${messageOf(error)})`}. Choose another with --port.`,
    );
  }
  return { url: `http://${HOST}:${(server.address() as AddressInfo).port}`, close };
}

const errorResponse = (status: number, content: string): WebResponse => ({
  status,
  headers: { 'content-type': 'text/plain; charset=utf-8' },
  content,
});

async function answer(
  app: WebApp,
  request: IncomingMessage,
  enqueue: (work: () => Promise<WebResponse>) => Promise<WebResponse>,
): Promise<WebResponse> {
  const { host = '', origin, referer = '' } = request.headers;
  const own = `http://${host}`;
  // Another site, open in the same browser, must neither read the user's files nor act here.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) || (origin !== undefined && origin !== own))
    return errorResponse(403, 'The sandbox answers only its own page, at 127.0.0.1 or localhost.');
  const path = decodeURIComponent(new URL(request.url ?? '/', own).pathname);
  if (request.method !== 'POST') return enqueue(() => app.get(path));
  const values = new URLSearchParams(await text(request));
  return enqueue(() =>
    app.post(path.replace('/do/', ''), values, referer.startsWith(`${own}/`) ? referer : '/'),
  );
}
