import { describe, expect, test } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { blockLine, readBlock, withBlock, withoutBlock, writeBlock } from '../../src/state/block.js';
import {
  GUARDS,
  HOTFIX,
  listed,
  ONE,
  policyOf,
  RELEASE,
  repository,
  requested,
  said,
} from '../support/gate.js';

/** Each decision reaches one run's outputs, and no request is left open for ever. */

const STAGING = { name: 'staging', environment: 'staging' };
const PROD = { name: 'prod', environment: 'production', auto_approve: true, is_final: true };
const BOTH = ['#1 staging approved', '#1 prod approved'];

describe.each(['comments', 'sub_issues'])('in a pipeline with %s', (approval_mode) => {
  async function pipeline(keys = {}) {
    const deploy = {
      ...ONE,
      ...RELEASE,
      approval_mode,
      pipeline: { stages: [STAGING, { ...PROD, ...keys }] },
    };
    const gate = await repository(policyOf({ deploy, ...HOTFIX }));
    await gate.request({ workflow: 'deploy' });
    return gate;
  }

  test.each(GUARDS)('report leaves the stage that $name has let go to the sweep', async ({ keys, hold }) => {
    const gate = await pipeline(keys);
    const release = await hold(gate);
    const deciding = await gate.say('alice', 'approve');
    await release();
    const inputs = { issue_number: 1, stage: 'staging', outcome: 'success' };
    const ran = await gate.step('report', inputs, deciding.job);
    expect([said(ran), listed(ran), gate.tags]).toEqual(['reported/deploy_succeeded', [], {}]);
    expect([deciding, await gate.sweep('10m')].flatMap(listed)).toEqual(BOTH);
  });

  test('report leaves a vote on the next stage to its own run', async () => {
    const gate = await pipeline({ auto_approve: false });
    const deciding = await gate.say('alice', 'approve');
    const vote = gate.comment('bob', 'approve');
    await gate.step('report', { issue_number: 1, stage: 'staging', outcome: 'success' }, deciding.job);
    expect([gate.tags, listed(await gate.process(vote))]).toEqual([{}, ['#1 prod approved']]);
  });

  describe('when the automatic stage after staging fails to tag', () => {
    async function failed() {
      const gate = await pipeline();
      const dave = gate.github.as('dave');
      dave.tag('v1.2.0', dave.push({ a: '1' }, 'Other work', 'topic'));
      const ran = await (approval_mode === 'comments'
        ? gate.say('alice', 'approve')
        : gate.close('alice', 2));
      expect([said(ran), ran.exitCode, listed(ran)]).toEqual(['error/tag_conflict', 1, []]);
      return { gate, ran, mend: () => gate.github.repo.git.refs.delete('refs/tags/v1.2.0') };
    }

    test.each([
      ['a re-run', (gate, ran) => gate.github.rerun(ran)],
      ['the sweep', (gate) => gate.sweep()],
      ['a later comment', (gate) => gate.say('bob', '/status')],
    ])('%s outputs both stages in order, and no other run does', async (_, finish) => {
      const { gate, ran, mend } = await failed();
      const meanwhile = [await gate.sweep('5m'), await gate.sweep('15m')];
      mend();
      gate.github.advance('15m');
      const finished = await finish(gate, ran);
      const later = [
        await gate.sweep('1h'),
        ...(finished.job.runId === ran.job.runId ? [] : [await gate.github.rerun(ran)]),
      ];
      expect([listed(finished), [...meanwhile, ...later].flatMap(listed)]).toEqual([BOTH, []]);
      expect(listed(await gate.github.rerun(finished))).toEqual(BOTH);
    });

    test('and is then cancelled, the ending is output', async () => {
      const { gate, mend } = await failed();
      const ran = await gate.say('rita', '/cancel');
      mend();
      expect([listed(ran), listed(await gate.sweep('1d')), gate.tags]).toEqual([
        ['#1 prod cancelled'],
        [],
        {},
      ]);
    });
  });

  test('whichever write kills the run, the sweep or a re-run outputs both stages in order', async () => {
    const clean = await (await pipeline()).say('alice', 'approve');
    for (const skip of clean.requests.filter(isWrite).keys()) {
      const gate = await pipeline();
      gate.github.killAfter({ when: isWrite, skip });
      const killed = await gate.say('alice', 'approve');
      const runs = [await gate.sweep('20m'), await gate.github.rerun(killed)];
      expect([skip, runs.flatMap(listed)]).toEqual([skip, BOTH]);
    }
  });
});

test('when the second of two automatic stages at the start fails, the sweep outputs both', async () => {
  const gate = await repository({
    ...RELEASE,
    pipeline: { stages: [{ ...STAGING, auto_approve: true }, PROD] },
  });
  const ran = await gate.request(
    {},
    { permissions: { issues: 'write', contents: 'read', deployments: 'write' } },
  );
  expect([ran.exitCode, listed(ran), listed(await gate.sweep('15m'))]).toEqual([1, [], BOTH]);
});

describe.each([
  ['with no policy file', {}, { approvers: 'alice' }],
  ['plain', {}, {}],
  ['guarded', { wait_timer: '2h' }, {}],
  ['with stages', { pipeline: { stages: [{ name: 'qa' }, { name: 'prod', is_final: true }] } }, {}],
  [
    'with sub-issues',
    { approval_mode: 'sub_issues', pipeline: { stages: [{ name: 'prod', is_final: true }] } },
    {},
  ],
])('a one-step gate, %s, whose job is killed', (_, keys, inputs) => {
  async function killed() {
    const gate = await repository({ ...ONE, ...RELEASE, ...keys });
    gate.github.killAfter({ when: ({ name }) => name === 'GET /repos/acme/shop/issues/1' });
    const ran = await gate.request({ wait: true, timeout: '1h', ...inputs });
    expect(ran.exitCode).toBe(null);
    return { gate, ran };
  }

  test('is closed by the sweep after its hour', async () => {
    const { gate } = await killed();
    await gate.sweep('59m');
    expect(gate.open).toBe(true);
    const ran = await gate.sweep('1m');
    expect([ran.exitCode, gate.open, said(await gate.check())]).toEqual([0, false, 'cancelled/timed_out']);
  });

  test('is closed with no tag, even if it got its vote', async () => {
    const { gate } = await killed();
    const runs = [await gate.say('alice', 'approve'), await gate.sweep('30m'), await gate.sweep('1h')];
    expect([runs.flatMap(listed), gate.open, gate.tags]).toEqual([[], false, {}]);
  });

  test('gets another hour from a re-run', async () => {
    const { gate, ran } = await killed();
    gate.github.advance('50m');
    await gate.github.rerun(
      ran,
      gate.meanwhile(
        () => gate.sweep('20m'),
        () => gate.comment('alice', 'deny'),
      ),
    );
    expect(said(await gate.check())).toBe('denied/denied_by_approver');
  });
});

describe('a request that cannot be read', () => {
  const STEPS = {
    'process-comment': (gate) => gate.say('bob', 'approve'),
    'close-issue': (gate) => gate.close('rita'),
    check: (gate) => gate.check(),
    'check by commit': (gate) => gate.step('check', { sha: gate.head, workflow: 'deploy' }),
    'a waiting check': (gate) => gate.check({ wait: true, timeout: '30s' }),
    sweep: (gate) => gate.sweep('1h'),
    report: (gate) => gate.step('report', { issue_number: 1, outcome: 'success' }),
    'a re-run of request': (gate, first) => gate.github.rerun(first),
  };

  describe.each(Object.entries(STEPS))('fails %s', (_, run) => {
    test('after over 99 edits that each drop its state', async () => {
      const gate = await repository(ONE);
      const first = await gate.request();
      await gate.say('alice', 'deny');
      if (!gate.open) gate.github.as('rita').reopen(1);
      gate.github.as('rita').label(1, 'approval:pending');
      for (let edit = 0; edit < 101; edit++)
        gate.github.as('rita').edit(1, (body) => `${withoutBlock(body)} ${edit}`);
      const ran = await run(gate, first);
      expect([said(ran), ran.exitCode]).toEqual(['error/state_unverified', 1]);
    });

    test('if a later release gave it a guard that this one does not know', async () => {
      const gate = await repository({ ...ONE, ...RELEASE });
      const first = await gate.request();
      const block = readBlock(blockLine(gate.issue.body)!, []);
      block.data.terms.stages[0].guards.error_budget = { percent: 5 };
      gate.issue.body = withBlock(gate.issue.body, writeBlock(block, []));
      gate.comment('alice', 'approve');
      const ran = await run(gate, first);
      expect([said(ran), ran.log, gate.tags]).toEqual([
        'error/state_too_new',
        expect.stringContaining('error_budget'),
        {},
      ]);
    });
  });
});

describe('what GitHub refuses', () => {
  test.each([
    ['approve', 'approval:approved'],
    ['deny', 'approval:denied'],
  ])('a label after "%s", five times, is put back by the sweep on the closed issue', async (word, label) => {
    const gate = await requested({ ...ONE, ...RELEASE, on_denied: { close_issue: true } });
    gate.github.faults.failMutation('addLabelsToLabelable', 500, 5);
    const ran = await gate.say('alice', word);
    expect([listed(ran).length, gate.open, gate.labels]).toEqual([1, false, ['approval-required']]);
    expect([listed(await gate.sweep('15m')), gate.open, gate.labels]).toEqual([
      [],
      false,
      ['approval-required', label],
    ]);
  });

  describe('on_approved.comment', () => {
    const shipping = (gate) => gate.replies.filter((text) => text.includes('Shipping v1.2.0')).length;

    /** Refuses every comment from the moment that the tag is made. */
    const refuse = ({ github }) =>
      github.faults.before({ when: 'POST /repos/acme/shop/git/refs' }, () =>
        github.faults.failMutation('addComment', 500, Infinity),
      );

    test('is posted by the re-run, once', async () => {
      const gate = await requested({ ...ONE, ...RELEASE });
      refuse(gate);
      const ran = await gate.say('alice', 'approve');
      expect([ran.exitCode, listed(ran), shipping(gate)]).toEqual([1, [], 0]);
      gate.github.faults.clear();
      const again = await gate.github.rerun(await gate.github.rerun(ran));
      expect([said(again), shipping(gate)]).toEqual(['approved/policy_met', 1]);
    });

    test('is posted by the run that reports, if a waiting check could not', async () => {
      const gate = await requested({ ...ONE, ...RELEASE });
      refuse(gate);
      const vote = gate.comment('alice', 'approve');
      await gate.check({ wait: true });
      expect([said(await gate.check()), shipping(gate)]).toEqual(['approved/policy_met', 0]);
      gate.github.faults.clear();
      expect([said(await gate.process(vote)), shipping(gate)]).toEqual(['approved/policy_met', 1]);
    });
  });
});

describe('two runs that reach different verdicts while a comment is deleted', () => {
  const WRITES = [0, 1, 2];

  test.each(WRITES.flatMap((first) => WRITES.map((second) => [first, second])))(
    "list the one that stands, when a denial's run comes before write %i of an approval's and is killed at its write %i",
    async (first, second) => {
      const gate = await requested({ ...ONE, ...RELEASE });
      const { github } = gate;
      const vote = gate.comment('alice', 'approve');
      const runs = [];
      github.faults.before({ when: isWrite, skip: first }, async () => {
        github.as('alice').deleteComment(vote);
        const denial = gate.comment('bob', 'deny');
        const running = github.launch({ action: 'process-comment' }, { event: denial });
        github.killAfter({ when: ({ write, secret }) => write && secret === running.secret, skip: second });
        runs.push(await running.done);
      });
      runs.push(await gate.process(vote), await gate.sweep('20m'));
      if (runs[0].exitCode === null) runs.push(await github.rerun(runs[0]));
      const { status } = (await gate.check()).outputs;
      expect([runs.flatMap(listed), Object.keys(gate.tags)]).toEqual([
        [`#1 ${status}`],
        status === 'approved' ? ['v1.2.0'] : [],
      ]);
    },
  );
});
