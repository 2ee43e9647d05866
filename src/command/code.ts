import { closes, type Marker, markerOf } from '../text/fences.js';

/** Finds the lines of a comment that GitHub shows as code, or not at all. Each of those becomes `null`. */

export type Lines = (string | null)[];

export const CODE_SPAN = /`[^`]+`/g;

const SPAN_OR_COMMENT = new RegExp(`${CODE_SPAN.source}|<!--.*?(-->|$)`, 'gs');

/** The indentation and the list markers that a line starts with. */
export const leadOf = (line: string): string =>
  /^(?:[ \t]*(?:[-*+]|\d{1,9}[.)])[ \t])*[ \t]*/.exec(line)?.[0] ?? '';

/**
 * Hides code fences and HTML comments, in one pass because neither can start inside the other. A fence in a list may
 * be indented by any amount.
 */
export function withoutFencesAndComments(lines: readonly string[]): Lines {
  let fence: { readonly marker: Marker; readonly deepestCloser: number } | undefined;
  let [hidden, listed] = [false, false];
  return lines.map((line) => {
    if (line === '') return fence ? null : line;
    const lead = leadOf(line);
    const [item, column] = [lead.trim() !== '', lead.replaceAll('\t', '    ').length];
    const marker = hidden ? undefined : markerOf(line.slice(lead.length));
    if (fence) {
      if (!item && column <= fence.deepestCloser && closes(marker, fence.marker)) fence = undefined;
      return null;
    }
    listed ||= item;
    if (marker && (listed || column < 4)) {
      fence = { marker, deepestCloser: item || column > 3 ? column + 3 : 3 };
      return null;
    }
    return (hidden ? `<!--${line}` : line).replace(SPAN_OR_COMMENT, (found, end?: string) => {
      hidden = end === '';
      return end === undefined ? found : '';
    });
  });
}

/** Inline code may run over the lines of a paragraph. Only the line that opens it starts outside of it. */
export function withoutLongSpans(lines: Readonly<Lines>): Lines {
  const kept = [...lines];
  let span: { readonly ticks: string; readonly from: number } | undefined;
  for (const [at, line] of lines.entries()) {
    if (!line) span = undefined;
    for (const ticks of line?.match(/`+/g) ?? []) {
      if (!span) span = { ticks, from: at };
      else if (ticks === span.ticks) {
        kept.fill(null, span.from + 1, at + 1);
        span = undefined;
      }
    }
  }
  return kept;
}
