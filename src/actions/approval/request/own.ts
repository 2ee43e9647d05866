import { isOver } from '../../../approval/snapshot.js';
import { canBeMet } from '../../../approval/policy.js';
import type { IssueIndex } from '../../../github/issue-index.js';
import type { Person } from '../../../state/thread.js';
import type { Trust } from '../../../state/trust.js';
import { Failure } from '../../../text/failure.js';
import type { Step } from '../../step.js';
import { RequestSession } from '../session.js';
import { candidates } from '../find.js';
import { closeDuplicate } from '../wake.js';

/** A run and the request that it made on an earlier attempt. */

/** An ending counts before any run has recorded it, except that a one-step gate must first report its own. */
export function hasEnded({ progress: { state, outcome } }: RequestSession): boolean {
  if (outcome === 'approved') return state.closed?.deletedTag !== undefined;
  return state.terms.oneStep ? isOver(state) : outcome !== 'pending';
}

/** The newest with this fingerprint. A twin that a killed run left behind is closed on the way. */
export async function findOwn(
  step: Step,
  trust: Trust,
  issueIndex: IssueIndex,
  fingerprint: string,
): Promise<RequestSession | undefined> {
  for (const number of candidates(
    issueIndex.summaries,
    trust,
    (terms) => terms.fingerprint === fingerprint,
  )) {
    const session = await RequestSession.open(step, number);
    if (session?.duplicateOf !== undefined) await closeDuplicate(session);
    else if (session) return session;
  }
  return undefined;
}

/** Whoever re-runs an undecided request has asked for it too. */
export function bar(session: RequestSession, people: readonly Person[]): void {
  const { state, stage, outcome } = session.progress;
  const { terms } = state;
  const newcomers = people.filter(({ id }) => !state.barred.some((other) => other.id === id));
  if (newcomers.length === 0 || outcome !== 'pending') return;
  const barred = [...state.barred, ...newcomers].sort((a, b) => a.id - b.id);
  if (!terms.stages.slice(stage).every((each) => canBeMet(terms, each, session.request.facts, barred))) {
    throw new Failure(
      'unmeetable_policy',
      `Whoever re-runs a request may not approve it, and #${session.request.thread.number} cannot be approved without ${newcomers[0]?.login ?? ''}. It is unchanged. Let ${terms.requester.login} re-run the job.`,
    );
  }
  session.remember({ ...state, barred });
}
