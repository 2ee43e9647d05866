import { describe, expect, test } from 'vitest';
import { installApp } from '../../src/sandbox/api/apps.js';
import { pushToPull } from '../../src/sandbox/api/pull-heads.js';
import { announce } from '../../src/sandbox/world/issues.js';
import { ONE, policyFile, repository, requested, said } from '../support/gate.js';
import { replies } from '../support/sandbox.js';

const files = {
  '.github/workflows/deploy.yml': 'on: workflow_dispatch\n',
  'chart/values.yaml': "image:\n  tag: '1.0' # live\n",
  'app.yaml': 'version: 1.9\n',
};
const onApproved = (keys) => ({ ...ONE, on_approved: keys });

describe('dispatch', () => {
  const DISPATCH = { workflow: 'deploy.yml', inputs: { sha: '{{sha}}', issue: '{{issue_number}}' } };

  test.each([
    [{ create_tag: true }, 'v1.2.0'],
    [{}, 'main'],
  ])('with %j starts the workflow once, on %s', async (keys, ref) => {
    const gate = await requested(onApproved({ ...keys, dispatch: DISPATCH }), {}, { files });
    await gate.github.rerun(await gate.say('alice', 'approve'));
    expect(gate.dispatches).toEqual([
      { workflow: '.github/workflows/deploy.yml', ref, inputs: { sha: gate.head, issue: '1' } },
    ]);
  });

  test('warns of a branch that moves, and sends an event to another repository with an App', async () => {
    const gate = await repository(
      onApproved({ dispatch: { event: 'deploy', repo: 'acme/infra', inputs: { version: '{{version}}' } } }),
    );
    const infra = gate.github.world.addRepo('acme/infra');
    gate.inputs = installApp(gate.github.world, 'courier', { contents: 'write' });
    expect((await gate.request()).log).toMatch(/::warning::.*\{\{sha\}\}/);
    await gate.say('alice', 'approve');
    expect(gate.github.world.webhooks.at(-1)).toMatchObject({
      repo: infra,
      payload: { action: 'deploy', client_payload: { version: '1.2.0' } },
    });
  });

  test('one that GitHub refuses fails the step, and a re-run sends it', async () => {
    const gate = await requested(onApproved({ dispatch: DISPATCH }), {}, { files });
    const failed = await gate.process(
      gate.comment('alice', 'approve'),
      {},
      { permissions: { issues: 'write', contents: 'read' } },
    );
    expect([failed.exitCode, failed.log]).toEqual([1, expect.stringContaining('actions: write')]);
    expect([
      said(await gate.github.rerun(failed, { permissions: undefined })),
      gate.dispatches.length,
    ]).toEqual(['approved/policy_met', 1]);
  });

  test.each([
    ['failBefore', 0],
    ['failAfter', 1],
  ])('one whose answer is lost (%s) is not sent again, and the requester is told', async (fault, sent) => {
    const gate = await requested(onApproved({ dispatch: DISPATCH }), {}, { files });
    gate.github.faults[fault]({ when: 'dispatches' });
    await gate.github.rerun(await gate.say('alice', 'approve'));
    expect([gate.dispatches.length, gate.replies.at(-1)]).toEqual([
      sent,
      expect.stringContaining('@rita, Docket cannot tell whether'),
    ]);
  });
});

describe('check as proof', () => {
  test('is approved only if the request matches all that is given', async () => {
    const gate = await requested(ONE, { environment: 'eu' });
    await gate.say('alice', 'approve');
    const sha = gate.head;
    const other = gate.github.as('dave').push({ a: 'b' });
    expect(
      said(
        await gate.check({ sha: sha.slice(0, 8), workflow: 'deploy', environment: 'EU', version: 'v1.2.0' }),
      ),
    ).toBe('approved/policy_met');
    for (const inputs of [
      { sha: other },
      { workflow: 'other' },
      { environment: 'us' },
      { version: '1.2.1' },
    ]) {
      const ran = await gate.check({ ...inputs, fail_unless_approved: true });
      expect([said(ran), ran.exitCode]).toEqual(['skipped/request_mismatch', 1]);
    }
  });

  test('finds the newest request for a commit, and takes no policy that a branch wrote', async () => {
    const gate = await requested();
    const find = (sha = gate.head) => gate.step('check', { sha, workflow: 'deploy' });
    await gate.say('alice', 'approve');
    for (let at = 0; at < 120; at++) gate.github.as('dave').open({ title: 'A bug' });
    await gate.request({ workflow: 'deploy', approvers: 'dave' });
    expect((await find()).outputs).toMatchObject({ status: 'approved', issue_number: '1' });
    await gate.say('dave', 'approve');
    expect(said(await gate.check({ workflow: 'deploy' }))).toBe('skipped/request_mismatch');
    gate.github.world.lag = 600_000;
    await gate.request();
    expect((await find()).outputs).toMatchObject({ status: 'pending', issue_number: '123' });
    expect(said(await find('f'.repeat(40)))).toBe('skipped/no_matching_request');
    expect(said(await gate.step('check', { workflow: 'deploy' }))).toBe('error/invalid_input');
  });
});

describe('promote', () => {
  const PROMOTE = [
    { path: 'chart/values.yaml', set: { 'image.tag': '{{version}}' } },
    { path: 'app.yaml', set: { version: '{{version}}' } },
  ];

  test('changes several files in one commit, even if the branch moves meanwhile', async () => {
    const gate = await requested(onApproved({ promote: PROMOTE }), { version: '1.10' }, { files });
    let pushed;
    gate.github.faults.before(
      { when: 'createCommitOnBranch' },
      () => (pushed = gate.github.as('dave').push({ other: 'work' })),
    );
    expect(said(await gate.say('alice', 'approve'))).toBe('approved/policy_met');
    expect([gate.file('chart/values.yaml'), gate.file('app.yaml')]).toEqual([
      "image:\n  tag: '1.10' # live\n",
      'version: "1.10"\n',
    ]);
    expect(gate.github.repo.git.resolve('HEAD', 'main')).toMatchObject({ parents: [{ sha: pushed }] });
    expect(gate.replies[0]).toContain(`Promoted in [\`${gate.head.slice(0, 7)}\`]`);
  });

  test('opens a pull request in another repository', async () => {
    const gate = await repository(
      onApproved({ promote: { ...PROMOTE[1], repo: 'acme/infra', pull_request: true } }),
    );
    const infra = gate.github.world.addRepo('acme/infra');
    gate.github.as('ada', infra).push({ 'app.yaml': '\uFEFFversion: old\r\n' });
    gate.inputs = installApp(gate.github.world, 'courier', { contents: 'write', 'pull-requests': 'write' });
    await gate.request();
    await gate.say('alice', 'approve');
    const { pull } = infra.issues.get(1)!;
    expect([gate.file('app.yaml', pull!.head, infra), gate.file('app.yaml', 'main', infra)]).toEqual([
      '\uFEFFversion: 1.2.0\r\n',
      '\uFEFFversion: old\r\n',
    ]);
  });

  test('a re-run does not undo a later promotion', async () => {
    const gate = await requested(onApproved({ promote: PROMOTE }), {}, { files });
    gate.github.killAfter({ when: 'createCommitOnBranch' });
    const killed = await gate.say('alice', 'approve');
    gate.github.as('dave').push({ 'app.yaml': 'version: 2.0.0\n' });
    expect([said(await gate.github.rerun(killed)), gate.file('app.yaml')]).toEqual([
      'approved/policy_met',
      'version: 2.0.0\n',
    ]);
  });

  test.each([
    [{ path: 'values.yaml' }, 'the file values.yaml'],
    [{ path: '../{{version}}' }, 'the path'],
    [{ branch: 'live' }, 'the branch live'],
    [{ set: { 'image.tga': 'x' } }, 'Did you mean "tag"?'],
  ])('%j is refused at request time', async (change, message) => {
    const gate = await repository(onApproved({ promote: { ...PROMOTE[0], ...change } }), { files });
    const ran = await gate.request();
    expect([said(ran), ran.log, gate.github.repo.issues.size]).toEqual([
      'error/promotion_refused',
      expect.stringContaining(message),
      0,
    ]);
  });
});

describe('a request from a form', () => {
  const form = `name: Deploy
body:
  - { type: input, id: version, attributes: { label: Version }, validations: { required: true } }
  - { type: dropdown, id: environment, attributes: { label: Where, options: [eu, us] } }
  - { type: textarea, id: why, attributes: { label: Why } }`;
  const body = (version, where = 'eu') =>
    `### Version\n\n${version}\n\n### Where\n\n${where}\n\n### Why\n\nA fix`;
  const setUp = () =>
    repository(policyFile({ ...ONE, form: 'deploy.yml' }, { semver: { validate: true } }), {
      files: { '.github/ISSUE_TEMPLATE/deploy.yml': form },
    });
  const run = (gate, event) => gate.step('request', {}, { event });

  test('can be corrected until it exists, and is then fixed', async () => {
    const gate = await setUp();
    const bob = gate.github.as('bob');
    expect(said(await run(gate, bob.open({ title: 'Deploy', body: body('1.2.0', 'mars') })))).toBe(
      'skipped/invalid_answers',
    );
    expect(
      said(
        await run(
          gate,
          bob.edit(1, () => body('soon')),
        ),
      ),
    ).toBe('error/invalid_version');
    expect(gate.replies).toEqual([expect.stringContaining('not a semantic version')]);
    const made = await run(
      gate,
      bob.edit(1, () => body('1.10.0')),
    );
    expect(made.outputs).toMatchObject({
      status: 'pending',
      issue_number: '2',
      requester: 'bob',
      version: '1.10.0',
      environment: 'eu',
    });
    expect([JSON.parse(made.outputs.vars).why, gate.github.issue(2).body]).toEqual([
      'A fix',
      expect.stringContaining('@bob in #1'),
    ]);
    expect(
      (
        await run(
          gate,
          bob.edit(1, () => body('9.9.9')),
        )
      ).outputs,
    ).toMatchObject({ status: 'skipped', issue_number: '2', version: '1.10.0' });
    expect(replies(gate.github, 1)).toEqual([
      expect.stringContaining('are valid'),
      expect.stringContaining('request is #2'),
    ]);
    expect(said(await gate.say('bob', 'approve', 2))).toBe('pending/self_approval');
  });

  test('bars whoever else rewrote the answers, and leaves other issues alone', async () => {
    const gate = await setUp();
    expect(said(await run(gate, gate.github.as('dave').open({ title: 'A bug', body: 'It broke.' })))).toBe(
      'skipped/other_event',
    );
    gate.github.as('rita').open({ title: 'Deploy', body: body('1.2.0') });
    await run(
      gate,
      gate.github.as('alice').edit(2, () => body('6.6.6')),
    );
    expect(said(await gate.say('alice', 'approve', 3))).toBe('pending/self_approval');
  });
});

test("a pull request's request names it, and a new push supersedes that of the same job only", async () => {
  const gate = await repository(ONE);
  const rita = gate.github.as('rita');
  const event = rita.openPull({ title: 'Change', files: { a: '1' } });
  await gate.request({}, { event });
  await gate.request({}, { event, job: 'other' });
  expect(gate.issue.body).toContain('@rita in #1');
  pushToPull(gate.github.world, rita, gate.github.issue(1), { files: { a: '2' } });
  await gate.request({}, { event: announce(gate.github.world, rita, gate.github.issue(1), 'synchronize') });
  const states = await Promise.all(
    [2, 3, 4].map(async (number) => (await gate.check({ issue_number: number })).outputs.state),
  );
  expect(states).toEqual(['superseded', 'pending', 'pending']);
});
