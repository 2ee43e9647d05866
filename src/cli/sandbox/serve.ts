import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { messageOf } from '../../text/failure.js';
import { misuse } from '../terminal.js';
import { Session } from './session.js';
import { type Reply, Site } from './site.js';

export interface Served {
  /** The page's address. */
  readonly url: string;
  close(): Promise<void>;
}

const HOST = '127.0.0.1';

/** Serves the page for the repository in `folder`, on loopback. Port 0 is any that is free. */
export async function serveSandbox({ folder, port }: { folder: string; port: number }): Promise<Served> {
  const site = new Site(await Session.open(resolve(folder)));
  // One request at a time, so that no page shows a deed half done.
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = (work: () => Promise<Reply>): Promise<Reply> => {
    const reply = queue.then(work);
    queue = reply.catch(() => undefined);
    return reply;
  };
  const server = createServer((request, response) => {
    void answer(site, request, inTurn)
      .catch((error: unknown) => refusal(error instanceof URIError ? 400 : 500, messageOf(error)))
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
    await site.session.close();
  };

  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    await close();
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw misuse(
      `Port ${port} ${taken ? 'is in use' : `cannot be used (${messageOf(error)})`}. Choose another with --port.`,
    );
  }
  return { url: `http://${HOST}:${(server.address() as AddressInfo).port}`, close };
}

const refusal = (status: number, content: string): Reply => ({
  status,
  headers: { 'content-type': 'text/plain; charset=utf-8' },
  content,
});

async function answer(
  site: Site,
  request: IncomingMessage,
  inTurn: (work: () => Promise<Reply>) => Promise<Reply>,
): Promise<Reply> {
  const { host = '', origin, referer = '' } = request.headers;
  const own = `http://${host}`;
  // Another site, open in the same browser, must neither read the user's files nor act here.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) || (origin !== undefined && origin !== own))
    return refusal(403, 'The sandbox answers only its own page, at 127.0.0.1 or localhost.');
  const path = decodeURIComponent(new URL(request.url ?? '/', own).pathname);
  if (request.method !== 'POST') return inTurn(() => site.get(path));
  const values = new URLSearchParams(await text(request));
  return inTurn(() =>
    site.post(path.replace('/do/', ''), values, referer.startsWith(`${own}/`) ? referer : '/'),
  );
}
