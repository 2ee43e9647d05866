import { describe, expect, test } from 'vitest';
import { commitFiles } from '../../src/github/commit.js';
import { protectBranch } from '../../src/sandbox/api/git-writes.js';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { filesOf } from '../../src/sandbox/world/git.js';
import { clientOf } from '../support/client.js';
import { sandbox } from '../support/sandbox.js';

async function withClient(permissions?) {
  const github = await sandbox({ files: { 'old.txt': 'old' } });
  const empty = github.world.addRepo('acme/empty');
  const client = clientOf(github, github.tokenFor('mirror[bot]', permissions));
  const head = (branch = 'main', repo = github.repo) => repo.git.refs.get(`refs/heads/${branch}`);
  const files = (...at) =>
    Object.fromEntries(filesOf(head(...at).tree).map(([path, { bytes }]) => [path, String(bytes)]));
  const parent = head().sha;
  const commit = (changes, more = {}) =>
    commitFiles(client, {
      repo: { owner: 'acme', repo: 'shop' },
      branch: 'main',
      parent,
      message: 'Add\n\nWhy',
      changes: new Map(Object.entries(changes)),
      ...more,
    });
  return { github, empty, head, files, parent, commit };
}

const many = (amount) =>
  Object.fromEntries(Array.from({ length: amount }, (_, at) => [`a/${at}.txt`, `é${at}`]));

describe.each([
  { amount: 2, requests: 1, last: 'createCommitOnBranch' },
  { amount: 450, requests: 8, last: 'PATCH' },
])('$amount files', ({ amount, requests, last }) => {
  const changes = { ...many(amount), 'old.txt': null };

  test(`are one commit in ${requests} requests`, async () => {
    const { github, head, files, parent, commit } = await withClient();
    expect(await commit(changes)).toEqual({ kind: 'committed', sha: head().sha });
    expect(files()).toEqual({ 'README.md': '# Shop\n', ...many(amount) });
    expect(head()).toMatchObject({ message: 'Add\n\nWhy', parents: [{ sha: parent }] });
    expect(github.server.log).toHaveLength(requests);
  });

  test('leave a branch that has moved', async () => {
    const { github, head, commit } = await withClient();
    const theirs = github.as('ada').push({ 'theirs.txt': 'x' });
    expect(await commit(changes)).toEqual({ kind: 'moved' });
    expect(head().sha).toBe(theirs);
  });

  test.each(['failBefore', 'failAfter'])('are committed once despite %s', async (fault) => {
    const { github, head, parent, commit } = await withClient();
    github.faults[fault]({ when: last });
    expect(await commit(changes)).toEqual({ kind: 'committed', sha: head().sha });
    expect(head().parents[0].sha).toBe(parent);
  });

  test("do not take another's commit for theirs after a lost answer", async () => {
    const { github, commit } = await withClient();
    github.faults.before({ when: last }, () => github.as('ada').push({ 'a/0.txt': 'x' }, 'Add\n\nWhy'));
    github.faults.failBefore({ when: last });
    expect(await commit(changes)).toEqual({ kind: 'moved' });
  });

  test('name a protected branch', async () => {
    const { github, commit } = await withClient();
    protectBranch(github.world, github.repo);
    await expect(commit(changes)).rejects.toThrow(/main of acme\/shop.*protected\. Name another branch/);
  });

  test('name a missing permission', async () => {
    const { commit } = await withClient({ contents: 'read' });
    await expect(commit(changes)).rejects.toThrow('Add "contents: write"');
  });
});

describe('a commit that is heavy', () => {
  const sent = ({ server }) =>
    server.log.flatMap(({ name, body }) =>
      name.endsWith('/trees') ? body.tree.length : name.endsWith('/blobs') ? 'blob' : [],
    );

  test('sends large files as blobs, and a megabyte to a tree', async () => {
    const { github, files, commit } = await withClient();
    const changes = {
      big: 'é'.repeat(1_500_000),
      ...Object.fromEntries([...'abcdefg'].map((name) => [name, name.repeat(400_000)])),
    };
    await commit(changes, { branch: 'pages', parent: null });
    expect(sent(github)).toEqual(['blob', 3, 2, 2, 1]);
    expect(files('pages')).toEqual(changes);
  });

  test.each([
    [422, 'Sorry, your request timed out.', [100, 50, 25, 25, 25, 25, 20]],
    [502, 'Server Error', [100, 100, 50, 50, 25, 25, 25, 25, 20]],
  ])('is halved when a tree ends in %i', async (status, message, trees) => {
    const { github, files, commit } = await withClient();
    github.faults.failBefore({ when: ({ body }) => body.tree?.[30]?.path, times: Infinity }, status, message);
    await commit(many(120));
    expect(sent(github)).toEqual(trees);
    expect(files()).toMatchObject(many(120));
  });

  test('fails with the cause, and leaves the branch, if no tree is small enough', async () => {
    const { github, head, parent, commit } = await withClient();
    github.faults.failBefore({ when: '/trees', times: Infinity }, 422, 'Sorry, your request timed out.');
    await expect(commit(many(120))).rejects.toThrow(/commit to main.*timed out/);
    expect(head().sha).toBe(parent);
  });

  test.each([
    ['is too heavy', (faults) => faults.limitSize({ mutations: 0 })],
    ['keeps timing out', (faults) => faults.failBefore({ when: 'createCommitOnBranch', times: Infinity })],
  ])('goes by trees if the one mutation %s', async (_, fault) => {
    const { github, head, parent, commit } = await withClient();
    fault(github.faults);
    expect(await commit(many(3))).toEqual({ kind: 'committed', sha: head().sha });
    expect([sent(github), head().parents[0].sha]).toEqual([[3], parent]);
  });
});

test('a new branch starts from its parent, or from nothing', async () => {
  const { files, commit } = await withClient();
  await commit({ 'new.txt': 'new' }, { branch: 'promote/v1', newBranch: true });
  await commit({ 'new.txt': 'new' }, { branch: 'pages', parent: null });
  expect(Object.keys(files('promote/v1'))).toEqual(['README.md', 'new.txt', 'old.txt']);
  expect(files('pages')).toEqual({ 'new.txt': 'new' });
  expect(await commit({ 'late.txt': '' }, { branch: 'pages', parent: null })).toEqual({ kind: 'moved' });
});

describe('an empty repository', () => {
  const there = { repo: { owner: 'acme', repo: 'empty' }, parent: null };

  test('gets every file', async () => {
    const { empty, head, files, commit } = await withClient();
    expect(await commit(many(3), there)).toEqual({ kind: 'committed', sha: head('main', empty).sha });
    expect(files('main', empty)).toEqual(many(3));
  });

  test('has moved if someone else starts it first', async () => {
    const { github, empty, files, commit } = await withClient();
    github.faults.before({ when: isWrite, skip: 1 }, () =>
      github.as('ada', empty).push({ 'a/0.txt': 'theirs' }),
    );
    expect(await commit(many(3), there)).toEqual({ kind: 'moved' });
    expect(files('main', empty)).toEqual({ 'a/0.txt': 'theirs' });
  });
});
