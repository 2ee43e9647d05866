import type { Effect } from '../state/effects.js';
import { withMark } from '../state/marks.js';
import { Failure } from '../text/failure.js';
import { plain } from '../text/markdown.js';
import type { Snapshot } from './snapshot.js';
import { claimKey, holdersOf, postedClaims } from './claims.js';
import { postOnce } from './feedback.js';
import { tagOf } from './outputs.js';
import type { Claim, Decision, State, Verdict } from './state.js';
import { isDone } from './state.js';
import { stageAt } from './terms.js';
import { renderMarkdown, type TemplateContext } from './text/fields.js';
import { announcement } from './text/verdicts.js';

/** The comments that go with a decision. Only the job that holds it writes them. */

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
export function noticeText(name: string, text: string, templateContext: TemplateContext): string {
  try {
    return renderMarkdown({ name, text }, templateContext);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return `⚠️ This comment's template has a fault. ${plain(error.message)}`;
  }
}

export function notices(request: Snapshot, job: string): Effect[] {
  const { state, thread: issue } = request;
  return state.decisions.flatMap((decision): Effect[] => {
    const { stage, outcome } = decision;
    const holder = holdersOf(request, stage).at(-1);
    if (holder?.job !== job) return [];
    const comment = postedClaims(request, stage).find(({ order }) => order === holder.order)?.comment;
    const body = claimText(state, decision, holder);
    const templates = {
      approved: stageAt(state.terms, stage).comments,
      denied: [state.terms.onDenied.comment],
    }[outcome as string];
    const texts = (isDone(decision) ? (templates ?? []) : []).map(
      (text) => text && noticeText(`on_${outcome}.comment`, text, templateContextOf(request, decision)),
    );
    return [
      ...(comment && comment.body !== body ? [{ kind: 'edit-comment', issue, comment, body } as const] : []),
      ...texts.flatMap((text, at) =>
        text?.trim() ? postOnce(request, issue, 'notice', `${stage}:${at}`, () => text) : [],
      ),
    ];
  });
}
