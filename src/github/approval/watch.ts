import type { Label, Person } from '../../state/thread.js';
import type { GitHub } from '../client.js';
import { getAgain } from '../conditional.js';
import { hasStatus } from '../errors.js';
import type { Repo } from '../graphql.js';

/** What a waiting step polls. These reads cost no GraphQL points, and no quota at all while nothing changes. */

export interface PolledIssue {
  readonly state: string;
  readonly body?: string | null;
  readonly user: Person | null;
  readonly labels: readonly Pick<Label, 'name'>[];
}

const needs = 'issues: read';

/** Nothing, if the issue has been deleted, or moved to where the token cannot follow. */
export const pollIssue = (
  github: GitHub,
  repo: Repo,
  number: number,
): Promise<(PolledIssue & { readonly etag: string | undefined }) | undefined> =>
  getAgain<PolledIssue>(
    github,
    'GET /repos/{owner}/{repo}/issues/{number}',
    { ...repo, number },
    { to: `read #${number}`, needs },
  ).then(
    ({ data, headers }) => ({ ...data, etag: headers.etag }),
    (error: unknown) => {
      if (hasStatus(error, 404, 410)) return undefined;
      throw error;
    },
  );

/** The issues that changed last. */
export async function pollChangedIssues(github: GitHub, repo: Repo): Promise<PolledIssue[]> {
  const query = { ...repo, state: 'all', sort: 'updated', direction: 'desc', per_page: 30 };
  const call = { to: 'list the issues that changed last', needs };
  return (await getAgain<PolledIssue[]>(github, 'GET /repos/{owner}/{repo}/issues', query, call)).data;
}
