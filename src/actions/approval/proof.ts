import type { Answer } from '../../approval/answer.js';
import { asksAgain, replaces } from '../../approval/identity.js';
import { isPlaceholder, type Terms } from '../../approval/terms.js';
import { summariesLookup } from '../../github/issue-lists.js';
import { type BareSummary, listingLookup, unlistedLookup } from '../../github/issues.js';
import { ask, askFor, viewer } from '../../github/lookup.js';
import type { Step } from '../step.js';
import { RERUN_SPAN } from '../run.js';
import { candidates, firstTermsIn, worthOpening } from './find.js';
import { RequestSession } from './session.js';

/** Finds the request that answers for a commit. */

/** How many of the newest issues are searched. */
export const MAX_SEARCHED = 1000;

/** Nobody said no to these, so they do not undo an earlier approval of the same thing. */
const WITHDRAWN = new Set<Answer['status']>(['cancelled', 'expired', 'superseded']);

/**
 * Of requests that ask the same thing again, the newest that was not withdrawn speaks. Requests that ask different
 * things, such as two legs of a matrix, must all be approved, so one that is not speaks for them.
 * `statusOf` is unset for a request that does not match, and `mayMatch` spares reading most of those.
 */
export async function requestFor(
  step: Step,
  mayMatch: (terms: Terms) => boolean,
  statusOf: (session: RequestSession) => Answer['status'] | undefined,
): Promise<RequestSession | undefined> {
  const { github, run } = step;
  const found = await ask(github, { viewer, listing: listingLookup(run.repo, 70) }, { to: 'list issues' });
  const trust = step.trust(found.viewer);
  const unlisted = await askFor(
    github,
    unlistedLookup(github, run.repo, found.listing),
    'look for the newest issues',
  );
  let page: readonly BareSummary[] = [...unlisted.issues.toReversed(), ...found.listing.issues];
  let { cursor } = found.listing;

  let matches: { session: RequestSession; terms: Terms; status: Answer['status'] }[] = [];
  const isAnswered = (terms: Terms): boolean =>
    matches.some((newer) => !WITHDRAWN.has(newer.status) && asksAgain(newer.terms, terms));
  for (let searched = page.length; ; searched += page.length) {
    // An issue that began as a planned release may since have been given any commit.
    const planned = await worthOpening(
      step,
      candidates(page, trust, isPlaceholder),
      trust,
      ({ terms }) => isPlaceholder(terms) || mayMatch(terms),
    );
    for (const summary of page) {
      const first = firstTermsIn(summary, trust);
      // One that is not read cannot fail the step, even if its state cannot be verified.
      if (
        !first ||
        !(isPlaceholder(first) ? planned.includes(summary.number) : mayMatch(first) && !isAnswered(first))
      )
        continue;
      const session = await RequestSession.open(step, summary.number);
      const status = session && session.duplicateOf === undefined ? statusOf(session) : undefined;
      const terms = session?.request.state.terms;
      if (!session || !terms || !status || isAnswered(terms)) continue;
      if (status === 'superseded' && matches.some((newer) => replaces(newer.terms, terms))) continue;
      const others = matches.filter((newer) => !asksAgain(newer.terms, terms));
      if (!WITHDRAWN.has(status) || others.length === matches.length)
        matches = [...others, { session, terms, status }];
    }
    // The requests of one run are no further apart than a run and its re-runs can last.
    const since = matches[0] ? Date.parse(matches[0].session.request.thread.at) - RERUN_SPAN : 0;
    if (cursor === undefined || searched >= MAX_SEARCHED || Date.parse(page.at(-1)?.at ?? '') < since) break;
    const older = summariesLookup(run.repo, { size: Math.min(100, MAX_SEARCHED - searched), cursor });
    ({ issues: page, cursor } = await askFor(github, older, 'list issues'));
  }
  const worst = matches.find(({ status }) => status !== 'approved' && status !== 'pending');
  return (worst ?? matches.find(({ status }) => status === 'pending') ?? matches[0])?.session;
}
