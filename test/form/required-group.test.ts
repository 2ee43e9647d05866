import { expect, test } from 'vitest';
import { linted } from '../support/cli.js';
import { element, formFile, renderForm } from '../support/forms.js';
import { FORM_PATH, records } from '../support/records.js';

const form = formFile(
  [
    element('checkboxes', 'areas', 'Areas', { options: [{ label: 'Web' }], required: true }),
    element('checkboxes', 'terms', 'Terms', { options: [{ label: 'Agree', required: true }] }),
  ],
  { labels: ['record:task'] },
);

test('an issue with no tick in a required group is a record, unlike one without a required box', async () => {
  const { github, open, sync, read } = await records({ files: { [FORM_PATH]: form } });
  const event = open('task', renderForm(form, { terms: 'Agree' }));
  open('task', renderForm(form, { areas: 'Web' }));
  expect((await sync()).outputs).toMatchObject({ written: '1', invalid: '1' });
  expect(read('tasks/1').fields).toEqual({ areas: [], terms: ['Agree'] });
  const validated = await github.run({ action: 'parse-form', validate: true }, { event });
  expect(JSON.parse(validated.outputs.errors)).toEqual(['Invalid areas: Tick at least one box.']);
});

test("lint says so of a record's form", async () => {
  expect(await linted({ [FORM_PATH]: form })).toEqual([
    expect.stringMatching(/^warning form: GitHub ignores "required" on a group of checkboxes/),
  ]);
});
