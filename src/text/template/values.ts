import { suggest } from '../nearest.js';
import { Budget } from './budget.js';
import { quoted } from './error.js';

export type Value =
  string | number | boolean | null | undefined | readonly Value[] | { readonly [key: string]: Value };
export type Fields = Readonly<Record<string, Value>>;

export const isMissing = (value: Value): value is null | undefined => value === null || value === undefined;
export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);
export const isMap = (value: Value): value is Fields =>
  typeof value === 'object' && value !== null && !isList(value);

export function describe(value: Value): string {
  if (isMissing(value)) return 'a missing value';
  if (typeof value === 'string') return `the text ${quoted(value)}`;
  if (typeof value === 'object') return isList(value) ? 'a list' : 'a map';
  return String(value);
}

/** Reads the data of one rendering, and charges each read to the budget. */
export class DataReader extends Budget {
  private readonly sortedKeys = new WeakMap<Fields, readonly string[]>();
  /** The maps found under `Vars`. People choose their keys, so a missing key is empty and not an error. */
  private readonly freeForm = new WeakSet<Fields>();

  keys(map: Fields): readonly string[] {
    const keys = this.sortedKeys.get(map) ?? Object.keys(map).sort();
    this.sortedKeys.set(map, keys);
    return keys;
  }

  entry(map: Fields, key: string): Value {
    const value = Object.hasOwn(map, key) ? map[key] : undefined;
    if (key === 'Vars' && isMap(value)) this.freeForm.add(value);
    return value;
  }

  field(owner: Value, key: string): Value {
    this.step();
    this.process(key.length);
    if (isMap(owner) && Object.hasOwn(owner, key)) return this.entry(owner, key);
    if (isMissing(owner) || !/^\p{Lu}/u.test(key) || (isMap(owner) && this.freeForm.has(owner)))
      return undefined;
    throw this.error(
      isMap(owner)
        ? `There is no field ${quoted(key)}. ${suggest(key, this.keys(owner))}`
        : `There is no field ${quoted(key)} in ${describe(owner)}. Start with "$." for a field at the top level.`,
    );
  }

  isTrue(value: Value): boolean {
    if (isList(value)) return value.length > 0;
    return isMap(value) ? this.keys(value).length > 0 : Boolean(value);
  }

  /** As Go prints it, except that a missing value prints nothing. */
  text(value: Value, depth = 0): string {
    if (isMissing(value)) return '';
    if (typeof value !== 'object') return String(value);
    this.nest(depth + 1, 'A value');
    if (isList(value)) return `[${this.join(value, ' ', (item) => this.text(item, depth + 1))}]`;
    return `map[${this.join(this.keys(value), ' ', (key) => `${key}:${this.text(value[key], depth + 1)}`)}]`;
  }

  integer(value: Value, user: string): number {
    if (typeof value === 'number' && Number.isInteger(value)) return value;
    throw this.error(`${user} cannot use ${describe(value)}. Give it a whole number.`);
  }
}
