import type { Effect } from '../state/effects.js';
import { HOUR, isoTime, MINUTE } from '../text/time.js';
import { holdersOf, LEASE, postedClaims } from './claims.js';
import { type ExternalEffect, externalEffectsOf, takesSecret } from './external-effects.js';
import { feedback, reminders } from './feedback.js';
import { isOwn } from './job.js';
import { claimText, notices } from './notices.js';
import { type Progress, progressOf } from './phase.js';
import {
  hasToWait,
  isBeforeAutomatic,
  isReporting,
  unreportedFor,
  withFinished,
  withReporter,
} from './reporter.js';
import { type Caller, mayClaim, rightsOf } from './roles.js';
import { openingOf, type Snapshot } from './snapshot.js';
import {
  type Claim,
  type Decision,
  NO_CLAIM,
  type State,
  type Verdict,
  withDecision,
  withOwnEnding,
} from './state.js';
import { checkpoint, isSaved, syncIssue, worthTrying } from './sync-issue.js';

/**
 * What does this run do next?
 *
 * A verdict is claimed, recorded, has its external effects made, and is finished. Each of those writes is only a
 * proposal: the driver sends it, reads the request back and asks again. So a run never acts on what it merely wrote,
 * and a run that takes over from a killed one needs nothing but the issue.
 */
export type Command =
  | {
      readonly kind: 'write';
      readonly purpose: 'claim' | 'record' | 'finish' | 'store' | 'sync';
      readonly effects: readonly Effect[];
    }
  /** Once it is made, `key` goes into `tried.made`. */
  | { readonly kind: 'make'; readonly effect: ExternalEffect; readonly stage: number; readonly key: string }
  /** Another run is about to do something that this one must follow. */
  | { readonly kind: 'wait' };

/** Nothing, once the request is as it should be or in another run's hands. */
export function next(
  snapshot: Snapshot,
  caller: Caller,
  progress = progressOf(snapshot),
): Command | undefined {
  const request = { ...snapshot, state: progress.state };
  if (request.tried.failed) return sync(request, progress, caller);
  return (
    endAbandonedGate(request, progress, caller) ??
    carryOut(request, progress, caller) ??
    claim(request, progress, caller) ??
    becomeReporter(request, progress, caller) ??
    sync(request, progress, caller) ??
    (hasToWait(request, progress, caller) ? { kind: 'wait' } : undefined)
  );
}

/** A claim this old is renewed before more is done on it, so that it does not lapse half way. */
const RENEW_AFTER = 10 * MINUTE;

const holds = (progress: Progress, { job }: Caller): progress is Progress & { phase: 'claimed' } =>
  progress.phase === 'claimed' && progress.claim.job.process === job.process;

/** Whoever holds the claim when a veto comes carries out that ending, since the veto's own run has found it taken. */
const mayCarryOut = (request: Snapshot, progress: Progress, caller: Caller): boolean =>
  !!progress.verdict &&
  (mayClaim(caller, progress.verdict, request) ||
    (holds(progress, caller) && progress.verdict.outcome !== 'approved'));

function claim(request: Snapshot, progress: Progress, caller: Caller): Command | undefined {
  const { job } = caller;
  if (!progress.verdict || progress.phase === 'done' || !mayCarryOut(request, progress, caller))
    return undefined;
  if (isReporting(request.state, caller)) return undefined;
  if (progress.phase === 'claimed' && !isOwn(progress.claim.job, job)) return undefined;
  // A re-run is someone asking for another try. What a waiting `check` failed at, the deciding step's inputs may allow.
  const failed = progress.phase === 'failed' ? progress.recorded.claim : undefined;
  const asked = job.attempt > 1 || failed?.job.id === job.id || failed?.quiet;
  if (progress.phase === 'failed' && !asked && request.now < retryAt(progress.recorded)) return undefined;
  // A step that claims again gives up its earlier record, which must not come back into force if a guard now holds.
  const earlier = progress.phase === 'claimed' ? progress.recorded : undefined;
  const state = earlier ? withDecision(request.state, { ...earlier, stopped: {} }) : request.state;
  const then = { ...request, state };
  const quiet = rightsOf(caller).outputs === 'none' || undefined;
  const body = claimText(request.state, progress.verdict, { job, quiet });
  const effects: Effect[] = [
    ...issueUpdates(request, progress, caller),
    ...(isSaved(then) ? [] : checkpoint(then, { ...progress, state })),
    { kind: 'comment', issue: request.thread, body },
  ];
  return { kind: 'write', purpose: 'claim', effects };
}

/** Each try posts a claim, which mails all who follow the issue. So the longer it has failed, the rarer the tries. */
function retryAt({ claim, announced = claim }: Decision): number {
  const last = Date.parse(claim.at);
  return last + Math.min(Math.max(LEASE, (last - Date.parse(announced.at)) / 8), 12 * HOUR);
}

function carryOut(request: Snapshot, progress: Progress, caller: Caller): Command | undefined {
  if (!holds(progress, caller) || !mayCarryOut(request, progress, caller)) return undefined;
  const { state } = request;
  const { verdict, claim, recorded, stage } = progress;
  if (request.now >= Date.parse(claim.at) + RENEW_AFTER) return undefined;
  const decision = recorded ?? recordOf(request, verdict, claim);
  const command = nextEffect(request, decision, externalEffectsOf(state, verdict));
  if (!command) return finish(request, decision, caller);
  if (!recorded) return store(request, withDecision(state, decision), 'record');
  if (command.effect.kind !== 'dispatch') return command;

  // GitHub cannot tell a second dispatch from a new one, so the try is stored before it is made.
  const { index } = command.effect;
  const dispatches = state.decisions[stage]?.dispatches ?? [];
  if (dispatches[index] && !dispatches[index].refused) return command;
  return store(
    request,
    withDecision(state, { ...decision, dispatches: dispatches.toSpliced(index, 1, { claim: claim.id }) }),
  );
}

/** A new record of a stage. It keeps what the effects of earlier records did. */
function recordOf(request: Snapshot, verdict: Verdict, claim: Claim): Decision {
  const earlier = request.state.decisions[verdict.stage];
  const { at, id } = holdersOf(request, verdict.stage).find((holder) => holder.id !== NO_CLAIM.id) ?? claim;
  const { announced = { at, id }, serial = 0, tag, dispatches, remarks, releasedRun } = earlier ?? {};
  const kept = { announced, tag, dispatches, remarks, releasedRun };
  return { ...verdict, ...kept, claim, serial: serial + 1, stopped: undefined };
}

function nextEffect(
  { tried }: Snapshot,
  { stage, claim, serial }: Decision,
  effects: readonly ExternalEffect[],
): (Command & { kind: 'make' }) | undefined {
  const keyOf = (effect: ExternalEffect): string => JSON.stringify([claim.id, serial, effect]);
  const effect = effects.find((each) => !tried.made.includes(keyOf(each)));
  return effect && { kind: 'make', effect, stage, key: keyOf(effect) };
}

function finish(request: Snapshot, decision: Decision, caller: Caller): Command {
  const state = withFinished(request.state, decision, caller);
  const then = { ...request, state };
  const progress = { ...progressOf(then), state };
  const effects = [...notices(then, caller.job), ...syncIssue(then, progress), ...checkpoint(then, progress)];
  return { kind: 'write', purpose: 'finish', effects: worthTrying(request.tried.givenUp, effects) };
}

function becomeReporter(request: Snapshot, progress: Progress, caller: Caller): Command | undefined {
  const decision = unreportedFor(request, caller);
  if (!decision) return undefined;
  if (isBeforeAutomatic(request, progress, caller)) return { kind: 'wait' };
  const effects = decision.claim.quiet ? externalEffectsOf(request.state, decision).filter(takesSecret) : [];
  return (
    nextEffect(request, decision, effects) ?? store(request, withReporter(request.state, decision, caller))
  );
}

/** A one-step gate's job ends its own request when the time is up. If that job was killed, the sweep does. */
function endAbandonedGate(
  request: Snapshot,
  { phase, verdict }: Progress,
  { role }: Caller,
): Command | undefined {
  const { state, now } = request;
  if (role !== 'sweep' || !state.terms.oneStep || phase === 'done' || phase === 'claimed') return undefined;
  if (verdict && verdict.outcome !== 'approved') return undefined;
  const since = Date.parse((state.resumed ?? openingOf(request, 0)).at);
  // With the votes in, the job may be alive and about to take them.
  const end = since + state.terms.oneStep.timeout + (verdict ? LEASE : 0);
  return now >= end ? store(request, withOwnEnding(state, 'time-out', isoTime(now))) : undefined;
}

function store(request: Snapshot, state: State, purpose: 'record' | 'store' = 'store'): Command {
  const then = { ...request, state };
  return { kind: 'write', purpose, effects: checkpoint(then, { ...progressOf(then), state }) };
}

/** So many replies and reactions go into one request. */
const MAX_FEEDBACK = 40;

const issueUpdates = (request: Snapshot, progress: Progress, { job }: Caller): Effect[] => [
  ...worthTrying(request.tried.givenUp, feedback(request, progress)).slice(0, MAX_FEEDBACK),
  ...worthTrying(request.tried.givenUp, [...notices(request, job), ...syncIssue(request, progress)]),
];

/** Brings the issue into line with the state. A step whose inputs leave the open stage to another writes nothing. */
function sync(request: Snapshot, progress: Progress, caller: Caller): Command | undefined {
  const worked = request.state.decisions.some(({ claim }) => isOwn(claim.job, caller.job));
  if (!caller.stages.includes(progress.stage) && !worked) return undefined;
  const unusable = holds(progress, caller) && !progress.recorded ? postedClaims(request, progress.stage) : [];
  const due = rightsOf(caller).reminds ? reminders(request, progress).map(({ effect }) => effect) : [];
  // The text of a verdict that is being carried out is left to the run that holds it.
  const busy = (progress.phase === 'claimed' || progress.phase === 'decided') && isSaved(request);
  const effects = [
    ...worthTrying(request.tried.givenUp, [
      ...unusable
        .filter(({ claim }) => claim.job.process === caller.job.process)
        .map(({ comment }): Effect => ({ kind: 'delete-comment', issue: request.thread, comment })),
      ...due,
    ]),
    ...issueUpdates(request, progress, caller),
    ...(busy ? [] : checkpoint(request, progress)),
  ];
  return effects.length > 0 ? { kind: 'write', purpose: 'sync', effects } : undefined;
}
