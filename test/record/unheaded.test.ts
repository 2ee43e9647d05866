import { expect, test } from 'vitest';
import { configFile, headed, records } from '../support/records.js';
import { labels, replies } from '../support/sandbox.js';

const SECRET = 'hush@example.org';
const REACH = 'How can we reach you?';
const hiding = (...names) => ({ types: { note: { private: names, raw_body: true } } });
const addHeading = (text) => `${text}\n\n### contact\n`;

async function note(answers, config = hiding('contact')) {
  const repo = await records({ config });
  await repo.sync(repo.open('note', headed(answers)));
  const edit = (change) => (repo.github.advance('1h'), repo.sync(repo.writer.edit(1, change)));
  return { ...repo, edit };
}

test.each([
  ['empty', addHeading],
  ['with a copy of the answer', (text) => `${addHeading(text)}\n${SECRET}`],
  ['over the wrong answer', (text) => text.replace('Summary', 'contact')],
  ['while the answer is changed', (text) => addHeading(text.replace(SECRET, SECRET.toUpperCase()))],
  ['while its heading is reworded', (text) => addHeading(text.replace(REACH, 'Mail'))],
])('a private heading that is added %s publishes nothing until the config is mended', async (_, change) => {
  const { github, writer, edit, sync, tree } = await note({ Summary: 'Down', [REACH]: SECRET });
  for (const ran of [await edit(change), await sync()]) {
    expect(ran.outputs).toMatchObject({ written: '0', invalid: '1' });
    expect(ran.log).toMatch(/::warning::#1: types.note.private names "contact".*Replace the name/);
  }
  expect(replies(github, 1)).toEqual([expect.stringContaining('leave the headings as they are')]);
  await edit(() => headed({ Summary: 'Down', [REACH]: SECRET }));
  writer.push(configFile(hiding(REACH)));
  await sync();
  expect(JSON.stringify(tree()).toLowerCase()).not.toContain(SECRET);
  expect(JSON.stringify(tree())).toContain('Down');
});

test.each([
  ['deleted', (text) => text.replace('### contact\n\n', '')],
  ['reworded', (text) => text.replace('contact', 'Mail')],
])('a private heading that was %s is mended by undoing that, not by an empty one', async (_, change) => {
  const { edit, tree, read } = await note({ Summary: 'Down', contact: SECRET });
  await edit(change);
  expect((await edit(addHeading)).outputs.invalid).toBe('1');
  expect(JSON.stringify(tree())).not.toContain(SECRET);
  await edit(() => headed({ Summary: 'Up', contact: SECRET }));
  expect(read('notes/1').fields).toEqual({ summary: 'Up' });
});

test('erasing the revision that lacked the heading clears nothing', async () => {
  const { github, writer, edit, sync } = await note({ [REACH]: SECRET });
  await edit(addHeading);
  writer.erase(github.issue(1), 0);
  expect((await sync()).outputs).toMatchObject({ written: '0', invalid: '1' });
});

test('a published record whose private heading came late stays published, and follows its edits', async () => {
  const { github, writer, edit, sync, read } = await note({ Summary: 'Down' }, hiding());
  await edit(addHeading);
  writer.push(configFile(hiding('contact')));
  expect((await sync()).outputs).toMatchObject({ removed: '0', invalid: '0' });
  await edit((text) => `${text}\n${SECRET}`);
  await edit((text) => text.replace('Down', 'Down again'));
  await edit((text) => text.replace('again', 'again, twice'));
  expect([read('notes/1').fields, labels(github, 1)]).toEqual([
    { summary: 'Down again, twice' },
    ['record:note'],
  ]);
});
