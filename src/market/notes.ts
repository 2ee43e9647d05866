import { digest } from '../state/block.js';
import type { Effect } from '../state/effects.js';
import { markIn, markOf, withMark } from '../state/marks.js';
import type { Comment } from '../state/thread.js';
import type { Trust } from '../state/trust.js';
import type { Moment, Said } from './ledger/entries.js';
import type { Outcome, Replayed } from './ledger/replay.js';
import type { Venue } from './snapshot.js';
import { replyText } from './text/replies.js';

/** What Docket has to say, and whether it has said it. A reply's mark lists its notes' keys, then its job. */

export interface Answer {
  readonly kind: 'answered';
  readonly reason: 'balance' | 'leaderboard' | 'help';
  /** Worked out only if it is to be posted. */
  readonly text: () => string;
}

export interface Note extends Moment {
  readonly on: number;
  /** Unset for the end of a market. */
  readonly said?: Said;
  /**
   * The comment's id. For an entry that took effect, its outcome's kind and digest follow, so that a receipt which a
   * merge has made wrong is owed again.
   */
  readonly key: string;
  readonly outcome: Outcome | Answer;
}

const KIND = 'reply';

export const noteOn = (said: Said, outcome: Note['outcome']): Note => ({
  ...said,
  said,
  key: String(said.id),
  outcome,
});

export const notesOf = ({ results }: Replayed): Note[] =>
  results.flatMap(({ entry, outcome }): Note[] => {
    if (outcome.kind === 'refused') return entry.kind === 'end' ? [] : [noteOn(entry, outcome)];
    const { at, id, on } = entry;
    const key = `${id}.${outcome.kind}.${digest(JSON.stringify(gistOf(outcome))).slice(0, 6)}`;
    return [{ at, id, on, key, outcome, ...(entry.kind !== 'end' && { said: entry }) }];
  });

function gistOf(outcome: Exclude<Outcome, { kind: 'refused' }>): unknown {
  switch (outcome.kind) {
    case 'opened':
      return outcome.market.issue;
    case 'filled':
      return [outcome.shares, outcome.cost];
    case 'settled':
      return [outcome.verdict, outcome.payouts.map(({ amount }) => amount)];
  }
}

interface Posted {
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

export function postedOn({ comments }: Venue, trust: Trust): Posted {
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

/** The issues on which these comments seem to say something twice. A hint for where to look, never a fact. */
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

/** So that no reply nears the limit on a comment's length. The payouts of a market get one to themselves. */
const MAX_WEIGHT = 100;
const WEIGHTS = { settled: MAX_WEIGHT, answered: 14, opened: 1, filled: 1, refused: 1 };

/** As few comments as hold these notes. */
export function replies(venue: Venue, notes: readonly Note[], { answered }: Posted, job: string): Effect[] {
  const groups: Note[][] = [];
  let weight = Infinity;
  for (const note of notes) {
    if (weight + WEIGHTS[note.outcome.kind] > MAX_WEIGHT) {
      groups.push([]);
      weight = 0;
    }
    groups.at(-1)?.push(note);
    weight += WEIGHTS[note.outcome.kind];
  }
  return groups.map((group) => {
    const corrects = group.some(({ id }) => answered.has(id));
    const mark = `${group.map(({ key }) => key).join(',')};${job}`;
    return { kind: 'comment', issue: venue, body: withMark(replyText(group, corrects), KIND, mark) };
  });
}
