import { quoted, type SourceLocation } from './error.js';

/** The characters that Go spells with a backslash and one letter. */
export const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
  '"': '"',
};
const ESCAPE =
  /(?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2})+|\\u[\da-fA-F]{4}|\\U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|\\./g;

/** A quoted or raw string. As in Go, one character in single quotes is its number. */
export function stringOf(literal: string, location: SourceLocation): string | number {
  const inner = literal.slice(1, -1);
  if (literal.startsWith('`')) return inner.replaceAll('\r', '');
  const text = inner.replace(ESCAPE, (escape) => unescaped(escape, location));
  if (literal.startsWith('"')) return text;
  if (/^.$/su.test(text)) return text.codePointAt(0) ?? 0;
  throw location.error(`Single quotes hold one character. Write ${quoted(text)} in double quotes.`);
}

function unescaped(escape: string, location: SourceLocation): string {
  const letter = escape.charAt(1);
  if (escape.length === 2) {
    const char = letter === "'" ? letter : ESCAPES[letter];
    if (char === undefined) throw location.error(`${quoted(escape)} is not an escape. Double the backslash.`);
    return char;
  }
  if (letter === 'u' || letter === 'U') return String.fromCodePoint(parseInt(escape.slice(2), 16));
  const codes = escape.split('\\').slice(1);
  return Buffer.from(codes.map((code) => Number(code.startsWith('x') ? `0${code}` : `0o${code}`))).toString();
}

export function numberOf(literal: string, location: SourceLocation): number {
  const digits = literal.replace(/^[+-]|(?<=[\da-fox])_(?=[\da-f])/gi, '');
  const size = Number(/^0\d+$/.test(digits) ? `0o${digits}` : digits);
  if (Number.isNaN(size))
    throw location.error(`${quoted(literal)} is not a number. Put text in double quotes.`);
  if (size > Number.MAX_SAFE_INTEGER)
    throw location.error(`${quoted(literal)} is too large. Stay below 2^53.`);
  return literal.startsWith('-') ? -size : size;
}
