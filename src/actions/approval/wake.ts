import { holdersOf, reporterOf } from '../../approval/claims.js';
import { postOnce } from '../../approval/feedback.js';
import { type Decision, isDone, type Verdict } from '../../approval/state.js';
import type { Effect } from '../../state/effects.js';
import { SECOND } from '../../text/time.js';
import { type Result, skipped } from '../step.js';
import { Execution } from './effects/execution.js';
import type { RequestSession } from './session.js';
import { type Part, settle } from './settle.js';

/** Doubling from a second, these outlast a waiting `check`'s claim. */
const PAUSES = 6;

/**
 * Settles a request for a run that an event woke. `isOwn` tells a verdict that this very event brought about.
 * If a waiting `check` is carrying that one out, the run stands by, and then asks to report it.
 */
export async function respond(
  session: RequestSession,
  part: Part,
  isOwn: (verdict: Verdict) => boolean,
): Promise<void> {
  for (let pause = 0; ; pause++) {
    await settle(session, part);
    while (await volunteer(session, isOwn)) await settle(session, part);
    if (pause === PAUSES || !isUnsettled(session, isOwn)) return;
    await session.step.clock.sleep(SECOND * 2 ** pause);
    await session.reload();
  }
}

const concerns = (
  { request, step }: RequestSession,
  verdict: Verdict,
  isOwn: (verdict: Verdict) => boolean,
): boolean =>
  !request.state.terms.oneStep &&
  (isOwn(verdict) ||
    (verdict.reason === 'auto_approved' && reporterOf(request, verdict.stage - 1) === step.run.job));

async function volunteer(session: RequestSession, isOwn: (verdict: Verdict) => boolean): Promise<boolean> {
  const unreported = (decision: Decision): boolean =>
    isDone(decision) && !!holdersOf(session.request, decision.stage).at(-1)?.quiet && !decision.reporters;
  const decision = session.request.state.decisions.find(
    (each) => unreported(each) && concerns(session, each, isOwn),
  );
  if (!decision) return false;
  const { choresWithSecrets } = await import('./effects/index.js');
  const execution = new Execution(session, decision.stage);
  for (const effect of choresWithSecrets(execution)) await effect.run();
  execution.amend({ reporters: [session.step.run.job] });
  await session.save();
  return true;
}

/** A `check` is at work on this run's verdict, or another run's late claim stands over one that this run finished. */
function isUnsettled(session: RequestSession, isOwn: (verdict: Verdict) => boolean): boolean {
  const { request, progress, step } = session;
  const { verdict, stage, state } = progress;
  const quietly = verdict && !isDone(state.decisions[stage]) && holdersOf(request, stage).at(-1)?.quiet;
  const contested = state.decisions.some(
    ({ stage, claims }) =>
      claims.at(-1)?.job === step.run.job &&
      claims.at(-1)?.finished &&
      holdersOf(request, stage).at(-1)?.job !== step.run.job,
  );
  return contested || (!!quietly && concerns(session, verdict, isOwn));
}

/** Closes an issue that two racing runs made twice. It takes no votes. */
export async function closeDuplicate(session: RequestSession): Promise<Result> {
  const text = `This repeats #${session.duplicateOf ?? ''}, and takes no votes. Vote there.`;
  const effects = (): Effect[] => {
    const { thread: issue } = session.request;
    return [
      ...postOnce(session.request, issue, 'notice', 'duplicate', () => text),
      ...issue.labels
        .filter(({ name }) => name.startsWith('approval:'))
        .map((label) => ({ kind: 'unlabel', issue, label }) as const),
      ...(issue.open ? [{ kind: 'close', issue, reason: 'not_planned' } as const] : []),
    ];
  };
  while (!session.step.dryRun && session.writer.worthTrying(effects()).length > 0)
    await session.write(session.writer.worthTrying(effects()));
  return skipped('duplicate_request', text, { issue_number: session.request.thread.number, decisions: '[]' });
}
