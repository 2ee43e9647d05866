import type { Effect } from '../state/effects.js';
import type { Person, Reaction } from '../state/thread.js';
import { HOUR } from '../text/time.js';
import type { Entry } from './entries.js';
import { unreadable } from './failures.js';
import { bodyOf, type Json, merge, readJson, same } from './json.js';
import type { Head, Layout } from './layout.js';

export interface Post {
  readonly id: number;
  readonly nodeId: string;
  readonly author: Person | null;
  readonly at: string;
  readonly edited: boolean;
  readonly entry: Entry | undefined;
  readonly reactions: readonly { readonly content: Reaction; readonly by: Person }[];
}

export interface StoredIssue extends Head {
  /** Oldest first. It may start at the last one that `isBehind`. */
  readonly posts: readonly Post[];
  /** Of the body, newest first, without its creation. */
  readonly edits: readonly { readonly by: Person | null; readonly at: string }[];
  /** Null if it was erased. */
  readonly firstBody: string | null;
}

export interface Rules {
  readonly layout: Layout;
  /** Docket's own accounts. */
  readonly trusted: (person: Person | null) => boolean;
  /** Whose updates count. */
  readonly allowed: (person: Person | null) => boolean;
}

export interface Standing {
  /** Unset if the body is not JSON and nothing has replaced it. */
  readonly value: Json | undefined;
  /** The updates in the value that lack their mark. */
  readonly pending: readonly Post[];
  /** The updates that are left out, since the value would not fit. */
  readonly oversize: readonly Post[];
}

/** Far longer than a run takes from reading an issue to writing its body, with every retry. */
const SLOWEST_WRITE = HOUR;

export const isUpdate = (post: Post): post is Post & { entry: Entry } =>
  post.entry !== undefined && post.entry.mode !== 'initial';

export const applied = (value: Json | undefined, { mode, data }: Entry): Json | undefined =>
  mode === 'replace' ? data : value && merge(value, data);

const reacted = (post: Post, content: Reaction, who: Rules['allowed']): boolean =>
  post.reactions.some((reaction) => reaction.content === content && who(reaction.by));

export const isMarked = (post: Post, { layout, allowed }: Rules): boolean =>
  reacted(post, layout.processed, allowed);

const rejection = ({ processed }: Layout): Reaction =>
  processed === 'CONFUSED' ? 'THUMBS_DOWN' : 'CONFUSED';

export const isRejected = (post: Post, { layout, trusted }: Rules): boolean =>
  reacted(post, rejection(layout), trusted);

const writtenAt = ({ edits, createdAt }: StoredIssue): string => edits[0]?.at ?? createdAt;

/** Whether an update was processed so long before the body was last written that the body must hold it. */
export const isBehind = (post: Post, issue: StoredIssue, rules: Rules): boolean =>
  isUpdate(post) &&
  isMarked(post, rules) &&
  Date.parse(post.at) < Date.parse(writtenAt(issue)) - SLOWEST_WRITE;

/**
 * The body with the recent updates applied, marked or not. A slow run may have written an old body over a newer
 * one, and bare JSON cannot say which updates it holds. It need not: a series of merges gives the same result on a
 * value that already holds any of them.
 */
export function standingOf(issue: StoredIssue, rules: Rules): Standing {
  const recent = issue.posts
    .slice(issue.posts.findLastIndex((post) => isBehind(post, issue, rules)) + 1)
    .filter(isUpdate);
  // A second pass would undo a later edit by hand, or a later update that can no longer be repeated as it was.
  const handEditAt = issue.edits.find(({ by }) => !rules.trusted(by))?.at ?? '';
  const barrier = recent.findLastIndex(
    (post) =>
      isMarked(post, rules) &&
      post.at <= writtenAt(issue) &&
      (post.at <= handEditAt || post.edited || !rules.allowed(post.author)),
  );

  let value = readJson(issue.body).json;
  const pending: Post[] = [];
  const oversize: Post[] = [];
  for (const [at, post] of recent.entries()) {
    const marked = isMarked(post, rules);
    if (!rules.allowed(post.author) || isRejected(post, rules) || (marked && at <= barrier)) continue;
    const next = applied(value, post.entry);
    const fits = next === undefined || (marked && post.at <= writtenAt(issue)) || bodyOf(next) !== undefined;
    if (!fits) {
      oversize.push(post);
      continue;
    }
    value = next;
    if (!marked) pending.push(post);
  }
  return { value, pending, oversize };
}

/** The same, for a step that cannot go on without the value. */
export function readableStanding(issue: StoredIssue, rules: Rules): Standing & { value: Json } {
  const { value, ...rest } = standingOf(issue, rules);
  if (value === undefined) throw unreadable(issue);
  return { value, ...rest };
}

/** What is left to do before the body is the value, each entry has its marks and the issue is closed. */
export function planSettling(
  issue: StoredIssue,
  { value, pending, oversize }: Standing & { value: Json },
  rules: Rules,
): Effect[] {
  const { layout, allowed, trusted } = rules;
  const react = (comment: Post, reaction: Reaction): Effect => ({ kind: 'react', issue, comment, reaction });
  const first = issue.posts.find((post) => post.entry?.mode === 'initial' && trusted(post.author));
  const effects: Effect[] = [
    ...oversize.flatMap((post) => [react(post, rejection(layout)), react(post, layout.processed)]),
    ...pending.map((post) => react(post, layout.processed)),
    ...[layout.processed, layout.initialState].flatMap((mark) =>
      first && !reacted(first, mark, allowed) ? react(first, mark) : [],
    ),
  ];
  const body = same(readJson(issue.body).json, value) ? undefined : bodyOf(value);
  if (body !== undefined) effects.unshift({ kind: 'edit', issue, body });
  if (issue.open) effects.push({ kind: 'close', issue, reason: 'completed' });
  return effects;
}
