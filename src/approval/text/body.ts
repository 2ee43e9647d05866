import { withoutBlock } from '../../state/block.js';
import { hasRegion, region, withRegion } from '../../state/regions.js';
import { code, paragraphs, plain, series, table } from '../../text/markdown.js';
import { readableTime } from '../../text/time.js';
import { isUnnamed } from '../events.js';
import type { Progress } from '../phase.js';
import { isDone, lastReport, tagOf } from '../state.js';
import { isPlaceholder, runUrl, stageAt, versionOf } from '../terms.js';
import { chart, groupsTable, stagesTable } from './progress.js';
import { UNNAMED_DELETION } from './replies.js';
import { verdictText } from './verdicts.js';
import {
  approveCommand,
  capital,
  commitLink,
  holdText,
  ICONS,
  mention,
  named,
  slashed,
  subjectText,
} from './words.js';

/** The parts of a request's body that Docket keeps current, in the order that they have by default. */
export type Regions = Readonly<Record<'summary' | 'chart' | 'stages' | 'groups' | 'help', string>>;

export function regionsOf(progress: Progress): Regions {
  const { terms } = progress.state;
  if (isPlaceholder(terms)) {
    const summary = `### 📅 Next release: ${subjectText(terms)}\n\nThis issue takes no votes until a request gives it a commit.`;
    return { summary, chart: '', stages: '', groups: '', help: '' };
  }
  return {
    summary: paragraphs(...headline(progress), facts(progress)),
    chart: terms.pipeline?.chart ? chart(progress) : '',
    stages: terms.pipeline ? stagesTable(progress) : '',
    groups: groupsTable(progress),
    help: progress.verdict || !terms.voting.help ? '' : help(progress),
  };
}

/** Text that is not Docket's own, with whichever regions it lacks put before it. */
export function withRegions(text: string, regions: Regions): string {
  let body = withoutBlock(text);
  const missing: string[] = [];
  for (const [name, content] of Object.entries(regions)) {
    if (hasRegion(body, name)) body = withRegion(body, name, content);
    else if (content !== '' || name === 'groups' || name === 'help') missing.push(region(name, content));
  }
  const top = '<!-- /docket:summary -->';
  const end = body.indexOf(top);
  const at = hasRegion(body, 'summary') ? end + top.length : 0;
  return paragraphs(body.slice(0, at), ...missing, body.slice(at).replace(/^\n+/, ''));
}

function headline(progress: Progress): (string | false | undefined)[] {
  const { state, stage, verdict, tally, holds, deadline } = progress;
  const { terms } = state;
  const decision = state.decisions[stage];
  const title = (icon: string, words: string): string => `### ${icon} ${words}: ${subjectText(terms)}`;
  if (decision && isDone(decision)) {
    const report = lastReport(state, stage)?.outcome;
    const words = capital(decision.outcome);
    const heading = !report
      ? title(ICONS[decision.outcome], words)
      : report === 'success'
        ? title('🚀', 'Deployed')
        : title('⚠️', 'Approved, and the deploy did not succeed');
    return [heading, verdictText(terms, decision)];
  }
  const failure = decision?.stopped?.message && `> [!WARNING]\n> ${plain(decision.stopped.message)}`;
  if (verdict)
    return [title(ICONS.pending, 'Decided, and not yet carried out'), verdictText(terms, verdict), failure];
  const turn = terms.pipeline ? ` for ${code(stageAt(terms, stage).name)}` : '';
  const needsRevote = tally?.needsRevote ?? [];
  return [
    holds.length > 0 ? title('⏸️', `Held${turn}`) : title(ICONS.pending, `Approval needed${turn}`),
    holds.length > 0 && `It has its votes, and is held because ${holdText(holds)}.`,
    tally?.override && `${named(tally.override.by)} has overridden the holds: ${plain(tally.override.note)}`,
    needsRevote.some(isUnnamed)
      ? UNNAMED_DELETION
      : needsRevote.length > 0 &&
        `Waiting for ${series(needsRevote.map(mention))} to vote again, because a comment of theirs was deleted or changed.`,
    failure,
    deadline && `It expires at ${readableTime(deadline)}.`,
  ];
}

function facts({ state }: Progress): string {
  const { terms, closed } = state;
  const tag = tagOf({ ...state, closed: undefined });
  const behalf = terms.onBehalfOf ? ` for ${series(terms.onBehalfOf.map(mention))}` : '';
  const origin = terms.pull ? ` in #${terms.pull.number}` : terms.form ? ` in #${terms.form}` : '';
  const cells = {
    'Requested by': mention(terms.requester) + behalf + origin,
    Commit: `${commitLink(terms)}${terms.branch && ` from ${code(terms.branch)}`}`,
    Workflow: `${code(terms.workflow)} ([run](${runUrl(terms)}))`,
    ...(tag && { Tag: closed?.deletedTag ? `${code(tag)}, deleted` : code(tag) }),
    ...(!tag &&
      terms.stages.some(({ tags }) => tags) &&
      !versionOf(terms, tag) && { Tag: `the next ${terms.tag.bump ?? ''} version` }),
  };
  return table(Object.keys(cells), [Object.values(cells)]);
}

function help({ state, stage }: Progress): string {
  const { terms, subIssues } = state;
  const rows = [
    [approveCommand(terms, stage), 'Approve. A note may follow'],
    [
      code(`${slashed(terms.voting.deny)} <reason>`),
      terms.pipeline ? 'Deny, which ends the pipeline' : 'Deny',
    ],
    ['`/revoke`', 'Take your approval back'],
    ['`/cancel`', 'Withdraw the request'],
    ['`/status`', 'Ask what is missing'],
    ...(stageAt(terms, stage).override ? [['`/override <reason>`', 'Pass the holds, if you may']] : []),
  ];
  const subIssue = subIssues[stage];
  return paragraphs(
    table(['Comment', 'To'], rows),
    subIssue !== undefined &&
      `Or vote in #${subIssue}: close it as completed to approve, or as not planned to deny.`,
  );
}
