import { describe, expect, test } from 'vitest';
import { linted, step, workflow } from '../support/cli.js';
import { ONE, repository, said } from '../support/gate.js';
import {
  configFile,
  FORM_PATH,
  headed,
  records,
  TASK_FORM,
  taskBody,
  WITH_FORM,
} from '../support/records.js';
import { cost, labels, replies, sandbox } from '../support/sandbox.js';

const SECRET = 'hush@example.org';

/** Gives the owner a `.github` repository, and returns someone who can push to it. */
function ownersForms(github, files: object = WITH_FORM, settings = { private: false }) {
  const founder = github.as('founder', Object.assign(github.world.addRepo('acme/.github'), settings));
  founder.push(files);
  return founder;
}

describe('parse-form', () => {
  async function setUp(files = {}, ...owners) {
    const github = await sandbox({ files });
    ownersForms(github, ...owners);
    const event = github
      .as('ada')
      .open({ title: 'Task', body: taskBody({ contact: 'a', priority: 'High' }) });
    const run = (inputs = {}, options = {}) =>
      github.run({ action: 'parse-form', ...inputs }, { event, ...options });
    return { github, run };
  }

  test.each([
    [{}, {}, 1],
    [{}, { checkout: true }, 1],
    [{ form: 'task', validate: true }, {}, 1],
    [{ form: 'task.yaml' }, { checkout: true }, 1],
    [{ form: 'task' }, {}, 2],
  ])("reads the owner's form, with %j and %j", async (inputs, options, requests) => {
    const ran = await (await setUp()).run(inputs, options);
    expect([ran.outputs, cost(ran)]).toMatchObject([{ form: 'task.yml', parsed_contact: 'a' }, requests]);
  });

  test('validates and labels by it', async () => {
    const { github, run } = await setUp({
      '.github/validator/config.yml': 'validators: [{ field: contact, max_length: 3 }]',
    });
    expect((await run({ validate: true, add_labels: true, label_fields: 'priority' })).outputs.result).toBe(
      'success',
    );
    expect(labels(github, 1)).toEqual(['High']);
  });

  test.each([
    ['a file of its own', { '.github/ISSUE_TEMPLATE/config.yml': 'blank_issues_enabled: true' }, false],
    ['a Markdown template of its own', { '.github/ISSUE_TEMPLATE/bug.md': 'Bug' }, false],
    ["an owner's repository that is private", {}, true],
  ])('inherits nothing with %s, whatever the token can read', async (_, files, hidden) => {
    const { github, run } = await setUp(files, WITH_FORM, { private: hidden });
    for (const inputs of [{}, { token: github.tokenFor('robot[bot]') }])
      expect(said(await run(inputs))).toBe('parsed/no_form');
    expect(said(await run({ form: 'task' }, { checkout: true }))).toBe('error/missing_config');
  });

  test.each([
    ['none is found', { '.github/ISSUE_TEMPLATE/config.yml': '{}' }, /no issue form.*no file of its own/],
    ['none can be read', { [FORM_PATH]: 'body: [' }, /None of this repository's issue forms can be read/],
  ])('blames the forms and not the author when %s', async (_, files, cause) => {
    const { outputs } = await (await setUp(files)).run({ validate: true });
    expect(outputs).toMatchObject({ result: 'failure', reason: 'no_form' });
    expect(JSON.parse(outputs.errors)).toEqual([expect.stringMatching(cause)]);
  });

  test("names the owner's repository when its form is broken", async () => {
    const { run } = await setUp({}, { [FORM_PATH]: 'body: [' });
    expect((await run()).log).toContain(`passed over. acme/.github/${FORM_PATH}:1`);
  });
});

test("a request is made from the owner's form", async () => {
  const gate = await repository({ ...ONE, form: 'task.yml' });
  ownersForms(gate.github);
  const event = gate.github.as('bob').open({ title: 'Deploy', body: taskBody() });
  expect(said(await gate.step('request', {}, { event }))).toBe('pending/requested');
});

describe('a private field of a record', () => {
  const config = { types: { task: { private: ['contact'], raw_body: true } } };

  test("is known by the owner's form", async () => {
    const { github, open, sync, tree, read } = await records({ config });
    ownersForms(github);
    await sync(open('task', taskBody({ contact: SECRET })));
    expect(read('tasks/1').fields).toEqual({ summary: 'Do it', areas: [] });
    expect(JSON.stringify(tree())).not.toContain(SECRET);
  });

  test("is read by the owner's latest form, even in a slow run", async () => {
    const { github, open, sync, read } = await records({ config });
    const owner = ownersForms(github);
    github.faults.before({ skip: 1 }, () =>
      owner.push({ [FORM_PATH]: TASK_FORM.replace('id: summary', 'id: gist') }),
    );
    await sync(open('task', taskBody()));
    expect(read('tasks/1').fields.gist).toBe('Do it');
  });

  test.each([
    [{}, /no file of its own.*copy it into/],
    [{ form: 'task.yml' }, /no issue form has that name.*no file of its own/],
  ])("stops the run when a first form turns off the owner's, with %j", async (more, cause) => {
    const { github, writer, open, sync } = await records({
      config: { types: { task: { ...config.types.task, ...more } } },
    });
    ownersForms(github);
    await sync(open('task', taskBody({ contact: SECRET })));
    writer.push({ '.github/ISSUE_TEMPLATE/bug.yml': TASK_FORM.replace('record:task', 'bug') });
    const ran = await sync();
    expect([ran.exitCode, ran.log]).toEqual([1, expect.stringMatching(cause)]);
    writer.push(WITH_FORM);
    expect((await sync()).exitCode).toBe(0);
  });

  test('that matches no heading holds the record back, and both its author and the log are told', async () => {
    const { github, writer, open, sync, tree, read } = await records({ config });
    const ran = await sync(open('task', taskBody({ contact: SECRET })));
    expect(ran.outputs).toMatchObject({ written: '0', invalid: '1' });
    expect(ran.log).toContain('::warning::#1: types.task.private names "contact", which matches nothing');
    expect(replies(github, 1)).toEqual([
      expect.stringContaining('"contact" is private, and Docket cannot tell'),
    ]);
    writer.push(configFile({ types: { task: { private: ['Your e-mail'] } } }));
    await sync();
    expect(read('tasks/1').fields.summary).toBe('Do it');
    expect(JSON.stringify([ran.log, ran.summary, tree()])).not.toContain(SECRET);
  });

  test.each([
    ['an empty heading', headed({ Says: 'Hi', Contact: '' }), {}, false],
    ['no fields', 'Only a note', {}, false],
    [
      'JSON that leaves out a key that the config describes',
      '{"says": "Hi"}',
      { fields: { contact: 'list' } },
      false,
    ],
    ['JSON that leaves out any other', '{"says": "Hi"}', {}, true],
  ])('does not hold back a body with %s', async (_, body, more, warned) => {
    const { open, sync } = await records({ config: { types: { task: { private: ['contact'], ...more } } } });
    const ran = await sync(open('task', body));
    expect([ran.outputs.written, ran.log.includes('matches nothing')]).toEqual(['1', warned]);
  });
});

test('lint only warns of a form that may be inherited, and of the private names that it cannot check', async () => {
  const files = {
    '.github/records.yml': {
      version: 1,
      types: { task: { form: 'task.yml', private: ['contact'], links: { of: 'epic' } } },
    },
    '.github/workflows/form.yml': workflow('issues', [step({ action: 'parse-form', form: 'task' })]),
  };
  const found = async (more) =>
    (await linted({ ...files, ...more })).filter((line) => /^\w+ (form|config):/.test(line));
  expect(await found({})).toEqual([
    expect.stringMatching(/^warning config: types.task.form needs a form .* owner's .github/),
    expect.stringMatching(/^warning config: types.task.private cannot be checked/),
    expect.stringMatching(/^warning config: types.task.links.of needs a form/),
    expect.stringMatching(/^warning form: .*task.yml is not in this repository/),
  ]);
  const own = await found({ '.github/ISSUE_TEMPLATE/config.yml': 'blank_issues_enabled: true' });
  expect(own.map((line) => line.split(' ')[0])).toEqual(['error', 'warning', 'error', 'error']);
});
