import { count } from '../markdown.js';
import { quoted, type SourceLocation } from './error.js';

const PATTERNS = [
  ['close', /[ \t\r\n]-\}\}|\}\}/y],
  ['space', /[ \t\r\n]/y],
  ['mark', /:=|[=|(),]/y],
  ['number', /[+-]?\.?\d(?:[eE][+-]|[\w.])*/y],
  ['field', /\.[\p{L}\p{Nd}_]+/uy],
  ['dot', /\./y],
  ['variable', /\$[\p{L}\p{Nd}_]*/uy],
  ['word', /[\p{L}_][\p{L}\p{Nd}_]*/uy],
  ['string', /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`/y],
] as const;
const MAX_TOKENS = 200_000;
const OPEN = /\{\{(?:-[ \t\r\n])?/y;
const [[, CLOSE]] = PATTERNS;

export interface Token {
  readonly kind: (typeof PATTERNS)[number][0] | 'text' | 'open' | 'eof';
  readonly text: string;
  readonly line: number;
  /** Whether white space comes before it, which tells `.A .B` from `.A.B`. */
  readonly spaced: boolean;
}

/** Text, and the tokens of each action between an `open` and a `close`. Trim marks and comments end here. */
export function lex(source: string, location: SourceLocation): Token[] {
  const tokens: Token[] = [];
  let [at, line] = [0, 1];

  const match = (pattern: RegExp, from = at): string => {
    pattern.lastIndex = from;
    return pattern.test(source) ? source.slice(from, pattern.lastIndex) : '';
  };
  const advance = (length: number): void => {
    for (const end = at + length; at < end; at++) if (source[at] === '\n') line++;
  };
  const emit = (kind: Token['kind'], text: string, spaced = false): void => {
    if (kind !== 'space') tokens.push({ kind, text, line, spaced });
    if (tokens.length > MAX_TOKENS) {
      throw location.error(
        `The template has more than ${count(MAX_TOKENS, 'token')}. Make it shorter.`,
        line,
      );
    }
    advance(text.length);
  };

  function comment(open: string): string {
    const end = source.indexOf('*/', at + open.length + 2);
    const close = end < 0 ? '' : match(CLOSE, end + 2);
    if (!close) throw location.error('This comment is not closed. End it with "*/}}".', line);
    advance(end + 2 + close.length - at);
    return close;
  }

  function next(openedOn: number): [Token['kind'], string] {
    for (const [kind, pattern] of PATTERNS) {
      const text = match(pattern);
      if (text) return [kind, text];
    }
    const [char] = source.slice(at, at + 2);
    if (char === undefined || '{}'.includes(char)) {
      throw location.error(
        'This "{{" is not closed. Add "}}", or write {{"{{"}} to print the braces.',
        openedOn,
      );
    }
    if ('"\'`'.includes(char)) throw location.error(`This string is not closed. End it with ${char}.`, line);
    const fix =
      char === '-' ? 'Write a trim mark as "{{- " or " -}}", and a key as index .Vars "a-b".' : 'Remove it.';
    throw location.error(`${quoted(char)} has no meaning between "{{" and "}}". ${fix}`, line);
  }

  function action(open: string): string {
    const openedOn = line;
    emit('open', open);
    for (let spaced = false; ;) {
      const [kind, text] = next(openedOn);
      emit(kind, text, spaced);
      if (kind === 'close') return text;
      spaced = kind === 'space';
    }
  }

  for (let close = ''; at < source.length;) {
    const found = source.indexOf('{{', at);
    const end = found < 0 ? source.length : found;
    const open = match(OPEN, end);
    if (close.includes('-')) while (isSpace(source[at])) advance(1);
    let kept = end;
    if (open.includes('-')) while (kept > at && isSpace(source[kept - 1])) kept--;
    if (kept > at) emit('text', source.slice(at, kept));
    advance(end - at);
    if (open) close = source.startsWith('/*', at + open.length) ? comment(open) : action(open);
  }
  return tokens;
}

const isSpace = (char = '.'): boolean => ' \t\r\n'.includes(char);
