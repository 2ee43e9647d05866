import { describe, expect, test } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import {
  GUARDS,
  HOTFIX,
  listed,
  MODES,
  ONE,
  policyOf,
  RELEASE,
  repository,
  requested,
  said,
} from '../support/gate.js';

/** Nothing says `approved` while the request can still end otherwise. */

const READ_ONLY = { permissions: { issues: 'read', contents: 'read', checks: 'read', statuses: 'read' } };

describe.each(MODES)('a %s request', (_, mode) => {
  describe.each(GUARDS)('that $name has let go, and that no run has recorded', ({ keys, reason, hold }) => {
    async function unrecorded() {
      const gate = await repository(
        policyOf({ deploy: { ...ONE, ...RELEASE, ...mode, ...keys }, ...HOTFIX }),
      );
      await gate.request({ workflow: 'deploy', environment: 'production' });
      const release = await hold(gate);
      expect(said(await gate.say('alice', 'approve'))).toBe(`pending/${reason}`);
      await release();
      gate.github.advance('1m');
      return gate;
    }

    test('is approved to no step that only asks, and can still be denied', async () => {
      const gate = await unrecorded();
      const asked = [
        await gate.check({}, READ_ONLY),
        await gate.step('check', { sha: gate.head, workflow: 'deploy' }),
        await gate.check({ wait: true, timeout: '1m' }, READ_ONLY),
        await gate.step('report', { issue_number: 1, environment: 'production', outcome: 'success' }),
      ];
      expect(asked.map(said)).toEqual([
        'pending/not_carried_out',
        'pending/not_carried_out',
        'timeout/timed_out',
        'error/not_approved',
      ]);
      expect(asked[0].summary).toMatch(/process-comment or sweep/);
      expect([said(await gate.say('bob', '/deny')), gate.tags]).toEqual(['denied/denied_by_approver', {}]);
    });

    test('is recorded by a waiting check that may write, and then no denial counts', async () => {
      const gate = await unrecorded();
      expect(said(await gate.check({ wait: true }))).toBe('approved/policy_met');
      gate.github.advance('1m');
      expect([(await gate.say('bob', '/deny')).outputs.state, said(await gate.check({}, READ_ONLY))]).toEqual(
        ['approved', 'approved/policy_met'],
      );
    });
  });

  test('shares an exclusive environment with no other whose timer has run out', async () => {
    const gate = await repository({ ...ONE, ...mode, exclusive: true, wait_timer: '30m' });
    const numbers = [];
    for (const key of ['a', 'b']) {
      await gate.request({ environment: 'production', key });
      await gate.say('alice', 'approve');
      numbers.push(gate.number);
    }
    gate.github.advance('1h');
    const both = async (inputs, options?) => {
      const runs = numbers.map((issue_number) => gate.check({ issue_number, ...inputs }, options));
      return (await Promise.all(runs)).map(({ outputs }) => outputs.status).sort();
    };
    expect(await both({}, READ_ONLY)).toEqual(['pending', 'pending']);
    expect(await both({ wait: true, timeout: '30s' })).toEqual(['approved', 'timeout']);
    expect(await both({}, READ_ONLY)).toEqual(['approved', 'pending']);
  });

  test.each([0, 1, 2, 3])(
    'is never both approved and denied when the sweep is killed at write %i',
    async (skip) => {
      const gate = await requested({ ...ONE, ...RELEASE, ...mode, wait_timer: '30m' });
      await gate.say('alice', 'approve');
      gate.github.killAfter({ when: isWrite, skip });
      expect((await gate.sweep('1h')).exitCode).toBe(null);
      const before = (await gate.check()).outputs.status;
      await gate.say('bob', '/deny');
      await gate.sweep('20m');
      expect([before, (await gate.check()).outputs.status]).toEqual(['pending', 'denied']);
    },
  );
});

describe('a dry run', () => {
  test.each([
    [{ wait: true }, 1],
    [{ wait: true, approvers: 'alice' }, 1],
    [{ wait: true, fail_unless_approved: false }, 0],
    [{ fail_unless_approved: true }, 1],
    [{}, 0],
  ])('of request with %j exits with %i', async (inputs, exitCode) => {
    const gate = await repository(ONE);
    const ran = await gate.request({ ...inputs, dry_run: true });
    expect([said(ran), ran.exitCode, gate.github.repo.issues.size]).toEqual(['skipped/dry_run', exitCode, 0]);
  });

  test('of a re-run of an approved one-step gate fails too', async () => {
    const gate = await repository(ONE);
    const { inputs, job } = await gate.request(
      { wait: true },
      gate.meanwhile(() => gate.comment('alice', 'approve')),
    );
    const ran = await gate.github.run({ ...inputs, dry_run: true }, { ...job, attempt: 2 });
    expect([said(ran), ran.exitCode]).toEqual(['skipped/dry_run', 1]);
  });

  test.each([
    ['process-comment', (gate) => gate.comment('alice', 'approve', 2)],
    ['close-issue', (gate) => gate.github.as('alice').close(2)],
  ])('of %s on the last vote approves nothing', async (action, vote) => {
    const gate = await requested({ ...ONE, ...MODES[2][1] });
    const ran = await gate.step(action, { dry_run: true, fail_unless_approved: true }, { event: vote(gate) });
    expect([said(ran), ran.exitCode, listed(ran)]).toEqual(['skipped/dry_run', 1, []]);
    expect(listed(await gate.sweep('10m', { dry_run: true }))).toEqual([]);
  });
});

describe.each(MODES)('under supersede, a %s request of an older run that asks last', (_, mode) => {
  async function outOfOrder(between, inputs = {}) {
    const gate = await repository({ ...ONE, ...mode, supersede: true });
    await gate.request({ version: '1.3.0' }, { runId: 8 });
    await between(gate);
    gate.github.advance('1m');
    return { gate, older: await gate.request({ timeout: '1m', ...inputs }, { runId: 7 }) };
  }

  test.each([
    ['pending', () => undefined],
    ['approved', (gate) => gate.say('alice', 'approve')],
  ])('is superseded by one that is %s', async (status, between) => {
    const { gate, older } = await outOfOrder(between);
    expect([older.outputs.status, (await gate.say('alice', 'approve')).outputs.state]).toEqual([
      'superseded',
      'superseded',
    ]);
    expect((await gate.check({ issue_number: 1 })).outputs.status).toBe(status);
  });

  test('fails at once if it waits', async () => {
    const { older } = await outOfOrder(() => undefined, { wait: true });
    expect([older.outputs.status, older.exitCode]).toEqual(['superseded', 1]);
  });

  test('stays if the newer one was cancelled', async () => {
    const { older } = await outOfOrder((gate) => gate.say('rita', '/cancel'));
    expect(older.outputs.status).toBe('pending');
  });
});

test('under supersede, a late run does not approve the older request after a newer one has asked', async () => {
  const gate = await repository({ ...ONE, supersede: true });
  await gate.request({}, { runId: 7 });
  const vote = gate.comment('alice', 'approve');
  gate.github.advance('1m');
  await gate.request({ version: '1.3.0' }, { runId: 8 });
  expect((await gate.process(vote)).outputs).toMatchObject({ status: 'skipped', state: 'superseded' });
});

test('under supersede, the automatic first stage of an older run is not approved', async () => {
  const stages = [{ name: 'dev', auto_approve: true }, { name: 'prod' }];
  const gate = await repository({ ...ONE, supersede: true, pipeline: { stages } });
  gate.github.world.lag = 300_000;
  await gate.request({ version: '1.3.0' }, { runId: 8 });
  expect(listed(await gate.request({}, { runId: 7 }))).toEqual(['#2 dev superseded']);
});

test.each([
  ['an unmerged commit', 'topic', false],
  ['an earlier commit of main', 'main', true],
])('a request that a comment starts for %s, on %s, names main: %s', async (_, branch, named) => {
  const gate = await repository(ONE);
  const rita = gate.github.as('rita');
  const sha = rita.push({ a: '1' }, 'Change', branch);
  rita.push({ b: '1' });
  await gate.request({ sha }, { event: rita.comment(rita.open({ title: 'Deploys' }).number, '/deploy') });
  expect([gate.issue.body.includes(sha.slice(0, 7)), gate.issue.body.includes('from `')]).toEqual([
    true,
    named,
  ]);
});

describe.each(MODES)('the %s request of a pull request', (_, mode) => {
  async function ofPull(keys = {}, inputs = {}, options?) {
    const gate = await repository({ ...ONE, ...mode, ...keys });
    const event = gate.github.as('rita').openPull({ title: 'Change', files: { a: '1' } });
    const ran = await gate.request(inputs, { event, ...options?.(gate) });
    return { gate, ran };
  }
  const closePull = (gate) => gate.close('rita', 1);

  test('is cancelled when that is closed unmerged, and a re-run says so again', async () => {
    const { gate } = await ofPull();
    const ran = await closePull(gate);
    expect([said(ran), gate.open, listed(await gate.github.rerun(ran))]).toEqual([
      'cancelled/pull_request_closed',
      false,
      listed(ran),
    ]);
    expect((await gate.say('alice', 'approve')).outputs.state).toBe('cancelled');
  });

  test('is cancelled at once if that was closed while its run was on the way, and not if the close started the run', async () => {
    const gate = await repository({ ...ONE, ...mode });
    const opened = gate.github.as('rita').openPull({ title: 'Change', files: { a: '1' } });
    const closed = gate.github.as('rita').close(1);
    gate.github.advance('1m');
    expect([said(await gate.request({}, { event: opened })), gate.open]).toEqual([
      'cancelled/pull_request_closed',
      false,
    ]);
    expect(said(await gate.request({}, { event: closed }))).toBe('pending/requested');
  });

  test('is cancelled while a guard holds it', async () => {
    const { gate } = await ofPull({ wait_timer: '30m' });
    await gate.say('alice', 'approve');
    gate.github.advance('1h');
    expect([said(await closePull(gate)), listed(await gate.sweep())]).toEqual([
      'cancelled/pull_request_closed',
      [],
    ]);
  });

  test('is cancelled although a vote comes between the close and its run', async () => {
    const { gate } = await ofPull();
    const event = gate.github.as('rita').close(1);
    gate.github.advance('5s');
    gate.comment('alice', 'approve');
    expect(said(await gate.step('close-issue', {}, { event }))).toBe('cancelled/pull_request_closed');
  });

  test('fails the job that waits for it', async () => {
    const { ran } = await ofPull({}, { wait: true, timeout: '5m' }, (gate) =>
      gate.meanwhile(() => closePull(gate)),
    );
    expect([said(ran), ran.exitCode]).toEqual(['cancelled/pull_request_closed', 1]);
  });

  test('stays when that is merged, or another is closed', async () => {
    const { gate } = await ofPull();
    await gate.close('dave', gate.github.as('dave').openPull({ title: 'Other' }).number);
    await gate.step('close-issue', {}, { event: gate.github.as('ada').merge(1) });
    expect(said(await gate.say('alice', 'approve'))).toBe('approved/policy_met');
  });
});
