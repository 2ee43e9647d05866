import { hasLapsed, holdersOf, postedClaims, reporterOf } from '../../approval/claims.js';
import { feedback, reminders } from '../../approval/feedback.js';
import { claimText, notices } from '../../approval/notices.js';
import { type Claim, isDone, type Verdict } from '../../approval/state.js';
import type { Tag } from '../../approval/tags.js';
import { syncIssue } from '../../approval/sync-issue.js';
import type { Effect } from '../../state/effects.js';
import { MINUTE } from '../../text/time.js';
import { tagsFor } from './effects/tag.js';
import type { RequestSession } from './session.js';
import { notify } from './notify.js';

/** The part that a run plays in a request. */
export interface Part {
  /** The verdicts that it may claim. An automatic stage that follows one of its own is always its to take. */
  readonly takes: (verdict: Verdict) => boolean;
  /** It carries verdicts out, and leaves the reporting to another run. */
  readonly quiet?: true;
  /** It also posts the reminders and escalations that are due. */
  readonly reminders?: true;
}

/** A claim older than this is renewed before more is done on it, so that it does not lapse half way. */
const RENEW_AFTER = 10 * MINUTE;
const MAX_COURTESIES = 40;

export type Move =
  | { readonly kind: 'carry'; readonly verdict: Verdict; readonly claim: Claim }
  | { readonly kind: 'claim' | 'tidy'; readonly effects: readonly Effect[] };

/** What this run should do next. Nothing, once the request is as it should be or in another run's hands. */
export function nextMove(session: RequestSession, part: Part): Move | undefined {
  const { request, progress, writer, step } = session;
  const { job } = step.run;
  const { verdict, stage } = progress;
  const late = writer.worthTrying(withdrawals(session));
  if (late.length > 0) return { kind: 'tidy', effects: late };
  const kindnesses = writer.worthTrying(feedback(request, progress)).slice(0, MAX_COURTESIES);
  const chores = writer.worthTrying([...notices(request, job), ...syncIssue(request, progress)]);

  if (verdict && !isDone(progress.state.decisions[stage]) && mayTake(session, part, verdict)) {
    const holder = holdersOf(request, stage).at(-1);
    const mine = holder?.job === job;
    const fresh =
      holder && !hasLapsed(holder, request.now) && request.now < Date.parse(holder.at) + RENEW_AFTER;
    if (mine && fresh) return { kind: 'carry', verdict, claim: holder };
    if (!holder || mine || hasLapsed(holder, request.now)) {
      const body = claimText(progress.state, verdict, { job, quiet: part.quiet });
      const memory = session.saved ? [] : session.checkpoint();
      return {
        kind: 'claim',
        effects: [...kindnesses, ...chores, ...memory, { kind: 'comment', issue: request.thread, body }],
      };
    }
  }
  const due = part.reminders
    ? writer.worthTrying(reminders(request, progress).map(({ effect }) => effect))
    : [];
  // The text of a verdict that is being carried out is left to the run that holds it.
  const busy = verdict && !isDone(progress.state.decisions[stage]) && session.saved;
  const effects = [...kindnesses, ...due, ...chores, ...(busy ? [] : session.checkpoint())];
  return effects.length > 0 ? { kind: 'tidy', effects } : undefined;
}

function mayTake({ request, step }: RequestSession, part: Part, verdict: Verdict): boolean {
  const { terms } = request.state;
  if (terms.oneStep && terms.job !== step.run.job && verdict.outcome === 'approved') return false;
  const follows =
    verdict.reason === 'auto_approved' && reporterOf(request, verdict.stage - 1) === step.run.job;
  return follows || part.takes(verdict);
}

/** Works through everything that is not yet handled. */
export async function settle(session: RequestSession, part: Part): Promise<void> {
  let tags: readonly Tag[] | undefined;
  for (let move = nextMove(session, part); move; move = nextMove(session, part)) {
    if (move.kind === 'carry') {
      const { carryOut } = await import('./carry-out.js');
      await carryOut(session, move.verdict, move.claim, tags);
      tags = undefined;
    } else if (move.kind === 'claim') {
      tags = await session.write(move.effects, tagsFor(session));
    } else {
      const due = part.reminders ? reminders(session.request, session.progress) : [];
      await session.write(move.effects);
      const left = reminders(session.request, session.progress);
      for (const { kind } of due.filter(({ kind }) => !left.some((nudge) => nudge.kind === kind)))
        await notify(session.step, session.request, kind);
    }
  }
}

/** A job that takes over just as the slow one finishes must give way, or neither could report. */
const withdrawals = ({ request, step }: RequestSession): Effect[] =>
  request.state.decisions.filter(isDone).flatMap(({ stage, claims }) =>
    postedClaims(request, stage)
      .filter(({ job, order }) => job === step.run.job && !claims.some((claim) => claim.order === order))
      .map(({ comment }) => ({ kind: 'delete-comment', issue: request.thread, comment })),
  );
