import { ROLES } from '../../../state/thread.js';
import { decode } from '../../../text/decode.js';
import { stepKey, stepTitle } from '../../runner/run-state.js';
import type { WorkflowFiles } from '../../runner/workflow-files.js';
import { kindOf } from '../../runner/steps.js';
import type { WorkflowStep, Workflow } from '../../workflows/workflow.js';
import type { SandboxSession } from '../session.js';
import { type Html, tags } from './html.js';
import * as ui from './parts.js';

export function peoplePage({ users }: SandboxSession): ui.WebPage {
  const people = [...users.logins].map(
    (login) => tags`<b>${login}</b> <span class="muted">${users.describe(login)}</span>`,
  );
  const add = [
    ui.field('Login', ui.input('login', '', true)),
    ui.field('Role', ui.select('role', [...new Set(['none', ...ROLES])], 'write')),
    ui.field('Team to join', ui.input('team')),
    ui.button('Save', true),
  ];
  const body = tags`<h1>People</h1>
    <p class="muted">Everyone whom your files name has write access. Each team and role gets made-up members.</p>
    ${ui.rows(people, '')}${ui.section('Add or change someone', ui.form('person', {}, add, 'fields'))}`;
  return { title: 'People', body };
}

export function stepsPage(session: SandboxSession, { workflows }: WorkflowFiles): ui.WebPage {
  const sections = workflows.flatMap((workflow) => {
    const steps = workflow.jobs.flatMap((job) =>
      job.steps
        .filter((step) => kindOf(step) === 'other')
        .map((step) => stepRow(session, workflow, job.id, step)),
    );
    return steps.length > 0 ? ui.section(workflow.path, ui.rows(steps, '')) : [];
  });
  const body = tags`<h1>Skipped steps</h1>
    <p class="muted">The sandbox runs only Docket's steps. It takes each of these to succeed with no outputs, unless you say otherwise here.</p>
    ${sections.length > 0 ? sections : ui.rows([], 'Your workflows have no other steps.')}`;
  return { title: 'Skipped steps', body };
}

function stepRow(
  { runner, files }: SandboxSession,
  workflow: Workflow,
  job: string,
  step: WorkflowStep,
): Html {
  const key = stepKey(workflow, job, step);
  const { fails, outputs } = runner.stepStubs.get(key) ?? {};
  const uses = [
    ...decode(files.get(workflow.path) ?? Buffer.of()).matchAll(/\bsteps\.([\w-]+)\.outputs\.([\w-]+)/g),
  ];
  const read = new Set(uses.flatMap(([, id, name = '']) => (id === step.id ? name : [])));
  const controls = [
    [...read].map((name) => ui.field(`Output ${name}`, ui.input(`output.${name}`, outputs?.[name]))),
    ui.checkbox('fails', 'It fails', fails),
    ui.button('Save'),
  ];
  return tags`<b>${stepTitle(step)}</b> <span class="muted">in ${job}, line ${step.line}</span>${ui.form('pretend', { key }, controls, 'fields')}`;
}
