import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { headed, records, taskBody, WITH_FORM } from '../support/records.js';
import { labels, replies } from '../support/sandbox.js';

const COMMIT = 'createCommitOnBranch';

/** A run on it has a commit, labels and comments to write. */
async function busy() {
  const repo = await records({ files: WITH_FORM });
  const { open, stranger, writer } = repo;
  open('task', taskBody());
  open('task', 'No headings');
  open('task', taskBody(), { by: stranger });
  open('task', taskBody(), { by: stranger });
  const event = writer.label(4, 'rejected');
  const expectSettled = async () => {
    expect(
      [2, 3, 4].map((number) => [labels(repo.github, number).join(), replies(repo.github, number).length]),
    ).toEqual([
      ['invalid-record,record:task', 1],
      ['record:task,submission', 0],
      ['record:task,rejected', 1],
    ]);
    expect(repo.commits()).toBe(2);
    expect(repo.data()).toEqual(await repo.clean());
  };
  return { ...repo, event, expectSettled };
}

test.each(
  [0, 1, 2].flatMap((skip) => [
    ['killed', skip],
    ['given a 502', skip],
  ]),
)('a run %s after write %i is finished by a re-run', async (how, skip) => {
  const { github, sync, event, expectSettled } = await busy();
  if (how === 'killed') github.killAfter({ when: isWrite, skip });
  else github.faults.failAfter({ when: isWrite, skip });
  const ran = await sync(event);
  if (how === 'killed') expect(ran.exitCode).toBe(null);
  expect((await github.rerun(ran)).exitCode).toBe(0);
  await expectSettled();
});

test('racing runs make one commit, and leave one of each comment', async () => {
  const { sync, event, expectSettled } = await busy();
  const runs = await Promise.all([1, 2, 3, 4].map(() => sync(event)));
  expect(runs.map(({ outputs }) => outputs.status).sort()).toEqual([
    'synced',
    'unchanged',
    'unchanged',
    'unchanged',
  ]);
  await expectSettled();
});

test("a slow run undoes neither a person's push nor a later run", async () => {
  const { github, writer, open, sync, read, tree } = await records();
  github.faults.before({ when: COMMIT }, async () => {
    writer.push({ 'theirs.txt': 'x' });
    await sync(writer.rename(1, 'Newer'));
  });
  expect((await sync(open('note'))).outputs.status).toBe('unchanged');
  expect([read('notes/1').title, tree()['theirs.txt']]).toEqual(['Newer', 'x']);
});

test.each([
  ['deleted', (writer) => writer.remove(2)],
  ['unlabelled', (writer) => writer.unlabel(2, 'record:note')],
])('a record that is %s while its first commit is on the way does not stay', async (_, change) => {
  const { github, writer, open, sync, read } = await records();
  await sync(open('note'));
  github.faults.before({ when: COMMIT }, () => sync(change(writer)));
  await sync(open('note'));
  expect(read('notes/2')).toBe(null);
});

test('a branch that never rests is an error', async () => {
  const { github, writer, open, sync } = await records();
  github.faults.before({ when: COMMIT, times: Infinity }, () => writer.push({}));
  expect((await sync(open('note'))).outputs.reason).toBe('branch_busy');
});

test('a run catches up on more dropped events than a page holds', async () => {
  const { writer, open, sync } = await records();
  await sync(open('note'));
  writer.unlabel(1, 'record:note');
  for (let at = 0; at < 130; at++) open('note');
  expect((await sync(writer.open({ title: 'Not a record' }))).outputs).toMatchObject({
    written: '130',
    removed: '1',
  });
});

test('issues that lists do not show yet are found, and are not taken for deleted', async () => {
  const { github, open, sync } = await records();
  github.world.lag = 8 * 60_000;
  open('note');
  expect((await sync(open('note'))).outputs.written).toBe('2');
  expect((await sync()).outputs.status).toBe('unchanged');
});

test('whichever runs are dropped or race, the files are those of one clean run', async () => {
  const act = fc.tuple(
    fc.nat(7),
    fc.integer({ min: 1, max: 3 }),
    fc.constantFrom('dropped', 'awaited', 'racing'),
  );
  const property = fc.asyncProperty(fc.array(act, { minLength: 6, maxLength: 12 }), async (acts) => {
    const { github, writer, stranger, open, sync, data, clean } = await records({
      config: { types: { note: { links: { see: 'note' } } } },
    });
    for (const by of [writer, stranger, stranger]) open('note', headed({ See: '#1' }), { by });
    const toggle = (label) => (number) =>
      writer[labels(github, number).includes(label) ? 'unlabel' : 'label'](number, label);
    const author = (number) => (number === 1 ? writer : stranger);
    const kinds = [
      ...['approved', 'approved', 'rejected', 'record:note', 'status:ready'].map(toggle),
      (number, at) => author(number).edit(number, () => headed({ See: `#${at % 4}` })),
      (number, at) => author(number).rename(number, `Title ${at}`),
      (number) => writer[github.issue(number).closedAt ? 'reopen' : 'close'](number),
    ];
    const runs = [];
    for (const [at, [kind, number, delivery]] of acts.entries()) {
      const event = kinds[kind](number, at);
      if (delivery !== 'dropped') runs.push(sync(event));
      if (delivery === 'awaited') await runs.at(-1);
    }
    await Promise.all(runs);
    await sync({ ...writer.comment(1, 'Done'), name: 'push', payload: {} });
    expect(data()).toEqual(await clean());
  });
  await fc.assert(property, { seed: 6, numRuns: 6 });
});
