import { isBot, type Person } from '../state/thread.js';
import { eventsOf } from './events.js';
import { guardNeeds } from './guards/index.js';
import { approvalsOvertaking } from './remember.js';
import { approversOf, participantsOf, roleOf, teamsIn } from './roster.js';
import type { Snapshot } from './snapshot.js';
import { currentStage } from './state.js';
import { eventsAfter } from './sync-issue.js';
import { isAutomatic, isPlaceholder, stageAt, targetOf } from './terms.js';

/** What must be looked up before a request can be judged. Most of the time, nothing. */
export interface Needs {
  readonly teams: readonly string[];
  /** Those whose role matters. */
  readonly people: readonly Person[];
  /** The labels to look for on open issues. */
  readonly labels: readonly string[];
  /** The commits whose checks matter. */
  readonly commits: readonly string[];
  /** The environments whose other requests matter. */
  readonly targets: readonly string[];
}

export function needsOf(request: Snapshot): Needs {
  const { state, thread, triggeringComment } = request;
  const { terms } = state;
  const stage = currentStage(state);
  const decision = state.decisions[stage];
  const open = !isPlaceholder(terms) && !decision?.done && (decision?.outcome ?? 'approved') === 'approved';
  const events = open ? eventsOf(request, stage) : [];

  // Once a stage is done, two people can still matter: one whose close sets off `on_closed`, and one whose veto came first.
  const [event] = decision?.done && !state.closed ? eventsAfter(thread, decision) : [];
  const acts = terms.onClosed.deleteTag || terms.onClosed.comment !== undefined;
  const closer = acts && event?.kind === 'close' && event.actor && !isBot(event.actor) ? [event.actor] : [];
  const overtaken = approvalsOvertaking(request).length > 0 ? (triggeringComment?.author ?? []) : [];

  const actors = events.map(({ by }) => by).concat(closer, overtaken);
  const participants = terms.stages.flatMap((each, at) =>
    at === stage || at === stage + 1 ? participantsOf(each) : approversOf(each),
  );
  const closers = events
    .filter((each) => each.kind === 'close' && each.thread === thread)
    .map(({ by }) => by);
  const mayClose = ({ id }: Person): boolean =>
    id === terms.requester.id || terms.stages.flatMap(approversOf).some((name) => terms.ids[name] === id);
  const mayBeMet =
    open &&
    (!!decision ||
      isAutomatic(terms, stage) ||
      events.some(({ kind }) => kind === 'approve' || kind === 'close'));
  const guards = mayBeMet ? guardNeeds(stageAt(terms, stage)) : [];
  return {
    teams: actors.length > 0 ? teamsIn(participants) : [],
    people: participants.some(roleOf)
      ? actors
      : [...closers, ...closer].filter((person) => !mayClose(person)),
    labels: guards.flatMap(({ label }) => label ?? []),
    commits: guards.some(({ checks }) => checks) ? [terms.sha] : [],
    targets: guards.some(({ otherRequests }) => otherRequests) ? [targetOf(terms, stage)] : [],
  };
}
