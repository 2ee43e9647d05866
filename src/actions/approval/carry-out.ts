import { hasLapsed, holdersOf, postedClaims } from '../../approval/claims.js';
import { notices } from '../../approval/notices.js';
import type { Claim, Verdict } from '../../approval/state.js';
import type { Tag } from '../../approval/tags.js';
import { syncIssue } from '../../approval/sync-issue.js';
import { Failure } from '../../text/failure.js';
import { shorten } from '../../text/markdown.js';
import { choresOf } from './effects/index.js';
import { Execution } from './effects/execution.js';
import type { RequestSession } from './session.js';
import { notify } from './notify.js';

/**
 * Makes every effect of a verdict that this run holds the claim to. The verdict is recorded before the first
 * effect outside the issue, and marked done after the last. `tags` came with the claim's answer, if they did.
 */
export async function carryOut(
  session: RequestSession,
  verdict: Verdict,
  claim: Claim,
  tags?: readonly Tag[],
): Promise<void> {
  const { stage } = verdict;
  const { job } = session.step.run;
  const execution = new Execution(session, stage, tags);
  const holders = holdersOf(session.request, stage);
  const recorded = session.request.state.decisions[stage]?.claims ?? [];
  // A quiet claim is recorded only once it is finished, so that deleting its comment gives it up.
  execution.begin({ ...verdict, claims: claim.quiet ? recorded : holders });
  const stillMine = async (): Promise<boolean> => {
    // Someone may have taken over from a run that was this slow.
    if (hasLapsed(claim, session.step.clock.now())) await session.reload();
    return execution.holds(verdict);
  };

  try {
    const chores = choresOf(execution);
    if (chores.length > 0)
      await all([session.save(), ...chores.flatMap((effect) => effect.prepare?.() ?? [])]);
    for (const effect of chores) {
      if (!(await stillMine())) return;
      await effect.run();
    }
  } catch (error) {
    if (error instanceof Failure) await leave(execution, claim, error).catch(() => undefined);
    throw error;
  }
  if (!(await stillMine())) return;

  const { at, order } = holders[0] ?? claim;
  const claims = holders.map((each) =>
    each.order === claim.order ? { ...each, finished: true as const } : each,
  );
  execution.amend({ claims, announced: { at, order }, fault: undefined });
  const { request, progress } = session;
  await session.write(
    session.writer.worthTrying([
      ...notices(request, job),
      ...syncIssue(request, progress),
      ...session.checkpoint(),
    ]),
  );
  await session.save();
  await notify(session.step, session.request, execution.decision);
}

/** As `Promise.all`, but nothing is still under way when it fails. */
async function all(promises: readonly Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(promises);
  await Promise.all(promises);
}

/** The issue says why the decision is stuck. A waiting `check` only steps aside, since another token may do better. */
async function leave(execution: Execution, claim: Claim, error: Failure): Promise<void> {
  const { session, stage } = execution;
  const issue = session.request.thread;
  if (claim.quiet) {
    const own = postedClaims(session.request, stage).filter(({ job }) => job === claim.job);
    await session.write([
      ...own.map(({ comment }) => ({ kind: 'delete-comment', issue, comment }) as const),
      ...session.checkpoint(),
    ]);
    return;
  }
  execution.amend({ fault: `${shorten(error.message, 700)} Re-running the job finishes it.` });
  await session.write([...notices(session.request, claim.job), ...session.checkpoint()]);
}
