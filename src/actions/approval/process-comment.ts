import { commandOf } from '../../approval/command.js';
import type { TriggeringComment } from '../../approval/snapshot.js';
import { withLf } from '../../text/decode.js';
import { SECOND } from '../../text/time.js';
import { type Action, type Result, skipped, type Step } from '../step.js';
import { callerOf, leftToAnother, namedBy } from './caller.js';
import { drive } from './drive.js';
import { closeDuplicate } from './duplicate.js';
import { findRequest } from './find.js';
import { answerFor, dryRunOf, failUnlessApproved, notARequest, resultOf } from './result.js';
import { RequestSession } from './session.js';

export const processComment: Action = async (step) => failUnlessApproved(step, await process(step));

async function process(step: Step): Promise<Result> {
  const { issue } = step.run.payload;
  const named = await namedBy(step);
  const number = step.inputs.integer('issue_number') ?? issue?.number;
  if (number === undefined) return skipped('other_event', 'This event has no issue.', { decisions: '[]' });
  if (issue?.pull_request && issue.number === number) return notARequest(number);

  const found = await findRequest(step, number);
  if (!found) return notARequest(number);
  const other = await leftToAnother(step, found.loaded, named);
  if (other) return other;
  const session = await RequestSession.of(step, found.loaded, {
    ...found.context,
    triggeringComment: triggeringCommentOf(step),
  });
  if (session.duplicateOf !== undefined) return closeDuplicate(session);
  for (let pause = 1; pause <= 2 && missesVote(session); pause++) {
    await step.clock.sleep(pause * SECOND);
    await session.reload();
  }
  const caller = callerOf(session, 'comment', named);
  if (step.dryRun) return dryRunOf(session, caller);
  await drive(session, caller);
  return resultOf(session, answerFor(session, caller));
}

/** Only a new comment. An edit or a deletion is never a vote. */
function triggeringCommentOf({ run: { event, payload } }: Step): TriggeringComment | undefined {
  const { action, comment, issue } = payload;
  if (event !== 'issue_comment' || action !== 'created' || !comment || !issue) return undefined;
  const { id, node_id: nodeId, body, user, created_at: at } = comment;
  const author = user && { login: user.login, id: user.id };
  return { kind: 'comment', id, nodeId, author, at, body: withLf(body), reacted: [], issue: issue.number };
}

/** Whether the thread lacks the vote that started the run. A read can lag, or the comment may be deleted. */
function missesVote({ request, progress }: RequestSession): boolean {
  const { triggeringComment: comment, thread, subThreads, state } = request;
  const where = [thread, ...subThreads.values()].find(({ number }) => number === comment?.issue);
  if (!comment || !where || progress.verdict || !commandOf(comment.body, state.terms.voting)) return false;
  return !where.log.some(({ id }) => typeof id === 'number' && id >= comment.id);
}
