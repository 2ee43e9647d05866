import { postOnce } from '../../../approval/feedback.js';
import { type Dispatch, stageAt } from '../../../approval/terms.js';
import { renderEach, renderText } from '../../../approval/text/fields.js';
import { mention } from '../../../approval/text/words.js';
import { defaultBranchLookup } from '../../../github/approval/refs.js';
import { sendDispatch } from '../../../github/approval/runs.js';
import { isUncertain } from '../../../github/errors.js';
import { askFor } from '../../../github/lookup.js';
import type { Effect } from '../../../state/effects.js';
import { code } from '../../../text/markdown.js';
import { placeOf } from '../../reach.js';
import type { ExternalEffect, Execution } from './execution.js';

export function dispatchEffect(execution: Execution): ExternalEffect | undefined {
  const { dispatches } = stageAt(execution.terms, execution.stage);
  if (execution.decision.outcome !== 'approved' || dispatches.length === 0) return undefined;
  return {
    async run() {
      for (const [index, dispatch] of dispatches.entries())
        if (execution.holds({ outcome: 'approved' })) await start(execution, dispatch, index);
    },
  };
}

/** At most once. The try is recorded first, so a later run knows that it may have gone out, and says so. */
async function start(execution: Execution, dispatch: Dispatch, index: number): Promise<void> {
  const { step, session, templateContext } = execution;
  const what = code(dispatch.workflow ?? dispatch.event ?? '');
  const started = `Started ${what}${dispatch.repo ? ` in ${code(dispatch.repo)}` : ''}${index > 0 ? ' too' : ''}.`;
  const tries = execution.decision.dispatches?.[index] ?? 0;
  const countTo = (total: number): void =>
    execution.amend({
      dispatches: Object.assign([...(execution.decision.dispatches ?? [])], { [index]: total }),
    });
  if (execution.decision.remarks?.includes(started)) return;
  if (tries % 2 === 1) return doubt(execution, what, index);

  const { github, repo, own } = placeOf(step, dispatch.repo);
  const inputs = renderEach('dispatch inputs', dispatch.inputs, templateContext);
  const given =
    dispatch.ref === undefined
      ? undefined
      : renderText({ name: 'dispatch ref', text: dispatch.ref }, templateContext);
  const ref =
    dispatch.workflow &&
    (given ||
      (own && templateContext.tag) ||
      (await askFor(github, defaultBranchLookup(repo), 'find the default branch')));
  countTo(tries + 1);
  await session.save();
  // A run that claims after that write sees the try. One that claimed before it may be sending its own.
  if (!execution.holds({ outcome: 'approved' })) return;
  try {
    await sendDispatch(github, repo, { ...dispatch, ref, inputs });
  } catch (error) {
    if (isUncertain(error)) return doubt(execution, what, index);
    countTo(tries + 2);
    throw error;
  }
  execution.remark(started);
}

async function doubt({ session, step, terms, stage }: Execution, what: string, index: number): Promise<void> {
  const text = `Docket cannot tell whether ${what} was started, and will not risk starting it twice. Look under Actions, and start it by hand if it is not there.`;
  step.log.warning(text);
  const warning = (): Effect[] =>
    postOnce(
      session.request,
      session.request.thread,
      'notice',
      `dispatch:${stage}:${index}`,
      () => `> [!WARNING]\n> ${mention(terms.requester)}, ${text}`,
    );
  while (warning().length > 0) await session.write(warning());
}
