import type { Reason } from '../../contract/index.js';
import type { Snapshot } from '../snapshot.js';
import type { Moment } from '../terms.js';

/**
 * What every guard answers: nothing to pass, a hold, or a refusal. `why` is Markdown that completes
 * "Held: …" or "Refused: …".
 */

export interface Hold {
  readonly kind: 'hold';
  readonly reason: Reason;
  readonly why: string;
  /** Unset if no clock can tell. */
  readonly until?: number;
}

export interface Refusal {
  readonly kind: 'refuse';
  readonly reason: Reason;
  readonly why: string;
}

/** Asked of a stage that has had its votes since `met`. */
export type Guard = (request: Snapshot, stage: number, met: Moment) => Hold | undefined;

export const hold = (reason: Reason, why: string, until?: number): Hold => ({
  kind: 'hold',
  reason,
  why,
  until,
});
