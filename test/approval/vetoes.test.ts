import { describe, expect, test } from 'vitest';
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
import { replies } from '../support/sandbox.js';

/** Whoever may say no, and does, is heard. */

const SUB_ISSUES = { approval_mode: 'sub_issues', pipeline: { stages: [{ name: 'prod', is_final: true }] } };
const SUB = 2;

/** Each gives the step that comes upon the close of the sub-issue, which may wait for a minute. */
const READERS = {
  'close-issue': (gate, { close }) => gate.step('close-issue', {}, { event: close }),
  'process-comment': (gate, { comment }) => gate.process(comment),
  sweep: (gate) => gate.sweep('10m'),
  check: (gate) => gate.check(),
  'check by commit': (gate) => gate.step('check', { sha: gate.head, workflow: 'deploy' }),
  'a waiting check': (gate) => gate.check({ wait: true, timeout: '1m' }),
};

function closeWith(gate, text, { login = 'alice', closeFirst = false, gap = 0 } = {}) {
  const person = gate.github.as(login);
  const early = closeFirst ? person.close(SUB) : person.comment(SUB, text);
  gate.github.advance(gap);
  return closeFirst
    ? { close: early, comment: person.comment(SUB, text) }
    : { comment: early, close: person.close(SUB) };
}

describe('"Close with comment" on a sub-issue', () => {
  const REJECTED = 'Rejected: the migration is missing';
  const subIssue = (keys = {}) => requested({ ...ONE, ...RELEASE, ...SUB_ISSUES, ...keys });

  async function expectNoApproval(gate, ran) {
    const later = [ran, await gate.sweep('1h'), await gate.check()];
    expect(later.map(({ exitCode }) => exitCode)).toEqual([0, 0, 0]);
    expect([...later.map(said), ...later.flatMap(listed)].join()).not.toContain('approved');
    expect(gate.tags).toEqual({});
  }

  describe.each(Object.entries(READERS))('read by %s', (_, read) => {
    test.each([
      { closeFirst: false, gap: 0 },
      { closeFirst: true, gap: 0 },
      { closeFirst: false, gap: 2000 },
      { closeFirst: true, gap: 2000 },
    ])('never approves with a rejection: %j', async (timing) => {
      const gate = await subIssue();
      await expectNoApproval(gate, await read(gate, closeWith(gate, REJECTED, timing)));
    });
  });

  test.each([
    '/deny the migration is missing',
    '/cancel',
    '/revoke',
    'No.',
    'Not ready',
    'Looks good, but wait for the migration',
    'Looks good?',
    'Closing, we will redo this tomorrow',
    'Duplicate of #7',
    '-1',
    '👎',
    '❌',
    'Abgelehnt',
    '不行',
    '~~Looks good~~',
    '> Looks good',
  ])('is no approval with %j', async (text) => {
    const gate = await subIssue();
    await expectNoApproval(gate, await READERS['close-issue'](gate, closeWith(gate, text)));
  });

  test.each(['Looks good, thanks', 'Tested on prod. All good! 🚀', '/approve', 'LGTM'])(
    'approves with %j',
    async (text) => {
      const gate = await subIssue();
      const { close, comment } = closeWith(gate, text);
      const runs = [await gate.step('close-issue', {}, { event: close }), await gate.process(comment)];
      expect([runs.flatMap(listed), Object.keys(gate.tags)]).toEqual([['#1 prod approved'], ['v1.2.0']]);
    },
  );

  test('that is unclear is answered and undone, and a later close counts', async () => {
    const gate = await subIssue();
    const ran = await READERS['close-issue'](gate, closeWith(gate, 'Not sure about the migration'));
    expect([said(ran), gate.github.issue(SUB).closedAt, replies(gate.github, SUB).length]).toEqual([
      'pending/unclear_close',
      null,
      1,
    ]);
    gate.github.advance('5m');
    expect(said(await gate.close('alice', SUB))).toBe('approved/policy_met');
  });

  describe.each([
    ['deleted', (gate, comment) => gate.github.as('alice').deleteComment(comment)],
    ['deleted by another', (gate, comment) => gate.github.as('rita').deleteComment(comment)],
    ['edited', (gate, comment) => gate.github.as('rita').editComment(comment, 'Looks good, thanks')],
  ])('stays refused if the comment is %s', (_, change) => {
    test.each(['close-issue', 'process-comment', 'sweep', 'a waiting check'])('after %s', async (reader) => {
      const gate = await subIssue();
      const events = closeWith(gate, 'The migration is missing');
      const ran = await READERS[reader](gate, events);
      change(gate, events.comment);
      await expectNoApproval(gate, ran);
    });
  });

  test.each(GUARDS)('does not approve when $name lets go', async ({ keys, hold }) => {
    const gate = await repository(
      policyOf({ deploy: { ...ONE, ...RELEASE, ...SUB_ISSUES, ...keys }, ...HOTFIX }),
    );
    await gate.request({ workflow: 'deploy', environment: 'production' });
    const release = await hold(gate);
    const ran = await READERS['close-issue'](gate, closeWith(gate, REJECTED));
    await release();
    await expectNoApproval(gate, ran);
  });

  test('does not pass a one-step gate', async () => {
    const gate = await repository({ ...ONE, ...RELEASE, ...SUB_ISSUES });
    const ran = await gate.request(
      { wait: true, timeout: '1m' },
      gate.meanwhile(() => closeWith(gate, REJECTED)),
    );
    expect([ran.exitCode, gate.tags]).toEqual([1, {}]);
  });

  describe.each(Object.entries(READERS))('a close as not planned, read by %s', (_, read) => {
    test.each([0, 3000])('denies, though an approval and then its reason follow %i ms apart', async (gap) => {
      const gate = await subIssue();
      const close = gate.github.as('bob').close(SUB, 'not_planned');
      gate.github.advance(gap);
      const comment = gate.comment('alice', 'approve');
      gate.github.advance(gap);
      gate.comment('bob', '/deny the migration is missing', SUB);
      await expectNoApproval(gate, await read(gate, { close, comment }));
      expect((await gate.check()).outputs).toMatchObject({ status: 'denied', denier: 'bob' });
    });
  });
});

describe.each(['comments', 'sub_issues'])('an automatic stage of a pipeline with %s', (approval_mode) => {
  async function held({ keys, reason, hold }) {
    const stages = [
      { name: 'qa', approvers: ['alice', 'bob'], min_approvals: 1 },
      { name: 'prod', environment: 'production', auto_approve: true, is_final: true, ...keys },
    ];
    const gate = await repository(
      policyOf({ deploy: { ...RELEASE, approval_mode, pipeline: { stages } }, ...HOTFIX }),
    );
    await gate.request({ workflow: 'deploy' });
    const release = await hold(gate);
    expect(listed(await gate.say('alice', 'approve'))).toEqual(['#1 qa approved']);
    expect(said(await gate.check())).toBe(`pending/${reason}`);
    gate.github.advance('1m');
    return { gate, release };
  }

  describe.each(GUARDS)('held by $name', (guard) => {
    test.each([
      ['bob', '/deny', 'denied'],
      ['alice', '/deny errors are up', 'denied'],
      ['rita', '/cancel', 'cancelled'],
      ['dave', '/deny', 'approved'],
    ])('after %s says %j is %s', async (login, text, status) => {
      const { gate, release } = await held(guard);
      const runs = [await gate.say(login, text)];
      await release();
      runs.push(await gate.sweep('10m'));
      expect([runs.flatMap(listed), Object.keys(gate.tags).length]).toEqual([
        [`#1 prod ${status}`],
        status === 'approved' ? 1 : 0,
      ]);
    });

    test('is denied by a comment whose run was dropped, even one after the guard let go', async () => {
      const { gate, release } = await held(guard);
      await release();
      gate.github.advance('1m');
      gate.comment('bob', '/deny');
      expect([said(await gate.check()), listed(await gate.sweep('10m'))]).toEqual([
        'denied/denied_by_approver',
        ['#1 prod denied'],
      ]);
    });
  });

  test.runIf(approval_mode === 'sub_issues')('is denied from the sub-issue of the stage before', async () => {
    const { gate } = await held(GUARDS[0]);
    expect(listed(await gate.say('bob', '/deny', SUB))).toEqual(['#1 prod denied']);
  });
});

describe.each([
  ['rita', 'Wrong commit, sorry.\n/cancel', 'cancelled'],
  ['rita', 'Wrong commit, sorry.\r\n\r\n/cancel\r\n', 'cancelled'],
  ['bob', 'The migration is missing.\n\n/deny', 'denied'],
])('%s saying %j', (login, text, status) => {
  test.each([
    ['plain', {}, 1],
    ['pipeline', { pipeline: SUB_ISSUES.pipeline }, 1],
    ['sub-issues', SUB_ISSUES, SUB],
  ])('ends a %s request', async (_, keys, place) => {
    const gate = await requested({ ...ONE, ...keys });
    const comment = gate.comment(login, text, place);
    gate.comment('alice', 'approve', place);
    expect([(await gate.check()).outputs.status, (await gate.process(comment)).outputs.status]).toEqual([
      status,
      status,
    ]);
  });

  test('ends a one-step gate', async () => {
    const gate = await repository(ONE);
    const ran = await gate.request(
      { wait: true, timeout: '1m' },
      gate.meanwhile(() => gate.comment(login, text)),
    );
    expect([ran.outputs.status, ran.exitCode]).toEqual([status, 1]);
  });
});

test('/revoke on a later line takes a vote back', async () => {
  const gate = await requested({ ...ONE, wait_timer: '30m' });
  await gate.say('alice', 'approve');
  expect(said(await gate.say('alice', 'I read the wrong diff.\n/revoke'))).toBe('pending/vote_revoked');
  expect(listed(await gate.sweep('1h'))).toEqual([]);
});

test.each(['To stop it, say\n```\n/cancel\n```', 'You wrote:\n> /cancel'])(
  '%j cancels nothing',
  async (text) => {
    const gate = await requested();
    expect((await gate.say('rita', text)).outputs.state).toBe('pending');
  },
);
