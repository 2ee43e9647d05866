import type { Comment, Label, Thread } from '../state/thread.js';
import type { Trust } from '../state/trust.js';
import type { Directory } from './roster.js';
import { isDone, isFinal, type State } from './state.js';
import type { Moment } from './terms.js';

/** All that is known of one request at one moment. Every rule is a function of this. */
export interface Snapshot {
  readonly thread: Thread;
  /** By stage. */
  readonly subThreads: ReadonlyMap<number, Thread>;
  readonly state: State;
  readonly trust: Trust;
  readonly facts: Facts;
  /** The state labels that the repository has. */
  readonly labels: readonly Label[];
  /** The comment that woke the run, as the event gave it. The thread may have lost it since. */
  readonly triggeringComment?: TriggeringComment;
  readonly now: number;
}

export interface TriggeringComment extends Comment {
  readonly issue: number;
}

/** What lies outside the thread, as far as the open stage needs it. */
export interface Facts extends Directory {
  /** By label: an open issue that has it. */
  readonly freezes: ReadonlyMap<string, number>;
  /** By commit, then by name. */
  readonly checks: ReadonlyMap<string, ReadonlyMap<string, CheckResult>>;
  /** Other requests to the same environment. */
  readonly rivals: readonly Pick<Snapshot, 'thread' | 'state'>[];
}

export type CheckResult = 'green' | 'running' | 'red';

export const NO_FACTS: Facts = {
  teams: new Map(),
  roles: new Map(),
  freezes: new Map(),
  checks: new Map(),
  rivals: [],
};

/** The stage that is open or being carried out. Once the request is over, the one that ended it. */
export function currentStage({ terms, decisions }: State): number {
  const unsettled = decisions.findIndex((decision) => !isDone(decision) || isFinal(terms, decision));
  return unsettled === -1 ? decisions.length : unsettled;
}

export const isOver = (state: State): boolean => isDone(state.decisions[currentStage(state)]);

/** A stage opens when Docket announces it, and the first when the request is made. */
export const openingOf = ({ state, thread }: Pick<Snapshot, 'state' | 'thread'>, stage: number): Moment =>
  state.decisions[stage - 1]?.announced ?? state.terms.opened ?? { at: thread.at, order: 0 };
