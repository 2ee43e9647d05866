import { formatDuration } from '../../text/time.js';
import { guard } from './guard.js';

export const waitTimer = guard({
  key: 'wait_timer',
  keys: ({ duration }) => ({ wait_timer: duration }),
  settings: ({ wait_timer: span }) => span || undefined,
  needs: (span) => ({ time: span }),
  reasons: { wait_timer: 'Held by `wait_timer`.' },
  describe: (span) => `Held for ${formatDuration(span)} after the last needed vote.`,
  hold(span, { now }, _, since) {
    const until = since ? Date.parse(since.at) + span : now;
    const why = `a wait of ${formatDuration(span)} follows the last vote`;
    return now < until ? { reason: 'wait_timer', why, until } : undefined;
  },
});
