import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, findingsIn, folder, gate, linted, step, workflow } from '../support/cli.js';

const examples = readdirSync('examples', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.github'))
  .map((path) => join('examples', dirname(path)));

it.each(examples)('%s passes a strict lint', async (example) => {
  expect((await cli(process.cwd(), ['lint', '--strict', example])).out).toMatch(/^Checked .*: no problems/);
});

const FORM =
  'name: Bug\ndescription: A bug\nbody:\n  - { type: input, id: size, attributes: { label: Size } }\n';
const places = async (files) =>
  (await findingsIn(files)).map(({ file, line, rule }) => `${file}:${line} ${rule}`);

describe('files', () => {
  it("warns of a slip in an element's type", async () => {
    expect(await linted({ '.github/ISSUE_TEMPLATE/bug.yml': FORM.replace('input', 'input.') })).toEqual([
      'warning form: The type "input." is not known, so its answer is read as text. Did you mean "input"?',
    ]);
  });

  it('finds the line of a fault in every kind', async () => {
    expect(
      await places({
        ...gate({ issue: { body_file: 'body.md' } }),
        '.github/body.md': 'Fine\n{{ if .Version }}\n{{ nonsense }}\n{{ end }}',
        '.github/markets.yaml': '\nliquidty: 3\n',
        '.github/records.yml':
          'version: 1\ntypes:\n  bug:\n    form: bug.yml\n    private: [sise]\n    schema: no.json',
        '.github/store.yml': 'store:\n  base_label: a,b\n',
        '.github/advanced-issue-labeler.yml':
          'policy:\n  - template: [bug.yml]\n    section:\n      - id: [sise]\n        label: [{ name: a, keys: [b] }]',
        '.github/ISSUE_TEMPLATE/bug.yml': FORM,
        '.github/ISSUE_TEMPLATE/config.yml': 'blank_issues_enabled: false',
        '.github/ISSUE_TEMPLATE/idea.yml': 'name: Idea\nbody:\n  - type: input\n',
        '.github/validator/config.yml':
          'validators:\n  - { field: sise, type: number }\n  - { field: size, script: lost }',
        '.github/validator/failure.mustache': 'Sorry\n{{#each errors}}\n{{/if}}',
        '.github/workflows/broken.yml':
          'on: push\njobs:\n  a:\n    runs-on: x\n    step:\n      - uses: a/docket@v1\n',
        '.github/workflows/unrelated.yml': 'on: nonsense',
      }),
    ).toEqual([
      '.github/ISSUE_TEMPLATE/idea.yml:1 form',
      '.github/ISSUE_TEMPLATE/idea.yml:3 form',
      '.github/advanced-issue-labeler.yml:4 config',
      '.github/body.md:3 template',
      '.github/markets.yaml:2 config',
      '.github/records.yml:5 config',
      '.github/records.yml:6 config',
      '.github/store.yml:2 config',
      '.github/validator/config.yml:2 config',
      '.github/validator/config.yml:3 config',
      '.github/validator/failure.mustache:2 template',
      '.github/workflows/broken.yml:5 workflow',
    ]);
  });

  it('follows config_path, and reads UTF-16', async () => {
    const files = {
      '.github/workflows/a.yml': workflow('push', [
        step({ action: 'request', wait: true, config_path: './ops/gates.yml' }),
      ]),
      'ops/gates.yml': Buffer.from('\uFEFFversion: 1\r\nworkflows:\r\n  a:\r\n    requir: []\r\n', 'utf16le'),
    };
    expect(await findingsIn(files)).toContainEqual({
      file: 'ops/gates.yml',
      line: 4,
      severity: 'error',
      rule: 'config',
      message: 'workflows.a.requir is not a known key.',
      fix: 'Did you mean "require"?',
    });
  });

  it('names a file whose code page cannot be told', async () => {
    const text = Buffer.from(
      'liquidity: 3\n# \xD0\xFB\xED\xEE\xEA \xEF\xF0\xEE\xE3\xED\xEE\xE7\xEE\xE2\n',
      'latin1',
    );
    expect(await places({ '.github/markets.yml': text })).toEqual(['.github/markets.yml:2 config']);
  });

  it('checks one file, in a repository or apart from any', async () => {
    const root = folder({ ...gate({}, { wiat: true }), 'shop_approvals.yml': 'version: 2' });
    expect((await cli(root, 'lint .github/approvals.yml')).code).toBe(0);
    expect((await cli(root, 'lint .github/workflows/request.yml')).out).toContain('"wiat"');
    expect((await cli(root, 'lint shop_approvals.yml')).out).toContain(
      'shop_approvals.yml:1: error: version',
    );
  });

  it('fails where there is nothing to check', async () => {
    expect(await cli(folder(), 'lint')).toMatchObject({
      code: 1,
      err: expect.stringContaining('docket init'),
    });
  });
});

describe('policies', () => {
  const policy = (keys, more = {}) => ({
    ...gate(),
    '.github/approvals.yml': {
      version: 1,
      policies: { p: keys },
      workflows: { ship: { require: [{ policy: 'p' }], ...more } },
    },
  });

  it.each([
    [
      policy({ approvers: ['a', '@A', 'b'], min_approvals: 3 }),
      /^error .* policy "p": it needs 3 approvals of a and b\./,
    ],
    [policy({ distinct: true, from: [{ user: 'a' }, { users: ['a'] }] }), /^error .* each from other people/],
    [
      policy({ approvers: ['a'] }, { require: [{ policy: 'p', min_approvals: 2 }] }),
      /^error .* 2 approvals of a\./,
    ],
    [policy({ approvers: ['a'] }, { requesters: ['a'] }), /^error .* A request by a could never/],
    [policy({ approvers: ['a'] }, { requesters: ['a', 'b'] }), /^warning .* A request by a could never/],
    [gate({}, { approvers: 'a, b', min_approvals: 3 }), /^error .* 3 approvals of a and b/],
    [gate({ wait_timer: '2h', expires_after: '1h' }, { wait: true }), /^error .* expires before wait_timer/],
  ])('finds one that nobody can meet (%#)', async (files, finding) => {
    const found = (await linted(files)).filter((line) => line.includes(' unmeetable:'));
    expect(found).toEqual([expect.stringMatching(finding)]);
  });

  it.each(['role:admin', 'codeowners'])('takes %s to be enough people', async (name) => {
    expect(await linted(policy({ approvers: [name], min_approvals: 9 }))).toEqual([]);
  });
});

describe('the report', () => {
  const files = { ...gate(), '.github/markets.yml': 'liquidty: 3\n"a%,\\n::error::##[b": 1\n' };

  it('gives file, line and fix, and fails', async () => {
    const { code, out } = await cli(folder(files), 'lint');
    expect(code).toBe(1);
    expect(out).toContain(
      '.github/markets.yml:1: error: liquidty is not a known key. [config]\n  fix: Did you mean "liquidity"?\n',
    );
    expect(out).toMatch(/Checked 4 files: 2 errors\.\n$/);
    expect(out).not.toMatch(/^::/m);
  });

  it("annotates in Actions, with paths from the workspace, and obeys nothing in a file's text", async () => {
    const root = folder(
      Object.fromEntries(Object.entries(files).map(([path, text]) => [`app/${path}`, text])),
    );
    const environment = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: root };
    const { out } = await cli(join(root, 'app'), 'lint', { environment });
    expect(out.match(/^\s*::.*/gm)).toEqual([
      '::error file=app/.github/markets.yml,line=1,title=Docket%3A config::liquidty is not a known key. Did you mean "liquidity"?',
      expect.stringContaining('line=2,title=Docket%3A config::a%25, ::error::## [b is not'),
    ]);
  });

  it('takes a folder of .github for its repository, and names a path that is not there', async () => {
    const root = folder(gate());
    expect((await cli(root, 'lint .github/workflows')).out).toBe('Checked 3 files: no problems.\n');
    expect((await cli(root, 'lint approval.yml')).err).toContain('no file or folder approval.yml');
  });

  it('fails on a warning only with --strict', async () => {
    const root = folder(gate({ remind_after: '1h' }));
    expect([(await cli(root, 'lint')).code, (await cli(root, 'lint --strict')).code]).toEqual([0, 1]);
  });
});
