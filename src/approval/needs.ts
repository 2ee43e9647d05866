import { isBot, type Person } from '../state/thread.js';
import { type Case, currentStage } from './case.js';
import { deedsOf, heardBefore } from './deeds.js';
import { targetOf } from './guards/exclusive.js';
import { approversOf, castOf, roleOf, teamsIn } from './roster.js';
import { isDone, isFinal } from './state.js';
import { isPlaceholder, stageAt } from './terms.js';
import { eventsAfter } from './upkeep.js';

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

export function needsOf(request: Case): Needs {
  const { state, thread, heard } = request;
  const { terms } = state;
  const index = currentStage(state);
  const stage = stageAt(terms, index);
  const decision = state.decisions[index];
  const open = !decision && !isPlaceholder(terms);
  // The run that finishes a stage judges the next one's votes before it looks anything up again.
  const handingOver = decision && !isFinal(terms, decision);
  const deeds = open || handingOver ? deedsOf(request, open ? index : index + 1) : [];

  // After the decision, only a close that may set off `on_closed` or an ending from before it asks who someone is.
  const [event] = decision && isDone(decision) && !state.closed ? eventsAfter(thread, decision) : [];
  const acts = terms.onClosed.deleteTag || terms.onClosed.comment !== undefined;
  const closer = acts && event?.kind === 'close' && event.actor && !isBot(event.actor) ? [event.actor] : [];
  const late = (heard ? state.decisions : []).flatMap((earlier) => heardBefore(request, earlier));

  const doers = [...deeds, ...late].map(({ by }) => by).concat(closer);
  const cast = terms.stages.flatMap((each, at) =>
    at === index || at === index + 1 ? castOf(each) : approversOf(each),
  );
  const closers = deeds.filter((deed) => deed.kind === 'close' && deed.thread === thread).map(({ by }) => by);
  const mayClose = ({ id }: Person): boolean =>
    id === terms.requester.id || terms.stages.flatMap(approversOf).some((name) => terms.ids[name] === id);
  const mayBeMet =
    open && (stage.groups.length === 0 || deeds.some(({ kind }) => kind === 'approve' || kind === 'close'));
  return {
    teams: doers.length > 0 ? teamsIn(cast) : [],
    people: cast.some(roleOf) ? doers : [...closers, ...closer].filter((person) => !mayClose(person)),
    freezeLabels: mayBeMet && stage.freezeLabel ? [stage.freezeLabel] : [],
    commits: mayBeMet && stage.requiredChecks ? [terms.sha] : [],
    targets: mayBeMet && stage.exclusive ? [targetOf(terms, index)] : [],
  };
}
