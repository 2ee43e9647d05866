import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';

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
          const value = parse(text);
          if (value.jobs) return { path, text };
          const job = { 'runs-on': 'ubuntu-latest', ...(Array.isArray(value) ? { steps: value } : value) };
          return { path, text: stringify({ on: 'workflow_dispatch', jobs: { job } }) };
        }),
    );
