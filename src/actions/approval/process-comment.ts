import type { TriggeringComment } from '../../approval/snapshot.js';
import { commandOf } from '../../approval/command.js';
import type { Reason } from '../../contract/index.js';
import { withLf } from '../../text/decode.js';
import { SECOND } from '../../text/time.js';
import { type Action, type Result, skipped, type Step } from '../step.js';
import { announce, failUnlessApproved, notARequest, dryRunOf, whyPending } from './answer.js';
import { RequestSession } from './session.js';
import { respond, closeDuplicate } from './wake.js';

export const processComment: Action = async (step) => failUnlessApproved(step, await process(step));

async function process(step: Step): Promise<Result> {
  const { issue } = step.run.payload;
  const number = step.inputs.integer('issue_number') ?? issue?.number;
  if (number === undefined) return skipped('other_event', 'This event has no issue.', { decisions: '[]' });
  if (issue?.pull_request && issue.number === number) return notARequest(number);

  const session = await RequestSession.open(step, number, triggeringCommentOf(step));
  if (!session) return notARequest(number);
  if (session.duplicateOf !== undefined) return closeDuplicate(session);
  for (let pause = 1; pause <= 2 && missesVote(session); pause++) {
    await step.clock.sleep(pause * SECOND);
    await session.reload();
  }
  const part = { takes: () => true };
  if (step.dryRun) return dryRunOf(session, part);
  await respond(
    session,
    part,
    ({ order, cause }) => cause === 'comment' && order === session.request.triggeringComment?.id,
  );
  return announce(session, reasonFor(session));
}

/** Only a new comment. An edit or a deletion is never a vote. */
function triggeringCommentOf({ run: { event, payload } }: Step): TriggeringComment | undefined {
  const { action, comment, issue } = payload;
  if (event !== 'issue_comment' || action !== 'created' || !comment || !issue) return undefined;
  const { id, node_id: nodeId, body, user, created_at: at } = comment;
  const author = user && { login: user.login, id: user.id };
  return { kind: 'comment', id, nodeId, author, at, body: withLf(body), reacted: [], issue: issue.number };
}

/** A read can be a moment behind the event. Or the comment is deleted, and will never show. */
function missesVote({
  request: { triggeringComment, thread, subThreads, state },
  progress,
}: RequestSession): boolean {
  const where = [thread, ...subThreads.values()].find(({ number }) => number === triggeringComment?.issue);
  if (
    !triggeringComment ||
    !where ||
    progress.verdict ||
    !commandOf(triggeringComment.body, state.terms.voting)
  )
    return false;
  return !where.log.some(({ id }) => typeof id === 'number' && id >= triggeringComment.id);
}

/** What became of this run's own comment, if it decided nothing. */
function reasonFor(session: RequestSession): Reason {
  const { tally, holds } = session.progress;
  const ruling = tally?.judged.find(
    ({ event }) => event.order === session.request.triggeringComment?.id,
  )?.ruling;
  if (ruling?.kind === 'refuse') return ruling.reason;
  if (ruling?.kind === 'revoke') return 'vote_revoked';
  return ruling?.kind === 'approve' && holds.length === 0 && tally?.needsRevote.length === 0
    ? 'vote_counted'
    : whyPending(session);
}
