import { replaces } from '../../../approval/identity.js';
import { openingOf } from '../../../approval/snapshot.js';
import { isOver, type State, withOwnEnding } from '../../../approval/state.js';
import { labelFor } from '../../../approval/sync-issue.js';
import { isPlaceholder, type Terms } from '../../../approval/terms.js';
import { closedUnmergedLookup } from '../../../github/approval/pulls.js';
import { filteredLookup } from '../../../github/issue-lists.js';
import type { BareSummary } from '../../../github/issues.js';
import { ask, known } from '../../../github/lookup.js';
import { Failure } from '../../../text/failure.js';
import { endRequest } from '../end-request.js';
import { candidates, worthOpening } from '../find.js';
import { RequestSession } from '../session.js';

/** Among so many of the approved requests that changed last, one from a newer run is looked for. */
const RECENT_APPROVALS = 20;

/**
 * Ends the pending requests of older runs that this one replaces, and this one if a newer run has asked already or its
 * pull request has been closed since the run began. `newest` are the issues that a list may not show yet.
 */
export async function supersede(own: RequestSession, newest: readonly BareSummary[]): Promise<void> {
  const { step, request } = own;
  const { state, thread, trust } = request;
  const { terms } = state;
  if (!terms.supersedes && !terms.pull) return;
  const pull = step.run.payload.pull_request;
  const lookups = {
    closedAt: pull && !pull.closed_at ? closedUnmergedLookup(step.run.repo, pull.number) : known(undefined),
    pending: filteredLookup(step.github, step.run.repo, { label: labelFor('pending') }),
    approved: filteredLookup(step.github, step.run.repo, { label: labelFor('approved') }, RECENT_APPROVALS),
  };
  const { closedAt, pending, approved } = await ask(step.github, lookups, { to: 'list the other requests' });
  if (closedAt) own.remember(withOwnEnding(state, 'pull-closed', closedAt));
  const fits = (other: Terms, { open, number }: BareSummary): boolean =>
    isPlaceholder(other)
      ? other.workflow === terms.workflow
      : replaces(other, terms) ||
        (open && !approved.some((each) => each.number === number) && replaces(terms, other));

  const mayMatter = (theirs: State): boolean =>
    replaces(theirs.terms, terms) ||
    (replaces(terms, theirs.terms) &&
      (!isOver(theirs) || theirs.decisions.some(({ outcome }) => outcome === 'superseded')));
  const others = [...pending, ...approved, ...newest].filter(({ number }) => number !== thread.number);

  for (const number of await worthOpening(step, candidates(others, trust, fits), trust, mayMatter)) {
    try {
      const other = await RequestSession.open(step, number);
      if (!other || other.duplicateOf !== undefined || other.progress.phase === 'planned') continue;
      const { state: theirs, outcome } = other.progress;
      if (replaces(terms, theirs.terms) && (!isOver(theirs) || outcome === 'superseded'))
        await endRequest(other, 'successor', {
          kind: 'supersede',
          at: openingOf(request, 0).at,
          note: String(thread.number),
        });
      if (replaces(theirs.terms, terms) && (outcome === 'pending' || outcome === 'approved'))
        own.remember(
          withOwnEnding(own.request.state, 'supersede', openingOf(other.request, 0).at, String(number)),
        );
    } catch (error) {
      if (
        !(error instanceof Failure) ||
        !['state_unverified', 'team_unreadable', 'issue_locked'].includes(error.reason)
      )
        throw error;
      step.log.warning(`#${number} could not be superseded. ${error.message}`);
    }
  }
}
