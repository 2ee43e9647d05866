import { index, join, length, slice } from './collections.js';
import { equal, order } from './compare.js';
import { printf } from './printf.js';
import { contains, replace, split, title } from './strings.js';
import { type DataReader, isMissing, type Value } from './values.js';

export interface Builtin {
  /** The arguments, as errors show them: `[optional]`, `repeated…`. */
  readonly usage: string;
  readonly least: number;
  readonly most: number;
  /** The first argument with this truth is the result, and those after it are not evaluated. */
  readonly stopsAt?: boolean;
  readonly run: (reader: DataReader, args: readonly Value[]) => Value;
}

function builtin(usage: string, run: Builtin['run']): Builtin {
  const words = usage.split(' ');
  const least = words.filter((word) => !word.startsWith('[')).length;
  return { usage, least, most: usage.includes('…') ? Infinity : words.length, run };
}

const onText = (usage: string, run: (reader: DataReader, ...texts: string[]) => Value): Builtin =>
  builtin(usage, (reader, args) => run(reader, ...args.map((arg) => reader.text(arg))));

const ordering = (holds: (sign: number) => boolean): Builtin =>
  builtin('A B', (reader, [a, b]) => holds(order(reader, a, b)));

const logic = (stopsAt: boolean): Builtin => ({ ...builtin('A [B…]', (_, args) => args.at(-1)), stopsAt });

/** As in Go, a space goes between two arguments when neither is text. */
function print(reader: DataReader, args: readonly Value[]): string {
  const isText = (value: Value): boolean => typeof value === 'string' || isMissing(value);
  return reader.join(
    args,
    '',
    (arg, at) => (isText(args[at - 1]) || isText(arg) ? '' : ' ') + reader.text(arg),
  );
}

export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    slice: builtin('VALUE [START] [END]', slice),
    title: onText('TEXT', title),
    upper: onText('TEXT', (_, text) => text.toUpperCase()),
    lower: onText('TEXT', (_, text) => text.toLowerCase()),
    join: builtin('LIST SEPARATOR', join),
    split: builtin('TEXT SEPARATOR', (reader, [text, separator]) =>
      isMissing(text) ? [] : split(reader, reader.text(text), reader.text(separator)),
    ),
    contains: builtin('TEXT PART', contains),
    replace: onText('TEXT OLD NEW', replace),
    default: builtin('FALLBACK VALUE', (reader, [fallback, value]) =>
      reader.isTrue(value) ? value : fallback,
    ),
    eq: builtin('A B [C…]', (reader, [a, ...others]) => others.some((b) => equal(reader, a, b))),
    ne: builtin('A B', (reader, [a, b]) => !equal(reader, a, b)),
    lt: ordering((sign) => sign < 0),
    le: ordering((sign) => sign <= 0),
    gt: ordering((sign) => sign > 0),
    ge: ordering((sign) => sign >= 0),
    and: logic(false),
    or: logic(true),
    not: builtin('VALUE', (reader, [value]) => !reader.isTrue(value)),
    len: builtin('VALUE', length),
    index: builtin('VALUE [KEY…]', index),
    print: builtin('[VALUE…]', print),
    println: builtin('[VALUE…]', (reader, args) => `${reader.join(args, ' ', (arg) => reader.text(arg))}\n`),
    printf: builtin('FORMAT [VALUE…]', printf),
  }),
);
