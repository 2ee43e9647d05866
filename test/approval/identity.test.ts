import { describe, expect, test } from 'vitest';
import { pushToPull } from '../../src/sandbox/api/pull-heads.js';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { announce } from '../../src/sandbox/world/issues.js';
import { decisionsOf, listed, ONE, policyOf, RELEASE, repository, said } from '../support/gate.js';

/** A step answers only for the request that its inputs name, and inherits only what is surely its own. */

const OWN = {
  workflow: 'staging',
  environment: 'eu',
  key: 'web',
  vars: 'service: web\nreplicas: 3',
  config_path: '.github/approvals.yml',
  config_repo: 'acme/policies',
};

const OTHERS = [
  { workflow: 'production' },
  { environment: 'us' },
  { key: 'payments' },
  { vars: 'service: payments' },
  { vars: 'region: north' },
  { config_path: '.github/payments.yml' },
  { config_repo: 'acme/rules' },
];

const STAGE = { pipeline: { stages: [{ name: 'live', environment: 'eu' }] } };
const MODES = {
  plain: {},
  pipeline: STAGE,
  'sub-issues': { ...STAGE, approval_mode: 'sub_issues' },
};

/** A repository whose policy file is also in two others, with the workflows `staging` and `production`. */
async function withPolicies(keys = {}) {
  const workflow = { ...ONE, ...RELEASE, ...keys };
  const policy = policyOf({ staging: workflow, production: workflow });
  const gate = await repository(policy, { files: { '.github/payments.yml': policy } });
  for (const name of ['acme/policies', 'acme/rules'])
    gate.github.as('ada', gate.github.world.addRepo(name)).push({ 'approvals.yml': policy });
  gate.inputs = { token: gate.github.tokenFor('docket[bot]') };
  return gate;
}

const wrote = (ran) => ran.requests.some(isWrite);

describe.each(Object.entries(MODES))('a %s request is left untouched by', (mode, keys) => {
  const place = mode === 'sub-issues' ? 2 : 1;

  /** Runs the step with each input changed in turn, and then with the request's own. */
  async function onlyOwn(run, otherwise) {
    for (const other of OTHERS)
      for (const inputs of [other, { ...OWN, ...other }]) {
        const ran = await run(inputs);
        expect([inputs, said(ran), listed(ran), wrote(ran)]).toEqual([inputs, otherwise, [], false]);
      }
    return run(OWN);
  }

  async function opened() {
    const gate = await withPolicies(keys);
    expect(said(await gate.request(OWN))).toBe('pending/requested');
    return gate;
  }

  test.each([
    ['approve', 'approved/policy_met'],
    ['deny', 'denied/denied_by_approver'],
  ])('a process-comment that names another, on "%s"', async (word, result) => {
    const gate = await opened();
    const vote = gate.comment('alice', word, place);
    const run = (inputs) => gate.process(vote, inputs);
    expect(said(await onlyOwn(run, 'skipped/request_mismatch'))).toBe(result);
  });

  test('a close-issue that names another', async () => {
    const gate = await opened();
    const event = gate.github.as('alice').close(place);
    const run = (inputs) => gate.step('close-issue', inputs, { event });
    expect(said(await onlyOwn(run, 'skipped/request_mismatch'))).toBe(
      mode === 'sub-issues' ? 'approved/policy_met' : 'cancelled/cancelled_by_close',
    );
  });

  test.each([false, true])('a check of its number that names another, with wait: %s', async (wait) => {
    const gate = await opened();
    gate.comment('alice', 'approve', place);
    const run = (inputs) => gate.check({ ...inputs, wait });
    expect((await onlyOwn(run, 'skipped/request_mismatch')).outputs.status).toBe('approved');
  });

  test.each([false, true])('a check of its commit that names another, with wait: %s', async (wait) => {
    const gate = await opened();
    gate.comment('alice', 'approve', place);
    const run = (inputs) => gate.step('check', { sha: gate.head, workflow: 'staging', ...inputs, wait });
    expect((await onlyOwn(run, 'skipped/no_matching_request')).outputs.status).toBe('approved');
  });

  test('a sweep that names another', async () => {
    const gate = await opened();
    gate.comment('alice', 'approve', place);
    const ran = await onlyOwn((inputs) => gate.sweep('10m', inputs), 'swept/decided_none');
    expect(decisionsOf(ran)).toMatchObject([{ issue_number: 1, status: 'approved' }]);
  });

  test('a report that names another', async () => {
    const gate = await opened();
    await gate.say('alice', 'approve', place);
    const run = (inputs) => gate.step('report', { issue_number: 1, outcome: 'success', ...inputs });
    expect(said(await onlyOwn(run, 'skipped/request_mismatch'))).toBe('reported/deploy_succeeded');
  });
});

describe('what a step names', () => {
  test.each([
    { environment: 'EU' },
    { vars: '{"replicas": "3"}' },
    { config_path: '.github/approvals.yaml' },
    { config_path: './.github/approvals.yml' },
    { config_repo: 'Acme/Policies' },
  ])('may be spelled another way: %j', async (inputs) => {
    const gate = await withPolicies();
    await gate.request(OWN);
    expect(said(await gate.process(gate.comment('alice', 'approve'), inputs))).toBe('approved/policy_met');
  });

  test.each([
    { environment: 'eu' },
    { key: 'web' },
    { vars: 'service: web' },
    { config_repo: 'acme/policies' },
  ])('does not match a request that was made without it: %j', async (inputs) => {
    const gate = await withPolicies();
    await gate.request({ workflow: 'staging' });
    const ran = await gate.process(gate.comment('alice', 'approve'), {
      ...inputs,
      fail_unless_approved: true,
    });
    expect([said(ran), ran.exitCode]).toEqual(['skipped/request_mismatch', 1]);
  });

  test.each(OTHERS.filter(({ environment, vars }) => !environment && !vars?.includes('region')))(
    "keeps it from another's approval when two workflows wake on each comment: %j",
    async (other) => {
      const gate = await withPolicies({ on_approved: {} });
      const steps = [OWN, { ...OWN, ...other }];
      for (const inputs of steps) await gate.request(inputs);
      const results = [];
      for (const number of [1, 2]) {
        const vote = gate.comment('alice', 'approve', number);
        results.push((await Promise.all(steps.map((inputs) => gate.process(vote, inputs)))).map(listed));
      }
      expect(results).toEqual([
        [['#1 approved'], []],
        [[], ['#2 approved']],
      ]);
    },
  );

  test("keeps close-issue from deleting another request's tag", async () => {
    const gate = await withPolicies({ on_approved: { create_tag: true }, on_closed: { delete_tag: true } });
    await gate.request(OWN);
    await gate.say('alice', 'approve');
    const event = gate.github.as('rita').close(1);
    for (const other of OTHERS) await gate.step('close-issue', other, { event });
    expect(Object.keys(gate.tags)).toEqual(['v1.2.0']);
    expect((await gate.step('close-issue', OWN, { event })).outputs.status).toBe('tag_deleted');
  });
});

describe('two steps of one run', () => {
  const CALLED = { calledWorkflow: 'gate.yml' };
  const PAIRS = [
    ['two steps of a job', { step: 'first' }, { step: 'second' }],
    ['two jobs', { job: 'staging' }, { job: 'production' }],
    ['two calls of a composite action', {}, {}],
    ['two calls of a reusable workflow', CALLED, CALLED],
    ['two calls on an older server', { ...CALLED, olderServer: true }, { ...CALLED, olderServer: true }],
  ] as const;

  /** A one-step gate of run 7. If `voter` is given, that person approves the newest issue while it waits. */
  function waitFor(gate, options, voter?, inputs = {}) {
    const votes = voter ? [() => gate.comment(voter, 'approve', gate.github.repo.lastNumber)] : [];
    return gate.request(
      { wait: true, timeout: '1m', ...inputs },
      { runId: 7, ...options, ...gate.meanwhile(...votes) },
    );
  }

  const told = ({ outputs }) => `#${outputs.issue_number} ${outputs.status}`;

  describe.each(PAIRS)('%s', (_, first, second) => {
    test.each([
      ['plain', {}],
      ['pipeline', STAGE],
      ['sub-issues', MODES['sub-issues']],
    ])('each get a %s request of their own', async (mode, keys) => {
      const gate = await repository({ ...ONE, ...keys });
      await gate.request({}, { runId: 7, ...first });
      expect(said(await gate.say('alice', 'approve'))).toBe('approved/policy_met');
      const ran = await gate.request({}, { runId: 7, ...second });
      expect([told(ran), listed(ran)]).toEqual([`#${mode === 'sub-issues' ? 3 : 2} pending`, []]);
    });

    test.each([1, 2])('each wait for a vote of their own in attempt %i', async (attempt) => {
      const gate = await repository(ONE);
      expect(told(await waitFor(gate, { ...first, attempt }, 'alice'))).toBe('#1 approved');
      const ran = await waitFor(gate, { ...second, attempt });
      expect([told(ran), ran.exitCode]).toEqual(['#2 timeout', 1]);
    });

    test('a re-run of the second does not inherit the approval of the first', async () => {
      const gate = await repository(ONE);
      await waitFor(gate, first, 'alice');
      await waitFor(gate, second);
      expect(told(await waitFor(gate, { ...second, attempt: 2 }))).toBe('#3 timeout');
    });

    test('a re-run of the first does not inherit the approval of the second', async () => {
      const gate = await repository(ONE);
      await waitFor(gate, first);
      await waitFor(gate, second, 'alice');
      expect(told(await waitFor(gate, { ...first, attempt: 2 }))).toBe('#3 timeout');
    });

    test('the second asks when a re-run is the first to reach it', async () => {
      const gate = await repository(ONE);
      await waitFor(gate, first, 'alice');
      expect((await waitFor(gate, { ...first, attempt: 2 }, 'alice')).outputs.status).toBe('approved');
      expect((await waitFor(gate, { ...second, attempt: 2 })).outputs.status).toBe('timeout');
    });

    test('with a key each, a re-run of both finds both', async () => {
      const gate = await repository(ONE);
      const both = async (attempt, voter?) => [
        told(await waitFor(gate, { ...first, attempt }, voter, { key: 'staging' })),
        told(await waitFor(gate, { ...second, attempt }, voter, { key: 'production' })),
      ];
      await both(1, 'alice');
      expect(await both(2)).toEqual(['#1 approved', '#2 approved']);
    });

    test('only one of them outputs what a comment decided', async () => {
      const gate = await repository(ONE);
      await gate.request();
      const vote = gate.comment('alice', 'approve');
      const runs = [];
      for (const options of [first, second])
        runs.push(await gate.process(vote, {}, { runId: 7, ...options }));
      expect(runs.map(listed)).toEqual([['#1 approved'], []]);
    });
  });

  test.each([
    ['pending', undefined, undefined, '#2 pending'],
    ['pending', undefined, 'web', '#1 pending'],
    ['approved', 'approve', undefined, '#2 pending'],
    ['approved', 'approve', 'web', '#1 skipped'],
  ])(
    'a re-run in a reusable workflow, when its request is %s (%s) and its key is %s',
    async (_, word, key, result) => {
      const gate = await repository(ONE);
      const first = await gate.request({ key }, CALLED);
      if (word) await gate.say('alice', word);
      expect(told(await gate.github.rerun(first))).toBe(result);
    },
  );

  test('a re-run of a later call alone does not inherit the approval of an earlier one', async () => {
    const gate = await repository(ONE);
    await waitFor(gate, CALLED, 'alice');
    const ran = await waitFor(gate, { ...CALLED, attempt: 2 });
    expect([told(ran), ran.log]).toEqual(['#2 timeout', expect.stringContaining('its own "key"')]);
  });

  test.each([
    [undefined, '#2 approved'],
    ['web', '#1 approved'],
  ])('a killed gate in a reusable workflow, with the key %s, is re-run to %s', async (key, result) => {
    const gate = await repository(ONE);
    gate.github.killAfter({ when: 'GET /repos/acme/shop/issues/' });
    expect((await waitFor(gate, CALLED, undefined, { key })).exitCode).toBe(null);
    expect(told(await waitFor(gate, { ...CALLED, attempt: 2 }, 'alice', { key }))).toBe(result);
  });
});

describe("a pull request's requests", () => {
  const states = async (gate, ...numbers) => {
    const runs = await Promise.all(numbers.map((issue_number) => gate.check({ issue_number })));
    return runs.map(({ outputs }) => outputs.state);
  };

  test.each([
    ['workflow files', {}, { workflow: 'other.yml' }],
    ['jobs', {}, { job: 'other' }],
    ...OTHERS.filter(({ vars }) => !vars).map((inputs) => [Object.keys(inputs)[0], inputs, {}]),
  ])('both stay if their %s differ, and the next push replaces each', async (_, inputs, options) => {
    const gate = await withPolicies();
    const rita = gate.github.as('rita');
    const opened = rita.openPull({ title: 'Change', files: { a: '1' } });
    await gate.request(OWN, { event: opened });
    await gate.request({ ...OWN, ...inputs }, { event: opened, ...options });
    expect(await states(gate, 2, 3)).toEqual(['pending', 'pending']);
    pushToPull(gate.github.world, rita, gate.github.issue(1), { files: { a: '2' } });
    const event = announce(gate.github.world, rita, gate.github.issue(1), 'synchronize');
    await gate.request(OWN, { event });
    expect(await states(gate, 2, 3)).toEqual(['superseded', 'pending']);
    await gate.request({ ...OWN, ...inputs }, { event, ...options });
    expect(await states(gate, 3, 4, 5)).toEqual(['superseded', 'pending', 'pending']);
  });

  test('are cancelled on its close only by the step that names them', async () => {
    const gate = await withPolicies();
    await gate.request(OWN, {
      event: gate.github.as('rita').openPull({ title: 'Change', files: { a: '1' } }),
    });
    const event = gate.github.as('rita').close(1);
    for (const other of OTHERS) expect(wrote(await gate.step('close-issue', other, { event }))).toBe(false);
    expect(listed(await gate.step('close-issue', OWN, { event }))).toEqual(['#2 cancelled']);
  });
});

describe.each(['comments', 'sub_issues'])('the environments of a pipeline with %s', (approval_mode) => {
  const pipeline = (...stages) => repository({ ...ONE, approval_mode, pipeline: { stages } });
  const REVIEW = { name: 'review' };
  const QA = { name: 'qa', environment: 'staging' };
  const PROD = { name: 'prod', environment: 'production' };

  test('a review inherits none that a later stage names', async () => {
    const gate = await pipeline(REVIEW, PROD);
    await gate.request({ environment: 'production' });
    const ran = await gate.say('alice', 'approve');
    expect([ran.outputs.environment, decisionsOf(ran), gate.deployments]).toEqual([
      '',
      [expect.objectContaining({ stage: 'review', environment: '' })],
      [],
    ]);
    const proofs = [
      await gate.check({ environment: 'production' }),
      await gate.step('check', { sha: gate.head, workflow: 'deploy', environment: 'production' }),
      await gate.step('report', { issue_number: 1, environment: 'production', outcome: 'success' }),
    ];
    expect(proofs.map(said)).toEqual([
      'pending/awaiting_votes',
      'pending/awaiting_votes',
      'error/not_approved',
    ]);
    expect((await gate.say('alice', 'approve')).outputs.environment).toBe('production');
  });

  test.each([
    ['process-comment', (gate, vote, environment) => gate.process(vote, { environment })],
    ['sweep', (gate, _, environment) => gate.sweep('10m', { environment })],
  ])('a %s that names one decides the stages of that one, and the reviews before them', async (_, run) => {
    const gate = await pipeline(REVIEW, QA, PROD);
    await gate.request();
    const turns = [];
    for (const order of [
      ['production', 'staging'],
      ['production', 'staging'],
      ['staging', 'production'],
    ]) {
      const vote = gate.comment('alice', 'approve');
      for (const environment of order)
        turns.push([environment, ...listed(await run(gate, vote, environment))]);
    }
    expect(turns).toEqual([
      ['production'],
      ['staging', '#1 review approved'],
      ['production'],
      ['staging', '#1 qa approved'],
      ['staging'],
      ['production', '#1 prod approved'],
    ]);
  });

  test.each([
    ['staging', 'production'],
    ['production', 'staging'],
  ])(
    'an automatic stage goes to the step that names its own, when %s starts first',
    async (first, second) => {
      const gate = await pipeline(QA, { ...PROD, auto_approve: true });
      await gate.request();
      const vote = gate.comment('alice', 'approve');
      const runs = {};
      const run = async (environment, options?) => {
        runs[environment] = listed(await gate.process(vote, { environment }, options));
      };
      await run(
        first,
        gate.meanwhile(() => run(second)),
      );
      if (!runs[second]) await run(second);
      expect(runs).toEqual({ staging: ['#1 qa approved'], production: ['#1 prod approved'] });
    },
  );
});

test('the close of a sub-issue is left to the step that names the environment of its stage', async () => {
  const stages = ['staging', 'production'].map((name) => ({ name, environment: name }));
  const gate = await repository({ ...ONE, approval_mode: 'sub_issues', pipeline: { stages } });
  await gate.request();
  const event = gate.github.as('alice').close(2);
  const other = await gate.step('close-issue', { environment: 'production' }, { event });
  expect([said(other), wrote(other)]).toEqual(['skipped/request_mismatch', false]);
  expect(listed(await gate.step('close-issue', { environment: 'staging' }, { event }))).toEqual([
    '#1 staging approved',
  ]);
});
