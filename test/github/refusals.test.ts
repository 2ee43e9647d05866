import { expect, test } from 'vitest';
import { explainField } from '../../src/github/errors.js';
import { refusalOf } from '../../src/github/refusal.js';
import { nodeId } from '../../src/sandbox/world/model.js';
import { clientOf } from '../support/client.js';
import { replies, sandbox } from '../support/sandbox.js';

const CALL = { to: 'test' };
const NOW = 1_000_000;
const read = (status, data, headers = {}) =>
  refusalOf({ status, headers, data }, { ...CALL, idempotent: true }, NOW);

test.each([
  ['wait', 403, { message: 'You have exceeded a secondary rate limit.' }],
  ['wait', 429, 'Too many requests'],
  ['wait', 200, { errors: [{ type: 'RATE_LIMITED', message: 'Slow down' }] }],
  ['wait', 422, { message: 'Validation Failed', errors: [{ message: 'was submitted too quickly' }] }],
  [
    'halve',
    200,
    { data: { a: null }, errors: [{ type: 'RESOURCE_LIMITS_EXCEEDED', path: ['a'], message: 'No' }] },
  ],
  ['halve', 200, { errors: [{ message: 'Timeout on validation of query' }] }],
  ['halve', 200, { errors: [{ type: 'MAX_NODE_LIMIT_EXCEEDED', message: 'Too many nodes' }] }],
  ['halve', 502, { errors: [{ message: 'Something went wrong. This may be the result of a timeout' }] }],
  ['halve', 504, { message: "We couldn't respond to your request in time." }],
  ['halve', 422, { message: 'Sorry, your request timed out.' }],
  ['look', 502, '<html>Bad gateway</html>'],
  ['look', 0, 'read ECONNRESET'],
  ['look', 200, { data: { a: null }, errors: [{ type: 'INTERNAL', path: ['a'], message: 'Oops' }] }],
  ['fail', 401, { message: 'Bad credentials' }],
  ['fail', 403, { message: 'Resource not accessible by integration' }],
  ['fail', 422, { message: 'Validation Failed' }],
])('%s is the remedy for %i %j', (remedy, status, data) => {
  expect(read(status, data).remedy).toBe(remedy);
});

test.each([
  [{ 'retry-after': '30' }, NOW + 30_000],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '2200' }, 2_201_000],
  [{ 'x-ratelimit-remaining': '7', 'x-ratelimit-reset': '2200' }, undefined],
  [{ 'retry-after': 'soon' }, undefined],
])('a limit with the headers %j lifts at %s', (headers, liftsAt) => {
  expect(read(429, {}, headers).liftsAt).toBe(liftsAt);
});

async function withIssue() {
  const github = await sandbox();
  github.as('alice').open({ title: 'A' });
  const client = clientOf(github);
  const comment = (body) =>
    `${body}: addComment(input: { subjectId: "${nodeId(github.issue(1))}", body: "${body}" }) { clientMutationId }`;
  const post = async (...bodies) => {
    const { errors } = await client.graphql(`mutation { ${bodies.map(comment).join(' ')} }`, {}, CALL);
    return errors.map((error) => `${error.path}: ${explainField(error, CALL).remedy}`);
  };
  return { github, client, post };
}

test('a throttled comment is sent again after a pause, by GraphQL and by REST', async () => {
  const { github, client, post } = await withIssue();
  const start = github.world.now;
  github.faults.throttleComments(2);
  expect([await post('a'), github.world.now - start]).toEqual([[], 180_000]);
  github.faults.throttleComments();
  await client.rest('POST /repos/acme/shop/issues/1/comments', { body: 'b' }, CALL);
  expect(replies(github, 1)).toEqual(['a', 'b']);
});

test('a batch of which a part was made is not sent again, and each other part has its remedy', async () => {
  const { github, post } = await withIssue();
  github.faults.throttleComments();
  github.faults.limitSize({ mutations: 2 });
  expect([await post('a', 'b', 'c'), replies(github, 1)]).toEqual([['a: wait', 'c: halve'], ['b']]);
});

test('a batch that GitHub gives up validating makes nothing', async () => {
  const { github, post } = await withIssue();
  github.faults.limitSize({ aliases: 1 });
  await expect(post('a', 'b')).rejects.toMatchObject({ remedy: 'halve' });
  expect(replies(github, 1)).toEqual([]);
});
