import { atLeast, type Role } from '../state/thread.js';
import type { Parameters } from './parameters.js';
import type { ParsedCommand } from './parse.js';
import { REFUSALS } from './wording.js';

/** A pull request's head, with the times that GitHub itself set. A commit's own date is whatever its author says. */
export interface PullHead {
  readonly sha: string;
  /** When its check suites on this branch were made, oldest first. */
  readonly checkSuitesAt: readonly string[];
  readonly lastForcePush?: { readonly at: string; readonly to?: string };
}

export interface CommandFacts {
  /** When the comment was written. */
  readonly at: string;
  readonly role: Role | undefined;
  readonly minimumRole: Role | 'none';
  /** Only on a pull request. */
  readonly head: PullHead | undefined;
}

export type CommandDecision =
  | (Omit<Parameters, 'kind'> & {
      readonly kind: 'accepted';
      readonly reason: 'command_given' | 'head_unverified';
      readonly sha?: string;
    })
  | {
      readonly kind: 'refused';
      readonly reason: 'not_permitted' | 'malformed_command' | 'head_moved';
      /** Markdown. */
      readonly reply: string;
    };

export function decide(
  command: ParsedCommand,
  { at, role, minimumRole, head }: CommandFacts,
): CommandDecision {
  if (minimumRole !== 'none' && !atLeast(role, minimumRole))
    return {
      kind: 'refused',
      reason: 'not_permitted',
      reply: REFUSALS.notPermitted(command.name, minimumRole, role),
    };
  if (command.kind === 'malformed')
    return { kind: 'refused', reason: 'malformed_command', reply: REFUSALS.malformed(command) };

  const accepted = { kind: 'accepted', params: command.params, args: command.args } as const;
  if (!head) return { ...accepted, reason: 'command_given' };
  const pushed = pushedAt(head, at);
  // Times are in whole seconds, so a push in the comment's own second may have come after it.
  if (pushed !== undefined && Date.parse(pushed) >= Date.parse(at))
    return { kind: 'refused', reason: 'head_moved', reply: REFUSALS.headMoved(command.name, head.sha) };
  return pushed !== undefined || names(command, head.sha)
    ? { ...accepted, reason: 'command_given', sha: head.sha }
    : { ...accepted, reason: 'head_unverified' };
}

/**
 * When the head commit reached the branch, if GitHub shows that. If the last force-push was to another commit, the
 * head arrived after it. A check suite older than that push dates an earlier time that the commit was on the branch,
 * so it is ignored.
 */
function pushedAt({ sha, checkSuitesAt, lastForcePush }: PullHead, commentedAt: string): string | undefined {
  if (!lastForcePush) return checkSuitesAt[0];
  const { at, to } = lastForcePush;
  if (to === sha || Date.parse(at) >= Date.parse(commentedAt)) return at;
  return checkSuitesAt.find((suiteAt) => Date.parse(suiteAt) > Date.parse(at));
}

const names = ({ params, args }: Parameters, sha: string): boolean =>
  [...args, ...params.values()]
    .map((value) => String(value).toLowerCase())
    .some((word) => word.length >= 7 && sha.startsWith(word));
