import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readFolder } from '../../src/cli/sandbox/folder.js';
import { markdown } from '../../src/cli/sandbox/page/markdown.js';
import { serveSandbox } from '../../src/cli/sandbox/serve.js';
import { folderWith, opened } from '../support/workflows.js';

const GATE = join(import.meta.dirname, '../../examples/gate');
const gateFiles = () => Object.fromEntries(readFolder(GATE));

/** Each post and visit returns the text of the page that it ends on. */
async function visitor(folder = GATE) {
  const { url, close } = await serveSandbox({ folder, port: 0 });
  onTestFinished(close);
  const textOf = async (reply) => JSDOM.fragment(await (await reply).text()).textContent.replace(/\s+/g, ' ');
  return {
    url,
    visit: (path = '/') => textOf(fetch(url + path)),
    act: (form, values = {}) =>
      textOf(fetch(`${url}/do/${form}`, { method: 'POST', body: new URLSearchParams(values) })),
  };
}
const REQUEST = { file: 'request.yml', 'input.version': '1.4.0' };

describe('the server', () => {
  it('says what to do without a .github folder, or a free port', async () => {
    await expect(serveSandbox({ folder: folderWith({}), port: 0 })).rejects.toThrow(
      /no \.github folder.*docket init/,
    );
    const port = Number(new URL((await visitor()).url).port);
    await expect(serveSandbox({ folder: GATE, port })).rejects.toThrow(
      `Port ${port} is in use. Choose another with --port.`,
    );
  });

  it('leaves no workspace behind of a step that was waiting', async () => {
    const temporary = folderWith({});
    vi.stubEnv('TMPDIR', temporary);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { act } = await visitor(join(GATE, '../blocking-gate'));
    await act('dispatch', { file: readdirSync(join(GATE, '../blocking-gate/.github/workflows'))[0] });
    expect(readdirSync(temporary)).toHaveLength(1);
    await act('reset');
    expect(readdirSync(temporary)).toEqual([]);
  });

  it("answers no other site's page", async () => {
    const { url } = await visitor();
    const statusWith = (headers) =>
      new Promise((resolve) => get(url, { headers }, (reply) => resolve(reply.resume().statusCode)));
    expect(
      await Promise.all([{}, { host: 'other.test' }, { origin: 'http://other.test' }].map(statusWith)),
    ).toEqual([200, 403, 403]);
  });

  it.each([
    ['/acme/shop/issues/9', 404],
    ['/acme/shop/actions/runs/1', 404],
    ['/acme/shop/blob/main/..%2F..%2Fpackage.json', 404],
    ['/%E0', 400],
    ['/acme/shop/blob/main/.github/approvals.yml', 200],
  ])('answers %s with %i', async (path, status) => {
    expect((await fetch((await visitor()).url + path)).status).toBe(status);
  });
});

describe('forms', () => {
  it('are refused with the cause', async () => {
    const { act } = await visitor();
    await act('dispatch', REQUEST);
    for (const [form, values, message] of [
      ['dispatch', { ...REQUEST, as: 'oscar' }, 'would not let oscar start a workflow'],
      ['close', { number: 1, as: 'oscar' }, "would not let oscar close another's issue"],
      ['dispatch', { file: 'decide.yml', as: 'rita' }, 'cannot be started by hand'],
      ['comment', { number: 1, body: ' ' }, 'cannot be blank'],
      ['wait', { by: 'soon' }, 'a duration such as'],
      ['wait', { by: '99w' }, 'at most 31d'],
      ['push', { path: '../x', ref: 'main' }, 'is not the path of a file'],
      ['tag', { name: 'v1', ref: 'nowhere' }, 'no branch, tag or commit "nowhere"'],
      ['send', { type: 'a', payload: '{a}' }, 'The payload is not JSON'],
      ['person', { login: 'a b' }, 'is not a login'],
    ] as const)
      expect(await act(form, values)).toContain(message);
  });

  it('edit, delete, label, close and reopen, re-run, and start over', async () => {
    const { url, act, visit } = await visitor();
    await act('dispatch', REQUEST);
    await act('comment', { number: 1, as: 'alice', body: 'One' });
    const comment = /name="comment" value="(\d+)"/.exec(
      await (await fetch(`${url}/acme/shop/issues/1`)).text(),
    )[1];
    expect(await act('edit', { number: 1, comment, as: 'bob', body: 'Two' })).toMatch(/edited by bob.*Two/);
    expect(await act('delete', { number: 1, comment })).toContain('bob deleted a comment of alice');
    await act('label', { number: 1, name: 'urgent' });
    expect(await act('label', { number: 1, name: 'Urgent' })).toMatch(/bob added urgent.*bob removed urgent/);
    expect(await act('dismiss', { number: 1, as: 'rita', body: 'Too soon' })).toMatch(
      /Too soon.*rita closed this as not planned.*cancelled_by_close/,
    );
    expect(await act('reopen', { number: 1 })).toContain('rita reopened this');
    expect(await act('rerun', { id: 8_000_000_001, attempt: 1 })).toMatch(
      /Request a release #1, attempt 2.*issue_number2/,
    );
    await act('reset');
    expect(await visit()).toMatch(/09:00 UTC.*None yet.*Nothing has run yet/);
  });

  it('merge, push, tag and report a check, and add a person to a team', async () => {
    const { act, visit } = await visitor();
    await act('open', { title: 'Keep the cart', pull: 'true' });
    expect(await act('merge', { number: 1 })).toContain('rita merged this');
    await act('push', { message: 'Hotfix', path: 'a.js', ref: 'fix/a' });
    await act('tag', { name: 'v1.0.0', ref: 'fix/a' });
    expect(await act('check', { name: 'test', result: 'success', ref: 'v1.0.0' })).toContain('Saved.');
    expect(await visit('/acme/shop/tree')).toMatch(
      /fix\/a branch at (\w+)v1\.0\.0 tag at \1.*Keep the cart \(#1\)/,
    );
    expect(await act('person', { login: '@zoe', role: 'maintain', team: 'SRE' })).toContain(
      'zoe (maintain, sre)',
    );
  });

  it('send a repository_dispatch', async () => {
    const { act, visit } = await visitor(join(GATE, '../records/scores'));
    expect(await visit()).toMatch(/Event typesubmission.*Send as rita/);
    expect(await act('send', { type: 'other' })).toContain('Nothing has run yet');
    const payload = JSON.stringify({ type: 'score', id: 'a1', data: { player: 'Ann', points: 7 } });
    expect(await act('send', { type: 'submission', payload })).toMatch(
      /repository_dispatch submission by rita.*sync-record/,
    );
  });

  it("take a change on disk, and show a broken file's line", async () => {
    const folder = folderWith(gateFiles());
    const { act, visit } = await visitor(folder);
    const change = (path, from, to) =>
      writeFileSync(join(folder, path), readFileSync(join(folder, path), 'utf8').replace(from, to));
    change('.github/approvals.yml', 'carol', 'zoe');
    expect(await act('dispatch', REQUEST)).toMatch(
      /zoe \(write\).*Pushed your changes to \.github\/approvals\.yml.*@zoe/,
    );
    change('.github/approvals.yml', 'min_approvals', 'min_approval');
    expect(await act('dispatch', REQUEST)).toMatch(/invalid_config.*approvals\.yml:6: /);
    change('.github/workflows/request.yml', 'runs-on', 'run-on');
    expect(await visit()).toMatch(
      /GitHub would refuse this workflow.*request\.yml:\d+: Unexpected value 'run-on'/,
    );
    rmSync(join(folder, '.github/workflows/request.yml'));
    expect(await visit()).not.toContain('would refuse');
  });
});

it('names a workflow or a form in an old code page, and shows that a file is not text', async () => {
  const cyrillic = Buffer.from('name: \xCC\xEE\xE2\xE0\n', 'latin1');
  const { visit } = await visitor(
    folderWith({ '.github/workflows/a.yml': cyrillic, '.github/ISSUE_TEMPLATE/b.yml': cyrillic }),
  );
  expect(await visit()).toMatch(/a\.yml:1: .*Save the file as UTF-8/);
  expect(await visit('/acme/shop/issues/new')).toMatch(/b\.yml:1: .*Save the file as UTF-8/);
  expect(await visit('/acme/shop/commit/main')).toContain('11 bytes that are not text');
});

describe('a folder', () => {
  const POLICY = `policies:
  a: { approvers: [Alice, '@bob', team:sre, role:maintain, codeowners], from: [{ team: other/audit }] }
promote: [{ path: 'charts/{{environment}}/values.yaml', repo: acme/gitops }, { path: ../outside.yml }]`;
  const files = {
    '.github/approvals.yml': POLICY,
    CODEOWNERS: '* @olga a@b.test',
    'charts/eu/values.yaml': '',
    'charts/eu/secret.yaml': '',
    '.env': '',
  };

  it('gives only .github and the files that it names', () => {
    const root = folderWith({
      'outside.yml': '',
      ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`repo/${path}`, text])),
    });
    expect([...readFolder(join(root, 'repo')).keys()]).toEqual([
      '.github/approvals.yml',
      'CODEOWNERS',
      'charts/eu/values.yaml',
    ]);
  });

  it('gives the people and the repositories that it names', async () => {
    const { session, github } = await opened(folderWith(files));
    expect([...session.users.logins].map((login) => `${login}: ${session.users.describe(login)}`)).toEqual([
      'rita: write',
      'ada: admin',
      'oscar: no access',
      'alice: write',
      'bob: write',
      ...[1, 2, 3].map((n) => `sre-${n}: write, sre`),
      'maintain-1: maintain',
      ...[1, 2, 3].map((n) => `audit-${n}: write, audit`),
      'olga: write',
    ]);
    expect(github.world.findRepo('acme', 'gitops')).toBeDefined();
  });
});

it.each([
  ['a<!-- state -->b\nc', '<p>ab<br>c</p>'],
  [
    '@alice, a@b, `@c` and #12',
    '<p><b>@alice</b>, a@b, <code>@c</code> and <a href="/a/b/issues/12">#12</a></p>',
  ],
  ['http://s.test/a/b/pull/3', '<p><a href="/a/b/pull/3" rel="noreferrer">#3</a></p>'],
  ['> [!WARNING]\n> Mind', '<blockquote class="alert warning"><b>warning</b><p>Mind</p></blockquote>'],
  [
    '<details open onclick="x()"><summary>s</summary></details>',
    '<details open><summary>s</summary></details>',
  ],
  ['<script>x()</script>', '&#60;script&#62;x()&#60;/script&#62;'],
  ['a <kbd><img src=x onerror=y</kbd>', '<p>a <kbd>&#60;img src=x onerror=y</kbd></p>'],
  [
    '[a](javascript:x) ![b](https://s.test/i.png)',
    '<p>a <a href="https://s.test/i.png" rel="noreferrer">[Image: b]</a></p>',
  ],
  ['<table>', '<table></table>'],
])('renders %j', (text, expected) => {
  expect(markdown(text, 'http://s.test', '/a/b').markup.replaceAll('\n', '')).toBe(
    `<div class="markdown">${expected}</div>`,
  );
});
