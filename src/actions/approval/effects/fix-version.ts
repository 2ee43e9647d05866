import { isLast } from '../../../approval/terms.js';
import { versionOf } from '../../../approval/text/fields.js';
import { JiraError } from '../../../jira/client.js';
import { addFixVersion } from '../../../jira/issues.js';
import { code, series } from '../../../text/markdown.js';
import { jiraOf } from '../jira.js';
import type { ExternalEffect, Execution } from './execution.js';

export function fixVersionEffect(execution: Execution): ExternalEffect | undefined {
  const { step, terms, stage, decision } = execution;
  const { jiraKeys: keys = [] } = terms;
  const wanted = decision.outcome === 'approved' && isLast(terms, stage) && keys.length > 0;
  const jira =
    wanted && step.inputs.flag('jira_update_fix_version') !== false ? jiraOf(step)?.client : undefined;
  return (
    jira && {
      async run() {
        const { tag } = execution.templateContext;
        const name = versionOf(terms, tag);
        if (name === undefined) return;
        const refusals = await addFixVersion(jira, keys, name).catch((error: unknown) => {
          if (!(error instanceof JiraError)) throw error;
          return [error.message];
        });
        if (refusals.length > 0)
          execution.warn(`The Fix Version ${name} is not set on every Jira issue. ${series(refusals, 3)}`);
        else execution.remark(`Its Jira issues have the Fix Version ${code(name)}.`);
      },
    }
  );
}
