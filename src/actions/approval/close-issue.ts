import { isClosedByHand } from '../../approval/closing.js';
import { postOnce } from '../../approval/feedback.js';
import { noticeText, templateContextOf } from '../../approval/notices.js';
import type { Verdict } from '../../approval/state.js';
import { isMadeFor } from '../../approval/tags.js';
import { deleteRef, tagPart } from '../../github/approval/refs.js';
import { askFor } from '../../github/lookup.js';
import { inRepo } from '../../github/repo-parts.js';
import type { Effect } from '../../state/effects.js';
import { code } from '../../text/markdown.js';
import { type Action, type Result, skipped } from '../step.js';
import { announce, dryRun, failUnlessApproved, notARequest, dryRunOf, say, whyPending } from './answer.js';
import { RequestSession } from './session.js';
import { type Part, settle } from './settle.js';
import { respond, closeDuplicate } from './wake.js';

/** A verdict that a comment brought about is left to that comment's run, which is where workflows deploy. */
const PART: Part = {
  takes: ({ cause, outcome }) => cause === 'close' || (cause === 'docket' && outcome !== 'approved'),
};

export const closeIssue: Action = async (step) => {
  const { inputs, run } = step;
  const action = (
    inputs.text('issue_action') ??
    inputs.text('event_action') ??
    run.payload.action ??
    'closed'
  ).toLowerCase();
  const number = inputs.integer('issue_number') ?? run.payload.issue?.number;
  if (number === undefined || (action !== 'closed' && action !== 'reopened'))
    return failUnlessApproved(
      step,
      skipped('other_event', 'This event closes or reopens no issue.', { decisions: '[]' }),
    );

  const session = await RequestSession.open(step, number);
  if (!session) return failUnlessApproved(step, notARequest(number));
  const result =
    session.duplicateOf === undefined ? await handle(session, number) : await closeDuplicate(session);
  const parent = session.request.thread.number;
  return failUnlessApproved(
    step,
    parent === number ? result : { ...result, outputs: { ...result.outputs, parent_issue_number: parent } },
  );
};

async function handle(session: RequestSession, number: number): Promise<Result> {
  const { step } = session;
  if (step.dryRun)
    return isClosedByHand(session.request) ? dryRun(step, ['run on_closed']) : dryRunOf(session, PART);
  const isOwn = ({ cause, ending, approvals }: Verdict): boolean =>
    cause === 'close' && (ending ?? approvals.at(-1))?.by.id === step.run.payload.sender?.id;
  await respond(session, PART, isOwn);
  if (isClosedByHand(session.request)) await runOnClosed(session);

  const { closed } = session.request.state;
  if (closed?.job === step.run.job) {
    const { deletedTag } = closed;
    const lead = deletedTag && `The tag ${code(deletedTag)} is deleted.`;
    const result = say(session, {
      status: deletedTag ? 'tag_deleted' : 'skipped',
      reason: 'closed_after_decision',
      lead,
    });
    return { ...result, outputs: { ...result.outputs, tag_deleted: deletedTag } };
  }
  const ruling = session.progress.tally?.judged.findLast(
    ({ event }) => event.close && event.thread.number === number,
  )?.ruling;
  const undone =
    ruling?.kind === 'refuse' ? ruling.reason : ruling?.kind === 'approve' ? 'vote_counted' : undefined;
  return announce(session, session.progress.holds.length > 0 ? whyPending(session) : undone);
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
  session.remember({ ...state, closed: { job: run.job, deletedTag } });
  const effects = (): Effect[] => [
    ...(text.trim() ? postOnce(session.request, session.request.thread, 'notice', 'closed', () => text) : []),
    ...session.checkpoint(),
  ];
  while (effects().length > 0) await session.write(effects());
  await settle(session, PART);
}
