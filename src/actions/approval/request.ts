import { readApprovals } from '../../approval/config/schema.js';
import { Failure } from '../../text/failure.js';
import { DAY } from '../../text/time.js';
import { type Action, type Result, skipped } from '../step.js';
import { failUnlessApproved, say } from './answer.js';
import { RequestSession } from './session.js';
import { type RequestInputs, readRequestInputs } from './request/inputs.js';
import { chosenFor } from './request/workflow.js';
import { proceed } from './request/proceed.js';
import { type RequestContext, loadContext, open, dryRunOfNew } from './request/open.js';
import { findOwn, hasEnded } from './request/own.js';
import { prepare, type PreparedRequest } from './request/prepare.js';
import { waitInputs } from './wait.js';

export const request: Action = async (step) => {
  const waits = step.inputs.flag('wait') ?? false;
  if (waits) waitInputs(step);
  step.inputs.flag('fail_unless_approved');
  const asked = await readRequestInputs(step);
  const context = await loadContext(step);
  const result = (await fromForm(context, asked)) ?? (await fromRun(context, asked));
  return step.dryRun ? result : failUnlessApproved(step, result, waits);
};

/** GitHub allows a re-run for 30 days, and a run to last for 35. */
const RERUN_SPAN = 36 * DAY;

async function fromRun(context: RequestContext, asked: RequestInputs): Promise<Result> {
  const { step, trust, issueIndex } = context;
  // A re-run looks before it reads the policy, since a later change of that concerns only new requests.
  if (step.run.attempt > 1) {
    await issueIndex.reachBack(step.clock.now() - RERUN_SPAN);
    const own = await findOwn(step, trust, issueIndex, asked.fingerprint);
    if (own && !hasEnded(own)) return proceed(context, own, asked);
  }
  const prepared = await prepare(step, asked, chosenFor(step, asked, context.file), issueIndex, trust);
  const own = step.run.attempt > 1 ? undefined : await findOwn(step, trust, issueIndex, asked.fingerprint);
  if (own && !hasEnded(own)) return proceed(context, own, asked, prepared);
  return step.dryRun
    ? dryRunOfNew(step, prepared)
    : proceed(context, await open(context, prepared), asked, prepared);
}

/** Nothing, unless the event is an issue's and a workflow takes a form. */
async function fromForm(context: RequestContext, given: RequestInputs): Promise<Result | undefined> {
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
      ? await findOwn(step, trust, issueIndex, form.fingerprint)
      : await RequestSession.open(step, form.linked);
  if (session && session.request.state.terms.job !== step.run.job) {
    await form.link(session.request.thread.number);
    return say(session, {
      status: 'skipped',
      reason: 'duplicate_request',
      lead: `#${number} has its request already.`,
    });
  }

  let prepared: PreparedRequest | undefined;
  if (!session) {
    try {
      const asked = await form.asks(config, given);
      if ('status' in asked) return asked;
      prepared = await prepare(step, asked, chosenFor(step, asked, file), issueIndex, trust);
    } catch (error) {
      if (error instanceof Failure) await form.refuse(error);
      throw error;
    }
    if (step.dryRun) return dryRunOfNew(step, prepared);
    session = await open(context, prepared);
  }
  await form.link(session.request.thread.number);
  return proceed(context, session, given, prepared);
}
