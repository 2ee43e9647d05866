import { code } from '../../text/markdown.js';
import { formatDuration } from '../../text/time.js';
import { holdersOf } from '../claims.js';
import { byMoment, type Moment } from '../order.js';
import type { Snapshot } from '../snapshot.js';
import { lastReport } from '../state.js';
import { targetOf } from '../terms.js';
import { guard } from './guard.js';

export const exclusive = guard({
  key: 'exclusive',
  keys: ({ flag, duration }) => ({ exclusive: flag, cooldown: duration }),
  settings: ({ exclusive, cooldown = 0 }) => (exclusive ? { cooldown } : undefined),
  needs: () => ({ otherRequests: true }),
  reasons: {
    deploy_in_progress: 'Held by `exclusive` until another deploy is reported.',
    cooldown: 'Held by `cooldown`.',
  },
  describe: ({ cooldown }) =>
    `Held until the deploy before it is reported${cooldown ? `, and for ${formatDuration(cooldown)} more` : ''}.`,
  hold({ cooldown }, request, stage) {
    const target = targetOf(request.state.terms, stage);
    const deploys = deploysTo(request, stage, target).sort(byMoment);
    // One that never reported is over once a later one has, or an old request would hold every new one.
    const [running] = deploys.slice(deploys.findLastIndex(({ reportedAt }) => reportedAt) + 1);
    if (running)
      return {
        reason: 'deploy_in_progress',
        why: `#${running.issue} is approved for ${code(target)} and has no report yet`,
        awaits: running.issue,
      };
    const until = Math.max(
      0,
      ...deploys.map(({ reportedAt }) => (reportedAt ? Date.parse(reportedAt) + cooldown : 0)),
    );
    const why = `${formatDuration(cooldown)} must pass after the last deploy to ${code(target)}`;
    return cooldown > 0 && request.now < until ? { reason: 'cooldown', why, until } : undefined;
  },
});

interface Deploy extends Moment {
  readonly issue: number;
  readonly reportedAt?: string;
}

const firstClaim = (
  request: Pick<Snapshot, 'thread' | 'state' | 'trust'>,
  stage: number,
): Moment | undefined => request.state.decisions[stage]?.announced ?? holdersOf(request, stage)[0];

/** Another request's claim counts before it is recorded. Of two that are decided at once, the earlier claim goes first. */
function deploysTo(request: Snapshot, stage: number, target: string): Deploy[] {
  const { facts, trust, thread } = request;
  const mine = firstClaim(request, stage)?.id ?? Infinity;
  return facts.otherRequests
    .filter((other) => other.thread.number !== thread.number)
    .flatMap(({ thread, state }) =>
      state.terms.stages.flatMap((_, index): Deploy[] => {
        const claim =
          targetOf(state.terms, index) === target ? firstClaim({ thread, state, trust }, index) : undefined;
        const decision = state.decisions[index];
        // A claim that has lapsed counts too: its run may only be slow.
        return claim && (decision ? decision.outcome === 'approved' : (claim.id ?? 0) < mine)
          ? [{ at: claim.at, id: claim.id, issue: thread.number, reportedAt: lastReport(state, index)?.at }]
          : [];
      }),
    );
}
