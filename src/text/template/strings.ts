import { type DataReader, isList, isMap, type Value } from './values.js';

/** Walks by characters, so that nothing counts or cuts half of an emoji. Stops at the end of the text. */
function walk(text: string, most: number): { characters: number; offset: number } {
  let [characters, offset] = [0, 0];
  for (; characters < most && offset < text.length; characters++) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return { characters, offset };
}

export const lengthOf = (text: string): number => walk(text, Infinity).characters;

export const substring = (text: string, start: number, end: number): string =>
  text.slice(walk(text, start).offset, walk(text, end).offset);

/** Where `part` starts, without overlaps. Knuth-Morris-Pratt, because `indexOf` can take quadratic time. */
function* occurrences(text: string, part: string): Generator<number, void> {
  const borders = new Uint32Array(part.length);
  const extend = (matched: number, code: number): number => {
    while (matched > 0 && part.charCodeAt(matched) !== code) matched = borders[matched - 1] ?? 0;
    return part.charCodeAt(matched) === code ? matched + 1 : 0;
  };
  for (let at = 1; at < part.length; at++) borders[at] = extend(borders[at - 1] ?? 0, part.charCodeAt(at));
  for (let at = 0, matched = 0; at < text.length; at++) {
    matched = extend(matched, text.charCodeAt(at));
    if (matched < part.length) continue;
    yield at + 1 - matched;
    matched = 0;
  }
}

export function split(reader: DataReader, text: string, separator: string): string[] {
  if (separator === '') {
    reader.step(text.length);
    return Array.from(text);
  }
  const pieces: string[] = [];
  let from = 0;
  for (const at of occurrences(text, separator)) {
    reader.step();
    pieces.push(text.slice(from, at));
    from = at + separator.length;
  }
  return [...pieces, text.slice(from)];
}

export function replace(reader: DataReader, text: string, old: string, replacement: string): string {
  const pieces = split(reader, text, old);
  return reader.join(old === '' ? ['', ...pieces, ''] : pieces, replacement, (piece) => piece);
}

/** In a list it looks for a whole item: searching the printed list would find `prod` in `[preprod]`. */
export function contains(reader: DataReader, [whole, wanted]: readonly Value[]): boolean {
  const part = reader.text(wanted);
  if (!isList(whole)) return part === '' || !occurrences(reader.text(whole), part).next().done;
  return whole.some((item) => {
    reader.step();
    reader.process(part.length);
    return labelOf(reader, item) === part;
  });
}

/** An item of a list as text. One that has a `Name` goes by it. */
export const labelOf = (reader: DataReader, item: Value): string =>
  reader.text((isMap(item) ? reader.entry(item, 'Name') : undefined) ?? item);

/** As in Go, a word starts after white space or ASCII punctuation other than `_`, and keeps its other letters. */
export const title = (reader: DataReader, text: string): string =>
  text.replace(/(?<![^\s!-/:-@[-^`{-~])\p{Ll}/gu, (letter) => {
    reader.step();
    return letter.toUpperCase();
  });
