import { withLf } from './decode.js';
import { fencedLines } from './fences.js';

/** GitHub's limit on a body or a comment. */
export const MAX_BODY = 65_536;
export const MAX_TITLE = 256;
export const MAX_LABEL = 50;

/** A zero-width space, which stops GitHub from reading a mention and Docket from reading a marker. */
const BREAK = '\u200B';

const withoutMentions = (text: string): string => text.replace(/(?<![A-Za-z0-9])@(?=\w)/g, `@${BREAK}`);
const withoutMarkers = (text: string): string => text.replace(/<!--(?=\s?\/?docket)/g, `<!${BREAK}--`);
const withoutEntities = (text: string): string => text.replace(/&(?=#?\w{1,32};)/g, '&amp;');

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** A person's words as one line of Markdown that shows them and does nothing else. Safe in a table cell. */
export const plain = (text: string): string =>
  withoutMentions(withoutEntities(oneLine(text)))
    .replace(/[\\`*[\]|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|^[#>+-]/g, '\\$&')
    .replaceAll('<', '&lt;');

/** A line of Docket's own Markdown as the text that it shows. */
export const unmarked = (markdown: string): string =>
  oneLine(
    markdown
      .replace(
        /\\(\W)|\[([^\]]*)\]\(\S+?\)|\*\*|\u200B/g,
        (_, escaped?: string, label?: string) => escaped ?? label ?? '',
      )
      .replaceAll('`', ''),
  )
    .replaceAll('&lt;', '<')
    .replaceAll('&amp;', '&');

/** A name as inline code. Safe in a table cell. */
export function code(text: string): string {
  const inner = withoutMarkers(oneLine(text)).replace(/\\*\|/g, '\\|');
  const longest = (inner.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [ticks, pad] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return `${ticks}${pad}${inner}${pad}${ticks}`;
}

/** Text as the quoted label of a Mermaid node or title. */
export const mermaidText = (text: string): string =>
  `"${oneLine(text).replace(/[^\p{L}\p{N}\p{Extended_Pictographic} .,/-]/gu, (char) => `#${char.codePointAt(0) ?? 32};`)}"`;

/** Takes cells that are Markdown already. */
export const table = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

export const paragraphs = (...parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n');

/** `1234.5678` as `1,234.5678`. */
export const grouped = (number: number | string): string =>
  String(number).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

export const count = (amount: number, noun: string): string =>
  `${grouped(amount)} ${noun}${amount === 1 ? '' : 's'}`;

/** `a, b and c`, or `a, b and 7 more`. */
export function series(items: readonly string[], most = 20, conjunction = 'and'): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1) ?? ''}`;
}

/** At most `limit` characters, ending in an ellipsis if any were dropped. */
export const shorten = (text: string, limit: number): string =>
  text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;

/**
 * A person's Markdown, such as a plan. It keeps its formatting, its code and `<details>`, and loses the
 * power to mention, to hide what follows it or to pass for one of Docket's markers.
 */
export function contained(markdown: string): string {
  const lines = fencedLines(withoutMarkers(withLf(markdown)));
  const tamed = (text: string): string =>
    withoutMentions(withoutEntities(text)).replace(/<(?!\/?(?:details|summary)>)(?=[A-Za-z/!?])/g, '&lt;');
  const shown: string[] = [];
  let inFence = false;
  let doubtful = false;
  for (const { text, fence, open } of lines) {
    if (fence && !inFence) {
      // At the margin and after a blank line, no list can end a fence early and no HTML can swallow it.
      shown.push(...(shown.at(-1)?.trim() ? [''] : []), text.trimStart());
    } else if (fence) shown.push(text);
    else if (doubtful || !pairsPlainly(text)) shown.push(tamed(text));
    else shown.push(text.replace(/`[^`]*`|[^`]+/g, (part) => (part.startsWith('`') ? part : tamed(part))));
    doubtful = !fence && !/^[ \t]*$/.test(text) && (doubtful || !pairsPlainly(text));
    inFence = open;
  }
  return [...shown, ...(inFence ? [lines.at(-1)?.fence] : [])].join('\n');
}

/** Whether GitHub is sure to take each pair of backticks for code. If not, it may pair the rest of the paragraph otherwise. */
function pairsPlainly(line: string): boolean {
  const parts = line.split('`');
  const breaksOut = (part: string, at: number): boolean =>
    at % 2 === 1 ? part.includes('|') : part.lastIndexOf('](') > part.lastIndexOf(')');
  return parts.length % 2 === 1 && !/``|\\`|<\/?(?:details|summary)>/.test(line) && !parts.some(breaksOut);
}

/** Markdown cut to `limit` characters, with its fence closed and a count of what is missing. */
export function fit(markdown: string, limit: number, whereToLook = ''): string {
  if (markdown.length <= limit) return markdown;
  const notice = (dropped: number): string =>
    `*Cut here: ${count(dropped, 'more character')}.${whereToLook}*`;
  for (let room = limit - notice(markdown.length).length - 8; room > 0; room = Math.floor(room / 2)) {
    const lineEnd = markdown.lastIndexOf('\n', room);
    const kept = lineEnd > room / 2 ? markdown.slice(0, lineEnd) : shorten(markdown, room);
    const last = fencedLines(kept).at(-1);
    const cut = `${kept}\n${last?.open && last.fence ? `${last.fence}\n` : ''}\n${notice(markdown.length - kept.length)}`;
    if (cut.length <= limit) return cut;
  }
  return '';
}
