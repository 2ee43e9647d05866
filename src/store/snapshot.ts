import { Failure } from '../text/failure.js';
import type { TextFile } from '../text/file.js';
import { timeOf } from './entries.js';
import { isObject, merge, objectOf, type RawJson, type RawJsonObject, readJson, scalar } from './json.js';
import { aliasOf, type IssueHeader, lowerCase, versionOf } from './layout.js';

/** An object as a list of issues shows it. `value` is unset if its issue cannot be read or trusted. */
export interface ListedObject {
  readonly id: string;
  readonly header: IssueHeader;
  readonly value: RawJson | undefined;
}

export const mapOf = (json: RawJson | undefined): RawJsonObject => (isObject(json) ? json : new Map());

const metaOf = ({ id, header }: ListedObject): RawJson =>
  objectOf({
    issue_number: scalar(header.number),
    object_id: scalar(id),
    created_at: timeOf(header.createdAt),
    updated_at: timeOf(header.updatedAt),
    version: scalar(versionOf(header)),
  });

/** Each object's `data` and `meta` by its id. What else `earlier` says of an object is kept. */
export function objectsOf(
  listed: readonly ListedObject[],
  earlier: RawJsonObject = new Map(),
): RawJsonObject {
  const objects = new Map(earlier);
  const spellings = new Map([...earlier.keys()].map((id) => [lowerCase(id), id]));
  for (const object of listed) {
    if (object.value === undefined) continue;
    const spelled = earlier.has(object.id) ? object.id : (spellings.get(lowerCase(object.id)) ?? object.id);
    const before = mapOf(earlier.get(spelled));
    if (spelled !== object.id) objects.delete(spelled);
    objects.set(
      object.id,
      new Map([...before, ['data', object.value], ['meta', merge(before.get('meta'), metaOf(object))]]),
    );
  }
  return objects;
}

export function readSnapshot({ path, text }: TextFile): RawJsonObject {
  const { json, problem } = readJson(text.trim() || '{"objects":{}}', 3);
  if (isObject(json) && isObject(json.get('objects'))) return json;
  throw new Failure(
    'invalid_input',
    `${path} ${problem ?? 'has no "objects"'}, so it is not a snapshot. Delete it, or give another path.`,
  );
}

/** Keys that Docket does not know stay as they are, and so does `snapshot_time`. */
export function updatedSnapshot(
  earlier: RawJsonObject | undefined,
  {
    repository,
    listed,
    deleted,
  }: { repository: string; listed: readonly ListedObject[]; deleted: readonly string[] },
): RawJsonObject {
  const kept = new Map(mapOf(earlier?.get('objects')));
  for (const id of deleted) kept.delete(id);
  const snapshot = new Map(earlier)
    .set('repository', scalar(repository))
    .set('objects', objectsOf(listed, kept));

  const aliases = listed.flatMap(({ id, header, value }): [string, RawJson][] => {
    const target = aliasOf(header);
    return target && value !== undefined ? [[id, scalar(target)]] : [];
  });
  if (aliases.length > 0 || snapshot.has('relationships'))
    snapshot.set(
      'relationships',
      new Map(mapOf(snapshot.get('relationships'))).set('aliases', new Map(aliases)),
    );
  return snapshot;
}

export const stamped = (snapshot: RawJsonObject, at: string): RawJsonObject =>
  new Map([['snapshot_time', timeOf(at)], ...[...snapshot].filter(([key]) => key !== 'snapshot_time')]);
