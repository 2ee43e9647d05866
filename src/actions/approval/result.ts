import { type Answer, answer } from '../../approval/answer.js';
import { externalEffectsOf } from '../../approval/external-effects.js';
import { outputsOf } from '../../approval/outputs.js';
import { next } from '../../approval/plan.js';
import type { Caller } from '../../approval/roles.js';
import { stageAt } from '../../approval/terms.js';
import { statusText } from '../../approval/text/replies.js';
import { verdictText } from '../../approval/text/verdicts.js';
import { describeEffect } from '../../state/effects.js';
import { code, paragraphs, unmarked } from '../../text/markdown.js';
import { isDryRun } from '../dry-run.js';
import { type Result, skipped, type Step } from '../step.js';
import type { RequestSession } from './session.js';

/** Turns an answer into a step's outputs and summary. */

export const answerFor = ({ request, progress }: RequestSession, caller: Caller): Answer =>
  answer(request, progress, caller);

/** `lead` is a sentence that goes before the request's progress. */
export function resultOf(
  { request: { thread, state }, progress }: RequestSession,
  { status, reason, about, decided }: Answer,
  lead = status === 'skipped' ? 'This run has nothing to report.' : undefined,
): Result {
  const verdict = about ?? progress.verdict;
  const how = verdict
    ? verdictText(state.terms, verdict)
    : progress.phase === 'planned'
      ? 'It has no commit yet.'
      : statusText(progress);
  const text = [lead, how].filter(Boolean).join(' ');
  const message = unmarked(text.split('\n', 1).join(''));
  return {
    status,
    reason,
    summary: paragraphs(text, `[#${thread.number}](${thread.url})`),
    outputs: { ...outputsOf(thread, progress, about, decided), message },
  };
}

/** Prints the writes that a run would begin with. */
export function dryRunOf({ step, request, progress }: RequestSession, caller: Caller): Result {
  const command = next(request, caller, progress);
  const { verdict, state, stage } = progress;
  const { promotions, dispatches } = stageAt(state.terms, stage);
  const claims = command?.kind === 'write' && command.purpose === 'claim';
  const external = (verdict && claims ? externalEffectsOf(state, verdict) : []).flatMap((effect) => {
    if (effect.kind === 'tag') return `tag ${state.terms.sha.slice(0, 7)}`;
    if (effect.kind === 'promote') return promotions.map(({ path }) => `promote in ${path}`);
    const dispatch = effect.kind === 'dispatch' ? dispatches[effect.index] : undefined;
    return dispatch ? `start ${dispatch.workflow ?? dispatch.event ?? ''}` : [];
  });
  const lines = [
    ...(command?.kind === 'write' ? command.effects.map(describeEffect) : []),
    ...external,
    ...(verdict && claims ? [`record it as ${verdict.outcome}`] : []),
  ];
  return { ...dryRun(step, lines), outputs: outputsOf(request.thread, progress, undefined, []) };
}

export function dryRun(step: Step, lines: readonly string[]): Result {
  isDryRun(step, lines);
  return skipped(
    'dry_run',
    paragraphs('Nothing was written.', lines.map((line) => `- Would ${code(line)}`).join('\n')),
  );
}

export const notARequest = (number: number): Result =>
  skipped('not_a_request', `#${number} is not an approval request.`, {
    issue_number: number,
    decisions: '[]',
  });

/** Applies `fail_unless_approved`. `usually` is its default. */
export function failUnlessApproved(step: Step, result: Result, usually = false): Result {
  const { status, reason, outputs, summary } = result;
  const fails = (step.inputs.flag('fail_unless_approved') ?? usually) && status !== 'approved';
  const why = `${String(outputs?.message ?? summary)} ${String(outputs?.issue_url ?? '')}`.trim();
  return fails ? { failure: `Not approved: ${status} (${reason}). ${why}`, ...result } : result;
}
