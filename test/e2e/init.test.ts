import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { STARTER_NAMES, type StarterName } from '../../src/cli/init/starters.js';
import { cli, folder, setDefaultBranch } from '../support/cli.js';
import { replies } from '../support/sandbox.js';
import { opened, type Repository } from '../support/workflows.js';

/** What these calls of `init` write, in a sandbox that runs it with the built bundle. */
async function initialised(lines: string[], root = folder()) {
  for (const line of lines) expect(await cli(root, `init ${line}`)).toMatchObject({ code: 0, err: '' });
  return opened(root, true);
}

async function release(repo: Repository, approvers: string[], requester = 'rita') {
  const requested = repo.head;
  await repo.start('request.yml', { version: '1.4.0' }, requester);
  repo.number = repo.github.repo.lastNumber;
  for (const login of approvers) {
    expect(repo.reached('Deploy')).toEqual([]);
    await repo.write(login, '/approve');
  }
  expect([repo.reached('Deploy'), repo.tags, repo.open]).toEqual([
    [{ TAG: 'v1.4.0' }],
    { 'v1.4.0': requested },
    false,
  ]);
}

/** What `init` tells the user to do next, and what must come of it. */
const FIRST_USE: Record<StarterName, (repo: Repository) => Promise<void>> = {
  approvals: (repo) => release(repo, ['your-first-approver']),
  async markets(repo) {
    const rita = repo.github.as('rita');
    const { number } = rita.open({ title: 'Ship the cart' });
    await repo.write('rita', `/market create issue ${number} deadline friday`, number);
    const market = repo.github.repo.lastNumber;
    await repo.write('ada', '/trade yes 10', market);
    expect(replies(repo.github, market).at(-1)).toMatch(/ada[^]*10 YES/);
    await repo.after(() => rita.close(number));
    expect(repo.github.issue(market).closedAt).not.toBeNull();
  },
  async records(repo) {
    const task = { title: 'Ship', body: '### Priority\n\nHigh', labels: ['record:task'] };
    await repo.after(() => repo.github.as('rita').open(task));
    const record = repo.runner.pages.files[`tasks/${repo.github.repo.lastNumber}.json`];
    expect(JSON.parse(Buffer.from(record).toString())).toMatchObject({ title: 'Ship', priority: 'high' });
  },
  async forms(repo) {
    const body =
      '### Repository name\n\nbilling\n\n### Who may see it?\n\nThe team\n\n### Review date\n\n_No response_';
    await repo.after(() => repo.github.as('oscar').open({ title: 'New repository', body }));
    expect(repo.reached('echo "Ready to create $NAME"')).toEqual([{ NAME: 'billing' }]);
  },
  async store(repo) {
    await repo.step('store', { operation: 'create', object_id: 'build', data: '{"size": 1}' });
    const [ada, number] = [repo.github.as('ada'), repo.github.repo.lastNumber];
    await repo.after(() => [ada.comment(number, '{"size": 2}'), ada.reopen(number)]);
    expect(JSON.parse(repo.github.issue(number).body)).toEqual({ size: 2 });
  },
};

describe('what init writes runs as it is', () => {
  it.each(STARTER_NAMES)('%s', async (kind) => {
    const repo = await initialised([kind]);
    await FIRST_USE[kind](repo);
    repo.expectClean();
  });

  it('with all five in one repository, and Docket in a folder of it', async () => {
    const repo = await initialised(STARTER_NAMES.map((kind) => `${kind} --uses ./tools/docket`));
    for (const kind of STARTER_NAMES) await FIRST_USE[kind](repo);
    repo.expectClean();
  });

  it('for a team, with the App', async () => {
    const repo = await initialised(['approvals --approvers team:sre --min-approvals 2']);
    await release(repo, ['sre-1', 'sre-2']);
    repo.expectClean();
  });

  it("for the remote's owner, who works alone", async () => {
    const repo = await initialised(['approvals'], folder({}, 'git@github.com:jane/shop.git'));
    await release(repo, ['jane'], 'jane');
    repo.expectClean();
  });

  it("on the clone's default branch", async () => {
    const root = folder({}, 'git@github.com:jane/shop.git');
    setDefaultBranch(root, 'trunk');
    const repo = await initialised(['records'], root);
    const config = `${readFileSync(join(root, '.github/records.yml'), 'utf8')}# Changed.\n`;
    const runs = await repo.after(() => repo.github.as('rita').push({ '.github/records.yml': config }));
    expect(runs.map(({ origin, state }) => [origin.ref, state])).toEqual([
      ['refs/heads/trunk', 'success'],
      ['refs/heads/trunk', 'success'],
    ]);
    repo.expectClean();
  });
});
