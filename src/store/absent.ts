import { Failure } from '../text/failure.js';
import { series } from '../text/markdown.js';
import { memberOf, type RawJsonObject, textOf } from './json.js';
import {
  hasId,
  isInactive,
  isLive,
  type IssueHeader,
  lowerCase,
  type StoreLayout,
  uidLabel,
} from './layout.js';
import { type ListedObject, mapOf } from './snapshot.js';

/** A snapshot may be the only copy of an object, so an entry goes only on proof that its object was deleted. */

/** An entry of a snapshot whose id no listed object has. */
export interface AbsentEntry {
  readonly id: string;
  /** Its issue, which an older snapshot does not name. */
  readonly number?: number;
}

/** An absent entry with the issue that it names, or else with the issues that carry its id's label. */
export interface TracedEntry extends AbsentEntry {
  readonly issues: readonly IssueHeader[];
}

export function absentFrom(
  snapshot: RawJsonObject | undefined,
  listed: readonly ListedObject[],
): AbsentEntry[] {
  const present = new Set(listed.map(({ id }) => lowerCase(id)));
  return [...mapOf(snapshot?.get('objects'))]
    .filter(([id]) => !present.has(lowerCase(id)))
    .map(([id, entry]) => {
      const number = memberOf(memberOf(entry, 'meta'), 'issue_number');
      return typeof number === 'string' && /^[1-9]\d{0,8}$/.test(number)
        ? { id, number: Number(number) }
        : { id };
    });
}

/** Refuses another repository's snapshot. Its issue numbers mean nothing here: in a fork, all would look deleted. */
export function checkOrigin(
  snapshot: RawJsonObject | undefined,
  absent: readonly AbsentEntry[],
  { path, repository }: { path: string; repository: string },
): void {
  const origin = textOf(snapshot?.get('repository')) ?? repository;
  const numbered = absent.filter(({ number }) => number !== undefined).map(({ id }) => `"${id}"`);
  if (lowerCase(origin) === lowerCase(repository) || numbered.length === 0) return;
  throw new Failure(
    'invalid_input',
    `${path} is a snapshot of ${origin}, and would lose ${series(numbered, 3)}. Give another path. If that repository is now ${repository}, correct "repository" in the file.`,
  );
}

/** `strays` are the ids that no issue ever had. An id in neither list is an object that lists do not show yet. */
export function classifyAbsent(
  entries: readonly TracedEntry[],
  layout: StoreLayout,
  path: string,
): { deleted: string[]; strays: string[] } {
  const deleted: string[] = [];
  const strays: string[] = [];
  for (const { id, number, issues } of entries) {
    const mislabelled = issues.find((header) => !isInactive(header) && !isLive(header, layout));
    if (mislabelled)
      throw new Failure(
        'invalid_config',
        `${path} holds "${id}", and #${mislabelled.number} is not deleted, but does not have both "${layout.baseLabel}" and "${uidLabel(id, layout)}" as labels. Check base_label and uid_prefix in the store's config. If they are right, put the labels back, or add "archived" to delete the object. The file is as it was.`,
      );
    if (number === undefined && issues.length === 0) strays.push(id);
    else if (!issues.some((header) => isLive(header, layout) && hasId(header, id, layout))) deleted.push(id);
  }
  return { deleted, strays };
}
