import { withLf } from '../text/decode.js';
import { CODE_SPAN, leadOf, type Lines, withoutFencesAndComments, withoutLongSpans } from './code.js';

/** Where a mail program's own text starts: a signature, "Sent from my phone" or the header of a quoted message. */
const MAIL_TAIL = [
  /^(--|—|_{5,})$/,
  /^-{2,} ?(original|forwarded) message/i,
  /^(sent from|sent with|sent via|get outlook for) /i,
  /^(on|am|le|el|op|il) .{0,300}(wrote|schrieb.{0,200}|a écrit ?|escribió|schreef.{0,200}|ha scritto):$/i,
  /^from: .{0,200}@/i,
];

/** A heading or a rule. Like a blank line, it lets indented code start. */
const ENDS_PARAGRAPH = /^(#{1,6}(\s|$)|[-=*_ ]+$)/;

/** The HTML elements that hold code or a quote. */
const TAG = /<(\/?)(?:pre|code|blockquote)(?![\w-])/gi;

/**
 * The lines that a comment's author wrote as their own words, trimmed. Quotes, code and HTML comments must give no
 * command, so each of their lines is `null`. The text that a mail program appends is dropped.
 */
export function authoredLines(body: string): Lines {
  const lines = withoutFencesAndComments(withLf(body).split('\n'));
  const authored: Lines = [];
  let quoting = false;
  let elements = 0;
  for (const [index, line] of lines.entries()) {
    const text = line?.replace(/[\u200B\uFEFF]/g, '').trim() ?? null;
    if (text && authored.length > 0 && startsTail(text, lines[index + 1])) break;
    // Markdown lets a quote run on until a blank line.
    quoting = !!text && (quoting || text.startsWith('>', leadOf(text).length));
    const above = authored.at(-1);
    const indented = !!text && /^( {4}| {0,3}\t)/.test(line ?? '') && (!above || ENDS_PARAGRAPH.test(above));
    const inElement = elements > 0 || text?.search(TAG) === 0;
    authored.push(quoting || indented || inElement ? null : text);
    if (text && (elements > 0 || !(quoting || indented))) elements = openAfter(text, elements);
  }
  return withoutLongSpans(authored);
}

const openAfter = (text: string, elements: number): number =>
  [...text.replace(CODE_SPAN, '').matchAll(TAG)].reduce(
    (open, [, closing]) => (closing ? Math.max(open - 1, 0) : open + 1),
    elements,
  );

/** Mail programs wrap the line that introduces a quote, so it is also tried with the next. */
const startsTail = (text: string, next: string | null | undefined): boolean =>
  MAIL_TAIL.some((tail) => tail.test(text) || tail.test(`${text} ${next?.trim() ?? ''}`));
