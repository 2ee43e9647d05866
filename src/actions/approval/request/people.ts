import { CODEOWNERS } from '../../../approval/config/fields.js';
import { type Directory, isLogin, rolesIn, teamsIn } from '../../../approval/roster.js';
import type { Approver } from '../../../approval/terms.js';
import { assignableLookup, idsLookup } from '../../../github/approval/users.js';
import type { Lookup } from '../../../github/lookup.js';
import { Roles } from '../../../github/roles.js';
import { isBot, type Person } from '../../../state/thread.js';
import { membersLookup } from '../../reach.js';
import type { Step } from '../../step.js';

/** What GitHub says, at request time, of those whom a policy names. */
export interface People extends Directory {
  readonly ids: Readonly<Record<string, number>>;
  readonly assignable: readonly string[];
}

export const MAX_ASSIGNEES = 10;

export const loginsIn = (names: readonly Approver[]): string[] => [
  ...new Set(names.filter((name) => isLogin(name) && name !== CODEOWNERS && !isBot({ login: name }))),
];

export const peopleLookups = (
  step: Step,
  names: readonly Approver[],
  askers: readonly Person[],
  assignees: readonly Approver[],
  requesters: readonly Approver[] = [],
): { [Key in keyof People]: Lookup<People[Key]> } => ({
  ids: idsLookup(loginsIn(names)),
  teams: membersLookup(step, teamsIn(names)),
  roles: new Roles(step.github, step.run.repo).lookup(askers, rolesIn(requesters)),
  // More are asked about than can be assigned, since some may have left.
  assignable: assignableLookup(step.run.repo, loginsIn(assignees).slice(0, 3 * MAX_ASSIGNEES)),
});
