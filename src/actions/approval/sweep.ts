import { holdersOf } from '../../approval/claims.js';
import { entryOf } from '../../approval/outputs.js';
import type { Verdict } from '../../approval/state.js';
import { verdictText } from '../../approval/text/verdicts.js';
import { labelFor, STATE_LABELS } from '../../approval/sync-issue.js';
import { filteredLookup } from '../../github/issues.js';
import { ask, viewer } from '../../github/lookup.js';
import { labelsLookup, readThreads, threadsLookup } from '../../github/thread.js';
import { isPlaceholder } from '../../approval/terms.js';
import { Failure } from '../../text/failure.js';
import { count, paragraphs } from '../../text/markdown.js';
import { MINUTE } from '../../text/time.js';
import type { Action, Step } from '../step.js';
import { dryRunOf, reportedBy } from './answer.js';
import { snapshotOf, RequestSession, subIssuesOf } from './session.js';
import { FactFinder, withFacts } from './facts.js';
import { type StoredRequest, requestIn, candidates } from './find.js';
import { nextMove, type Part, settle } from './settle.js';
import { closeDuplicate } from './wake.js';

/** A vote this young still has its own run to come, and workflows deploy from that run. */
const OWN_RUN = 10 * MINUTE;

export const sweep: Action = async (step) => {
  const failures: Failure[] = [];
  const apart = async <Value>(number: number, work: () => Value | Promise<Value>): Promise<Value[]> => {
    try {
      return [await work()];
    } catch (error) {
      if (!(error instanceof Failure) || error.reason === 'bad_credentials') throw error;
      failures.push(new Failure(error.reason, `#${number}: ${error.message}`));
      return [];
    }
  };

  const sessions = await openAll(step, apart);
  const decided = [];
  for (const session of sessions) {
    await apart(session.request.thread.number, () => moveAlong(session));
    // A re-run reports again what its first attempt decided. A failure may have come after one stage was done.
    if (!step.dryRun)
      decided.push(...reportedBy(session).map((decision) => ({ ...session.request, decision })));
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

type Apart = <Value>(number: number, work: () => Value | Promise<Value>) => Promise<Value[]>;

/** Those labelled pending, and in case someone removed that label, those that changed last. */
async function openAll(step: Step, apart: Apart): Promise<RequestSession[]> {
  const { github, run } = step;
  const rerun = run.attempt > 1;
  const found = await ask(
    github,
    {
      viewer,
      labels: labelsLookup(run.repo, STATE_LABELS),
      pending: threadsLookup(github, run.repo, { label: labelFor('pending') }),
      recent: filteredLookup(github, run.repo, { openOnly: !rerun }, rerun ? 100 : 50),
    },
    { to: 'list the open requests' },
  );
  const context = { trust: step.trust(found.viewer), labels: found.labels };
  const strays = candidates(
    found.recent,
    context.trust,
    (terms, { number, labels }) =>
      !found.pending.some((thread) => thread.number === number) &&
      (rerun || !(isPlaceholder(terms) || labels.some((name) => STATE_LABELS.includes(name)))),
  );

  const requests: StoredRequest[] = [];
  for (const thread of [...found.pending, ...(await readThreads(github, run.repo, strays))])
    requests.push(
      ...(await apart(thread.number, () => requestIn(step, thread, context.trust))).filter(
        (loaded) => loaded !== undefined,
      ),
    );
  const subThreads = await readThreads(github, run.repo, requests.flatMap(subIssuesOf));
  const cases = requests.map((loaded) => ({
    loaded,
    request: snapshotOf(step, loaded, context, subThreads),
  }));
  const finder = new FactFinder(step, context.trust);
  const shared = await finder.find(cases.map(({ request }) => request)).catch((error: unknown) => {
    // What one request's guard asks for may be refused. Each then asks by itself.
    if (error instanceof Failure && ['missing_permission', 'state_unverified'].includes(error.reason))
      return undefined;
    throw error;
  });

  const sessions: RequestSession[] = [];
  for (const { loaded, request } of cases) {
    const open = async (): Promise<RequestSession> =>
      new RequestSession(step, loaded, withFacts(request, shared ?? (await finder.find([request]))));
    sessions.push(...(await apart(loaded.thread.number, open)));
  }
  return sessions.sort((a, b) => a.request.thread.number - b.request.thread.number);
}

async function moveAlong(session: RequestSession): Promise<void> {
  const { step } = session;
  const takes = ({ stage, cause, ending, approvals, override }: Verdict): boolean => {
    const votes = cause === 'docket' ? [] : [...approvals, ending ?? [], override ?? []].flat();
    const begun = holdersOf(session.request, stage).length > 0;
    return begun || votes.every(({ at }) => Date.parse(at) + OWN_RUN <= session.request.now);
  };
  const part: Part = { takes, reminders: true };
  if (session.duplicateOf !== undefined) await closeDuplicate(session);
  else if (step.dryRun) dryRunOf(session, part);
  else if (nextMove(session, part)) {
    // The list may be minutes old, and an earlier request of this sweep may have changed the facts.
    await session.reload();
    await settle(session, part);
  }
}
