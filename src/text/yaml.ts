import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, type YAMLMap } from 'yaml';
import { InvalidFile, MAX_FILE_BYTES, type TextFile, tooLarge } from './file.js';

/** Every scalar is text: only a schema knows whether `007` is a login, `1.10` a version or `on` a boolean. */
export type Yaml = string | null | Yaml[] | { [key: string]: Yaml };
export type Path = readonly PropertyKey[];

export interface YamlDocument {
  readonly value: Yaml;
  /** The line of the key or item at `path`, or of its nearest ancestor that exists. */
  lineOf(path: Path): number;
}

const MAX_VALUES = 100_000;
const MAX_CHARACTERS = 4 * MAX_FILE_BYTES;
const MAX_DEPTH = 64;

/** Reads YAML or JSON with anchors and merge keys, in bounded time and memory. */
export function readYaml({ path, text }: TextFile): YamlDocument {
  if (Buffer.byteLength(text) > MAX_FILE_BYTES) throw tooLarge(path);
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const document = parseDocument(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });
  // YAML reserves a leading `@`, but people write `@alice`, and the parser reads it well all the same.
  const errors = document.errors.filter(
    ({ code, pos }) => code !== 'BAD_SCALAR_START' || text[pos[0]] !== '@',
  );
  if (errors.length > 0) {
    if (/^\s*```/.test(text))
      throw new InvalidFile(path, [
        { line: 1, message: 'The file is wrapped in a Markdown fence. Remove its ``` lines.' },
      ]);
    const lines = text.split('\n');
    const comment = lines.findIndex((line) => /^\s*\/[/*]/.test(line));
    if (comment !== -1 && comment < lineAt(errors[0]?.pos[0] ?? 0))
      throw new InvalidFile(path, [
        {
          line: comment + 1,
          message: 'JSON has no comments, and those of YAML start with "#". Remove this one.',
        },
      ]);
    const explain = ({ code, message, pos }: (typeof errors)[number]): string =>
      code === 'MULTIPLE_DOCS'
        ? 'A second document starts here. Remove the "---".'
        : `Not valid YAML: ${message}.${oddSpaceIn(lines[lineAt(pos[0]) - 1] ?? '')}`;
    throw new InvalidFile(
      path,
      errors.map((error) => ({ line: lineAt(error.pos[0]), message: explain(error) })),
    );
  }
  const expansion = new Expansion(
    (offset, message) => new InvalidFile(path, [{ line: lineAt(offset), message }]),
  );
  const value = expansion.expand(document.contents, 0).value;
  return { value, lineOf: (at) => lineAt(expansion.offsetOf(value, at)) };
}

/** These look like spaces, and come with text that is pasted from a page or a chat. */
export function oddSpaceIn(text: string): string {
  if (/[\u00A0\u2000-\u200B\u202F\u3000]/.test(text))
    return ' It holds a no-break or invisible space: type a plain one.';
  return /^ *\t/.test(text) ? ' It is indented with a tab: use spaces.' : '';
}

/** A value, with what it would amount to if each alias in it were written out. */
interface Expanded {
  readonly value: Yaml;
  readonly values: number;
  readonly characters: number;
}

/** Turns the parser's tree into plain data, and remembers where each key and item stood. */
class Expansion {
  private readonly anchors = new Map<string, Expanded>();
  private readonly offsets = new WeakMap<object, Map<string, number>>();

  constructor(private readonly refuse: (offset: number, message: string) => Error) {}

  expand(node: unknown, depth: number): Expanded {
    if (depth > MAX_DEPTH) throw this.refuse(start(node), `Nested more than ${MAX_DEPTH} deep. Flatten it.`);
    if (isAlias(node)) {
      const target = this.anchors.get(node.source);
      if (!target)
        throw this.refuse(start(node), `No anchor &${node.source} ends before this alias. Define it first.`);
      return target;
    }
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return { value: null, values: 1, characters: 0 };
    let expanded: Expanded;
    if (isMap(node)) expanded = this.map(node, depth);
    else if (isSeq(node)) expanded = this.list(node.items, depth);
    else {
      const text = node.source ?? '';
      const empty = node.type === 'PLAIN' && !node.tag && /^(|~|null|Null|NULL)$/.test(text);
      expanded = { value: empty ? null : text, values: 1, characters: text.length };
    }
    if (node.anchor) this.anchors.set(node.anchor, expanded);
    return expanded;
  }

  offsetOf(root: Yaml, path: Path): number {
    let [value, offset]: [Yaml | undefined, number] = [root, 0];
    for (const key of path.map(String)) {
      if (typeof value !== 'object' || value === null) break;
      offset = this.offsets.get(value)?.get(key) ?? offset;
      value = Array.isArray(value) ? value[Number(key)] : value[key];
    }
    return offset;
  }

  private list(nodes: readonly unknown[], depth: number): Expanded {
    const tally = this.tally();
    const value = nodes.map((node) => tally.add(node, this.expand(node, depth + 1)));
    this.offsets.set(value, new Map(nodes.map((node, index) => [String(index), start(node)])));
    return { value, ...tally.size };
  }

  private map(node: YAMLMap, depth: number): Expanded {
    const tally = this.tally();
    const entries = new Map<string, Yaml>();
    const offsets = new Map<string, number>();
    const written = new Set<string>();
    for (const pair of node.items) {
      const key = isScalar(pair.key) ? pair.key.source : this.expand(pair.key, depth + 1).value;
      if (typeof key !== 'string') {
        throw this.refuse(
          start(pair.key),
          'A key must be text. Put quotes around a value that starts with "{{".',
        );
      }
      const value = tally.add(pair.key, this.expand(pair.value, depth + 1));
      if (key === '<<') {
        for (const source of [value].flat()) {
          if (!isMapping(source))
            throw this.refuse(start(pair.key), '"<<" merges only maps, such as "<<: *base".');
          for (const [name, inherited] of Object.entries(source).filter(([name]) => !entries.has(name))) {
            entries.set(name, inherited);
            offsets.set(name, this.offsets.get(source)?.get(name) ?? start(pair.key));
          }
        }
        continue;
      }
      if (written.has(key))
        throw this.refuse(start(pair.key), `The key "${key}" is given twice. Remove one.`);
      written.add(key);
      entries.set(key, value);
      offsets.set(key, start(pair.key));
    }
    const value = Object.fromEntries(entries);
    this.offsets.set(value, offsets);
    return { value, ...tally.size };
  }

  /** Adds up a collection's children, and stops as soon as aliases have blown it up. */
  private tally(): { size: Omit<Expanded, 'value'>; add(node: unknown, child: Expanded): Yaml } {
    const size = { values: 1, characters: 0 };
    const add = (node: unknown, child: Expanded): Yaml => {
      size.values += child.values;
      size.characters += child.characters;
      if (size.values <= MAX_VALUES && size.characters <= MAX_CHARACTERS) return child.value;
      throw this.refuse(
        start(node),
        'With its aliases written out, the file passes 100,000 values or 4 MB. Use fewer aliases.',
      );
    };
    return { size, add };
  }
}

export const isMapping = (value: unknown): value is { [key: string]: Yaml } =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const start = (node: unknown): number => (node as { range?: number[] } | null)?.range?.[0] ?? 0;
