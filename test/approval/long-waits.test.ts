import { describe, expect, test } from 'vitest';
import { RestReply } from '../../src/sandbox/http/api.js';
import { HOUR, MINUTE } from '../../src/text/time.js';
import { GUARDS, HOTFIX, ONE, policyOf, RELEASE, repository, requested, said } from '../support/gate.js';
import { cost, points } from '../support/sandbox.js';

const WAIT = { wait: true, timeout: '1h', poll_interval: '30s' };
const APPROVED = 'approved/policy_met';

/** Options for a step that waits: each act happens in the first pause that ends so many minutes after the start. */
function after({ github }, acts) {
  const start = github.world.now;
  const waiting = Object.entries(acts);
  const sleep = async (ms) => {
    github.advance(ms);
    while (waiting.length > 0 && github.world.now >= start + Number(waiting[0][0]) * MINUTE)
      await waiting.shift()[1]();
  };
  return { sleep };
}

const REFUSALS = {
  'a rate limit': (seconds) =>
    new RestReply(
      403,
      { message: 'You have exceeded a secondary rate limit.' },
      { 'retry-after': String(seconds) },
    ),
  'an outage': () => new RestReply(503, { message: 'Service Unavailable' }),
};

/** From a run's `nth` request that matches, GitHub refuses all that match for a time. With `lands`, it does that one. */
function refuse({ github }, how, { nth = 0, span = 20 * MINUTE, when = '', lands = false } = {}) {
  const { world } = github;
  let until;
  github.faults.intercept({ when, skip: nth, times: Infinity }, async (_, proceed) => {
    if (until === undefined && lands) await proceed();
    until ??= world.now + span;
    return world.now < until ? REFUSALS[how](Math.ceil((until - world.now) / 1000)) : proceed();
  });
}

describe('a waiting step outlives 20 minutes of refusals', () => {
  const POLICY = { ...ONE, on_approved: { ...RELEASE.on_approved, dispatch: { event: 'ship' } } };

  /** Alice approves in the first pause after the issue is there. */
  async function story(action, meddle?) {
    const gate = await (action === 'check' ? requested(POLICY) : repository(POLICY));
    let vote;
    const sleep = async (ms) => {
      gate.github.advance(ms);
      if (gate.github.repo.issues.size > 0) vote ??= gate.comment('alice', 'approve');
    };
    meddle?.(gate);
    return { gate, ran: await gate[action](WAIT, { sleep }) };
  }

  describe.each(['request', 'check'])('%s', (action) => {
    test.each([
      ['a rate limit', false],
      ['an outage', true],
    ])('of %s that begins at any of its requests', { timeout: 300_000 }, async (how, lands) => {
      const { length } = (await story(action)).ran.requests;
      for (let nth = 0; nth < length; nth++) {
        const { gate, ran } = await story(action, (gate) => refuse(gate, how, { nth, lands }));
        expect(
          [
            said(ran),
            gate.github.repo.issues.size,
            Object.keys(gate.tags),
            gate.dispatches.length,
            gate.open,
          ],
          `${nth}: ${ran.log}`,
        ).toEqual([APPROVED, 1, ['v1.2.0'], 1, false]);
      }
    });
  });

  test('and then counts a denial that came meanwhile', async () => {
    const gate = await repository({
      require: [{ approvers: ['alice', 'bob'], min_approvals: 1 }],
      wait_timer: '2m',
    });
    refuse(gate, 'a rate limit', {
      when: ({ body }) => JSON.stringify(body ?? '').includes('docket:decision'),
    });
    const acts = { 0: () => gate.comment('alice', 'approve'), 10: () => gate.comment('bob', 'deny') };
    expect(said(await gate.request(WAIT, after(gate, acts)))).toBe('denied/denied_by_approver');
  });

  test('but fails at once, with the cause, on a limit that lifts after its timeout', async () => {
    const gate = await requested();
    const start = gate.github.world.now;
    refuse(gate, 'a rate limit', { nth: 3, span: 2 * HOUR });
    expect(said(await gate.check(WAIT))).toBe('error/rate_limited');
    expect(gate.github.world.now - start).toBeLessThan(2 * MINUTE);
  });

  test('and counts them towards its timeout', async () => {
    const gate = await requested();
    const start = gate.github.world.now;
    refuse(gate, 'a rate limit');
    expect(said(await gate.check({ ...WAIT, timeout: '21m' }))).toBe('timeout/timed_out');
    expect(Math.round((gate.github.world.now - start) / MINUTE)).toBe(21);
  });

  test.each(Object.keys(REFUSALS))('and hears a cancel during %s', async (how) => {
    const gate = await repository(ONE);
    refuse(gate, how, { nth: 5 });
    let paused = 0;
    const sleep = async (ms) => {
      gate.github.advance(Math.min(ms, MINUTE));
      if (ms < MINUTE) return;
      paused++;
      running.cancel();
    };
    const running = gate.github.launch({ action: 'request', version: '1.2.0', ...WAIT }, { sleep });
    const ran = await running.done;
    expect([said(ran), ran.exitCode, ran.log]).toEqual([
      'timeout/job_cancelled',
      1,
      expect.stringContaining('a sweep'),
    ]);
    expect(paused).toBeGreaterThan(0);
  });

  test('though a step that does not wait fails', async () => {
    const gate = await requested();
    refuse(gate, 'a rate limit');
    expect(said(await gate.check())).toBe('error/rate_limited');
  });
});

test('a vote that the read after its ETag lacks is seen at the next poll', async () => {
  const gate = await requested();
  const { faults, world } = gate.github;
  let last, votedAt;
  let lags = false;
  faults.intercept({ when: 'query', times: Infinity }, async (_, proceed) => {
    if (!lags) last = await proceed();
    lags = false;
    return last;
  });
  const vote = () => (([lags, votedAt] = [true, world.now]), gate.comment('alice', 'approve'));
  expect(said(await gate.check(WAIT, after(gate, { 3: vote })))).toBe(APPROVED);
  expect(world.now - votedAt).toBeLessThan(MINUTE);
});

describe.each(GUARDS)('a wait that $name holds', ({ name, keys, reason, hold }) => {
  const timed = name === 'wait_timer' || name === 'windows';

  async function held(more = {}) {
    const gate = await repository(policyOf({ deploy: { ...ONE, ...keys, ...more }, ...HOTFIX }));
    const hotfix = { workflow: 'hotfix', environment: 'production' };
    for (let deploys = name === 'exclusive' ? 12 : 0; deploys > 0; deploys--) {
      const { issue_number } = (await gate.step('request', hotfix)).outputs;
      await gate.say('alice', 'approve', Number(issue_number));
      await gate.step('report', { issue_number, outcome: 'success' });
    }
    const release = await hold(gate);
    await gate.request({ workflow: 'deploy', environment: 'production' });
    expect(said(await gate.say('alice', 'approve'))).toBe(`pending/${reason}`);
    return { gate, release };
  }

  test(
    'costs at most 30 points an hour, however busy the other issues are',
    { timeout: 120_000 },
    async () => {
      const { gate } = await held(name === 'wait_timer' ? { wait_timer: '2h' } : {});
      const chat = () =>
        gate.comment(
          'dave',
          'Any news?',
          gate.number - 1 || gate.github.as('dave').open({ title: 'Hi' }).number,
        );
      const ran = await gate.check(
        WAIT,
        after(gate, Object.fromEntries([5, 10, 20, 30, 40, 50].map((at) => [at, chat]))),
      );
      expect([said(ran), gate.issue.body]).toEqual(['timeout/timed_out', expect.stringContaining('Held')]);
      expect(points(ran)).toBeLessThanOrEqual(30);
      expect(cost(ran)).toBeLessThanOrEqual(40);
    },
  );

  test('ends within a minute of the hold', { timeout: 120_000 }, async () => {
    const { gate, release } = await held(name === 'wait_timer' ? { wait_timer: '5m' } : {});
    const { world } = gate.github;
    if (name === 'windows') gate.github.advance('10h55m');
    const endsAt = world.now + 5 * MINUTE;
    const ran = await gate.check({ wait: true }, after(gate, timed ? {} : { 5: release }));
    expect([said(ran), Math.floor((world.now - endsAt) / MINUTE)]).toEqual([APPROVED, 0]);
  });
});

test('a hold on a deploy that never reports ends within a minute of a later one', async () => {
  const gate = await repository(policyOf({ deploy: { ...ONE, exclusive: true }, ...HOTFIX }));
  const { hold } = GUARDS.find(({ name }) => name === 'exclusive');
  await hold(gate);
  await gate.request({ workflow: 'deploy', environment: 'production' });
  await gate.say('alice', 'approve');
  const start = gate.github.world.now;
  const ran = await gate.check({ wait: true }, after(gate, { 3: async () => (await hold(gate))() }));
  expect([said(ran), Math.floor((gate.github.world.now - start) / MINUTE)]).toEqual([APPROVED, 3]);
});

test('a check that cannot record the end of a hold does not read at every poll', async () => {
  const gate = await requested({ ...ONE, wait_timer: '1m' });
  await gate.say('alice', 'approve');
  const ran = await gate.check({ ...WAIT, timeout: '30m' }, { permissions: { issues: 'read' } });
  expect([said(ran), points(ran) <= 15]).toEqual(['timeout/timed_out', true]);
});
