import { describe, expect, it } from 'vitest';
import { example, summarizeRun } from '../support/workflows.js';

describe('examples/gate', () => {
  it('deploys the requested commit once, after two votes, and lets the requester withdraw', async () => {
    const repo = await example('gate');
    const requested = repo.head;
    await repo.start('request.yml', { version: '1.4.0' });
    repo.github.as('bob').push({ 'later.js': '' });
    expect((await repo.write('alice', '/approve')).map(summarizeRun)).toEqual([
      'success; decide success pending/vote_counted; deploy skipped',
    ]);
    await repo.write('bob', '/approve');
    await repo.write('carol', '/approve');
    expect(repo.reached('Deploy')).toEqual([{ TAG: 'v1.4.0' }]);
    expect(repo.steps.filter(({ kind }) => kind === 'checkout')).toMatchObject([
      { inputs: { ref: requested } },
    ]);
    expect([repo.tags, repo.open]).toEqual([{ 'v1.4.0': requested }, false]);

    await repo.start('request.yml', { version: '1.5.0' });
    expect((await repo.after(() => repo.github.as('rita').close(2))).map(summarizeRun)).toEqual([
      'success; decide success cancelled/cancelled_by_close; deploy skipped',
    ]);
    repo.expectClean();
  });
});

it.each([
  ['gate', {}, ['alice']],
  ['pipeline', {}, []],
  ['helm', { environment: 'staging' }, []],
  ['no-runner', {}, ['alice']],
])('examples/%s counts a vote that comes between a close and a reopening', async (name, inputs, earlier) => {
  const repo = await example(name);
  await repo.start('request.yml', { version: '1.4.0', ...inputs });
  for (const login of earlier) await repo.write(login, '/approve');
  repo.github.grant('walter', 'write');
  const walter = repo.github.as('walter');
  const runs = await repo.after(() => [walter.close(1), repo.comment('bob', '/approve'), walter.reopen(1)]);
  expect(runs.map(({ state }) => state)).toEqual(['success', 'success', 'success']);
  expect(summarizeRun(runs[1])).toMatch(/approved\/policy_met|stage_approved|wait_timer/);
});

describe('examples/blocking-gate', () => {
  it('waits on a push to infra/, applies on approval, and then plans all that was pushed meanwhile', async () => {
    const repo = await example('blocking-gate');
    const push = (path) => repo.after(() => repo.github.as('rita').push({ [path]: 'changed' }));
    expect(await push('README.md')).toEqual([]);
    const runs = [
      ...(await push('infra/a.tf')),
      ...(await push('infra/b.tf')),
      ...(await push('infra/c.tf')),
    ];
    const states = () => runs.map(({ jobs }) => jobs[0].state);
    expect(states()).toEqual(['waiting', 'cancelled', 'queued']);
    await repo.write('alice', '/approve');
    expect(states()).toEqual(['success', 'cancelled', 'waiting']);
    expect(runs[2].origin.commit.sha).toBe(repo.head);
    expect([repo.reached('Apply'), repo.open]).toEqual([[{ APPROVERS: 'alice' }], false]);
    repo.expectClean();

    runs.push(...(await push('infra/d.tf')));
    repo.github.as('rita').push({ 'infra/e.tf': '' }, 'Try', 'trial');
    await repo.after(() => repo.runner.dispatch('rita', 'apply.yml', {}, 'trial'));
    await repo.write('bob', '/deny not now', 2);
    await repo.pass('61m');
    expect(runs.slice(2).map(summarizeRun)).toEqual([
      'failure; apply failure denied/denied_by_approver',
      'failure; apply failure timeout/timed_out',
    ]);
    expect(repo.reached('Apply')).toHaveLength(1);
  });
});

describe('examples/pipeline', () => {
  const SMOKE = 'deploy.yml/deploy/Smoke test';

  it('deploys each stage, rolls a failed one back, and holds production until a re-run succeeds', async () => {
    const repo = await example('pipeline');
    const good = repo.head;
    await repo.start('request.yml', { version: '1.4.0' });
    for (const login of ['alice', 'carol', 'dave']) await repo.write(login, '/approve');
    expect(repo.reached('Deploy')).toEqual([
      { TARGET: 'staging', VERSION: '1.4.0' },
      { TARGET: 'production', VERSION: '1.4.0' },
    ]);
    expect(repo.deployments).toEqual([
      ['staging', 'queued', 'success'],
      ['production', 'queued', 'success'],
    ]);
    expect(repo.tags).toEqual({ 'v1.4.0': good });

    await repo.pass('10m');
    const bob = repo.github.as('bob');
    bob.merge(bob.openPull({ title: 'Keep the cart' }).number, { 'cart.js': '' });
    await repo.start('request.yml', { version: '1.5.0' });
    repo.number = 3;
    expect(repo.issue.body).toContain('Keep the cart');
    repo.expectClean();

    repo.runner.stepStubs.set(SMOKE, { fails: true });
    const [failed] = await repo.write('alice', '/approve');
    expect(failed.state).toBe('failure');
    expect(repo.reached('Roll back')).toEqual([{ TARGET: 'staging', VERSION: '1.4.0' }]);
    expect(repo.steps.at(-2).inputs.ref).toBe(good);
    await repo.write('carol', '/approve');
    expect((await repo.write('dave', '/approve')).map(summarizeRun)).toEqual([
      'success; decide success pending/stage_failed; deploy skipped',
    ]);

    repo.runner.stepStubs.delete(SMOKE);
    await repo.after(() => repo.runner.rerun(failed, 'rita'), '1h');
    expect(repo.reached('Deploy').slice(3)).toEqual([
      { TARGET: 'staging', VERSION: '1.5.0' },
      { TARGET: 'production', VERSION: '1.5.0' },
    ]);
  });

  it('deploys only the approval when one sweep also finds a denial', async () => {
    const repo = await example('pipeline');
    for (const version of ['1.4.0', '1.5.0']) await repo.start('request.yml', { version });
    repo.comment('alice', '/deny', 1);
    repo.comment('alice', '/approve', 2);
    // GitHub drops both runs.
    repo.github.world.webhooks.splice(-2);
    await repo.pass('70m');
    expect(repo.reached('Deploy')).toEqual([{ TARGET: 'staging', VERSION: '1.5.0' }]);
    repo.expectClean();
  });

  it('deploys each of three requests that are approved at once, one after another', async () => {
    const repo = await example('pipeline');
    const versions = ['1.4.0', '1.5.0', '1.6.0'];
    for (const version of versions) await repo.start('request.yml', { version });
    const deployed = () => repo.reached('Deploy').map(({ VERSION }) => VERSION);
    await repo.after(() => [1, 2, 3].map((number) => repo.comment('alice', '/approve', number)));
    expect(deployed()).toEqual(['1.4.0']);
    await repo.pass('3h');
    expect(deployed()).toEqual(versions);
    repo.expectClean();
  });
});

describe('examples/no-runner', () => {
  it('holds an approved request with nothing running, until a sweep starts the deploy', async () => {
    const repo = await example('no-runner');
    await repo.start('request.yml', { version: '1.4.0' });
    await repo.write('alice', '/approve');
    expect((await repo.write('bob', '/approve')).map(summarizeRun)).toEqual([
      'success; decide success pending/wait_timer',
    ]);
    await repo.pass('30m');
    expect(repo.reached('Deploy')).toEqual([]);
    expect((await repo.pass('1h')).map(summarizeRun)).toEqual([
      'success; decide success swept/decided_some',
      'success; deploy success approved/policy_met reported/deploy_succeeded',
    ]);
    expect(repo.reached('Deploy')).toEqual([{ VERSION: '1.4.0' }]);
    expect(repo.runner.runs.at(-1).origin.ref).toBe('refs/tags/v1.4.0');
    expect(repo.deployments).toEqual([['production', 'queued', 'success']]);
    repo.expectClean();
  });

  it('deploys nothing when it is started by hand, and at once on an override', async () => {
    const repo = await example('no-runner');
    await repo.start('request.yml', { version: '1.4.0' });
    const [byHand] = await repo.start('deploy.yml', { issue_number: '1', sha: repo.head });
    await repo.pass('3m');
    expect(summarizeRun(byHand)).toBe('failure; deploy failure timeout/timed_out');
    for (const login of ['alice', 'bob']) await repo.write(login, '/approve');
    expect(repo.reached('Deploy')).toEqual([]);
    await repo.write('carol', '/override the checkout is down');
    expect(repo.reached('Deploy')).toEqual([{ VERSION: '1.4.0' }]);
  });

  it('deploys the request that was approved, though a newer one is for the same commit', async () => {
    const repo = await example('no-runner');
    for (const version of ['1.4.0', '1.5.0']) await repo.start('request.yml', { version });
    for (const login of ['alice', 'bob']) await repo.write(login, '/approve', 1);
    await repo.write('carol', '/override the checkout is down', 1);
    expect(repo.reached('Deploy')).toEqual([{ VERSION: '1.4.0' }]);
  });

  it('deploys an approved commit between two runs that are started for another', async () => {
    const repo = await example('no-runner');
    const approved = repo.head;
    await repo.start('request.yml', { version: '1.4.0' });
    for (const login of ['alice', 'bob']) await repo.write(login, '/approve');
    await repo.write('carol', '/override the checkout is down');
    repo.github.as('bob').push({ 'later.js': '' });
    const runs = await repo.after(async () => {
      for (const sha of [repo.head, approved, repo.head])
        await repo.runner.dispatch('rita', 'deploy.yml', { issue_number: '1', sha });
    });
    expect(runs.map(({ state }) => state)).toEqual(['failure', 'success', 'failure']);
  });
});

describe('examples/destructive', () => {
  it('wipes only after two approvals that name the database', async () => {
    const repo = await example('destructive');
    const [run] = await repo.start('wipe.yml', { environment: 'staging', why: 'The import was run twice.' });
    expect(repo.issue.title).toBe('Wipe the staging database');
    await repo.write('alice', '/approve');
    await repo.write('bob', '/approve wipe preview');
    await repo.write('carol', '/approve wipe staging');
    expect([run.state, repo.reached('Wipe')]).toEqual(['waiting', []]);
    await repo.write('alice', '/approve wipe staging');
    expect([run.state, repo.reached('Wipe')]).toEqual(['success', [{ TARGET: 'staging' }]]);
    repo.expectClean();
  });
});

describe('examples/helm', () => {
  it("commits the version to the environment's values, and changes nothing else", async () => {
    const repo = await example('helm');
    const files = () =>
      ['values-staging', 'values-production', 'Chart'].map((name) => repo.file(`charts/shop/${name}.yaml`));
    const [staging, production, chart] = files();
    const promoted = (text) => text.replace("'1.3.0'", "'1.10.0'");
    await repo.start('request.yml', { version: '1.10.0', environment: 'staging' });
    await repo.write('alice', '/approve');
    expect(files()).toEqual([promoted(staging), production, chart]);

    for (const version of ['1.9.0', '1.10.0'])
      await repo.start('request.yml', { version, environment: 'production' });
    expect(repo.github.issue(2).closedAt).not.toBeNull();
    for (const login of ['alice', 'carol']) await repo.write(login, '/approve', 3);
    expect(files()).toEqual([staging, production, chart].map(promoted));
    repo.expectClean();
  });
});
