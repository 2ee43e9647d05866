import { createServer } from 'node:http';
import { connect, createServer as createSocketServer } from 'node:net';
import { expect, test } from 'vitest';
import { ONE, repository, requested, said } from '../support/gate.js';
import { listening } from '../support/servers.js';

test("a runner's proxy carries every request, with its own credentials", async () => {
  const gate = await requested(ONE, {}, { bundle: true });
  const tunnels = new Set();
  const proxy = createServer().on('connect', ({ url, headers }, socket) => {
    tunnels.add(`${url} ${headers['proxy-authorization']}`);
    const github = connect(Number(new URL(gate.github.world.url).port), '127.0.0.1');
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(github.on('error', () => socket.destroy())).pipe(socket);
  });
  // No proxy is used for loopback, so GitHub gets a name that only the proxy can reach.
  const environment = {
    http_proxy: (await listening(proxy)).replace('//', '//ci:p%40ss@'),
    GITHUB_API_URL: 'http://github.invalid/api/v3',
    GITHUB_GRAPHQL_URL: 'http://github.invalid/api/graphql',
  };
  const ran = await gate.process(gate.comment('alice', 'approve'), {}, { environment });
  expect([said(ran), ...tunnels]).toEqual([
    'approved/policy_met',
    `github.invalid:80 Basic ${btoa('ci:p@ss')}`,
  ]);
});

test('a webhook that never answers or hangs up does not keep the step alive', async () => {
  const gate = await repository(ONE, { bundle: true });
  const ran = await gate.request({
    notify_url: await listening(createSocketServer({ allowHalfOpen: true })),
  });
  expect([ran.exitCode, ran.log]).toEqual([0, expect.stringContaining('notify_url could not be reached')]);
});

test('the bundle reads a query that is too heavy in halves', async () => {
  const gate = await requested(ONE, {}, { bundle: true });
  for (let at = 0; at < 40; at++) gate.comment('dave', 'chat');
  gate.comment('bob', 'deny');
  gate.github.faults.limitSize({ fields: 300 });
  const ran = await gate.check();
  expect([ran.outputs.status, ran.requests.length > 2]).toEqual(['denied', true]);
});
