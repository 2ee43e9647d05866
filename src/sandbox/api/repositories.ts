import { atLeast, type Role } from '../../state/thread.js';
import {
  type Api,
  type Caller,
  connection,
  allowOnlyArgs,
  type Paging,
  repoOf,
  RestReply,
  visibleRepo,
} from '../http/api.js';
import { requirePermission, roleIn } from '../world/access.js';
import { findLabel } from '../world/issues.js';
import type { Account, Label, Repo } from '../world/model.js';
import { found } from '../world/errors.js';
import { repoShape, repoUrl, userShape } from '../world/shapes.js';

/** The older `permission` field knows no maintain and no triage. */
const PERMISSIONS: Readonly<Record<Role, string>> = {
  read: 'read',
  triage: 'read',
  write: 'write',
  maintain: 'write',
  admin: 'admin',
};

const flagsOf = (role: Role | undefined): Record<string, boolean> => ({
  pull: atLeast(role, 'read'),
  triage: atLeast(role, 'triage'),
  push: atLeast(role, 'write'),
  maintain: atLeast(role, 'maintain'),
  admin: atLeast(role, 'admin'),
});

const matching = (accounts: Iterable<Account>, query?: string | null): Account[] =>
  [...accounts].filter(
    ({ kind, login }) => kind === 'User' && login.toLowerCase().includes(query?.toLowerCase() ?? ''),
  );

export const repositories: Api = {
  rest: {
    'GET /repos/{owner}/{repo}': (call) => repoShape(call.world, repoOf(call, 'metadata: read')),
    'GET /repos/{owner}/{repo}/collaborators/{login}'(call) {
      found(roleIn(repoOf(call, 'metadata: read'), found(call.world.findAccount(call.params.login ?? ''))));
      return new RestReply(204);
    },
    /** On a public repository a stranger reads as `read`. */
    'GET /repos/{owner}/{repo}/collaborators/{login}/permission'(call) {
      const repo = repoOf(call, 'metadata: read');
      const account = found(
        call.world.findAccount(call.params.login ?? ''),
        `${call.params.login ?? ''} is not a user`,
      );
      const role = roleIn(repo, account) ?? (repo.private ? undefined : 'read');
      return {
        permission: role ? PERMISSIONS[role] : 'none',
        role_name: role ?? '',
        user: { ...userShape(account), permissions: flagsOf(role) },
      };
    },
  },
  graphql: {
    Query: {
      repository: (_, { owner, name }: { owner: string; name: string }, caller) =>
        visibleRepo(caller, owner, name),
    },
    Repository: {
      name: (repo: Repo) => repo.name,
      nameWithOwner: (repo: Repo) => `${repo.owner}/${repo.name}`,
      url: (repo: Repo, _, { world }) => repoUrl(world, repo),
      isPrivate: (repo: Repo) => repo.private,
      visibility: (repo: Repo) => (repo.private ? 'PRIVATE' : 'PUBLIC'),
      isEmpty: (repo: Repo) => repo.git.refs.size === 0,
      hasIssuesEnabled: (repo: Repo) => repo.hasIssues,
      label(repo: Repo, { name }: { name: string }, { token }: Caller) {
        requirePermission(token, repo, 'issues: read', 'pull-requests: read');
        return findLabel(repo, name) ?? null;
      },
      /** `query` matches any part of a name. */
      labels(repo: Repo, args: Paging & { query?: string }, { token }: Caller) {
        // The schema always fills in `orderBy`, with the order of creation.
        allowOnlyArgs(args, 'query', 'orderBy');
        requirePermission(token, repo, 'issues: read', 'pull-requests: read');
        const part = args.query?.toLowerCase() ?? '';
        return connection(
          repo.labels.filter(({ name }) => name.toLowerCase().includes(part)),
          args,
        );
      },
      assignableUsers: (repo: Repo, args: Paging & { query?: string }) =>
        connection(matching(repo.roles.keys(), args.query), args),
      /** It leaves out the access that comes through a team, and says nothing of that. */
      collaborators(repo: Repo, args: Paging & { login?: string }, { world, token }) {
        allowOnlyArgs(args, 'login');
        if (!world.listsCollaboratorsToReaders) requirePermission(token, repo, 'contents: write');
        const all = matching(repo.roles.keys()).filter(
          (account) => !args.login || account === world.findAccount(args.login),
        );
        const page = connection(all, args) as { edges: () => { node: Account }[] };
        return {
          ...page,
          edges: () =>
            page.edges().map((edge) => ({ ...edge, permission: repo.roles.get(edge.node)?.toUpperCase() })),
        };
      },
    },
    Label: { name: (label: Label) => label.name, color: (label: Label) => label.color },
  },
};
