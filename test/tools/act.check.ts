import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { exampleFiles } from '../../src/cli/package.js';
import { WRITE_ALL } from '../../src/sandbox/runner/job.js';
import { Sandbox } from '../../src/sandbox/sandbox.js';
import { repoShape, userShape } from '../../src/sandbox/world/shapes.js';
import { folder } from '../support/cli.js';
import { Gate } from '../support/gate.js';
import { ROOT, runTool } from './run.js';

/** Jobs run on this machine, with no Docker and no server of act's own. */
const FLAGS = [
  '--platform=ubuntu-latest=-self-hosted',
  '--action-offline-mode',
  '--no-cache-server',
  '--container-daemon-socket=-',
  '--artifact-server-addr=127.0.0.1',
  '--cache-server-addr=127.0.0.1',
];

/** The sandbox serves no clone, so this stands in for actions/checkout. */
const CHECKOUT = {
  name: 'Checkout',
  description: 'Says what it would check out.',
  inputs: { ref: { description: 'A commit' }, 'persist-credentials': { description: 'Not used' } },
  runs: { using: 'composite', steps: [{ shell: 'bash', run: 'echo "Checking out ${{ inputs.ref }}"' }] },
};

/** examples/gate as it is, in a sandbox, and a function that has act run one of its workflows on an event. */
async function gateUnderAct() {
  const files = Object.fromEntries(exampleFiles('gate'));
  const people = { rita: 'write', alice: 'write', bob: 'write', carol: 'write' } as const;
  const github = await Sandbox.start({ files, people });
  onTestFinished(() => github.stop());
  const { world, repo } = github;
  const gate = new Gate(github);
  const [clone, docket] = [folder(files), folder()];
  for (const path of ['action.yml', 'dist'])
    cpSync(join(ROOT, path), join(docket, path), { recursive: true });
  let runId = 0;

  const act = (workflow: string, { name, payload, sender }, permissions = WRITE_ALL) => {
    const event = { ...payload, repository: repoShape(world, repo), sender: userShape(sender) };
    const home = folder({ 'event.json': JSON.stringify(event) });
    const variables = {
      GITHUB_SERVER_URL: world.url,
      GITHUB_API_URL: `${world.url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${world.url}/api/graphql`,
      GITHUB_REPOSITORY: `${repo.owner}/${repo.name}`,
      GITHUB_RUN_ID: ++runId,
      GITHUB_REF: 'refs/heads/main',
      SHA_REF: gate.head,
    };
    const args = [
      name,
      ...FLAGS,
      `--workflows=.github/workflows/${workflow}`,
      `--eventpath=${join(home, 'event.json')}`,
      `--actor=${sender.login}`,
      `--secret=GITHUB_TOKEN=${github.tokenFor('github-actions[bot]', permissions)}`,
      `--local-repository=your-org/docket@v1=${docket}`,
      `--local-repository=actions/checkout@v5=${folder({ 'action.yml': CHECKOUT })}`,
      ...Object.entries(variables).map(([key, value]) => `--env=${key}=${value}`),
    ];
    return runTool('act', args, clone, { HOME: home, ACT_DISABLE_VERSION_CHECK: '1' });
  };
  const request = (version: string) =>
    act('request.yml', {
      name: 'workflow_dispatch',
      payload: { inputs: { version } },
      sender: world.account('rita'),
    });
  const vote = (login: string, permissions?) => {
    gate.comment(login, '/approve');
    return act('decide.yml', world.webhooks.at(-1), permissions);
  };
  return { gate, request, vote };
}

it('act plays examples/gate from the request to its tag and its one deploy', async () => {
  const { gate, request, vote } = await gateUnderAct();
  const requested = gate.head;
  const runs = [await request('1.4.0')];
  gate.github.as('bob').push({ 'later.js': '' });
  runs.push(await vote('alice'));
  expect(gate.tags, runs.map(({ output }) => output).join()).toEqual({});
  runs.push(await vote('bob'), await vote('carol'));

  const log = runs.map(({ output }) => output).join();
  expect(
    runs.map(({ code }) => code),
    log,
  ).toEqual([0, 0, 0, 0]);
  expect([gate.tags, gate.open]).toEqual([{ 'v1.4.0': requested }, false]);
  expect(runs.map(({ output }) => output.match(/(?<=\| )(Checking out|Deploying) \S+/g))).toEqual([
    null,
    null,
    [`Checking out ${requested}`, 'Deploying v1.4.0'],
    null,
  ]);
  expect(log).not.toContain('::warning');
});

it('act fails the run, and deploys nothing, when the tag is refused', async () => {
  const { gate, request, vote } = await gateUnderAct();
  await request('1.4.0');
  gate.comment('alice', '/approve');
  const { code, output } = await vote('bob', { contents: 'read', issues: 'write' });
  expect([code, gate.tags]).toEqual([1, {}]);
  expect(output).toContain('contents: write');
  expect(output).not.toContain('Deploying');
});
