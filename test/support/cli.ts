import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { docket } from '../../src/cli/program.js';
import type { Terminal } from '../../src/cli/terminal.js';

/** A folder that lasts as long as the test. An object is written as YAML. */
export function folder(files: Record<string, string | Uint8Array | object> = {}, remote?: string) {
  const root = mkdtempSync(join(tmpdir(), 'docket-cli-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  mkdirSync(join(root, '.github'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    const bytes = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(root, path), bytes ? content : stringify(content, { aliasDuplicateObjects: false }));
  }
  if (remote)
    for (const args of [
      ['init', '-q'],
      ['remote', 'add', 'origin', remote],
    ])
      execFileSync('git', args, { cwd: root });
  return root;
}

/** Runs the command in this process. A line is split at its spaces. */
export async function cli(cwd: string, line: string | string[], terminal: Partial<Terminal> = {}) {
  let [out, err] = ['', ''];
  const code = await docket(typeof line === 'string' ? line.split(' ') : line, {
    cwd,
    environment: {},
    coloured: false,
    print: (text) => void (out += `${text}\n`),
    remark: (text) => void (err += `${text}\n`),
    ...terminal,
  });
  return { code, out, err };
}

/** Makes a folder's clone record its remote's default branch. */
export const setDefaultBranch = (root: string, branch: string) =>
  execFileSync('git', ['symbolic-ref', 'refs/remotes/origin/HEAD', `refs/remotes/origin/${branch}`], {
    cwd: root,
  });

export const step = (inputs: object, more = {}) => ({ uses: 'acme/docket@v1', with: inputs, ...more });

export const WRITE = { contents: 'write', issues: 'write' };

/** A workflow of one job. */
export const workflow = (on, steps: object[], { job = {}, ...top }: Record<string, unknown> = {}) => ({
  on,
  permissions: WRITE,
  ...top,
  jobs: { main: { 'runs-on': 'ubuntu-latest', ...(job as object), steps } },
});

/** A policy file whose workflow `ship` has these keys, with a workflow that requests it and one that counts votes. */
export const gate = (keys = {}, request = {}, voting = {}) => ({
  '.github/approvals.yml': {
    version: 1,
    workflows: { ship: { require: [{ approvers: ['alice', 'bob'], min_approvals: 1 }], ...keys } },
  },
  '.github/workflows/request.yml': workflow('push', [
    step({ action: 'request', version: '1.0.0', ...request }),
  ]),
  '.github/workflows/vote.yml': workflow('issue_comment', [step({ action: 'process-comment' })], voting),
});

export async function findingsIn(files: Parameters<typeof folder>[0]) {
  const { out, err } = await cli(folder(files), 'lint --json');
  if (err) throw new Error(err);
  return JSON.parse(out).findings;
}

/** Each finding as one line, without its place. */
export const linted = async (files: Parameters<typeof folder>[0]): Promise<string[]> =>
  (await findingsIn(files)).map(({ severity, rule, message, fix }) =>
    `${severity} ${rule}: ${message} ${fix ?? ''}`.trim(),
  );
