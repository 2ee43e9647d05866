import { atLeast, type Role, ROLES } from '../../state/thread.js';
import type { Account, Repo, Token } from './model.js';
import { ApiError } from './errors.js';

/** Such as `issues: write`. `metadata: read` is what any token has on a repository that it can see. */
export type RequiredPermission = `${string}: ${'read' | 'write'}`;

/** The highest of a person's own role and those of their teams. */
export function roleIn({ roles, teamRoles }: Repo, account: Account): Role | undefined {
  const ofTeams = [...teamRoles].flatMap(([{ members }, role]) => (members.has(account) ? role : []));
  return ROLES.findLast((role) => role === roles.get(account) || ofTeams.includes(role));
}

const reaches = (token: Token, repo: Repo): boolean =>
  token.repos?.includes(repo) ?? roleIn(repo, token.account) !== undefined;

export const canSee = (token: Token, repo: Repo): boolean => !repo.private || reaches(token, repo);

export function can(token: Token, repo: Repo, need: RequiredPermission): boolean {
  const [scope = '', level] = need.split(': ');
  if (level === 'read' && (!repo.private || (scope === 'metadata' && reaches(token, repo)))) return true;
  const granted = token.permissions[scope];
  if (!reaches(token, repo) || (granted !== 'write' && granted !== level)) return false;
  return level === 'read' || token.repos !== undefined || atLeast(roleIn(repo, token.account), 'write');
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
