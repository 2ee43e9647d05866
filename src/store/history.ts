import { type StoreEntry, timeOf } from './entries.js';
import { difference, isObject, merge, objectOf, type RawJson, readJson, same, scalar } from './json.js';
import {
  applied,
  isMarked,
  isRejected,
  isUpdate,
  type StoreComment,
  type StoredIssue,
  type StoreRules,
} from './object.js';

/** An update that Docket once took stays in the history after its author has left. */
const counts = (comment: StoreComment, rules: StoreRules): boolean =>
  !isRejected(comment, rules) &&
  (rules.allowed(comment.author) || isMarked(comment, { ...rules, allowed: rules.trusted }));

const itemOf = ({ mode, data, meta }: StoreEntry, at: string, id: number | null): RawJson =>
  objectOf({
    timestamp: timeOf(at),
    type: scalar(mode === 'initial' ? 'initial_state' : 'update'),
    data,
    comment_id: scalar(id),
    metadata:
      meta ??
      objectOf({ client_version: scalar('legacy'), timestamp: timeOf(at), update_mode: scalar('append') }),
  });

/** An object's history in gh-store's format. If no comment holds the first state, the issue's first body is used. */
export function historyOf(issue: StoredIssue, rules: StoreRules): RawJson[] {
  const comments = issue.comments.filter((comment) => counts(comment, rules));
  const items = comments.flatMap(({ entry, at, id }) => (entry ? [itemOf(entry, at, id)] : []));
  const data = readJson(issue.firstBody ?? '').json;
  if (data === undefined || comments.some(({ entry }) => entry?.mode === 'initial')) return items;
  return [itemOf({ mode: 'initial', data }, issue.createdAt, null), ...items];
}

/** The kept issue's value, with the updates that clients posted on its duplicates put in their place in time. */
export function withDuplicates(
  value: RawJson,
  kept: StoredIssue,
  duplicates: readonly StoredIssue[],
  rules: StoreRules,
): RawJson {
  const updatesOf = ({ comments }: StoredIssue): (StoreComment & { entry: StoreEntry })[] =>
    comments.filter(isUpdate).filter((comment) => counts(comment, rules));
  const strays = duplicates.flatMap(updatesOf);
  const since = Math.min(...strays.map(({ id }) => id));
  return [...strays, ...updatesOf(kept).filter(({ id }) => id > since)]
    .sort((a, b) => a.id - b.id)
    .reduce((merged, { entry }) => applied(merged, entry) ?? merged, value);
}

/**
 * The update that turns `value` into `wanted`. It is a merge if possible, because a replace would undo any update
 * that is posted meanwhile.
 */
export function entryFrom(value: RawJson, wanted: RawJson): StoreEntry {
  const data = difference(value, wanted);
  return isObject(data) && same(merge(value, data), wanted)
    ? { mode: 'append', data }
    : { mode: 'replace', data: wanted };
}
