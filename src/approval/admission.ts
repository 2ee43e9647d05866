import type { Person } from '../state/thread.js';
import { globMatches } from '../text/glob.js';
import { series } from '../text/markdown.js';
import type { Roster } from './roster.js';
import type { Approver } from './terms.js';
import { Failure } from '../text/failure.js';

/** Who may ask, and from which branch. Each gives the reason to refuse, before an issue is made. */

export function requesters(
  allowed: readonly Approver[],
  roster: Roster,
  person: Person,
): Failure | undefined {
  if (roster.includes(allowed, person)) return undefined;
  const why = `${person.login} may not make this request. Its "requesters" are ${series(allowed)}.`;
  return new Failure('requester_not_allowed', why);
}

export function branches(patterns: readonly string[], branch: string | undefined): Failure | undefined {
  if (branch !== undefined && patterns.some((pattern) => globMatches(pattern, branch))) return undefined;
  const origin = branch === undefined ? 'a tag or a fork' : `the branch ${branch}`;
  const why = `This request cannot come from ${origin}. Its "branches" are ${series(patterns)}.`;
  return new Failure('branch_not_allowed', why);
}
