import { describe, expect, test } from 'vitest';
import { listed, ONE, policyFile, RELEASE, repository, requested, said, TWO } from '../support/gate.js';
import { points } from '../support/sandbox.js';

const GUARDED = { ...ONE, ...RELEASE, exclusive: true, freeze_label: 'freeze' };

async function deploy(gate, version, environment = 'production') {
  await gate.request({ version, environment });
  expect(said(await gate.say('alice', 'approve'))).toBe('approved/policy_met');
  gate.github.advance('1m');
  return gate.number;
}

const report = (gate, issue_number) => gate.step('report', { issue_number, outcome: 'success' });

/** Issues that lists cannot tell from this approved request. Their state is bound to its number, so reading one whole fails. */
function lookalikes({ github }, number, amount) {
  const { title, body, labels } = github.issue(number);
  const docket = github.as('github-actions[bot]');
  for (let at = 0; at < amount; at++)
    docket.close(docket.open({ title, body, labels: labels.map(({ name }) => name) }).number);
  github.advance('1m');
}

describe('points', () => {
  test('a request costs 2, a vote 2, the deciding vote 4, and check 1', async () => {
    const gate = await repository({ ...TWO, ...RELEASE });
    const steps = [
      await gate.request(),
      await gate.say('alice', 'approve'),
      await gate.say('bob', 'approve'),
    ];
    expect(said(steps[2])).toBe('approved/policy_met');
    expect([...steps, await gate.check()].map(points)).toEqual([2, 2, 4, 1]);
  });

  test('a request costs no more after many pull requests', async () => {
    const gate = await requested();
    for (let at = 0; at < 60; at++) gate.github.as('rita').openPull({ title: 'A change' });
    const ran = await gate.request({ version: '1.3.0' });
    expect([ran.outputs.issue_number, points(ran)]).toEqual(['62', 2]);
  });

  test.each([12, 1000])(
    'the deciding vote with exclusive and freeze_label, after %i deploys',
    async (deploys) => {
      const gate = await repository({ ...ONE, ...RELEASE });
      // The newest 30 issues are read whole, so those are real.
      const real = Math.min(deploys, 31);
      for (let at = 1; at <= real; at++) {
        await report(gate, await deploy(gate, `1.0.${at}`));
        if (at === 1) lookalikes(gate, 1, deploys - real);
      }
      gate.github.as('ada').push({ '.github/approvals.yml': policyFile(GUARDED) });
      await gate.request({ version: '2.0.0', environment: 'production' });
      const ran = await gate.say('alice', 'approve');
      expect([said(ran), points(ran)]).toEqual(['approved/policy_met', 8]);
      expect(points(await report(gate, gate.number))).toBe(2);
    },
  );

  test('exclusive finds a deploy behind 90 of another environment', async () => {
    const gate = await repository(GUARDED);
    const running = await deploy(gate, '1.0.0');
    lookalikes(gate, await deploy(gate, '1.0.1', 'staging'), 89);
    await gate.request({ version: '2.0.0', environment: 'production' });
    expect(said(await gate.say('alice', 'approve'))).toBe('pending/deploy_in_progress');
    await report(gate, running);
    const ran = await gate.say('bob', 'approve');
    expect([said(ran), points(ran)]).toEqual(['approved/policy_met', 10]);
  });

  test('a freeze that begins between the claim and its read-back still holds', async () => {
    const gate = await requested(GUARDED);
    gate.github.world.lag = 5 * 60_000;
    gate.github.faults.before({ when: 'addComment' }, () =>
      gate.github.as('ada').open({ title: 'Sale week', labels: ['freeze'] }),
    );
    expect(said(await gate.say('alice', 'approve'))).toBe('pending/frozen');
  });

  test('check by commit does not open each release that was once planned', async () => {
    const release_strategy = { auto_create: { enabled: true, create_issue: true } };
    const gate = await repository({
      ...ONE,
      pipeline: { stages: [{ name: 'prod', is_final: true }], release_strategy },
    });
    for (let at = 0; at < 10; at++) {
      gate.github.as('ada').push({ change: String(at) });
      await deploy(gate, `1.0.${at}`, '');
    }
    const ran = await gate.step('check', { sha: gate.head, workflow: 'deploy' });
    expect([said(ran), points(ran)]).toEqual(['approved/policy_met', 5]);
  });

  test('check by commit costs a point for each 100 issues that it searches', async () => {
    const gate = await requested();
    await gate.say('alice', 'approve');
    for (let at = 0; at < 960; at++) gate.github.as('dave').open({ title: 'A bug' });
    const ran = await gate.step('check', { sha: gate.head, workflow: 'deploy' });
    expect([said(ran), points(ran)]).toEqual(['approved/policy_met', 12]);
  });

  test('supersede does not open each request that was denied', async () => {
    const gate = await repository({ ...ONE, supersede: true });
    for (let at = 0; at < 6; at++) {
      await gate.request({ version: `1.0.${at}` });
      await gate.say('alice', 'deny');
    }
    expect([gate.open, points(await gate.request())]).toEqual([true, 4]);
  });

  test('a sweep costs 2 with one idle request, and 5 with 100', async () => {
    const gate = await requested();
    expect(points(await gate.sweep())).toBe(2);
    for (let at = 1; at < 100; at++) await gate.request({ version: `2.0.${at}` });
    const ran = await gate.sweep();
    expect([said(ran), points(ran)]).toEqual(['swept/decided_none', 5]);
  });

  test('a sweep reads the first text of an edited comment, and pays for it only then', async () => {
    const gate = await requested();
    const denial = gate.comment('bob', '/deny');
    gate.github.as('rita').editComment(denial, 'Looks fine');
    expect(points(await gate.sweep('0', { dry_run: true }))).toBe(3);
    expect(listed(await gate.sweep('1h'))).toEqual(['#1 denied']);
  });
});
