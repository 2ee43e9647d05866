import type { Reason } from '../contract/index.js';
import { marked } from '../state/marks.js';
import type { Person } from '../state/thread.js';
import { isoTime } from '../text/time.js';
import { readApprovalNote } from './approval-note.js';
import { type Snapshot, openingOf } from './snapshot.js';
import type { RequestEvent } from './events.js';
import { Policy } from './policy.js';
import { approversOf } from './roster.js';
import { stageAt } from './terms.js';

/** Says of one deed whether its doer was entitled to it, and what it amounts to. */

export type Ruling =
  | { readonly kind: 'approve' | 'override'; readonly note: string }
  | { readonly kind: 'end'; readonly outcome: 'denied' | 'cancelled' | 'superseded'; readonly reason: Reason }
  | { readonly kind: 'revoke' | 'doubt' | 'status' | 'nothing' }
  | { readonly kind: 'refuse'; readonly reason: Reason; readonly outsider?: true };

const refuse = (reason: Reason): Ruling => ({ kind: 'refuse', reason });
/** For who the doer is, which can change later. */
const turnAway = (reason: Reason): Ruling => ({ kind: 'refuse', reason, outsider: true });
const cancel = (reason: Reason): Ruling => ({ kind: 'end', outcome: 'cancelled', reason });
const DENY: Ruling = { kind: 'end', outcome: 'denied', reason: 'denied_by_approver' };
const NOTHING: Ruling = { kind: 'nothing' };

export class Judge {
  readonly policy: Policy;
  private readonly escalatesAt: string | undefined;
  private readonly undone: ReadonlySet<string>;

  constructor(
    private readonly request: Snapshot,
    private readonly stage: number,
  ) {
    const { state, facts } = request;
    this.policy = new Policy(state.terms, stageAt(state.terms, stage), facts, state.barred);
    const { escalate } = this.policy.stage;
    this.escalatesAt = escalate && isoTime(Date.parse(openingOf(request, stage).at) + escalate.after);
    this.undone = answered(request);
  }

  /** `approved` says whether the doer's approval stands at that moment. */
  rule(event: RequestEvent, approved: boolean): Ruling {
    const eligible = event.remembered ?? this.isEligible(event);
    switch (event.kind) {
      case 'time-out':
        return cancel('timed_out');
      case 'abandon':
        return cancel('job_cancelled');
      case 'supersede':
        return { kind: 'end', outcome: 'superseded', reason: 'superseded_by_request' };
      case 'status':
        return { kind: 'status' };
      case 'cancel':
        return eligible || (this.hasStake(event.by) && !this.wasRefused(event))
          ? cancel('cancelled_by_comment')
          : turnAway('cannot_cancel');
      case 'close':
        return event.thread === this.request.thread
          ? this.ruleClose(event, approved)
          : this.ruleSubClose(event, approved);
      case 'override':
        return this.ruleOverride(event);
      case 'deleted':
      case 'obscured':
        return this.hasVoice(event) && !event.outOfTurn ? { kind: 'doubt' } : NOTHING;
      case 'unclear':
        return eligible ? refuse('unclear_vote') : NOTHING;
      case 'edited':
        return eligible ? refuse('edited_comment') : NOTHING;
      case 'approve':
      case 'deny':
      case 'revoke':
        if (event.outOfTurn) return eligible || this.hasStake(event.by) ? refuse('out_of_turn') : NOTHING;
        if (event.kind === 'revoke' && this.mayOverride(event)) return { kind: 'revoke' };
        if (!eligible) return turnAway('not_eligible');
        if (event.kind === 'approve') return this.ruleApproval(event);
        return event.kind === 'deny' ? DENY : { kind: 'revoke' };
    }
  }

  /** Whether escalation had added this person by then. */
  isEscalatedTo({ by, at }: Pick<RequestEvent, 'by' | 'at'>): boolean {
    const { roster, stage } = this.policy;
    return (
      this.escalatesAt !== undefined &&
      at >= this.escalatesAt &&
      roster.includes(stage.escalate?.to ?? [], by)
    );
  }

  /** The requester, or an approver of any stage. */
  hasStake(person: Person): boolean {
    const { requester, stages } = this.request.state.terms;
    return person.id === requester.id || this.policy.roster.includes(stages.flatMap(approversOf), person);
  }

  mayClose(person: Person): boolean {
    return this.hasStake(person) || this.request.facts.roles.get(person.id) === 'admin';
  }

  private hasVoice(event: RequestEvent): boolean {
    return this.policy.names(event.by) || this.isEscalatedTo(event);
  }

  /** What was refused stays so, whatever team or role its doer has gained since. */
  private wasRefused({ by, order }: RequestEvent): boolean {
    return order <= (this.request.state.refused[by.id] ?? 0);
  }

  private isEligible(event: RequestEvent): boolean {
    return this.hasVoice(event) && !this.wasRefused(event);
  }

  private mayOverride(event: RequestEvent): boolean {
    const { roster, stage } = this.policy;
    return roster.includes(stage.override ?? [], event.by) && !this.wasRefused(event);
  }

  private ruleApproval({ by, note }: RequestEvent): Ruling {
    const bar = this.policy.bar(by);
    if (bar) return refuse(bar);
    const ballot = readApprovalNote(this.request.state.terms, this.stage, note);
    return 'refusal' in ballot ? refuse(ballot.refusal) : { kind: 'approve', note: ballot.note };
  }

  private ruleOverride(event: RequestEvent): Ruling {
    const { note, outOfTurn } = event;
    if (!this.mayOverride(event)) return turnAway('cannot_override');
    if (outOfTurn) return refuse('out_of_turn');
    return note === '' ? refuse('override_needs_reason') : { kind: 'override', note };
  }

  private ruleClose(event: RequestEvent, approved: boolean): Ruling {
    // Whoever approves with "Close with comment" does not mean to cancel.
    if (event.withVote && approved) return NOTHING;
    const { pipeline } = this.request.state.terms;
    const kept = this.undone.has(event.key) || event.close?.indirect || pipeline?.subIssues.keepParentOpen;
    if (!(this.mayClose(event.by) || this.isEscalatedTo(event))) return turnAway('close_undone');
    return kept || this.wasRefused(event) ? refuse('close_undone') : cancel('cancelled_by_close');
  }

  private ruleSubClose(event: RequestEvent, approved: boolean): Ruling {
    const { close, outOfTurn } = event;
    if (close?.indirect || close?.reason === 'duplicate') return refuse('close_undone');
    if (outOfTurn) return refuse('out_of_turn');
    if (!this.isEligible(event)) return turnAway('not_eligible');
    if (close?.reason === 'not_planned') return DENY;
    if (approved) return NOTHING;
    const needsComment = this.request.state.terms.pipeline?.subIssues.needComment;
    return needsComment ? refuse('comment_required') : this.ruleApproval(event);
  }
}

/** The keys of the deeds that Docket has replied to. */
export const answered = ({ thread, subThreads, trust }: Snapshot): Set<string> =>
  new Set(
    [thread, ...subThreads.values()].flatMap((where) => marked(where, 'reply', trust).map(({ key }) => key)),
  );
