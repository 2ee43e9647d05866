import { describe, expect, test } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { blockLine } from '../../src/state/block.js';
import { GUARDS, HOTFIX, listed, MODES, ONE, policyOf, RELEASE, repository, said } from '../support/gate.js';

/** An approval whose tag or dispatch has failed is not final: it can be tried again, held or ended. */

const files = { '.github/workflows/deploy.yml': 'on: workflow_dispatch\n' };

/** `fail` makes the effect fail, and returns what mends it. `made` counts the times that it has been made. */
const TAG = {
  name: 'tag',
  keys: RELEASE,
  fail({ github }) {
    github.as('dave').tag('v1.2.0', github.as('dave').push({ a: '1' }, 'Other work', 'topic'));
    return () => github.repo.git.refs.delete('refs/tags/v1.2.0');
  },
  made: (gate) => Number(gate.tags['v1.2.0'] === gate.head),
};

const DISPATCH = {
  name: 'dispatch',
  keys: { on_approved: { dispatch: { workflow: 'deploy.yml', inputs: { sha: '{{sha}}' } } } },
  fail({ github }) {
    github.faults.failBefore({ when: 'dispatches', times: Infinity }, 422, 'The workflow is disabled');
    return () => github.faults.clear();
  },
  made: (gate) => gate.dispatches.length,
};

async function failed(effect, keys = {}) {
  const gate = await repository(policyOf({ deploy: { ...ONE, ...effect.keys, ...keys }, ...HOTFIX }), {
    files,
  });
  gate.checks('SUCCESS');
  await gate.request({ workflow: 'deploy', environment: 'production' });
  const mend = effect.fail(gate);
  const ran = await gate.say('alice', 'approve');
  expect([ran.exitCode, ran.outputs.status, listed(ran)]).toEqual([1, 'error', []]);
  gate.github.advance('1m');
  return { gate, mend, ran };
}

const statuses = (...runs) => runs.flatMap(listed).map((entry) => entry.split(' ').at(-1));

describe.each([TAG, DISPATCH])('after the $name of a waiting check has failed', (effect) => {
  async function failedInCheck() {
    const gate = await repository({ ...ONE, ...effect.keys }, { files });
    await gate.request();
    const mend = effect.fail(gate);
    const vote = gate.comment('alice', 'approve');
    expect((await gate.check({ wait: true })).exitCode).toBe(1);
    mend();
    gate.github.advance('1m');
    return { gate, vote };
  }

  test('the issue says why, and a denial ends the request', async () => {
    const { gate } = await failedInCheck();
    expect(gate.issue.body).toContain('Re-running the job tries again.');
    expect(said(await gate.check())).toBe('pending/not_carried_out');
    expect([said(await gate.say('bob', '/deny')), effect.made(gate)]).toEqual([
      'denied/denied_by_approver',
      0,
    ]);
  });

  test("the vote's own run tries at once, since its inputs may differ", async () => {
    const { gate, vote } = await failedInCheck();
    expect([said(await gate.process(vote)), effect.made(gate)]).toEqual(['approved/policy_met', 1]);
  });
});

describe.each([TAG, DISPATCH])('after a failed $name', (effect) => {
  describe.each(MODES)('a %s request', (_, keys) => {
    test('is approved to no step, until a sweep finishes it', async () => {
      const { gate, mend } = await failed(effect, keys);
      const asked = [
        await gate.check(),
        await gate.step('check', { sha: gate.head, workflow: 'deploy' }),
        await gate.check({ wait: true, timeout: '30s' }),
        await gate.step('report', { issue_number: 1, environment: 'production', outcome: 'success' }),
      ];
      expect(asked.map(said)).toEqual([
        'pending/not_carried_out',
        'pending/not_carried_out',
        'timeout/timed_out',
        'error/not_approved',
      ]);
      mend();
      expect([statuses(await gate.sweep('15m'), await gate.sweep('15m')), effect.made(gate)]).toEqual([
        ['approved'],
        1,
      ]);
    });

    describe.each([
      ['a denial', (gate) => gate.comment('bob', '/deny'), 'process-comment', 'denied'],
      ['a cancellation', (gate) => gate.comment('rita', '/cancel'), 'process-comment', 'cancelled'],
      ['a close', (gate) => gate.github.as('rita').close(1), 'close-issue', 'cancelled'],
    ])('ends at %s', (_, act, action, status) => {
      test('by its own run', async () => {
        const { gate, mend, ran } = await failed(effect, keys);
        const ending = await gate.step(action, {}, { event: act(gate) });
        mend();
        const later = [await gate.sweep('20d'), await gate.github.rerun(ran)];
        expect([ending.outputs.status, (await gate.check()).outputs.status, gate.labels]).toEqual([
          status,
          status,
          ['approval-required', `approval:${status}`],
        ]);
        expect([statuses(...later).includes('approved'), effect.made(gate)]).toEqual([false, 0]);
      });

      test('if that run is dropped', async () => {
        const { gate, mend } = await failed(effect, keys);
        act(gate);
        mend();
        expect([statuses(await gate.sweep('20d')), effect.made(gate)]).toEqual([[status], 0]);
      });
    });

    test('waits for another vote after a revocation', async () => {
      const { gate, mend } = await failed(effect, keys);
      expect((await gate.say('alice', '/revoke')).outputs.status).toBe('pending');
      mend();
      expect([statuses(await gate.sweep('20d')), effect.made(gate)]).toEqual([[], 0]);
      expect([(await gate.say('bob', 'approve')).outputs, effect.made(gate)]).toMatchObject([
        { status: 'approved', approvers: 'bob' },
        1,
      ]);
    });

    test('expires', async () => {
      const { gate, mend } = await failed(effect, { ...keys, expires_after: '1d' });
      mend();
      expect([statuses(await gate.sweep('2d')), gate.open, effect.made(gate)]).toEqual([
        ['expired'],
        false,
        0,
      ]);
    });
  });

  test('the first of a denial, a cancellation and a close is what ended it', async () => {
    const { gate, mend } = await failed(effect);
    gate.comment('bob', '/deny');
    gate.comment('rita', '/cancel');
    gate.github.as('rita').close(1);
    mend();
    expect(listed(await gate.sweep('20d'))).toEqual(['#1 denied']);
  });

  test('a newer request supersedes it', async () => {
    const { gate, mend } = await failed(effect, { supersede: true });
    await gate.request({ workflow: 'deploy', environment: 'production', version: '1.2.1' });
    mend();
    await gate.sweep('1d');
    expect([(await gate.check({ issue_number: 1 })).outputs.status, effect.made(gate)]).toEqual([
      'superseded',
      0,
    ]);
  });

  test('once it is ended, it holds no exclusive environment', async () => {
    const { gate } = await failed(effect, { exclusive: true });
    await gate.request({ workflow: 'deploy', environment: 'production', version: '1.2.1' });
    expect(said(await gate.say('alice', 'approve'))).toBe('pending/deploy_in_progress');
    await gate.say('rita', '/cancel', 1);
    gate.github.faults.clear();
    expect([listed(await gate.sweep('10m')), (await gate.sweep('1d')).exitCode]).toEqual([
      ['#2 approved'],
      0,
    ]);
  });

  describe.each(GUARDS.filter(({ name }) => name !== 'wait_timer'))('$name', ({ keys, reason, hold }) => {
    test.each([
      ['the sweep', (gate) => gate.sweep()],
      ['a re-run', (gate, ran) => gate.github.rerun(ran)],
      ['a later comment', (gate) => gate.say('bob', '/status')],
      ['a waiting check', (gate) => gate.check({ wait: true, timeout: '30s' })],
    ])('is asked again when %s tries three days later', async (_, retry) => {
      const { gate, mend, ran } = await failed(effect, keys);
      gate.github.advance('3d');
      const release = await hold(gate);
      mend();
      const held = await retry(gate, ran);
      expect([held.exitCode, listed(held), effect.made(gate)]).toEqual([0, [], 0]);
      expect(said(await gate.check())).toBe(`pending/${reason}`);
      await release();
      expect([listed(await gate.sweep('15m')), effect.made(gate)]).toEqual([['#1 approved'], 1]);
    });
  });

  test('other runs try again after 15 minutes, and a re-run at once', async () => {
    const { gate, ran } = await failed(effect);
    const tries = [await gate.github.rerun(ran), await gate.sweep('14m'), await gate.say('bob', 'Any news?')];
    tries.push(await gate.sweep('1m'), await gate.sweep('1m'));
    expect(tries.map(({ exitCode }) => exitCode)).toEqual([1, 0, 0, 1, 0]);
  });

  test('a re-run tries at once, even if a sweep has failed since', async () => {
    const { gate, mend, ran } = await failed(effect);
    expect((await gate.sweep('15m')).exitCode).toBe(1);
    mend();
    expect([said(await gate.github.rerun(ran)), effect.made(gate)]).toEqual(['approved/policy_met', 1]);
  });

  test('weeks of sweeps try ever more rarely, and leave one comment and a state of one size', async () => {
    const { gate, mend } = await failed(effect);
    const size = () => blockLine(gate.issue.body)!.length;
    const [first, comments] = [size(), gate.replies.length];
    const triedAt = [];
    for (let hour = 3; hour <= 15 * 24; hour += 3) {
      const ran = await gate.sweep('3h');
      if (ran.exitCode === 1) triedAt.push(hour);
      else expect(ran.requests.filter(isWrite)).toEqual([]);
      expect(JSON.stringify(ran.requests.map(({ body }) => body))).not.toMatch(/mutation\s*\(\)/);
    }
    const gaps = triedAt.slice(1).map((hour, at) => hour - triedAt[at]);
    expect([gaps[0], gaps.at(-1), gaps]).toEqual([3, 12, gaps.toSorted((a, b) => a - b)]);
    expect([comments, gate.replies.length]).toEqual([1, 1]);
    expect(size()).toBeLessThan(first + 100);
    mend();
    expect([listed(await gate.sweep('12h')), effect.made(gate)]).toEqual([['#1 approved'], 1]);
  });

  test.each([
    ['deny', 'denied', 0],
    ['Fixed it', 'approved', 1],
  ])('a one-step gate fails, and after %j its re-run is %s', async (text, status, made) => {
    const gate = await repository({ ...ONE, ...effect.keys }, { files });
    let mend;
    const vote = () => {
      mend = effect.fail(gate);
      gate.comment('alice', 'approve');
    };
    const ran = await gate.request({ wait: true, timeout: '1h' }, gate.meanwhile(vote));
    expect([ran.outputs.status, ran.exitCode]).toEqual(['error', 1]);
    mend();
    gate.github.advance('1m');
    gate.comment('bob', text);
    expect([(await gate.github.rerun(ran)).outputs.status, effect.made(gate)]).toEqual([status, made]);
  });
});
