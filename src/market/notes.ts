import { digest } from '../state/block.js';
import { markIn, markOf, withMark } from '../state/marks.js';
import type { Comment } from '../state/thread.js';
import type { Trust } from '../state/trust.js';
import type { CommentRef, EventRef } from './ledger/entries.js';
import type { EntryOutcome, Replayed } from './ledger/replay.js';
import type { MarketThread } from './snapshot.js';

/**
 * A note is Docket's reply to one command or market end, and one comment can hold several. The comment ends in a
 * hidden mark that lists its notes' keys and then the job that posted it, so any run can tell what is posted.
 */

export interface InfoAnswer {
  readonly kind: 'answered';
  readonly reason: 'balance' | 'leaderboard' | 'help';
  /** A function, so that the text is built only if it is to be posted. */
  readonly text: () => string;
}

export interface Note extends EventRef {
  readonly on: number;
  /** Unset for the end of a market. */
  readonly comment?: CommentRef;
  /**
   * The comment's id. For an entry that took effect, the kind and a digest of its outcome follow. So if merging
   * racing writes changes the outcome, the key changes, and a corrected receipt is posted.
   */
  readonly key: string;
  readonly outcome: EntryOutcome | InfoAnswer;
}

const KIND = 'reply';

export const noteOn = (comment: CommentRef, outcome: Note['outcome']): Note => ({
  ...comment,
  comment,
  key: String(comment.id),
  outcome,
});

export const notesOf = ({ results }: Replayed): Note[] =>
  results.flatMap(({ entry, outcome }): Note[] => {
    if (outcome.kind === 'refused') return entry.kind === 'end' ? [] : [noteOn(entry, outcome)];
    const { at, id, on } = entry;
    const key = `${id}.${outcome.kind}.${digest(JSON.stringify(factsOf(outcome))).slice(0, 6)}`;
    return [{ at, id, on, key, outcome, ...(entry.kind !== 'end' && { comment: entry }) }];
  });

function factsOf(outcome: Exclude<EntryOutcome, { kind: 'refused' }>): unknown {
  switch (outcome.kind) {
    case 'opened':
      return outcome.market.issue;
    case 'filled':
      return [outcome.shares, outcome.cost];
    case 'settled':
      return [outcome.resolution, outcome.payouts.map(({ amount }) => amount)];
  }
}

export interface Posted {
  /** The job that posted each note, by the note's key. */
  readonly keys: ReadonlyMap<string, string>;
  /** The ids of the comments that have had a reply. */
  readonly answered: ReadonlySet<number>;
  /** Replies that say again some of what an earlier one says, because runs raced. Their keys are not counted. */
  readonly repeats: readonly Comment[];
  /** The text that announced the market's end. */
  readonly ending?: string;
}

function partsOf(markKey: string): { keys: string[]; job: string } {
  const [listed = '', job = ''] = markKey.split(';');
  return { keys: listed.split(','), job };
}

export function postedOn({ comments }: MarketThread, trust: Trust): Posted {
  const keys = new Map<string, string>();
  const repeats: Comment[] = [];
  let ending: string | undefined;
  for (const comment of comments) {
    const mark = markOf(comment, trust);
    if (mark?.kind !== KIND) continue;
    const { keys: own, job } = partsOf(mark.key);
    if (own.some((key) => key.includes('.settled.')))
      ending = comment.body.slice(0, comment.body.lastIndexOf('\n\n'));
    if (own.some((key) => keys.has(key))) repeats.push(comment);
    else for (const key of own) keys.set(key, job);
  }
  return { keys, answered: new Set([...keys.keys()].map((key) => Number.parseInt(key))), repeats, ending };
}

/** The issues on which a note appears to be posted twice. Authors are not checked, so this only shows where to look. */
export function withRepeats(comments: readonly { readonly on: number; readonly body: string }[]): number[] {
  const seen = new Set<string>();
  return comments.flatMap(({ on, body }) => {
    const mark = markIn(body);
    const keys = mark?.kind === KIND ? partsOf(mark.key).keys.map((key) => `${on} ${key}`) : [];
    const repeated = keys.some((key) => seen.has(key));
    for (const key of keys) seen.add(key);
    return repeated ? [on] : [];
  });
}

/** A reply's text, ending in the mark that `postedOn` reads. */
export const withReplyMark = (text: string, notes: readonly Note[], job: string): string =>
  withMark(text, KIND, `${notes.map(({ key }) => key).join(',')};${job}`);
