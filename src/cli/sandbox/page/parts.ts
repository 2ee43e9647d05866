import type { Issue, Repo } from '../../../sandbox/world/model.js';
import { isoTime, readableTime } from '../../../text/time.js';
import type { StringMap } from '../../runner/run-state.js';
import type { SandboxSession } from '../session.js';
import { type HtmlContent, type Html, tags } from './html.js';
import { markdown } from './markdown.js';

/** The small pieces that several pages use. */

export interface WebPage {
  readonly title: string;
  readonly body: Html;
}

/** The pages have GitHub's own paths, so that the links in an issue work. */
export const homeOf = ({ owner, name }: Repo): string => `/${owner}/${name}`;

export const issuePath = ({ repo, number }: Issue): string => `${homeOf(repo)}/issues/${number}`;

export const rendered = ({ github }: SandboxSession, text: string): Html =>
  markdown(text, github.world.url, homeOf(github.repo));

export const time = (ms: number): string =>
  `${new Date(ms).toUTCString().slice(0, 3)} ${readableTime(isoTime(ms))}`;

const TONES = {
  good: ['success', 'approved', 'open', 'valid', 'accepted'],
  bad: ['failure', 'error', 'denied', 'invalid', 'refused', 'timeout', 'expired'],
  busy: ['waiting', 'queued', 'pending'],
  done: ['closed', 'merged'],
};

export const badge = (word: string): Html =>
  tags`<span class="badge ${Object.entries(TONES).find(([, words]) => words.includes(word))?.[0]}">${word}</span>`;

export const stateOf = ({ closedAt, pull }: Issue): Html =>
  badge(pull?.mergedAt ? 'merged' : closedAt === null ? 'open' : 'closed');

export const chips = ({ labels }: Issue): HtmlContent =>
  labels.map(({ name }) => tags` <span class="chip">${name}</span>`);

/** The current user's login, which the page's script updates when the menu changes. */
export const me = ({ login }: SandboxSession): Html => tags`<span data-me>${login}</span>`;

/** A form that posts to one of the `FormHandlers`. `given` become hidden fields. */
export const form = (
  handler: string,
  given: Readonly<Record<string, string | number>>,
  inside: HtmlContent,
  layout = 'stack',
): Html =>
  tags`<form method="post" action="/do/${handler}" class="${layout}">${Object.entries(given).map(
    ([name, value]) => tags`<input type="hidden" name="${name}" value="${value}">`,
  )}${inside}</form>`;

export const field = (label: HtmlContent, control: Html): Html =>
  tags`<label class="field"><span>${label}</span>${control}</label>`;

export const input = (name: string, value = '', required = false): Html =>
  tags`<input name="${name}" value="${value}" autocomplete="off"${required && tags` required`}>`;

export const textarea = (name: string, value = '', required = false): Html =>
  tags`<textarea name="${name}" rows="4"${required && tags` required`}>\n${value}</textarea>`;

export const select = (name: string, options: readonly string[], chosen?: string): Html =>
  tags`<select name="${name}">${options.map((option) => tags`<option value="${option}"${option === chosen && tags` selected`}>${option}</option>`)}</select>`;

export const checkbox = (name: string, label: HtmlContent, checked = false, value = 'true'): Html =>
  tags`<label class="check"><input type="checkbox" name="${name}" value="${value}"${checked && tags` checked`}> ${label}</label>`;

export const button = (label: HtmlContent, primary = false): Html =>
  tags`<button${primary && tags` class="primary"`}>${label}</button>`;

export const section = (title: HtmlContent, inside: HtmlContent): Html =>
  tags`<section><h2>${title}</h2>${inside}</section>`;

/** Rows in a box, or a line that says what would be there. */
export const rows = (items: readonly HtmlContent[], otherwise: HtmlContent): Html =>
  items.length > 0
    ? tags`<ul class="rows">${items.map((item) => tags`<li>${item}</li>`)}</ul>`
    : tags`<p class="empty">${otherwise}</p>`;

/** A list of the names and values whose value is not empty. */
export function pairs(values: StringMap): HtmlContent {
  const set = Object.entries(values).filter(([, value]) => value !== '');
  return (
    set.length > 0 && tags`<dl>${set.map(([name, value]) => tags`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`
  );
}
