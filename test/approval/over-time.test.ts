import { expect, test } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { commentsOn } from '../../src/sandbox/world/model.js';
import { ONE, RELEASE, repository, requested, said, TWO } from '../support/gate.js';

test('the tag and the sha are the commit that was requested', async () => {
  const gate = await requested({ ...ONE, ...RELEASE });
  const requestedAt = gate.head;
  gate.github.as('dave').push({ 'later.txt': 'B' });
  expect((await gate.say('alice', 'approve')).outputs).toMatchObject({ sha: requestedAt, tag: 'v1.2.0' });
  expect(gate.tags).toEqual({ 'v1.2.0': requestedAt });
});

test.each(['thanks', 'no', 'approve'])('%j after the approval changes nothing', async (text) => {
  const gate = await requested();
  await gate.say('alice', 'approve');
  const ran = await gate.say('bob', text);
  expect([said(ran), ran.outputs.state, ran.outputs.decisions, ran.requests.length]).toEqual([
    'skipped/already_decided',
    'approved',
    '[]',
    1,
  ]);
});

test('three votes count though the middle run is dropped, and one run reports it', async () => {
  const gate = await requested({ require: [{ approvers: ['alice', 'bob', 'carol'] }] });
  const [first, , third] = ['alice', 'bob', 'carol'].map((login) => gate.comment(login, 'approve'));
  const runs = [await gate.process(first), await gate.process(third)];
  expect(runs.map(said)).toEqual(['approved/policy_met', 'skipped/reported_elsewhere']);
  expect(runs[0].outputs.approvers).toBe('alice,bob,carol');
  expect(said(await gate.github.rerun(runs[0]))).toBe('approved/policy_met');
  expect(said(await gate.github.rerun(runs[1]))).toBe('skipped/reported_elsewhere');
});

test('the order of the thread decides, not that of the runs', async () => {
  const gate = await requested();
  gate.comment('alice', 'approve');
  expect(said(await gate.say('bob', 'deny'))).toBe('approved/policy_met');
});

test('a denial counts when it is deleted, before its run or after, and when it is edited away', async () => {
  for (const hide of ['after', 'before', 'edit']) {
    const gate = await requested();
    const denial = gate.comment('alice', 'deny');
    if (hide === 'before') gate.github.as('alice').deleteComment(denial);
    if (hide === 'edit') gate.github.as('rita').editComment(denial, 'approve');
    else await gate.process(denial);
    if (hide === 'after') gate.github.as('rita').deleteComment(denial);
    expect((await gate.say('bob', 'approve')).outputs.state, hide).toBe('denied');
  }
});

test('an approval that is deleted before the decision is gone, and one deleted after it is not', async () => {
  const gate = await requested(TWO);
  const [early, late] = [gate.comment('alice', 'approve'), gate.comment('bob', 'approve')];
  gate.github.as('alice').deleteComment(early);
  expect(said(await gate.process(late))).toBe('pending/vote_counted');
  await gate.say('carol', 'approve');
  gate.github.as('bob').deleteComment(late);
  expect(said(await gate.check())).toBe('approved/policy_met');
});

test("when someone else deletes an approver's comment, the request waits for that approver", async () => {
  const gate = await requested();
  gate.github.as('rita').deleteComment(gate.comment('alice', 'deny'));
  expect(said(await gate.say('bob', 'approve'))).toBe('pending/awaiting_revote');
  expect(gate.replies).toEqual([expect.stringContaining('@alice, a comment of yours was deleted')]);
  expect(said(await gate.say('alice', '/revoke'))).toBe('approved/policy_met');
});

test('a denial that comes to light after the report gets a warning', async () => {
  const gate = await requested();
  const denial = gate.comment('alice', '/deny not yet');
  gate.github.as('alice').deleteComment(denial);
  await gate.say('bob', 'approve');
  expect((await gate.process(denial)).outputs).toMatchObject({ status: 'skipped', state: 'approved' });
  expect(gate.replies.at(-1)).toMatch(/WARNING[^]*@alice denied this before/);
});

test('a copy of the body is not a request', async () => {
  const gate = await requested();
  const copy = gate.github.as('eve').open({ title: 'Deploy', body: gate.issue.body });
  expect(said(await gate.say('alice', 'approve', copy.number))).toBe('skipped/not_a_request');
});

test('an edit of the block has no effect, and is undone', async () => {
  const gate = await requested({ require: [{ approvers: ['alice', 'rita'], min_approvals: 1 }] });
  gate.github.as('rita').edit(1, (body) => body.replaceAll('rita"', 'dave"'));
  const ran = await gate.say('rita', 'approve');
  expect([said(ran), ran.outputs.requester]).toEqual(['pending/self_approval', 'rita']);
  expect(gate.issue.body).not.toContain('dave');
});

test('labels are never proof', async () => {
  const gate = await requested();
  gate.github.as('rita').label(1, 'approval:approved');
  expect(said(await gate.check())).toBe('pending/awaiting_votes');
  await gate.say('rita', 'hello');
  expect(gate.labels).toEqual(['approval-required', 'approval:pending']);
});

test('a tick saved with CRLF breaks nothing, and stays', async () => {
  const gate = await requested(ONE, { body: '- [ ] Backup taken' });
  gate.github.as('rita').edit(1, (body) => body.replace('[ ]', '[x]').replaceAll('\n', '\r\n'));
  expect(said(await gate.say('alice', 'approve'))).toBe('approved/policy_met');
  expect(gate.issue.body).toContain('- [x] Backup taken');
});

test('a signed request needs its key, old or new', async () => {
  const gate = await requested(TWO, { signing_key: 'old' });
  expect(said(await gate.check())).toBe('error/state_unverified');
  gate.inputs = { signing_key: 'new\nold' };
  await gate.say('alice', 'approve');
  expect(said(await gate.check({ signing_key: 'new' }))).toBe('pending/awaiting_votes');
});

test('a forged claim is never evidence of approval', async () => {
  const gate = await requested();
  gate.comment('github-actions[bot]', 'Approved.\n\n<!-- docket:decision 0:reports:1/x -->');
  expect(said(await gate.check())).toBe('pending/awaiting_votes');
  expect(said(await gate.say('dave', 'hello'))).toBe('pending/awaiting_votes');
  expect(said(await gate.say('alice', 'approve'))).toBe('approved/policy_met');
});

test('a 200 kB plan is cut with its fence closed, and the state stays whole', async () => {
  const plan = `\`\`\`diff\n${'+ resource "aws_instance" "web" {}\n'.repeat(6000)}\`\`\``;
  const gate = await repository(TWO);
  const ran = await gate.request({ body_file: 'plan.md' }, { workspace: { 'plan.md': plan } });
  expect(ran.summary).toContain(plan);
  await gate.say('alice', 'approve');
  expect(said(await gate.say('bob', 'approve'))).toBe('approved/policy_met');
  expect(gate.issue.body).toMatch(/\{\}\n```\n\n\*Cut here: [\d,]+ more characters/);
});

test('issues that are turned off, and a missing permission, are named', async () => {
  const gate = await repository(ONE);
  const readOnly = await gate.request({}, { permissions: { contents: 'read', issues: 'read' } });
  expect([said(readOnly), readOnly.log]).toEqual([
    'error/missing_permission',
    expect.stringContaining('"issues: write"'),
  ]);
  gate.github.repo.hasIssues = false;
  expect(said(await gate.request())).toBe('error/issues_disabled');
});

test('a tag that fails fails the step, the issue says why, and a re-run finishes it', async () => {
  const gate = await requested({ ...ONE, ...RELEASE });
  const failed = await gate.process(
    gate.comment('alice', 'approve'),
    {},
    { permissions: { issues: 'write', contents: 'read' } },
  );
  expect([said(failed), failed.exitCode]).toEqual(['error/missing_permission', 1]);
  expect(gate.issue.body).toContain('contents: write');
  expect(said(await gate.check())).toBe('pending/not_carried_out');
  expect(said(await gate.say('bob', 'hello'))).toBe('skipped/reported_elsewhere');
  expect(said(await gate.github.rerun(failed, { permissions: undefined }))).toBe('approved/policy_met');
  expect([gate.issue.body, ...gate.replies].join()).not.toContain('contents: write');
});

test('a claim left unfinished is taken over after 15 minutes, and its first holder then reports nothing', async () => {
  const gate = await requested({ ...ONE, ...RELEASE });
  gate.github.killAfter({ when: 'addComment' });
  const killed = await gate.say('alice', 'approve');
  gate.github.advance('14m');
  expect(said(await gate.say('bob', 'well?'))).toBe('skipped/reported_elsewhere');
  gate.github.advance('1m');
  expect(said(await gate.say('bob', 'well?'))).toBe('approved/policy_met');
  expect(said(await gate.github.rerun(killed))).toBe('skipped/reported_elsewhere');
  expect(gate.replies).toHaveLength(2);
});

test.each([0, 1, 2, 3, 4])(
  'a run that stalls for 20 minutes before write %i and one that takes over report it once',
  async (skip) => {
    const gate = await requested({ ...ONE, ...RELEASE });
    const runs = [];
    gate.github.faults.before({ when: isWrite, skip }, async () => {
      gate.github.advance('20m');
      runs.push(await gate.say('bob', 'well?'));
    });
    runs.push(await gate.say('alice', 'approve'));
    expect(runs.map(({ outputs }) => outputs.status).sort()).toEqual(['approved', 'skipped']);
    expect([gate.replies.length, gate.open, gate.labels]).toEqual([
      2,
      false,
      ['approval-required', 'approval:approved'],
    ]);
  },
);

test("a slow run's write does not undo a denial", async () => {
  const gate = await requested(TWO);
  gate.github.faults.before({ when: 'updateIssue' }, async () => {
    const denial = gate.comment('bob', 'deny');
    await gate.process(denial);
    gate.github.as('bob').deleteComment(denial);
  });
  await gate.say('alice', 'approve');
  expect((await gate.say('carol', 'approve')).outputs.state).toBe('denied');
  expect(gate.issue.body).toContain('Denied');
});

test('a dry run says what it would do, and writes nothing', async () => {
  const gate = await repository({ ...ONE, ...RELEASE });
  const dryRun = await gate.request({ dry_run: true });
  await gate.request();
  const vote = await gate.process(gate.comment('alice', 'approve'), { dry_run: true });
  expect([dryRun, vote].map((ran) => [said(ran), ran.requests.some(isWrite)])).toEqual(
    Array(2).fill(['skipped/dry_run', false]),
  );
  expect(vote.log).toMatch(/Would tag [\da-f]{7}/);
  expect(commentsOn(gate.issue)).toHaveLength(1);
});
