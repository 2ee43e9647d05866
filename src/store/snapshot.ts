import { Failure } from '../text/failure.js';
import type { TextFile } from '../text/file.js';
import { timeOf } from './entries.js';
import { isObject, type Json, type JsonObject, merge, objectOf, readJson, scalar } from './json.js';
import { aliasOf, folded, type Head, versionOf } from './layout.js';

/** An object as a list of issues shows it. `value` is unset if its issue cannot be read or trusted. */
export interface Listed {
  readonly id: string;
  readonly head: Head;
  readonly value: Json | undefined;
}

export const mapOf = (json: Json | undefined): JsonObject => (isObject(json) ? json : new Map());

const metaOf = ({ id, head }: Listed): Json =>
  objectOf({
    issue_number: scalar(head.number),
    object_id: scalar(id),
    created_at: timeOf(head.createdAt),
    updated_at: timeOf(head.updatedAt),
    version: scalar(versionOf(head)),
  });

/** Each object's `data` and `meta` by its id. What else `earlier` says of an object is kept. */
export function objectsOf(listed: readonly Listed[], earlier: JsonObject = new Map()): JsonObject {
  const objects = new Map(earlier);
  const spellings = new Map([...earlier.keys()].map((id) => [folded(id), id]));
  for (const object of listed) {
    if (object.value === undefined) continue;
    const spelled = earlier.has(object.id) ? object.id : (spellings.get(folded(object.id)) ?? object.id);
    const before = mapOf(earlier.get(spelled));
    if (spelled !== object.id) objects.delete(spelled);
    objects.set(
      object.id,
      new Map([...before, ['data', object.value], ['meta', merge(before.get('meta'), metaOf(object))]]),
    );
  }
  return objects;
}

export function readSnapshot({ path, text }: TextFile): JsonObject {
  const { json, problem } = readJson(text.trim() || '{"objects":{}}', 3);
  if (isObject(json) && isObject(json.get('objects'))) return json;
  throw new Failure(
    'invalid_input',
    `${path} ${problem ?? 'has no "objects"'}, so it is not a snapshot. Delete it, or give another path.`,
  );
}

/** Keys that Docket does not know stay as they are, and so does `snapshot_time`. */
export function updatedSnapshot(
  earlier: JsonObject | undefined,
  {
    repository,
    listed,
    deleted,
  }: { repository: string; listed: readonly Listed[]; deleted: readonly string[] },
): JsonObject {
  const kept = new Map(mapOf(earlier?.get('objects')));
  for (const id of deleted) kept.delete(id);
  const snapshot = new Map(earlier)
    .set('repository', scalar(repository))
    .set('objects', objectsOf(listed, kept));

  const aliases = listed.flatMap(({ id, head, value }): [string, Json][] => {
    const target = aliasOf(head);
    return target && value !== undefined ? [[id, scalar(target)]] : [];
  });
  if (aliases.length > 0 || snapshot.has('relationships'))
    snapshot.set(
      'relationships',
      new Map(mapOf(snapshot.get('relationships'))).set('aliases', new Map(aliases)),
    );
  return snapshot;
}

export const stamped = (snapshot: JsonObject, at: string): JsonObject =>
  new Map([['snapshot_time', timeOf(at)], ...[...snapshot].filter(([key]) => key !== 'snapshot_time')]);
