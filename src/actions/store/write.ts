import { backoff } from '../../github/client.js';
import { applyEffects } from '../../github/effects.js';
import { hasStatus, isUncertain } from '../../github/errors.js';
import { chunks } from '../../github/graphql.js';
import { closeAndRelabel } from '../../github/store/issues.js';
import { STORED_FIELDS, type StoredNode, storedOf } from '../../github/store/nodes.js';
import { digest } from '../../state/block.js';
import type { Effect } from '../../state/effects.js';
import { envelopeOf, type PostingStep, postingStepOf, type StoreEntry } from '../../store/entries.js';
import { tooLarge } from '../../store/failures.js';
import { bodyOf, compact, type RawJson } from '../../store/json.js';
import type { IssueHeader } from '../../store/layout.js';
import { planProcessing, readableState, type StoreComment, type StoredIssue } from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import { isoTime } from '../../text/time.js';
import { isDryRun } from '../dry-run.js';
import { loadIssue, reread, withAccessLoaded } from './issues.js';
import type { StoreSession } from './session.js';

const ROUNDS = 10;
const EFFECTS_PER_REQUEST = 50;

/** Sends effects and reads the issue back. */
export async function apply(
  session: StoreSession,
  { number, comments }: StoredIssue,
  effects: readonly Effect[],
): Promise<StoredIssue> {
  let node: StoredNode | undefined;
  for (const some of chunks(effects, EFFECTS_PER_REQUEST)) {
    const { failed, issue } = await applyEffects<StoredNode>(session.step.github, some, STORED_FIELDS);
    if (failed[0]) throw failed[0].error;
    node = issue;
  }
  if (!node) return reread(session, number);
  // Pages before the last need no second read, unless these effects changed them.
  const start = comments.findIndex(({ nodeId }) => nodeId === node.comments.nodes[0]?.id);
  const earlier = comments.slice(0, Math.max(start, 0));
  const touched = effects.some(
    (effect) => 'comment' in effect && earlier.some(({ id }) => id === effect.comment.id),
  );
  if (earlier.length === 0 || touched) return loadIssue(session, node);
  const latest = storedOf(node, session.viewer);
  return withAccessLoaded(session, { ...latest, comments: [...earlier, ...latest.comments] });
}

/** Writes the value into the body, marks the updates and closes the issue, until a read shows nothing left to do. */
export async function processIssue(
  session: StoreSession,
  issue: StoredIssue,
): Promise<{ issue: StoredIssue; value: RawJson; changed: boolean }> {
  const { log, clock } = session.step;
  for (let round = 0; ; round++) {
    const now = readableState(issue, session);
    const effects = planProcessing(issue, now, session);
    for (const { id } of now.oversize)
      log.warning(`Comment ${id} on #${issue.number} is left out. ${tooLarge('The value').message}`);
    if (isDryRun(session.step, effects) || effects.length === 0)
      return { issue, value: now.value, changed: round + effects.length > 0 };
    if (round === ROUNDS)
      throw new Failure(
        'github_unavailable',
        `#${issue.number} kept changing, or GitHub kept failing. Its updates are safe in its comments. Re-run the job.`,
      );
    const { number } = issue;
    issue = await apply(session, issue, effects).catch(async (error: unknown) => {
      // A comment may have been deleted since it was read.
      if (!isUncertain(error) && !hasStatus(error, 404)) throw error;
      await clock.sleep(backoff(Math.min(round + 1, 5)));
      return reread(session, number);
    });
  }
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
export function postEntry(
  session: StoreSession,
  issue: StoredIssue,
  entry: StoreEntry,
): Promise<StoredIssue> {
  const body = commentFor(session, issue.number, entry);
  const last = issue.comments.at(-1)?.id ?? 0;
  return session.step.github.once(
    () => apply(session, issue, [{ kind: 'comment', issue, body }]),
    async () => {
      const now = await reread(session, issue.number);
      return ownComments(session, now, entry).some(({ id }) => id > last) ? now : undefined;
    },
  );
}

export async function closeWithLabels(
  { step }: StoreSession,
  { number }: IssueHeader,
  labels: readonly string[],
): Promise<void> {
  if (isDryRun(step, [`close #${number} and label it ${labels.join(', ')}`])) return;
  await closeAndRelabel(step.github, step.run.repo, number, labels);
}
