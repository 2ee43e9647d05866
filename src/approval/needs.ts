import { isBot, type Person, type Role } from '../state/thread.js';
import { hasLapsed, holdersOf } from './claims.js';
import { eventsOf, type RequestEvent } from './events.js';
import { guardNeeds } from './guards/index.js';
import { approvalsOvertaking } from './remember.js';
import { approversOf, participantsOf, rolesIn, teamsIn } from './roster.js';
import type { Snapshot } from './snapshot.js';
import { currentStage, type State } from './state.js';
import { eventsAfter } from './sync-issue.js';
import { isAutomatic, isPlaceholder, stageAt, targetOf } from './terms.js';

/** What must be looked up before a request can be judged. Most of the time, nothing. */
export interface Needs {
  readonly teams: readonly string[];
  /** Those whose role matters, and the roles that would change what their acts amount to. */
  readonly people: readonly { readonly person: Person; readonly roles: readonly Role[] }[];
  /** The labels to look for on open issues. */
  readonly labels: readonly string[];
  /** The commits whose checks matter, and the names of those checks. */
  readonly commits: readonly { readonly sha: string; readonly checks: readonly string[] }[];
  /** The environments whose other requests matter. */
  readonly targets: readonly string[];
  /** Whether a close would approve, if it was made by hand. */
  readonly closers: boolean;
}

/** These get a reply at most, so a crowd's are not worth a request each. */
const REMARKS = new Set<RequestEvent['kind']>(['status', 'unclear', 'edited-approval']);
const MAX_REMARKS = 10;

/** A stored refusal of these stands, whatever role the person has or gains. */
const REFUSABLE = new Set<RequestEvent['kind']>(['approve', 'deny', 'revoke', 'cancel', 'override']);

/** The events on which a role can have a bearing. */
function turningOnRole(events: readonly RequestEvent[], { refused }: State, stage: number): RequestEvent[] {
  const remarks = events.filter(({ kind }) => REMARKS.has(kind));
  const isRefused = ({ kind, id = Infinity, by }: RequestEvent): boolean =>
    REFUSABLE.has(kind) && id <= (refused[`${stage}:${by.id}`] ?? 0);
  return [
    ...events.filter((event) => !REMARKS.has(event.kind) && !isRefused(event)),
    ...remarks.slice(-MAX_REMARKS),
  ];
}

/**
 * Whether a run is at work on a recorded approval, of which no vote has been taken back. No guard is asked then, so
 * what was found for the guards need not be found again.
 */
export function isPastGuards(request: Snapshot): boolean {
  const stage = currentStage(request.state);
  const recorded = request.state.decisions[stage];
  return (
    recorded?.outcome === 'approved' &&
    !recorded.stopped &&
    holdersOf(request, stage).at(-1) === recorded.claim &&
    !hasLapsed(recorded.claim, request.now) &&
    !eventsOf(request, stage).some(({ kind }) => kind === 'revoke')
  );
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
  const mayClose = ({ id }: Person): boolean =>
    id === terms.requester.id || terms.stages.flatMap(approversOf).some((name) => terms.ids[name] === id);
  const voting = rolesIn(
    terms.stages.flatMap((each, at) =>
      at === stage || at === stage + 1 ? participantsOf({ ...each, override: [] }) : approversOf(each),
    ),
  );
  const all = rolesIn(participants);
  const rolesFor = (kind: RequestEvent['kind'], person: Person): Role[] => {
    if (kind === 'close' && !mayClose(person)) return [...voting, 'admin'];
    return kind === 'override' || kind === 'revoke' ? all : voting;
  };
  const people = [
    ...turningOnRole(events, state, stage).map(({ kind, by, thread: where }) => ({
      person: by,
      roles: kind === 'close' && where !== thread ? voting : rolesFor(kind, by),
    })),
    ...closer.map((person) => ({ person, roles: rolesFor('close', person) })),
    ...[overtaken].flat().map((person) => ({ person, roles: voting })),
  ];
  const mayBeMet =
    open &&
    (!!decision ||
      isAutomatic(terms, stage) ||
      events.some(({ kind }) => kind === 'approve' || kind === 'close'));
  const guards = mayBeMet ? guardNeeds(stageAt(terms, stage)) : [];
  return {
    teams: actors.length > 0 ? teamsIn(participants) : [],
    people: people.filter(({ roles }) => roles.length > 0),
    labels: guards.flatMap(({ label }) => label ?? []),
    commits: guards.flatMap(({ checks }) => (checks ? { sha: terms.sha, checks } : [])),
    targets: guards.some(({ otherRequests }) => otherRequests) ? [targetOf(terms, stage)] : [],
    closers:
      !terms.pipeline?.subIssues.needComment &&
      events.some(
        ({ close, mayPermit, thread: where }) =>
          where !== thread && mayPermit && close?.reason === 'completed' && !close.indirect,
      ),
  };
}
