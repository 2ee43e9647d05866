import { parse } from 'graphql';
import { describe, expect, it } from 'vitest';
import { costOf } from '../../src/sandbox/http/points.js';
import { sandbox } from '../support/sandbox.js';

const LABELS = 'labels(first: 10) { nodes { name } }';
const shop = (fields) => `{ repository(owner: "acme", name: "shop") { ${fields} } }`;
const issues = (fields, size: unknown = 100) => `issues(first: ${size}) { nodes { ${fields} } }`;

describe('the cost of a document', () => {
  it('is that of GitHub’s own example', () => {
    const query = `{ viewer { repositories(first: 100) { edges { node {
      issues(first: 50) { edges { node { labels(first: 60) { edges { node { name } } } } } } } } } } }`;
    expect(costOf(parse(query))).toEqual({ points: 51, nodes: 305_100 });
  });

  it.each([
    ['no connection', '{ viewer { login } }', 1],
    ['149 fetches', shop(`${issues(LABELS)} b: ${issues(LABELS, 47)}`), 1],
    ['150 fetches', shop(`${issues(LABELS)} b: ${issues(LABELS, 48)}`), 2],
    ['aliases', shop(issues(`a: ${LABELS} b: ${LABELS} c: ${LABELS}`)), 3],
    ['one field, selected twice', shop(issues(`${LABELS} ... on Issue { ${LABELS} }`)), 1],
    ['a count alone', shop(issues(`${LABELS} comments { totalCount }`)), 2],
    [
      'a fragment, each time that it is used',
      `${shop(`a: ${issues('...F')} b: ${issues('...F')}`)} fragment F on Issue { ${LABELS} b: ${LABELS} }`,
      4,
    ],
    ['nodes by id', `{ nodes(ids: ["a", "b"]) { ... on Repository { ${issues(LABELS)} } } }`, 2],
  ])('counts %s', (_, query, points) => expect(costOf(parse(query)).points).toBe(points));

  it('follows the variables of each call', () => {
    const document = parse(
      `query ($size: Int = 50) ${shop(issues(`a: ${LABELS} b: ${LABELS} c: ${LABELS}`, '$size'))}`,
    );
    expect([{ size: 100 }, { size: 1 }, {}].map((given) => costOf(document, given).points)).toEqual([
      3, 1, 2,
    ]);
  });
});

describe('the sandbox', () => {
  async function start() {
    const github = await sandbox();
    const headers = { authorization: `token ${github.tokenFor('robot[bot]')}` };
    const send = async (query) => {
      const answer = await github.server.answer(
        { method: 'POST', url: '/api/graphql', headers },
        JSON.stringify({ query }),
      );
      return { ...answer, ...JSON.parse(answer.text) };
    };
    return { github, send };
  }

  it('charges points, and refuses a query that costs more than is left of the hour', async () => {
    const { github, send } = await start();
    github.server.quota.hourly = 1;
    const [cheap, dear] = [shop('name'), shop(issues(`a: ${LABELS} b: ${LABELS} c: ${LABELS} d: ${LABELS}`))];
    expect((await send(dear)).headers).toMatchObject({
      'x-ratelimit-limit': '5',
      'x-ratelimit-used': '4',
      'x-ratelimit-remaining': '1',
      'x-ratelimit-resource': 'graphql',
    });
    expect(await send(dear)).toMatchObject({
      status: 200,
      errors: [{ type: 'RATE_LIMITED' }],
      headers: { 'x-ratelimit-remaining': '1' },
    });
    expect((await send(cheap)).errors).toBeUndefined();
    expect((await send(cheap)).errors).toMatchObject([{ type: 'RATE_LIMIT', code: 'graphql_rate_limit' }]);
    github.advance('1h');
    expect((await send(dear)).errors).toBeUndefined();
    expect(github.server.log.map(({ points }) => points)).toEqual([4, undefined, 1, undefined, 4]);
  });

  it('refuses a query that may return more than 500,000 items', async () => {
    const { send } = await start();
    const edits = (size) =>
      shop(issues(`comments(first: 100) { nodes { userContentEdits(first: ${size}) { nodes { diff } } } }`));
    expect((await send(edits(48))).errors).toBeUndefined();
    const { data, errors } = await send(edits(49));
    expect(data).toBeUndefined();
    expect(errors).toEqual([
      { type: 'MAX_NODE_LIMIT_EXCEEDED', message: expect.stringContaining('500,100') },
    ]);
  });
});
