import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { react } from '../../src/sandbox/world/issues.js';
import { listed, repository, said } from '../support/gate.js';

/**
 * Each sample is a repository as a release of Docket left it, with the runs that led there. The number in its name
 * is the format of its state. Samples never change: every later release must carry on from them.
 */
async function restored(name) {
  const sample = JSON.parse(readFileSync(`test/approval/samples/${name}.json`, 'utf8'));
  const gate = await repository(undefined, { files: sample.files });
  const { github } = gate;
  const { world, repo } = github;
  const bot = github.as('github-actions[bot]');
  github.as('rita').push({ 'topic.txt': 'A change\n' }, 'Change', 'topic');
  for (const { name, sha, message } of sample.tags) {
    const commit = repo.git.object(sha)!;
    repo.git.refs.set(`refs/tags/${name}`, message ? repo.git.tag(name, message, commit) : commit);
  }
  const headers = { authorization: `token ${github.tokenFor('github-actions[bot]')}` };
  const post = (path, body) =>
    fetch(`${world.url}/api/v3/repos/acme/shop/${path}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    });
  for (const { id, ref, environment, payload, statuses } of sample.deployments) {
    world.skipTo(id);
    await post('deployments', { ref, environment, payload, auto_merge: false, required_contexts: [] });
    for (const status of statuses) await post(`deployments/${id}/statuses`, status);
  }

  for (const { id, at, author, parent, labels, revisions, timeline, ...fields } of sample.issues) {
    world.now = Date.parse(at);
    world.skipTo(id);
    const issue = github.issue(github.as(author).open(fields).number);
    issue.parent = parent ? github.issue(parent) : null;
    for (const { id, at, text = fields.body } of revisions) {
      world.skipTo(id);
      const edit = { kind: 'UserContentEdit', editor: bot.account, at: Date.parse(at), text, erasedAt: null };
      issue.edits.push(world.add(edit));
      issue.body = text;
    }
    for (const { kind, id, at, author, body, reason, reactions = [] } of timeline) {
      const person = github.as(author);
      world.now = Date.parse(at);
      world.skipTo(id);
      if (kind === 'ClosedEvent') person.close(issue.number, reason);
      else if (kind === 'ReopenedEvent') person.reopen(issue.number);
      else {
        const { comment } = person.comment(issue.number, body);
        for (const content of reactions) react(bot, comment, content);
      }
    }
    world.skipTo(6_500_000_000 + 100 * issue.number);
    for (const label of labels) bot.label(issue.number, label);
  }
  world.now = Date.parse(sample.now);
  world.skipTo(7_000_000_000);
  gate.number = sample.issues.findIndex(({ pull }) => !pull) + 1;
  // The sandbox numbers its runs as the samples' did, and only `rerun` is a re-run of those.
  gate.inputs = { matrix: 'later' };

  return {
    gate,
    /** Runs a step of the sample again, or for the first time if its run had not started. */
    rerun(which, options = {}) {
      const run = sample.runs[which];
      run.runId ??= 8_000_000_000;
      run.attempt = (run.attempt ?? 0) + 1;
      const event = { ...run.event, repo, sender: world.account(run.event.sender) };
      return github.run(run.inputs, { event, runId: run.runId, attempt: run.attempt, ...options });
    },
    /** Takes away a tag that is in the way. */
    mend() {
      if (gate.tags['v1.2.0'] !== gate.head) repo.git.refs.delete('refs/tags/v1.2.0');
    },
    ending: () => ({
      open: gate.open,
      label: gate.labels.at(-1),
      tagged: gate.tags['v1.2.0'] === gate.head,
      dispatched: sample.dispatched + gate.dispatches.length,
      told: gate.replies.filter((text) => text.includes('Shipping v1.2.0')).length,
    }),
  };
}

const SHIPPED = { open: false, label: 'approval:approved', tagged: true, dispatched: 1, told: 1 };
const APPROVED = 'approved/policy_met';

test.each([
  ['voting-1', 'pending/awaiting_votes'],
  ['held-1', 'pending/wait_timer'],
  ['decided-1', 'approved/not_carried_out'],
  ['claimed-1', 'approved/not_carried_out'],
  ['recorded-1', 'approved/not_carried_out'],
  ['tag-failed-1', 'pending/not_carried_out'],
  ['dispatch-refused-1', 'pending/not_carried_out'],
  ['dispatch-in-doubt-1', 'approved/not_carried_out'],
  ['waited-for-1', APPROVED],
  ['approved-1', APPROVED],
  ['between-stages-1', 'pending/awaiting_votes'],
  ['stage-failed-1', 'pending/not_carried_out'],
  ['stage-failed-2', 'pending/not_carried_out'],
  ['planned-1', APPROVED],
  ['pull-1', 'pending/awaiting_votes'],
])('%s is %s, by number and by commit, and a re-run of its request finds it', async (name, standing) => {
  const { gate, rerun, mend } = await restored(name);
  const { outputs } = await gate.check();
  const proof = await gate.step('check', { sha: outputs.sha, workflow: 'deploy' });
  expect([said({ outputs }), said(proof)]).toEqual([standing, standing]);
  const issues = gate.github.repo.issues.size;
  mend();
  const ran = await rerun('request');
  expect([ran.exitCode, ran.outputs.issue_number, listed(ran), gate.github.repo.issues.size]).toEqual([
    0,
    String(gate.number),
    [],
    issues,
  ]);
});

describe.each([
  'decided-1',
  'claimed-1',
  'recorded-1',
  'tag-failed-1',
  'dispatch-refused-1',
  'dispatch-in-doubt-1',
])('the unfinished approval of %s', (name) => {
  test('is finished by its own run, whose re-run reports it again', async () => {
    const { gate, rerun, mend, ending } = await restored(name);
    mend();
    const runs = [await rerun('deciding'), await gate.sweep('1h'), await rerun('deciding')];
    expect([runs.map(listed), ending()]).toEqual([[['#1 approved'], [], ['#1 approved']], SHIPPED]);
  });

  test('is left alone by the sweep at first, and then finished and reported by it alone', async () => {
    const { gate, rerun, mend, ending } = await restored(name);
    mend();
    const runs = [await gate.sweep('5m'), await gate.sweep('10m'), await rerun('deciding')];
    expect([runs.map(listed), ending()]).toEqual([[[], ['#1 approved'], []], SHIPPED]);
  });

  const failed = /failed|refused/.test(name);
  test(`${failed ? 'can' : 'cannot'} be denied now`, async () => {
    const { gate, rerun, mend, ending } = await restored(name);
    gate.github.advance('1m');
    const runs = [await gate.say('bob', '/deny')];
    mend();
    runs.push(await gate.sweep('1h'), await rerun('deciding'));
    expect([runs.flatMap(listed), ending().dispatched]).toEqual(
      failed ? [['#1 denied'], 0] : [['#1 approved'], 1],
    );
  });
});

test('a dispatch that may have gone out is not sent again, and the requester is told', async () => {
  const { gate, rerun } = await restored('dispatch-in-doubt-1');
  await rerun('deciding');
  expect([gate.dispatches, gate.replies.join()]).toEqual([
    [],
    expect.stringContaining('cannot tell whether'),
  ]);
});

test.each(['approved-1', 'waited-for-1'])(
  '%s is reported by its deciding run, and by no other',
  async (name) => {
    const { gate, rerun, ending } = await restored(name);
    const others = [await gate.say('bob', 'deny'), await gate.sweep('1h')];
    const own = [await rerun('deciding'), await rerun('deciding')];
    expect([others.flatMap(listed), own.map(said), ending()]).toEqual([[], [APPROVED, APPROVED], SHIPPED]);
    expect(own[1].outputs).toMatchObject({ tag: 'v1.2.0', approvers: 'alice' });
    expect(said(await gate.step('report', { issue_number: 1, outcome: 'success' }))).toBe(
      'reported/deploy_succeeded',
    );
  },
);

test('a vote that was counted still counts', async () => {
  const { gate, rerun, ending } = await restored('voting-1');
  expect(said(await rerun('deciding'))).toBe('pending/vote_counted');
  expect([(await gate.say('bob', 'approve')).outputs.approvers, ending()]).toEqual(['alice,bob', SHIPPED]);
});

test('a held request keeps its timer and its freeze', async () => {
  const { gate, ending } = await restored('held-1');
  expect(listed(await gate.sweep('29m'))).toEqual([]);
  const freeze = gate.github.as('ada').open({ title: 'Sale week', labels: ['freeze'] });
  expect([listed(await gate.sweep('1m')), said(await gate.check())]).toEqual([[], 'pending/frozen']);
  gate.github.as('ada').close(freeze.number);
  expect([listed(await gate.sweep()), ending()]).toEqual([['#1 approved'], SHIPPED]);
});

test('a denial stands, its run reports it again, and a re-run of the request asks anew', async () => {
  const { gate, rerun } = await restored('denied-1');
  expect(listed(await gate.say('alice', 'approve'))).toEqual([]);
  expect((await rerun('deciding')).outputs).toMatchObject({ status: 'denied', denier: 'bob' });
  expect((await rerun('request')).outputs).toMatchObject({ status: 'pending', issue_number: '2' });
});

test('a deleted tag stays deleted, and a re-run of the request asks anew', async () => {
  const { gate, rerun } = await restored('tag-deleted-1');
  const runs = [await gate.check(), await rerun('closing'), await rerun('deciding'), await rerun('request')];
  expect([runs.map(({ outputs }) => `#${outputs.issue_number} ${outputs.status}`), gate.tags]).toEqual([
    ['#1 tag_deleted', '#1 tag_deleted', '#1 skipped', '#2 pending'],
    {},
  ]);
});

describe('a one-step gate', () => {
  test('that was killed is taken up by its re-run, which alone reports it', async () => {
    const { gate, rerun, ending } = await restored('one-step-1');
    const other = await gate.say('alice', 'approve');
    expect([listed(other), listed(await rerun('request')), ending()]).toEqual([[], ['#1 approved'], SHIPPED]);
  });

  test('that was killed is closed by the sweep, once no job can be waiting for it', async () => {
    const { gate } = await restored('one-step-1');
    await gate.sweep('23h');
    expect(gate.open).toBe(true);
    await gate.sweep('3d');
    expect([gate.open, said(await gate.check())]).toEqual([false, 'cancelled/timed_out']);
  });

  test('that was approved passes its re-run', async () => {
    const { rerun, ending } = await restored('one-step-approved-1');
    expect([listed(await rerun('request')), ending()]).toEqual([['#1 approved'], SHIPPED]);
  });

  test('that was approved passes no second step of the re-run', async () => {
    const { rerun } = await restored('one-step-approved-1');
    await rerun('request', { step: 'first' });
    const second = await rerun('request', { step: 'second', attempt: 2 });
    expect([second.outputs.issue_number, second.exitCode]).toEqual(['2', 1]);
  });
});

test('a pipeline goes on from between its stages', async () => {
  const { gate, rerun, ending } = await restored('between-stages-1');
  const runs = [await rerun('deciding'), await gate.close('bob', 3), await rerun('deciding')];
  expect([runs.map(listed), ending()]).toEqual([
    [['#1 qa approved'], ['#1 prod approved'], ['#1 qa approved']],
    SHIPPED,
  ]);
  await gate.step('report', { issue_number: 1, stage: 'qa', outcome: 'success' });
  expect(gate.deployments).toEqual([
    ['staging', 'queued', 'success'],
    ['production', 'queued'],
  ]);
});

test.each(['stage-failed-1', 'stage-failed-2'])(
  'the re-run that finishes %s outputs both stages',
  async (name) => {
    const { rerun, mend, ending } = await restored(name);
    mend();
    expect([listed(await rerun('deciding')), ending()]).toEqual([
      ['#1 qa approved', '#1 prod approved'],
      SHIPPED,
    ]);
  },
);

test('the sweep that finishes stage-failed-1 outputs both stages', async () => {
  const { gate, mend, ending } = await restored('stage-failed-1');
  mend();
  expect([listed(await gate.sweep('15m')), ending()]).toEqual([
    ['#1 qa approved', '#1 prod approved'],
    SHIPPED,
  ]);
});

test('a request of format 2 keeps its key, its guard, and the stage that no run has output', async () => {
  const { gate, ending } = await restored('stage-failed-2');
  const freeze = gate.github.as('ada').open({ title: 'Sale week', labels: ['freeze'] });
  expect([listed(await gate.sweep('15m')), said(await gate.check())]).toEqual([[], 'pending/frozen']);
  gate.github.as('ada').close(freeze.number);
  const runs = [await gate.sweep('15m', { key: 'payments' }), await gate.sweep('0', { key: 'web' })];
  expect([runs.map(listed), ending()]).toEqual([[[], ['#1 qa approved', '#1 prod approved']], SHIPPED]);
});

test('a planned release is filled by the next request', async () => {
  const { gate } = await restored('planned-1');
  expect(said(await gate.check({ issue_number: 2 }))).toBe('pending/placeholder');
  gate.github.as('dave').push({ a: '1' });
  expect((await gate.request({ version: '1.2.1' })).outputs).toMatchObject({
    status: 'pending',
    issue_number: '2',
  });
  expect((await gate.say('alice', 'approve')).outputs).toMatchObject({ status: 'approved', tag: 'v1.2.1' });
});

describe("a pull request's request", () => {
  test('is approved for the head of that', async () => {
    const { gate } = await restored('pull-1');
    expect([said(await gate.say('alice', 'approve')), gate.tags]).toEqual([
      APPROVED,
      { 'v1.2.0': gate.github.issue(1).pull!.headSha },
    ]);
  });

  test('is superseded by the next push', async () => {
    const { gate, rerun } = await restored('pull-1');
    await rerun('request', { runId: 9_000_000_100, attempt: 1 });
    expect((await gate.check()).outputs.status).toBe('superseded');
  });

  test('is cancelled when that is closed', async () => {
    const { gate } = await restored('pull-1');
    expect(said(await gate.close('rita', 1))).toBe('cancelled/pull_request_closed');
  });
});
