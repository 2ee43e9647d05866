import { expect, test } from 'vitest';
import { nextOpen } from '../../src/approval/guards/windows.js';
import { reportCheck } from '../../src/sandbox/api/checks.js';
import { decisionsOf, ONE, repository, requested, said, TWO } from '../support/gate.js';
import { points } from '../support/sandbox.js';

/** The sandbox's clock starts on a Monday at 09:00 UTC. */
async function sweep(gate, after = '0') {
  gate.github.advance(after);
  const ran = await gate.step('sweep');
  expect(ran.exitCode, ran.log).toBe(0);
  return decisionsOf(ran).map(({ issue_number, status }) => `#${issue_number} ${status}`);
}

test('wait_timer runs from the last needed vote, and the issue says until when', async () => {
  const gate = await requested({ ...TWO, wait_timer: '30m' });
  await gate.say('alice', 'approve');
  gate.github.advance('1h');
  expect(said(await gate.say('bob', 'approve'))).toBe('pending/wait_timer');
  expect(gate.issue.body).toContain('until 2027-01-11 10:30 UTC');
  gate.github.advance('5m');
  await gate.say('carol', 'approve');
  expect([await sweep(gate, '24m'), await sweep(gate, '1m'), await sweep(gate, '5m')]).toEqual([
    [],
    ['#1 approved'],
    [],
  ]);
});

test.each([
  ['bob', 'deny', 'denied'],
  ['alice', '/revoke', 'pending'],
])('while it is held, %s can still say %j', async (login, word, state) => {
  const gate = await requested({ ...ONE, wait_timer: '30m' });
  await gate.say('alice', 'approve');
  gate.github.advance('45m');
  gate.comment(login, word);
  await sweep(gate, '15m');
  expect((await gate.check()).outputs.state).toBe(state);
});

test('a waiting check releases a hold when its time comes', async () => {
  const gate = await requested({ ...ONE, wait_timer: '7m' });
  await gate.say('alice', 'approve');
  const start = gate.github.world.now;
  expect(said(await gate.check({ wait: true, poll_interval: '1m' }))).toBe('approved/policy_met');
  expect(gate.github.world.now - start).toBe(7 * 60_000);
});

test.each([
  ['2027-01-15T21:30:00Z', '2027-01-15T21:30:00Z', 'open on Friday night'],
  ['2027-01-16T00:59:00Z', '2027-01-16T00:59:00Z', 'open past midnight'],
  ['2027-01-16T01:00:00Z', '2027-01-22T21:00:00Z', 'shut on Saturday'],
  ['2027-03-27T12:00:00Z', '2027-04-02T20:00:00Z', 'an hour sooner in summer'],
])('Friday 22:00-02:00 in Berlin, at %s, next allows %s: %s', (now, next) => {
  expect(nextOpen({ days: [5], from: 22 * 60, to: 2 * 60, zone: 'Europe/Berlin' }, Date.parse(now))).toBe(
    Date.parse(next),
  );
});

test('windows hold until one opens, and a window that was missed does not count', async () => {
  const gate = await requested({
    ...ONE,
    windows: [{ days: 'mon-thu', hours: '09:00-16:00', timezone: 'America/New_York' }],
  });
  expect(said(await gate.say('alice', 'approve'))).toBe('pending/outside_window');
  expect(gate.issue.body).toContain('until 2027-01-11 14:00 UTC');
  expect([await sweep(gate, '13h'), await sweep(gate, '16h')]).toEqual([[], ['#1 approved']]);
});

test('freeze_label holds while an issue with it is open, even one that lists do not show yet', async () => {
  const gate = await requested({ ...ONE, freeze_label: 'Freeze' });
  gate.github.world.lag = 300_000;
  const freeze = gate.github.as('ada').open({ title: 'Sale week', labels: ['freeze'] });
  expect([said(await gate.say('alice', 'approve')), gate.issue.body]).toEqual([
    'pending/frozen',
    expect.stringContaining('#2 is open'),
  ]);
  expect(await sweep(gate, '1h')).toEqual([]);
  gate.github.as('ada').close(freeze.number);
  expect(await sweep(gate)).toEqual(['#1 approved']);
});

test('required_checks must all be green on the requested commit', async () => {
  const gate = await requested({ ...ONE, required_checks: ['test', 'ci/scan'] });
  const sha = gate.head;
  const report = (name, result, on = sha) =>
    reportCheck(gate.github.world, {
      kind: name === 'test' ? 'CheckRun' : 'StatusContext',
      sha: on,
      name,
      result,
    });
  report('test', 'SUCCESS');
  report('ci/scan', 'SUCCESS', gate.github.as('dave').push({ a: 'b' }));
  expect([said(await gate.say('alice', 'approve')), gate.issue.body]).toEqual([
    'pending/checks_not_green',
    expect.stringContaining('`ci/scan` has not reported'),
  ]);
  report('ci/scan', 'SUCCESS');
  for (const result of ['PENDING', 'FAILURE', 'SKIPPED']) {
    report('test', result);
    expect(await sweep(gate, '15m')).toEqual([]);
  }
  report('test', 'SUCCESS');
  expect(said(await gate.check({}, { permissions: { issues: 'read', contents: 'read' } }))).toBe(
    'error/missing_permission',
  );
  expect(await sweep(gate)).toEqual(['#1 approved']);
});

test('exclusive holds until the other deploy is reported, and for the cooldown', async () => {
  const gate = await repository({ ...ONE, exclusive: true, cooldown: '20m' });
  const reasons = [];
  for (const environment of ['eu', 'us', 'eu', 'eu']) {
    await gate.request({ environment });
    reasons.push((await gate.say('alice', 'approve')).outputs.reason);
  }
  expect(reasons).toEqual(['policy_met', 'policy_met', 'deploy_in_progress', 'deploy_in_progress']);
  expect(await sweep(gate, '1h')).toEqual([]);
  await gate.step('report', { issue_number: 1, outcome: 'failure' });
  expect([await sweep(gate, '19m'), said(await gate.check()), await sweep(gate, '1m')]).toEqual([
    [],
    'pending/cooldown',
    ['#3 approved'],
  ]);
});

test.each([0, 1, 2, 3, 4, 5, 6, 7, 8])(
  'exclusive lets one of two racing requests through, when the other runs before request %i',
  async (skip) => {
    const gate = await repository({ ...ONE, exclusive: true });
    for (const key of ['a', 'b']) await gate.request({ environment: 'eu', key });
    const runs = [];
    gate.github.faults.before({ skip }, async () => runs.push(await gate.say('bob', 'approve', 2)));
    runs.push(await gate.say('alice', 'approve', 1));
    expect(runs.map(said).sort()).toEqual(['approved/policy_met', 'pending/deploy_in_progress']);
  },
);

test("expires_after ends the request, and a vote's own time counts", async () => {
  const gate = await repository({ ...ONE, expires_after: '1h' });
  for (const key of ['a', 'b', 'c']) await gate.request({ key });
  gate.github.advance('59m');
  const inTime = gate.comment('alice', 'approve', 1);
  gate.github.advance('2h');
  expect(said(await gate.process(inTime))).toBe('approved/policy_met');
  expect((await gate.say('alice', 'approve', 2)).outputs).toMatchObject({
    status: 'expired',
    state: 'expired',
  });
  expect([await sweep(gate), gate.open, gate.labels]).toEqual([
    ['#3 expired'],
    false,
    ['approval-required', 'approval:expired'],
  ]);
});

test('remind_after calls those still needed once a period, and escalate adds approvers', async () => {
  const gate = await requested({ ...TWO, remind_after: '2h', escalate: { after: '5h', to: ['ada'] } });
  await gate.say('alice', 'approve');
  expect(said(await gate.say('ada', 'approve'))).toBe('pending/not_eligible');
  for (let hour = 0; hour < 5; hour++) await sweep(gate, '1h');
  const reminder = expect.stringContaining('Can still approve: @bob and @carol.');
  expect(gate.replies.slice(1)).toEqual([
    reminder,
    reminder,
    expect.stringContaining('@ada may now approve'),
  ]);
  expect((await gate.say('ada', 'approve')).outputs).toMatchObject({
    status: 'approved',
    approvers: 'alice,ada',
  });
});

test('supersede closes the older pending request of that environment, and an old re-run does not turn the tables', async () => {
  const gate = await repository({ ...ONE, supersede: true });
  gate.github.world.lag = 300_000;
  const old = await gate.request({ environment: 'eu' });
  await gate.request({ environment: 'us' });
  await gate.request({ environment: 'eu', version: '1.3.0' });
  await gate.github.rerun(old);
  const states = await Promise.all(
    [1, 2, 3].map(async (number) => (await gate.check({ issue_number: number })).outputs.status),
  );
  expect([states, gate.github.issue(1).closedAt !== null]).toEqual([
    ['superseded', 'pending', 'pending'],
    true,
  ]);
});

test('guards hold together, and a stage has its own', async () => {
  const stages = [
    { name: 'qa', wait_timer: '0' },
    { name: 'prod', windows: { hours: '12:00-13:00' }, required_checks: ['test'] },
  ];
  const gate = await requested({
    ...ONE,
    wait_timer: '1h',
    freeze_label: 'freeze',
    exclusive: true,
    expires_after: '2d',
    pipeline: { stages },
  });
  expect(said(await gate.say('alice', 'approve'))).toBe('pending/stage_approved');
  const freeze = gate.github.as('ada').open({ title: 'Hold on', labels: ['freeze'] });
  await gate.say('alice', 'approve');
  expect(gate.issue.body).toMatch(/a wait of 1h.*no deploy window.*#2 is open.*`test` has not reported/);
  expect(await sweep(gate, '3h')).toEqual([]);
  gate.github.as('ada').close(freeze.number);
  expect(await sweep(gate, '10m')).toEqual([]);
  reportCheck(gate.github.world, { kind: 'CheckRun', sha: gate.head, name: 'test', result: 'SUCCESS' });
  expect([await sweep(gate, '1h'), await sweep(gate, '23h')]).toEqual([[], ['#1 approved']]);
});

test('the sweep leaves a young vote to its own run, takes a dropped one, and its re-run says so again', async () => {
  const gate = await requested();
  gate.comment('alice', 'approve');
  gate.github.as('dave').unlabel(1, 'approval:pending');
  expect(await sweep(gate, '9m')).toEqual([]);
  gate.github.advance('1m');
  const ran = await gate.step('sweep');
  expect([said(ran), decisionsOf(ran)]).toEqual([
    'swept/decided_some',
    [expect.objectContaining({ status: 'approved', sha: gate.head })],
  ]);
  expect(decisionsOf(await gate.github.rerun(ran))).toEqual(decisionsOf(ran));
});

test('a request that cannot be verified does not stop the sweep', async () => {
  const gate = await requested(ONE, { signing_key: 'secret' });
  await gate.request();
  gate.comment('alice', 'approve');
  expect(await sweep(gate, '1h')).toEqual(['#2 approved']);
  const ran = await gate.step('sweep');
  expect([said(ran), ran.log]).toEqual(['error/state_unverified', expect.stringContaining('#1')]);
});

test('100 idle requests with guards cost the sweep 5 queries, 2 requests for the checks, and 8 points', async () => {
  const gate = await repository({
    ...TWO,
    freeze_label: 'freeze',
    exclusive: true,
    required_checks: ['test'],
  });
  for (let at = 0; at < 100; at++) {
    await gate.request({ key: at });
    if (at % 25 === 0) await gate.say('alice', 'approve');
    if (at % 40 === 0) for (let more = 0; more < 25; more++) gate.comment('dave', 'chat');
  }
  const ran = await gate.step('sweep');
  expect([ran.summary, ran.requests.length, points(ran)]).toEqual([
    expect.stringContaining('100 requests'),
    7,
    8,
  ]);
});

test('a freeze that lifts only after the request has expired approves nothing', async () => {
  const gate = await requested({ ...ONE, freeze_label: 'freeze', expires_after: '1h' });
  const freeze = gate.github.as('ada').open({ title: 'Sale week', labels: ['freeze'] });
  await gate.say('alice', 'approve');
  gate.github.advance('2h');
  gate.github.as('ada').close(freeze.number);
  expect([said(await gate.check()), await sweep(gate)]).toEqual(['expired/request_expired', ['#1 expired']]);
});
