import { type DataReader, describe, isMissing, type Value } from './values.js';

/** What a missing value counts as beside one of each type. */
const ZEROS: Readonly<Record<string, Value>> = { string: '', number: 0, boolean: false };

export function equal(reader: DataReader, a: Value, b: Value): boolean {
  if (isMissing(a) || isMissing(b)) return !reader.isTrue(a ?? b);
  if (typeof a === typeof b && typeof a !== 'object') return a === b;
  throw mismatch(reader, a, b);
}

/** Below zero when `a` comes first. */
export function order(reader: DataReader, a: Value, b: Value): number {
  const [left, right] = [a ?? ZEROS[typeof b] ?? 0, b ?? ZEROS[typeof a] ?? 0];
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  if (typeof left === 'string' && typeof right === 'string')
    return Number(left > right) - Number(left < right);
  throw mismatch(reader, a, b);
}

const mismatch = (reader: DataReader, a: Value, b: Value): Error =>
  reader.error(`Cannot compare ${describe(a)} with ${describe(b)}. Compare text with text, or two numbers.`);
