import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { STARTER_NAMES } from '../../src/cli/init/starters.js';
import { wantsColour } from '../../src/cli/terminal.js';
import { cli, folder } from '../support/cli.js';
import { sandbox } from '../support/sandbox.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The files that `npm pack` takes, in another project's node_modules, beside Docket's dependencies and no others. */
function installed() {
  const root = folder({ 'tsconfig.json': '{ "extends": "./lost.json" }' });
  const home = join(root, 'node_modules', manifest.name);
  const packed = execFileSync('npm pack --dry-run --json --ignore-scripts', {
    shell: true,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  for (const { path } of JSON.parse(packed)[0].files) cpSync(path, join(home, path));
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name), 'junction');
  }
  return { root, bin: join(home, manifest.bin.docket) };
}

it('the packed command works in another project, with no terminal', async () => {
  const { root, bin } = installed();
  /** Rejects unless the command succeeds. */
  const docket = (line: string, env = {}) =>
    promisify(execFile)(process.execPath, [bin, ...line.split(' ')], { cwd: root, env });
  expect((await docket('--version')).stdout).toBe(`${manifest.version}\n`);
  for (const kind of STARTER_NAMES) expect((await docket(`init ${kind}`)).stderr).toBe('');
  expect(await docket('lint --strict')).toEqual({
    stdout: expect.stringContaining('no problems'),
    stderr: '',
  });
  expect((await docket('explain', { FORCE_COLOR: '1' })).stdout).toContain('\u001B[33m');
  expect((await docket('demo .github/approvals.yml')).stdout).toContain('approved (policy_met)');

  const github = await sandbox({ people: { rita: 'write' } });
  const connection = { GITHUB_API_URL: `${github.world.url}/api/v3`, GH_TOKEN: github.tokenFor('rita') };
  const dry = await docket('run request --repo acme/shop -w version=1.4.0 --dry-run', connection);
  expect(dry.stdout).toContain('Would `open the issue');
  await expect(docket('run check')).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--repo'),
  });

  const server = spawn(process.execPath, [bin, 'sandbox', '--port', '0'], { cwd: root, env: {} });
  onTestFinished(() => void server.kill('SIGKILL'));
  const [said] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
  expect(String(said)).toContain('http://127.0.0.1:');
  const url = /http\S+/.exec(String(said))![0];
  const body = new URLSearchParams({ file: 'request.yml', 'input.version': '1.4.0' });
  expect(await (await fetch(`${url}/do/dispatch`, { method: 'POST', body })).text()).toContain(
    '@your-first-approver',
  );
  expect(await (await fetch(`${url}/assets/mermaid.js`)).text()).toContain('flowchart');
  server.kill('SIGTERM');
  expect(await once(server, 'exit')).toEqual([0, null]);
});

// For any of these, npm first installs inside its clone of a git URL. With --global, that step links the
// temporary clone in the package's place, and the install fails.
it('has no script that makes npm prepare an install from a git URL', () => {
  const preparing = ['build', 'prepare', 'prepack', 'preinstall', 'install', 'postinstall'];
  expect(preparing.filter((name) => name in manifest.scripts)).toEqual([]);
});

it('finishes quietly when its reader goes away', async () => {
  const child = spawn(process.execPath, [manifest.bin.docket, 'demo', 'store'], { env: {} });
  let err = '';
  child.stderr.on('data', (text) => (err += text));
  child.stdout.destroy();
  expect([await once(child, 'close'), err]).toEqual([[0, null], '']);
});

it.each([
  [{}, true, true],
  [{}, false, false],
  [{ NO_COLOR: '1' }, true, false],
  [{ NO_COLOR: '1', FORCE_COLOR: '1' }, true, false],
  [{ NO_COLOR: '' }, true, true],
  [{ FORCE_COLOR: '0' }, true, false],
  [{ TERM: 'dumb' }, true, false],
])('with %o, on a terminal: %s, colour is %s', (environment, isTerminal, coloured) => {
  expect(wantsColour(environment, isTerminal)).toBe(coloured);
});

it.each([
  [[], 'Usage: docket'],
  [['lnt'], 'Did you mean lint?'],
  [['lint', '--jsno'], 'Did you mean --json?'],
  [['demo', 'market'], 'Did you mean "markets"?'],
  [['demo', 'markets', 'ship'], 'only after a policy file'],
  [['sandbox', '--port', '70000'], 'from 0 to 65535'],
])('%j fails, and says why', async (args, message) => {
  expect(await cli(folder(), args)).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringContaining(message),
  });
});

describe('demo', () => {
  const demo = async (line: string) => {
    const { code, out, err } = await cli(process.cwd(), line);
    expect([code, err]).toEqual([0, '']);
    return out;
  };

  it('takes the example from a request to its tag', async () => {
    expect(await demo('demo')).toMatch(
      /not_eligible[^]*vote_counted[^]*approved \(policy_met\)[^]*v1\.4\.0 on /,
    );
  });

  it('waits out guards, and makes up what the hand-offs name', async () => {
    const out = await demo('demo test/cli/policies/guarded.yml');
    expect(out).toMatch(/sre-3: \/approve wipe production[^]*240h later[^]*decided_none[^]*decided_some/);
    expect(out).toMatch(/Promoted in[^]*Started `deploy\.yml` in `other\/deploys`[^]*deploy_succeeded/);
    expect(out).toContain('For another workflow, add its name: staged.');
  });

  it("goes through a pipeline's stages, by comment and by sub-issue", async () => {
    expect(await demo('demo test/cli/policies/guarded.yml staged')).toMatch(
      /rita2 asks[^]*code-owner-1: \/ship eu qa[^]*oscar closes #2[^]*approved \(policy_met\) stage_name=live/,
    );
  });
});
