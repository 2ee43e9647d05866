import { chunks } from '../github/graphql.js';
import { type JiraClient, JiraError, NOT_JIRA } from './client.js';

export interface JiraIssue {
  readonly key: string;
  readonly fields: {
    readonly summary?: string;
    readonly issuetype?: { readonly name: string };
    readonly status?: { readonly name: string };
    readonly project: { readonly id: string };
    readonly fixVersions?: readonly Version[];
  };
}

interface Version {
  readonly id: string;
  readonly name: string;
}

const fields = ['summary', 'issuetype', 'status', 'project', 'fixVersions'];

function listed<Item>(answer: Item[] | undefined): Item[] {
  if (!Array.isArray(answer)) throw new JiraError(NOT_JIRA, 200);
  return answer;
}

/** Jira gives the same empty answer for keys that do not exist and for an account that may not see them. */
export const NONE_KNOWN =
  "Jira knows none of the release's keys. Check jira_api_token and its account's projects.";

/** A hundred to a request. A key that Jira does not know is left out, and an issue that moved has its new key. */
export async function readIssues(jira: JiraClient, keys: readonly string[]): Promise<JiraIssue[]> {
  const issues: JiraIssue[] = [];
  for (const some of chunks(keys, 100)) {
    const search = {
      jql: `key in (${some.map((key) => `"${key}"`).join(',')})`,
      validateQuery: false,
      maxResults: 100,
    };
    const found = await (jira.cloud
      ? jira.send<{ issues: JiraIssue[] }>('POST', 'issue/bulkfetch', { issueIdsOrKeys: some, fields })
      : jira.send<{ issues: JiraIssue[] }>('POST', 'search', { ...search, fields }));
    issues.push(...listed(found.issues));
  }
  return [...new Map(issues.map((issue) => [issue.key, issue])).values()];
}

/** Adds a Fix Version beside any others, and makes it where a project lacks it. Returns what Jira refused. */
export async function addFixVersion(
  jira: JiraClient,
  keys: readonly string[],
  name: string,
): Promise<string[]> {
  const known = await readIssues(jira, keys);
  if (known.length === 0) return [NONE_KNOWN];
  const lacking = known.filter(({ fields }) => !fields.fixVersions?.some(isNamed(name)));
  const refusals: string[] = [];
  // One project or issue that refuses does not stop the rest. A Jira that is down does.
  const refused = (what: string) => (error: unknown) => {
    if (!(error instanceof JiraError) || ![400, 403, 404].includes(error.status)) throw error;
    refusals.push(`${what}: ${error.message}`);
    return undefined;
  };
  for (const project of new Set(lacking.map(({ fields }) => fields.project.id))) {
    const issues = lacking.filter(({ fields }) => fields.project.id === project);
    const version = await ensureVersion(jira, project, name).catch(
      refused(issues[0]?.key.replace(/-\d+$/, '') ?? project),
    );
    const update = { fixVersions: [{ add: { id: version?.id } }] };
    for (const { key } of version ? issues : [])
      await jira.send('PUT', `issue/${key}`, { update }).catch(refused(key));
  }
  return refusals;
}

const isNamed = (name: string) => (version: Version) => version.name.toLowerCase() === name.toLowerCase();

async function ensureVersion(jira: JiraClient, project: string, name: string): Promise<Version> {
  const find = async (): Promise<Version | undefined> =>
    listed(await jira.send<Version[]>('GET', `project/${project}/versions`)).find(isNamed(name));
  const make = (): Promise<Version> =>
    jira
      .send<Version>('POST', 'version', { name, projectId: Number(project) })
      .catch(async (error: unknown) => {
        const made = await find();
        if (!made) throw error;
        return made;
      });
  return (await find()) ?? make();
}
