import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { overNetwork } from '../../src/github/network.js';
import { listening } from '../support/servers.js';

const GET = { method: 'GET', headers: { authorization: 'token secret' } };
const serving = (handler) => listening(createServer(handler));

const echo = async (request, response) =>
  response.end([request.method, request.url, request.headers.authorization, await text(request)].join(' '));

test.each(['POST', 'PATCH', 'DELETE'])(
  'a %s follows a renamed repository, with all of its body',
  async (method) => {
    const url = await serving((request, response) =>
      request.url === '/old' ? response.writeHead(307, { location: '/new' }).end() : echo(request, response),
    );
    const answer = await overNetwork(`${url}/old`, { ...GET, method, body: '"naïve 🚀"' });
    expect([answer.url, await answer.text()]).toEqual([
      `${url}/new`,
      `${method} /new token secret "naïve 🚀"`,
    ]);
  },
);

test('the token never follows a redirect to another server', async () => {
  let heard = 0;
  const other = await serving((_, response) => response.end(String(++heard)));
  const url = await serving((_, response) => response.writeHead(302, { location: other }).end());
  await expect(overNetwork(url, GET)).rejects.toThrow(`it redirects to ${other}/`);
  expect(heard).toBe(0);
});

test('redirects in a circle come to an end', async () => {
  const url = await serving((_, response) => response.writeHead(301, { location: '/' }).end());
  await expect(overNetwork(url, GET)).rejects.toThrow('it redirects to');
});

test.each([
  [200, gzipSync('{"ok":"ü"}'), '{"ok":"ü"}'],
  [304, '', ''],
])('a packed answer with the status %i is unpacked', async (status, sent, read) => {
  const url = await serving(({ headers }, response) =>
    response.writeHead(status, { 'Content-Encoding': headers['accept-encoding'], ETag: '"1"' }).end(sent),
  );
  const answer = await overNetwork(url, GET);
  expect([answer.status, answer.headers.get('etag'), await answer.text()]).toEqual([status, '"1"', read]);
});

test.each([
  ['never begins', () => undefined],
  ['stalls', (_, response) => response.write('[1,')],
  ['breaks off', (_, response) => response.write('[1,', () => response.destroy())],
  [
    'is packed and cut short',
    (_, response) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('[1]').subarray(0, -4)),
  ],
])('an answer that %s is an error', async (_, handler) => {
  await expect(overNetwork(await serving(handler), GET, 200)).rejects.toThrow();
});

test("a request on a kept connection outlives the earlier one's time limit", async () => {
  const url = await serving(async (request, response) => {
    if (request.url === '/slow') await setTimeout(1200);
    response.end(String(request.socket.remotePort));
  });
  const first = await overNetwork(url, GET, 1000);
  expect(await (await overNetwork(`${url}/slow`, GET)).text()).toBe(await first.text());
});
