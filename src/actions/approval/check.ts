import { deploysTo, hasReviewedPolicy, mismatch, type Named, stageFor } from '../../approval/identity.js';
import type { Caller, StepRole } from '../../approval/roles.js';
import { isDone, isOver, tagOf } from '../../approval/state.js';
import { isPlaceholder, type Terms } from '../../approval/terms.js';
import { commitsLookup } from '../../github/approval/refs.js';
import { hasStatus } from '../../github/errors.js';
import { askFor } from '../../github/lookup.js';
import { plain } from '../../text/markdown.js';
import { badInput } from '../inputs.js';
import { type Action, type Result, skipped, type Step } from '../step.js';
import { jobOf, namedBy, namedStage, unreviewedText } from './caller.js';
import { drive } from './drive.js';
import { MAX_SEARCHED, requestFor } from './proof.js';
import { answerFor, failUnlessApproved, notARequest, resultOf } from './result.js';
import { RequestSession } from './session.js';
import { Wait, type WaitEnd } from './wait.js';
import { GRACE } from './watch.js';

export const check: Action = async (step) => failUnlessApproved(step, await process(step));

async function process(step: Step): Promise<Result> {
  const { inputs, run } = step;
  const waits = (inputs.flag('wait') ?? false) && !step.dryRun;
  const wait = new Wait(step, waits);
  const sha = await wait.outlast(() => commitOf(step));
  const named = { ...(await namedBy(step)), sha, version: inputs.text('version') };
  const given = inputs.integer('issue_number');
  const number = given ?? (run.payload.issue?.pull_request ? undefined : run.payload.issue?.number);
  if (number === undefined && named.sha === undefined)
    throw badInput(
      'issue_number',
      'is missing. Give it, or give "sha" and "workflow" to have the request found.',
    );

  const open = (issue: number): Promise<RequestSession | undefined> =>
    wait.outlast(() => RequestSession.open(step, issue));
  let own = number === undefined ? undefined : await open(number);
  if (own?.duplicateOf !== undefined) own = await open(own.duplicateOf);
  if (!own && number !== undefined && (given !== undefined || named.sha === undefined))
    return notARequest(number);

  const waited = new Set<number>();
  for (;;) {
    const session = own ?? (await wait.outlast(() => search(step, named)));
    if (!session)
      return skipped('no_matching_request', `No request among the newest ${MAX_SEARCHED} issues fits.`, {
        decisions: '[]',
      });
    const { number } = session.request.thread;
    if (!waits || waited.has(number)) return standingOf(session, named);
    waited.add(number);
    const before = session.progress.phase;
    const end = await waitForAnswer(wait, session, named);
    const result = standingOf(session, named);
    if (end && result.status === 'pending')
      return resultOf(session, { status: 'timeout', reason: end, decided: [] }, wait.textOf(end));
    // Once one of a commit's requests is decided, another may be the one to answer for it.
    if (own || before === 'done') return result;
  }
}

/** A short hash or a ref is resolved, never matched by its start. */
async function commitOf({ inputs, github, run }: Step): Promise<string | undefined> {
  const given = inputs.text('sha');
  const short = given === undefined || /^[\da-f]{40}$/i.test(given) ? [] : [given];
  const [sha = given] = (await askFor(github, commitsLookup(run.repo, short), 'find the commit')).values();
  return sha;
}

/** As a proof of a workflow, only a policy from the default branch or `config_repo` will do. */
const differenceOf = (terms: Terms, named: Named, tag?: string): string | undefined =>
  mismatch(terms, named, tag) ??
  (named.workflow === undefined || hasReviewedPolicy(terms) ? undefined : unreviewedText(terms));

/** The step as one that asks about a stage, or else how the request differs. A placeholder fits until it is filled. */
function callerFor(
  { step, request: { state } }: RequestSession,
  named: Named,
  role: StepRole,
): Caller | string {
  const { terms } = state;
  const { sha, environment } = named;
  const upTo = (last: number): Caller => ({
    role,
    job: jobOf(step),
    stages: [...terms.stages.keys()].slice(0, last + 1),
  });
  if (isPlaceholder(terms)) return sha === undefined ? upTo(0) : 'is only planned';
  const differs = differenceOf(terms, named, tagOf(state));
  if (differs) return differs;
  const stage =
    namedStage(step, terms) ??
    (environment === undefined ? terms.stages.length - 1 : stageFor(terms, environment));
  return environment === undefined || deploysTo(terms, stage, environment)
    ? upTo(stage)
    : `is not for "${environment}" at that stage`;
}

const search = (step: Step, named: Named): Promise<RequestSession | undefined> =>
  requestFor(
    step,
    // An issue's first text does not have the version that Docket chose for its tag.
    (terms) => !differenceOf(terms, { ...named, version: terms.version && named.version }),
    (session) => {
      const { state } = session.request;
      if (isPlaceholder(state.terms) || differenceOf(state.terms, named, tagOf(state))) return undefined;
      return standingOf(session, named).status;
    },
  );

function standingOf(session: RequestSession, named: Named): Result {
  const caller = callerFor(session, named, 'observer');
  if (typeof caller === 'string')
    return resultOf(
      session,
      { status: 'skipped', reason: 'request_mismatch', decided: [] },
      `The request ${plain(caller)}.`,
    );
  const answer = answerFor(session, caller);
  const unrecorded = answer.status === 'pending' && session.progress.phase === 'decided';
  const lead =
    'No run has recorded this yet. The next process-comment or sweep will, or a check with "wait: true" and "issues: write".';
  return resultOf(session, answer, unrecorded ? lead : undefined);
}

function waitForAnswer(wait: Wait, session: RequestSession, named: Named): Promise<WaitEnd | undefined> {
  let polls = 0;
  let unable = false;
  return wait.until(session, async () => {
    const caller = callerFor(session, named, 'waiter');
    if (typeof caller === 'string') return true;
    const isAnswered = (): boolean =>
      isOver(session.request.state) || isDone(session.request.state.decisions[caller.stages.length - 1]);
    if (!isAnswered() && !session.writer.forbidden)
      await drive(session, caller).catch((error: unknown) => {
        if (!hasStatus(error, 403) || error.reason !== 'missing_permission') throw error;
        session.step.log.info(`${error.message} That is left to another run.`);
        unable = true;
      });
    const stuck =
      unable && session.progress.phase === 'decided' && answerFor(session, caller).status !== 'pending';
    polls = stuck ? polls + 1 : 0;
    return isAnswered() || polls >= GRACE;
  });
}
