import { compact, fixed, scientific } from './decimals.js';
import { quoted } from './error.js';
import { ESCAPES } from './literals.js';
import { lengthOf, substring } from './strings.js';
import { type DataReader, describe, type Value } from './values.js';

/** One directive of a format, such as `%-8.2f`. */
export interface Spec {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly verb: string;
}

const MAX_DECIMALS = 99;
const BASES: Readonly<Record<string, readonly [radix: number, prefix: string]>> = {
  d: [10, ''],
  b: [2, '0b'],
  o: [8, '0'],
  x: [16, '0x'],
};
const DECIMALS: Readonly<Record<string, typeof compact>> = {
  f: fixed,
  e: scientific,
  g: compact,
  v: compact,
};
const LETTERS = new Map(Object.entries(ESCAPES).map(([letter, char]) => [char, letter]));

export function formatted(reader: DataReader, value: Value, spec: Spec): string {
  const { verb, precision } = spec;
  if (!/^[vsqtcdboxXfFeEgG]$/.test(verb)) {
    throw reader.error(`printf has no verb ${quoted(`%${verb}`)}. Use one such as %v, %s, %d or %f.`);
  }
  const number =
    typeof value === 'number' && Number.isFinite(value) ? numeral(reader, value, spec) : undefined;
  if (number !== undefined) return verb === verb.toLowerCase() ? number : number.toUpperCase();
  if (verb === 't' && typeof value === 'boolean') return padded(String(value), spec);
  const whole = reader.text(value);
  const text = precision === undefined ? whole : substring(whole, 0, precision);
  if (verb === 'v' || verb === 's') return padded(text, spec);
  if (verb === 'q') return padded(goQuoted(reader, text), spec);
  if (verb.toLowerCase() === 'x' && typeof value === 'string') {
    const hex = Buffer.from(text).toString('hex');
    return padded(verb === 'x' ? hex : hex.toUpperCase(), spec);
  }
  throw reader.error(`printf cannot show ${describe(value)} with %${verb}. Use %v, which shows anything.`);
}

/** Undefined when the verb is not one for this number. */
function numeral(reader: DataReader, value: number, spec: Spec): string | undefined {
  const { flags, precision } = spec;
  const [verb, size, whole] = [spec.verb.toLowerCase(), Math.abs(value), Number.isInteger(value)];
  if (verb === 'c' && whole && value >= 0 && value <= 0x10ffff)
    return padded(String.fromCodePoint(value), spec);
  const sign = value < 0 ? '-' : flags.includes('+') && verb !== 'v' ? '+' : flags.includes(' ') ? ' ' : '';
  const zeros = flags.includes('0') && !flags.includes('-') ? spec.width - sign.length : 0;
  const base = whole ? BASES[verb === 'v' ? 'd' : verb] : undefined;
  if (base) {
    const digits = BigInt(size)
      .toString(base[0])
      .padStart(precision ?? zeros, '0');
    const prefix = flags.includes('#') && !digits.startsWith(base[1]) ? base[1] : '';
    return padded(sign + prefix + digits, { ...spec, flags: flags.replaceAll('0', '') });
  }
  const decimal = DECIMALS[verb];
  if (decimal && (precision ?? 0) > MAX_DECIMALS)
    throw reader.error(`printf shows at most ${MAX_DECIMALS} decimals. Ask for fewer.`);
  return decimal && padded(sign + decimal(size, precision).padStart(zeros, '0'), spec);
}

function padded(text: string, { flags, width }: Spec): string {
  const gap = width > 0 ? Math.max(0, width - lengthOf(text)) : 0;
  if (flags.includes('-')) return text + ' '.repeat(gap);
  return (flags.includes('0') ? '0' : ' ').repeat(gap) + text;
}

function goQuoted(reader: DataReader, text: string): string {
  const escaped = text.replace(/["\\]|(?! )[\p{C}\p{Z}]/gu, (char) => {
    reader.step();
    const code = char.codePointAt(0) ?? 0;
    const [letter, digits] = code < 0x80 ? ['x', 2] : code <= 0xffff ? ['u', 4] : ['U', 8];
    return `\\${LETTERS.get(char) ?? letter + code.toString(16).padStart(digits, '0')}`;
  });
  return `"${escaped}"`;
}
