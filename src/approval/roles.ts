import { MINUTE } from '../text/time.js';
import { isOwn, type Job } from './job.js';
import type { Snapshot } from './snapshot.js';
import type { Verdict } from './state.js';
import { isAutomatic } from './terms.js';

/** What each kind of step may do with a request. */

export type StepRole = keyof typeof ROLES;

/** The step that is at work on a request. */
export interface Caller {
  readonly role: StepRole;
  readonly job: Job;
  /** The stages that its inputs leave it. A step that only asks is asking about the last of them. */
  readonly stages: readonly number[];
}

interface Rights {
  /** The verdicts that it may claim and carry out. */
  readonly claims: (verdict: Verdict, request: Snapshot, job: Job) => boolean;
  /** The decisions that it outputs: those that it is the reporter of, all that are done, or none. */
  readonly outputs: 'own' | 'all' | 'none';
  /** Its `status` says where the request stands, whoever decided it. */
  readonly asks?: true;
  /** It also posts the reminders and escalations that are due. */
  readonly reminds?: true;
}

const any = (): boolean => true;
const none = (): boolean => false;

/** An automatic stage that follows one which this step finished or reports. */
export function followsOwn({ stage, outcome }: Verdict, { state }: Snapshot, job: Job): boolean {
  const previous = state.decisions[stage - 1];
  const own = isOwn(previous?.claim.job, job) || isOwn(previous?.reporter, job);
  return own && outcome === 'approved' && isAutomatic(state.terms, stage);
}

/** Workflows deploy from a vote's own run, so the sweep gives that run this long to come. */
const OWN_RUN = 10 * MINUTE;

function isLeftOver({ stage, cause, approvals, ending, override }: Verdict, request: Snapshot): boolean {
  const votes = cause === 'docket' || request.state.decisions[stage] ? [] : [...approvals, ending, override];
  return votes.every((vote) => !vote || Date.parse(vote.at) + OWN_RUN <= request.now);
}

export const ROLES = {
  /** `request`, which takes the automatic stages at the start. */
  requester: {
    claims: (verdict, request, job) =>
      verdict.outcome === 'superseded' ||
      verdict.reason === 'pull_request_closed' ||
      (verdict.stage === 0 && verdict.reason === 'auto_approved') ||
      followsOwn(verdict, request, job),
    outputs: 'own',
  },
  /** `request` with `wait`: a one-step gate. */
  gate: { claims: any, outputs: 'all', reminds: true },
  /** `request`, on the older request that it replaces. */
  successor: { claims: ({ outcome }) => outcome === 'superseded', outputs: 'own' },
  comment: { claims: any, outputs: 'own' },
  /** `close-issue`, which leaves what a comment brought about to that comment's run. */
  close: {
    claims: (verdict, request, job) =>
      verdict.cause === 'close' ||
      (verdict.cause === 'docket' && verdict.outcome !== 'approved') ||
      followsOwn(verdict, request, job),
    outputs: 'own',
  },
  sweep: { claims: isLeftOver, outputs: 'own', reminds: true },
  /** `check` with `wait`. */
  waiter: { claims: any, outputs: 'none', asks: true, reminds: true },
  /** `check`. */
  observer: { claims: none, outputs: 'none', asks: true },
  /** `report`. */
  reporter: { claims: none, outputs: 'none', asks: true },
} satisfies Record<string, Rights>;

export const rightsOf = ({ role }: Caller): Rights => ROLES[role];

export function mayClaim(caller: Caller, verdict: Verdict, request: Snapshot): boolean {
  // Only its own job deploys a one-step gate, so no other may make the effects of its approval.
  if (request.state.terms.oneStep && verdict.outcome === 'approved' && caller.role !== 'gate') return false;
  return caller.stages.includes(verdict.stage) && rightsOf(caller).claims(verdict, request, caller.job);
}
