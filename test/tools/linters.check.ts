import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { STARTER_NAMES } from '../../src/cli/init/starters.js';
import { exampleFiles } from '../../src/cli/package.js';
import { cli, folder } from '../support/cli.js';
import { documentedWorkflows, exampleNames } from '../support/shipped-workflows.js';
import { ROOT, runTool } from './run.js';

const ZIZMOR = ['--offline', '--quiet', '--strict-collection', '--config', join(ROOT, '.github/zizmor.yml')];

/** What each linter prints about a repository's `.github/`, or nothing if it passes. */
async function lint(root: string) {
  const said = ({ code, output }) => (code === 0 ? '' : output || `It ended with ${code}.`);
  return {
    actionlint: said(await runTool('actionlint', ['-pyflakes='], root)),
    zizmor: said(await runTool('zizmor', [...ZIZMOR, '.github'], root, { HOME: folder() })),
  };
}

const CLEAN = { actionlint: '', zizmor: '' };

/** actionlint finds a repository by its `.git`. */
const repository = (files = {}) => folder(files, 'git@github.com:jane/shop.git');

describe('actionlint and zizmor pass', () => {
  it("Docket's own workflows", async () => {
    expect(await lint(ROOT)).toEqual(CLEAN);
  });

  it.each(exampleNames())('examples/%s', async (name) => {
    expect(await lint(repository(Object.fromEntries(exampleFiles(name))))).toEqual(CLEAN);
  });

  it.each(documentedWorkflows())('$path', async ({ text }) => {
    expect(await lint(repository({ '.github/workflows/page.yml': text }))).toEqual(CLEAN);
  });

  it.each([
    ...STARTER_NAMES.flatMap((kind) => [kind, `${kind} --uses ./tools/docket`]),
    'approvals --approvers team:sre',
    'records --branch trunk',
  ])('docket init %s', async (line) => {
    const root = repository();
    expect(await cli(root, `init ${line}`)).toMatchObject({ code: 0 });
    expect(await lint(root)).toEqual(CLEAN);
  });
});

it.each([
  ['actionlint', 'permissions: {}', 'permissions: {}\nconcurrency: { group: a, queue: max }', 'key "queue"'],
  ['actionlint', 'echo "Deploying $TAG"', 'echo Deploying $TAG', 'SC2086'],
  ['zizmor', '$TAG', '${{ github.event.comment.body }}', 'template-injection'],
  ['zizmor', 'actions/checkout@v5', 'stranger/checkout@v5', 'unpinned-uses'],
])('%s fails the gate with %j changed to %j', async (tool, from, to, finding) => {
  const path = '.github/workflows/decide.yml';
  const root = repository({ [path]: exampleFiles('gate').get(path).replace(from, to) });
  expect((await lint(root))[tool]).toContain(finding);
});
