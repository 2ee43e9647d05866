import { describe, expect, test } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { decisionsOf, ONE, RELEASE, repository, requested, said } from '../support/gate.js';
import { cost } from '../support/sandbox.js';

const POLL = 'GET /repos/acme/shop/issues/';
const GATE = { wait: true, approvers: 'alice, bob', min_approvals: 1, version: undefined };

/** Lets something happen while the step waits. */
const meanwhile = (gate, act, skip = 2) => gate.github.faults.before({ when: POLL, skip }, act);

describe('a one-step gate', () => {
  test('needs no policy file and no permission but issues, and closes its issue', async () => {
    const gate = await repository(undefined);
    meanwhile(gate, () => gate.comment('bob', 'approve'));
    const ran = await gate.request(GATE, { permissions: { issues: 'write' } });
    expect([said(ran), ran.exitCode, gate.open]).toEqual(['approved/policy_met', 0, false]);
    expect(decisionsOf(ran)).toMatchObject([{ status: 'approved', approvers: [{ login: 'bob' }] }]);
    expect((await gate.github.rerun(ran)).outputs).toMatchObject({ status: 'approved', issue_number: '1' });
  });

  test.each([
    ['approve', 'approved'],
    ['deny', 'denied'],
  ])('is reported by its waiting job alone: %s', async (word, status) => {
    const gate = await repository(undefined);
    let other;
    meanwhile(gate, async () => (other = await gate.say('bob', word)));
    expect((await gate.request(GATE)).outputs.status).toBe(status);
    expect(said(other)).toBe('skipped/reported_elsewhere');
  });

  test.each([
    [undefined, 1],
    [false, 0],
  ])('with fail_unless_approved %s, a denial exits with %i', async (flag, exitCode) => {
    const gate = await repository(undefined);
    meanwhile(gate, () => gate.comment('bob', 'deny'));
    const ran = await gate.request({ ...GATE, fail_unless_approved: flag });
    expect([said(ran), ran.exitCode, gate.open]).toEqual(['denied/denied_by_approver', exitCode, false]);
  });

  test('closes when it times out, so that a late vote approves nothing', async () => {
    const gate = await repository(undefined);
    const ran = await gate.request({ ...GATE, timeout: '1m' });
    expect([said(ran), ran.outputs.state, ran.exitCode, gate.open]).toEqual([
      'timeout/timed_out',
      'cancelled',
      1,
      false,
    ]);
    expect((await gate.say('bob', 'approve')).outputs).toMatchObject({
      status: 'skipped',
      state: 'cancelled',
    });
  });

  test.each([401, 403, 502])(
    'fails with the cause when GitHub keeps answering %i, and the request stays pending',
    async (status) => {
      const gate = await repository(undefined);
      gate.github.faults.failBefore({ when: POLL, skip: 2, times: Infinity }, status, 'Nope');
      const ran = await gate.request({ ...GATE, poll_interval: '5m' });
      expect([ran.outputs.status, ran.log]).toEqual(['error', expect.stringContaining(`(${status})`)]);
      expect(said(await gate.check())).toBe('pending/awaiting_votes');
    },
  );

  test('outlasts a short outage', async () => {
    const gate = await repository(undefined);
    gate.github.faults.failBefore({ when: POLL, skip: 2, times: 12 });
    meanwhile(gate, () => gate.comment('bob', 'approve'), 3);
    expect(said(await gate.request(GATE))).toBe('approved/policy_met');
  });
});

describe('check', () => {
  test('answers with the standing, and writes nothing', async () => {
    const gate = await requested({ ...ONE, ...RELEASE });
    const pending = await gate.check({ fail_unless_approved: true });
    const vote = gate.comment('alice', 'approve');
    const early = await gate.check();
    await gate.process(vote);
    const late = await gate.check();
    expect(
      [pending, early, late].map((ran) => [
        said(ran),
        ran.exitCode,
        ran.outputs.tag,
        ran.requests.some(isWrite),
      ]),
    ).toEqual([
      ['pending/awaiting_votes', 1, '', false],
      ['approved/not_carried_out', 0, '', false],
      ['approved/policy_met', 0, 'v1.2.0', false],
    ]);
  });

  test("carries the decision out while it waits, and the deciding comment's run still reports it", async () => {
    const gate = await requested({ ...ONE, ...RELEASE });
    let vote;
    meanwhile(gate, () => (vote = gate.comment('alice', 'approve')));
    expect((await gate.check({ wait: true })).outputs).toMatchObject({ status: 'approved', tag: 'v1.2.0' });
    expect((await gate.say('bob', 'thanks')).outputs.status).toBe('skipped');
    const ran = await gate.process(vote);
    expect([said(ran), said(await gate.github.rerun(ran))]).toEqual([
      'approved/policy_met',
      'approved/policy_met',
    ]);
    expect((await gate.process(vote)).outputs.status).toBe('skipped');
  });

  test("leaves a tag that its token cannot make to the comment's run", async () => {
    const gate = await requested({ ...ONE, ...RELEASE });
    let vote, ran;
    meanwhile(gate, () => (vote = gate.comment('alice', 'approve')));
    meanwhile(gate, async () => (ran = await gate.process(vote)), 4);
    const waiter = await gate.check({ wait: true }, { permissions: { issues: 'write', contents: 'read' } });
    expect([said(ran), said(waiter), waiter.outputs.tag]).toEqual([
      'approved/policy_met',
      'approved/policy_met',
      'v1.2.0',
    ]);
  });

  test('with a token that only reads, and no other run, still gives the answer', async () => {
    const gate = await requested();
    meanwhile(gate, () => gate.comment('alice', 'approve'));
    expect(said(await gate.check({ wait: true }, { permissions: { issues: 'read' } }))).toBe(
      'approved/not_carried_out',
    );
  });

  test('spends at most ten requests of quota on an idle hour', async () => {
    const gate = await requested();
    const ran = await gate.check({ wait: true, timeout: '1h' });
    expect([said(ran), ran.exitCode, gate.open]).toEqual(['timeout/timed_out', 0, true]);
    expect(ran.requests.length).toBeGreaterThan(300);
    expect(cost(ran)).toBeLessThanOrEqual(10);
  });

  test("ends before the job's token does, and says so", async () => {
    const gate = await requested();
    const ran = await gate.check({ wait: true, poll_interval: '10m' });
    expect([said(ran), ran.summary]).toEqual([
      'timeout/token_expiring',
      expect.stringContaining('about to expire'),
    ]);
  });
});
