import { withLf } from '../text/decode.js';
import { authoredLines } from './lines.js';
import { type Malformed, type Parameters, readParameters } from './parameters.js';

export type ParsedCommand = { readonly name: string } & (
  Parameters | (Pick<Malformed, 'kind' | 'fault'> & { readonly line: string; readonly column: number })
);

/** What may follow a name. `.deploy.yml`, `/deploy/prod` and `/deploy?` are no commands. */
const AFTER_NAME = /^[,.:!]?(?=\s|$|<!--)/;

/** The first of these commands in a comment, not counting quotes and code. */
export function findCommand(body: string, names: readonly string[]): ParsedCommand | undefined {
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  for (const [index, authored] of authoredLines(body).entries()) {
    if (!authored || !/^[./]/.test(authored)) continue;
    for (const name of longestFirst) {
      if (authored.slice(1, name.length + 1).toLowerCase() !== name.toLowerCase()) continue;
      const [punctuation] = AFTER_NAME.exec(authored.slice(name.length + 1)) ?? [];
      if (punctuation === undefined) continue;
      const head = authored.slice(0, 1 + name.length + punctuation.length);
      return commandIn(asWritten(body, index, head) ?? authored, name, head.length);
    }
  }
  return undefined;
}

/** The comment from the command on, untouched: a quoted value may hold line ends and what looks like Markdown. */
function asWritten(body: string, index: number, head: string): string | undefined {
  const text = withLf(body)
    .replace(/[\u200B\uFEFF]/g, '')
    .split('\n')
    .slice(index)
    .join('\n')
    .trimStart();
  return text.startsWith(head) ? text : undefined;
}

function commandIn(text: string, name: string, start: number): ParsedCommand {
  const read = readParameters(text, start);
  if (read.kind === 'read') return { name, ...read };
  const lineStart = text.lastIndexOf('\n', read.at) + 1;
  const line = text.slice(lineStart).split('\n', 1).join('');
  return { name, kind: 'malformed', fault: read.fault, line, column: read.at - lineStart };
}
