import { expect, test } from 'vitest';
import { flip } from '../../src/sandbox/world/unknowns.js';
import { repository, requested, said } from '../support/gate.js';
import { labels, replies } from '../support/sandbox.js';

const STAGES = [
  { name: 'qa', approvers: ['alice', 'bob'] },
  { name: 'prod', approvers: ['carol'], is_final: true },
];
const workflow = (settings = {}) => ({
  approval_mode: 'sub_issues',
  sub_issue_settings: settings,
  pipeline: { stages: STAGES },
});
const [QA, PROD] = [2, 3];
const isOpen = (gate, number) => gate.github.issue(number).closedAt === null;

test('each stage gets a sub-issue, by its settings', async () => {
  const settings = {
    title_template: '⏳ {{stage}} for {{version}}',
    body_template: 'Check {{.Stage}}.',
    labels: ['stage'],
  };
  const gate = await requested(workflow(settings));
  const qa = gate.github.issue(QA);
  expect([qa.title, qa.parent, qa.assignees.map(({ login }) => login)]).toEqual([
    '⏳ qa for 1.2.0',
    gate.issue,
    ['alice', 'bob'],
  ]);
  expect([qa.body, labels(gate.github, QA)]).toEqual([
    expect.stringContaining('Check qa.'),
    ['approval-required', 'approval-sub-issue', 'stage'],
  ]);
  expect(gate.issue.body).toContain('| prod | #3 |');
});

test('a close is one vote, and the sub-issue reopens until the quorum is met', async () => {
  const gate = await requested(workflow());
  const first = await gate.close('alice', QA);
  expect([said(first), first.outputs.parent_issue_number, isOpen(gate, QA)]).toEqual([
    'pending/vote_counted',
    '1',
    true,
  ]);
  const event = gate.github.as('bob').close(QA);
  const second = await gate.step(
    'process-sub-issue-close',
    { closed_by: 'eve', event_action: 'closed' },
    { event },
  );
  expect(second.outputs).toMatchObject({
    stage_name: 'qa',
    next_stage: 'prod',
    approvers: 'alice,bob',
    message: expect.stringContaining('alice and bob approved qa'),
  });
  expect([isOpen(gate, QA), gate.github.issue(QA).title]).toEqual([false, '✅ Approve qa: 1.2.0']);
  expect(replies(gate.github, PROD)).toEqual([expect.stringContaining('@carol: this stage is open')]);
  expect((await gate.close('carol', PROD)).outputs).toMatchObject({
    status: 'approved',
    pipeline_complete: 'true',
  });
  expect([1, QA, PROD].map((number) => isOpen(gate, number))).toEqual([false, false, false]);
});

test.each([
  ['dave', QA, 'not_eligible'],
  ['carol', PROD, 'out_of_turn'],
])('a close by %s of #%i is undone as %s, and never counts', async (login, number, reason) => {
  const gate = await requested(workflow());
  expect(said(await gate.close(login, number))).toBe(`pending/${reason}`);
  expect([isOpen(gate, number), replies(gate.github, number)]).toEqual([
    true,
    [expect.stringContaining('open again')],
  ]);
  await gate.say('alice', 'approve', QA);
  expect(said(await gate.say('bob', 'approve', 1))).toBe('pending/stage_approved');
  expect(said(await gate.check())).toBe('pending/awaiting_votes');
});

test('a close by a closing keyword is undone', async () => {
  const gate = await requested(workflow());
  gate.github
    .as('alice')
    .merge(gate.github.as('dave').openPull({ title: 'Fix', body: `Fixes #${QA}` }).number);
  const ran = await gate.step('close-issue', { issue_number: QA, issue_action: 'closed' });
  expect([said(ran), ran.outputs.approvers, isOpen(gate, QA)]).toEqual(['pending/close_undone', '', true]);
});

test.each([true, false])('a close as not planned denies, and auto_close_remaining is %s', async (closes) => {
  const gate = await requested(workflow({ auto_close_remaining: closes }));
  expect((await gate.close('bob', QA, 'not_planned')).outputs).toMatchObject({
    status: 'denied',
    denier: 'bob',
  });
  expect(isOpen(gate, PROD)).toBe(!closes);
});

test('the protections ask for a comment, and keep the parent open', async () => {
  const protection = {
    only_assignee_can_close: true,
    require_approval_comment: true,
    prevent_parent_close: true,
  };
  const gate = await requested(workflow({ protection }));
  expect(said(await gate.close('alice', QA))).toBe('pending/comment_required');
  expect([said(await gate.close('rita', 1)), gate.open]).toEqual(['pending/close_undone', true]);
});

test('hybrid gives a sub-issue only to the stages that ask, and a server without them links it', async () => {
  const gate = await repository({
    approval_mode: 'hybrid',
    pipeline: { stages: [STAGES[0], { ...STAGES[1], approval_mode: 'sub_issues' }] },
  });
  flip(gate.github.world, 'oldestServer');
  await gate.request();
  expect([gate.github.repo.issues.size, gate.github.issue(2).parent, gate.github.issue(2).body]).toEqual([
    2,
    null,
    expect.stringContaining('of #1'),
  ]);
  for (const login of ['alice', 'bob']) await gate.say(login, 'approve');
  expect(said(await gate.close('carol', 2))).toBe('approved/policy_met');
});

test("a stranger's copy of a sub-issue takes no votes", async () => {
  const gate = await requested(workflow());
  const copy = gate.github.as('eve').open({ title: 'qa', body: gate.github.issue(QA).body });
  expect(said(await gate.close('alice', copy.number))).toBe('skipped/not_a_request');
});
