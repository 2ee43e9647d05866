import { describe, expect, it } from 'vitest';
import { RestReply } from '../../src/sandbox/http/api.js';
import { removeField } from '../../src/sandbox/http/oldest-server.js';
import { flip } from '../../src/sandbox/world/unknowns.js';
import { ONE, requested, said, TWO } from '../support/gate.js';
import { replies } from '../support/sandbox.js';

async function requestedWith(unknown, policy: object = ONE) {
  const gate = await requested(policy);
  flip(gate.github.world, unknown);
  return gate;
}

describe('a deletion that names no author', () => {
  it('is not cleared by any vote, and leaves a way out', async () => {
    const gate = await requestedWith('hidesDeletedAuthor');
    gate.github.as('alice').deleteComment(gate.comment('carol', '/deny'));
    gate.github.advance('1m');
    expect((await gate.say('alice', '/approve')).outputs.status).toBe('pending');
    for (const text of [gate.issue.body, ...gate.replies]) expect(text).toContain('does not say whose');
    expect(gate.replies).toHaveLength(1);
    expect(said(await gate.say('rita', '/cancel'))).toBe('cancelled/cancelled_by_comment');
  });

  it('changes nothing once the request is approved', async () => {
    const gate = await requestedWith('hidesDeletedAuthor');
    const vote = gate.comment('alice', '/approve');
    await gate.process(vote);
    gate.github.as('rita').deleteComment(vote);
    expect((await gate.check()).outputs.status).toBe('approved');
  });
});

describe('revisions without their text', () => {
  it("fail every step after a person's edit, and name the cause", async () => {
    const gate = await requestedWith('hidesRevisions');
    gate.github.as('rita').edit(1, (body) => `Please hurry.\n\n${body}`);
    const ran = await gate.say('alice', '/approve');
    expect([said(ran), ran.log]).toEqual([
      'error/state_unverified',
      expect.stringContaining('does not show this token'),
    ]);
  });

  it('make a denial that was edited into an approval hold the request', async () => {
    const gate = await requestedWith('hidesRevisions');
    gate.github.as('rita').editComment(gate.comment('carol', '/deny'), '/approve');
    await gate.say('alice', '/approve');
    expect([said(await gate.check()), gate.replies]).toEqual([
      'pending/awaiting_revote',
      [expect.stringContaining('@carol, a comment of yours was edited')],
    ]);
  });

  it('are read alike when GitHub adds an error for each', async () => {
    const gate = await requestedWith('hidesRevisions', TWO);
    const refusals = (value, path = []) =>
      Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, inner]) =>
        key === 'diff'
          ? { type: 'FORBIDDEN', message: 'Resource not accessible by integration', path: [...path, key] }
          : refusals(inner, [...path, key]),
      );
    gate.github.faults.intercept(
      { when: ({ body }) => 'query' in (body as object), times: Infinity },
      async (_, proceed) => {
        const { status, body, headers } = await proceed();
        const { data, errors = [] } = body as { data: object; errors?: object[] };
        return new RestReply(status, { data, errors: [...errors, ...refusals(data)] }, headers);
      },
    );
    await gate.say('alice', '/approve');
    expect(said(await gate.say('bob', '/approve'))).toBe('approved/policy_met');
  });
});

describe('a hidden closer that is null', () => {
  const STAGED = {
    approval_mode: 'sub_issues',
    pipeline: { stages: [{ name: 'prod', approvers: ['alice'], is_final: true }] },
  };
  const closeIssue = (gate, permissions) =>
    gate.step('close-issue', { issue_number: 2 }, { permissions: { issues: 'write', ...permissions } });
  const READS = { contents: 'read', 'pull-requests': 'read' };

  it("makes no vote of an approver's merge", async () => {
    const gate = await requestedWith('hidesCloser', STAGED);
    gate.github
      .as('alice')
      .merge(gate.github.as('rita').openPull({ title: 'Tidy', body: 'Closes #2' }).number);
    expect((await closeIssue(gate, READS)).outputs.status).toBe('pending');
    expect([replies(gate.github, 2), gate.github.issue(2).closedAt]).toEqual([
      [expect.stringContaining('a pull request closed it')],
      null,
    ]);
  });

  it.each([
    [READS, false],
    [{ contents: 'read' }, true],
  ])('leaves a close by hand a vote with %j, and a warning is %s', async (permissions, warns) => {
    const gate = await requestedWith('hidesCloser', STAGED);
    gate.github.as('alice').close(2);
    const ran = await closeIssue(gate, permissions);
    expect([said(ran), ran.log.includes('Add "pull-requests: read"')]).toEqual([
      'approved/policy_met',
      warns,
    ]);
  });

  it('leaves a denial by a close standing, for any token', async () => {
    const gate = await requestedWith('hidesCloser', STAGED);
    gate.github.as('alice').close(2, 'not_planned');
    expect(said(await closeIssue(gate, {}))).toBe('denied/denied_by_approver');
  });
});

it('a server that lacks a field refuses the whole query, and the step names both', async () => {
  const gate = await requestedWith('oldestServer');
  removeField(gate.github.world, 'IssueComment.fullDatabaseId');
  const { outputs, log, requests } = await gate.say('alice', '/approve');
  expect([outputs.reason, requests.length]).toEqual(['github_refused', 1]);
  expect(log).toMatch(/Field 'fullDatabaseId' doesn't exist on type 'IssueComment'.*Enterprise Server 3\.20/);
});

it('a sweep finds a vote among 50 requests, though a large page drops events', async () => {
  const gate = await requestedWith('dropsEvents');
  for (let count = 1; count < 50; count++)
    gate.github.as('rita').open({ title: 'Not a request', labels: ['approval:pending'] });
  gate.comment('alice', '/approve');
  expect(said(await gate.sweep('20m'))).toBe('swept/decided_some');
});
