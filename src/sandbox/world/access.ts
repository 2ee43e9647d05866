import { atLeast } from '../../state/thread.js';
import type { Repo, Token } from './model.js';
import { ApiError } from './errors.js';

/** Such as `issues: write`. `metadata: read` is what any token has on a repository that it can see. */
export type RequiredPermission = `${string}: ${'read' | 'write'}`;

const reaches = (token: Token, repo: Repo): boolean =>
  token.repos?.includes(repo) ?? repo.roles.has(token.account);

export const canSee = (token: Token, repo: Repo): boolean => !repo.private || reaches(token, repo);

export function can(token: Token, repo: Repo, need: RequiredPermission): boolean {
  const [scope = '', level] = need.split(': ');
  if (level === 'read' && (!repo.private || (scope === 'metadata' && reaches(token, repo)))) return true;
  const granted = token.permissions[scope];
  if (!reaches(token, repo) || (granted !== 'write' && granted !== level)) return false;
  return level === 'read' || token.repos !== undefined || atLeast(repo.roles.get(token.account), 'write');
}

/** Any one of `needs` will do. */
export function requirePermission(token: Token, repo: Repo, ...needs: RequiredPermission[]): void {
  if (!canSee(token, repo)) throw new ApiError(404, 'Not Found');
  if (needs.some((need) => can(token, repo, need))) return;
  throw new ApiError(
    403,
    `Resource not accessible by ${token.repos ? 'integration' : 'personal access token'}`,
  );
}
