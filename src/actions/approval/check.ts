import { isOver } from '../../approval/snapshot.js';
import { holdersOf } from '../../approval/claims.js';
import { tagOf } from '../../approval/outputs.js';
import { deploysTo, mismatch, type Question, stageFor } from '../../approval/identity.js';
import { isDone } from '../../approval/state.js';
import { isPlaceholder, type Terms } from '../../approval/terms.js';
import { commitsLookup } from '../../github/approval/refs.js';
import { IssueIndex } from '../../github/issue-index.js';
import { hasStatus } from '../../github/errors.js';
import { type IssueSummary, listingLookup } from '../../github/issues.js';
import { ask, askFor, viewer } from '../../github/lookup.js';
import { readThreads } from '../../github/thread.js';
import { Failure } from '../../text/failure.js';
import { plain } from '../../text/markdown.js';
import { badInput } from '../inputs.js';
import { type Action, type Result, skipped, type Step } from '../step.js';
import { failUnlessApproved, notARequest, say, whyPending } from './answer.js';
import { RequestSession } from './session.js';
import { requestIn, candidates } from './find.js';
import { settle } from './settle.js';
import { namedStage } from './stage.js';
import { endText, waitInputs, waitOn } from './wait.js';

/** How many of the newest issues are searched for a commit's request. */
const MAX_SEARCHED = 1000;
/** For how many polls a `check` that cannot carry a verdict out gives another run the chance to. */
const GRACE = 3;

export const check: Action = async (step) => failUnlessApproved(step, await answer(step));

async function answer(step: Step): Promise<Result> {
  const { inputs, run } = step;
  const waits = (inputs.flag('wait') ?? false) && !step.dryRun;
  if (waits) waitInputs(step);
  const question = await questionOf(step);
  const given = inputs.integer('issue_number');
  const number = given ?? (run.payload.issue?.pull_request ? undefined : run.payload.issue?.number);
  if (number === undefined && question.sha === undefined)
    throw badInput(
      'issue_number',
      'is missing. Give it, or give "sha" and "workflow" to have the request found.',
    );

  let session = number === undefined ? undefined : await RequestSession.open(step, number);
  if (session?.duplicateOf !== undefined) session = await RequestSession.open(step, session.duplicateOf);
  if (!session && number !== undefined && (given !== undefined || question.sha === undefined))
    return notARequest(number);
  session ??= await search(step, question);
  if (!session)
    return skipped('no_matching_request', `No request among the newest ${MAX_SEARCHED} issues fits.`, {
      decisions: '[]',
    });

  return waits ? wait(session, question) : standingOn(session, question);
}

/** The stage that is asked about, or how the request differs. A placeholder is asked again once it is filled. */
function stageAsked(
  { step, request: { state } }: RequestSession,
  question: Question,
): number | { differs: string } {
  const { terms } = state;
  const { sha, environment } = question;
  if (isPlaceholder(terms)) return sha === undefined ? 0 : { differs: 'is only planned' };
  const differs = mismatch(terms, question, tagOf(state));
  if (differs) return { differs };
  const named = namedStage(step, terms);
  if (environment === undefined) return named ?? terms.stages.length - 1;
  const stage = named ?? stageFor(terms, environment);
  return deploysTo(terms, stage, environment)
    ? stage
    : { differs: `is not for "${environment}" at that stage` };
}

/** A short hash or a ref is resolved, never matched by its start. */
async function questionOf({ inputs, github, run }: Step): Promise<Question> {
  const given = inputs.text('sha');
  const short = given === undefined || /^[\da-f]{40}$/i.test(given) ? [] : [given];
  const [sha = given] = (await askFor(github, commitsLookup(run.repo, short), 'find the commit')).values();
  return {
    sha,
    workflow: inputs.text('workflow'),
    environment: inputs.text('environment'),
    version: inputs.text('version'),
  };
}

async function search(step: Step, question: Question): Promise<RequestSession | undefined> {
  const found = await ask(
    step.github,
    { viewer, listing: listingLookup(step.run.repo, 100) },
    { to: 'list issues' },
  );
  const trust = step.trust(found.viewer);
  const issueIndex = new IssueIndex(step.github, step.run.repo, found.listing);
  await issueIndex.catchUp();
  // An issue's first text has neither a placeholder's commit nor a version that Docket chose.
  const mayFit = (terms: Terms): boolean =>
    isPlaceholder(terms) || !mismatch(terms, { ...question, version: terms.version && question.version });
  for (let page: readonly IssueSummary[] = issueIndex.summaries; page.length > 0;) {
    // One at a time, since an older request that cannot be verified must not hide a newer one.
    for (const thread of await readThreads(step.github, step.run.repo, candidates(page, trust, mayFit))) {
      const { state, duplicateOf } = (await requestIn(step, thread, trust)) ?? {};
      if (state && duplicateOf === undefined && !mismatch(state.terms, question, tagOf(state)))
        return RequestSession.open(step, thread.number);
    }
    page = issueIndex.summaries.length < MAX_SEARCHED ? await issueIndex.older() : [];
  }
  return undefined;
}

/** A sub-issue is read after its parent, so a vote there may follow a denial that the parent did not show yet. */
async function confirm(session: RequestSession): Promise<void> {
  const unrecorded = (): number | undefined => {
    const { verdict, tally, stage } = session.progress;
    const split = tally && session.request.subThreads.has(stage);
    return split && verdict?.outcome === 'approved' ? verdict.order : undefined;
  };
  for (let seen; unrecorded() !== undefined && unrecorded() !== seen;) {
    seen = unrecorded();
    await session.reload();
  }
}

/** A decision whose effect has failed is not an answer yet. */
async function standingOn(session: RequestSession, question: Question): Promise<Result> {
  await confirm(session);
  const stage = stageAsked(session, question);
  if (typeof stage !== 'number')
    return say(session, {
      status: 'skipped',
      reason: 'request_mismatch',
      lead: `The request ${plain(stage.differs)}.`,
    });
  const { state, verdict, stage: open } = session.progress;
  const about =
    stage < open
      ? state.decisions[stage]
      : stage === open || verdict?.outcome !== 'approved'
        ? verdict
        : undefined;
  const recorded = about && state.decisions[about.stage];
  if (!about || (about.outcome === 'approved' && recorded?.fault))
    return say(session, { status: 'pending', reason: whyPending(session) });
  if (state.closed?.deletedTag)
    return say(session, { status: 'tag_deleted', reason: 'closed_after_decision', about });
  const reason = about.outcome === 'approved' && !isDone(recorded) ? 'not_carried_out' : about.reason;
  return say(session, { status: about.outcome, reason, about });
}

async function wait(session: RequestSession, question: Question): Promise<Result> {
  let unable: Failure | undefined;
  let polls = 0;
  const end = await waitOn(session, async () => {
    const stage = stageAsked(session, question);
    if (typeof stage !== 'number') return true;
    const answered = (): boolean =>
      isOver(session.request.state) || isDone(session.request.state.decisions[stage]);
    if (!answered() && !session.writer.forbidden) {
      const part = { takes: () => !unable, quiet: true, reminders: true } as const;
      await settle(session, part).catch((error: unknown) => {
        if (!hasStatus(error, 403) || error.reason !== 'missing_permission') throw error;
        session.step.log.info(`${error.message} That is left to another run.`);
        unable = error;
      });
    }
    const { verdict, stage: open, state } = session.progress;
    const stuck =
      unable && verdict && !state.decisions[open]?.fault && holdersOf(session.request, open).length === 0;
    polls = stuck && (open === stage || verdict.outcome !== 'approved') ? polls + 1 : 0;
    return answered() || polls > GRACE;
  });
  const result = await standingOn(session, question);
  return end && result.status === 'pending'
    ? say(session, { status: 'timeout', reason: end, lead: endText(session, end) })
    : result;
}
