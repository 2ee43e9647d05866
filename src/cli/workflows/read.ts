import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { InvalidFile, type Problem, type TextFile } from '../../text/file.js';
import { readYaml } from '../../text/yaml.js';
import { type Tree, treeOf } from './tree.js';
import type { Concurrency, Grant, Job, Step, Task, Trigger, Workflow } from './workflow.js';

/** The scopes that `read-all` and `write-all` give, of those that Docket can need. */
const SCOPES = [
  'actions',
  'checks',
  'contents',
  'deployments',
  'discussions',
  'issues',
  'pages',
  'pull-requests',
  'statuses',
];
const FILTERS = /^(types|workflows|(branches|tags|paths)(-ignore)?)$/;

export const isWorkflowPath = (path: string): boolean => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path);

/** Throws an `InvalidFile` with all that GitHub's own parser finds wrong. */
export async function readWorkflow(file: TextFile): Promise<Workflow> {
  // GitHub's parser passes over an alias that names nothing, and follows any number of those that do.
  readYaml(file);
  const problems = await problemsIn(file);
  if (problems.length > 0) throw new InvalidFile(file.path, problems);
  const root = treeOf(file.text);
  const on = root.get('on');
  return {
    path: file.path,
    name: root.get('name')?.text || file.path,
    triggersLine: on?.line ?? 1,
    triggers: on ? triggersOf(on) : [],
    permissions: grantOf(root),
    concurrency: concurrencyOf(root),
    env: entries(root, 'env'),
    jobs: [...entries(root, 'jobs')].map(([id, job]) => jobOf(id, job)),
  };
}

async function problemsIn({ path, text }: TextFile): Promise<Problem[]> {
  if (text.replace(/#.*/g, '').trim() === '')
    return [{ line: 1, message: 'The file is empty. A workflow needs "on" and "jobs".' }];
  const { context, value } = parseWorkflow({ name: path, content: text }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ rawMessage, range }) => ({
    line: range?.start.line ?? 1,
    message: rawMessage.replace(/:?\n[^]*/, ''),
  }));
}

const entries = (tree: Tree, key: string): ReadonlyMap<string, Tree> => tree.get(key)?.entries ?? new Map();

const texts = (tree: Tree | undefined): string[] => tree?.list.map(({ text }) => text) ?? [];

function triggersOf(on: Tree): Trigger[] {
  const events = on.entries.size > 0 ? [...on.entries] : on.list.map((item) => [item.text, item] as const);
  return events.map(([event, tree]) => ({
    event,
    line: tree.line,
    filters: Object.fromEntries(
      [...tree.entries].filter(([key]) => FILTERS.test(key)).map(([key, list]) => [key, texts(list)]),
    ),
    inputs: [...entries(tree, 'inputs')].map(([name, input]) => ({
      name,
      line: input.line,
      description: input.get('description')?.text ?? '',
      type: input.get('type')?.text ?? 'string',
      required: input.get('required')?.value === true,
      default: input.get('default')?.text,
      options: texts(input.get('options')),
    })),
    outputs: Object.fromEntries(
      [...entries(tree, 'outputs')].map(([name, output]) => [name, output.get('value')?.text ?? '']),
    ),
    schedules: tree.items.map((item) => ({
      cron: item.get('cron')?.text ?? '',
      timezone: item.get('timezone')?.text ?? 'UTC',
    })),
  }));
}

function grantOf(owner: Tree): Grant | undefined {
  const tree = owner.get('permissions');
  const all = tree?.text.replace('-all', '');
  const scopes = all ? Object.fromEntries(SCOPES.map((scope) => [scope, all])) : tree?.value;
  return tree && { line: tree.line, scopes: (scopes ?? {}) as Grant['scopes'] };
}

function concurrencyOf(owner: Tree): Concurrency | undefined {
  const tree = owner.get('concurrency');
  const cancel = tree?.get('cancel-in-progress')?.value;
  return (
    tree && {
      line: tree.line,
      group: (tree.get('group') ?? tree).text,
      cancelInProgress: typeof cancel === 'string' ? cancel : cancel === true,
      queue: tree.get('queue')?.text === 'max' ? 'max' : 'single',
    }
  );
}

const taskOf = (tree: Tree): Task => ({
  line: tree.line,
  name: tree.get('name')?.text,
  if: tree.get('if'),
  uses: tree.get('uses')?.text,
  with: new Map([...entries(tree, 'with')].map(([name, value]) => [name.toLowerCase(), value])),
  env: entries(tree, 'env'),
  timeoutMinutes: tree.get('timeout-minutes')?.value,
  continueOnError: tree.get('continue-on-error')?.value,
});

const jobOf = (id: string, tree: Tree): Job => ({
  ...taskOf(tree),
  id,
  needs: texts(tree.get('needs')),
  permissions: grantOf(tree),
  concurrency: concurrencyOf(tree),
  strategy: tree.get('strategy')?.value,
  runsOn: tree.get('runs-on')?.value,
  outputs: entries(tree, 'outputs'),
  steps: stepsOf(tree.get('steps')),
});

/** The steps of a `parallel` group take its place. */
const stepsOf = (list: Tree | undefined): Step[] =>
  (list?.items ?? []).flatMap((tree) =>
    tree.get('parallel')
      ? stepsOf(tree.get('parallel'))
      : [{ ...taskOf(tree), id: tree.get('id')?.text, run: tree.get('run') }],
  );
