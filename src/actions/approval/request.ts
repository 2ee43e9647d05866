import { readApprovals } from '../../approval/config/schema.js';
import { looksSame, mismatch } from '../../approval/identity.js';
import { isOwn } from '../../approval/job.js';
import { Failure } from '../../text/failure.js';
import { MINUTE } from '../../text/time.js';
import { RERUN_SPAN } from '../run.js';
import { type Action, type Result, skipped } from '../step.js';
import { jobOf } from './caller.js';
import { notify } from './notify.js';
import { readRequestInputs, type RequestInputs } from './request/inputs.js';
import { dryRunOfNew, loadContext, open, type RequestContext } from './request/open.js';
import { claimToRequest, findNewest } from './request/own.js';
import { prepare, type PreparedRequest } from './request/prepare.js';
import { type OpenedRequest, proceed } from './request/proceed.js';
import { chosenFor } from './request/workflow.js';
import { failUnlessApproved, resultOf } from './result.js';
import { RequestSession } from './session.js';
import { Wait, willPass } from './wait.js';

export const request: Action = async (step) => {
  const waits = step.inputs.flag('wait') ?? false;
  const wait = new Wait(step, waits);
  step.inputs.flag('fail_unless_approved');
  let firstLook: number | undefined;
  const opened = await wait.outlast(async (again) => {
    const asked = await readRequestInputs(step);
    const context = await loadContext(step);
    firstLook ??= step.clock.now();
    const ofForm = await fromForm(context, asked);
    if (ofForm) return ofForm;
    const session = again ? await openedSince(context, firstLook) : undefined;
    return session ? { context, session, asked } : fromRun(context, asked);
  });
  return failUnlessApproved(step, 'status' in opened ? opened : await proceed(opened, wait), waits);
};

/** The request that this very process opened since that time, though it did not hear that it had. */
async function openedSince(
  { step, trust, issueIndex }: RequestContext,
  time: number,
): Promise<RequestSession | undefined> {
  await issueIndex.reachBack(time - MINUTE);
  const session = await findNewest(step, trust, issueIndex, ({ job }) => job.process === step.run.process);
  if (session) await notify(step, session.request, 'requested');
  return session;
}

async function fromRun(context: RequestContext, given: RequestInputs): Promise<OpenedRequest | Result> {
  const { step, trust, issueIndex } = context;
  let asked = given;
  // A re-run looks before it reads the policy, since a later change of that concerns only new requests.
  if (step.run.attempt > 1) {
    await issueIndex.reachBack(step.clock.now() - RERUN_SPAN);
    const self = { fingerprint: asked.fingerprint, job: jobOf(step) };
    const earlier = await findNewest(step, trust, issueIndex, (terms) => looksSame(terms, self));
    const claim = earlier && claimToRequest(earlier, issueIndex);
    if (earlier && claim === 'own') return { context, session: earlier, asked };
    if (claim === 'ambiguous') asked = { ...asked, ambiguous: true };
  }
  const prepared = await prepare(step, asked, chosenFor(step, asked, context.file), issueIndex, trust);
  return step.dryRun
    ? dryRunOfNew(step, prepared)
    : { context, session: await open(context, prepared), asked, prepared };
}

/** Nothing, unless the event is an issue's and a workflow takes a form. */
async function fromForm(
  context: RequestContext,
  given: RequestInputs,
): Promise<OpenedRequest | Result | undefined> {
  const { step, trust, issueIndex, file } = context;
  const number = step.run.event === 'issues' ? step.run.payload.issue?.number : undefined;
  const config = number !== undefined && file ? readApprovals(file) : undefined;
  const takesForm = Object.entries(config?.workflows ?? {}).some(
    ([name, { form }]) => form && (given.workflow ?? name) === name,
  );
  if (number === undefined || !config || !takesForm) return undefined;

  const form = await (await import('./request/from-form.js')).FormIssue.read(step, trust, number);
  if (!form) return skipped('other_event', `#${number} was not written from a form.`);
  await issueIndex.catchUp();
  if (form.linked === undefined) await issueIndex.reachBack(Date.parse(form.thread.at));
  let session =
    form.linked === undefined
      ? await findNewest(step, trust, issueIndex, ({ fingerprint }) => fingerprint === form.fingerprint)
      : await RequestSession.open(step, form.linked);
  const terms = session?.request.state.terms;
  if (session && terms && (!isOwn(terms.job, jobOf(step)) || mismatch(terms, { workflow: given.workflow }))) {
    await form.link(session.request.thread.number);
    return resultOf(
      session,
      { status: 'skipped', reason: 'duplicate_request', decided: [] },
      `#${number} has its request already.`,
    );
  }

  let prepared: PreparedRequest | undefined;
  if (!session) {
    try {
      const asked = await form.asks(config, given);
      if ('status' in asked) return asked;
      prepared = await prepare(step, asked, chosenFor(step, asked, file), issueIndex, trust);
    } catch (error) {
      if (error instanceof Failure && !willPass(error)) await form.refuse(error);
      throw error;
    }
    if (step.dryRun) return dryRunOfNew(step, prepared);
    session = await open(context, prepared);
  }
  await form.link(session.request.thread.number);
  return { context, session, asked: given, prepared };
}
