import { isOver } from '../../approval/snapshot.js';
import { reporterOf } from '../../approval/claims.js';
import { outputsOf } from '../../approval/outputs.js';
import { type Decision, isFinal, type Verdict } from '../../approval/state.js';
import { isPlaceholder, stageAt } from '../../approval/terms.js';
import { statusText } from '../../approval/text/replies.js';
import { verdictText } from '../../approval/text/verdicts.js';
import type { Reason, Status } from '../../contract/index.js';
import { describeEffect } from '../../state/effects.js';
import { code, paragraphs, unmarked } from '../../text/markdown.js';
import { isDryRun } from '../dry-run.js';
import { type Result, skipped, type Step } from '../step.js';
import type { RequestSession } from './session.js';
import { nextMove, type Part } from './settle.js';

/** What a step says of a request. */

export interface Saying {
  readonly status: Status;
  readonly reason: Reason;
  /** The verdict that it speaks of. */
  readonly about?: Verdict;
  readonly decided?: readonly Decision[];
  /** A sentence that goes before the request's standing. */
  readonly lead?: string;
}

export function say(
  { request, progress }: RequestSession,
  { status, reason, about, decided = [], lead }: Saying,
): Result {
  const { thread, state } = request;
  const verdict = about ?? progress.verdict;
  const how = verdict
    ? verdictText(state.terms, verdict)
    : isPlaceholder(state.terms)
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

/** The decisions that this job, and no other, may report. */
export function reportedBy({ request, step }: RequestSession): Decision[] {
  const { terms, decisions, closed } = request.state;
  if (closed?.deletedTag) return [];
  const { job } = step.run;
  return decisions.filter(({ stage, announced }) =>
    terms.oneStep ? announced && terms.job === job : reporterOf(request, stage) === job,
  );
}

export function whyPending({ progress: { holds, tally, state, verdict } }: RequestSession): Reason {
  if (isPlaceholder(state.terms)) return 'placeholder';
  if (verdict) return 'not_carried_out';
  return holds[0]?.reason ?? (tally?.needsRevote.length ? 'awaiting_revote' : 'awaiting_votes');
}

/** For a run that an event woke: a decision only if it is this run's. `pending` is the reason if there is none. */
export function announce(session: RequestSession, pending: Reason = whyPending(session)): Result {
  const { state, outcome, verdict } = session.progress;
  const decided = reportedBy(session);
  const about = decided.at(-1);
  if (about && isFinal(state.terms, about))
    return say(session, { status: about.outcome, reason: about.reason, about, decided });
  if (about) return say(session, { status: 'pending', reason: 'stage_approved', about, decided });
  if (outcome === 'pending')
    return say(session, { status: 'pending', reason: verdict ? 'reported_elsewhere' : pending });
  const earlier =
    isOver(state) &&
    (session.request.triggeringComment?.id ?? Infinity) > (state.decisions.at(-1)?.announced?.order ?? 0);
  return say(session, {
    status: 'skipped',
    reason: earlier ? 'already_decided' : 'reported_elsewhere',
    lead: 'This run has nothing to report.',
  });
}

/** Prints the writes that a run would begin with. */
export function dryRunOf(session: RequestSession, part: Part): Result {
  const move = nextMove(session, part);
  const { verdict, state, stage } = session.progress;
  const { tags, dispatches, promotions } = stageAt(state.terms, stage);
  const outside = [
    ...(tags ? [`tag ${state.terms.sha.slice(0, 7)}`] : []),
    ...promotions.map(({ path }) => `promote in ${path}`),
    ...dispatches.map(({ workflow, event }) => `start ${workflow ?? event ?? ''}`),
  ];
  const lines = [
    ...(move && move.kind !== 'carry' ? move.effects.map(describeEffect) : []),
    ...(move && move.kind !== 'tidy'
      ? [...(verdict?.outcome === 'approved' ? outside : []), `record it as ${verdict?.outcome ?? ''}`]
      : []),
  ];
  return {
    ...dryRun(session.step, lines),
    outputs: outputsOf(session.request.thread, session.progress, undefined, []),
  };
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

/** Applies `fail_unless_approved`. */
export function failUnlessApproved(step: Step, result: Result, usually = false): Result {
  const { status, reason, outputs, summary } = result;
  const fails = (step.inputs.flag('fail_unless_approved') ?? usually) && status !== 'approved';
  const why = `${String(outputs?.message ?? summary)} ${String(outputs?.issue_url ?? '')}`.trim();
  return fails ? { failure: `Not approved: ${status} (${reason}). ${why}`, ...result } : result;
}
