import type { StoreEntry } from '../../store/entries.js';
import { tooLarge, unreadable } from '../../store/failures.js';
import { bodyOf, type RawJson } from '../../store/json.js';
import {
  applied,
  currentState,
  isRejected,
  type StoreComment,
  type StoredIssue,
} from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import { code, count } from '../../text/markdown.js';
import { isDryRun } from '../dry-run.js';
import type { Result, Step } from '../step.js';
import { openObject, resolve } from './find.js';
import { nothingToWrite, outputsOf, written } from './results.js';
import type { StoreSession } from './session.js';
import { commentFor, ownComments, postEntry, processIssue } from './write.js';

/** GitHub allows 2,500 comments on an issue. The rest is room for updates that are already on their way. */
const MAX_COMMENTS = 2400;

export async function update(step: Step, entry: StoreEntry): Promise<Result> {
  const [session, found] = await openObject(step);
  const { id, issue } = await resolve(session, found, { whole: step.run.attempt > 1 });
  if (!issue) return nothingToWrite(id, found.id);
  const changed = await applyUpdate(session, issue, entry);
  return written(step, 'updated', `Updated ${code(id)}.`, outputsOf(changed.issue, changed.value));
}

/** Posts an update, unless an earlier attempt of this step did, and applies all that are pending. */
export async function applyUpdate(
  session: StoreSession,
  issue: StoredIssue,
  entry: StoreEntry,
): Promise<{ issue: StoredIssue; value: RawJson }> {
  if (ownComments(session, issue, entry, true).some((own) => !isRejected(own, session)))
    return processIssue(session, issue);

  const value = applied(currentState(issue, session).value, entry);
  if (value === undefined) throw unreadable(issue);
  if (bodyOf(value) === undefined) throw tooLarge('The new value');
  if (issue.commentCount >= MAX_COMMENTS)
    throw new Failure(
      'limit_exceeded',
      `#${issue.number} has ${count(issue.commentCount, 'comment')}, and GitHub stops at 2,500. Get the object, delete it and create it again.`,
    );
  if (isDryRun(session.step, [`comment on #${issue.number}: ${commentFor(session, issue.number, entry)}`]))
    return { issue, value };

  const processed = await processIssue(session, await postEntry(session, issue, entry));
  // A racing update may have taken the room. It is still among `oversize` if GitHub refused the reaction that rejects it.
  const isLeftOut = (own: StoreComment): boolean =>
    isRejected(own, session) || processed.oversize.includes(own);
  if (ownComments(session, processed.issue, entry).some(isLeftOut)) throw tooLarge('The new value');
  return processed;
}
