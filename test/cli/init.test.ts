import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readApprovals } from '../../src/approval/config/schema.js';
import { STARTER_NAMES } from '../../src/cli/init/starters.js';
import { cli, folder } from '../support/cli.js';

const read = (root: string, path: string) => readFileSync(join(root, '.github', path), 'utf8');

function written(root: string) {
  const { policies, defaults } = readApprovals({ path: '', text: read(root, 'approvals.yml') });
  return { ...Object.values(policies!)[0], self: defaults?.allow_self_approval ?? false };
}

it.each(STARTER_NAMES)('init %s passes a strict lint with no terminal, flags or remote', async (kind) => {
  const root = folder();
  expect(await cli(root, `init ${kind}`)).toMatchObject({ code: 0, out: expect.stringMatching(/^wrote /) });
  expect(await cli(root, 'lint --strict')).toMatchObject({
    code: 0,
    out: expect.stringContaining('no problems'),
  });
});

it('all five fit in one repository', async () => {
  const root = folder();
  for (const kind of STARTER_NAMES) expect((await cli(root, `init ${kind}`)).out).not.toContain('kept');
  expect((await cli(root, 'lint --strict')).code).toBe(0);
});

it('writes placeholder logins, and says so', async () => {
  const root = folder();
  expect((await cli(root, 'init approvals')).out).toContain('Replace your-first-approver and');
  expect(written(root)).toEqual({
    approvers: ['your-first-approver', 'your-second-approver'],
    min_approvals: 1,
    self: false,
  });
});

it("takes the remote's owner, who could not work alone without self-approval", async () => {
  const root = folder({}, 'git@github.com:Jane/shop.git');
  expect((await cli(root, 'init approvals')).out).toContain('who may approve their own requests');
  expect(written(root)).toEqual({ approvers: ['jane'], min_approvals: 1, self: true });
});

it('takes flags, and gives the steps an App if a team approves', async () => {
  const root = folder();
  const { out } = await cli(
    root,
    'init approvals --approvers @Al,team:sre,007 --min-approvals 4 --uses me/docket@v2',
  );
  expect(written(root)).toEqual({ approvers: ['al', 'team:sre', '007'], min_approvals: 4, self: false });
  expect(out).toContain('DOCKET_APP_ID');
  expect(read(root, 'workflows/request.yml')).toMatch(/uses: me\/docket@v2[^]*app_private_key/);
  expect((await cli(root, 'lint --strict')).code).toBe(0);
});

it('sets the time zone and the branch', async () => {
  const root = folder();
  await cli(root, 'init markets --timezone Asia/Tokyo');
  await cli(root, 'init records --branch trunk');
  expect(read(root, 'markets.yml')).toContain('timezone: Asia/Tokyo');
  expect(read(root, 'workflows/records.yml')).toMatch(/^# records-site[^]*branches: \[trunk\]/);
});

it('asks for what the flags leave out, and again after a slip', async () => {
  const root = folder();
  const answers = ['', 'a b', 'ann, bo', '3', '2', 'y'];
  const ask = async () => answers.shift()!;
  const { err } = await cli(root, 'init --uses me/docket@v1', { ask });
  expect(answers).toEqual([]);
  expect(err).toMatch(/That cannot be "a b"[^]*That must be a whole number from 1 to 2/);
  expect(written(root)).toEqual({ approvers: ['ann', 'bo'], min_approvals: 2, self: true });
});

it('asks nothing with --yes', async () => {
  const ask = () => Promise.reject(new Error('asked'));
  expect((await cli(folder(), 'init approvals --yes', { ask })).code).toBe(0);
});

it('overwrites nothing, and takes .yaml for .yml', async () => {
  const root = folder({ '.github/markets.yaml': 'liquidity: 7\n' });
  expect((await cli(root, 'init markets')).out).toMatch(/kept {2}.github.markets\.yaml\nwrote /);
  expect(readdirSync(join(root, '.github')).sort()).toEqual(['markets.yaml', 'workflows']);
  expect(read(root, 'markets.yaml')).toBe('liquidity: 7\n');
  expect(await cli(root, 'init markets')).toMatchObject({
    code: 1,
    err: expect.stringContaining('exist already'),
  });
});

it("writes at the repository's root from a folder inside it", async () => {
  const root = folder({ 'src/app.js': '' });
  await cli(join(root, 'src'), 'init store');
  expect(read(root, 'workflows/store.yml')).toContain('action: store');
});

it("writes inside an organization's repository that is itself named .github", async () => {
  const root = join(folder({ '.github/.git/HEAD': '' }), '.github');
  await cli(root, 'init store -C .');
  expect(read(root, 'workflows/store.yml')).toContain('action: store');
});

it('takes codeowners for any number of people', async () => {
  const root = folder();
  await cli(root, 'init approvals --approvers codeowners --min-approvals 2');
  expect(written(root)).toMatchObject({ approvers: ['codeowners'], min_approvals: 2 });
});

it.each(STARTER_NAMES)('init %s checks out a Docket that lies in the repository', async (kind) => {
  const root = folder();
  await cli(root, `init ${kind} --uses ./tools/docket`);
  expect((await cli(root, 'lint --strict')).out).toContain('no problems');
});

it('says so if lint would not know Docket by the name that it is given', async () => {
  const said = async (uses) => (await cli(folder(), `init store --uses ${uses}`)).out;
  expect(await said('me/gates@v1')).toContain('will pass over the steps that use me/gates@v1');
  expect(await said('me/tools/docket@v1')).not.toContain('pass over');
});

it.each([
  ['init', 'Say what to set up'],
  ['init aprovals', 'Allowed choices are approvals'],
  ['init approvals --approvers a,b --min-approvals 3', '--min-approvals must be a whole number from 1 to 2'],
  ['init approvals --approvers ,', '--approvers must name someone'],
  ['init approvals --uses docket', '--uses must be owner/name@ref'],
  ['init markets --timezone Mars', '--timezone must be'],
  ['init markets --approvers a', '--approvers is for "docket init approvals"'],
  ['init forms -C nowhere', 'There is no folder nowhere'],
])('%s is refused, and writes nothing', async (line, message) => {
  const root = folder();
  expect(await cli(root, line)).toMatchObject({ code: 1, err: expect.stringContaining(message) });
  expect(readdirSync(join(root, '.github'))).toEqual([]);
});
