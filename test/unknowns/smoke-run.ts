import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { perform } from '../../.github/smoke/smoke.js';
import { stepKey } from '../../src/cli/runner/run-state.js';
import { Runner } from '../../src/cli/runner/runner.js';
import { readFolder } from '../../src/cli/sandbox/folder.js';
import { reportCheck } from '../../src/sandbox/api/checks.js';
import { protectPushes } from '../../src/sandbox/api/push-protection.js';
import { commitOf } from '../../src/sandbox/world/git.js';
import { HOUR, SECOND } from '../../src/text/time.js';
import { sandbox } from '../support/sandbox.js';
import { folderWith } from '../support/workflows.js';

const ROOT = join(import.meta.dirname, '../..');

/**
 * A private repository with the smoke workflow. If `furnished`, it has all that the test needs to settle everything:
 * the secret, push protection, 50 issues, and one that a pull request closed.
 */
export async function smokeRepo({ furnished = true, spawn = false } = {}) {
  const files = [...readFolder(ROOT)].filter(([path]) => path.includes('smoke'));
  const github = await sandbox({ files: Object.fromEntries(files), people: { ada: 'admin' } });
  const { world, repo } = github;
  if (furnished) {
    const ada = github.as('ada');
    protectPushes(world, repo);
    for (let count = 0; count < 50; count++) ada.open({ title: 'A bug', labels: ['bug'] });
    ada.merge(ada.openPull({ title: 'Mend it', body: 'Closes #1' }).number);
    github.advance('1h');
  }
  const sha = commitOf(repo.git.resolve('HEAD', 'main'))!.sha;
  const runner = new Runner(github);
  const folder = folderWith({});
  const [output, summary] = [join(folder, 'output'), join(folder, 'summary')];

  /** Runs a `run` step as a runner would, with the job's own token. */
  const script = (command: string) => async (given, permissions) => {
    const account = world.account('github-actions[bot]');
    const token = world.addToken({
      account,
      permissions,
      silent: true,
      repos: [repo],
      expiresAt: world.now + HOUR,
    });
    const env = {
      ...given,
      ...('SMOKE_TOKEN' in given && furnished && { SMOKE_TOKEN: github.tokenFor('ada') }),
      GITHUB_TOKEN: token.secret,
      GITHUB_API_URL: `${world.url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${world.url}/api/graphql`,
      GITHUB_REPOSITORY: 'acme/shop',
      GITHUB_SHA: sha,
      GITHUB_OUTPUT: output,
      GITHUB_STEP_SUMMARY: summary,
    };
    const [, file, name] = command.trim().split(' ');
    writeFileSync(output, '');
    github.advance(SECOND);
    const done = spawn
      ? promisify(execFile)(process.execPath, [file, name], { env, cwd: ROOT })
      : perform(name, env);
    const fails = await done.then(
      () => false,
      () => true,
    );
    github.advance(SECOND);
    if (name === 'start')
      reportCheck(world, { kind: 'CheckRun', sha, name, result: fails ? 'FAILURE' : 'SUCCESS' });
    const lines = [...readFileSync(output, 'utf8').matchAll(/^(\w+)=(.*)$/gm)];
    return { fails, outputs: Object.fromEntries(lines.map(([, key, value]) => [key, value])) };
  };
  const [workflow] = (await runner.workflowFiles()).workflows;
  for (const job of workflow.jobs)
    for (const step of job.steps.filter(({ run }) => run))
      runner.stepStubs.set(stepKey(workflow, job.id, step), { run: script(step.run!.text) });

  return {
    github,
    runner,
    /** What the repository shows of its own, which a run must leave as it was. */
    traces: () => ({
      open: [...repo.issues.values()].filter(({ closedAt }) => closedAt === null).map(({ title }) => title),
      labels: repo.labels.map(({ name }) => name),
      refs: [...repo.git.refs].map(([name, target]) => `${name} ${target.sha}`),
    }),
    /** The run's state, and its table as `result: detail` by expectation. */
    async run() {
      writeFileSync(summary, '');
      await runner.dispatch('ada', 'smoke.yml');
      await runner.advance(5 * 60 * SECOND);
      const rows = [...readFileSync(summary, 'utf8').matchAll(/^\| (.+?) \| (.+?) \| (.*?) ?\|$/gm)].slice(2);
      const table = Object.fromEntries(
        rows.map(([, claim, result, detail]) => [claim, `${result}: ${detail}`]),
      );
      return { state: runner.runs.at(-1)!.state, table };
    },
  };
}
