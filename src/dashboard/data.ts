import type { BrokenLink, Graph } from '../record/graph.js';
import type { LinkedRecord } from '../record/links.js';
import type { Manifest, Ranking, TypeManifest } from '../record/manifest.js';
import { titled } from './words.js';

export interface Collection extends TypeManifest {
  readonly name: string;
  readonly records: readonly LinkedRecord[];
  readonly ranking?: Ranking;
}

export interface Data {
  readonly title: string;
  readonly url: string;
  readonly collections: readonly Collection[];
  readonly byId: ReadonlyMap<number, LinkedRecord>;
  readonly broken: readonly BrokenLink[];
}

async function snapshot<Value>({ files }: Manifest, name: string): Promise<Value | undefined> {
  const path = `snapshots/${name}.json`;
  if (files[path] !== null) return files[path] as Value | undefined;
  const response = await fetch(path, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return (await response.json()) as Value;
}

async function collectionOf(manifest: Manifest, type: TypeManifest): Promise<Collection> {
  const [list, ranking] = await Promise.all([
    snapshot<{ records: LinkedRecord[] }>(manifest, type.folder),
    snapshot<Ranking>(manifest, `${type.folder}-ranking`),
  ]);
  const records = list?.records ?? [];
  const fields = new Map(type.fields.map((field) => [field.key, field]));
  const asked = new Set(fields.keys());
  for (const [key, value] of records.flatMap((record) => Object.entries(record.fields))) {
    if (asked.has(key) || fields.get(key)?.long) continue;
    const long =
      typeof value === 'string'
        ? value.length > 80
        : value !== null && typeof value === 'object' && !Array.isArray(value);
    fields.set(key, { key, label: titled(key), long });
  }
  return { ...type, name: titled(type.folder), records, ranking, fields: [...fields.values()] };
}

export async function load(manifest: Manifest): Promise<Data> {
  const [graph, collections] = await Promise.all([
    snapshot<Graph>(manifest, 'graph'),
    Promise.all(manifest.types.map((type) => collectionOf(manifest, type))),
  ]);
  const byId = new Map(
    collections.flatMap(({ records }) => records.map((record) => [record.id, record] as const)),
  );
  return { title: manifest.title, url: manifest.url, collections, byId, broken: graph?.broken ?? [] };
}

export const collectionFor = ({ collections }: Data, type: string): Collection | undefined =>
  collections.find((collection) => collection.type === type);

export const labelOf = (collection: Collection | undefined, key: string): string =>
  collection?.fields.find((field) => field.key === key)?.label ?? titled(key);
