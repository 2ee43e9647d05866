import { withEnding } from '../../../approval/endings.js';
import { isPlaceholder, type Terms } from '../../../approval/terms.js';
import { labelFor } from '../../../approval/sync-issue.js';
import { filteredLookup, type IssueSummary } from '../../../github/issues.js';
import { askFor } from '../../../github/lookup.js';
import { Failure } from '../../../text/failure.js';
import { RequestSession } from '../session.js';
import { candidates } from '../find.js';
import { settle } from '../settle.js';

/** A re-run of an old push must not push out a new one, nor a branch's own policy one from the default branch. */
const replaces = (newer: Terms, older: Terms): boolean =>
  newer.workflow === older.workflow &&
  newer.source === older.source &&
  newer.environment?.toLowerCase() === older.environment?.toLowerCase() &&
  Number(newer.runId) > Number(older.runId) &&
  (!!newer.supersedes ||
    (newer.pull?.number === older.pull?.number && newer.pull?.lane === older.pull?.lane));

/** Ends the pending requests that this one takes the place of. `newest` are those that a list may not show yet. */
export async function supersede(
  { step, request }: RequestSession,
  newest: readonly IssueSummary[],
): Promise<void> {
  const { state, thread, trust } = request;
  const { terms } = state;
  if (!terms.supersedes && !terms.pull) return;
  const lookup = filteredLookup(step.github, step.run.repo, { label: labelFor('pending') });
  const pending = await askFor(step.github, lookup, 'list the pending requests');
  const fits = (other: Terms, { open, number }: IssueSummary): boolean =>
    open &&
    number !== thread.number &&
    (isPlaceholder(other) ? other.workflow === terms.workflow : replaces(terms, other));

  for (const number of candidates([...pending, ...newest], trust, fits)) {
    try {
      const older = await RequestSession.open(step, number);
      if (!older || older.duplicateOf !== undefined) continue;
      const { terms: theirs } = older.request.state;
      if (isPlaceholder(theirs) || !replaces(terms, theirs)) continue;
      if (older.progress.outcome === 'pending')
        older.remember(withEnding(older.request, 'supersede', String(thread.number)));
      if (older.progress.state.blocks.some(({ kind }) => kind === 'supersede'))
        await settle(older, { takes: ({ outcome }) => outcome === 'superseded' });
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
