import type { WorkflowConfig } from '../../../approval/config/schema.js';
import { approversOf, isLogin } from '../../../approval/roster.js';
import {
  type SubIssueState,
  subIssueFormat,
  SUB_ISSUE_LABEL,
  subIssueText,
} from '../../../approval/sub-issue.js';
import { attachSubIssues } from '../../../github/approval/sub-issues.js';
import { assignableLookup } from '../../../github/approval/users.js';
import type { IssueIndex } from '../../../github/issue-index.js';
import { askFor } from '../../../github/lookup.js';
import { warnOfRefusal } from '../../issue-writer.js';
import type { RequestSession } from '../session.js';
import { createPlain } from './create.js';
import { MAX_ASSIGNEES } from './people.js';

/** Makes the sub-issue of each stage that lacks one, and records them all. */
export async function ensureSubIssues(
  session: RequestSession,
  issueIndex: IssueIndex,
  settings: WorkflowConfig['sub_issue_settings'],
  labels: readonly string[],
): Promise<void> {
  const {
    step,
    request: { state, thread, trust },
  } = session;
  const { github, run } = step;
  const { terms } = state;
  const lacking = [...terms.stages.entries()].filter(
    ([stage, { subIssue }]) => subIssue && state.subIssues[stage] === undefined,
  );
  if (lacking.length === 0) return;

  const logins = [...new Set(lacking.flatMap(([, stage]) => approversOf(stage).filter(isLogin)))];
  const assignable = await askFor(github, assignableLookup(run.repo, logins), 'see who can be assigned');
  const searched = {
    summaries: [...issueIndex.summaries],
    highest: Math.max(issueIndex.highest, thread.number),
  };
  const made: Record<string, number> = {};
  for (const [stage, rules] of lacking) {
    const data = { parent: thread.number, stage };
    const creation = {
      ...subIssueText({ terms, issue: thread }, data, settings),
      format: subIssueFormat,
      data,
      isSame: (other: SubIssueState) => other.parent === data.parent && other.stage === stage,
      labels: [...labels, SUB_ISSUE_LABEL, ...(settings?.labels ?? [])],
      assignees: approversOf(rules)
        .filter((login) => assignable.includes(login))
        .slice(0, MAX_ASSIGNEES),
    };
    made[stage] = await createPlain({ step, trust, repository: thread.repository, searched }, creation);
  }
  await attachSubIssues(github, run.repo, thread.number, Object.values(made)).catch(warnOfRefusal(step));
  session.remember({ ...state, subIssues: { ...state.subIssues, ...made } });
  await session.save();
}
