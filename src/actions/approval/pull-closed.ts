import { mismatch, type Named } from '../../approval/identity.js';
import { entryOf } from '../../approval/outputs.js';
import { labelFor } from '../../approval/sync-issue.js';
import { isPlaceholder, type Terms } from '../../approval/terms.js';
import { IssueIndex } from '../../github/issue-index.js';
import { filteredLookup } from '../../github/issue-lists.js';
import { listingLookup } from '../../github/issues.js';
import { ask, viewer } from '../../github/lookup.js';
import { isoTime } from '../../text/time.js';
import type { Payload } from '../run.js';
import { type Result, skipped, type Step } from '../step.js';
import { endRequest } from './end-request.js';
import { candidates, worthOpening } from './find.js';
import { answerFor, dryRun, resultOf } from './result.js';
import { RequestSession } from './session.js';

/** Cancels the requests that a pull request made, once it is closed without being merged. */
export async function cancelForPull(
  step: Step,
  pull: NonNullable<Payload['pull_request']>,
  named: Named,
): Promise<Result> {
  const { github, run } = step;
  const lookups = {
    viewer,
    listing: listingLookup(run.repo, 20),
    pending: filteredLookup(github, run.repo, { label: labelFor('pending') }),
  };
  const found = await ask(github, lookups, { to: 'list the pending requests' });
  const index = new IssueIndex(github, run.repo, found.listing);
  await index.catchUp();
  const at = pull.closed_at ?? isoTime(step.clock.now());
  // A request from after the close is that of a pull request which has been reopened since.
  const older = [...found.pending, ...index.summaries].filter((issue) => issue.at <= at);
  const fits = (terms: Terms): boolean => terms.pull?.number === pull.number && !mismatch(terms, named);
  const trust = step.trust(found.viewer);
  const likely = candidates(older, trust, (terms) => isPlaceholder(terms) || fits(terms));
  const numbers = await worthOpening(step, likely, trust, ({ terms }) => fits(terms));

  const results: Result[] = [];
  const entries: object[] = [];
  const planned: string[] = [];
  for (const number of numbers.reverse()) {
    const session = await RequestSession.open(step, number);
    if (!session || session.duplicateOf !== undefined || !fits(session.request.state.terms)) continue;
    if (step.dryRun) {
      if (session.progress.outcome === 'pending') planned.push(`cancel #${number}`);
      continue;
    }
    const answer = answerFor(session, await endRequest(session, 'close', { kind: 'pull-closed', at }));
    entries.push(
      ...answer.decided.map((decision) => entryOf(session.request.thread, session.request.state, decision)),
    );
    if (answer.decided.length > 0) results.push(resultOf(session, answer));
  }
  if (step.dryRun) return dryRun(step, planned);
  const last = results.at(-1) ?? skipped('other_event', `#${pull.number} has no pending request.`);
  return { ...last, outputs: { ...last.outputs, decisions: JSON.stringify(entries) } };
}
