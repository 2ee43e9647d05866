import type { Effect } from '../state/effects.js';
import type { Person, Reaction } from '../state/thread.js';
import { HOUR } from '../text/time.js';
import type { StoreEntry } from './entries.js';
import { unreadable } from './failures.js';
import { bodyOf, merge, type RawJson, readJson, same } from './json.js';
import type { IssueHeader, StoreLayout } from './layout.js';

export interface StoreComment {
  readonly id: number;
  readonly nodeId: string;
  readonly author: Person | null;
  readonly at: string;
  readonly edited: boolean;
  readonly entry: StoreEntry | undefined;
  readonly reactions: readonly { readonly content: Reaction; readonly by: Person }[];
}

export interface StoredIssue extends IssueHeader {
  /** Oldest first. Those before the last comment that `isSurelyInBody` may be missing. */
  readonly comments: readonly StoreComment[];
  /** The edits of the body, newest first, not counting its creation. */
  readonly edits: readonly { readonly by: Person | null; readonly at: string }[];
  /** Null if it was erased. */
  readonly firstBody: string | null;
}

export interface StoreRules {
  readonly layout: StoreLayout;
  /** Docket's own accounts. */
  readonly trusted: (person: Person | null) => boolean;
  /** Whose updates count. */
  readonly allowed: (person: Person | null) => boolean;
}

export interface ObjectState {
  /** Unset if the body is not JSON and nothing has replaced it. */
  readonly value: RawJson | undefined;
  /** The updates that are in `value` and do not have the "processed" reaction yet. */
  readonly pending: readonly StoreComment[];
  /** The updates that are left out, since the value would not fit. */
  readonly oversize: readonly StoreComment[];
}

/** Far longer than a run takes from reading an issue to writing its body, with every retry. */
const SLOWEST_WRITE = HOUR;

export const isUpdate = (comment: StoreComment): comment is StoreComment & { entry: StoreEntry } =>
  comment.entry !== undefined && comment.entry.mode !== 'initial';

export const applied = (value: RawJson | undefined, { mode, data }: StoreEntry): RawJson | undefined =>
  mode === 'replace' ? data : value && merge(value, data);

const reacted = (comment: StoreComment, content: Reaction, who: StoreRules['allowed']): boolean =>
  comment.reactions.some((reaction) => reaction.content === content && who(reaction.by));

export const isMarked = (comment: StoreComment, { layout, allowed }: StoreRules): boolean =>
  reacted(comment, layout.processed, allowed);

const rejection = ({ processed }: StoreLayout): Reaction =>
  processed === 'CONFUSED' ? 'THUMBS_DOWN' : 'CONFUSED';

export const isRejected = (comment: StoreComment, { layout, trusted }: StoreRules): boolean =>
  reacted(comment, rejection(layout), trusted);

const writtenAt = ({ edits, createdAt }: StoredIssue): string => edits[0]?.at ?? createdAt;

/** Whether an update was processed so long before the body was last written that the body must hold it. */
export const isSurelyInBody = (comment: StoreComment, issue: StoredIssue, rules: StoreRules): boolean =>
  isUpdate(comment) &&
  isMarked(comment, rules) &&
  Date.parse(comment.at) < Date.parse(writtenAt(issue)) - SLOWEST_WRITE;

/**
 * An object's present value: its body with the recent updates applied, whether or not they are marked as processed. A
 * slow run may have written an old body over a newer one, and bare JSON cannot say which updates it holds. Applying
 * them again is safe: a series of merges gives the same result on a value that already holds some of them.
 */
export function currentState(issue: StoredIssue, rules: StoreRules): ObjectState {
  const recent = issue.comments
    .slice(issue.comments.findLastIndex((comment) => isSurelyInBody(comment, issue, rules)) + 1)
    .filter(isUpdate);
  // Processed updates up to `barrier` are not applied again. That would undo a later edit of the body by hand, or a
  // later update that cannot be repeated because its comment was edited or its author lost access.
  const handEditAt = issue.edits.find(({ by }) => !rules.trusted(by))?.at ?? '';
  const barrier = recent.findLastIndex(
    (comment) =>
      isMarked(comment, rules) &&
      comment.at <= writtenAt(issue) &&
      (comment.at <= handEditAt || comment.edited || !rules.allowed(comment.author)),
  );

  let value = readJson(issue.body).json;
  const pending: StoreComment[] = [];
  const oversize: StoreComment[] = [];
  for (const [at, comment] of recent.entries()) {
    const marked = isMarked(comment, rules);
    if (!rules.allowed(comment.author) || isRejected(comment, rules) || (marked && at <= barrier)) continue;
    const next = applied(value, comment.entry);
    const fits =
      next === undefined || (marked && comment.at <= writtenAt(issue)) || bodyOf(next) !== undefined;
    if (!fits) {
      oversize.push(comment);
      continue;
    }
    value = next;
    if (!marked) pending.push(comment);
  }
  return { value, pending, oversize };
}

/** Like `currentState`, but throws if the object has no readable value. */
export function readableState(issue: StoredIssue, rules: StoreRules): ObjectState & { value: RawJson } {
  const { value, ...rest } = currentState(issue, rules);
  if (value === undefined) throw unreadable(issue);
  return { value, ...rest };
}

/** The writes that finish processing an object: put the value in the body, react to each entry, close the issue. */
export function planProcessing(
  issue: StoredIssue,
  { value, pending, oversize }: ObjectState & { value: RawJson },
  rules: StoreRules,
): Effect[] {
  const { layout, allowed, trusted } = rules;
  const react = (comment: StoreComment, reaction: Reaction): Effect => ({
    kind: 'react',
    issue,
    comment,
    reaction,
  });
  const first = issue.comments.find(
    (comment) => comment.entry?.mode === 'initial' && trusted(comment.author),
  );
  const effects: Effect[] = [
    ...oversize.flatMap((comment) => [react(comment, rejection(layout)), react(comment, layout.processed)]),
    ...pending.map((comment) => react(comment, layout.processed)),
    ...[layout.processed, layout.initialState].flatMap((mark) =>
      first && !reacted(first, mark, allowed) ? react(first, mark) : [],
    ),
  ];
  const body = same(readJson(issue.body).json, value) ? undefined : bodyOf(value);
  if (body !== undefined) effects.unshift({ kind: 'edit', issue, body });
  if (issue.open) effects.push({ kind: 'close', issue, reason: 'completed' });
  return effects;
}
