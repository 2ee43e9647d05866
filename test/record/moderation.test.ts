import { describe, expect, test } from 'vitest';
import { headed, records } from '../support/records.js';
import { labels, replies } from '../support/sandbox.js';

const says = (text) => headed({ Says: text });

async function submitted(options = {}) {
  const repo = await records(options);
  const first = await repo.sync(repo.open('note', says('one'), { by: repo.stranger }));
  return { ...repo, first, published: () => repo.read('notes/1')?.fields.says };
}

test("a stranger's issue waits until a writer approves it", async () => {
  const { github, writer, triager, sync, first, published, read, data } = await submitted();
  expect([first.outputs.held, data(), labels(github, 1)]).toEqual(['1', {}, ['record:note', 'submission']]);
  await sync(triager.label(1, 'approved'));
  expect([published(), labels(github, 1)]).toEqual([undefined, ['record:note', 'submission']]);
  expect((await sync(writer.label(1, 'approved'))).outputs).toMatchObject({ written: '1', held: '0' });
  expect([published(), labels(github, 1)]).toEqual(['one', ['approved', 'record:note']]);
  expect(read('notes/1').labels).toEqual(['record:note']);
});

test('an approved label that a form applies approves nothing', async () => {
  const { stranger, open, sync } = await records();
  expect((await sync(open('note', '', { by: stranger, labels: ['approved'] }))).outputs).toMatchObject({
    written: '0',
    held: '1',
  });
});

describe.each([
  ['body', (stranger) => stranger.edit(1, () => says('two'))],
  ['title', (stranger) => stranger.rename(1, 'two')],
])('a later edit of the %s', (_, edit) => {
  test('waits again, and the approved version stays', async () => {
    const { github, writer, stranger, sync, data, clean } = await submitted();
    await sync(writer.label(1, 'approved'));
    const approved = data();
    expect((await sync(edit(stranger))).outputs).toMatchObject({ status: 'unchanged', held: '1' });
    expect(labels(github, 1)).toEqual(['record:note', 'submission']);
    expect(await clean()).toEqual(approved);
    await sync(writer.label(1, 'approved'));
    expect(data()['data/notes/1.json']).toContain('two');
  });

  test.each(['1s', '0'])("is not published by the approval's own run, %s after it", async (gap) => {
    const { github, writer, sync, read } = await submitted();
    const approval = writer.label(1, 'approved');
    github.advance(gap);
    edit(github.as('stranger'));
    await sync(approval);
    expect(read('notes/1')).toMatchObject({ title: 'A note', fields: { says: 'one' } });
  });
});

test("a writer's edit needs no approval, and does not approve the author's", async () => {
  const { writer, stranger, sync, published } = await submitted();
  writer.label(1, 'approved');
  await sync(writer.edit(1, () => says('tidied')));
  expect(published()).toBe('tidied');
  stranger.edit(1, () => says('spam'));
  await sync(writer.edit(1, (body) => `${body}!`));
  expect(published()).toBe('tidied');
});

test('closing still shows while an edit waits', async () => {
  const { writer, stranger, sync, read } = await submitted();
  await sync(writer.label(1, 'approved'));
  stranger.edit(1, () => says('two'));
  await sync(writer.close(1));
  expect(read('notes/1')).toMatchObject({ status: 'done', fields: { says: 'one' } });
});

test.each([
  ['erased', (stranger, issue) => (stranger.edit(1, () => says('spam')), stranger.erase(issue, 1))],
  [
    'pushed out of the history',
    (stranger) => Array.from({ length: 120 }, (_, at) => stranger.edit(1, () => says(at))),
  ],
])('when the approved text is %s, no other takes its place', async (_, lose) => {
  const { github, writer, stranger, sync, published, clean } = await submitted();
  stranger.edit(1, () => says('reviewed'));
  await sync(writer.label(1, 'approved'));
  lose(stranger, github.issue(1));
  await sync();
  expect(published()).toBe('reviewed');
  expect(await clean()).toEqual({});
});

test('the approved title is found behind more than a page of renames', async () => {
  const { writer, stranger, sync, read } = await submitted();
  for (let at = 0; at < 110; at++) stranger.rename(1, `Draft ${at}`);
  writer.label(1, 'approved');
  await sync(stranger.rename(1, 'Spam'));
  expect(read('notes/1').title).toBe('Draft 109');
});

test('taking the label off withdraws the approval', async () => {
  const { github, writer, sync, published } = await submitted();
  await sync(writer.label(1, 'approved'));
  await sync(writer.unlabel(1, 'approved'));
  expect([published(), labels(github, 1)]).toEqual([undefined, ['record:note', 'submission']]);
});

test('rejection removes the record, comments and closes, once', async () => {
  const { github, writer, stranger, sync, published } = await submitted();
  await sync(writer.label(1, 'approved'));
  expect((await sync(writer.label(1, 'rejected'))).outputs.removed).toBe('1');
  expect(github.issue(1).stateReason).toBe('not_planned');
  await sync(stranger.reopen(1));
  expect(github.issue(1).closedAt).toBe(null);
  expect(replies(github, 1)).toEqual([expect.stringContaining('rejected by `writer`')]);
  await sync(writer.unlabel(1, 'rejected'));
  expect(published()).toBeUndefined();
});

test('records outlive the access of those who wrote or approved them', async () => {
  const { github, writer, open, sync, read } = await submitted();
  open('note', says('mine'));
  await sync(writer.label(1, 'approved'));
  github.repo.roles.delete(github.world.account('writer'));
  expect((await sync()).outputs).toMatchObject({ status: 'unchanged', held: '0' });
  expect((await sync(writer.edit(2, () => says('parting shot')))).outputs.held).toBe('1');
  expect(read('notes/2').fields.says).toBe('mine');
});

test('with more collaborators than a page holds, people are asked about by name', async () => {
  const { github, open, stranger, sync } = await records();
  for (let at = 0; at < 120; at++) github.grant(`member${at}`, at % 2 ? 'write' : 'read');
  for (const by of [github.as('member118'), github.as('member119'), stranger]) open('note', '', { by });
  expect((await sync()).outputs).toMatchObject({ written: '1', held: '2' });
});

test('an App counts as a writer only if it is trusted', async () => {
  const { github, open, sync } = await records();
  for (const app of ['github-actions', 'importer', 'writer'])
    open('note', '', { by: github.as(`${app}[bot]`) });
  expect((await sync(undefined, { trusted_authors: 'importer[bot]' })).outputs).toMatchObject({
    written: '2',
    held: '1',
  });
});

test('config turns moderation off', async () => {
  const { github, published } = await submitted({ config: { types: { note: { moderation: false } } } });
  expect([published(), labels(github, 1)]).toEqual(['one', ['record:note']]);
});

test('a flood is labelled over several runs', async () => {
  const { github, open, stranger, sync } = await records();
  for (let at = 0; at < 40; at++) open('note', '', { by: stranger });
  expect((await sync()).log).toContain('5 more issues wait');
  await sync();
  expect(labels(github, 1)).toContain('submission');
});
