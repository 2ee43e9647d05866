import { type ParameterValue, unescaped, valueOf } from './values.js';

export interface Parameters {
  readonly kind: 'read';
  readonly params: ReadonlyMap<string, ParameterValue>;
  readonly args: readonly string[];
}

export interface Malformed {
  readonly kind: 'malformed';
  readonly fault: 'open-quote' | 'no-key';
  /** Where in the text the fault starts. */
  readonly at: number;
}

const sticky = (source: string): RegExp => new RegExp(source, 'uy');

const KEY = String.raw`[\p{ID_Continue}$][\p{ID_Continue}$.-]*`;
/** A row of equals signs under a word makes a heading of it, not a key. */
const PAIR = String.raw`(${KEY})(?:=|\s+=(?!=))`;
const END = String.raw`(?=[\s,]|$)`;

const GAP = sticky(String.raw`(?:[^\S\n]|,|<!--[^]*?(?:-->|$))*`);
const NEXT_LINE = sticky(String.raw`[\s,]+(?=${PAIR})`);
const PAIR_START = sticky(PAIR);
/** A comma is part of a word unless a space or a pair follows it. */
const WORD = sticky(String.raw`(?:(?!<!--)[^\s,]|,(?![\s,]|$|${PAIR}))*`);
/** A value may stand apart from its `=`, but the next pair or a sentence on a later line is not one. */
const BEFORE_VALUE = sticky(
  String.raw`[^\S\n]+(?!\s|${PAIR})|\s+(?=["']|[\p{ID_Continue}$\\/.*[\]<>{}^+-]+[^\S\n]*(?:[,\n]|$))(?!${PAIR})`,
);

const OPENER = sticky(String.raw`["'“”„«‘’‚\x60]`);
/** In order. Phones and mail programs curl quotes, and not always both of a pair. */
const QUOTED = [
  String.raw`"((?:[^"\\]|\\[^])*)"`,
  String.raw`'((?:[^'\\]|\\[^])*)'`,
  String.raw`["“”„«](.*?)["“”»]`,
  String.raw`['‘’‚](.*?)['‘’]`,
  String.raw`\x60(.*?)\x60`,
].map((source) => sticky(source + END));

/**
 * Reads what follows a command's name, from `start` on. The command ends with its line, unless the next line that
 * is not blank starts with a pair.
 */
export function readParameters(text: string, start: number): Parameters | Malformed {
  let at = start;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const takeQuoted = (): string | undefined => {
    for (const pattern of QUOTED) {
      const match = take(pattern);
      if (match) return unescaped(match[1] ?? '');
    }
    return undefined;
  };

  const params = new Map<string, ParameterValue>();
  const args: string[] = [];
  for (take(GAP); at < text.length && (text[at] !== '\n' || take(NEXT_LINE)); take(GAP)) {
    if (text[at] === '=') return { kind: 'malformed', fault: 'no-key', at };
    const key = take(PAIR_START)?.[1];
    if (key !== undefined) take(BEFORE_VALUE);
    const quoted = takeQuoted();
    if (quoted === undefined && take(OPENER)) return { kind: 'malformed', fault: 'open-quote', at: at - 1 };
    const word = quoted ?? take(WORD)?.[0] ?? '';
    if (key === undefined) args.push(word);
    else params.set(key, quoted ?? valueOf(word));
  }
  return { kind: 'read', params, args };
}
