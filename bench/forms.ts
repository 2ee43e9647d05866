import { findCommand } from '../src/command/parse.js';
import { findForm } from '../src/form/find.js';
import { readForm } from '../src/form/form.js';
import { parseBody } from '../src/form/parse.js';
import type { JobOptions, StepInputs } from '../src/sandbox/runner/job.js';
import { Sandbox } from '../src/sandbox/sandbox.js';
import { MAX_BODY } from '../src/text/markdown.js';
import { type Benchmark, measureStep, median, timed } from './measure.js';

const PATH = '.github/ISSUE_TEMPLATE/report.yml';
const FORM = `body:
  - { type: textarea, id: log, attributes: { label: Log, render: shell } }
  - { type: dropdown, id: os, attributes: { label: OS, multiple: true, options: [Linux, 'BSD, any'] } }
  - { type: checkboxes, id: done, attributes: { label: Done, options: [{ label: Searched }] } }`;
const BODY = '### Log\n\n```shell\nboom\n```\n\n### OS\n\nLinux\n\n### Done\n\n- [x] Searched';

/** Pieces to repeat until a text has the largest size. The others are compared with the first. */
const FILLINGS: Readonly<Record<string, (at: number) => string>> = {
  'an ordinary log': (at) => `step ${at} done\n`,
  hashes: () => '#',
  backticks: () => '`',
  'open fences': () => '```a\n',
  "the form's headings": () => '### OS\n### Log\n',
  'distinct headings': (at) => `### ${at.toString(36)}\nx\n`,
  commas: () => 'a,',
  boxes: () => '- [x] a\n',
  spaces: () => ' ',
  'line ends': () => '\n',
  pairs: (at) => `k${at}="v" `,
  'HTML comments': () => '<!--',
};

function filled(start: string, piece: (at: number) => string): string {
  let text = start;
  for (let at = 0; text.length < MAX_BODY; at++) text += piece(at);
  return text.slice(0, MAX_BODY);
}

async function msOf(work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < 5; round++) times.push((await timed(work))[0]);
  return median(times);
}

async function largestTexts(): Promise<void> {
  const form = readForm({ path: PATH, text: FORM });
  const rows: Record<string, Record<string, number>> = {};
  let usual: number | undefined;
  for (const [name, piece] of Object.entries(FILLINGS)) {
    const bodies = form.fields.map(({ label }) => filled(`### ${label}\n\n`, piece));
    const comment = filled('/deploy ', piece);
    const times = [await msOf(() => findCommand(comment, ['deploy']))];
    for (const body of bodies) {
      times.push(await msOf(() => parseBody(body, findForm(body, [form]) ?? form)));
      times.push(await msOf(() => parseBody(body)));
    }
    const slowest = Math.max(...times);
    usual ??= slowest;
    rows[name] = { ms: Number(slowest.toFixed(1)), 'over a log': Number((slowest / usual).toFixed(1)) };
  }
  console.log('65,536 characters: the slowest of parsing by form, by headings and as a command');
  console.table(rows);
}

async function steps(): Promise<void> {
  const github = await Sandbox.start({ files: { [PATH]: FORM }, people: { writer: 'write' }, bundle: true });
  const writer = github.as('writer');
  const measure = (inputs: StepInputs, options: JobOptions, comment?: string): Promise<object> =>
    measureStep(() => {
      const opened = writer.open({ title: 'Report', body: BODY });
      const event = comment ? writer.comment(opened.number, comment) : opened;
      return Promise.resolve(() => github.run(inputs, { event, ...options }));
    });
  const [parse, command] = [{ action: 'parse-form' }, { action: 'command', command: 'deploy' }];
  const everything = { ...parse, add_comment: true, add_labels: true, label_fields: 'os' };
  try {
    console.table({
      'parse-form, with a checkout': await measure(parse, { checkout: true }),
      'parse-form, with none': await measure(parse, {}),
      'parse-form, reply and labels': await measure(everything, {}),
      'command, another comment': await measure(command, {}, 'Thanks!'),
      'command, accepted': await measure(command, {}, '/deploy env=prod'),
    });
  } finally {
    await github.stop();
  }
}

export const forms: Benchmark = async () => {
  await largestTexts();
  await steps();
};
