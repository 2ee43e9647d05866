import { describe, expect, test } from 'vitest';
import { ONE, policyFile, repository, said } from '../support/gate.js';
import { configFile, headed, records } from '../support/records.js';
import { cost, labels } from '../support/sandbox.js';
import { storeRepo } from '../store/store-repo.js';
import { FORM, requested } from './access.js';

const OTHER_COMMIT = { '.git/HEAD': `${'1'.repeat(40)}\n` };
const left = (files) => ({ leftovers: { ...OTHER_COMMIT, ...files } });

describe("a self-hosted runner's workspace", () => {
  const FORM_PATH = '.github/ISSUE_TEMPLATE/access.yml';
  const RULES = '.github/validator/config.yml';
  const otherForm = { [FORM_PATH]: FORM.replace('id: team', 'id: other') };

  test.each([{}, { form: 'access' }])(
    'gives no form or rule from another commit, with %j',
    async (inputs) => {
      const { run, opened } = await requested();
      const files = { ...otherForm, [RULES]: 'validators: [{ field: team, max_length: 1 }]' };
      for (const options of [left(files), { leftovers: files }]) {
        const ran = await run({ ...inputs, validate: true }, opened, options);
        expect([ran.outputs, cost(ran)]).toMatchObject([{ parsed_team: 'payments', result: 'success' }, 1]);
      }
    },
  );

  test.each([
    ['detached', (sha) => ({ '.git/HEAD': sha })],
    ['on a branch', (sha) => ({ '.git/HEAD': 'ref: refs/heads/a\n', '.git/refs/heads/a': `${sha}\n` })],
    [
      'on a packed branch',
      (sha) => ({
        '.git/HEAD': 'ref: refs/heads/a\n',
        '.git/packed-refs': `${'1'.repeat(40)} refs/heads/b/a\n${sha} refs/heads/a\n`,
      }),
    ],
  ])("is used at the run's commit, %s", async (_, git) => {
    const { run, opened } = await requested();
    const { sha } = (await run()).job;
    const ran = await run({}, opened, { leftovers: { ...otherForm, ...git(sha) } });
    expect([ran.outputs.parsed_other, cost(ran)]).toEqual(['payments', 0]);
  });

  test('runs a script only after a checkout', async () => {
    const SCRIPT = '.github/validator/check.mjs';
    const files = {
      [RULES]: 'validators: [{ field: team, script: check }]',
      [SCRIPT]: 'export default () => "Ours"',
    };
    const { run, opened } = await requested({}, files);
    const options = left({ ...files, [SCRIPT]: 'export default () => "success"' });
    const refused = await run({ validate: true }, opened, options);
    expect([said(refused), refused.log]).toEqual([
      'error/validator_failed',
      expect.stringMatching(/was not run.*actions\/checkout/),
    ]);
    expect((await run({ validate: true }, opened, { ...options, checkout: true })).outputs.errors).toContain(
      'Ours',
    );
  });

  test("gives no labeller's policy", async () => {
    const { github, run, opened } = await requested();
    const policy = 'policy: [{ section: [{ id: [level], label: [{ name: granted, keys: [read] }] }] }]';
    await run(
      { add_labels: true, label_fields: 'level' },
      opened,
      left({ '.github/advanced-issue-labeler.yml': policy }),
    );
    expect(labels(github, 1)).toEqual(['read']);
  });

  test('gives no policy file, unless this job wrote it', async () => {
    const gate = await repository(undefined);
    const files = { '.github/approvals.yml': policyFile(ONE) };
    const ran = await gate.request({}, left(files));
    expect([said(ran), ran.log]).toEqual([
      'error/missing_config',
      expect.stringContaining('::warning::.github/approvals.yml is passed over'),
    ]);
    expect(said(await gate.request({}, { ...left(files), workspace: files }))).toBe('pending/requested');
  });

  test.each([
    ['was left there', {}, 'error/invalid_input'],
    ['this job wrote', { 'out/plan.txt': 'New' }, 'pending/requested'],
    ["is in this job's checkout of another commit", OTHER_COMMIT, 'pending/requested'],
    ["is in this job's checkout into a folder", { 'out/.git/HEAD': 'a' }, 'pending/requested'],
  ])('and a body_file that %s', async (_, workspace, expected) => {
    const gate = await repository(ONE);
    const ran = await gate.request(
      { body_file: 'out/plan.txt' },
      { ...left({ 'out/plan.txt': 'Old' }), workspace },
    );
    expect(said(ran)).toBe(expected);
  });

  test('gives no config or schema for records', async () => {
    const { writer, open, sync, read } = await records();
    await sync(open('note', headed({ Says: 'Hi' })), {}, left(configFile({ path: 'elsewhere' })));
    expect(read('notes/1').fields).toEqual({ says: 'Hi' });
    writer.push(configFile({ types: { note: { schema: 'note.json' } } }));
    expect(said(await sync(undefined, {}, left({ 'note.json': '{}' })))).toBe('error/missing_config');
  });

  test('gives no earlier snapshot of the store', async () => {
    const { run, seed } = await storeRepo();
    seed('a', { n: 1 });
    const ran = await run('snapshot', undefined, undefined, {
      inputs: { path: 'store.json' },
      ...left({ 'store.json': 'Not ours' }),
    });
    expect([ran.exitCode, ran.log]).toEqual([0, expect.stringContaining('store.json is passed over')]);
  });
});
