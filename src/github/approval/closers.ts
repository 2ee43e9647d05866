import { isForbidden, type Repo, repository } from '../graphql.js';
import type { Lookup } from '../lookup.js';

/**
 * Whether the token may not read the repository's pull requests or commits. GitHub does not say what such a token is
 * told of a close by a closing keyword, and it may look just like a close by hand.
 */
export const closersHiddenLookup = (repo: Repo): Lookup<boolean> => ({
  fields: [repository(repo, 'pullRequests { totalCount }'), repository(repo, 'defaultBranchRef { name }')],
  tolerate: isForbidden,
  read: (_, errors) => errors.length > 0,
});
