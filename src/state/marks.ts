import { fit, MAX_BODY } from '../text/markdown.js';
import type { Effect } from './effects.js';
import { type Comment, commentsOf, type Thread } from './thread.js';
import { type Trust, trusts } from './trust.js';

/**
 * Each comment of Docket's ends in a mark, `<!-- docket:<kind> <key> -->`, so that any run can tell
 * that it has been posted. A key holds no white space.
 */
const MARK = /^<!-- docket:([a-z-]+) (\S+) -->$/;

export interface Marked {
  readonly comment: Comment;
  readonly key: string;
}

export function withMark(text: string, kind: string, key: string): string {
  const mark = `<!-- docket:${kind} ${key} -->`;
  return `${fit(text, MAX_BODY - mark.length - 3)}\n\n${mark}`;
}

/** The mark that a text ends in, whoever wrote it. */
export function markIn(body: string): { kind: string; key: string } | undefined {
  const text = body.trimEnd();
  const [, kind, key] = MARK.exec(text.slice(text.lastIndexOf('\n') + 1)) ?? [];
  return kind && key ? { kind, key } : undefined;
}

/** The mark of a comment of Docket's. It is read from the first revision, since any writer can edit a bot's comment. */
export const markOf = (comment: Comment, trust: Trust): ReturnType<typeof markIn> =>
  trusts(trust, comment.author) ? markIn(comment.edit?.original ?? comment.body) : undefined;

/** Docket's comments of one kind, earliest first. */
export const marked = (thread: Thread, kind: string, trust: Trust): Marked[] =>
  markedAmong(commentsOf(thread), kind, trust);

export const markedAmong = (comments: readonly Comment[], kind: string, trust: Trust): Marked[] =>
  comments
    .flatMap((comment) => {
      const mark = markOf(comment, trust);
      return mark?.kind === kind ? [{ comment, key: mark.key }] : [];
    })
    .sort((a, b) => a.comment.id - b.comment.id);

/** Deletes the comments that racing runs posted a second time. The earliest of each key stays. */
export function deleteRepeats(issue: Effect['issue'], comments: readonly Marked[]): Effect[] {
  const seen = new Set<string>();
  return comments
    .filter(({ key }) => seen.has(key) || !seen.add(key))
    .map(({ comment }) => ({ kind: 'delete-comment', issue, comment }));
}

/**
 * The one comment that is updated in place. Of its `copies`, the earliest is made to say `body` and the others are
 * deleted. If there is none, one is posted only with `post`.
 */
export function updateComment(
  issue: Effect['issue'],
  copies: readonly Marked[],
  body: string,
  { post }: { readonly post: boolean },
): Effect[] {
  const comment = copies[0]?.comment;
  if (!comment) return post ? [{ kind: 'comment', issue, body }] : [];
  const deletions = deleteRepeats(issue, copies);
  return comment.body === body ? deletions : [...deletions, { kind: 'edit-comment', issue, comment, body }];
}

/** The comment, unless one with this mark is there already. */
export function postOnce(
  trust: Trust,
  issue: Thread,
  kind: string,
  key: string,
  text: () => string,
): Effect[] {
  const posted = marked(issue, kind, trust).some((mark) => mark.key === key);
  return posted ? [] : [{ kind: 'comment', issue, body: withMark(text(), kind, key) }];
}
