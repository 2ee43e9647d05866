import type { Effect } from '../state/effects.js';
import { marked, postOnce, updateComment, withMark } from '../state/marks.js';
import { Failure } from '../text/failure.js';
import { plain } from '../text/markdown.js';
import { claimKey } from './claims.js';
import { isOwn, type Job } from './job.js';
import type { Snapshot } from './snapshot.js';
import { type Claim, type Decision, type State, tagOf, type Verdict } from './state.js';
import { stageAt } from './terms.js';
import { renderMarkdown, type TemplateContext } from './text/fields.js';
import { announcement } from './text/verdicts.js';

/** The comments that go with a decision. Only the step that carried it out, or that reports it, writes them. */

export const claimText = (state: State, verdict: Verdict, claim: Pick<Claim, 'job' | 'quiet'>): string =>
  withMark(announcement(state, verdict, claim.job), 'decision', claimKey(verdict.stage, claim));

export const templateContextOf = (
  { state, thread }: Pick<Snapshot, 'state' | 'thread'>,
  decision: Decision,
): TemplateContext => ({
  terms: state.terms,
  stage: decision.stage,
  issue: thread,
  decision,
  tag: decision.tag?.name ?? tagOf(state, decision.stage),
});

/** A comment from the policy file. A fault in its template must not stand between a decision and its report. */
export function noticeText(name: string, text: string, context: TemplateContext): string {
  try {
    return renderMarkdown({ name, text }, context);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return `⚠️ This comment's template has a fault. ${plain(error.message)}`;
  }
}

export function notices(request: Snapshot, job: Job): Effect[] {
  const { state, thread: issue, trust } = request;
  return state.decisions.flatMap((decision): Effect[] => {
    const { stage, outcome, claim, reporter, done } = decision;
    if (!isOwn(claim.job, job) && !isOwn(reporter, job)) return [];
    const posted = marked(issue, 'decision', trust).filter(({ comment }) => comment.id === claim.id);
    const templates = {
      approved: stageAt(state.terms, stage).comments,
      denied: [state.terms.onDenied.comment],
    }[outcome as string];
    const texts = (done ? (templates ?? []) : []).map(
      (text) => text && noticeText(`on_${outcome}.comment`, text, templateContextOf(request, decision)),
    );
    return [
      ...updateComment(issue, posted, claimText(state, decision, claim), { post: false }),
      ...texts.flatMap((text, at) =>
        text?.trim() ? postOnce(trust, issue, 'notice', `${stage}:${at}`, () => text) : [],
      ),
    ];
  });
}
