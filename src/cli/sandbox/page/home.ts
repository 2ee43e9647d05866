import { commentsOn } from '../../../sandbox/world/model.js';
import { count } from '../../../text/markdown.js';
import type { WorkflowFiles } from '../../runner/workflow-files.js';
import { shortRef } from '../../runner/triggers.js';
import type { DeclaredInput, Trigger, Workflow } from '../../workflows/workflow.js';
import type { SandboxSession } from '../session.js';
import { type HtmlContent, type Html, tags } from './html.js';
import * as ui from './parts.js';

export function homePage(session: SandboxSession, { workflows, broken }: WorkflowFiles): ui.WebPage {
  const { repo } = session.github;
  const issues = [...repo.issues.values()].filter(({ gone }) => !gone).reverse();
  const listed = issues.map(
    (
      issue,
    ) => tags`${ui.stateOf(issue)} <a href="${ui.issuePath(issue)}"><b>${issue.title}</b></a>${ui.chips(issue)}
      <div class="muted">${issue.pull && 'Pull request '}#${issue.number} by ${issue.author.login} · ${count(commentsOn(issue).length, 'comment')}</div>`,
  );
  const byHand = workflows.filter(({ triggers }) =>
    triggers.some(({ event }) => event === 'workflow_dispatch'),
  );
  const faults = broken.map(
    ({ message }) =>
      tags`<div class="fault"><b>GitHub would refuse this workflow.</b><pre>${message}</pre></div>`,
  );
  const body = tags`<h1>${repo.owner}/${repo.name}</h1>
    <p class="muted">It holds the <code>.github/</code> of <code>${session.root}</code>. Save a file there, and the next page takes the change.</p>
    ${faults}
    ${ui.section(
      'Workflows',
      ui.rows(
        [...byHand, ...workflows.filter((each) => !byHand.includes(each))].map((each) =>
          workflowRow(session, each),
        ),
        'There are none in .github/workflows/. "docket init" writes some.',
      ),
    )}
    ${ui.section(
      tags`Issues <a class="button" href="${ui.homeOf(repo)}/issues/new">New issue or pull request</a>`,
      ui.rows(listed, 'None yet. Start a workflow, or open one.'),
    )}
    ${ui.form('reset', {}, ui.button('Start over'), 'row')}`;
  return { title: `${repo.owner}/${repo.name}`, body };
}

function workflowRow(session: SandboxSession, { name, path, triggers }: Workflow): Html {
  const file = path.replace(/^.*\//, '');
  const events = triggers.map(({ event, schedules }) =>
    [event, ...schedules.map(({ cron }) => `“${cron}”`)].join(' '),
  );
  const dispatch = triggers.find(({ event }) => event === 'workflow_dispatch');
  const refs = [...session.github.repo.git.refs.keys()].map(shortRef);
  const controls = [
    dispatch?.inputs.map(control),
    refs.length > 1 && ui.field('Branch or tag', ui.select('ref', refs)),
    ui.button(tags`Run as ${ui.me(session)}`, true),
  ];
  return tags`<b>${name === path ? file : name}</b> <span class="muted">${file}, on ${events.join(', ')}</span>
    ${dispatch && ui.form('dispatch', { file }, controls, 'fields')}
    ${triggers.filter(({ event }) => event === 'repository_dispatch').map((each) => sender(session, each))}`;
}

function sender(session: SandboxSession, { filters: { types } }: Trigger): Html {
  const controls = [
    ui.field('Event type', types ? ui.select('type', types) : ui.input('type', '', true)),
    ui.field('client_payload, as JSON', ui.textarea('payload', '{}')),
    ui.button(tags`Send as ${ui.me(session)}`),
  ];
  return ui.form('send', {}, controls, 'fields');
}

function control({ name, description, type, options, required, default: value }: DeclaredInput): HtmlContent {
  const [key, label] = [`input.${name}`, description || name];
  // An empty box sends nothing, which would leave a default of true standing.
  if (type === 'boolean')
    return [
      tags`<input type="hidden" name="${key}" value="false">`,
      ui.checkbox(key, label, value === 'true'),
    ];
  return ui.field(label, type === 'choice' ? ui.select(key, options, value) : ui.input(key, value, required));
}
