import { guardsOn } from '../../approval/guards/index.js';
import type { Rules, Stage } from '../../approval/terms.js';
import { series } from '../../text/markdown.js';
import { formatDuration } from '../../text/time.js';
import { formatApprover } from './scenario.js';

/** One sentence for each guard or timer on a stage. */
export function describeGuards(rules: Rules, stage: Stage): string[] {
  const { confirm, override, escalate } = stage;
  const expiry = stage.expiresAfter ?? rules.expiresAfter;
  return [
    confirm && `An approval counts only with the phrase "${confirm}".`,
    ...guardsOn(stage).map(([guard, settings]) => guard.describe(settings)),
    override && `${series(override.map(formatApprover), 20, 'or')} may /override a hold.`,
    escalate &&
      `After ${formatDuration(escalate.after)}, ${series(escalate.to.map(formatApprover))} may approve too.`,
    expiry && `${stage.expiresAfter ? 'The stage' : 'The request'} expires after ${formatDuration(expiry)}.`,
  ].filter((line) => typeof line === 'string');
}
