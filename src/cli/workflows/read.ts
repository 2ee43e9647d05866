import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { InvalidFile, type Problem, type TextFile } from '../../text/file.js';
import { readYaml } from '../../text/yaml.js';
import { type WorkflowNode, parseNodes } from './node.js';
import type {
  Concurrency,
  PermissionsBlock,
  WorkflowJob,
  WorkflowStep,
  JobOrStep,
  Trigger,
  Workflow,
} from './workflow.js';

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
  // Checked first, because GitHub's parser ignores an undefined YAML alias and expands others without limit.
  readYaml(file);
  const problems = await problemsIn(file);
  if (problems.length > 0) throw new InvalidFile(file.path, problems);
  const root = parseNodes(file.text);
  const on = root.get('on');
  return {
    path: file.path,
    name: root.get('name')?.text || file.path,
    triggersLine: on?.line ?? 1,
    triggers: on ? triggersOf(on) : [],
    permissions: permissionsOf(root),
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

const entries = (node: WorkflowNode, key: string): ReadonlyMap<string, WorkflowNode> =>
  node.get(key)?.entries ?? new Map();

const texts = (node: WorkflowNode | undefined): string[] => node?.list.map(({ text }) => text) ?? [];

function triggersOf(on: WorkflowNode): Trigger[] {
  const events = on.entries.size > 0 ? [...on.entries] : on.list.map((item) => [item.text, item] as const);
  return events.map(([event, node]) => ({
    event,
    line: node.line,
    filters: Object.fromEntries(
      [...node.entries].filter(([key]) => FILTERS.test(key)).map(([key, list]) => [key, texts(list)]),
    ),
    inputs: [...entries(node, 'inputs')].map(([name, input]) => ({
      name,
      line: input.line,
      description: input.get('description')?.text ?? '',
      type: input.get('type')?.text ?? 'string',
      required: input.get('required')?.value === true,
      default: input.get('default')?.text,
      options: texts(input.get('options')),
    })),
    outputs: Object.fromEntries(
      [...entries(node, 'outputs')].map(([name, output]) => [name, output.get('value')?.text ?? '']),
    ),
    schedules: node.items.map((item) => ({
      cron: item.get('cron')?.text ?? '',
      timezone: item.get('timezone')?.text ?? 'UTC',
    })),
  }));
}

function permissionsOf(owner: WorkflowNode): PermissionsBlock | undefined {
  const node = owner.get('permissions');
  const all = node?.text.replace('-all', '');
  const scopes = all ? Object.fromEntries(SCOPES.map((scope) => [scope, all])) : node?.value;
  return node && { line: node.line, scopes: (scopes ?? {}) as PermissionsBlock['scopes'] };
}

function concurrencyOf(owner: WorkflowNode): Concurrency | undefined {
  const node = owner.get('concurrency');
  const cancel = node?.get('cancel-in-progress')?.value;
  return (
    node && {
      line: node.line,
      group: (node.get('group') ?? node).text,
      cancelInProgress: typeof cancel === 'string' ? cancel : cancel === true,
      queue: node.get('queue')?.text === 'max' ? 'max' : 'single',
    }
  );
}

const jobOrStepOf = (node: WorkflowNode): JobOrStep => ({
  line: node.line,
  name: node.get('name')?.text,
  if: node.get('if'),
  uses: node.get('uses')?.text,
  with: new Map([...entries(node, 'with')].map(([name, value]) => [name.toLowerCase(), value])),
  env: entries(node, 'env'),
  timeoutMinutes: node.get('timeout-minutes')?.value,
  continueOnError: node.get('continue-on-error')?.value,
});

const jobOf = (id: string, node: WorkflowNode): WorkflowJob => ({
  ...jobOrStepOf(node),
  id,
  needs: texts(node.get('needs')),
  permissions: permissionsOf(node),
  concurrency: concurrencyOf(node),
  strategy: node.get('strategy')?.value,
  runsOn: node.get('runs-on')?.value,
  container: node.get('container')?.value,
  outputs: entries(node, 'outputs'),
  steps: stepsOf(node.get('steps')),
});

/** The steps of a `parallel` group take its place. */
const stepsOf = (list: WorkflowNode | undefined): WorkflowStep[] =>
  (list?.items ?? []).flatMap((node) =>
    node.get('parallel')
      ? stepsOf(node.get('parallel'))
      : [{ ...jobOrStepOf(node), id: node.get('id')?.text, run: node.get('run') }],
  );
