import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { reportCheck } from '../../src/sandbox/api/checks.js';
import { commitOf } from '../../src/sandbox/world/git.js';
import { findingsIn, gate, step, workflow } from '../support/cli.js';
import { sandbox } from '../support/sandbox.js';

/** Checks that the permissions which `lint` asks for are those that the action needs in the sandbox. */

const promote = { path: 'values.yml', set: { tag: '{{version}}' } };
const CASES: [string, object, object?][] = [
  ['a plain gate', {}],
  ['a tag', { on_approved: { create_tag: true } }],
  ['required checks', { required_checks: ['build', 'scan'] }],
  ['a dispatch', { on_approved: { dispatch: { workflow: 'deploy.yml', inputs: { sha: '{{sha}}' } } } }],
  ['an event', { on_approved: { dispatch: { event: 'go', inputs: { sha: '{{sha}}' } } } }],
  ['a promotion', { on_approved: { promote } }],
  ['a promotion by pull request', { on_approved: { promote: { ...promote, pull_request: true } } }],
  ['a deployment', {}, { environment: 'live' }],
  ['a deployment from the start', {}, { create_deployment: true }],
  ['barred authors', { exclude_authors: true }],
  [
    'an automatic stage',
    { pipeline: { stages: [{ name: 'a', auto_approve: true, create_tag: true }, { name: 'b' }] } },
  ],
];

async function play(policy: object, request: object, granted: Record<string, object>) {
  const files = { '.github/approvals.yml': stringify(policy), 'values.yml': 'tag: old\n' };
  const github = await sandbox({
    files: { ...files, '.github/workflows/deploy.yml': 'on: workflow_dispatch' },
    people: { alice: 'write', bob: 'write', rita: 'write' },
  });
  const { sha } = commitOf(github.repo.git.resolve('HEAD', 'main'))!;
  reportCheck(github.world, { kind: 'CheckRun', sha, name: 'build', result: 'SUCCESS' });
  reportCheck(github.world, { kind: 'StatusContext', sha, name: 'scan', result: 'SUCCESS' });
  const asked = await github.run({ ...request }, { actor: 'rita', permissions: { ...granted.request } });
  if (asked.exitCode !== 0) return false;
  const event = github.as('alice').comment(1, '/approve');
  const voted = await github.run({ action: 'process-comment' }, { event, permissions: { ...granted.vote } });
  return voted.outputs.status === 'approved' && !(asked.log + voted.log).includes('::warning::');
}

it.each(CASES)('%s needs what lint asks for, and no more', async (_, keys, inputs = {}) => {
  const request = { action: 'request', version: '1.0.0', ...inputs };
  const files = {
    ...gate(keys, {}, { permissions: {} }),
    '.github/workflows/request.yml': workflow('push', [step(request)], { permissions: {} }),
  };
  const asked = (await findingsIn(files))
    .filter(({ rule }) => rule === 'permission')
    .map(({ file, fix }) => [/(\w+)\.yml/.exec(file)![1], .../"(.+): (\w+)"/.exec(fix)!.slice(1)]);
  const works = (lines: string[][]) => {
    const of = (name) => Object.fromEntries(lines.filter(([job]) => job === name).map(([, ...line]) => line));
    return play(files['.github/approvals.yml'], request, { request: of('request'), vote: of('vote') });
  };
  expect(await works(asked)).toBe(true);
  for (const line of asked)
    expect([line, await works(asked.filter((other) => other !== line))]).toEqual([line, false]);
});
