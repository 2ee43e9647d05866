import { MAX_BODY } from '../text/markdown.js';

/** JSON that loses nothing: a scalar is its own source text, and an object is a map, to which no key is special. */
export type RawJson = string | readonly RawJson[] | RawJsonObject;
export type RawJsonObject = ReadonlyMap<string, RawJson>;

export const MAX_DEPTH = 100;

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]|[^\s,:{}[\]]+/g;

export const isObject = (json: RawJson | undefined): json is RawJsonObject => json instanceof Map;

export const scalar = (value: string | number | null): RawJson => JSON.stringify(value);

export const objectOf = (members: Readonly<Record<string, RawJson>>): RawJsonObject =>
  new Map(Object.entries(members));

export const memberOf = (json: RawJson | undefined, key: string): RawJson | undefined =>
  isObject(json) ? json.get(key) : undefined;

export const textOf = (json: RawJson | undefined): string | undefined =>
  typeof json === 'string' && json.startsWith('"') ? (JSON.parse(json) as string) : undefined;

/** `wrapping` is how many levels of the text are a format's own, and so do not count towards the depth. */
export function readJson(
  text: string,
  wrapping = 0,
): { json: RawJson; problem?: never } | { json?: never; problem: string } {
  try {
    JSON.parse(text);
  } catch (error) {
    return { problem: `is not JSON (${(error as SyntaxError).message})` };
  }
  const tokens = text.match(TOKEN) ?? [];
  let depth = 0;
  for (const token of tokens) {
    depth += token === '{' || token === '[' ? 1 : token === '}' || token === ']' ? -1 : 0;
    if (depth > MAX_DEPTH + wrapping) return { problem: `nests deeper than ${MAX_DEPTH} levels` };
  }

  let at = 0;
  const ends = (closer: string): boolean => tokens[at] === closer && ++at > 0;
  const next = (): RawJson => {
    const token = tokens[at++] ?? '';
    if (token === '[') {
      const items: RawJson[] = [];
      while (!ends(']')) items.push(next());
      return items;
    }
    if (token === '{') {
      const members = new Map<string, RawJson>();
      while (!ends('}')) members.set(textOf(tokens[at++]) ?? '', next());
      return members;
    }
    // Clients differ in what they escape, and equal text has to compare as equal.
    return token.includes('\\') ? scalar(textOf(token) ?? '') : token;
  };
  return { json: next() };
}

export function compact(json: RawJson): string {
  if (typeof json === 'string') return json;
  if (!isObject(json)) return `[${json.map(compact).join(',')}]`;
  return `{${[...json].map(([key, value]) => `${JSON.stringify(key)}:${compact(value)}`).join(',')}}`;
}

export function indented(json: RawJson, margin = '\n'): string {
  if (typeof json === 'string') return json;
  const inner = `${margin}  `;
  const lines = isObject(json)
    ? [...json].map(([key, value]) => `${JSON.stringify(key)}: ${indented(value, inner)}`)
    : json.map((item) => indented(item, inner));
  const inside = lines.length > 0 ? `${inner}${lines.join(`,${inner}`)}${margin}` : '';
  return isObject(json) ? `{${inside}}` : `[${inside}]`;
}

export const same = (a: RawJson | undefined, b: RawJson): boolean =>
  a !== undefined && compact(a) === compact(b);

/** GitHub renders a body as Markdown, so what would mention someone or open a tag is written as JSON's escape of it. */
const inert = (text: string): string =>
  text.replace(/<|(?<![A-Za-z0-9])@|&(?=#?\w{1,32};)/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`);

/** The text of an issue or comment, indented if there is room. Nothing, if it cannot fit. */
export function bodyOf(json: RawJson): string | undefined {
  const tight = inert(compact(json));
  if (tight.length > MAX_BODY) return undefined;
  const roomy = inert(indented(json));
  return roomy.length > MAX_BODY ? tight : roomy;
}

/** An object merges into an object, key by key. Anything else takes the place of what was there. */
export function merge(base: RawJson | undefined, change: RawJson): RawJson {
  if (!isObject(base) || !isObject(change)) return change;
  const merged = new Map(base);
  for (const [key, value] of change) merged.set(key, merge(base.get(key), value));
  return merged;
}

/** The least to merge into `base` to get `wanted`, as far as a merge can: it removes no key. */
export function difference(base: RawJson | undefined, wanted: RawJson): RawJson {
  if (!isObject(base) || !isObject(wanted)) return wanted;
  const changed = [...wanted].filter(([key, value]) => !same(base.get(key), value));
  return new Map(changed.map(([key, value]) => [key, difference(base.get(key), value)]));
}
