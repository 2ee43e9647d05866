export type ParameterValue = string | number | boolean | null;

const ESCAPE = String.raw`\\(?:["'\\/,fnrt]|u[\da-fA-F]{4})`;
const CONTROLS: Readonly<Record<string, string>> = { f: '\f', n: '\n', r: '\r', t: '\t' };

/** Text with a backslash that starts no escape, such as `C:\dir\new`, was not written with escapes in mind. */
export function unescaped(text: string): string {
  const escapes = new RegExp(ESCAPE, 'g');
  if (text.replace(escapes, '').includes('\\')) return text;
  return text.replace(escapes, (escape) =>
    escape.length > 2
      ? String.fromCharCode(parseInt(escape.slice(2), 16))
      : (CONTROLS[escape.charAt(1)] ?? escape.charAt(1)),
  );
}

/** A value written without quotes. It is a number only if that loses nothing: `1.10` and `007` are text. */
export function valueOf(word: string): ParameterValue {
  if (word === 'true' || word === 'false') return word === 'true';
  if (word === 'null') return null;
  const digits = word.replace(/^[+-]/, '');
  return /^\d/.test(digits) && String(Number(digits)) === digits ? Number(word) + 0 : unescaped(word);
}
