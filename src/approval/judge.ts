import type { Reason } from '../contract/index.js';
import { marked } from '../state/marks.js';
import type { Person } from '../state/thread.js';
import { isoTime } from '../text/time.js';
import { readApprovalNote } from './approval-note.js';
import { isUnnamed, type RequestEvent, type StageEvent } from './events.js';
import { Policy } from './policy.js';
import { approversOf } from './roster.js';
import { openingOf, type Snapshot } from './snapshot.js';
import { isOwnEnding, OWN_ENDINGS } from './state.js';
import { isAutomatic, stageAt } from './terms.js';

/** Says of one event whether the person was entitled to it, and what it amounts to. It counts nothing. */

export type Ruling =
  | { readonly kind: 'approve' | 'override'; readonly note: string }
  | { readonly kind: 'end'; readonly outcome: 'denied' | 'cancelled' | 'superseded'; readonly reason: Reason }
  | { readonly kind: 'revoke' | 'needs-revote' | 'status' | 'nothing' }
  | {
      readonly kind: 'refuse';
      readonly reason: Reason;
      /** The reason can go away, as when someone joins a team. The refusal is stored so that it stays. */
      readonly store?: true;
      /** The person cannot approve here, and has shown that they do not deny. */
      readonly abstains?: true;
    };

export interface Judged {
  readonly event: StageEvent;
  readonly ruling: Ruling;
}

export const blocks = ({ ruling: { kind } }: Judged): boolean =>
  kind === 'end' || kind === 'revoke' || kind === 'needs-revote';

const refuse = (reason: Reason): Ruling => ({ kind: 'refuse', reason });
const refuseForGood = (reason: Reason): Ruling => ({ kind: 'refuse', reason, store: true });
const abstain = (reason: Reason): Ruling => ({ kind: 'refuse', reason, abstains: true });
const cancel = (reason: Reason): Ruling => ({ kind: 'end', outcome: 'cancelled', reason });
const DENY: Ruling = { kind: 'end', outcome: 'denied', reason: 'denied_by_approver' };
const NOTHING: Ruling = { kind: 'nothing' };

export class Judge {
  readonly policy: Policy;
  private readonly automatic: boolean;
  private readonly escalatesAt: string | undefined;

  constructor(
    private readonly request: Snapshot,
    private readonly stage: number,
  ) {
    const { state, facts } = request;
    this.policy = new Policy(state.terms, stageAt(state.terms, stage), facts, state.barred);
    this.automatic = isAutomatic(state.terms, stage);
    const { escalate } = this.policy.stage;
    this.escalatesAt = escalate && isoTime(Date.parse(openingOf(request, stage).at) + escalate.after);
  }

  rule(event: StageEvent): Ruling {
    const { kind, by, mayPermit, mayBlock } = event;
    if (isOwnEnding(kind)) return { kind: 'end', ...OWN_ENDINGS[kind] };
    const eligible = event.remembered ?? this.isEligible(event);
    switch (kind) {
      case 'status':
        return { kind: 'status' };
      case 'cancel':
        return eligible || (this.hasStake(by) && !this.wasRefused(event))
          ? cancel('cancelled_by_comment')
          : refuseForGood('cannot_cancel');
      case 'close':
        return event.thread === this.request.thread ? this.ruleClose(event) : this.ruleSubIssueClose(event);
      case 'override':
        return this.ruleOverride(event);
      case 'deleted':
      case 'edited-veto':
        // Someone unnamed may have been any approver, and can never vote again.
        return (isUnnamed(by) || this.hasVoice(event)) && mayBlock ? { kind: 'needs-revote' } : NOTHING;
      case 'unclear':
        return eligible ? refuse('unclear_vote') : NOTHING;
      case 'edited-approval':
        return eligible ? refuse('edited_comment') : NOTHING;
      case 'approve':
      case 'deny':
      case 'revoke':
        if (!(kind === 'approve' ? mayPermit : mayBlock))
          return eligible || this.hasStake(by) ? refuse('out_of_turn') : NOTHING;
        if (kind === 'revoke' && this.mayOverride(event)) return { kind };
        if (!eligible) return refuseForGood('not_eligible');
        if (kind === 'deny') return DENY;
        if (this.automatic) return abstain('takes_no_votes');
        return kind === 'approve' ? this.ruleApproval(event) : { kind };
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
    return person.id === this.request.state.terms.requester.id || this.approvesSomeStage(person);
  }

  mayClose(person: Person): boolean {
    return this.hasStake(person) || this.request.facts.roles.get(person.id) === 'admin';
  }

  private approvesSomeStage(person: Person): boolean {
    return this.policy.roster.includes(this.request.state.terms.stages.flatMap(approversOf), person);
  }

  /** An automatic stage has no approvers of its own, so those of the other stages may deny it. */
  private hasVoice(event: RequestEvent): boolean {
    return this.automatic
      ? this.approvesSomeStage(event.by)
      : this.policy.names(event.by) || this.isEscalatedTo(event);
  }

  private wasRefused({ by, id, key }: RequestEvent): boolean {
    const { refused, refusedCloses = [] } = this.request.state;
    return id === undefined ? refusedCloses.includes(key) : id <= (refused[`${this.stage}:${by.id}`] ?? 0);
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
    if (bar) return abstain(bar);
    const read = readApprovalNote(this.request.state.terms, this.stage, note);
    return 'refusal' in read ? refuse(read.refusal) : { kind: 'approve', note: read.note };
  }

  private ruleOverride(event: StageEvent): Ruling {
    const { note, mayPermit } = event;
    if (!this.mayOverride(event)) return refuseForGood('cannot_override');
    if (!mayPermit) return refuse('out_of_turn');
    return note === '' ? refuse('override_needs_reason') : { kind: 'override', note };
  }

  private ruleClose(event: StageEvent): Ruling {
    const { by, close, saidWith = [] } = event;
    const approver = this.approvesSomeStage(by) || this.isEscalatedTo(event);
    // Whoever approves with "Close with comment" does not mean to cancel.
    if (approver && !this.policy.madeRequest(by) && saidWith.at(-1)?.kind === 'approve') return NOTHING;
    if (!approver && !this.mayClose(by)) return refuseForGood('close_undone');
    const undone = this.wasRefused(event) || answered(this.request).has(event.key);
    const keptOpen = close?.indirect || this.request.state.terms.pipeline?.subIssues.keepParentOpen;
    return undone || keptOpen ? refuse('close_undone') : cancel('cancelled_by_close');
  }

  private ruleSubIssueClose(event: StageEvent): Ruling {
    const { close, saidWith = [] } = event;
    const denies = close?.reason === 'not_planned';
    if (close?.indirect || close?.reason === 'duplicate') return refuse('close_undone');
    if (!(denies ? event.mayBlock : event.mayPermit)) return refuse('out_of_turn');
    if (!this.isEligible(event))
      return refuseForGood(this.hasVoice(event) ? 'unclear_close' : 'not_eligible');
    if (denies) return DENY;
    // If the closer said something with the close, those words are the vote or there is none.
    const approves = (said: RequestEvent): boolean =>
      said.kind === 'approve' && this.ruleApproval(said).kind === 'approve';
    if (saidWith.length > 0) return saidWith.every(approves) ? NOTHING : refuseForGood('unclear_close');
    const needsComment = this.request.state.terms.pipeline?.subIssues.needComment;
    return needsComment ? refuse('comment_required') : this.ruleApproval(event);
  }
}

/** The keys of the events that Docket has replied to. */
export const answered = ({ thread, subThreads, trust }: Snapshot): Set<string> =>
  new Set(
    [thread, ...subThreads.values()].flatMap((where) => marked(where, 'reply', trust).map(({ key }) => key)),
  );
