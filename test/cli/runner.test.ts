import { describe, expect, it, vi } from 'vitest';
import { stringify } from 'yaml';
import { ONE, policyFile } from '../support/gate.js';
import { folderWith, opened, summarizeRun } from '../support/workflows.js';

const job = (steps = [{ run: 'make' }] as object[], more = {}) => ({
  'runs-on': 'ubuntu-latest',
  steps,
  ...more,
});
const docket = (inputs, more = {}) => ({ uses: 'your-org/docket@v1', with: inputs, ...more });
const GATE = { action: 'request', approvers: 'alice', wait: true };

/** A repository whose `w.yml` is started by hand and may write issues, unless it says otherwise. */
const withWorkflow = (workflow, files = {}) =>
  opened(
    folderWith({
      '.github/workflows/w.yml': stringify({
        on: 'workflow_dispatch',
        permissions: { issues: 'write' },
        jobs: { a: job() },
        ...workflow,
      }),
      ...files,
    }),
  );

describe('triggers', () => {
  it.each([
    [{}, ['main', 'release/1', 'release/1/old', 'v1.2', 'vx']],
    [{ branches: ['release/*'] }, ['release/1']],
    [{ branches: ['**', '!release/**', '**/old'] }, ['main', 'release/1/old']],
    [{ 'branches-ignore': 'main' }, ['release/1', 'release/1/old']],
    [{ tags: ['v[0-9]+.[0-9]+'] }, ['v1.2']],
    [{ branches: ['**'], paths: ['**.jsx?'] }, ['release/1']],
    [{ 'paths-ignore': ['docs/**'] }, ['release/1', 'release/1/old', 'v1.2', 'vx']],
  ])('push with %j', async (push, expected) => {
    const repo = await withWorkflow({ on: { push } });
    const rita = repo.github.as('rita');
    const runs = await repo.after(() => {
      rita.push({ 'docs/a.md': '' });
      rita.push({ 'src/a.js': '' }, 'Code', 'release/1');
      rita.push({ 'a.txt': '' }, 'Text', 'release/1/old');
      for (const name of ['v1.2', 'vx']) rita.tag(name);
    });
    expect(runs.map(({ origin }) => origin.ref.replace(/^refs\/\w+\//, ''))).toEqual(expected);
  });

  it('gives a pull request its default types and its head, and other events only the named types', async () => {
    const repo = await withWorkflow({
      on: { pull_request: { branches: 'main' }, issues: { types: 'closed' } },
    });
    const rita = repo.github.as('rita');
    const runs = await repo.after(() => [
      rita.openPull({ title: 'A' }),
      rita.close(1),
      rita.open({ title: 'B' }),
      rita.close(2),
    ]);
    expect(runs).toMatchObject([
      { origin: { ref: 'refs/pull/1/merge', headRef: 'change-1', commit: { sha: repo.issue.pull.headSha } } },
      { event: { name: 'issues', payload: { action: 'closed' } } },
    ]);
  });

  it('runs a schedule at most every five minutes', async () => {
    const repo = await withWorkflow({ on: { schedule: [{ cron: '* * * * *' }] } });
    expect(await repo.pass('1h')).toHaveLength(12);
  });

  it("types a dispatch's inputs, and refuses those that GitHub would", async () => {
    const inputs = {
      fast: { type: 'boolean', default: true },
      to: { type: 'choice', options: ['eu'], required: true },
    };
    const env = {
      SEEN: '${{ toJSON(inputs.fast) }} ${{ toJSON(github.event.inputs.fast) }} ${{ inputs.to }}',
    };
    const repo = await withWorkflow({ on: { workflow_dispatch: { inputs } }, env });
    await repo.start('w.yml', { to: 'eu', fast: 'false' });
    expect(repo.reached('make')).toEqual([{ SEEN: 'false "false" eu' }]);
    await expect(repo.start('w.yml')).rejects.toThrow('"to" is required');
    await expect(repo.start('w.yml', { to: 'us' })).rejects.toThrow('one of: eu');
    await expect(repo.start('w.yml', { too: 'eu' })).rejects.toThrow('Did you mean "to"?');
  });

  it("starts nothing by the workflow's token, and stops a loop by another", async () => {
    const opener = (token) => ({
      on: ['issues'],
      jobs: { a: job([docket({ action: 'request', approvers: 'alice', ...token })]) },
    });
    const quiet = await withWorkflow(opener({ token: '${{ secrets.GITHUB_TOKEN }}' }));
    expect(await quiet.after(() => quiet.github.as('rita').open({ title: 'A' }))).toHaveLength(1);
    const loud = await withWorkflow(opener({ token: '${{ secrets.APP_TOKEN }}' }));
    expect((await loud.after(() => loud.github.as('rita').open({ title: 'A' }))).at(-1).note).toMatch(
      /in a loop/,
    );
  });

  it('passes over a broken file, and reads one that Windows saved', async () => {
    const saved = Buffer.from(
      `\uFEFF${stringify({ on: 'issues', jobs: { a: job() } }).replaceAll('\n', '\r\n')}`,
      'utf16le',
    );
    const repo = await withWorkflow(
      { on: { schedule: [{ cron: '0 0 * * *', timezone: 'Mars' }] } },
      { '.github/workflows/x.yaml': saved },
    );
    expect((await repo.after(() => repo.github.as('rita').open({ title: 'A' }))).map(summarizeRun)).toEqual([
      'success; a success',
    ]);
    expect((await repo.runner.workflowFiles()).broken[0].message).toMatch(/w\.yml:\d+: .*Mars/);
  });
});

describe('jobs', () => {
  it('follow their needs, however far back, and pass outputs on', async () => {
    const repo = await withWorkflow({
      jobs: {
        last: job(
          [{ name: 'last', run: 'x', env: { V: '${{ needs.a.outputs.v }} ${{ needs.c.result }}' } }],
          { needs: ['a', 'c'], if: 'failure()' },
        ),
        a: job([{ id: 's', run: 'x', 'continue-on-error': true }], {
          outputs: { v: '${{ steps.s.outputs.v }}-${{ steps.s.outcome }}' },
        }),
        b: job([{ id: 's', run: 'x' }], { needs: 'a' }),
        c: job(undefined, { needs: 'b' }),
        d: job(undefined, { needs: 'c', if: 'true' }),
      },
    });
    repo.runner.stepStubs
      .set('w.yml/a/s', { fails: true, outputs: { v: '7' } })
      .set('w.yml/b/s', { fails: true });
    const [run] = await repo.start('w.yml');
    const states = Object.fromEntries(run.jobs.map(({ id, state }) => [id, state]));
    expect(states).toEqual({ a: 'success', b: 'failure', c: 'skipped', d: 'skipped', last: 'success' });
    expect([run.state, repo.reached('last')]).toEqual(['failure', [{ V: '7-failure skipped' }]]);
  });

  it('give each leg its own request, and stop the others when one fails', async () => {
    const strategy = { matrix: { to: `\${{ fromJSON('["eu","us"]') }}` } };
    const repo = await withWorkflow({ jobs: { a: job([docket(GATE)], { strategy }) } });
    const [run] = await repo.start('w.yml');
    await repo.write('alice', '/deny', 2);
    expect(summarizeRun(run)).toBe(
      'failure; a (eu) cancelled cancelled/job_cancelled Another leg of the matrix failed.; a (us) failure denied/denied_by_approver',
    );
  });

  it('fail on an empty matrix and on an expression that cannot be worked out', async () => {
    const repo = await withWorkflow({
      jobs: {
        a: job(undefined, { strategy: { matrix: { to: "${{ fromJSON('[]') }}" } } }),
        b: job([{ run: 'x', env: { A: '${{ fromJSON(vars.UNSET) }}' } }]),
      },
    });
    expect((await repo.start('w.yml')).map(summarizeRun)).toEqual([
      expect.stringMatching(
        /^failure; a failure Line \d+: The matrix has no values for "to".*; b failure Line \d+: .*JSON/,
      ),
    ]);
  });

  it('call a workflow of this repository, and take its outputs', async () => {
    const called = {
      on: {
        workflow_call: {
          inputs: { To: { type: 'string' } },
          outputs: { said: { value: '${{ jobs.in.outputs.v }}' } },
        },
      },
      jobs: { in: job([{ run: 'x' }], { outputs: { v: 'to ${{ inputs.to }}' } }) },
    };
    const jobs = {
      a: { uses: './.github/workflows/called.yml', with: { To: 'eu' } },
      b: job(undefined, { needs: 'a', env: { V: '${{ needs.a.outputs.said }}' } }),
    };
    const repo = await withWorkflow({ jobs }, { '.github/workflows/called.yml': stringify(called) });
    await repo.start('w.yml');
    expect(repo.reached('make')).toEqual([{ V: 'to eu' }]);
  });

  it.each([
    ["the workflow's", {}, {}, 'success pending/requested'],
    ["only the job's", {}, { permissions: { contents: 'write' } }, 'failure error/missing_permission'],
    ["GitHub's default", { permissions: undefined }, {}, 'failure error/missing_permission'],
    ['write-all', { permissions: 'write-all' }, {}, 'success pending/requested'],
  ])('have %s permissions', async (_, workflow, own, expected) => {
    const repo = await withWorkflow({
      ...workflow,
      jobs: { a: job([docket({ ...GATE, wait: false })], own) },
    });
    expect(summarizeRun((await repo.start('w.yml'))[0])).toContain(expected);
  });

  it('cannot check out without contents: read', async () => {
    const repo = await withWorkflow({ jobs: { a: job([{ uses: 'actions/checkout@v5' }]) } });
    expect(summarizeRun((await repo.start('w.yml'))[0])).toMatch(/^failure.*"contents: read"/);
  });
});

describe('workflow_run', () => {
  const following = (name, workflow_run) => ({
    [`.github/workflows/${name}.yml`]: stringify({ name, on: { workflow_run }, jobs: { a: job() } }),
  });

  it.each([
    [{ workflows: ['w'], types: ['completed'] }, ['w', 'x']],
    [{ workflows: ['other'] }, ['w']],
    [{ workflows: ['w'], branches: ['release/*'] }, ['w']],
    [{ workflows: ['w', 'x'] }, ['w', 'x', 'x', 'x']],
  ])('with %j starts %j', async (trigger, names) => {
    const repo = await withWorkflow({ name: 'w' }, following('x', trigger));
    expect((await repo.start('w.yml')).map(({ workflow }) => workflow.name)).toEqual(names);
  });
});

it("Pages serves the first deployment from each run's commit", async () => {
  const steps = [
    { uses: 'actions/checkout@v5', with: { ref: 'site' } },
    { uses: 'actions/upload-pages-artifact@v4', with: { path: 'www' } },
    { uses: 'actions/deploy-pages@v4' },
  ];
  const repo = await withWorkflow({ permissions: 'write-all', jobs: { a: job(steps) } });
  const rita = repo.github.as('rita');
  const deploy = async (page) => {
    rita.push({ [`www/${page}`]: '' }, 'Add a page', 'site');
    await repo.start('w.yml');
    return Object.keys(repo.runner.pages.files);
  };
  expect([await deploy('a'), await deploy('b')]).toEqual([['a'], ['a']]);
  expect(repo.steps.at(-1).notes).toEqual([expect.stringContaining('would not change')]);
  rita.push({ 'README.md': 'New' });
  expect(await deploy('c')).toEqual(['a', 'b', 'c']);
});

describe('a step that waits', () => {
  it.each([
    [{ group: 'g' }, ['waiting', 'cancelled', 'queued']],
    [{ group: 'g', queue: 'max' }, ['waiting', 'queued', 'queued']],
    [{ group: 'g', 'cancel-in-progress': true }, ['cancelled', 'cancelled', 'waiting']],
    ['g-${{ github.run_number }}', ['waiting', 'waiting', 'waiting']],
  ])('holds the concurrency group %j', async (concurrency, states) => {
    const repo = await withWorkflow({ concurrency, jobs: { a: job([docket(GATE)]) } });
    for (let turn = 0; turn < 3; turn++) await repo.start('w.yml');
    expect(repo.runner.runs.map(({ state }) => state)).toEqual(states);
  });

  it.each([
    ['job', { 'timeout-minutes': 5 }, {}, 'cancelled'],
    ['step', {}, { 'timeout-minutes': 5 }, 'failure'],
  ])("ends at its %s's timeout, and the clean-up runs", async (_, ofJob, ofStep, state) => {
    const after = [
      { run: 'make' },
      { name: 'tidy', if: 'always()', run: 'x', env: { S: '${{ job.status }}' } },
    ];
    const repo = await withWorkflow({ jobs: { a: job([docket(GATE, ofStep), ...after], ofJob) } });
    const [run] = await repo.start('w.yml');
    await repo.pass('4m');
    expect(run.state).toBe('waiting');
    await repo.pass('1m');
    expect([run.state, repo.open, repo.reached('make'), repo.reached('tidy')]).toEqual([
      state,
      false,
      [],
      [{ S: state }],
    ]);
  });

  it.each([
    [{}, 'cancelled'],
    [{ 'timeout-minutes': 1440 }, 'waiting'],
  ])('on a self-hosted runner with %j is %s after six hours', async (ofJob, state) => {
    const repo = await withWorkflow({
      jobs: { a: job([docket(GATE)], { 'runs-on': 'self-hosted', ...ofJob }) },
    });
    const [run] = await repo.start('w.yml');
    repo.github.advance('5h58m');
    await repo.pass('1m');
    expect(run.state).toBe('waiting');
    await repo.pass('1m');
    expect([run.state, repo.open]).toEqual([state, state === 'waiting']);
  });

  it('in a container is not told of a cancel, so the sweep closes its issue after the timeout', async () => {
    const repo = await withWorkflow({
      jobs: { a: job([docket({ ...GATE, timeout: '1h' })], { container: 'node:24' }) },
    });
    const [run] = await repo.start('w.yml');
    await repo.after(() => run.stop.abort('Cancelled.'));
    expect([run.state, repo.open]).toEqual(['cancelled', true]);
    await repo.pass('2h');
    await repo.step('sweep');
    expect(repo.open).toBe(false);
  });
});

it('stands in for secrets, so that teams can be read and nothing outside is called', async () => {
  const secrets = {
    app_id: '${{ vars.ID }}',
    app_private_key: '${{ secrets.KEY }}',
    notify_url: 'http://127.0.0.1:1/',
  };
  const repo = await withWorkflow(
    {
      permissions: { issues: 'write', contents: 'read' },
      jobs: { a: job([docket({ action: 'request', wait: true, ...secrets })]) },
    },
    {
      '.github/approvals.yml': policyFile({ require: [{ ...ONE.require[0], approvers: ['other-org/sre'] }] }),
    },
  );
  const [run] = await repo.start('w.yml');
  await repo.write('sre-2', '/approve');
  expect(summarizeRun(run)).toBe('success; a success approved/policy_met');
  expect(repo.steps[0].notes).toEqual([
    expect.stringContaining('"notify_url" is left out'),
    expect.stringContaining('stand-ins'),
  ]);
  repo.expectClean();
});

describe('what tells a step where it is', () => {
  const LIST = { action: 'store', operation: 'list' };
  const permissions = { issues: 'read', contents: 'read' };
  const refOf = (file) => `acme/shop/.github/workflows/${file}@refs/heads/main`;

  /** Returns a function that lists the inputs and variables of each Docket step so far. */
  function watchSteps(repo) {
    const launch = vi.spyOn(repo.github, 'launch');
    return () => launch.mock.calls.map(([inputs, { environment }]) => ({ ...inputs, ...environment }));
  }

  it('GITHUB_ACTION is the id, or else is numbered by the place in the job, skipped steps included', async () => {
    const steps = [
      docket(LIST),
      docket(LIST, { id: 'named' }),
      docket(LIST, { if: false }),
      { run: 'make' },
      docket(LIST, { uses: 'your-org/docket@v2' }),
      docket(LIST, { uses: 'acme/ops.tools/docket@v1' }),
      docket(LIST, { uses: './docket' }),
      { name: 'last', run: 'make', env: { ID: '${{ github.action }}' } },
    ];
    const repo = await withWorkflow({
      permissions,
      jobs: { a: job(steps), b: job([docket(LIST)], { needs: 'a' }) },
    });
    const launched = watchSteps(repo);
    await repo.start('w.yml');
    expect(launched().map(({ GITHUB_ACTION }) => GITHUB_ACTION)).toEqual([
      '__your-org_docket',
      'named',
      '__your-org_docket_3',
      '__acme_ops_tools',
      '__self',
      '__your-org_docket',
    ]);
    expect(repo.reached('last')).toEqual([{ ID: '__run_2' }]);
    repo.expectClean();
  });

  it("in a called workflow, GITHUB_WORKFLOW_REF is the caller's file and job.workflow_ref is its own", async () => {
    const steps = [
      docket(LIST, { env: { RUN: '${{ github.workflow_ref }}', JOB: '${{ job.workflow_ref }}' } }),
    ];
    const repo = await withWorkflow(
      { permissions, jobs: { a: job(steps), b: { needs: 'a', uses: './.github/workflows/called.yml' } } },
      { '.github/workflows/called.yml': stringify({ on: 'workflow_call', jobs: { c: job(steps) } }) },
    );
    const launched = watchSteps(repo);
    await repo.start('w.yml');
    expect(launched()).toMatchObject([
      { GITHUB_WORKFLOW_REF: refOf('w.yml'), RUN: refOf('w.yml'), JOB: refOf('w.yml') },
      { GITHUB_WORKFLOW_REF: refOf('w.yml'), RUN: refOf('w.yml'), JOB: refOf('called.yml') },
    ]);
  });

  it('job.check_run_id is shared by the steps of a job, and differs by job, matrix leg and attempt', async () => {
    const steps = [1, 2].map(() => ({ run: 'make', env: { JOB: '${{ toJSON(job) }}' } }));
    const repo = await withWorkflow({
      jobs: { a: job(steps), b: job(steps, { strategy: { matrix: { n: [1, 2] } } }) },
    });
    const [run] = await repo.start('w.yml');
    await repo.after(() => repo.runner.rerun(run, 'rita'));
    const contexts = repo.runner.runs.flatMap(({ jobs }) =>
      jobs.map(({ steps }) => steps.map(({ env }) => JSON.parse(env.JOB))),
    );
    for (const [first, second] of contexts) {
      expect(first).toEqual({
        check_run_id: expect.any(Number),
        workflow_ref: refOf('w.yml'),
        status: 'success',
      });
      expect(second).toEqual(first);
    }
    expect(new Set(contexts.map(([{ check_run_id }]) => check_run_id)).size).toBe(6);
  });

  it('the defaults of action.yml are evaluated, unless the step gives the input', async () => {
    const jobs = {
      a: job([docket(LIST)]),
      b: job([docket(LIST), docket({ ...LIST, matrix: 'own' })], {
        needs: 'a',
        strategy: { matrix: { n: [1] } },
      }),
    };
    const repo = await withWorkflow({ permissions, jobs });
    const launched = watchSteps(repo);
    await repo.start('w.yml');
    expect(launched().map(({ matrix }) => matrix)).toEqual(['null', '{\n  "n": 1\n}', 'own']);
    expect(repo.steps.flatMap(({ notes }) => notes)).toEqual([]);
  });
});
