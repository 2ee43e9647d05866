import { expect, it } from 'vitest';
import { element, formFile } from '../support/forms.js';
import { cost, labels } from '../support/sandbox.js';
import { requested } from './access.js';

const FILE = '.github/advanced-issue-labeler.yml';
const POLICY = `policy:
  - section:
      - { id: [os], label: [{ name: linux, keys: [Linux] }] }
  - template: [access.yml]
    section:
      - id: [level]
        block-list: [write]
        label:
          - { name: 'risk: low', keys: [read, write] }
          - { name: 'risk: high', keys: ['Yes, admin'] }
          - { name: triage, keys: [None] }
      - id: [flags, team]
        block-list: []
        label:
          - { name: urgent, keys: [Urgent, oncall] }
`;
const inputs = { add_labels: true };
const withPolicy = (answers = {}) => requested(answers, { [FILE]: POLICY });

it.each([
  [{ level: 'Yes, admin' }, ['risk: high']],
  [{ level: 'write', team: 'urgent' }, []],
  [{ level: [] }, ['triage']],
  [{ flags: 'Urgent', team: 'oncall' }, ['risk: low', 'urgent']],
  [{ team: 'web, oncall' }, ['risk: low', 'urgent']],
])('%j gets %j', async (answers, expected) => {
  const { github, run } = await withPolicy(answers);
  expect(JSON.parse((await run(inputs)).outputs.labels)).toEqual(expected);
  expect(labels(github, 1)).toEqual(expected);
});

it('swaps its own label when an answer changes, and back in three requests', async () => {
  const { github, run, edit } = await withPolicy();
  await run(inputs);
  await run(inputs, edit({ level: 'Yes, admin' }));
  expect(labels(github, 1)).toEqual(['risk: high']);
  expect(cost(await run(inputs, edit({})))).toBe(3);
  expect(labels(github, 1)).toEqual(['risk: low']);
});

it('leaves what a person or another workflow chose, however long ago', async () => {
  const { github, run, edit } = await withPolicy({ flags: 'Urgent' });
  const maya = github.as('maya');
  for (let turn = 0; turn < 110; turn++) maya[turn % 2 ? 'unlabel' : 'label'](1, 'noise');
  maya.label(1, 'Urgent');
  github.as('github-actions[bot]').label(1, 'triage');
  await run(inputs);
  maya.unlabel(1, 'risk: low');
  expect((await run(inputs, edit({}))).outputs.labels).toBe('[]');
  expect(labels(github, 1)).toEqual(['Urgent', 'triage']);
});

it('ends on the latest answer when a slow run races a newer one', async () => {
  const { github, run, edit } = await withPolicy();
  github.faults.before({ when: 'addLabels' }, () => run(inputs, edit({ level: 'Yes, admin' })));
  await run(inputs);
  expect(labels(github, 1)).toEqual(['risk: high']);
});

it.each([
  ['wiped', 'Never mind', []],
  ["made another form's", '### Why?\n\nIt crashes\n\n### OS\n\nLinux', ['linux']],
])('takes its label off a body that is %s, even in a run for the older text', async (_, body, expected) => {
  for (const stale of [false, true]) {
    const { github, run, opened } = await withPolicy();
    await run(inputs);
    const edit = github.as('ada').edit(1, () => body);
    await run(inputs, stale ? opened : edit);
    expect(labels(github, 1)).toEqual(expected);
  }
});

it('carries on when a racing run creates the label first', async () => {
  const { github, run } = await withPolicy();
  github.faults.before({ when: 'createLabel' }, () => run(inputs));
  expect((await run(inputs)).exitCode).toBe(0);
  expect(labels(github, 1)).toEqual(['risk: low']);
});

it("takes the policy with no template for other forms, and the other parser's keys", async () => {
  const { github, run } = await requested(
    {},
    {
      [FILE]: POLICY.replace('[os]', '[email_app]'),
      '.github/ISSUE_TEMPLATE/mail.yml': formFile([element('input', undefined, 'E-mail app')]),
    },
  );
  await run(inputs, github.as('ada').open({ title: 'Mail', body: '### E-mail app\n\nLinux' }));
  expect(labels(github, 2)).toEqual(['linux']);
});

it("with no policy, makes labels of a dropdown's options and of nothing that was typed", async () => {
  const { github, run, edit } = await requested();
  const own = { ...inputs, label_fields: 'level' };
  expect((await run(own)).log).toContain('"Yes, admin" cannot be a label');
  expect(labels(github, 1)).toEqual(['read']);
  await run(own, edit({ level: 'approved' }));
  expect(labels(github, 1)).toEqual([]);
});

it('says what is missing or misspelt', async () => {
  const { github, run } = await requested();
  expect((await run(inputs)).outputs.reason).toBe('missing_config');
  expect((await run({ ...inputs, form: 'access', label_fields: 'levl' })).log).toContain(
    'Did you mean "level"?',
  );
  expect((await run({ ...inputs, label_fields: 'levl' })).log).toMatch(/::warning::.*Did you mean "level"/);
  github.as('maya').push({ [FILE]: POLICY.replace('block-list: [write]', 'blocklist: [write]') });
  expect((await run(inputs)).log).toContain(`${FILE}:7: policy[1].section[0].blocklist is not a known key.`);
});
