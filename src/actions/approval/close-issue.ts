import { isClosedByHand } from '../../approval/closing.js';
import type { Named } from '../../approval/identity.js';
import { noticeText, templateContextOf } from '../../approval/notices.js';
import { isMadeFor } from '../../approval/tags.js';
import { deleteRef, tagPart } from '../../github/approval/refs.js';
import { askFor } from '../../github/lookup.js';
import { inRepo } from '../../github/repo-parts.js';
import { postOnce } from '../../state/marks.js';
import { code } from '../../text/markdown.js';
import { type Action, type Result, skipped, type Step } from '../step.js';
import { callerOf, leftToAnother, namedBy } from './caller.js';
import { drive } from './drive.js';
import { closeDuplicate } from './duplicate.js';
import { findRequest } from './find.js';
import { cancelForPull } from './pull-closed.js';
import { answerFor, dryRun, dryRunOf, failUnlessApproved, notARequest, resultOf } from './result.js';
import { RequestSession } from './session.js';

export const closeIssue: Action = async (step) => failUnlessApproved(step, await process(step));

async function process(step: Step): Promise<Result> {
  const { inputs, run } = step;
  const { issue, pull_request: pull, sender } = run.payload;
  const named = await namedBy(step);
  const action = (
    inputs.text('issue_action') ??
    inputs.text('event_action') ??
    run.payload.action ??
    'closed'
  ).toLowerCase();
  const number = inputs.integer('issue_number') ?? issue?.number;
  if (number === undefined && pull && action === 'closed' && !pull.merged)
    return cancelForPull(step, pull, named);
  if (number === undefined || (action !== 'closed' && action !== 'reopened'))
    return skipped('other_event', 'This event closes or reopens no issue.', { decisions: '[]' });

  const found = await findRequest(step, number);
  if (!found) return notARequest(number);
  const other = await leftToAnother(step, found.loaded, named);
  if (other) return other;
  const session = await RequestSession.of(step, found.loaded, {
    ...found.context,
    triggeringClose: { issue: number, by: sender?.id },
  });
  const result = await (session.duplicateOf === undefined ? handle(session, named) : closeDuplicate(session));
  const parent = session.request.thread.number;
  return parent === number
    ? result
    : { ...result, outputs: { ...result.outputs, parent_issue_number: parent } };
}

async function handle(session: RequestSession, named: Named): Promise<Result> {
  const { step } = session;
  const caller = callerOf(session, 'close', named);
  const isDue = (): boolean =>
    caller.stages.includes(session.progress.stage) && isClosedByHand(session.request);
  if (step.dryRun) return isDue() ? dryRun(step, ['run on_closed']) : dryRunOf(session, caller);
  await drive(session, caller);
  if (isDue()) {
    await runOnClosed(session);
    await drive(session, caller);
  }

  const { closed } = session.request.state;
  if (closed?.job !== step.run.job) return resultOf(session, answerFor(session, caller));
  const { deletedTag } = closed;
  const said = {
    status: deletedTag ? 'tag_deleted' : 'skipped',
    reason: 'closed_after_decision',
    decided: [],
  } as const;
  const result = resultOf(session, said, deletedTag ? `The tag ${code(deletedTag)} is deleted.` : '');
  return { ...result, outputs: { ...result.outputs, tag_deleted: deletedTag } };
}

/** Only a tag that Docket made for this request is deleted, never one that it found or that has been replaced. */
async function runOnClosed(session: RequestSession): Promise<void> {
  const { github, run } = session.step;
  const { state, thread } = session.request;
  const { deleteTag, comment } = state.terms.onClosed;
  const name = deleteTag ? state.decisions.find(({ tag }) => tag?.made)?.tag?.name : undefined;
  const [tag] =
    name === undefined ? [] : await askFor(github, inRepo(run.repo, tagPart(name)), 'read the tag');
  const replaced = tag && !isMadeFor(tag, thread.number);
  if (tag && !replaced) await deleteRef(github, run.repo, `tags/${tag.name}`);

  const deletedTag = replaced ? undefined : name;
  const [text = ''] = state.decisions
    .slice(-1)
    .map((last) =>
      comment
        ? noticeText('on_closed.comment', comment, templateContextOf(session.request, last))
        : deletedTag && `Deleted the tag ${code(deletedTag)}.`,
    );
  await session.apply(({ trust, thread }) =>
    text.trim() ? postOnce(trust, thread, 'notice', 'closed', () => text) : [],
  );
  session.remember({ ...session.request.state, closed: { job: run.job, deletedTag } });
}
