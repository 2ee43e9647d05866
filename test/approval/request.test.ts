import { describe, expect, test } from 'vitest';
import { ONE, policyFile, RELEASE, repository, requested, said } from '../support/gate.js';

describe('a re-run', () => {
  test('finds its request, though lists lag or a hundred issues have come since', async () => {
    const gate = await repository(ONE);
    gate.github.world.lag = 600_000;
    const first = await gate.request();
    const second = await gate.github.rerun(first);
    expect(second.outputs.issue_number).toBe('1');
    for (let at = 0; at < 130; at++) gate.github.as('dave').open({ title: `Bug ${at}` });
    gate.github.advance('20d');
    expect((await gate.github.rerun(second)).outputs.issue_number).toBe('1');
  });

  test('opens a new one only after the first ended unapproved', async () => {
    const gate = await repository(ONE);
    const first = await gate.request();
    await gate.say('alice', 'deny');
    const second = await gate.github.rerun(first);
    expect(second.outputs).toMatchObject({ status: 'pending', issue_number: '2' });
    await gate.say('alice', 'approve', 2);
    expect((await gate.github.rerun(second)).outputs).toMatchObject({
      status: 'skipped',
      state: 'approved',
      issue_number: '2',
    });
  });

  test.each([
    { body: 'Plan B' },
    { key: 'db' },
    { matrix: '{"region":"us"}' },
    { vars: 'a: 1' },
    { version: '1.2.1' },
  ])('with %j inherits no approval', async (change) => {
    const gate = await repository(ONE);
    const first = await gate.request();
    await gate.say('alice', 'approve');
    const again = await gate.github.rerun({ ...first, inputs: { ...first.inputs, ...change } });
    expect(again.outputs).toMatchObject({ state: 'pending', issue_number: '2' });
  });
});

test('two attempts of one job that race leave one request, and its duplicate takes no votes', async () => {
  const gate = await repository(ONE);
  gate.github.faults.before({ when: 'POST /repos/acme/shop/issues' }, () => gate.request({}, { runId: 7 }));
  expect((await gate.request({}, { runId: 7, attempt: 2 })).outputs.issue_number).toBe('1');
  expect(gate.github.issue(2).closedAt).not.toBeNull();
  expect(said(await gate.say('alice', 'approve', 2))).toBe('skipped/duplicate_request');
});

test('the issue shows the inputs, and the outputs give them back', async () => {
  const workflow = {
    ...ONE,
    issue: {
      title: 'Ship {{version}} to {{environment}}',
      labels: ['deploy'],
      body: 'For {{.Vars.service | upper}}, chart {{.Vars.chart}}:\n\n{{.GroupsTable}}',
    },
  };
  const gate = await repository(policyFile(workflow, { defaults: { issue_labels: ['gate'] } }));
  const ran = await gate.request({
    environment: 'prod',
    labels: 'eu, urgent',
    vars: 'service: web\nchart: 1.10\nreplicas: 3',
    body: 'Ask @ada',
  });
  expect(ran.outputs).toMatchObject({
    status: 'pending',
    reason: 'requested',
    workflow: 'deploy',
    version: '1.2.0',
    environment: 'prod',
    requester: 'rita',
    sha: gate.head,
    vars: '{"service":"web","chart":"1.10","replicas":3}',
    issue_url: expect.stringMatching(/issues\/1$/),
  });
  expect([gate.issue.title, gate.labels]).toEqual([
    'Ship 1.2.0 to prod',
    ['approval:pending', 'deploy', 'eu', 'gate', 'urgent'],
  ]);
  expect(gate.issue.body).toMatch(/For WEB, chart 1\.10:[^]*Can still approve[^]*Ask @\u200Bada/);
  await gate.say('alice', 'approve');
  expect(gate.issue.body).toMatch(/chart 1\.10:[^]*Approved by/);
});

test("on a pull request's run, the commit is its head", async () => {
  const gate = await repository(ONE);
  const event = gate.github.as('rita').openPull({ title: 'Change', files: { a: 'b' } });
  expect((await gate.request({}, { event })).outputs.sha).toBe(gate.github.issue(1).pull!.headSha);
});

test('trigger picks the workflow, and a slip in the environment picks none', async () => {
  const workflows = {
    any: ONE,
    prod: { ...ONE, trigger: { environment: 'production' } },
    db: { ...ONE, trigger: { environment: 'production', service: 'db' } },
  };
  const gate = await repository(policyFile(ONE, { workflows }));
  expect((await gate.request({ environment: 'production' })).outputs.workflow).toBe('prod');
  expect((await gate.request({ environment: 'production', vars: '{"service":"db"}' })).outputs.workflow).toBe(
    'db',
  );
  expect(said(await gate.request({ environment: 'prodution' }))).toBe('error/invalid_input');
});

test('the policy comes from config_repo, else the default branch, and only then the workspace', async () => {
  const named = (name) => policyFile(ONE, { workflows: { [name]: ONE } });
  const workspace = { '.github/approvals.yml': named('workspace') };
  const bare = await repository(undefined);
  expect(said(await bare.request())).toBe('error/missing_config');
  expect((await bare.request({}, { workspace })).outputs.workflow).toBe('workspace');

  const gate = await repository(named('branch'));
  expect((await gate.request({}, { workspace })).outputs.workflow).toBe('branch');
  const shared = gate.github.world.addRepo('acme/policies');
  const from = async () => (await gate.request({ config_repo: 'acme/policies' })).outputs;
  gate.github.as('ada', shared).push({ 'approvals.yml': named('shared') });
  expect(await from()).toMatchObject({ reason: 'missing_permission' });
  shared.private = false;
  expect(await from()).toMatchObject({ workflow: 'shared' });
  gate.github.as('ada', shared).push({ 'shop_approvals.yaml': named('own') });
  expect(await from()).toMatchObject({ workflow: 'own' });
});

test.each([
  [{ vars: '[1, 2]' }, 'must be a map'],
  [{ vars: 'a: [' }, 'has a fault on line'],
  [{ workflow: 'deplyo' }, 'Did you mean "deploy"?'],
  [{ sha: 'feedface' }, 'no such commit'],
  [{ body_file: 'plan.txt' }, 'not in the workspace'],
  [{ min_approvals: 2 }, 'needs "approvers"'],
  [{ wait: true, timeout: 'soon' }, 'must be a duration'],
  [{ version: '' }, 'makes a tag'],
  [{ version: '1.0 final' }, 'Git allows no tag'],
])('%j is refused before an issue is made', async (inputs, message) => {
  const gate = await repository({ ...ONE, ...RELEASE });
  const ran = await gate.request(inputs);
  expect([ran.exitCode, gate.github.repo.issues.size, ran.log]).toEqual([
    1,
    0,
    expect.stringContaining(message),
  ]);
});

test.each([
  [{ validate: true }, '1.2', 'error'],
  [{ validate: true }, 'v1.2.0-rc.1', 'error'],
  [{ validate: true, allow_prerelease: true }, 'v1.2.0-rc.1', 'pending'],
  [{}, '2027.01', 'pending'],
])('semver %j and the version %s give %s', async (semver, version, status) => {
  expect((await (await repository(policyFile(ONE, { semver }))).request({ version })).outputs.status).toBe(
    status,
  );
});

describe('tags', () => {
  const tagging = (settings) => ({ ...ONE, on_approved: { tagging: settings } });

  test.each([
    [{ create_tag: true }, 'v1.2.0', 'v1.2.0'],
    [{ create_tag: true, tag_prefix: 'release-' }, 'v1.2.0', 'release-1.2.0'],
    [{ tagging: { start_version: '0.1.0', auto_increment: 'patch', env_prefix: 'dev-' } }, '', 'dev-0.1.0'],
    [{ tagging: { start_version: 'v1.0.0', auto_increment: 'minor', env_prefix: 'qa-' } }, '', 'qa-v1.11.0'],
    [{ tagging: { start_version: 'v1.0.0', auto_increment: 'major' } }, '3.1.0', 'v3.1.0'],
    [{ tagging: { enabled: true, auto_increment: 'patch', env_prefix: 'qa-' } }, '', 'qa-v1.10.3'],
    [{ create_tag: true, tagging: { env_prefix: 'qa-' } }, '2.0.0', 'qa-v2.0.0'],
  ])('%j with the version %j makes %s', async (settings, version, tag) => {
    const gate = await repository({ ...ONE, on_approved: settings });
    for (const name of ['qa-v1.9.0', 'qa-v1.10.2', 'v9.0.0', 'qa-vnext']) gate.github.as('ada').tag(name);
    await gate.request({ version });
    const ran = await gate.say('alice', 'approve');
    expect([ran.outputs.tag, ran.requests.length]).toEqual([tag, 6]);
    expect(gate.github.repo.git.refs.get(`refs/tags/${tag}`)).toMatchObject({
      message: expect.stringMatching(/Approved by: alice[^]*issues\/1$/),
    });
  });

  test('one on another commit is refused, and one on the requested commit allows a rollback', async () => {
    const gate = await repository({ ...ONE, ...RELEASE });
    const old = gate.head;
    gate.github.as('ada').tag('v1.2.0');
    gate.github.as('ada').push({ new: 'code' });
    expect(said(await gate.request())).toBe('error/tag_conflict');
    await gate.request({ sha: 'v1.2.0' });
    expect((await gate.say('alice', 'approve')).outputs).toMatchObject({
      status: 'approved',
      tag: 'v1.2.0',
      sha: old,
    });
  });

  test('one that appears on another commit meanwhile is never moved', async () => {
    const gate = await requested({ ...ONE, ...RELEASE });
    const other = gate.github.as('ada').push({ new: 'code' });
    gate.github.as('ada').tag('v1.2.0');
    expect(said(await gate.say('alice', 'approve'))).toBe('error/tag_conflict');
    expect(gate.tags).toEqual({ 'v1.2.0': other });
  });

  test('two requests decided at once get two versions', async () => {
    const gate = await requested(tagging({ start_version: 'v1.0.0', auto_increment: 'patch' }), {
      version: '',
    });
    await gate.request({ version: '' });
    const runs = [];
    gate.github.faults.before({ when: 'git/refs' }, async () =>
      runs.push(await gate.say('bob', 'approve', 2)),
    );
    runs.push(await gate.say('alice', 'approve', 1));
    expect(runs.map(({ outputs }) => outputs.version)).toEqual(['v1.0.0', 'v1.0.1']);
  });
});
