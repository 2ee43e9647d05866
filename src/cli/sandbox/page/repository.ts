import { deploymentsIn } from '../../../sandbox/api/deployments.js';
import { ancestry, type Commit, commitOf, filesOf } from '../../../sandbox/world/git.js';
import type { Repo } from '../../../sandbox/world/model.js';
import { decode } from '../../../text/decode.js';
import { shortRef } from '../../runner/triggers.js';
import type { SandboxSession } from '../session.js';
import { type HtmlContent, type Html, tags } from './html.js';
import * as ui from './parts.js';

const MOST_COMMITS = 20;
const CONTEXT = 3;

const commitLink = (repo: Repo, sha = ''): Html =>
  tags`<a href="${ui.homeOf(repo)}/commit/${sha}"><code>${sha.slice(0, 7)}</code></a>`;

function textOf(bytes: Uint8Array): string {
  try {
    return decode(bytes);
  } catch {
    return `(${bytes.length} bytes that are not text)`;
  }
}

const subjectOf = ({ message }: Commit): string => message.split('\n', 1).join('');

export function repositoryPage(session: SandboxSession, repo: Repo, head: Commit): ui.WebPage {
  const { github } = session;
  const refs = [...repo.git.refs].map(
    ([
      ref,
      target,
    ]) => tags`<b>${shortRef(ref)}</b> <span class="muted">${ref.startsWith('refs/tags/') ? 'tag' : 'branch'} at</span>
      ${commitLink(repo, commitOf(target)?.sha)}${target.kind === 'Tag' && tags`<pre>${target.message}</pre>`}`,
  );
  const deployments = deploymentsIn(github.world, repo).map(
    ({
      environment,
      sha,
      statuses,
    }) => tags`${ui.badge(statuses.at(-1)?.state ?? 'pending')} <b>${environment}</b> ${commitLink(repo, sha)}
      <span class="muted">${statuses.at(-1)?.description}</span>`,
  );
  const commits = [...ancestry(head)]
    .slice(0, MOST_COMMITS)
    .map(
      (commit) =>
        tags`${commitLink(repo, commit.sha)} ${subjectOf(commit)} <span class="muted">${commit.author.login}, ${ui.time(commit.at)}</span>`,
    );
  const files = filesOf(head.tree).map(([path]) => {
    const href = path.split('/').map(encodeURIComponent).join('/');
    const site =
      /(^|\/)index\.html$/.test(path) && tags` · <a href="${ui.homeOf(repo)}/site/${href}">Open the site</a>`;
    return tags`<a href="${ui.homeOf(repo)}/blob/HEAD/${href}">${path}</a>${site}`;
  });
  const others = github.world.repos
    .filter((other) => other !== repo)
    .map((other) => tags`<a href="${ui.homeOf(other)}/tree">${other.owner}/${other.name}</a>`);
  const body = tags`<h1>${repo.owner}/${repo.name}</h1>
    ${ui.section('Branches and tags', ui.rows(refs, ''))}
    ${ui.section('Deployments', ui.rows(deployments.reverse(), 'None yet.'))}
    ${ui.section('Commits', ui.rows(commits, ''))}
    ${repo === github.repo && ui.section(tags`<span>Change it as ${ui.me(session)}</span>`, ui.rows(changes(repo), ''))}
    ${ui.section('Files', ui.rows(files, 'None.'))}
    ${others.length > 0 && ui.section('Other repositories', ui.rows(others, ''))}`;
  return { title: 'Repository', body };
}

function changes({ defaultBranch }: Repo): Html[] {
  const at = (label: string): Html => ui.field(label, ui.input('ref', defaultBranch, true));
  const text = (label: string, name: string, value = ''): Html =>
    ui.field(label, ui.input(name, value, true));
  const results = ui.field('Result', ui.select('result', ['success', 'failure', 'pending']));
  return [
    ui.form(
      'push',
      {},
      [
        text('Message', 'message', 'Change the app'),
        text('File', 'path', 'src/app.js'),
        at('Branch'),
        ui.button('Push a commit'),
      ],
      'fields',
    ),
    ui.form('tag', {}, [text('Tag', 'name'), at('On'), ui.button('Push a tag')], 'fields'),
    ui.form('check', {}, [text('Check', 'name'), results, at('On'), ui.button('Report a check')], 'fields'),
  ];
}

export function commitPage(commit: Commit): ui.WebPage {
  const textsOf = (at: Commit | undefined): Map<string, string> =>
    new Map((at ? filesOf(at.tree) : []).map(([path, { bytes }]) => [path, textOf(bytes)]));
  const [before, after] = [textsOf(commit.parents[0]), textsOf(commit)];
  const changed = [...new Set([...after.keys(), ...before.keys()])].filter(
    (path) => before.get(path) !== after.get(path),
  );
  const body = tags`<h1>${subjectOf(commit)}</h1>
    <p class="muted"><code>${commit.sha}</code> by ${commit.author.login}, ${ui.time(commit.at)}</p>
    ${changed.map((path) => ui.section(path, tags`<pre>${hunk(before.get(path), after.get(path))}</pre>`))}`;
  return { title: subjectOf(commit), body };
}

/** One hunk, from the first line that differs to the last. */
function hunk(before: string | undefined, after: string | undefined): HtmlContent {
  const [old = [], now = []] = [before, after].map((text) => text?.replace(/\n$/, '').split('\n'));
  const shortest = Math.min(old.length, now.length);
  let [start, end] = [0, 0];
  while (start < shortest && old[start] === now[start]) start++;
  while (start + end < shortest && old.at(-1 - end) === now.at(-1 - end)) end++;
  const plain = (lines: string[]): string[] => lines.map((line) => `  ${line}\n`);
  return [
    plain(now.slice(Math.max(start - CONTEXT, 0), start)),
    old.slice(start, old.length - end).map((line) => tags`<del>- ${line}\n</del>`),
    now.slice(start, now.length - end).map((line) => tags`<ins>+ ${line}\n</ins>`),
    plain(now.slice(now.length - end, now.length - end + CONTEXT)),
  ];
}

export const filePage = (path: string, bytes: Uint8Array): ui.WebPage => ({
  title: path,
  body: tags`<h1>${path}</h1><pre>${textOf(bytes)}</pre>`,
});
