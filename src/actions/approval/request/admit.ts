import { qualified } from '../../../approval/config/groups.js';
import { stagesOf } from '../../../approval/config/rules.js';
import { branches, requesters } from '../../../approval/admission.js';
import { type Directory, Roster, teamsIn } from '../../../approval/roster.js';
import type { Approver, Terms } from '../../../approval/terms.js';
import { unreadableTeam } from '../../../github/teams.js';
import type { Person } from '../../../state/thread.js';
import { Failure } from '../../../text/failure.js';
import type { Step } from '../../step.js';
import type { ChosenWorkflow } from './workflow.js';

/** `requesters` and `branches`, of the workflow and of every stage. A request must pass them all. */

const guarded = ({
  workflow,
}: ChosenWorkflow): Pick<ChosenWorkflow['workflow'], 'requesters' | 'branches'>[] => [
  workflow,
  ...stagesOf(workflow),
];

export const requesterLists = (chosen: ChosenWorkflow, org: string): Approver[][] =>
  guarded(chosen).flatMap(({ requesters }) => (requesters ? [qualified(requesters, org)] : []));

/** `onBranch` says whether the commit is on the branch that the run is of. */
export function admit(
  step: Step,
  chosen: ChosenWorkflow,
  terms: Terms,
  directory: Directory,
  onBranch: boolean,
  askers: readonly Person[],
): void {
  const { run } = step;
  const roster = new Roster(terms.ids, directory);
  for (const allowed of requesterLists(chosen, run.repo.owner)) {
    const [refusal] = askers.flatMap((person) => requesters(allowed, roster, person) ?? []);
    const hidden = teamsIn(allowed).find((team) => !directory.teams.has(team));
    if (refusal) throw hidden ? unreadableTeam(hidden) : refusal;
  }

  const lists = guarded(chosen).flatMap(({ branches }) => (branches ? [branches] : []));
  const pull = run.payload.pull_request;
  const foreign = run.onTag || (pull !== undefined && pull.head.repo?.id !== pull.base.repo?.id);
  for (const patterns of lists) {
    const refusal = branches(patterns, foreign ? undefined : terms.branch);
    if (refusal) throw refusal;
  }
  if (lists.length > 0 && !onBranch)
    throw new Failure(
      'branch_not_allowed',
      `The commit ${terms.sha.slice(0, 7)} is not on the branch ${terms.branch}. Request one that is.`,
    );
}
