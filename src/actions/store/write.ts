import { closeAndRelabel } from '../../github/store/issues.js';
import { STORED_FIELDS, type StoredNode, storedOf } from '../../github/store/nodes.js';
import { digest } from '../../state/block.js';
import { type Effect, isBehind } from '../../state/effects.js';
import { envelopeOf, type PostingStep, postingStepOf, type StoreEntry } from '../../store/entries.js';
import { tooLarge } from '../../store/failures.js';
import { bodyOf, compact, type RawJson } from '../../store/json.js';
import type { IssueHeader } from '../../store/layout.js';
import {
  type ObjectState,
  planProcessing,
  readableState,
  type StoreComment,
  type StoredIssue,
} from '../../store/object.js';
import { isoTime } from '../../text/time.js';
import { isDryRun } from '../dry-run.js';
import { IssueWriter } from '../issue-writer.js';
import { loadIssue, reread, withAccessLoaded } from './issues.js';
import type { StoreSession } from './session.js';

/** The issue after some effects were sent. `node` is what their answer held of it. */
async function readBack(
  session: StoreSession,
  { number, comments }: StoredIssue,
  effects: readonly Effect[],
  node: StoredNode | undefined,
): Promise<StoredIssue> {
  if (!node) return reread(session, number);
  const latest = storedOf(node, session.viewer);
  if (isBehind(comments.slice(-1), latest.comments, effects)) return reread(session, number);
  // Pages before the last need no second read, unless these effects changed them.
  const start = comments.findIndex(({ nodeId }) => nodeId === node.comments.nodes[0]?.id);
  const earlier = comments.slice(0, Math.max(start, 0));
  const touched = effects.some(
    (effect) => 'comment' in effect && earlier.some(({ id }) => id === effect.comment.id),
  );
  if (earlier.length === 0 || touched) return loadIssue(session, node);
  return withAccessLoaded(session, { ...latest, comments: [...earlier, ...latest.comments] });
}

/** Writes the value into the body, marks the updates and closes the issue, until a read shows nothing left to do. */
export async function processIssue(
  session: StoreSession,
  issue: StoredIssue,
): Promise<Pick<ObjectState, 'oversize'> & { issue: StoredIssue; value: RawJson; changed: boolean }> {
  const { step } = session;
  let now = readableState(issue, session);
  let effects = planProcessing(issue, now, session);
  const changed = effects.length > 0;
  const leftOut = new Set(now.oversize.map(({ id }) => id));
  await new IssueWriter(step).write<StoredNode>(effects, STORED_FIELDS, async (sent) => {
    issue = await readBack(session, issue, effects, sent.issue);
    now = readableState(issue, session);
    for (const { id } of now.oversize) leftOut.add(id);
    return (effects = planProcessing(issue, now, session));
  });
  for (const id of leftOut)
    step.log.warning(`Comment ${id} on #${issue.number} is left out. ${tooLarge('The value').message}`);
  return { issue, value: now.value, oversize: now.oversize, changed };
}

function postingStep({ step }: StoreSession, { mode, data }: StoreEntry): PostingStep {
  const what = digest([step.environment.GITHUB_ACTION, mode, compact(data)].join('\n')).slice(0, 12);
  return { step: `${step.run.job}/${what}`, attempt: step.run.attempt };
}

export function commentFor(session: StoreSession, number: number, entry: StoreEntry): string {
  const at = isoTime(session.step.clock.now());
  const body = bodyOf(envelopeOf(entry, { number, at, writer: postingStep(session, entry) }));
  if (body === undefined) throw tooLarge("The data, with gh-store's envelope,");
  return body;
}

/** The comments in which this step posted an entry: in this attempt, or with `earlier` in one before it. */
export function ownComments(
  session: StoreSession,
  issue: StoredIssue,
  entry: StoreEntry,
  earlier = false,
): StoreComment[] {
  const own = postingStep(session, entry);
  return issue.comments.filter((comment) => {
    const { step, attempt } = postingStepOf(comment.entry);
    return session.trusted(comment.author) && step === own.step && (attempt !== own.attempt) === earlier;
  });
}

/** Adds an entry to the log, once. */
export async function postEntry(
  session: StoreSession,
  issue: StoredIssue,
  entry: StoreEntry,
): Promise<StoredIssue> {
  const body = commentFor(session, issue.number, entry);
  const last = issue.comments.at(-1)?.id ?? 0;
  const post: Effect[] = [{ kind: 'comment', issue, body }];
  await new IssueWriter(session.step).write<StoredNode>(post, STORED_FIELDS, async (sent) => {
    issue = await readBack(session, issue, post, sent.issue);
    return ownComments(session, issue, entry).some(({ id }) => id > last) ? [] : sent.left;
  });
  return issue;
}

export async function closeWithLabels(
  { step }: StoreSession,
  { number }: IssueHeader,
  labels: readonly string[],
): Promise<void> {
  if (isDryRun(step, [`close #${number} and label it ${labels.join(', ')}`])) return;
  await closeAndRelabel(step.github, step.run.repo, number, labels);
}
