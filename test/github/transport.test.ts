import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { GitHub } from '../../src/github/client.js';
import { Clock } from '../../src/github/clock.js';
import { overNetwork } from '../../src/github/transport.js';
import { request } from '../../src/http/request.js';
import { listening } from '../support/servers.js';

const GET = { method: 'GET', headers: {} };
const CALL = { to: 'test' };
const serving = (handler) => listening(createServer(handler));
const clientAt = (apiUrl, token = () => 'secret') =>
  new GitHub({ apiUrl, graphqlUrl: apiUrl, token, clock: new Clock(async () => undefined) });

const echo = async (request, response) =>
  response.end([request.method, request.url, request.headers.authorization, await text(request)].join(' '));

test('a write follows a renamed repository, with its token and its body', async () => {
  const url = await serving((request, response) =>
    request.url === '/old' ? response.writeHead(307, { location: '/new' }).end() : echo(request, response),
  );
  expect(await clientAt(url).rest('POST /old', { a: 'naïve 🚀' }, CALL)).toBe(
    'POST /new token secret {"a":"naïve 🚀"}',
  );
});

test('the token never follows a redirect to another server', async () => {
  const other = await serving(echo);
  const url = await serving((_, response) => response.writeHead(302, { location: other }).end());
  expect(await clientAt(url).rest('GET /', {}, CALL)).toBe('GET /  ');
});

test('a renewed token is used from the next request on', async () => {
  const tokens = ['old', 'old', 'new'];
  const client = clientAt(await serving(echo), () => tokens.shift());
  const read = () => client.rest('GET /', {}, CALL);
  expect([await read(), await read(), await read()].join('')).toBe(
    'GET / token old GET / token old GET / token new ',
  );
});

test.each([
  ['breaks off', (response) => response.write('{"number":', () => response.destroy())],
  ['is cut short', (response) => response.end('{"number":')],
])('a write whose answer %s may have happened, and is not sent again', async (_, answer) => {
  let heard = 0;
  const url = await serving((_, response) => {
    heard++;
    answer(response.writeHead(201, { 'content-type': 'application/json' }));
  });
  await expect(clientAt(url).rest('POST /', {}, CALL)).rejects.toMatchObject({ remedy: 'look' });
  expect(heard).toBe(1);
});

describe.each([
  ['GitHub', (url) => overNetwork(url, 200)(url, GET)],
  ['another service', (url) => request(url, GET, 200)],
])('an answer from %s is an error if it', (_, send) => {
  test.each([
    ['never begins', () => undefined],
    ['stalls', (_, response) => response.write('[1,')],
    ['breaks off', (_, response) => response.write('[1,', () => response.destroy())],
  ])('%s', async (_, handler) => {
    await expect(send(await serving(handler))).rejects.toThrow();
  });
});

test("a request to another service goes to the runner's proxy, and does not wait for it for ever", async () => {
  const proxy = createServer();
  const asked = new Promise((resolve) => proxy.on('connect', ({ url }) => resolve(url)));
  vi.stubEnv('http_proxy', await listening(proxy));
  vi.stubEnv('no_proxy', 'elsewhere.invalid');
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(request('http://jira.invalid/', GET, 200)).rejects.toThrow('no answer came in time');
  expect(await asked).toBe('jira.invalid:80');
});
