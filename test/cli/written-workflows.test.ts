import { describe, expect, it } from 'vitest';
import { isDue } from '../../src/cli/runner/cron.js';
import { readWorkflow } from '../../src/cli/workflows/read.js';
import { usesDocket } from '../../src/cli/workflows/workflow.js';
import { unreadInputWarning } from '../../src/contract/action-inputs.js';
import { contract } from '../../src/contract/index.js';
import { documentedWorkflows, exampleWorkflows, ownWorkflows } from '../support/shipped-workflows.js';

const namesOf = (kind) => contract.flatMap((part) => Object.keys(part[kind]));

/** Lists what a workflow names that does not exist, in Docket or in its own jobs. */
async function strays(file) {
  const { jobs } = await readWorkflow(file);
  const missing = (kind, names) =>
    names.filter((name) => !namesOf(kind).includes(name)).map((name) => `${kind}: ${name}`);
  const found = (pattern) => [...file.text.matchAll(pattern)].map((match) => match.slice(1));
  const all = jobs.flatMap(({ steps }) => steps);
  const steps = all.filter(usesDocket);
  const outputs = found(/\bsteps\.([\w-]+)\.outputs\.([\w-]+)/g);
  return [
    ...missing(
      'actions',
      steps.map((step) => step.with.get('action')?.text),
    ),
    ...missing(
      'inputs',
      steps.flatMap((step) => [...step.with.keys()]),
    ),
    ...missing(
      'outputs',
      outputs
        .filter(([id, name]) => steps.some((step) => step.id === id) && !name.startsWith('parsed_'))
        .map(([, name]) => name),
    ),
    ...missing('statuses', found(/\.status [=!]= '([^']+)'/g).flat()),
    ...missing('reasons', found(/\.outputs\.reason [=!]= '([^']+)'/g).flat()),
    ...outputs.filter(([id]) => !all.some((step) => step.id === id)).map(([id]) => `steps: ${id}`),
    ...found(/\bneeds\.([\w-]+)\.outputs\.([\w-]+)/g)
      .filter(([id, name]) => !jobs.find((job) => job.id === id)?.outputs.has(name))
      .map(([id, name]) => `needs: ${id}.${name}`),
  ];
}

describe("every workflow that Docket ships passes GitHub's parser and keeps to the contract", () => {
  it.each([...exampleWorkflows(), ...documentedWorkflows(), ...ownWorkflows()])('$path', async (file) => {
    expect(await strays(file)).toEqual([]);
  });

  it.each([...exampleWorkflows(), ...documentedWorkflows(), ...ownWorkflows()])(
    '$path gives no action an input that it does not read',
    async (file) => {
      const steps = (await readWorkflow(file)).jobs.flatMap(({ steps }) => steps).filter(usesDocket);
      const warnings = steps.flatMap((step) =>
        [...step.with.keys()].flatMap((name) => unreadInputWarning(step.with.get('action').text, name) ?? []),
      );
      expect(warnings).toEqual([]);
    },
  );

  it('finds them in the README, the docs and the examples', () => {
    const paths = [...exampleWorkflows(), ...documentedWorkflows()].map(({ path }) => path);
    for (const place of ['README.md', 'docs/guards.md', 'examples/records/linked/'])
      expect(paths.filter((path) => path.startsWith(place))).not.toEqual([]);
  });

  it('would notice each kind of slip', async () => {
    const { path, text } = exampleWorkflows().find(({ path }) =>
      path.endsWith('/gate/.github/workflows/decide.yml'),
    );
    const slipped = text
      .replace('action: close-issue', 'action: close\n          issue: 1')
      .replace('vote.outputs.tag', 'vote.outputs.tags')
      .replace('vote.outputs.sha', 'votes.outputs.sha')
      .replace("status == 'approved'", "status == 'approve'")
      .replace('decide.outputs.tag', 'decide.outputs.version');
    expect(await strays({ path, text: slipped })).toEqual([
      'actions: close',
      'inputs: issue',
      'outputs: tags',
      'statuses: approve',
      'steps: votes',
      'needs: decide.version',
    ]);
  });
});

it.each(exampleWorkflows())(
  '$path names its permissions, and puts no expression in a script',
  async (file) => {
    const { permissions, jobs } = await readWorkflow(file);
    expect(permissions).toBeDefined();
    const scripts = jobs.flatMap(({ steps }) => steps.flatMap(({ run }) => run?.text ?? []));
    expect(scripts.filter((script) => script.includes('${{'))).toEqual([]);
  },
);

it('the only concurrency groups are those in which a later run does the work of a dropped one', async () => {
  const workflows = await Promise.all([...exampleWorkflows(), ...documentedWorkflows()].map(readWorkflow));
  const groups = workflows.flatMap((each) =>
    [each, ...each.jobs].flatMap(({ concurrency }) => concurrency ?? []),
  );
  expect(new Set(groups.map(({ group }) => group.replace(/-\$.*/, '')))).toEqual(
    new Set(['database', 'form', 'infrastructure', 'markets', 'pages', 'records', 'store']),
  );
});

it("no schedule starts more than 24 runs a day, which is 744 of the Free plan's 2,000 minutes", async () => {
  const workflows = await Promise.all([...exampleWorkflows(), ...documentedWorkflows()].map(readWorkflow));
  const monday = Array.from({ length: 24 * 60 }, (_, minute) => Date.UTC(2027, 0, 11, 0, minute));
  const runs = workflows
    .flatMap(({ triggers }) => triggers.flatMap(({ schedules }) => schedules))
    .map(({ cron, timezone }) => monday.filter((time) => isDue(cron, timezone, time)).length);
  expect(new Set(runs)).toEqual(new Set([1, 24]));
});
