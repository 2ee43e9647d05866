import { describe, expect, test } from 'vitest';
import { MODES, ONE, policyOf, repository, said } from '../support/gate.js';

/** Which of a commit's requests `check` answers for. */

/** Makes a request, and has alice say `word` on it. */
async function decided(gate, word, inputs = {}, options = {}) {
  const ran = await gate.request({ workflow: 'deploy', ...inputs }, options);
  expect(ran.exitCode, ran.log).toBe(0);
  if (word) await gate.say('alice', word);
}

const proof = async (gate, inputs = {}) =>
  (await gate.step('check', { sha: gate.head, workflow: 'deploy', ...inputs })).outputs.status;

const SIDE_BY_SIDE = [
  [{ key: 'payments' }, { key: 'web' }],
  [{ environment: 'eu' }, { environment: 'us' }],
  [{ vars: 'service: payments' }, { vars: 'service: web' }],
  [{ config_path: '.github/payments.yml' }, { config_path: '.github/approvals.yml' }],
];

const withTwoFiles = (keys = {}) => {
  const policy = policyOf({ deploy: { ...ONE, ...keys } });
  return repository(policy, { files: { '.github/payments.yml': policy } });
};

describe.each(MODES)('of %s requests', (_, keys) => {
  describe.each(SIDE_BY_SIDE)('for %j and %j', (one, other) => {
    test.each([
      ['deny', 'approve', 'denied', 'approved', 'denied'],
      ['approve', 'deny', 'approved', 'denied', 'denied'],
      ['', 'approve', 'pending', 'approved', 'pending'],
      ['/cancel', 'approve', 'cancelled', 'approved', 'cancelled'],
      ['approve', 'approve', 'approved', 'approved', 'approved'],
    ])('after %j and %j, they are %s and %s, and together %s', async (first, second, ...statuses) => {
      const gate = await withTwoFiles(keys);
      await decided(gate, first, one);
      await decided(gate, second, other);
      expect([await proof(gate, one), await proof(gate, other), await proof(gate)]).toEqual(statuses);
    });
  });

  test.each([
    ['approve', '/cancel', 'approved'],
    ['/cancel', 'approve', 'approved'],
    ['approve', 'deny', 'denied'],
    ['deny', 'approve', 'approved'],
    ['deny', '/cancel', 'denied'],
    ['approve', '', 'pending'],
    ['/cancel', '/cancel', 'cancelled'],
  ])('that ask the same twice, %j and then %j give %s', async (older, newer, status) => {
    const gate = await repository({ ...ONE, ...keys });
    await decided(gate, older);
    await decided(gate, newer);
    expect([await proof(gate), await proof(gate, { wait: true, timeout: '20s' })]).toEqual([
      status,
      status === 'pending' ? 'timeout' : status,
    ]);
  });
});

test.each([
  ['legs of a matrix', [{ matrix: '{"service":"payments"}' }, {}], [{ matrix: '{"service":"web"}' }, {}]],
  ['jobs', [{}, { job: 'payments' }], [{}, { job: 'web' }]],
  ['steps', [{}, { step: 'payments' }], [{}, { step: 'web' }]],
  ['calls', [{}, { calledWorkflow: 'gate.yml' }], [{}, { calledWorkflow: 'gate.yml' }]],
])('two %s of one run that disagree are no proof, even with no key', async (_, first, second) => {
  const gate = await repository(ONE);
  await decided(gate, 'deny', first[0], { runId: 7, ...first[1] });
  await decided(gate, 'approve', second[0], { runId: 7, ...second[1] });
  expect(await proof(gate)).toBe('denied');
});

test('two workflow files that disagree about one push are no proof', async () => {
  const gate = await repository(ONE);
  await decided(gate, 'deny', {}, { workflow: 'payments.yml' });
  await decided(gate, 'approve', {}, { workflow: 'web.yml' });
  expect(await proof(gate)).toBe('denied');
});

test('one-step gates answer by their keys too', async () => {
  const gate = await repository(ONE);
  for (const [key, word] of Object.entries({ payments: 'deny', web: 'approve' })) {
    const vote = () => gate.comment('alice', word, gate.github.repo.lastNumber);
    await gate.request({ wait: true, key }, { runId: 7, ...gate.meanwhile(vote) });
  }
  expect([
    await proof(gate, { key: 'payments' }),
    await proof(gate, { key: 'web' }),
    await proof(gate),
  ]).toEqual(['denied', 'approved', 'denied']);
});

test("one policy file's approval is no match for another that names the same workflow", async () => {
  const gate = await withTwoFiles();
  await decided(gate, 'approve', { config_path: '.github/payments.yml' });
  const named = { workflow: 'deploy', config_path: '.github/approvals.yml' };
  expect([
    said(await gate.step('check', { sha: gate.head, ...named })),
    said(await gate.check(named)),
  ]).toEqual(['skipped/no_matching_request', 'skipped/request_mismatch']);
});

test.each([
  ['closed', (gate) => gate.close('rita')],
  ['expired', (gate) => gate.sweep('2h')],
])('a newer request that is %s does not undo an approval', async (_, end) => {
  const gate = await repository({ ...ONE, expires_after: '1h' });
  await decided(gate, 'approve');
  await decided(gate, '');
  await end(gate);
  expect([gate.open, await proof(gate)]).toEqual([false, 'approved']);
});

test('a denial still stands in the way when the request after it is cancelled', async () => {
  const gate = await repository(ONE);
  for (const word of ['approve', 'deny', '/cancel']) await decided(gate, word);
  expect(await proof(gate)).toBe('denied');
});

test.each([
  ['approve', 'approved'],
  ['deny', 'denied'],
])('a wait goes on to the second leg, which gets %j', async (word, status) => {
  const gate = await repository(ONE);
  for (const key of ['payments', 'web']) await decided(gate, '', { key }, { runId: 7 });
  const votes = gate.meanwhile(
    () => gate.say('alice', 'approve', 2),
    () => gate.say('alice', word, 1),
  );
  const ran = await gate.step('check', { sha: gate.head, workflow: 'deploy', wait: true }, votes);
  expect(ran.outputs.status).toBe(status);
});
