import { describe, expect, test } from 'vitest';
import { ONE, repository, said } from '../support/gate.js';

/** The person behind a run may not approve it, even if a bot started it. */

const TEAM = { require: [{ approvers: ['rita', 'alice', 'bob'], min_approvals: 1 }] };
const STAGE = { pipeline: { stages: [{ name: 'prod' }] } };
const BOT = 'release-bot[bot]';

describe.each([
  ['plain', {}, (gate, login) => gate.say(login, 'approve')],
  ['pipeline', STAGE, (gate, login) => gate.say(login, 'approve')],
  ['sub-issues', { ...STAGE, approval_mode: 'sub_issues' }, (gate, login) => gate.close(login, 2)],
])('in a %s request, requester', (_, keys, vote) => {
  test.each([
    [BOT, 'rita', ['rita']],
    [BOT, '@Rita', ['rita']],
    ['bob', 'rita', ['rita', 'bob']],
    ['rita', 'dave', ['rita']],
    ['rita', BOT, ['rita']],
  ])('with the actor %s and the value %s bars %j', async (actor, requester, barred) => {
    const gate = await repository({ ...TEAM, ...keys });
    gate.github.world.account(BOT);
    const ran = await gate.request({ requester }, { actor });
    expect([ran.outputs.requester, ran.log.includes('::warning::')]).toEqual([actor, false]);
    for (const login of barred) expect(said(await vote(gate, login))).toBe('pending/self_approval');
    expect(said(await vote(gate, 'alice'))).toBe('approved/policy_met');
  });
});

describe('requester', () => {
  test('bars its person from a one-step gate', async () => {
    const gate = await repository(undefined);
    const ran = await gate.request(
      { wait: true, timeout: '1m', approvers: 'rita, alice', min_approvals: 1, requester: 'rita' },
      { actor: BOT, ...gate.meanwhile(() => gate.comment('rita', 'approve')) },
    );
    expect([said(ran), ran.exitCode]).toEqual(['timeout/timed_out', 1]);
  });

  test('does not get anyone past requesters', async () => {
    const gate = await repository({ ...ONE, requesters: ['rita'] });
    for (const actor of ['dave', BOT])
      expect(said(await gate.request({ requester: 'rita' }, { actor }))).toBe('error/requester_not_allowed');
  });

  test('gives no right to cancel', async () => {
    const gate = await repository(ONE);
    await gate.request({ requester: 'dave' }, { actor: BOT });
    expect(said(await gate.say('dave', '/cancel'))).toBe('pending/cannot_cancel');
  });

  test('adds to those barred when a re-run names someone else', async () => {
    const gate = await repository(TEAM);
    const { inputs, job } = await gate.request({ requester: 'rita' }, { actor: BOT });
    await gate.github.run({ ...inputs, requester: 'bob' }, { ...job, attempt: 2 });
    for (const login of ['rita', 'bob'])
      expect(said(await gate.say(login, 'approve'))).toBe('pending/self_approval');
  });

  test.each([
    ['rita, bob', 'invalid_input'],
    ['nobody-at-all', 'invalid_input'],
    ['alice', 'unmeetable_policy'],
  ])('%j is refused as %s', async (requester, reason) => {
    const gate = await repository({ require: [{ approvers: ['alice'] }] });
    expect([said(await gate.request({ requester }, { actor: BOT })), gate.github.repo.issues.size]).toEqual([
      `error/${reason}`,
      0,
    ]);
  });
});

describe("a bot's run", () => {
  const eventOf = ({ github }, name, payload) => ({
    name,
    payload,
    repo: github.repo,
    sender: github.world.account('github-merge-queue[bot]'),
  });

  describe.each([
    ['push', () => ({ head_commit: { author: { username: 'rita' } } })],
    ['push', () => ({})],
    ['merge_group', ({ head }) => ({ merge_group: { head_sha: head } })],
    ['workflow_run', ({ head }) => ({ workflow_run: { head_sha: head } })],
    ['pull_request', ({ github }) => github.as('rita').openPull({ title: 'Change' }).payload],
  ])('on %s (%#)', (name, payloadOf) => {
    test.each([undefined, 'bob'])('bars the author, with requester: %s', async (requester) => {
      const gate = await repository(TEAM);
      gate.github.as('rita').push({ a: '1' });
      const ran = await gate.request({ requester }, { event: eventOf(gate, name, payloadOf(gate)) });
      expect([ran.log.includes('::warning::'), said(await gate.say('rita', 'approve'))]).toEqual([
        false,
        'pending/self_approval',
      ]);
    });
  });

  test.each(['workflow_dispatch', 'push'])('on %s warns if it knows only a bot', async (name) => {
    const gate = await repository(TEAM);
    gate.github.as('dependabot[bot]').push({ a: '1' });
    const ran = await gate.request({}, { event: eventOf(gate, name, {}) });
    expect([said(ran), ran.log]).toEqual([
      'pending/requested',
      expect.stringMatching(/::warning::.*"requester"/),
    ]);
  });
});

describe('exclude_authors, when a closed pull request is the event', () => {
  /** The base holds the pull request's own commits, as it does after a merge commit or a fast-forward. */
  function fastForward({ github }, number) {
    const { pull } = github.issue(number);
    github.repo.git.refs.set('refs/heads/main', github.repo.git.object(pull.headSha));
    Object.assign(pull, { mergedAt: github.world.now, mergeSha: pull.headSha });
    return github.as('ada').close(number);
  }

  describe.each([
    ['squashed', ({ github }, number) => github.as('ada').merge(number, { a: '1' })],
    ['on the base', fastForward],
  ])('with its commits %s', (_, merge) => {
    test.each([
      ['no sha', () => undefined],
      ['the merged commit', (gate) => gate.head],
      ['its head', (gate) => gate.github.issue(1).pull.headSha],
    ])('bars the author of a request for %s', async (_, shaOf) => {
      const gate = await repository({ ...ONE, exclude_authors: true });
      gate.github.as('ada').tag('v1.1.0');
      const event = merge(
        gate,
        gate.github.as('alice').openPull({ title: 'Change', files: { a: '1' } }).number,
      );
      await gate.request({ sha: shaOf(gate) }, { event });
      expect([said(await gate.say('alice', 'approve')), said(await gate.say('bob', 'approve'))]).toEqual([
        'pending/wrote_commits',
        'approved/policy_met',
      ]);
    });
  });
});
