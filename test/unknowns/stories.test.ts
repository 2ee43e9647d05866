import { describe, expect, it } from 'vitest';
import { protectPushes } from '../../src/sandbox/api/push-protection.js';
import { flip, type Unknown, UNKNOWNS } from '../../src/sandbox/world/unknowns.js';
import { requested as accessRequest } from '../form/access.js';
import { storeRepo } from '../store/store-repo.js';
import { RELEASE, repository, said, TWO } from '../support/gate.js';
import { withoutMarket } from '../support/markets.js';
import { headed, records } from '../support/records.js';
import { labels, replies, sandbox } from '../support/sandbox.js';

const EACH = Object.keys(UNKNOWNS) as Unknown[];
const FLIPS: [string, Unknown[]][] = [
  ...EACH.map((unknown): [string, Unknown[]] => [unknown, [unknown]]),
  ['all but lagsReadBack', EACH.filter((unknown) => unknown !== 'lagsReadBack')],
];

describe.each(FLIPS)('with %s', (_, unknowns) => {
  const flipped = (setup) => {
    protectPushes(setup.github.world, setup.github.repo);
    flip(setup.github.world, ...unknowns);
    return setup;
  };
  const requested = async () => {
    const gate = flipped(await repository({ ...TWO, ...RELEASE }));
    expect(said(await gate.request())).toBe('pending/requested');
    return gate;
  };

  it('two votes approve, and make the tag', async () => {
    const gate = await requested();
    expect(said(await gate.say('alice', '/approve'))).toBe('pending/vote_counted');
    expect(said(await gate.say('bob', '/approve'))).toBe('approved/policy_met');
    const proof = await gate.step('check', { sha: gate.head, workflow: 'deploy' });
    expect([proof.outputs.status, gate.tags, gate.open]).toEqual([
      'approved',
      { 'v1.2.0': gate.head },
      false,
    ]);
    expect(gate.replies.filter((reply) => reply.includes('Shipping v1.2.0.'))).toHaveLength(1);
  });

  it('a one-step gate with only issues: write is approved', async () => {
    const gate = flipped(await repository(undefined));
    const inputs = { approvers: 'alice', wait: true };
    const options = {
      permissions: { issues: 'write' },
      ...gate.meanwhile(() => gate.comment('alice', 'yes')),
    };
    expect(said(await gate.request({ ...inputs, version: undefined }, options))).toBe('approved/policy_met');
  });

  it('a denial ends the request, though it is deleted before its run', async () => {
    const gate = await requested();
    await gate.say('alice', '/approve');
    const denial = gate.comment('carol', '/deny');
    gate.github.as('rita').deleteComment(denial);
    expect(said(await gate.process(denial))).toBe('denied/denied_by_approver');
    expect((await gate.say('bob', '/approve')).outputs.status).not.toBe('approved');
    expect([gate.tags, gate.labels]).toEqual([{}, expect.arrayContaining(['approval:denied'])]);
  });

  it('a deleted denial that no run saw holds the request, and the issue says so', async () => {
    const gate = await requested();
    gate.github.as('rita').deleteComment(gate.comment('carol', '/deny'));
    await gate.say('alice', '/approve');
    expect((await gate.say('bob', '/approve')).outputs.status).toBe('pending');
    expect([said(await gate.check()), gate.tags]).toEqual(['pending/awaiting_revote', {}]);
    expect(gate.replies).toEqual([expect.stringContaining('was deleted')]);
  });

  it('a market opens, trades and pays out', async () => {
    const { github, open, say, wake, balance } = flipped(await withoutMarket());
    const market = await open();
    expect(said(await say('bob', market, '/trade yes 10'))).toBe('traded/bought');
    const left = balance('bob');
    github.advance('1m');
    expect(said(await wake(github.as('alice').close(1)))).toBe('resolved/resolved_yes');
    expect(balance('bob')).toBeCloseTo(left + 10);
    expect(replies(github, market)).toHaveLength(2);
  });

  it("a stranger's record is published once approved, and a later edit is not", async () => {
    const { github, open, stranger, writer, sync, read } = flipped(await records());
    await sync(open('note', headed({ Text: 'Good' }), { by: stranger }));
    expect([read('notes/1'), labels(github, 1)]).toEqual([null, ['record:note', 'submission']]);
    expect(said(await sync(writer.label(1, 'approved')))).toBe('synced/committed');
    expect((await sync(stranger.edit(1, () => headed({ Text: 'Spam' })))).exitCode).toBe(0);
    expect(read('notes/1').fields).toEqual({ text: 'Good' });
  });

  it('a form gets one reply, which follows its edits', async () => {
    const { github, run, edit } = flipped(await accessRequest({ team: '' }));
    const inputs = { add_comment: true, add_labels: true, label_fields: 'level' };
    expect((await run(inputs)).outputs.status).toBe('invalid');
    expect((await run(inputs, edit({ level: 'write' }))).outputs.result).toBe('success');
    expect(replies(github, 1)).toEqual([expect.not.stringContaining('required')]);
    expect(labels(github, 1).filter((name) => ['read', 'write'].includes(name))).toEqual(['write']);
  });

  it("a writer's command is accepted, and a stranger's refused once", async () => {
    const { github } = flipped({ github: await sandbox({ people: { maya: 'write' } }) });
    github.as('eve').open({ title: 'Ship it' });
    const run = (event) => github.run({ action: 'command', command: 'deploy' }, { event });
    expect((await run(github.as('maya').comment(1, '/deploy'))).outputs.continue).toBe('true');
    const refused = await github.rerun(await run(github.as('eve').comment(1, '/deploy')));
    expect([refused.outputs.continue, replies(github, 1).length]).toEqual(['false', 1]);
  });

  it('an object takes the updates of Docket and of another client', async () => {
    const { run, get, send, body, comments } = flipped(await storeRepo());
    expect(said(await run('create', 'flags', { a: 1 }))).toBe('created/store_written');
    send('maya', { b: 2 });
    expect(said(await run('update', 'flags', { c: 3 }))).toBe('updated/store_written');
    const all = { a: 1, b: 2, c: 3 };
    expect([await get('flags'), body(), comments().length]).toEqual([all, all, 3]);
  });
});
