import type { StepInputs } from '../../../src/sandbox/runner/job.js';
import type { Comment, Issue } from '../../../src/sandbox/world/model.js';
import { MINUTE } from '../../../src/text/time.js';
import { stands, untouched } from '../engine/scenario.js';
import { type Asker, EXPIRY_MINUTES, OUTSIDER, REQUESTER, type Setup, TIMER_MINUTES } from './setup.js';

/** Something that a person did to a request. */
export interface Act {
  /** After an `unclear` one, Docket may rightly wait for another vote or take it for a no. */
  readonly kind: 'approve' | 'deny' | 'revoke' | 'cancel' | 'unclear';
  readonly by: string;
  readonly at: number;
  /** GitHub's id for it. Ids grow. */
  readonly id: number;
  /** The stage whose sub-issue it is in, if it is in one. */
  readonly stage?: number;
  /** How many stages the steps had output as approved by then. */
  readonly stagesPassed: number;
  /** Unset for a close. */
  readonly comment?: Comment;
  /** For a close: the closer's comment that came with it, if that speaks against it. */
  readonly objection?: Comment;
  /** A step has output that it took this revocation. */
  acknowledged?: boolean;
  /** Set when another person deletes the comment: the id of that deletion. */
  hiddenBy?: number;
}

/** One request as people and workflows see it. Nothing here comes from the state that Docket stores. */
export class Request {
  readonly acts: Act[] = [];
  /** By stage. */
  readonly subIssues = new Map<number, Issue>();
  /** By stage: the first comment in which Docket announced a decision on it. */
  readonly announcements = new Map<number, Comment>();
  /** By stage: the outcome that a step has given as final. */
  readonly outcomes = new Map<number, string>();
  /** Set once someone deletes a comment of Docket's. */
  lostComment = false;

  constructor(
    private readonly setup: Setup,
    readonly issue: Issue,
    readonly asker: Asker,
  ) {}

  get name(): string {
    return `#${this.issue.number}`;
  }

  get issues(): Issue[] {
    return [this.issue, ...this.subIssues.values()];
  }

  get stagesPassed(): number {
    return Math.max(0, ...[...this.outcomes].map(([stage, is]) => (is === 'approved' ? stage + 1 : 0)));
  }

  /** Whether a step with these inputs is about this request, or about this stage of it. */
  isNamedBy(inputs: StepInputs, stage?: number): boolean {
    const { stages } = this.setup.policy;
    const environments =
      stages.length > 1
        ? stages.filter((_, at) => (stage ?? at) === at).map(({ name }) => name)
        : [this.asker.names.environment];
    return (
      ['workflow', 'config_path', 'key', 'vars'].every((name) =>
        [undefined, this.asker.names[name]].includes(inputs[name]),
      ) && [undefined, ...environments].includes(inputs.environment)
    );
  }

  /** Whether a veto still counts after this stage's last vote. */
  isProvisional(stage: number): boolean {
    const { automatic, guard } = this.setup.policy.stages[stage] ?? {};
    return !!automatic || guard !== undefined;
  }

  /** Whether the stage has enough approvals, with no veto before them and with its timer run out. */
  hasVotes(stage: number, now: number): boolean {
    const { need, stages, expires } = this.setup.policy;
    const { automatic, guard } = stages[stage] ?? {};
    const opening = stage === 0 ? this.issue : this.announcements.get(stage - 1);
    if (!opening) return false;
    const suffice = (acts: readonly Act[]): boolean =>
      !acts.some((act) => this.ends(act)) &&
      (!!automatic ||
        this.approvers(
          stage,
          acts.filter(({ id }) => id > opening.id),
        ).size >= need);
    const until = (time: number): Act[] => this.acts.filter(({ at }) => at <= time);
    if (this.isProvisional(stage)) {
      const timerStart = guard === 'timer' ? now - TIMER_MINUTES * MINUTE : now;
      return opening.createdAt <= timerStart && suffice(until(timerStart)) && suffice(this.acts);
    }
    const acts = until(expires ? this.issue.createdAt + EXPIRY_MINUTES * MINUTE : now);
    return acts.some((_, last) => suffice(acts.slice(0, last + 1)));
  }

  /** Who has an approval of this stage among these acts that is entitled, unedited and not revoked. */
  approvers(stage: number, acts: readonly Act[]): Set<string> {
    const barred = this.setup.startedBy === 'a bot' ? [OUTSIDER] : [OUTSIDER, REQUESTER];
    const approvers = new Set<string>();
    for (const act of acts.filter((each) => (each.stage ?? stage) === stage && !barred.includes(each.by))) {
      const { kind, by, comment, objection } = act;
      const permits = comment ? untouched(comment) : !(objection && stands(objection));
      if (kind === 'approve' && permits) approvers.add(by);
      if (kind === 'revoke' && this.isInForce(act)) approvers.delete(by);
    }
    return approvers;
  }

  /** Whether this is an entitled denial or cancellation in force. One in a sub-issue needs that stage to be open. */
  ends(act: Act): boolean {
    const { kind, by, stage = 0, stagesPassed } = act;
    return (
      (kind === 'deny' || kind === 'cancel') &&
      by !== OUTSIDER &&
      stage <= stagesPassed &&
      this.isInForce(act)
    );
  }

  /** Its author can delete a veto that no step has taken. If someone else does, it holds until the author votes again. */
  private isInForce({ by, comment, acknowledged, hiddenBy }: Act): boolean {
    if (!comment || stands(comment) || acknowledged) return true;
    return (
      hiddenBy !== undefined &&
      !this.acts.some((act) => act.by === by && act.id > hiddenBy && act.kind !== 'unclear')
    );
  }
}
