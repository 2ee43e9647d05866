import { backoff } from '../../github/client.js';
import { applyEffects } from '../../github/effects.js';
import { hasStatus, isUncertain } from '../../github/errors.js';
import { chunks } from '../../github/graphql.js';
import { retireIssue } from '../../github/store/issues.js';
import { STORED_FIELDS, type StoredNode, storedOf } from '../../github/store/nodes.js';
import { digest } from '../../state/block.js';
import type { Effect } from '../../state/effects.js';
import { type Entry, envelopeOf, type Writer, writerOf } from '../../store/entries.js';
import { tooLarge } from '../../store/failures.js';
import { bodyOf, compact, type Json } from '../../store/json.js';
import type { Head } from '../../store/layout.js';
import { planSettling, type Post, readableStanding, type StoredIssue } from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import { isoTime } from '../../text/time.js';
import { isDryRun } from '../dry-run.js';
import { opened, reread, vetted } from './issues.js';
import type { Session } from './session.js';

const ROUNDS = 10;
const EFFECTS_PER_REQUEST = 50;

/** Sends effects and reads the issue back. */
export async function apply(
  session: Session,
  { number, posts }: StoredIssue,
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
  const start = posts.findIndex(({ nodeId }) => nodeId === node.comments.nodes[0]?.id);
  const earlier = posts.slice(0, Math.max(start, 0));
  const touched = effects.some(
    (effect) => 'comment' in effect && earlier.some(({ id }) => id === effect.comment.id),
  );
  if (earlier.length === 0 || touched) return opened(session, node);
  const latest = storedOf(node, session.viewer);
  return vetted(session, { ...latest, posts: [...earlier, ...latest.posts] });
}

/** Writes the value into the body, marks the updates and closes the issue, until a read shows nothing left to do. */
export async function settle(
  session: Session,
  issue: StoredIssue,
): Promise<{ issue: StoredIssue; value: Json; changed: boolean }> {
  const { log, clock } = session.step;
  for (let round = 0; ; round++) {
    const now = readableStanding(issue, session);
    const effects = planSettling(issue, now, session);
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

function writer({ step }: Session, { mode, data }: Entry): Writer {
  const what = digest([step.environment.GITHUB_ACTION, mode, compact(data)].join('\n')).slice(0, 12);
  return { step: `${step.run.job}/${what}`, attempt: step.run.attempt };
}

export function commentFor(session: Session, number: number, entry: Entry): string {
  const at = isoTime(session.step.clock.now());
  const body = bodyOf(envelopeOf(entry, { number, at, writer: writer(session, entry) }));
  if (body === undefined) throw tooLarge("The data, with gh-store's envelope,");
  return body;
}

/** The comments in which this step posted an entry: in this attempt, or with `earlier` in one before it. */
export function ownPosts(session: Session, issue: StoredIssue, entry: Entry, earlier = false): Post[] {
  const own = writer(session, entry);
  return issue.posts.filter((post) => {
    const { step, attempt } = writerOf(post.entry);
    return session.trusted(post.author) && step === own.step && (attempt !== own.attempt) === earlier;
  });
}

/** Adds an entry to the log, once. */
export function post(session: Session, issue: StoredIssue, entry: Entry): Promise<StoredIssue> {
  const body = commentFor(session, issue.number, entry);
  const last = issue.posts.at(-1)?.id ?? 0;
  return session.step.github.once(
    () => apply(session, issue, [{ kind: 'comment', issue, body }]),
    async () => {
      const now = await reread(session, issue.number);
      return ownPosts(session, now, entry).some(({ id }) => id > last) ? now : undefined;
    },
  );
}

export async function retire({ step }: Session, { number }: Head, labels: readonly string[]): Promise<void> {
  if (isDryRun(step, [`close #${number} and label it ${labels.join(', ')}`])) return;
  await retireIssue(step.github, step.run.repo, number, labels);
}
