import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FORM_PATH, headed, records, TASK_FORM, WITH_FORM } from '../support/records.js';

const PATH = '.github/records.yml';
const task = (line) => `version: 1\ntypes:\n  task:\n    ${line}`;

test.each([
  ['sight: true', ':1: version is missing'],
  ['version: 1\nsit: true', ':2: sit is not a known key. Did you mean "site"?'],
  ['version: 1\nsite: maybe', ':2: site must be true or false'],
  ['version: 1\nsite:\n  titel: x', ':3: site.titel is not a known key. Did you mean "title"?'],
  ['version: 1\npath: a/../..', ':2: path must be a folder inside the repository'],
  ['version: 1\npath: .github/workflows', ':2: path must be a folder inside the repository'],
  ['version: 1\nbranch: a b', ':2: branch must be the name of a branch'],
  ['version: 1\nrepo: shop', ':2: repo must be a repository'],
  ['version: 1\ntypes:\n  My Task:', ':3: types.My Task must be a plain word'],
  ['version: 1\ntypes:\n  snapshot:', 'folder would be "snapshots"'],
  [
    `${task('folder: jobs')}\n  job:`,
    ':4: types.task.folder would be "jobs", which is the name of another type',
  ],
  [task('form: tsak'), ':4: types.task.form is "tsak", and no issue form has that name'],
  [task('statuses: [only]'), 'needs an open status and a closed one'],
  [task('fields: { summary: nubmer }'), 'Did you mean "number"?'],
  [task('fields: { sumary: number }'), 'Did you mean "summary"?'],
  [
    task('links: { summary: tsk }'),
    'leads to "tsk", which is not under types and has no form. Did you mean "task"?',
  ],
  [task('links: { summary: { to: task, bye: x } }'), 'links.summary.bye is not a known key'],
  [task('links: { contact: task }\n    private: Your e-mail'), 'is the private field "contact"'],
  [task('schema: nowhere.json'), 'nowhere.json, which is not on the default branch'],
  [
    task('schema: { properties: { a: { $ref: other.json } } }'),
    ':4: The JSON Schema cannot be used: "other.json" is not in it',
  ],
  [task('schema: { properties: { a: { pattern: "(" } } }'), 'Invalid regular expression'],
  [task('schema: { properties: { a: { type: text } } }'), '"text" is not a type'],
  [task('schema: { properties: { a: { maximum: n/a } } }'), '"maximum" must be a number'],
  [task('schema: { properties: { a: { type: null } } }'), '"type" is empty'],
  ['// Exported\n{\n  "version": 1\n}', 'records.yml:1: JSON has no comments'],
  [task('schema: { required: summary }'), '"required" must be a list'],
])('%j is refused', async (text, message) => {
  const ran = await (await records({ files: { ...WITH_FORM, [PATH]: text } })).sync();
  expect([ran.exitCode, ran.log]).toEqual([1, expect.stringContaining(message)]);
});

test.each([
  ['in the config', 'schema: { properties: { size: { maximum: 10 } } }', {}],
  [
    'in a file',
    'schema: ./schemas/task.json',
    { 'schemas/task.json': '\uFEFF{"properties": {"size": {"maximum": 10}}}' },
  ],
])('a schema %s is applied', async (_, line, files) => {
  const { open, sync } = await records({
    files: { ...files, [PATH]: task(`${line}\n    fields: { size: number }`) },
  });
  for (const size of [9, 11]) open('task', headed({ Size: size }));
  expect((await sync()).outputs).toMatchObject({ written: '1', invalid: '1' });
});

test('a config_path that leads nowhere is an error, not the defaults', async () => {
  expect((await (await records()).sync(undefined, { config_path: 'gone.yml' })).outputs.reason).toBe(
    'missing_config',
  );
});

test('the labels that forms and moderators need are created', async () => {
  const { github, sync } = await records({ files: WITH_FORM });
  await sync();
  expect(github.repo.labels.map(({ name }) => name)).toEqual([
    'record:task',
    'invalid-record',
    'submission',
    'approved',
    'rejected',
  ]);
});

test("a type's label is created as its form spells it, since the form would skip any other", async () => {
  const files = { [FORM_PATH]: TASK_FORM.replace('record:task', '"record: task"') };
  const { github, sync } = await records({ files });
  await sync();
  expect(github.repo.labels.map(({ name }) => name).filter((name) => name.startsWith('record'))).toEqual([
    'record: task',
  ]);
});

test('a broken form stops the run only if a type needs it, and is then named as the cause', async () => {
  const run = async (form) => {
    const files = {
      ...WITH_FORM,
      '.github/ISSUE_TEMPLATE/ask.yml': 'body: [',
      [PATH]: task(`form: ${form}`),
    };
    return (await records({ files })).sync();
  };
  expect((await run('task.yml')).exitCode).toBe(0);
  expect((await run('ask')).log).toContain('ask.yml:1: Not valid YAML');
});

test('each config in the manual works as it is written', async () => {
  const manual = readFileSync(new URL('../../docs/records.md', import.meta.url), 'utf8');
  const configs = [...manual.matchAll(/```yaml\n([^]*?)```/g)]
    .map(([, text]) => text)
    .filter((text) => /^types:/m.test(text));
  expect(configs).not.toEqual([]);
  for (const text of configs)
    expect((await (await records({ files: { [PATH]: text } })).sync()).outputs.status).toBe('synced');
});
