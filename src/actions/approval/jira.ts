import { jiraKeysIn } from '../../approval/release/jira-keys.js';
import type { Ticket } from '../../approval/release/release.js';
import { isAddress } from '../../jira/address.js';
import { JiraClient, JiraError } from '../../jira/client.js';
import { NONE_KNOWN, readIssues } from '../../jira/issues.js';
import { badInput } from '../inputs.js';
import type { Step } from '../step.js';

/** The release's Jira keys are stored in the issue, so that the approval can give them a Fix Version. */
const MAX_KEYS = 1000;

/** The step's Jira, if it names one. */
export function jiraOf({ inputs, clock }: Step): JiraClient | undefined {
  const url = inputs.text('jira_base_url')?.replace(/\/+$/, '');
  if (url === undefined) return undefined;
  if (!isAddress(url))
    throw badInput('jira_base_url', 'must be an address such as https://example.atlassian.net.');
  const [token, email] = [inputs.text('jira_api_token'), inputs.text('jira_user_email')];
  return new JiraClient({ url, email, token }, clock.sleep);
}

/** The address that links to Jira start with. Unset if the step names no Jira, or its gateway does not say. */
export async function jiraSiteOf(step: Step): Promise<string | undefined> {
  try {
    return await jiraOf(step)?.site();
  } catch (error) {
    if (!(error instanceof JiraError)) throw error;
    step.log.warning(
      `${error.message} Jira's keys get no links. Give the site's own address as jira_base_url.`,
    );
    return undefined;
  }
}

/** The Jira issues that some texts name. If Jira is down, they are only links. */
export async function ticketsIn(
  step: Step,
  site: string | undefined,
  texts: readonly string[],
): Promise<Ticket[]> {
  const jira = jiraOf(step);
  if (!jira) return [];
  const keys = jiraKeysIn(texts, step.inputs.list('jira_projects'));
  if (keys.length > MAX_KEYS)
    step.log.warning(`The release names ${keys.length} Jira issues. Only the first ${MAX_KEYS} are kept.`);
  keys.splice(MAX_KEYS);
  const link = (key: string): Ticket => ({
    key,
    url: site ? `${site}/browse/${key}` : '',
    summary: '',
    type: '',
    status: '',
  });
  try {
    if (!jira.hasToken) return keys.map(link);
    const place = (key: string): number => keys.indexOf(key) >>> 0;
    const issues = await readIssues(jira, keys);
    if (keys.length > 0 && issues.length === 0) step.log.warning(NONE_KNOWN);
    return issues
      .sort((a, b) => place(a.key) - place(b.key))
      .map(({ key, fields: { summary = '', issuetype, status } }) => ({
        ...link(key),
        summary,
        type: issuetype?.name ?? '',
        status: status?.name ?? '',
      }));
  } catch (error) {
    if (!(error instanceof JiraError)) throw error;
    step.log.warning(`${error.message} The issue shows links only.`);
    return keys.map(link);
  }
}
