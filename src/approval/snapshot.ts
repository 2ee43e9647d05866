import type { Comment, Label, Thread } from '../state/thread.js';
import type { Trust } from '../state/trust.js';
import type { Moment } from './order.js';
import type { Directory } from './roster.js';
import type { State } from './state.js';

/** All that one run knows of one request at one moment. Every rule is a function of this. */
export interface Snapshot {
  readonly thread: Thread;
  /** By stage. They were read in one query with `thread`. */
  readonly subThreads: ReadonlyMap<number, Thread>;
  /** What the issue stores, and all that this run has learnt since. */
  readonly state: State;
  /** The state that the body's own block holds, if it holds the whole of it. */
  readonly stored?: State;
  readonly trust: Trust;
  readonly facts: Facts;
  /** The state labels that the repository has. */
  readonly labels: readonly Label[];
  /** The comment that started the run, as the event gave it. The thread may have lost it since. */
  readonly triggeringComment?: TriggeringComment;
  /** The close that started the run. */
  readonly triggeringClose?: { readonly issue: number; readonly by?: number };
  readonly tried: Tried;
  readonly now: number;
}

export interface TriggeringComment extends Comment {
  readonly issue: number;
}

/** What this run has tried so far. None of it is stored. */
export interface Tried {
  /** The keys of the external effects that it has made. */
  readonly made: readonly string[];
  /** The keys of the writes that GitHub would not take, and that can be done without. */
  readonly givenUp: readonly string[];
  /** An external effect failed, so this run begins nothing more. */
  readonly failed?: true;
}

export const NOTHING_TRIED: Tried = { made: [], givenUp: [] };

/** What lies outside the thread, as far as the open stage needs it. */
export interface Facts extends Directory {
  /** By label: an open issue that has it. */
  readonly labelled: ReadonlyMap<string, number>;
  /** By commit, then by name. */
  readonly checks: ReadonlyMap<string, ReadonlyMap<string, CheckResult>>;
  /** The other requests to the same environment. */
  readonly otherRequests: readonly Pick<Snapshot, 'thread' | 'state'>[];
}

/** `ambiguous`: a green job follows one that is not, and the token cannot see whether they are of one workflow. */
export type CheckResult = 'green' | 'running' | 'red' | 'ambiguous';

export const NO_FACTS: Facts = {
  teams: new Map(),
  roles: new Map(),
  labelled: new Map(),
  checks: new Map(),
  otherRequests: [],
};

/** A stage opens when Docket announces it, and the first when the request is made. */
export const openingOf = ({ state, thread }: Pick<Snapshot, 'state' | 'thread'>, stage: number): Moment =>
  state.decisions[stage - 1]?.announced ?? state.terms.opened ?? { at: thread.at, id: 0 };
