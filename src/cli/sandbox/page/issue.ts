import type { Comment, Issue, TimelineEvent } from '../../../sandbox/world/model.js';
import type { SandboxSession } from '../session.js';
import { type HtmlContent, type Html, tags } from './html.js';
import * as ui from './parts.js';

const REACTIONS: Readonly<Record<string, string>> = {
  THUMBS_UP: '👍',
  THUMBS_DOWN: '👎',
  LAUGH: '😄',
  HOORAY: '🎉',
  CONFUSED: '😕',
  HEART: '❤️',
  ROCKET: '🚀',
  EYES: '👀',
};

export function issuePage(session: SandboxSession, issue: Issue): ui.WebPage {
  const { number, title, assignees, parent, pull, repo } = issue;
  const children = [...repo.issues.values()].filter((each) => each.parent === issue);
  const link = (other: Issue): Html => tags` <a href="${ui.issuePath(other)}">#${other.number}</a>`;
  const facts = [
    pull && tags` · ${pull.head} into ${pull.base}`,
    assignees.length > 0 && tags` · assigned to ${assignees.map(({ login }) => login).join(', ')}`,
    parent && tags` · part of${link(parent)}`,
    children.length > 0 && tags` · sub-issues${children.map(link)}`,
  ];
  const body = tags`<article>
      <h1>${title} <span class="muted">#${number}</span></h1>
      <p>${ui.stateOf(issue)}${ui.chips(issue)}<span class="muted">${facts}</span></p>
      ${post(session, issue)}
    </article>
    ${issue.timeline.map((item) => (item.kind === 'IssueComment' ? post(session, item) : eventRow(item)))}
    ${controls(session, issue)}`;
  return { title: `${title} #${number}`, body };
}

function post(session: SandboxSession, written: Issue | Comment): Html {
  const { id, author, body, createdAt, edits, reactions } = written;
  const isComment = written.kind === 'IssueComment';
  const target = {
    number: isComment ? written.issue.number : written.number,
    ...(isComment && { comment: id }),
  };
  const editor = edits.at(-1)?.editor.login;
  const remove = isComment && tags`<button formaction="/do/delete">Delete</button>`;
  const marks = reactions.map(
    ({ by, content }) =>
      tags`<span class="chip" title="${by.login}">${REACTIONS[content] ?? content}</span> `,
  );
  return tags`<div class="post" id="issuecomment-${id}">
    <details>
      <summary><h2>${author.login}</h2> <span class="muted">${ui.time(createdAt)}${editor && ` · edited by ${editor}`}</span> ${marks}<span class="edit">Edit</span></summary>
      ${ui.form('edit', target, [ui.field('Markdown', ui.textarea('body', body)), tags`<div class="row">${ui.button(tags`Save as ${ui.me(session)}`)}${remove}</div>`])}
    </details>
    ${ui.rendered(session, body || '_No description._')}
  </div>`;
}

function eventRow({ kind, actor, label, stateReason, deletedCommentAuthor }: TimelineEvent): HtmlContent {
  const chip = tags`<span class="chip">${label?.name}</span>`;
  const descriptions: Partial<Record<TimelineEvent['kind'], HtmlContent>> = {
    ClosedEvent: `closed this as ${stateReason?.replace('_', ' ') ?? 'completed'}`,
    ReopenedEvent: 'reopened this',
    MergedEvent: 'merged this',
    CommentDeletedEvent: `deleted a comment of ${deletedCommentAuthor?.login ?? 'someone'}`,
    LabeledEvent: tags`added ${chip}`,
    UnlabeledEvent: tags`removed ${chip}`,
  };
  return descriptions[kind] && tags`<p class="happening"><b>${actor.login}</b> ${descriptions[kind]}</p>`;
}

function controls(session: SandboxSession, { number, closedAt, pull }: Issue): Html {
  const submitButton = (name: string, label: string): Html =>
    tags`<button formaction="/do/${name}" formnovalidate>${label}</button>`;
  const endings =
    closedAt !== null
      ? !pull?.mergedAt && submitButton('reopen', 'Reopen')
      : [
          submitButton('close', 'Close'),
          pull ? submitButton('merge', 'Merge') : submitButton('dismiss', 'Close as not planned'),
        ];
  return tags`<div id="reply">
    ${ui.form('comment', { number }, [
      ui.field(tags`Comment as ${ui.me(session)}`, ui.textarea('body', '', true)),
      tags`<div class="row">${ui.button('Comment', true)}${endings}</div>`,
    ])}
    ${ui.form('label', { number }, [ui.field('Label', ui.input('name', '', true)), ui.button('Add or remove')], 'fields')}
  </div>`;
}
