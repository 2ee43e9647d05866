import type { Reason } from '../contract/index.js';
import type { Person } from '../state/thread.js';
import { byTime } from '../text/time.js';
import { isLast, type Moment, type Terms } from './terms.js';

export interface Shortfall extends Moment {
  /** The order of the last deed seen in the request's own issue, which is read before its sub-issues. */
  readonly parent: number;
}

/** What a request's state block holds. It only grows, so two copies merge without loss. */
export interface State {
  readonly terms: Terms;
  /** Those who re-ran the request, and so may not approve it. */
  readonly barred: readonly Person[];
  /** What stands in the way of an approval, kept in case its comment is deleted. */
  readonly blocks: readonly Veto[];
  /** By person: the last of their votes that was refused because they were outside a team or role. */
  readonly refused: Readonly<Record<string, number>>;
  /** The last vote after which a run found the policy unmet. A change of team, say, can make it met later. */
  readonly fellShort?: Shortfall;
  /** By stage, from the first. */
  readonly decisions: readonly Decision[];
  readonly reports: readonly Report[];
  /** By stage. */
  readonly subIssues: Readonly<Record<string, number>>;
  readonly deployments: Readonly<Record<string, number>>;
  /** The stages that can expire, and were seen held by something that no clock ends. */
  readonly held?: readonly number[];
  /** Set once `on_closed` has run. */
  readonly closed?: { readonly job: string; readonly deletedTag?: string };
}

export interface Vote extends Moment {
  readonly by: Person;
  readonly note: string;
}

export interface Veto extends Vote {
  /** The last three are not said by a person, but by a waiting job or a newer request. */
  readonly kind: 'deny' | 'revoke' | 'cancel' | 'time-out' | 'abandon' | 'supersede';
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
}

/** A verdict that a run has taken on. */
export interface Decision extends Verdict {
  /** The claims that have held it, in turn. */
  readonly claims: readonly Claim[];
  /** Set once every effect is made. It is where the next stage opens. */
  readonly announced?: Moment;
  /** `made` unless the tag was on the commit already. */
  readonly tag?: { readonly name: string; readonly made: boolean };
  /** For each dispatch, the tries begun plus the tries that GitHub refused: odd if one may have gone out. */
  readonly dispatches?: readonly number[];
  /** What its effects came to, as Markdown for the issue. */
  readonly remarks?: readonly string[];
  readonly releasedRun?: boolean;
  /** Why an effect could not be made. */
  readonly fault?: string;
  /** The jobs that asked to report it after a waiting `check` carried it out. */
  readonly reporters?: readonly string[];
}

/** A run's comment that it is carrying out a verdict. A quiet claim does not report it. */
export interface Claim extends Moment {
  readonly job: string;
  readonly quiet?: true;
  readonly finished?: true;
}

/** How a real deploy went. */
export interface Report extends Moment {
  readonly stage: number;
  readonly outcome: 'success' | 'failure' | 'cancelled';
  /** The job and its attempt. */
  readonly key: string;
}

/** One job may report an outcome, then another, then the first again. */
export const reportKey = ({ key, stage, outcome, order }: Report): string =>
  `${key}:${stage}:${outcome}:${order}`;

export const newState = (terms: Terms): State => ({
  terms,
  barred: [],
  blocks: [],
  refused: {},
  decisions: [],
  reports: [],
  subIssues: {},
  deployments: {},
});

export const isDone = (decision: Decision | undefined): boolean => decision?.announced !== undefined;

/** Whether nothing follows this verdict. */
export const isFinal = (terms: Terms, verdict: Verdict): boolean =>
  verdict.outcome !== 'approved' || isLast(terms, verdict.stage);

export const withDecision = (state: State, decision: Decision): State => ({
  ...state,
  decisions: state.decisions.toSpliced(decision.stage, 1, decision),
});

export const lastReport = (state: State, stage: number): Report | undefined =>
  state.reports.findLast((report) => report.stage === stage);

export const inOrder = (a: Moment, b: Moment): number => byTime(a.at, b.at) || a.order - b.order;
