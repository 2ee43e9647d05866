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
import { replies } from '../support/sandbox.js';

const SECRET = 'hush@example.org';
const task = { private: ['contact'], raw_body: true };
const config = { site: true, types: { task, note: { private: ['E-mail'], raw_body: true } } };
const body = taskBody({ contact: SECRET, details: 'Public' });

/** Everything that leaves a run, but for the issue itself. */
const shown = (ran, tree) => JSON.stringify([ran.log, ran.summary, ran.outputs, tree()]);

test.each([
  [
    'a form',
    'task',
    body,
    '### Summary\n\nDo it\n\n### Details\n\nPublic\n\n### Priority\n\nNone\n\n### Areas\n\n- [ ] Web\n- [ ] API',
  ],
  ['headings', 'note', `From ${SECRET}\n\n${headed({ Email: SECRET, Says: 'Hi' })}`, '### Says\n\nHi'],
  ['JSON', 'note', `{"email": "${SECRET}", "says": "Hi"}`, '```json\n{\n  "says": "Hi"\n}\n```'],
])('a private field given by %s is nowhere, rawBody included', async (_, type, text, rawBody) => {
  const { open, sync, tree, read } = await records({ config, files: WITH_FORM });
  expect(shown(await sync(open(type, text)), tree)).not.toContain(SECRET);
  expect(read(`${type}s/1`).rawBody).toBe(rawBody);
});

test.each([
  ['reworded', body.replace('### Your e-mail', '### Mail')],
  ['of another level', body.replace('### Your e-mail', '## Your e-mail')],
  ['bold', body.replace('### Your e-mail', '**Your e-mail**')],
  [
    'repeated',
    body
      .replace('Public', `Public\n\n### Your e-mail\n\n${SECRET}`)
      .replace('Do it', `Do it\n### Your e-mail\n${SECRET}`),
  ],
  ['in broken JSON', `{"contact": ${SECRET}}`],
])('a private heading that is %s holds the record back', async (_, text) => {
  const { open, sync, tree } = await records({ config, files: WITH_FORM });
  const ran = await sync(open('task', text));
  expect(ran.outputs).toMatchObject({ written: '0', invalid: '1' });
  expect(shown(ran, tree)).not.toContain(SECRET);
});

test('making a field private clears it from records that have since failed', async () => {
  const { writer, open, sync, tree, read } = await records({
    config: { types: { task: { raw_body: true } } },
    files: WITH_FORM,
  });
  await sync(open('task', body));
  expect(read('tasks/1').rawBody).toBe(body);
  await sync(writer.edit(1, () => 'Broken'));
  writer.push(configFile(config));
  expect(shown(await sync(writer.open({ title: 'Other' })), tree)).not.toContain(SECRET);
  expect(read('tasks/1').fields.details).toBe('Public');
});

test('a retyped issue still hides what its form made private', async () => {
  const { writer, open, sync, tree, read } = await records({ config, files: WITH_FORM });
  open('task', body);
  writer.unlabel(1, 'record:task');
  expect(shown(await sync(writer.label(1, 'record:idea')), tree)).not.toContain(SECRET);
  expect(read('ideas/1').fields.details).toBe('Public');
});

test.each([
  ['deleted', null, /No issue form applies the label record:task/],
  ['broken', `${TASK_FORM}\n  - oops: [`, /task\.yml:\d+: Not valid YAML/],
  [
    'given another id',
    TASK_FORM.replace('id: contact', 'id: contacts'),
    /private\[0\] names "contact".*Did you mean "contacts".*edit it out of the older issues/,
  ],
])('a form that is %s stops the run', async (_, form, message) => {
  const { writer, open, sync, tree } = await records({ config, files: WITH_FORM });
  await sync(open('task', body));
  writer.push({ [FORM_PATH]: form });
  const ran = await sync();
  expect([ran.exitCode, ran.log]).toEqual([1, expect.stringMatching(message)]);
  expect(shown(ran, tree)).not.toContain(SECRET);
});

test('a slow run does not bring back a field that has just become private', async () => {
  const { github, writer, open, sync, tree } = await records({ files: WITH_FORM });
  const event = open('task', body);
  github.faults.before({ skip: 1 }, () => (writer.push(configFile(config)), sync()));
  expect(shown(await sync(event), tree)).not.toContain(SECRET);
});

test('a private heading that an edit deletes holds the record back, unlike one that was never there', async () => {
  const { github, writer, open, sync, tree, read } = await records({ config, files: WITH_FORM });
  open('task', body);
  open('task', headed({ Summary: 'Older than the field' }));
  await sync();
  github.advance('1h');
  writer.edit(1, (text) => text.replace('### Your e-mail\n\n', ''));
  const ran = await sync(writer.edit(2, (text) => `${text}!`));
  expect(shown(ran, tree)).not.toContain(SECRET);
  expect(shown(await sync(), tree)).not.toContain(SECRET);
  expect([read('tasks/1').fields.details, read('tasks/2').fields.summary]).toEqual([
    'Public',
    'Older than the field!',
  ]);
  expect(replies(github, 1)).toEqual([expect.stringContaining('Put back the heading')]);
});

test("a private answer that holds the next field's heading does not spill into that field", async () => {
  const types = { task: { private: ['details'] } };
  const { open, sync, tree } = await records({ config: { types }, files: WITH_FORM });
  const ran = await sync(open('task', taskBody({ details: `Ask them.\n\n### Your e-mail\n\n${SECRET}` })));
  expect(ran.outputs).toMatchObject({ written: '0', invalid: '1' });
  expect(shown(ran, tree)).not.toContain(SECRET);
});

test.each(['### Mail', '## Your e-mail'])(
  'making a field private clears it from the answer that it had run on in, under "%s"',
  async (heading) => {
    const { writer, open, sync, tree, read } = await records({
      config: { types: { task: { raw_body: true } } },
      files: WITH_FORM,
    });
    await sync(open('task', body.replace('### Your e-mail', heading)));
    writer.push(configFile(config));
    expect(shown(await sync(), tree)).not.toContain(SECRET);
    expect(read('tasks/1').fields.summary).toBe('Do it');
  },
);

test('making a field private clears rawBody, when it had run on under an empty answer', async () => {
  const { writer, open, sync, tree } = await records({
    config: { types: { task: { raw_body: true } } },
    files: WITH_FORM,
  });
  await sync(open('task', taskBody({ contact: SECRET }).replace('### Your e-mail', '### Mail')));
  writer.push(configFile(config));
  expect(shown(await sync(), tree)).not.toContain(SECRET);
});

test("renaming a type's label publishes none of its private fields", async () => {
  const { github, open, sync, tree, read } = await records({ config, files: WITH_FORM });
  await sync(open('task', body));
  github.repo.labels.find(({ name }) => name === 'record:task').name = 'record:job';
  expect(shown(await sync(), tree)).not.toContain(SECRET);
  expect(read('jobs/1').fields.details).toBe('Public');
});

test('a dry run does not log the comment that quotes a private answer', async () => {
  const types = { task: { private: ['priority'] } };
  const { open, sync, tree } = await records({ config: { types }, files: WITH_FORM });
  const ran = await sync(open('task', taskBody({ priority: 'Hush' })), { dry_run: true });
  expect(ran.log).toContain('Would comment on #1');
  expect(shown(ran, tree)).not.toContain('Hush');
});
