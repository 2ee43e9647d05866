import { commitOf, type Commit, ancestry, filesOf } from '../../sandbox/world/git.js';
import type { Repo, Webhook } from '../../sandbox/world/model.js';
import type { Trigger } from '../workflows/workflow.js';

/** The parts of an event's payload that decide a run's ref and commit. */
interface Payload {
  readonly action?: string;
  readonly ref?: string;
  readonly before?: string;
  readonly release?: { readonly tag_name: string };
  readonly workflow_run?: { readonly name: string; readonly head_branch: string };
  readonly pull_request?: {
    readonly number: number;
    readonly merged: boolean;
    readonly head: { readonly ref: string; readonly sha: string };
    readonly base: { readonly ref: string };
  };
}

/** The ref and commit of a run, from which its workflow files are read. */
export interface RunOrigin {
  /** In full, such as `refs/heads/main`. */
  readonly ref: string;
  readonly commit: Commit;
  readonly headRef: string;
  readonly baseRef: string;
}

const PULL_TYPES = ['opened', 'synchronize', 'reopened'];

export const shortRef = (ref: string): string => ref.replace(/^refs\/\w+\//, '');

export function originOf({ name, repo, payload }: Webhook): RunOrigin | undefined {
  const { ref: given, release, pull_request: pull } = payload as Payload;
  const named =
    name === 'push' || name === 'workflow_dispatch' ? given : (release?.tag_name ?? pull?.base.ref);
  const wanted = named ?? repo.defaultBranch;
  const ref = [wanted, `refs/heads/${wanted}`, `refs/tags/${wanted}`].find((each) => repo.git.refs.has(each));
  const sides = { headRef: pull?.head.ref ?? '', baseRef: pull?.base.ref ?? '' };
  // The sandbox makes no merge commit for an open pull request, so its run uses the head commit.
  const open = name === 'pull_request' && pull && !pull.merged;
  const at = open ? pull.head.sha : name === 'push' ? String(payload.after) : ref;
  const commit = commitOf(repo.git.resolve(at ?? '', repo.defaultBranch));
  return commit && { ...sides, commit, ref: open ? `refs/pull/${pull.number}/merge` : (ref ?? wanted) };
}

/** Whether an event passes a trigger's `types`, `workflows`, `branches`, `tags` and `paths`. */
export function fires({ event, filters }: Trigger, webhook: Webhook, origin: RunOrigin): boolean {
  if (event !== webhook.name) return false;
  const { action, before, pull_request: pull, workflow_run: ended } = webhook.payload as Payload;
  const isPull = event.startsWith('pull_request');
  const types = filters.types ?? (isPull ? PULL_TYPES : undefined);
  if (types && !types.includes(action ?? '')) return false;
  if (!isPull && !ended && event !== 'push') return true;

  const has = (kind: string): boolean => kind in filters || `${kind}-ignore` in filters;
  const passes = (kind: string, name: string): boolean =>
    selects(filters[kind] ?? ['**'], name) && !selects(filters[`${kind}-ignore`] ?? [], name);
  if (ended) return !!filters.workflows?.includes(ended.name) && passes('branches', ended.head_branch);
  const [own, other] = origin.ref.startsWith('refs/tags/') ? ['tags', 'branches'] : ['branches', 'tags'];
  if ((has(other) && !has(own)) || !passes(own, pull?.base.ref ?? shortRef(origin.ref))) return false;
  if (own === 'tags' || !has('paths')) return true;
  const changed = changedPaths(
    webhook.repo,
    pull?.base.ref ?? before ?? '',
    pull?.head.sha ?? origin.commit.sha,
  );
  return changed.some((path) => passes('paths', path));
}

/** The last pattern that fits decides, and one that starts with `!` says no. */
function selects(patterns: readonly string[], name: string): boolean {
  const last = patterns.findLast((pattern) => regexOf(pattern.replace(/^!/, '')).test(name));
  return last !== undefined && !last.startsWith('!');
}

/** In these patterns `?` and `+` repeat what comes before them, as they do in a regular expression. */
function regexOf(pattern: string): RegExp {
  const wildcards: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '**': '(?:.*)', '*': '(?:[^/]*)' };
  const source = pattern.replace(/\*\*\/|\*\*?|\[[\w-]+\]|\\?[^]/g, (token, at: number) => {
    if (/^\[.+\]$/.test(token) || (/^[?+]$/.test(token) && /[^?+]/.test(pattern[at - 1] ?? '?')))
      return token;
    return wildcards[token] ?? token.slice(-1).replace(/\W/, '\\$&');
  });
  return new RegExp(`^${source}$`);
}

/** What `to` has changed since it parted from `from`, or from its parent if there is no such commit. */
function changedPaths({ git, defaultBranch }: Repo, from: string, to: string): string[] {
  const [base, head] = [from, to].map((name) => commitOf(git.resolve(name, defaultBranch)));
  const shared = base && ancestry(base);
  const fork = head && ([...ancestry(head)].find((commit) => shared?.has(commit)) ?? head.parents[0]);
  const [old, now] = [fork, head].map((commit) => new Map(commit ? filesOf(commit.tree) : []));
  return [...(old?.keys() ?? []), ...(now?.keys() ?? [])].filter((path) => old?.get(path) !== now?.get(path));
}
