import type { Rules, Stage, Window } from '../../approval/terms.js';
import { series } from '../../text/markdown.js';
import { formatDuration } from '../../text/time.js';
import { formatApprover } from './scenario.js';

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

const timeOfDay = (minute: number): string =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');

const windowText = ({ days, from, to, zone }: Window): string =>
  `${new Set(days).size === 7 ? 'daily' : days.map((day) => DAYS[day]).join(' ')} ${timeOfDay(from)}-${timeOfDay(to)} ${zone}`;

/** One sentence for each guard or timer on a stage. */
export function describeGuards(rules: Rules, stage: Stage): string[] {
  const { confirm, waitTimer, windows, freezeLabel, requiredChecks, exclusive, override, escalate } = stage;
  const expiry = stage.expiresAfter ?? rules.expiresAfter;
  return [
    confirm && `An approval counts only with the phrase "${confirm}".`,
    waitTimer && `Held for ${formatDuration(waitTimer)} after the last needed vote.`,
    windows && `Held outside ${series(windows.map(windowText))}.`,
    freezeLabel && `Held while an open issue has the label "${freezeLabel}".`,
    requiredChecks && `Held until these checks are green: ${requiredChecks.join(', ')}.`,
    exclusive &&
      `Held until the deploy before it is reported${exclusive.cooldown ? `, and for ${formatDuration(exclusive.cooldown)} more` : ''}.`,
    override && `${series(override.map(formatApprover), 20, 'or')} may /override a hold.`,
    escalate &&
      `After ${formatDuration(escalate.after)}, ${series(escalate.to.map(formatApprover))} may approve too.`,
    expiry && `${stage.expiresAfter ? 'The stage' : 'The request'} expires after ${formatDuration(expiry)}.`,
  ].filter((line) => typeof line === 'string');
}
