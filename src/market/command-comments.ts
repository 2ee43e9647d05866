import { markIn } from '../state/marks.js';
import { type Comment, isBot } from '../state/thread.js';
import { commandIn, type MarketCommand } from './command.js';
import type { CommentRef } from './ledger/entries.js';
import type { MarketSnapshot } from './snapshot.js';
import { seconds } from './target.js';

/** A comment that gives a market command. */
export interface CommandComment {
  readonly comment: CommentRef;
  readonly command: MarketCommand;
  readonly edited: boolean;
}

/**
 * A comment's command. Comments by Apps are ignored, so that two Apps cannot answer each other for ever. So are
 * Docket's own replies, which appear under a person's name if Docket runs with that person's token.
 */
export function commandCommentOf(
  { id, at, author, body, edit }: Pick<Comment, 'id' | 'at' | 'author' | 'body' | 'edit'>,
  on: number,
): CommandComment | undefined {
  const command = author && !isBot(author) && !markIn(body) ? commandIn(body) : undefined;
  if (!author || !command) return undefined;
  return { comment: { id, at: seconds(at), on, who: author }, command, edited: edit !== undefined };
}

export const commandCommentsIn = (threads: MarketSnapshot['threads']): CommandComment[] =>
  [...threads.values()].flatMap(({ number, comments }) =>
    comments.flatMap((comment) => commandCommentOf(comment, number) ?? []),
  );
