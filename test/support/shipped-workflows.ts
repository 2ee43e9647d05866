import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Document, isSeq, parse, parseDocument } from 'yaml';

const ROOT = join(import.meta.dirname, '../..');
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

const filesIn = (folder: string) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map(
    (path) => `${folder}/${path.replaceAll('\\', '/')}`,
  );

const workflowsIn = (folder: string) =>
  filesIn(folder)
    .filter((path) => /\.github\/workflows\/[^/]+$/.test(path))
    .map((path) => ({ path, text: read(path) }));

export const exampleWorkflows = () => workflowsIn('examples');

/** Each folder of examples/ that is a repository, such as `records/tasks`. */
export const exampleNames = () => [
  ...new Set(exampleWorkflows().map(({ path }) => /^examples\/(.*)\/\.github/.exec(path)[1])),
];

export const ownWorkflows = () => workflowsIn('.github');

/** Each YAML block of the manual that has steps. A job or some steps alone are put into a workflow. */
export const documentedWorkflows = () =>
  ['README.md', ...filesIn('docs'), ...filesIn('examples')]
    .filter((path) => path.endsWith('.md'))
    .flatMap((page) =>
      [...read(page).matchAll(/^( *)```ya?ml\n([^]*?)^\1```$/gm)]
        .filter(([, , text]) => /\b(uses|run):/.test(text))
        .map(({ 2: text, index, input }) => {
          const path = `${page}, line ${input.slice(0, index).split('\n').length}`;
          return { path, text: parse(text).jobs ? text : wrapped(text) };
        }),
    );

/** A workflow around a job or some steps, with their comments, and with the inputs and matrix that they read. */
function wrapped(text: string) {
  const fragment = parseDocument(text).contents;
  const names = [...text.matchAll(/\binputs\.(\w+)/g)].map(([, name]) => [name, { type: 'string' }]);
  const workflow = new Document({
    on: { workflow_dispatch: { inputs: Object.fromEntries(names) } },
    permissions: {},
    jobs: { job: isSeq(fragment) ? { steps: fragment } : fragment },
  });
  const fill = (key, value) =>
    workflow.hasIn(['jobs', 'job', key]) || workflow.setIn(['jobs', 'job', key], value);
  fill('runs-on', 'ubuntu-latest');
  if (/\bmatrix\./.test(text)) fill('strategy', { matrix: '${{ fromJSON(vars.MATRIX) }}' });
  return workflow.toString({ lineWidth: 0 });
}
