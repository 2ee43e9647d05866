import type { Effect } from '../state/effects.js';
import { deleteRepeats, type Marked, markedAmong, updateComment, withMark } from '../state/marks.js';
import { type Comment, type Label, labelOf } from '../state/thread.js';
import type { Trust } from '../state/trust.js';
import { isDuplicateOrOverLimit } from './admission.js';
import type { Evaluation } from './evaluate.js';
import { APPROVED, INVALID, WAITING } from './labels.js';
import { rejectionOf } from './moderation.js';
import { COMMENTS } from './wording.js';

/** The labels and comments that tell people where their issue stands. Only what differs is written. */

const MARK = 'record';
const FAULTS = 'faults';

/** Whether each of Docket's labels belongs on the issue. One that is not named is left as it is. */
export function wantedLabels({ moderation, faults }: Evaluation): Map<string, boolean> {
  const wanted = new Map([[INVALID, faults.length > 0]]);
  if (moderation) wanted.set(WAITING, moderation === 'waiting');
  // While an issue waits, `approved` is removed, so that someone with write access can approve by adding it.
  if (moderation === 'waiting') wanted.set(APPROVED, false);
  return wanted;
}

/** `labels` are the repository's. A new comment comes last, so that the issue can be read back with it. */
export function feedbackOn(evaluation: Evaluation, labels: readonly Label[], trust: Trust): Effect[] {
  const issue = { number: evaluation.issue.number, nodeId: evaluation.issue.nodeId };
  const effects: Effect[] = [];
  for (const [name, wanted] of wantedLabels(evaluation)) {
    const [present, label] = [labelOf(evaluation.issue, name), labelOf({ labels }, name)];
    if (present && !wanted) effects.push({ kind: 'unlabel', issue, label: present });
    if (!present && wanted && label) effects.push({ kind: 'label', issue, label });
  }

  const ours = commentsOfDocket(evaluation.issue.detail?.comments ?? [], trust);
  const ending = endingOf(evaluation);
  if (ending) {
    effects.push(...deleteRepeats(issue, ours));
    if (ending.close) effects.push({ kind: 'close', issue, reason: 'not_planned' });
    if (!ours.some(({ key }) => key === ending.key))
      effects.push({ kind: 'comment', issue, body: withMark(ending.text, MARK, ending.key) });
    return effects;
  }
  const mended = evaluation.rules ? COMMENTS.mended : COMMENTS.noLongerRecord;
  const body = withMark(
    evaluation.faults.length > 0 ? COMMENTS.faults(evaluation.faults, !!evaluation.record) : mended,
    MARK,
    FAULTS,
  );
  const [copies, others] = [
    ours.filter(({ key }) => key === FAULTS),
    ours.filter(({ key }) => key !== FAULTS),
  ];
  const post = evaluation.faults.length > 0;
  return [...effects, ...deleteRepeats(issue, others), ...updateComment(issue, copies, body, { post })];
}

/** An issue is closed once for each rejection: if someone reopens it to ask why, it stays open. */
function endingOf({
  issue,
  moderation,
  submission,
}: Evaluation): { key: string; text: string; close: boolean } | undefined {
  if (isDuplicateOrOverLimit(submission?.standing) && !issue.events.some(({ kind }) => kind === 'closed'))
    return { key: submission.standing, text: COMMENTS[submission.standing], close: true };
  if (moderation !== 'rejected') return undefined;
  const rejection = rejectionOf(issue);
  const since = issue.events.slice(rejection ? issue.events.indexOf(rejection) : 0);
  return {
    key: `rejected-${rejection?.at ?? issue.createdAt}`,
    text: COMMENTS.rejected(rejection?.by?.login),
    close: issue.closedAt === null && !since.some(({ kind }) => kind === 'reopened'),
  };
}

export const commentsOfDocket = (comments: readonly Comment[], trust: Trust): Marked[] =>
  markedAmong(comments, MARK, trust);
