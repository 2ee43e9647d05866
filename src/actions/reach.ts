import type { GitHub } from '../github/client.js';
import { fullName, type Repo } from '../github/graphql.js';
import { askFor, type Lookup } from '../github/lookup.js';
import { teamsLookup } from '../github/teams.js';
import { type Person, sameLogin } from '../state/thread.js';
import { parseRepo } from './inputs.js';
import type { Step } from './step.js';

/** Teams and other repositories. The workflow's own token cannot read them, so they take the App's if one is given. */

/** A repository that a config file names, or else this one. The App never writes here: that would start workflows. */
export function placeOf(step: Step, name: string | undefined): { repo: Repo; github: GitHub; own: boolean } {
  const repo = parseRepo(name ?? '') ?? step.run.repo;
  const own = sameLogin(fullName(repo), fullName(step.run.repo));
  return { repo, own, github: own ? step.github : step.reach(repo) };
}

/** With an App, teams take a request of their own. */
export function membersLookup(
  step: Step,
  teams: readonly string[],
): Lookup<ReadonlyMap<string, readonly Person[]>> {
  const github = step.reach(step.run.repo);
  const lookup = teamsLookup(github, teams);
  return github === step.github ? lookup : { fields: [], read: () => askFor(github, lookup, 'read teams') };
}
