import { hasLapsed, holdersOf } from './claims.js';
import { withCount, withOvertakenVeto, withVetoOfNextStage } from './remember.js';
import type { Snapshot } from './snapshot.js';
import {
  type Claim,
  currentStage,
  type Decision,
  isFinal,
  type Outcome,
  type State,
  type Verdict,
} from './state.js';
import { isPlaceholder } from './terms.js';
import { type Count, countVotes, reviewApproval } from './verdict.js';

/**
 * Where does the request stand?
 *
 *     voting ⇄ held → decided → claimed → done
 *                                  ⇅
 *                                failed
 *
 * Only `done` is final. It opens the next stage, if there is one. Until then a veto that is not too late turns an
 * approval into an ending, which is claimed and carried out in the same way.
 */
export type Phase =
  /** The issue of the next release, before a request has given it a commit. */
  | { readonly phase: 'planned'; readonly verdict?: undefined }
  | { readonly phase: 'voting'; readonly verdict?: undefined }
  /** It has its votes, and a guard holds it. */
  | { readonly phase: 'held'; readonly verdict?: undefined }
  /** It has a verdict, and no run is at work on it. */
  | { readonly phase: 'decided'; readonly verdict: Verdict }
  /** A run is carrying the verdict out. `recorded` is set once that run has stored it. */
  | {
      readonly phase: 'claimed';
      readonly verdict: Verdict;
      readonly claim: Claim;
      readonly recorded?: Decision;
    }
  /** An effect of the verdict failed, and the issue says why. */
  | { readonly phase: 'failed'; readonly verdict: Verdict; readonly recorded: Decision }
  | { readonly phase: 'done'; readonly verdict: Decision };

export type Progress = Phase &
  Omit<Count, 'verdict'> & {
    /** The stage that the phase is of. */
    readonly stage: number;
    /** Of the request as a whole. */
    readonly outcome: Outcome | 'pending';
    /** The state, with all that this reading must not forget. */
    readonly state: State;
  };

export function progressOf(snapshot: Snapshot): Progress {
  const request = { ...snapshot, state: withOvertakenVeto(snapshot) };
  const { state } = request;
  const stage = currentStage(state);
  const recorded = state.decisions[stage];
  const idle = { stage, state, holds: [], judged: [] };
  if (isPlaceholder(state.terms)) return { ...idle, phase: 'planned', outcome: 'pending' };
  if (recorded?.done) return { ...idle, phase: 'done', verdict: recorded, outcome: recorded.outcome };

  const holder = holdersOf(request, stage).at(-1);
  const isRecords = recorded !== undefined && holder === recorded.claim;
  const claim =
    holder && !hasLapsed(holder, request.now) && !(isRecords && recorded.stopped) ? holder : undefined;
  const { verdict, ...count } = !recorded
    ? countVotes(request, stage)
    : recorded.outcome === 'approved'
      ? reviewApproval(request, recorded, isRecords && claim !== undefined)
      : { ...idle, verdict: recorded };
  const counted = { ...request, state: withCount(state, stage, count) };
  const common = {
    ...count,
    stage,
    state: verdict ? withVetoOfNextStage(counted, verdict, claim) : counted.state,
  };
  if (!verdict) return { ...common, phase: count.holds.length > 0 ? 'held' : 'voting', outcome: 'pending' };

  const outcome = isFinal(state.terms, verdict) ? verdict.outcome : 'pending';
  if (claim) {
    const own = isRecords && verdict === recorded ? recorded : undefined;
    return { ...common, outcome, phase: 'claimed', verdict, claim, recorded: own };
  }
  return recorded?.stopped?.message !== undefined && recorded.outcome === verdict.outcome
    ? { ...common, outcome, phase: 'failed', verdict, recorded }
    : { ...common, outcome, phase: 'decided', verdict };
}
