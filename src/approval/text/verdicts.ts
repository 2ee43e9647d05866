import { code, paragraphs, plain, series } from '../../text/markdown.js';
import { readableTime } from '../../text/time.js';
import type { Job } from '../job.js';
import { approversOf } from '../roster.js';
import { type Decision, isFinal, type State, type Verdict } from '../state.js';
import { signature } from '../tags.js';
import { INLINE_GROUP, runUrl, stageAt, type Terms } from '../terms.js';
import { approverText, howToVote, ICONS, named } from './words.js';

/** How a decision is put: in a sentence, in its comment and in its tag. */

export function verdictText(terms: Terms, verdict: Verdict): string {
  const { outcome, reason, ending, approvals, override } = verdict;
  const what = terms.pipeline ? code(stageAt(terms, verdict.stage).name) : 'this request';
  const note = ending?.note ? `: ${plain(ending.note)}` : '.';
  const who = ending ? named(ending.by) : '';
  switch (outcome) {
    case 'approved': {
      const passed = override ? ` ${named(override.by)} overrode its holds: ${plain(override.note)}` : '';
      if (verdict.group === undefined) return `Docket approved ${what} automatically.${passed}`;
      const policy = verdict.group === INLINE_GROUP ? '' : `, which meets the policy ${code(verdict.group)}`;
      return `${series(approvals.map(({ by }) => named(by)))} approved ${what}${policy}.${passed}`;
    }
    case 'denied':
      return `${who} denied ${what}${note}`;
    case 'expired':
      return `The time for ${what} ran out at ${readableTime(verdict.at)}.`;
    case 'superseded':
      return `The newer request #${Number(ending?.note)} takes the place of this one.`;
    case 'cancelled':
      if (reason === 'pull_request_closed')
        return `Its pull request #${terms.pull?.number ?? ''} was closed without being merged.`;
      if (reason !== 'timed_out' && reason !== 'job_cancelled') return `${who} cancelled this request${note}`;
      return `The job that waited for this request ${reason === 'timed_out' ? 'timed out' : 'was cancelled'}.${ending?.note ? ` It was held because ${plain(ending.note)}.` : ''}`;
  }
}

/** The claim, which also calls the next stage's people. Once the decision is carried out, it says what came of it. */
export function announcement({ terms, subIssues, decisions }: State, verdict: Verdict, job: Job): string {
  const record = decisions[verdict.stage];
  const {
    tag,
    remarks = [],
    dispatches = [],
    stopped,
    done,
  }: Partial<Decision> = record?.claim.job.process === job.process ? record : {};
  // The next stage's people are called once, however often this one is tried.
  const calls =
    !record || done || (record.claim.id === record.announced?.id && record.claim.job.process === job.process);
  const next = calls && !isFinal(terms, verdict) ? stageAt(terms, verdict.stage + 1) : undefined;
  const subIssue = subIssues[verdict.stage + 1];
  const people = next
    ? series(
        approversOf(next).map((approver) => approverText(approver)),
        50,
      )
    : '';
  return paragraphs(
    `${ICONS[verdict.outcome]} ${verdictText(terms, verdict)}`,
    done && tag && tagText(tag, verdict),
    ...remarks,
    verdict.outcome !== 'approved' &&
      dispatches.some(({ refused }) => !refused) &&
      '⚠️ Its deploy may have been started before this. Look under Actions.',
    stopped?.message && `⚠️ It is not carried out yet. ${plain(stopped.message)}`,
    next &&
      people &&
      `Next is ${code(next.name)}: ${people}. ${howToVote(terms, verdict.stage + 1)}${subIssue ? ` Or vote in #${subIssue}.` : ''}`,
    `<sub>[Run](${runUrl(terms, job)})</sub>`,
  );
}

function tagText({ name, made }: NonNullable<Decision['tag']>, { outcome }: Verdict): string {
  if (outcome !== 'approved') return `⚠️ The tag ${code(name)} was made before this, and is still there.`;
  return `${made ? 'Tagged' : 'The commit has the tag'} ${code(name)}.`;
}

export function tagMessage(terms: Terms, verdict: Verdict, name: string, issueUrl: string): string {
  const approvers = verdict.approvals.map(({ by }) => by.login).join(', ');
  return [
    `Release ${name}`,
    '',
    `Approved by: ${approvers || 'Docket, automatically'}`,
    `Requested by: ${terms.requester.login}`,
    signature(issueUrl),
  ].join('\n');
}
