import { count } from '../markdown.js';
import { labelOf, lengthOf, substring } from './strings.js';
import { type DataReader, describe, isList, isMap, isMissing, type Value } from './values.js';

export function length(reader: DataReader, [value]: readonly Value[]): number {
  if (isMissing(value)) return 0;
  if (typeof value === 'string') return lengthOf(value);
  if (typeof value === 'object') return (isList(value) ? value : reader.keys(value)).length;
  throw reader.error(`len cannot use ${describe(value)}. Give it text, a list or a map.`);
}

/** Stops at the end where Go would fail, so that the short form of an absent commit is just empty. */
export function slice(reader: DataReader, [value, ...bounds]: readonly Value[]): Value {
  const [start = 0, end = Infinity] = bounds.map((bound) => reader.integer(bound, 'slice'));
  if (start < 0 || end < start) throw reader.error('slice cannot go backwards. Keep 0 <= START <= END.');
  if (isMissing(value)) return value;
  if (typeof value === 'string') return substring(value, start, end);
  if (!isList(value))
    throw reader.error(`slice cannot use ${describe(value)}. Give it text or a list first.`);
  const items = value.slice(start, end);
  reader.step(items.length);
  return items;
}

export function index(reader: DataReader, [first, ...keys]: readonly Value[]): Value {
  return keys.reduce((value: Value, key) => {
    if (isMissing(value)) return value;
    if (isMap(value)) return reader.entry(value, reader.text(key));
    if (!isList(value))
      throw reader.error(`index cannot use ${describe(value)}. Give it a list or a map first.`);
    const at = reader.integer(key, 'index');
    if (at >= 0 && at < value.length) return value[at];
    throw reader.error(
      `There is no item ${at} in a list of ${count(value.length, 'item')}. Check its len first.`,
    );
  }, first);
}

export function join(reader: DataReader, [list, separator]: readonly Value[]): string {
  if (isMissing(list)) return '';
  if (!isList(list)) throw reader.error(`join cannot use ${describe(list)}. Write "join LIST SEPARATOR".`);
  return reader.join(list, reader.text(separator), (item) => labelOf(reader, item));
}
