import { count } from '../../../text/markdown.js';
import { isOver, type JobRun, type WorkflowRun, type StepRun } from '../../runner/run-state.js';
import { shortRef } from '../../runner/triggers.js';
import type { SandboxSession } from '../session.js';
import { type HtmlContent, type Html, tags } from './html.js';
import * as ui from './parts.js';

const LATEST = 8;
const LISTED = 200;

export const runPath = ({ event, id, attempt }: WorkflowRun): string =>
  `${ui.homeOf(event.repo)}/actions/runs/${id}/attempts/${attempt}`;

export const latestRuns = (session: SandboxSession): Html =>
  ui.section('Latest runs', cards(session, LATEST, true));

export const runsPage = (session: SandboxSession): ui.WebPage => ({
  title: 'Runs',
  body: tags`<h1>Runs</h1>${cards(session, LISTED, false)}`,
});

/** Lists unfinished runs first, then the newest. Consecutive scheduled runs with the same results are shown once. */
function cards({ runner }: SandboxSession, most: number, unfolded: boolean): Html {
  const groups: { run: WorkflowRun; gist: string; repeats: number }[] = [];
  for (const run of runner.runs) {
    const results = run.jobs.flatMap(({ steps }) => steps.map(({ state, outputs }) => [state, outputs]));
    const gist = JSON.stringify(
      run.event.name === 'schedule' ? [run.workflow.path, run.state, results] : runPath(run),
    );
    const since = groups.findLastIndex((group) => group.run.event.name !== 'schedule');
    const duplicate = groups.findIndex((group, at) => at > since && group.gist === gist);
    const [earlier] = duplicate === -1 ? [] : groups.splice(duplicate, 1);
    groups.push({ run, gist, repeats: earlier ? earlier.repeats + 1 : 0 });
  }
  const ordered = groups.reverse().sort((a, b) => Number(isOver(a.run.state)) - Number(isOver(b.run.state)));
  const shown = ordered.slice(0, most).map(
    ({ run, repeats }, at) => tags`${ui.badge(run.state)} <a href="${runPath(run)}"><b>${titleOf(run)}</b></a>
      <div class="muted">${cause(run)}${repeats > 0 && `, and ${repeats} like it before`}</div>${note(run.note)}
      ${jobsOf(run).map((job) => jobSummary(job, unfolded && at === 0))}`,
  );
  return ui.rows(shown, 'Nothing has run yet.');
}

/** A job that called a workflow is shown by that workflow's jobs. */
const jobsOf = ({ jobs }: WorkflowRun): JobRun[] => jobs.filter(({ called, note }) => !called || note);

const titleOf = ({ workflow, number, attempt }: WorkflowRun): string =>
  `${workflow.name} #${number}${attempt > 1 ? `, attempt ${attempt}` : ''}`;

const note = (text: string | undefined): HtmlContent => text && tags`<p class="note">${text}</p>`;

function cause({ event: { name, payload, sender, repo }, startedAt }: WorkflowRun): Html {
  const number = ((payload.issue ?? payload.pull_request) as { number: number } | undefined)?.number;
  const what = [name, payload.action].filter((word) => typeof word === 'string').join(' ');
  const where = number && tags` on <a href="${ui.homeOf(repo)}/issues/${number}">#${number}</a>`;
  return tags`${what}${where}${name !== 'schedule' && ` by ${sender.login}`} at ${ui.time(startedAt).slice(-9, -4)}`;
}

function stepStatus({ inputs, outputs, state }: StepRun): Html {
  return tags`<code>${inputs.action}</code> ${ui.badge(outputs.status ?? state)} <span class="muted">${outputs.reason}</span>`;
}

/** Docket's warnings and errors, as the runner would lift them out of the log. */
const annotations = ({ log }: StepRun): HtmlContent =>
  [...log.matchAll(/^::(?:error|warning)::([^]*?)(?=\n::|\nDocket: |(?![^]))/gm)].map(
    ([, text]) => tags`<pre class="fault">${text}</pre>`,
  );

function jobSummary({ name, state, steps, note: why }: JobRun, unfolded: boolean): Html {
  const shown = steps
    .filter((step) => step.state !== 'skipped')
    .map((step) => {
      const failed = step.state === 'failure';
      const { status, reason, ...outputs } = step.outputs;
      if (step.kind === 'docket' && status && reason)
        return tags`<details${unfolded && tags` open`}><summary>${stepStatus(step)}</summary>${ui.pairs(outputs)}</details>${annotations(step)}`;
      if (step.kind === 'docket') return tags`<div>${stepStatus(step)}</div>${step.notes.map(note)}`;
      if (step.kind === 'checkout' && !failed) return false;
      return tags`<div class="muted">${step.kind === 'other' && 'Not run: '}${step.name} ${failed && ui.badge('failure')}</div>${step.notes.map(note)}`;
    });
  return tags`<div class="job"><span class="dot ${state}"></span>${name} <span class="muted">${state !== 'success' && state}</span>${note(why)}${shown}</div>`;
}

export function runPage(session: SandboxSession, run: WorkflowRun): ui.WebPage {
  const { workflow, origin, id, attempt, state } = run;
  const [handler, label] = isOver(state) ? ['rerun', 'Re-run all jobs'] : ['cancel', 'Cancel the run'];
  const jobs = jobsOf(run).map((job) =>
    ui.section(tags`<span>${job.name} ${ui.badge(job.state)}</span>`, [
      note(job.note),
      job.steps.length > 0 &&
        ui.rows(
          job.steps.map((step) => stepDetails(session, step)),
          '',
        ),
      Object.values(job.outputs).some(Boolean) && tags`<h3>Outputs of the job</h3>${ui.pairs(job.outputs)}`,
    ]),
  );
  const body = tags`<h1>${titleOf(run)}</h1>
    <p>${ui.badge(state)} <span class="muted">${workflow.path} at ${shortRef(origin.ref)} (${origin.commit.sha.slice(0, 7)}) · ${cause(run)}</span></p>
    ${note(run.note)}${ui.form(handler, { id, attempt }, ui.button(label), 'row')}${jobs}`;
  return { title: titleOf(run), body };
}

function stepDetails(session: SandboxSession, record: StepRun): Html {
  const { step, kind, state, name, inputs, env, outputs, notes, log, summary, requests } = record;
  const line = tags`<span class="muted">line ${step.line}</span>`;
  if (state === 'skipped')
    return tags`${ui.badge(state)} ${name} ${line}<div class="muted">${step.if ? tags`<code>if: ${step.if.text}</code> did not hold.` : 'The job had failed or was cancelled.'}</div>`;
  const part = (title: string, inside: HtmlContent): HtmlContent =>
    inside && tags`<h3>${title}</h3>${inside}`;
  const head =
    kind === 'docket'
      ? tags`${stepStatus(record)} <span class="muted">· ${count(requests, 'request')} ·</span>`
      : tags`${ui.badge(kind === 'other' && state === 'success' ? 'not run' : state)} ${name}`;
  return tags`${head} ${line}${notes.map(note)}${annotations(record)}
    ${part('Inputs', ui.pairs(inputs))}${part('Environment', ui.pairs(env))}${part('Script', step.run && tags`<pre>${step.run.text}</pre>`)}
    ${part('Outputs', ui.pairs(outputs))}${part('Summary', summary && ui.rendered(session, summary))}${part('Log', log && tags`<pre>${log}</pre>`)}`;
}
