import type { Format } from '../state/history.js';
import { code, MAX_TITLE, oneLine, paragraphs, series, shorten } from '../text/markdown.js';
import type { WorkflowConfig } from './config/schema.js';
import { approversOf } from './roster.js';
import { stageAt } from './terms.js';
import { renderMarkdown, renderText, type TemplateContext } from './text/fields.js';
import { approverText, commitLink, howToVote, ICONS, subjectText } from './text/words.js';

/** All that a stage's sub-issue holds. Its votes are recorded in its parent. */
export interface SubIssueState {
  readonly parent: number;
  readonly stage: number;
}

export const subIssueFormat: Format<SubIssueState> = {
  kind: 'stage',
  version: 1,
  open: (data) => data as SubIssueState,
  merge: (a) => a,
};

export const SUB_ISSUE_LABEL = 'approval-sub-issue';

export function subIssueText(
  templateContext: TemplateContext,
  { parent, stage }: SubIssueState,
  settings: WorkflowConfig['sub_issue_settings'],
): { title: string; text: string } {
  const { terms } = templateContext;
  const { name } = stageAt(terms, stage);
  const here = { ...templateContext, stage, more: { ParentIssue: parent } };
  const { title_template: title, body_template: body } = settings ?? {};
  // Only the first stage's people are called now. The others are when their turn comes.
  const people = series(
    approversOf(stageAt(terms, stage)).map((approver) => approverText(approver, stage === 0)),
    50,
  );
  return {
    title: shorten(
      oneLine(title ? renderText({ name: 'title_template', text: title }, here) : '') ||
        `${ICONS.pending} Approve ${name}: ${terms.version ?? terms.workflow}`,
      MAX_TITLE,
    ),
    text: paragraphs(
      `This is the stage ${code(name)} of #${parent}: ${subjectText(terms)}, at ${commitLink(terms)}. Its approvers are ${people}.`,
      body
        ? renderMarkdown({ name: 'body_template', text: body }, here)
        : `Once it is open, close this issue as completed to approve, or as not planned to deny. Comments vote too. ${howToVote(terms, stage)}`,
    ),
  };
}
