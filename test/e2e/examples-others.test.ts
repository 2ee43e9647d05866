import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import relay from '../../examples/records/scores/relay.js';
import { SUBMISSION_KEY } from '../../src/cli/runner/fake-secrets.js';
import { replies } from '../support/sandbox.js';
import { example, folderWith, opened, summarizeRun } from '../support/workflows.js';
import { documentedWorkflows, exampleNames } from '../support/shipped-workflows.js';

it('every example has a test that runs it', () => {
  const tests = ['approvals', 'others']
    .map((name) => readFileSync(`${import.meta.dirname}/examples-${name}.test.ts`))
    .join();
  expect(exampleNames().filter((name) => !tests.includes(`await example('${name}')`))).toEqual([]);
});

it("the README's gate waits for two of its three approvers", async () => {
  const { text } = documentedWorkflows().find(({ path }) => path.startsWith('README.md'));
  const repo = await opened(folderWith({ '.github/workflows/deploy.yml': text }), true);
  const [run] = await repo.start('deploy.yml');
  await repo.write('alice', '/approve');
  expect(run.state).toBe('waiting');
  await repo.write('carol', '/approve');
  expect([summarizeRun(run), repo.steps.at(-1).state]).toEqual([
    'success; deploy success approved/policy_met',
    'success',
  ]);
  repo.expectClean();
});

it('examples/forms goes on only once the answers are valid', async () => {
  const repo = await example('forms');
  const body = (name) =>
    `### Repository name\n\n${name}\n\n### Who may see it?\n\nThe team\n\n### Review date\n\n_No response_`;
  const oscar = repo.github.as('oscar');
  await repo.after(() => oscar.open({ title: 'New repository', body: body('admin') }));
  expect(repo.replies).toEqual([expect.stringContaining('is reserved')]);
  await repo.after(() => oscar.edit(1, () => body('billing')));
  expect([repo.reached('echo "Ready to create $NAME"'), repo.labels]).toEqual([
    [{ NAME: 'billing' }],
    ['private'],
  ]);
  repo.expectClean();
});

it("examples/commands previews a pull request's head for a writer, and for nobody else", async () => {
  const repo = await example('commands');
  const oscar = repo.github.as('oscar');
  // A check suite shows when a head was pushed, so the repository needs some CI.
  const ci = 'on: pull_request\njobs: { a: { uses: other/ci/.github/workflows/ci.yml@v1 } }';
  repo.github.as('rita').push({ '.github/workflows/ci.yml': ci });
  await repo.after(() => oscar.openPull({ title: 'Keep the cart' }));
  await repo.write('oscar', '/preview');
  await repo.write('rita', '/preview region=us');
  expect(repo.steps.filter(({ state, kind }) => kind !== 'docket' && state !== 'skipped')).toMatchObject([
    { inputs: { ref: repo.issue.pull.headSha } },
    { env: { REGION: 'us' } },
  ]);
  repo.expectClean();
});

it('examples/markets trades on commands alone, and resolves on a close and on its schedule', async () => {
  const repo = await example('markets');
  const rita = repo.github.as('rita');
  for (const title of ['Ship the cart', 'Ship the search']) rita.open({ title });
  expect((await repo.write('rita', 'Looks close.', 1)).map(summarizeRun)).toEqual(['skipped; trade skipped']);
  await repo.write('rita', '/market create issue 1 deadline 2027-03-01', 1);
  await repo.write('rita', '/market create issue 2 deadline today', 2);
  const markets = [...repo.github.repo.issues.values()].filter(({ labels }) =>
    labels.some(({ name }) => name === 'forecast-market'),
  );
  await repo.write('ada', '/trade yes 10', markets[0].number);
  expect(replies(repo.github, markets[0].number).at(-1)).toMatch(/ada[^]*10 YES/);

  await repo.after(() => rita.close(1));
  expect(markets.map(({ closedAt }) => closedAt !== null)).toEqual([true, false]);
  repo.github.advance('23h');
  await repo.pass('1h');
  expect(markets.map(({ number }) => /\b(YES|NO)\b/.exec(replies(repo.github, number).at(-1))?.[1])).toEqual([
    'YES',
    'NO',
  ]);
  repo.expectClean();
});

it('examples/records/tasks commits a record, and deploys the site only when it has changed', async () => {
  const repo = await example('records/tasks');
  const rita = repo.github.as('rita');
  const body =
    '### Priority\n\nHigh\n\n### Due date\n\n2027-01-31\n\n### What will be true when it is done?\n\nIt ships.';
  expect(
    (await repo.after(() => rita.open({ title: 'Ship', body, labels: ['record:task'] }))).map(summarizeRun),
  ).toEqual(['success; sync success synced/committed', 'success; deploy success']);
  expect(repo.paths().join()).toMatch(/data\/index\.html.*data\/.*task.*\.json/);
  expect((await repo.after(() => rita.open({ title: 'A question' }))).map(summarizeRun)).toEqual([
    expect.stringMatching(/^success; sync success \S+$/),
    'skipped; deploy skipped',
  ]);
  repo.expectClean();
});

it.each([
  ['tasks', 'task', '### Priority\n\nHigh'],
  ['scores', 'score', '```json\n{"player": "Ann", "points": 7}\n```'],
])(
  'the site of examples/records/%s follows an issue, the schedule and another issue',
  async (name, type, body) => {
    const repo = await example(`records/${name}`);
    const open = () =>
      repo.after(() => repo.github.as('rita').open({ title: 'One', body, labels: [`record:${type}`] }));
    const served = () => Object.keys(repo.runner.pages.files).filter((path) => path.startsWith(`${name}/`));
    await open();
    await repo.pass('1d');
    expect(served()).toEqual([`${name}/1.json`]);
    await open();
    expect(served()).toEqual([`${name}/1.json`, `${name}/2.json`]);
    repo.expectClean();
  },
);

it('examples/records/linked mirrors a record into the other repository, as the App', async () => {
  const repo = await example('records/linked');
  const body =
    '### Short name\n\ncheckout\n\n### Depends on\n\n_No response_\n\n### On-call number\n\n555-0100';
  await repo.after(() =>
    repo.github.as('rita').open({ title: 'Checkout', body, labels: ['record:service'] }),
  );
  const other = repo.github.world.findRepo('your-org', 'operations-data');
  const all = repo
    .paths(other)
    .filter((path) => /^docs\/.*\.json$/.test(path))
    .map((path) => repo.file(path, 'HEAD', other));
  expect(all.join()).toContain('"checkout"');
  expect(all.join()).not.toContain('555-0100');
  repo.expectClean();
});

it('examples/records/scores takes a submission from its relay, and writes the receipt', async () => {
  const repo = await example('records/scores');
  const { world } = repo.github;
  const settings = {
    REPOSITORY: 'acme/shop',
    GITHUB_API_URL: `${world.url}/api/v3`,
    ALLOWED_ORIGIN: world.url,
    GITHUB_TOKEN: repo.github.tokenFor('rita', { contents: 'write' }),
    SUBMISSION_KEY,
  };
  const body = JSON.stringify({ type: 'score', id: 'a1', data: { player: 'Ann', points: 7 } });
  const request = new Request(world.url, { method: 'POST', headers: { origin: world.url }, body });
  expect((await repo.after(() => relay.fetch(request, settings))).map(summarizeRun)).toEqual([
    expect.stringMatching(/^success; sync success synced\/\w+$/),
    'success; deploy success',
  ]);
  expect(JSON.parse(repo.file('data/receipts/a1.json')).status).toBe('accepted');
  repo.expectClean();
});

it("examples/store processes another client's update, and takes a snapshot at night", async () => {
  const repo = await example('store');
  await repo.github.run(
    { action: 'store', operation: 'create', object_id: 'build', data: '{"size": 1}' },
    { bundle: false },
  );
  const ada = repo.github.as('ada');
  const [run] = await repo.after(() => [ada.comment(1, '{"size": 2}'), ada.reopen(1)]);
  expect(summarizeRun(run)).toBe('success; process success updated/store_written; snapshot skipped');
  expect(JSON.parse(repo.issue.body)).toEqual({ size: 2 });
  expect((await repo.pass('1d')).map(summarizeRun)).toEqual([
    'success; process success unchanged/store_settled; snapshot success updated/store_written',
  ]);
  expect(repo.steps.at(-1)).toMatchObject({ kind: 'other', state: 'success' });
  repo.expectClean();
});
