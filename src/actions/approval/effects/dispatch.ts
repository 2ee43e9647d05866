import { postedClaims } from '../../../approval/claims.js';
import { type Dispatch, stageAt } from '../../../approval/terms.js';
import { renderEach, renderText } from '../../../approval/text/fields.js';
import { mention } from '../../../approval/text/words.js';
import { defaultBranchLookup } from '../../../github/approval/refs.js';
import { sendDispatch } from '../../../github/approval/runs.js';
import { isUncertain } from '../../../github/errors.js';
import { askFor } from '../../../github/lookup.js';
import { postOnce } from '../../../state/marks.js';
import { code } from '../../../text/markdown.js';
import { placeOf } from '../../reach.js';
import type { Execution } from './execution.js';

/** At most once. The planner has stored a try, and only the process whose claim it names may send. */
export async function dispatch(execution: Execution, index: number): Promise<void> {
  const { session, step, terms, stage, decision } = execution;
  const [wanted, tries = []] = [stageAt(terms, stage).dispatches[index], decision.dispatches];
  if (!wanted) throw new RangeError(`Stage ${stage} has no dispatch ${index}.`);
  const what = code(wanted.workflow ?? wanted.event ?? '');
  const started = `Started ${what}${wanted.repo ? ` in ${code(wanted.repo)}` : ''}${index > 0 ? ' too' : ''}.`;
  if (decision.remarks?.includes(started)) return;
  // A waiting step that an outage stopped after it stored its try has claimed again since, and knows what it has sent.
  const own = [decision, ...postedClaims(session.request, stage)].find(
    ({ claim }) => claim.id === tries[index]?.claim && claim.job.process === step.run.process,
  );
  const key = `${stage}:${index}`;
  if (!own || session.dispatched.has(key)) return warnOfDoubt(execution, what, index);
  session.dispatched.add(key);

  const notSent = (error: unknown): never => {
    session.dispatched.delete(key);
    execution.amend({ dispatches: tries.with(index, { claim: own.claim.id, refused: true }) });
    throw error;
  };
  const { github, repo } = placeOf(step, wanted.repo);
  const filled = await filledIn(execution, wanted).catch(notSent);
  await sendDispatch(github, repo, filled).then(
    () => execution.remark(started),
    (error: unknown) => (isUncertain(error) ? warnOfDoubt(execution, what, index) : notSent(error)),
  );
}

async function filledIn({ step, templateContext }: Execution, dispatch: Dispatch): Promise<Dispatch> {
  const { github, repo, own } = placeOf(step, dispatch.repo);
  const given = dispatch.ref && renderText({ name: 'dispatch ref', text: dispatch.ref }, templateContext);
  const ref =
    dispatch.workflow &&
    (given ||
      (own && templateContext.tag) ||
      (await askFor(github, defaultBranchLookup(repo), 'find the default branch')));
  return { ...dispatch, ref, inputs: renderEach('dispatch inputs', dispatch.inputs, templateContext) };
}

function warnOfDoubt({ session, step, terms, stage }: Execution, what: string, index: number): Promise<void> {
  const text = `Docket cannot tell whether ${what} was started, and will not risk starting it twice. Look under Actions, and start it by hand if it is not there. If it is there and its check failed, re-run it.`;
  step.log.warning(text);
  return session.apply(({ trust, thread }) =>
    postOnce(
      trust,
      thread,
      'notice',
      `dispatch:${stage}:${index}`,
      () => `> [!WARNING]\n> ${mention(terms.requester)}, ${text}`,
    ),
  );
}
