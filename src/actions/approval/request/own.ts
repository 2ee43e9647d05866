import { isAmbiguous, looksSame, knowsItself } from '../../../approval/identity.js';
import { canBeMet } from '../../../approval/policy.js';
import { isOver } from '../../../approval/state.js';
import type { Terms } from '../../../approval/terms.js';
import type { IssueIndex } from '../../../github/issue-index.js';
import type { Person } from '../../../state/thread.js';
import type { Trust } from '../../../state/trust.js';
import { Failure } from '../../../text/failure.js';
import type { Step } from '../../step.js';
import { jobOf } from '../caller.js';
import { closeDuplicate } from '../duplicate.js';
import { candidates, firstTermsIn } from '../find.js';
import { RequestSession } from '../session.js';

/** A re-run, and the request that its step made on an earlier attempt. */

/** The newest request that fits. A duplicate that a killed run left behind is closed on the way. */
export async function findNewest(
  step: Step,
  trust: Trust,
  index: IssueIndex,
  fits: (terms: Terms) => boolean,
): Promise<RequestSession | undefined> {
  for (const number of candidates(index.summaries, trust, fits)) {
    const session = await RequestSession.open(step, number);
    if (session?.duplicateOf !== undefined) await closeDuplicate(session);
    else if (session) return session;
  }
  return undefined;
}

/** What a step makes of a request that looks like its own: it goes on with it, or it asks again. */
export function claimToRequest(session: RequestSession, index: IssueIndex): 'own' | 'ambiguous' | 'ended' {
  const { step, request, progress } = session;
  const { state, outcome, verdict } = progress;
  const { terms, closed } = state;
  const others = index.summaries
    .flatMap((summary) => firstTermsIn(summary, request.trust) ?? [])
    .filter((other) => looksSame(other, terms));
  const unsure = !knowsItself({ key: step.inputs.text('key') }, step.run.reusable)
    ? 'A reusable workflow cannot tell its calls apart'
    : isAmbiguous(state, others, jobOf(step)) && 'Two steps of this run ask with the same inputs';
  if (unsure) {
    step.log.warning(
      `${unsure}, so this step asks again, and leaves #${request.thread.number} as it is. Give each its own "key".`,
    );
    return 'ambiguous';
  }
  // An ending counts before any run has recorded it, except that a one-step gate must first report its own.
  const ended =
    outcome === 'approved' ? closed?.deletedTag : terms.oneStep ? isOver(state) : outcome !== 'pending';
  // A pull request that is reopened asks again by itself.
  return ended && verdict?.reason !== 'pull_request_closed' ? 'ended' : 'own';
}

/** Notes that a re-run has taken the request up. Whoever re-runs an undecided request has asked for it too. */
export function resume(session: RequestSession, people: readonly Person[], at: string): void {
  const { state, stage, outcome } = session.progress;
  const { terms } = state;
  const job = jobOf(session.step);
  const newcomers = people.filter(
    ({ id }) => outcome === 'pending' && !state.barred.some((other) => other.id === id),
  );
  const barred = [...state.barred, ...newcomers].sort((a, b) => a.id - b.id);
  if (
    newcomers.length > 0 &&
    !terms.stages.slice(stage).every((each) => canBeMet(terms, each, session.request.facts, barred))
  ) {
    throw new Failure(
      'unmeetable_policy',
      `Whoever re-runs a request may not approve it, and #${session.request.thread.number} cannot be approved without ${newcomers[0]?.login ?? ''}. It is unchanged. Let ${terms.requester.login} re-run the job.`,
    );
  }
  session.remember({
    ...state,
    barred,
    resumed: terms.job.process === job.process ? state.resumed : { job, at },
  });
}
