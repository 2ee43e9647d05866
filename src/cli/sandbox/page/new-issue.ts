import type { Field } from '../../../form/form.js';
import { formsOf } from '../forms.js';
import type { SandboxSession } from '../session.js';
import { type HtmlContent, tags } from './html.js';
import * as ui from './parts.js';

export function newIssuePage(session: SandboxSession): ui.WebPage {
  const { forms, broken } = formsOf(session);
  const open = ui.button(tags`Open as ${ui.me(session)}`, true);
  const filled = forms.map(({ name, title, fields }) =>
    ui.section(
      `From ${name}`,
      ui.form('open', { form: name }, [
        ui.field('Title', ui.input('title', title, true)),
        fields.map(control),
        tags`<div>${open}</div>`,
      ]),
    ),
  );
  const blank = ui.form('open', {}, [
    ui.field('Title', ui.input('title', '', true)),
    ui.field('Description', ui.textarea('body')),
    ui.field('Labels, separated by commas', ui.input('labels')),
    ui.checkbox('pull', 'Make it a pull request, with one commit'),
    tags`<div>${open}</div>`,
  ]);
  const faults = broken.map(
    ({ message }) => tags`<div class="fault"><b>This form cannot be read.</b><pre>${message}</pre></div>`,
  );
  return {
    title: 'New issue',
    body: tags`<h1>New issue or pull request</h1>${faults}${filled}${ui.section('Blank', blank)}`,
  };
}

function control({ key, label, type, required, multiple, options }: Field): HtmlContent {
  const [name, choices] = [`answer.${key}`, options.map((option) => option.label)];
  if (type === 'checkboxes' || multiple)
    return tags`<fieldset><legend>${label}</legend>${choices.map((choice) => ui.checkbox(name, choice, false, choice))}</fieldset>`;
  if (type === 'dropdown') return ui.field(label, ui.select(name, required ? choices : ['', ...choices]));
  return ui.field(label, (type === 'input' ? ui.input : ui.textarea)(name, '', required));
}
