import { code } from '../../text/markdown.js';
import { formatDuration } from '../../text/time.js';
import type { Snapshot } from '../snapshot.js';
import { holdersOf } from '../claims.js';
import { inOrder, lastReport } from '../state.js';
import { environmentOf, type Moment, stageAt, type Terms } from '../terms.js';
import { type Guard, hold } from './guard.js';

/** What `exclusive` keeps to one deploy at a time: the environment, or failing that the workflow. */
export const targetOf = (terms: Terms, stage: number): string =>
  (environmentOf(terms, stage) ?? `${terms.workflow} ${stageAt(terms, stage).name}`).trim().toLowerCase();

interface Deploy extends Moment {
  readonly issue: number;
  readonly reportedAt?: string;
}

export const exclusive: Guard = (request, stage) => {
  const { state, now } = request;
  const { cooldown } = stageAt(state.terms, stage).exclusive ?? {};
  if (cooldown === undefined) return undefined;
  const target = targetOf(state.terms, stage);
  const deploys = deploysTo(request, stage, target).sort(inOrder);

  // One that never reported is over once a later one has, or an old request would hold every new one.
  const running = deploys.slice(deploys.findLastIndex(({ reportedAt }) => reportedAt) + 1)[0];
  if (running)
    return hold(
      'deploy_in_progress',
      `#${running.issue} is approved for ${code(target)} and has no report yet`,
    );
  const ends = deploys.map(({ reportedAt }) => (reportedAt ? Date.parse(reportedAt) + cooldown : 0));
  const until = Math.max(0, ...ends);
  const why = `${formatDuration(cooldown)} must pass after the last deploy to ${code(target)}`;
  return cooldown > 0 && now < until ? hold('cooldown', why, until) : undefined;
};

/** A rival's claim counts before it is recorded. Of two requests decided at once, the earlier claim goes first. */
function deploysTo(request: Snapshot, stage: number, target: string): Deploy[] {
  const { facts, trust, thread } = request;
  const mine = holdersOf(request, stage)[0]?.order ?? Infinity;
  return facts.rivals
    .filter((rival) => rival.thread.number !== thread.number)
    .flatMap(({ thread, state }) =>
      state.terms.stages.flatMap((_, index): Deploy[] => {
        if (targetOf(state.terms, index) !== target) return [];
        const decision = state.decisions[index];
        const [claim] = holdersOf({ thread, state, trust }, index);
        // A lapsed one too: its run may only be slow, and would record its decision without another look.
        const live = (claim?.order ?? Infinity) < mine;
        const counts = decision ? decision.outcome === 'approved' : live;
        const { at, order } = claim ?? decision ?? { at: '', order: 0 };
        return counts ? [{ issue: thread.number, at, order, reportedAt: lastReport(state, index)?.at }] : [];
      }),
    );
}
