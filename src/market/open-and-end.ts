import { Failure } from '../text/failure.js';
import { type Book, duplicateOf, type MarketQuestion } from './book.js';
import type { CreateCommand } from './command.js';
import { readDeadline } from './deadline.js';
import {
  chronologically,
  type CommentRef,
  type EndEntry,
  type JournalEntry,
  type OpenEntry,
} from './ledger/entries.js';
import { replay } from './ledger/replay.js';
import type { MarketSnapshot } from './snapshot.js';
import { endOf, stateAt, targetKey } from './target.js';
import { badTarget, type MarketRefusal, missingPermission, refuse } from './text/refusals.js';

/** The start and the end of a market. Both are judged as of when they happened, however late the run comes. */

/**
 * The entry that opens a market, or why it is refused. `entries` are the journal entries that are not in `book`.
 * Until the market has an issue, the comment's id stands in for its number.
 */
export function openingOf(
  { target, deadline: text, opening }: CreateCommand,
  comment: CommentRef,
  { targets, rules, createdIssues }: MarketSnapshot,
  book: Book,
  entries: readonly JournalEntry[],
): OpenEntry | MarketRefusal {
  const deadline = readDeadline(text, comment.at, rules.zone);
  if ('reason' in deadline) return deadline;
  const found = targets.get(targetKey(target)) ?? 'missing';
  if (typeof found === 'string') return badTarget[found](target);
  if (found.target.kind !== target.kind) return badTarget.otherKind(found.target);
  const state = stateAt(found, comment.at);
  if (state !== 'open') return badTarget.done(found.target, state);

  const issue = createdIssues.get(comment.id) ?? comment.id;
  const question = {
    ...deadline,
    issue,
    target: found.target,
    opened: comment.at,
    liquidity: rules.liquidity,
    opening,
  };
  const entry = { kind: 'open', ...comment, question } as const;
  const ordered = entries.toSorted(chronologically);
  const earlier = ordered.filter((other) => chronologically(other, entry) < 0);
  const outcome = replay(book, [...earlier, entry]).results.at(-1)?.outcome;
  if (outcome?.kind === 'refused') return outcome;
  // GitHub may list an earlier comment late. It must not displace a market that people are already trading in.
  const duplicate = duplicateOf(replay(book, ordered).book, question);
  return duplicate ? refuse.duplicate(duplicate.issue) : entry;
}

/**
 * The entry that ends a market, if it is due. GitHub does not say when a target or a market's issue was deleted, so
 * such an end is dated `lastSeen`, the time of the ledger's latest entry. No order can then profit from knowing of
 * the deletion.
 */
export function endingOf(
  question: MarketQuestion,
  snapshot: MarketSnapshot,
  lastSeen: number,
): EndEntry | undefined {
  const { issue, target, opened } = question;
  const found = snapshot.targets.get(targetKey(target)) ?? 'missing';
  if (found === 'unreadable') throw new Failure('missing_permission', missingPermission(target));
  const entry = { kind: 'end', id: 0, on: issue, at: Math.max(lastSeen, opened) } as const;
  if (found === 'missing') return { ...entry, cause: 'target_gone' };
  const end = endOf(question, found, snapshot.now);
  if (end) return { ...entry, ...end };
  return snapshot.threads.has(issue) ? undefined : { ...entry, cause: 'market_gone' };
}
