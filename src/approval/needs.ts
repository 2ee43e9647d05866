import { isBot, type Person } from '../state/thread.js';
import { type Snapshot, currentStage } from './snapshot.js';
import { eventsOf, heardBefore } from './events.js';
import { targetOf } from './guards/exclusive.js';
import { approversOf, participantsOf, roleOf, teamsIn } from './roster.js';
import { isDone, isFinal } from './state.js';
import { isPlaceholder, stageAt } from './terms.js';
import { eventsAfter } from './sync-issue.js';

/** What must be looked up before a request can be judged. Most of the time, nothing. */
export interface Needs {
  readonly teams: readonly string[];
  /** Those whose role matters. */
  readonly people: readonly Person[];
  readonly freezeLabels: readonly string[];
  /** The commits whose checks matter. */
  readonly commits: readonly string[];
  /** The environments that are kept to one deploy at a time. */
  readonly targets: readonly string[];
}

export function needsOf(request: Snapshot): Needs {
  const { state, thread, triggeringComment } = request;
  const { terms } = state;
  const index = currentStage(state);
  const stage = stageAt(terms, index);
  const decision = state.decisions[index];
  const open = !decision && !isPlaceholder(terms);
  // The run that finishes a stage judges the next one's votes before it looks anything up again.
  const handingOver = decision && !isFinal(terms, decision);
  const events = open || handingOver ? eventsOf(request, open ? index : index + 1) : [];

  // After the decision, only a close that may set off `on_closed` or an ending from before it asks who someone is.
  const [event] = decision && isDone(decision) && !state.closed ? eventsAfter(thread, decision) : [];
  const acts = terms.onClosed.deleteTag || terms.onClosed.comment !== undefined;
  const closer = acts && event?.kind === 'close' && event.actor && !isBot(event.actor) ? [event.actor] : [];
  const late = (triggeringComment ? state.decisions : []).flatMap((earlier) => heardBefore(request, earlier));

  const doers = [...events, ...late].map(({ by }) => by).concat(closer);
  const participants = terms.stages.flatMap((each, at) =>
    at === index || at === index + 1 ? participantsOf(each) : approversOf(each),
  );
  const closers = events
    .filter((event) => event.kind === 'close' && event.thread === thread)
    .map(({ by }) => by);
  const mayClose = ({ id }: Person): boolean =>
    id === terms.requester.id || terms.stages.flatMap(approversOf).some((name) => terms.ids[name] === id);
  const mayBeMet =
    open && (stage.groups.length === 0 || events.some(({ kind }) => kind === 'approve' || kind === 'close'));
  return {
    teams: doers.length > 0 ? teamsIn(participants) : [],
    people: participants.some(roleOf) ? doers : [...closers, ...closer].filter((person) => !mayClose(person)),
    freezeLabels: mayBeMet && stage.freezeLabel ? [stage.freezeLabel] : [],
    commits: mayBeMet && stage.requiredChecks ? [terms.sha] : [],
    targets: mayBeMet && stage.exclusive ? [targetOf(terms, index)] : [],
  };
}
