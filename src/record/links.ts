import type { BrokenLink, Graph, Reference } from './graph.js';
import { isList, type Json, ownValue } from './json.js';
import type { DataRecord } from './record.js';
import type { Rulebook, TypeRules } from './rules.js';
import { itemsOf } from './values.js';

/** A record as its file holds it. A type that has no links, or that none leads to, lacks the key. */
export interface LinkedRecord extends DataRecord {
  readonly links?: Readonly<Record<string, readonly Reference[]>>;
  readonly backlinks?: readonly (Reference & { readonly field: string })[];
}

/** Links are worked out afresh from all the records, so one joins up whenever its target arrives. */
export function linked(
  records: readonly DataRecord[],
  rulebook: Rulebook,
): { records: LinkedRecord[]; graph: Graph } {
  const links = rulebook.declared.flatMap((type) => rulebook.of(type).links);
  const finders = new Map(links.map((link) => [link, finderFor(link, records)]));
  const [edges, broken]: [Graph['edges'][number][], BrokenLink[]] = [[], []];
  const backlinks = new Map<number, (Reference & { field: string })[]>();

  const forward = records.map((record): LinkedRecord => {
    const outgoing = rulebook.of(record.type).links.map((link): [string, Reference[]] => {
      const { field, to: type } = link;
      const find = finders.get(link) ?? (() => undefined);
      const names = namesIn(ownValue(record.fields, field), find);
      for (const value of names.filter((name) => !find(name)))
        broken.push({ from: record.id, field, type, value });
      const targets = [...new Set(names.flatMap((name) => find(name) ?? []))];
      for (const to of targets) {
        edges.push({ from: record.id, field, to });
        if (!backlinks.has(to)) backlinks.set(to, []);
        backlinks.get(to)?.push({ type: record.type, id: record.id, field });
      }
      return [field, targets.map((id) => ({ type, id }))];
    });
    return outgoing.length > 0 ? { ...record, links: Object.fromEntries(outgoing) } : record;
  });

  const targeted = new Set(links.map(({ to }) => to));
  const ends = new Set([...edges.flatMap(({ from, to }) => [from, to]), ...broken.map(({ from }) => from)]);
  const nodes = records.filter(({ id }) => ends.has(id)).map(({ id, type, title }) => ({ id, type, title }));
  return {
    records: forward.map((record) =>
      targeted.has(record.type) ? { ...record, backlinks: backlinks.get(record.id) ?? [] } : record,
    ),
    graph: { nodes, edges, broken },
  };
}

type Finder = (name: string) => number | undefined;

const scalarsIn = (value: Json | undefined): string[] =>
  (isList(value) ? value : [value]).flatMap((item) =>
    typeof item === 'string' || typeof item === 'number' ? String(item).trim() || [] : [],
  );

/** `Smith, Jones & Co` is one name if a record has it, and two if none does. */
const namesIn = (value: Json | undefined, find: Finder): string[] =>
  scalarsIn(value)
    .flatMap((text) => (isList(value) || find(text) ? text : itemsOf(text)))
    .flatMap((text) => (/^#\d+(\s+#\d+)+$/.test(text) ? text.split(/\s+/) : text));

/** Of two records that go by the same name, the older has it. */
function finderFor({ to, by }: TypeRules['links'][number], records: readonly DataRecord[]): Finder {
  const keyOf = (name: string): string =>
    name.normalize('NFC').toLowerCase().replace(/^@/, '').replace(/\s+/g, ' ');
  const index = new Map<string, number>();
  const targets = records.filter(({ type }) => type === to).reverse();
  for (const { id, title, fields } of targets) {
    const value = by === undefined ? id : (ownValue(fields, by) ?? (by === 'title' ? title : undefined));
    for (const name of scalarsIn(value)) if (!/^#\d+$/.test(name)) index.set(keyOf(name), id);
  }
  for (const { id, url } of targets) index.set(`#${id}`, id).set(keyOf(url), id);
  return (name) => index.get(keyOf(name));
}
