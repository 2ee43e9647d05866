import type { Reason } from '../../contract/index.js';
import { code, paragraphs, plain, series } from '../../text/markdown.js';
import { formatDuration } from '../../text/time.js';
import { isUnnamed, type RequestEvent } from '../events.js';
import { approversOf } from '../roster.js';
import type { Progress } from '../phase.js';
import type { Veto, Report, State } from '../state.js';
import { runUrl, stageAt, type Terms } from '../terms.js';
import { awaited, groupRows } from './progress.js';
import {
  approveCommand,
  approverText,
  holdText,
  howToVote,
  mention,
  named,
  needText,
  slashed,
} from './words.js';

/** What Docket says in answer to people, and to the passing of time. */

export function refusalText(
  { state: { terms }, stage }: Progress,
  event: RequestEvent,
  reason: Reason,
): string {
  const open = stageAt(terms, stage);
  const approvers = series(
    approversOf(open).map((approver) => approverText(approver, false)),
    20,
    'or',
  );
  const again = `To approve, comment ${approveCommand(terms, stage)}.`;
  const why: Partial<Record<Reason, string>> = {
    not_eligible: `you are not an approver of ${terms.pipeline ? code(open.name) : 'this request'}.${approvers && ` It takes ${approvers}.`}`,
    self_approval: 'nobody may approve a request that they made or re-ran, or that a bot made for them.',
    wrote_commits: 'you wrote commits in this release, and its policy bars their authors.',
    edited_comment: `your comment has been edited, and anyone with write access can edit a comment. Post a new one. ${again}`,
    unclear_vote: `it is not clear that this is a vote. ${howToVote(terms, stage)}`,
    unclear_close: `a close approves only if nothing that is said with it could be a doubt. ${howToVote(terms, stage)}`,
    takes_no_votes: `${code(open.name)} is approved automatically. To stop it, comment ${code(`${slashed(terms.voting.deny)} <reason>`)}.`,
    out_of_turn: `it came out of turn. The open stage is ${code(open.name)}, and only votes after its announcement count.`,
    wrong_stage: `the open stage is ${code(open.name)}. ${again}`,
    unclear_stage: `that is nearly the name of a stage, but not quite. ${again}`,
    unconfirmed: `this request asks for a phrase. ${again}`,
    comment_required: `this stage is approved by a comment, not by a close alone. ${again}`,
    cannot_cancel: 'only the requester or an approver may cancel.',
    cannot_override: open.override
      ? 'you are not among those who may override.'
      : 'nobody may override here.',
    override_needs_reason: 'an override needs a reason: `/override <reason>`.',
    close_undone: closeText(terms, event),
  };
  const lead = event.kind === 'close' ? 'this issue is open again' : 'that does not count';
  return `${mention(event.by)}, ${lead}: ${why[reason] ?? reason}`;
}

function closeText({ pipeline }: Terms, { close }: RequestEvent): string {
  if (close?.indirect) return 'a commit or a pull request closed it, and that decides nothing.';
  if (pipeline?.subIssues.keepParentOpen)
    return 'it stays open until its stages are decided. To withdraw the request, comment `/cancel`.';
  return 'only the requester, an approver or an admin may cancel a request by closing it.';
}

/** What is missing, in a line for each source. */
export function statusText(progress: Progress, call = false): string {
  const { state, stage, holds, tally } = progress;
  if (progress.phase === 'failed')
    return `This request is approved, and not carried out yet. ${plain(progress.recorded.stopped?.message ?? '')}`;
  if (holds.length > 0) return `This request has its votes, and is held because ${holdText(holds)}.`;
  const lines = groupRows(progress).map(({ name, source, approved, met }) => {
    const names = awaited(progress, source).map((approver) => approverText(approver, call));
    const has = approved.length > 0 ? `has ${series(approved.map(({ by }) => named(by)))}` : 'has none';
    return `- ${name} needs ${needText(source)} and ${has}.${met || names.length === 0 ? '' : ` Can still approve: ${series(names)}.`}`;
  });
  if (tally?.needsRevote.some(isUnnamed)) return UNNAMED_DELETION;
  const needsRevote = tally?.needsRevote.map(call ? mention : named) ?? [];
  return paragraphs(
    `${state.terms.pipeline ? code(stageAt(state.terms, stage).name) : 'This request'} is waiting for approval.`,
    lines.join('\n'),
    needsRevote.length > 0 && `${series(needsRevote)} must vote again.`,
    howToVote(state.terms, stage),
  );
}

export const UNNAMED_DELETION =
  'A comment was deleted, and GitHub does not say whose. It may have been a denial, so this request cannot be approved. Comment `/cancel`, and make a new request.';

export const revoteText = ({ kind, by }: RequestEvent): string =>
  isUnnamed(by)
    ? UNNAMED_DELETION
    : `${mention(by)}, a comment of yours was ${kind === 'deleted' ? 'deleted by someone else' : 'edited'}, and Docket cannot tell that it was no denial. This request waits until you vote again. To abstain, comment \`/revoke\`.`;

export const reminderText = (progress: Progress): string => `⏰ ${statusText(progress, true)}`;

export function escalationText({ state: { terms }, stage }: Progress): string {
  const { after = 0, to = [] } = stageAt(terms, stage).escalate ?? {};
  return `📣 This has waited for ${formatDuration(after)}, so ${series(to.map((approver) => approverText(approver)))} may now approve it too. ${howToVote(terms, stage)}`;
}

export function turnText({ terms }: State, stage: number): string {
  const people = series(
    approversOf(stageAt(terms, stage)).map((approver) => approverText(approver)),
    50,
  );
  return `${people}: this stage is open. Close this issue as completed to approve, or as not planned to deny. Comments vote too.`;
}

export const oneVoteText = ({ by }: RequestEvent): string =>
  `${named(by)} has approved. This issue is open again, because it is not decided yet. To withdraw the request, comment \`/cancel\`.`;

export const overtakenVetoText = ({ kind, by, note }: Veto): string =>
  `> [!WARNING]\n> ${mention(by)} ${kind === 'deny' ? 'denied' : 'cancelled'} this before it was approved, but that comment was gone when the votes were counted. The approval may have been reported, so check what it set off.${note && ` The reason given: ${plain(note)}`}`;

export function reportText({ terms }: State, { stage, outcome, key }: Report): string {
  const what = terms.pipeline ? `deploy of ${code(stageAt(terms, stage).name)}` : 'deploy';
  const link = `[${what}](${runUrl(terms, { id: key })})`;
  if (outcome === 'success') return `🚀 The ${link} succeeded.`;
  const holds = stage < terms.stages.length - 1 ? ' Later stages are held until a success is reported.' : '';
  return `⚠️ The ${link} ${outcome === 'failure' ? 'failed' : 'was cancelled'}.${holds}`;
}
