import type { SandboxSession } from '../session.js';
import { type Html, tags } from './html.js';
import { form, homeOf, type WebPage, time } from './parts.js';
import { latestRuns } from './runs.js';

/** Shown once, on the next page. */
export interface Notice {
  readonly text: string;
  readonly bad?: boolean;
}

const JUMPS = ['10m', '1h', '1d'];

/** Wraps a page in the header, with the user menu and the clock, and the side bar of latest runs. */
export function layout(
  session: SandboxSession,
  { title, body }: WebPage,
  path: string,
  notices: readonly Notice[],
): Html {
  const { github, users, login } = session;
  const home = homeOf(github.repo);
  const links = {
    Home: '/',
    Runs: `${home}/actions`,
    Repository: `${home}/tree`,
    'Skipped steps': '/steps',
    People: '/people',
  };
  const people = [...users.logins].map(
    (each) =>
      tags`<option value="${each}"${each === login && tags` selected`}>${each} (${users.describe(each)})</option>`,
  );
  const charts = body.markup.includes('<pre class="mermaid">');
  return tags`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Docket sandbox</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/assets/style.css">
${charts && tags`<script defer src="/assets/mermaid.js"></script>`}
<script defer src="/assets/page.js"></script>
</head>
<body>
<header>
  <div class="bar">
    <a class="brand" href="/">Docket sandbox</a>
    <nav>${Object.entries(links).map(([name, href]) => tags`<a href="${href}"${href === path && tags` aria-current="page"`}>${name}</a>`)}</nav>
    <label class="row">You are <select id="me" autocomplete="off">${people}</select></label>
    <div class="row" role="group" aria-label="Clock">
      <time>${time(github.world.now)}</time>
      ${JUMPS.map((by) => form('wait', { by }, tags`<button title="Move the clock by ${by}">+${by}</button>`, 'row'))}
      ${form('wait', {}, tags`<input name="by" size="5" required placeholder="2h30m" aria-label="Move the clock by">`, 'row')}
    </div>
  </div>
  ${notices.map(({ text, bad }) => tags`<p class="notice ${bad && 'bad'}" role="${bad ? 'alert' : 'status'}">${text}</p>`)}
</header>
<div class="columns">
  <main>${body}</main>
  ${path !== links.Runs && tags`<aside aria-label="Latest runs" tabindex="0">${latestRuns(session)}</aside>`}
</div>
</body>
</html>`;
}
