import { parseFlag, parseList, parseNumber } from '../text/scalars.js';
import { isoTime } from '../text/time.js';
import { isList, type Json, type JsonObject, ownValue, parseJson } from './json.js';

export const KINDS = ['text', 'number', 'date', 'boolean', 'list', 'json'] as const;
export type FieldKind = (typeof KINDS)[number];

/** Completes "This must be …". */
export const HINTS: Readonly<Record<FieldKind, string>> = {
  text: 'text',
  number: 'a number such as 12 or 0.5, with no separators or units',
  date: 'a date such as 2027-01-31, or a time such as 2027-01-31T09:30Z',
  boolean: 'yes or no',
  list: 'a list',
  json: 'valid JSON',
};

/** An answer as its declared kind, or nothing if it is not one. `written` says that a person typed it. */
export function convert(value: Json, kind: FieldKind, fromHeadings: boolean): Json | undefined {
  const text = typeof value === 'string' ? value.trim() : undefined;
  switch (kind) {
    case 'text':
      return typeof value === 'object' ? undefined : String(value);
    case 'number':
      return typeof value === 'number' ? value : parseNumber(text ?? '');
    case 'date':
      return dateOf(text ?? '');
    case 'boolean':
      // Checkboxes: whether any is ticked.
      if (fromHeadings && isList(value)) return value.length > 0;
      return typeof value === 'boolean' ? value : parseFlag(text ?? '');
    case 'list':
      return isList(value) ? value : text === undefined ? undefined : itemsOf(text);
    case 'json':
      return fromHeadings && text !== undefined
        ? parseJson(text.replace(/^`{3,}\w*\n|\n`{3,}$/g, ''))
        : value;
  }
}

/** Several lines are an item each, bullets or not. A single line is split at its commas. */
export function itemsOf(text: string): string[] {
  const bullet = /^\s*(?:[-*+]|\d{1,9}[.)])[ \t]+(?:\[[ xX]\][ \t]+)?/;
  if (!text.includes('\n') && !bullet.test(text)) return parseList(text);
  return text.split('\n').flatMap((line) => line.replace(bullet, '').trim() || []);
}

/** Only with the year first, since 01/02/2027 is two different days. A time is kept in UTC. */
function dateOf(text: string): string | undefined {
  const [, year, month = '', day = '', time, zone] =
    /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:\d\d))?$/i.exec(
      text,
    ) ?? [];
  if (!year) return undefined;
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const midnight = Date.parse(date);
  // `Date` takes 30 February for 2 March.
  if (Number.isNaN(midnight) || !isoTime(midnight).startsWith(date)) return undefined;
  if (!time || !zone) return date;
  const instant = Date.parse(`${date}T${time}${/^[+-]/.test(zone) ? zone : 'Z'}`);
  return Number.isNaN(instant) ? undefined : isoTime(instant);
}

/** A field's value as limits and rankings compare it: `Ada`, `ada` and ` ADA ` are one player. */
export function nameIn(fields: JsonObject, field: string): string | undefined {
  const value = ownValue(fields, field);
  if (value === undefined || typeof value === 'object') return undefined;
  return (
    String(value)
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
      .replace(/\s+/g, ' ')
      .trim() || undefined
  );
}
