import type { Named } from '../../approval/identity.js';
import { entryOf } from '../../approval/outputs.js';
import { labelFor, STATE_LABELS } from '../../approval/sync-issue.js';
import { isPlaceholder } from '../../approval/terms.js';
import { verdictText } from '../../approval/text/verdicts.js';
import { changedLookup, filteredNumbersLookup } from '../../github/issue-lists.js';
import { ask, viewer } from '../../github/lookup.js';
import { labelsLookup, readThreads } from '../../github/thread.js';
import { Failure } from '../../text/failure.js';
import { count, paragraphs } from '../../text/markdown.js';
import type { Action, Step } from '../step.js';
import { callerOf, differenceFrom, namedBy } from './caller.js';
import { drive, plan } from './drive.js';
import { closeDuplicate } from './duplicate.js';
import { FactFinder, withFacts } from './facts.js';
import { candidates, requestIn, type StoredRequest, subIssuesOf } from './find.js';
import { answerFor, dryRunOf } from './result.js';
import { RequestSession, snapshotOf } from './session.js';

export const sweep: Action = async (step) => {
  const failures: Failure[] = [];
  const isolated = async <Value>(number: number, work: () => Value | Promise<Value>): Promise<Value[]> => {
    try {
      return [await work()];
    } catch (error) {
      if (!(error instanceof Failure) || error.reason === 'bad_credentials') throw error;
      failures.push(new Failure(error.reason, `#${number}: ${error.message}`));
      return [];
    }
  };

  const named = await namedBy(step);
  const sessions = await openAll(step, named, isolated);
  const decided = [];
  for (const listed of sessions) {
    const caller = callerOf(listed, 'sweep', named);
    const { number } = listed.request.thread;
    let session = listed;
    await isolated(number, async () => {
      if (listed.duplicateOf !== undefined) await closeDuplicate(listed);
      else if (step.dryRun) dryRunOf(listed, caller);
      else if (plan(listed, caller)) {
        // The list may be minutes old, and an earlier request of this sweep may have changed the facts.
        session = (await RequestSession.open(step, number)) ?? listed;
        if (session !== listed) await drive(session, caller);
      }
    });
    // A re-run reports again what its first attempt decided. A failure may have come after one stage was done.
    if (!step.dryRun)
      decided.push(
        ...answerFor(session, caller).decided.map((decision) => ({ ...session.request, decision })),
      );
  }

  // A failed step would stop the jobs that deploy what it did decide.
  const [fatal] = decided.length === 0 ? failures : [];
  if (!fatal) for (const { message } of failures) step.log.warning(message);
  return {
    status: fatal ? 'error' : step.dryRun ? 'skipped' : 'swept',
    reason: fatal?.reason ?? (step.dryRun ? 'dry_run' : decided.length > 0 ? 'decided_some' : 'decided_none'),
    summary: paragraphs(
      `Looked at ${count(sessions.length, 'request')}, and made ${count(decided.length, 'decision')}.`,
      decided
        .map(({ thread, state, decision }) => `- #${thread.number}: ${verdictText(state.terms, decision)}`)
        .join('\n'),
    ),
    outputs: {
      decisions: JSON.stringify(
        decided.map(({ thread, state, decision }) => entryOf(thread, state, decision)),
      ),
    },
    failure: fatal && failures.map(({ message }) => message).join('\n'),
  };
};

/** Runs the work for one request, so that its failure does not stop the others. */
type Isolated = <Value>(number: number, work: () => Value | Promise<Value>) => Promise<Value[]>;

const RECENTLY_CLOSED = 20;

/** Those labelled pending, and among the issues that changed last, those that have no state label at all. */
async function openAll(step: Step, named: Named, isolated: Isolated): Promise<RequestSession[]> {
  const { github, run } = step;
  const rerun = run.attempt > 1;
  const found = await ask(
    github,
    {
      viewer,
      labels: labelsLookup(run.repo, STATE_LABELS),
      pending: filteredNumbersLookup(github, run.repo, { label: labelFor('pending') }),
      recent: changedLookup(run.repo, { openOnly: !rerun }, rerun ? 100 : 50),
      recentlyClosed: changedLookup(run.repo, {}, RECENTLY_CLOSED),
    },
    { to: 'list the open requests' },
  );
  const context = { trust: step.trust(found.viewer), labels: found.labels };
  const unlabelled = candidates(
    [...found.recent, ...found.recentlyClosed],
    context.trust,
    (terms, { labels }) =>
      rerun || !(isPlaceholder(terms) || labels.some((name) => STATE_LABELS.includes(name))),
  );

  const requests: StoredRequest[] = [];
  for (const thread of await readThreads(github, run.repo, [...found.pending, ...unlabelled]))
    await isolated(thread.number, async () => {
      const loaded = await requestIn(step, thread, context.trust);
      if (loaded && !(await differenceFrom(step, loaded.state.terms, named))) requests.push(loaded);
    });
  const subThreads = await readThreads(github, run.repo, requests.flatMap(subIssuesOf));
  const cases = requests.map((loaded) => ({
    loaded,
    request: snapshotOf(step, loaded, context, subThreads),
  }));
  const finder = new FactFinder(step, context.trust);
  const shared = await finder.find(cases.map(({ request }) => request)).catch((error: unknown) => {
    // GitHub may refuse what one request's guard needs. Each request is then looked up by itself, so that only that one fails.
    if (error instanceof Failure && ['missing_permission', 'state_unverified'].includes(error.reason))
      return undefined;
    throw error;
  });

  const sessions: RequestSession[] = [];
  for (const { loaded, request } of cases) {
    const open = async (): Promise<RequestSession> =>
      new RequestSession(
        step,
        withFacts(request, shared ?? (await finder.find([request]))),
        loaded.duplicateOf,
      );
    sessions.push(...(await isolated(loaded.thread.number, open)));
  }
  return sessions.sort((a, b) => a.request.thread.number - b.request.thread.number);
}
