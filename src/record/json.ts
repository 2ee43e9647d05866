export type Json = string | number | boolean | null | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json;
}

export const MAX_DEPTH = 32;

export const isList = (value: Json | undefined): value is readonly Json[] => Array.isArray(value);

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Looks up own keys only, because a field may be called `constructor`. */
export const ownValue = <Value>(object: Readonly<Record<string, Value>>, key: string): Value | undefined =>
  Object.hasOwn(object, key) ? object[key] : undefined;

/** Nothing, for invalid JSON. The parser's message is dropped, because it quotes text that may be private. */
export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/** Why a value could not be written back as it was given, if it could not. */
export function roundTripProblem(value: Json, depth = 0): 'deep' | 'inexact' | undefined {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER ? 'inexact' : undefined;
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth >= MAX_DEPTH) return 'deep';
  return Object.values(value)
    .map((item) => roundTripProblem(item, depth + 1))
    .find(Boolean);
}

/** RFC 8785: sorted keys and no white space. */
export function canonical(value: Json): string {
  if (isList(value)) return `[${value.map(canonical).join(',')}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key] ?? null)}`).join(',')}}`;
}

export const pretty = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** Each item of a top-level list on a line of its own, so that one changed record is one changed line. */
export function oneItemPerLine(value: object): string {
  const members = Object.entries(value).map(([key, member]: [string, unknown]) => {
    const items = Array.isArray(member) ? member.map((item) => `    ${JSON.stringify(item)}`) : [];
    const text = items.length > 0 ? `[\n${items.join(',\n')}\n  ]` : JSON.stringify(member);
    return `  ${JSON.stringify(key)}: ${text}`;
  });
  return `{\n${members.join(',\n')}\n}\n`;
}
