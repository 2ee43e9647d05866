import type { Reason } from '../contract/index.js';
import type { Person } from '../state/thread.js';
import type { Failure } from '../text/failure.js';
import { shorten } from '../text/markdown.js';
import type { Job } from './job.js';
import type { Moment } from './order.js';
import { isLast, type Terms } from './terms.js';

/** What a request's state block holds. */
export interface State {
  readonly terms: Terms;
  /** Those who may not approve besides the requester: whoever re-ran the request, or stood behind a bot's. */
  readonly barred: readonly Person[];
  /** All that stands in the way of an approval, kept in case its comment is deleted. */
  readonly vetoes: readonly Veto[];
  /** By `stage:person`: the last comment that was refused because its author was outside a team or role. */
  readonly refused: Readonly<Record<string, number>>;
  /** The ids of the closes that were refused for a reason which can go away, such as a comment that can be deleted. */
  readonly refusedCloses?: readonly string[];
  /** The last vote after which a run found the policy unmet. A change of team, say, can make it met later. */
  readonly fellShort?: Moment;
  /** By stage, from the first. */
  readonly decisions: readonly Decision[];
  readonly reports: readonly Report[];
  /** By stage. */
  readonly subIssues: Readonly<Record<string, number>>;
  readonly deployments: Readonly<Record<string, number>>;
  /** The stages that can expire, and were seen held by something that no clock ends. */
  readonly held?: readonly number[];
  /** The last re-run of the requesting step that took the request up again. */
  readonly resumed?: { readonly job: Job; readonly at: string };
  /** Set once `on_closed` has run. `job` is the id of the job that ran it. */
  readonly closed?: { readonly job: string; readonly deletedTag?: string };
}

export interface Vote extends Moment {
  readonly by: Person;
  readonly note: string;
}

/** The endings that Docket itself brings about. They are stored in the requester's name. */
export const OWN_ENDINGS = {
  'time-out': { outcome: 'cancelled', reason: 'timed_out' },
  abandon: { outcome: 'cancelled', reason: 'job_cancelled' },
  'pull-closed': { outcome: 'cancelled', reason: 'pull_request_closed' },
  supersede: { outcome: 'superseded', reason: 'superseded_by_request' },
} as const;

export type OwnEnding = keyof typeof OWN_ENDINGS;

export const isOwnEnding = (kind: string): kind is OwnEnding => kind in OWN_ENDINGS;

export interface Veto extends Vote {
  readonly kind: 'deny' | 'revoke' | 'cancel' | OwnEnding;
}

export const OUTCOMES = ['approved', 'denied', 'cancelled', 'expired', 'superseded'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** How a stage ends, and at which moment. */
export interface Verdict extends Moment {
  readonly stage: number;
  readonly outcome: Outcome;
  readonly reason: Reason;
  /** What brought it about, which says whose run it is to report. */
  readonly cause: 'comment' | 'close' | 'docket';
  readonly approvals: readonly Vote[];
  readonly group?: string;
  /** The denial or the cancellation. */
  readonly ending?: Vote;
  readonly override?: Vote;
  /** An approval that no vote settled by itself, as under a guard. A veto counts against it until it is done. */
  readonly provisional?: true;
}

/** A verdict that a run has recorded in the state. */
export interface Decision extends Verdict {
  /** The claim under which it was recorded. */
  readonly claim: Claim;
  /** How many times the stage has been recorded: a veto or a new try replaces a record that is not done. */
  readonly serial: number;
  /** The stage's first claim, whose comment calls the next stage's approvers. */
  readonly announced?: Moment;
  /** Set once every effect is made. From then on nothing changes it. */
  readonly done?: true;
  /** The one step that outputs it. */
  readonly reporter?: Job;
  /** Its run met an error and has stopped. `message` is unset if that says nothing of the effect itself. */
  readonly stopped?: { readonly message?: string };
  /** `made` unless the tag was on the commit already. */
  readonly tag?: { readonly name: string; readonly made: boolean };
  /** By dispatch: the claim under which it was last tried. Unless GitHub refused it, it may have gone out. */
  readonly dispatches?: readonly DispatchTry[];
  /** What its effects came to, as Markdown for the issue. */
  readonly remarks?: readonly string[];
  readonly releasedRun?: boolean;
}

export interface DispatchTry {
  readonly claim: number;
  readonly refused?: true;
}

/** A run's comment that it is carrying out a verdict. A quiet claim leaves the reporting to another run. */
export interface Claim {
  readonly at: string;
  readonly id: number;
  readonly job: Job;
  readonly quiet?: true;
}

/** Stands for the claim of a record that has none. It lapsed long ago. */
export const NO_CLAIM: Claim = {
  at: '1970-01-01T00:00:00Z',
  id: 0,
  job: { id: '', step: '', attempt: 0, process: '' },
  quiet: true,
};

/** How a real deploy went. */
export interface Report {
  readonly at: string;
  /** Counts the request's reports, from 1. */
  readonly order: number;
  readonly stage: number;
  readonly outcome: 'success' | 'failure' | 'cancelled';
  /** The job's id and its attempt. */
  readonly key: string;
}

/** One job may report an outcome, then another, then the first again. */
export const reportKey = ({ key, stage, outcome, order }: Report): string =>
  `${key}:${stage}:${outcome}:${order}`;

export const newState = (terms: Terms): State => ({
  terms,
  barred: [],
  vetoes: [],
  refused: {},
  decisions: [],
  reports: [],
  subIssues: {},
  deployments: {},
});

export const isDone = (decision: Decision | undefined): boolean => decision?.done ?? false;

/** Whether nothing follows this verdict. */
export const isFinal = (terms: Terms, verdict: Verdict): boolean =>
  verdict.outcome !== 'approved' || isLast(terms, verdict.stage);

/** The stage that is open or being carried out. Once the request is over, the one that ended it. */
export function currentStage({ terms, decisions }: State): number {
  const unsettled = decisions.findIndex((decision) => !isDone(decision) || isFinal(terms, decision));
  return unsettled === -1 ? decisions.length : unsettled;
}

export const isOver = (state: State): boolean => isDone(state.decisions[currentStage(state)]);

/** The moment at which an approval was settled: its last vote, or for a provisional one its announcement. */
export const settledAt = (decision: Decision): Moment =>
  (decision.provisional && decision.announced) || decision;

export const withDecision = (state: State, decision: Decision): State => ({
  ...state,
  decisions: state.decisions.toSpliced(decision.stage, 1, decision),
});

/** A waiting `check` leaves an effect to another run if its token is too weak, and outlasts a limit or an outage. */
const OF_THE_WAITER: readonly Reason[] = ['missing_permission', 'rate_limited', 'github_unavailable'];

/** Notes that an effect of a stage has failed, and that its run stops. */
export function withFailure(state: State, stage: number, failure: Failure): State {
  const decision = state.decisions[stage];
  if (!decision || decision.done) return state;
  const message = `${shorten(failure.message, 700)} Re-running the job tries again. To end the request, comment /cancel.`;
  const silent = decision.claim.quiet && OF_THE_WAITER.includes(failure.reason);
  return withDecision(state, { ...decision, stopped: silent ? {} : { message } });
}

export const withOwnEnding = (state: State, kind: OwnEnding, at: string, note = ''): State =>
  state.vetoes.some((veto) => veto.kind === kind)
    ? state
    : { ...state, vetoes: [...state.vetoes, { kind, by: state.terms.requester, at, note }] };

export const lastReport = (state: State, stage: number): Report | undefined =>
  state.reports.findLast((report) => report.stage === stage);

export const hasFailed = (report: Report | undefined): boolean =>
  report !== undefined && report.outcome !== 'success';

/** The request's tag as of a stage, once it is made and until it is deleted. */
export const tagOf = ({ decisions, closed }: State, stage = Infinity): string | undefined =>
  closed?.deletedTag
    ? undefined
    : decisions.findLast(
        (each) => each.stage <= stage && each.tag && each.done && each.outcome === 'approved',
      )?.tag?.name;
