import type { DataReader, Value } from './values.js';
import { formatted } from './verbs.js';

/** Whatever follows a `%` matches at the first try, so a format is read in linear time. */
const DIRECTIVE = /%([-+# 0]*)(\*|\d*)(?:\.(\*|\d*))?(.?)/gsu;
/** Formatting a value takes about as long as this many other steps. */
const STEPS_PER_VERB = 4;

/** Refuses where Go would print a complaint such as `%!d(string=a)` into the text. */
export function printf(reader: DataReader, [format, ...args]: readonly Value[]): string {
  const text = reader.text(format);
  let [used, from, result] = [0, 0, ''];
  const take = (): Value => {
    if (used === args.length)
      throw reader.error('printf has more verbs than values. Add one, or write %% for "%".');
    return args[used++];
  };
  const amount = (digits: string): number =>
    digits === '*' ? reader.integer(take(), 'printf') : Number(digits);
  for (const match of text.matchAll(DIRECTIVE)) {
    const [directive, flags = '', wide = '', precise, verb = ''] = match;
    const [width, precision] = [amount(wide), precise === undefined ? -1 : amount(precise)];
    reader.step(STEPS_PER_VERB);
    reader.allow(Math.max(Math.abs(width), precision));
    const spec = {
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision < 0 ? undefined : precision,
      verb,
    };
    const piece = verb === '%' ? verb : formatted(reader, take(), spec);
    result += text.slice(from, match.index) + piece;
    from = match.index + directive.length;
    reader.process(piece.length);
    reader.allow(result.length);
  }
  if (used < args.length) throw reader.error('printf has more values than verbs. Add a verb such as %v.');
  return result + text.slice(from);
}
