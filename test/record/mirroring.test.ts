import { expect, test } from 'vitest';
import {
  configFile,
  FORM_PATH,
  headed,
  records,
  TASK_FORM,
  taskBody,
  WITH_FORM,
} from '../support/records.js';
import { labels, replies } from '../support/sandbox.js';

test('with no config, an issue becomes a file, a list and a summary, in one commit', async () => {
  const { github, writer, open, sync, read, data, commits, head } = await records({ files: WITH_FORM });
  open('task', taskBody({ details: 'Line 1\nLine 2', priority: 'High', areas: ['API'] }), {
    labels: ['bug'],
  });
  const ran = await sync(writer.assign(1, ['writer', 'triager']));
  const record = {
    id: 1,
    type: 'task',
    title: 'A task',
    status: 'backlog',
    priority: 'high',
    labels: ['bug', 'record:task'],
    state: 'open',
    author: 'writer',
    assignees: ['triager', 'writer'],
    url: `${github.world.url}/acme/shop/issues/1`,
    createdAt: '2027-01-11T09:01:00Z',
    updatedAt: '2027-01-11T09:02:00Z',
    closedAt: null,
    fields: { summary: 'Do it', details: 'Line 1\nLine 2', priority: 'High', areas: ['API'] },
  };
  expect(data()['data/tasks/1.json']).toBe(`${JSON.stringify(record, null, 2)}\n`);
  expect(read('snapshots/tasks')).toEqual({ version: 1, type: 'task', records: [record] });
  expect(read('snapshots/tasks-summary')).toEqual({
    version: 1,
    type: 'task',
    total: 1,
    byStatus: { backlog: 1 },
    byPriority: { high: 1 },
  });
  expect(ran.outputs).toMatchObject({
    status: 'synced',
    reason: 'committed',
    commit_sha: head().sha,
    written: '1',
    removed: '0',
    held: '0',
    invalid: '0',
  });
  expect([commits(), head().message]).toEqual([2, 'Write tasks/1.json']);
});

test('a comment, a re-run and a sweep make no commit', async () => {
  const { github, writer, open, sync, commits } = await records();
  const first = await sync(open('note'));
  for (const ran of [await sync(writer.comment(1, 'Hello')), await github.rerun(first), await sync()])
    expect(ran.outputs).toMatchObject({ status: 'unchanged', commit_sha: '', written: '0' });
  expect(commits()).toBe(2);
});

test('other issues and pull requests are skipped, and start no folder', async () => {
  const { writer, sync, data } = await records({ files: WITH_FORM });
  expect((await sync(writer.open({ title: 'Hi' }))).outputs).toMatchObject({
    status: 'skipped',
    reason: 'not_a_record',
  });
  const pull = await sync(writer.openPull({ title: 'Fix', labels: ['record:task'] }));
  expect([pull.outputs.reason, pull.requests, data()]).toEqual(['other_event', [], {}]);
});

test('status and priority follow the newest label, and closing wins', async () => {
  const { writer, open, sync, read } = await records({ files: WITH_FORM });
  const after = async (event) => (await sync(event), `${read('tasks/1').status} ${read('tasks/1').priority}`);
  expect(await after(open('task', taskBody({ priority: 'Low' }), { labels: ['status:ready'] }))).toBe(
    'ready low',
  );
  expect(await after(writer.label(1, 'Status: In-Progress'))).toBe('in-progress low');
  expect(await after(writer.label(1, 'priority:urgent'))).toBe('in-progress urgent');
  expect(await after(writer.close(1))).toBe('done urgent');
  expect(read('tasks/1')).toMatchObject({ state: 'closed', closedAt: '2027-01-11T09:04:00Z' });
  expect(await after(writer.reopen(1))).toBe('in-progress urgent');
});

test('a type may have its own folder and statuses', async () => {
  const person = { folder: 'people', statuses: { open: ['new', 'active'], closed: ['left', 'banned'] } };
  const { writer, open, sync, read } = await records({ config: { types: { person } } });
  for (const status of ['active', 'banned', 'active', 'odd'])
    open('person', '', { labels: [`status:${status}`] });
  [2, 3].forEach((number) => writer.close(number));
  expect((await sync()).log).toContain('#4: the label "status:odd" is skipped');
  expect([1, 2, 3, 4].map((id) => read(`people/${id}`).status)).toEqual(['active', 'banned', 'left', 'new']);
});

test.each([
  ['unlabelled', (writer) => writer.unlabel(1, 'record:note'), []],
  ['retyped', (writer) => writer.label(1, 'record:idea'), ['data/ideas/1.json']],
  ['deleted', (writer) => writer.remove(1), []],
  ['transferred', (writer) => writer.remove(1, 'transferred'), []],
])('an issue that is %s takes its file with it, and no other', async (_, change, left) => {
  const { writer, open, sync, data } = await records({ files: { 'data/notes/7.json': 'mine' } });
  await sync(open('note'));
  expect((await sync(change(writer))).outputs).toMatchObject({ status: 'synced', removed: '1' });
  expect(Object.keys(data()).filter((path) => /\d/.test(path))).toEqual([...left, 'data/notes/7.json']);
});

test('a scheduled run finds a deletion whose event was lost', async () => {
  const { github, writer, open, sync, read } = await records();
  open('note');
  await sync(open('note'));
  const event = { ...writer.remove(1), name: 'schedule', payload: {} };
  github.advance('1d');
  expect((await sync(event)).outputs.removed).toBe('1');
  expect(read('snapshots/notes-summary').total).toBe(1);
});

test('files that were changed or deleted by hand are put back', async () => {
  const { writer, open, sync, data } = await records();
  [1, 2, 3].forEach(() => open('note'));
  await sync();
  const before = data();
  writer.push({ 'data/notes/1.json': '{}', 'data/notes/2.json': null, 'data/notes/3.json': null });
  expect((await sync(writer.remove(3))).outputs).toMatchObject({ written: '2', removed: '0' });
  for (const path of ['data/notes/1.json', 'data/notes/2.json']) expect(data()[path]).toBe(before[path]);
});

test.each(['../../.github/workflows/x', 'two words', '', 'snapshot', 'receipt'])(
  'the type "%s" is skipped with a warning',
  async (type) => {
    const { open, sync, tree } = await records();
    open(type);
    const ran = await sync(open('constructor'));
    expect(ran.log).toContain(`::warning::#1: the label "record:${type}" is skipped`);
    expect(Object.keys(tree()).filter((path) => /\d/.test(path))).toEqual(['data/constructors/2.json']);
  },
);

test('a failing record keeps its file and gets one comment, while the others go on', async () => {
  const { github, writer, open, sync, data, read } = await records({ files: WITH_FORM });
  await sync(open('task', taskBody()));
  const good = data()['data/tasks/1.json'];
  open('task', taskBody());
  const ran = await sync(writer.edit(1, () => taskBody({ summary: '' })));
  expect(ran.outputs).toMatchObject({ status: 'synced', written: '1', invalid: '1' });
  const again = await sync(writer.edit(1, () => taskBody({ priority: 'Hihg @writer' })));
  expect(again.outputs.status).toBe('unchanged');
  expect(data()['data/tasks/1.json']).toBe(good);
  expect(labels(github, 1)).toEqual(['invalid-record', 'record:task']);
  expect(replies(github, 1)).toEqual([
    expect.stringMatching(/\*\*Priority\*\*: "Hihg @\u200Bwriter" is not an option[^]*last good version/),
  ]);

  await sync(writer.edit(1, () => taskBody({ summary: 'Mended' })));
  expect(read('tasks/1')).toMatchObject({ labels: ['record:task'], fields: { summary: 'Mended' } });
  expect(labels(github, 1)).toEqual(['record:task']);
  expect(replies(github, 1)).toEqual([expect.stringContaining('passes its checks now')]);
});

test('a last good file keeps a field whose value is null', async () => {
  const fields = { extra: 'json', size: 'number' };
  const { writer, open, sync, read } = await records({ config: { types: { task: { fields } } } });
  await sync(open('task', headed({ Extra: 'null', Size: 1 })));
  await sync(writer.edit(1, () => headed({ Size: 'big' })));
  expect(read('tasks/1').fields).toEqual({ extra: null, size: 1 });
});

test('a locked issue is only a warning, and a missing permission fails the step after the commit', async () => {
  const { github, open, sync, read } = await records({ files: WITH_FORM });
  open('task', taskBody());
  open('task', 'No headings');
  const ran = await sync(undefined, {}, { permissions: { contents: 'write', issues: 'read' } });
  expect([ran.exitCode, ran.outputs.reason, ran.outputs.written]).toEqual([1, 'missing_permission', '1']);
  expect([ran.log, read('tasks/1').id]).toEqual([expect.stringContaining('"issues: write"'), 1]);
  github.issue(2).locked = true;
  expect(await sync()).toMatchObject({ exitCode: 0, log: expect.stringMatching(/::warning::.*locked/) });
});

test('a changed form or config rebuilds the type that it affects, and no other', async () => {
  const { github, writer, open, sync, read, data } = await records({ files: WITH_FORM });
  open('task', taskBody());
  open('note', headed({ Size: '3' }));
  github.advance('1d');
  await sync(open('idea'));
  const listed = ({ requests }) =>
    requests.flatMap(({ body }) => /labels: (\[.*?\])/.exec(body.query)?.[1] ?? []);

  writer.push({ [FORM_PATH]: TASK_FORM.replace('id: summary', 'id: gist') });
  expect(listed(await sync(writer.comment(3, 'Hi')))).toEqual(['["record:task"]']);
  expect(read('tasks/1').fields.gist).toBe('Do it');
  writer.push(configFile({ types: { note: { folder: 'memos', fields: { size: 'number' } } } }));
  expect(listed(await sync(writer.comment(3, 'Hi')))).toEqual(['["record:note"]']);
  expect(read('memos/2').fields).toEqual({ size: 3 });
  expect(Object.keys(data()).filter((path) => path.includes('notes'))).toEqual([]);
});

test('a dry run says what it would write, and writes nothing', async () => {
  const { open, stranger, sync } = await records();
  open('note', '', { by: stranger });
  const ran = await sync(open('note'), { dry_run: true });
  expect(ran.outputs).toMatchObject({ status: 'skipped', reason: 'dry_run', written: '1', held: '1' });
  expect(ran.log).toMatch(/Would add the label submission to #1[^]*Would write data\/notes\/2.json/);
  expect(ran.requests.filter(({ write }) => write)).toEqual([]);
});
