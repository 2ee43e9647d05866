import { markIn } from '../state/marks.js';
import { type Comment, isBot } from '../state/thread.js';
import { type Command, commandIn } from './command.js';
import type { Said } from './ledger/entries.js';
import type { Snapshot } from './snapshot.js';
import { seconds } from './target.js';

/** A comment that gives a market command. */
export interface Utterance {
  readonly said: Said;
  readonly command: Command;
  readonly edited: boolean;
}

/**
 * A comment's command. Apps give none, so that no two can answer each other for ever. Nor do Docket's replies,
 * which come from a person if the token is theirs.
 */
export function utteranceOf(
  { id, at, author, body, edit }: Pick<Comment, 'id' | 'at' | 'author' | 'body' | 'edit'>,
  on: number,
): Utterance | undefined {
  const command = author && !isBot(author) && !markIn(body) ? commandIn(body) : undefined;
  if (!author || !command) return undefined;
  return { said: { id, at: seconds(at), on, who: author }, command, edited: edit !== undefined };
}

export const utterancesIn = (venues: Snapshot['venues']): Utterance[] =>
  [...venues.values()].flatMap(({ number, comments }) =>
    comments.flatMap((comment) => utteranceOf(comment, number) ?? []),
  );
