import type { Role } from '../state/thread.js';
import { code, paragraphs, shorten } from '../text/markdown.js';
import type { ParsedCommand } from './parse.js';

const FAULTS = {
  'open-quote': 'this quote is not closed. Close it, and put a space or a comma after it.',
  'no-key': 'this `=` has no key before it. Write `key=value`, or put quotes around the text.',
};

const AGAIN = 'Give the command again in a new comment: an edit does not count.';
const BEFORE_FAULT = 50;

/** The line as code, with a caret under the fault. Indented, since the line may hold any fence. */
function pointAt(line: string, column: number): string {
  const before =
    column > BEFORE_FAULT
      ? `…${line.slice(column - BEFORE_FAULT, column).replace(/^[\uDC00-\uDFFF]/, '')}`
      : line.slice(0, column);
  const shown = `${before}${shorten(line.slice(column), 40)}`.replace(/[\s\p{Cc}]/gu, ' ');
  return `    ${shown}\n    ${' '.repeat(Array.from(before).length)}^`;
}

/** Each continues a sentence that starts with the commenter's name. */
export const REFUSALS = {
  notPermitted: (name: string, minimumRole: Role, role: Role | undefined): string =>
    `${code(`/${name}`)} takes the ${minimumRole} role or higher in this repository, and you have ${role ? `the ${role} role` : 'none'}.`,
  malformed: ({ name, fault, line, column }: Extract<ParsedCommand, { kind: 'malformed' }>): string =>
    paragraphs(`${code(`/${name}`)} was not run: ${FAULTS[fault]}`, pointAt(line, column), AGAIN),
  headMoved: (name: string, sha: string): string =>
    `${code(`/${name}`)} was not run: ${sha.slice(0, 12)} was pushed after you wrote it. Look at the new commits. ${AGAIN}`,
};
