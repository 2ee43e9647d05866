import { versionOf } from '../../../approval/terms.js';
import { JiraError } from '../../../jira/client.js';
import { addFixVersion } from '../../../jira/issues.js';
import { code, series } from '../../../text/markdown.js';
import { jiraOf } from '../jira.js';
import type { Execution } from './execution.js';

export async function setFixVersion(execution: Execution): Promise<void> {
  const { step, terms, templateContext } = execution;
  const jira = step.inputs.flag('jira_update_fix_version') === false ? undefined : jiraOf(step);
  const name = versionOf(terms, templateContext.tag);
  if (!jira?.hasToken || name === undefined) return;
  const refusals = await addFixVersion(jira, terms.jiraKeys ?? [], name).catch((error: unknown) => {
    if (!(error instanceof JiraError)) throw error;
    return [error.message];
  });
  if (refusals.length > 0)
    execution.warn(`The Fix Version ${name} is not set on every Jira issue. ${series(refusals, 3)}`);
  else execution.remark(`Its Jira issues have the Fix Version ${code(name)}.`);
}
