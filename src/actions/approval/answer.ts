import { isOver } from '../../approval/case.js';
import { reporterOf } from '../../approval/claims.js';
import { outputsOf } from '../../approval/outputs.js';
import { type Decision, isFinal, type Verdict } from '../../approval/state.js';
import { isPlaceholder, stageAt } from '../../approval/terms.js';
import { statusText } from '../../approval/text/replies.js';
import { verdictText } from '../../approval/text/verdicts.js';
import type { Reason, Status } from '../../contract/index.js';
import { describeEffect } from '../../state/effects.js';
import { code, paragraphs, unmarked } from '../../text/markdown.js';
import { rehearses } from '../dry-run.js';
import { type Result, skipped, type Step } from '../step.js';
import type { Desk } from './desk.js';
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
  { request, standing }: Desk,
  { status, reason, about, decided = [], lead }: Saying,
): Result {
  const { thread, state } = request;
  const verdict = about ?? standing.verdict;
  const how = verdict
    ? verdictText(state.terms, verdict)
    : isPlaceholder(state.terms)
      ? 'It has no commit yet.'
      : statusText(standing);
  const text = [lead, how].filter(Boolean).join(' ');
  const message = unmarked(text.split('\n', 1).join(''));
  return {
    status,
    reason,
    summary: paragraphs(text, `[#${thread.number}](${thread.url})`),
    outputs: { ...outputsOf(thread, standing, about, decided), message },
  };
}

/** The decisions that this job, and no other, may report. */
export function reportedBy({ request, step }: Desk): Decision[] {
  const { terms, decisions, closed } = request.state;
  if (closed?.deletedTag) return [];
  const { job } = step.run;
  return decisions.filter(({ stage, announced }) =>
    terms.oneStep ? announced && terms.job === job : reporterOf(request, stage) === job,
  );
}

export function whyPending({ standing: { holds, tally, state, verdict } }: Desk): Reason {
  if (isPlaceholder(state.terms)) return 'placeholder';
  if (verdict) return 'not_carried_out';
  return holds[0]?.reason ?? (tally?.doubted.length ? 'awaiting_revote' : 'awaiting_votes');
}

/** For a run that an event woke: a decision only if it is this run's. `pending` is the reason if there is none. */
export function announce(desk: Desk, pending: Reason = whyPending(desk)): Result {
  const { state, outcome, verdict } = desk.standing;
  const decided = reportedBy(desk);
  const about = decided.at(-1);
  if (about && isFinal(state.terms, about))
    return say(desk, { status: about.outcome, reason: about.reason, about, decided });
  if (about) return say(desk, { status: 'pending', reason: 'stage_approved', about, decided });
  if (outcome === 'pending')
    return say(desk, { status: 'pending', reason: verdict ? 'reported_elsewhere' : pending });
  const earlier =
    isOver(state) && (desk.request.heard?.id ?? Infinity) > (state.decisions.at(-1)?.announced?.order ?? 0);
  return say(desk, {
    status: 'skipped',
    reason: earlier ? 'already_decided' : 'reported_elsewhere',
    lead: 'This run has nothing to report.',
  });
}

/** Prints the writes that a run would begin with. */
export function rehearse(desk: Desk, part: Part): Result {
  const move = nextMove(desk, part);
  const { verdict, state, stage } = desk.standing;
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
    ...dryRun(desk.step, lines),
    outputs: outputsOf(desk.request.thread, desk.standing, undefined, []),
  };
}

export function dryRun(step: Step, lines: readonly string[]): Result {
  rehearses(step, lines);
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
export function insist(step: Step, result: Result, usually = false): Result {
  const { status, reason, outputs, summary } = result;
  const fails = (step.inputs.flag('fail_unless_approved') ?? usually) && status !== 'approved';
  const why = `${String(outputs?.message ?? summary)} ${String(outputs?.issue_url ?? '')}`.trim();
  return fails ? { failure: `Not approved: ${status} (${reason}). ${why}`, ...result } : result;
}
