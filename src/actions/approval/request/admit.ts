import { qualified } from '../../../approval/config/groups.js';
import { stagesOf } from '../../../approval/config/rules.js';
import { branches, requesters } from '../../../approval/guards/admission.js';
import { type Directory, Roster, teamsIn } from '../../../approval/roster.js';
import type { Approver, Terms } from '../../../approval/terms.js';
import { isAncestor } from '../../../github/approval/history.js';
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

/** `head` is the commit of the branch that the request says it is from. */
export async function admit(
  step: Step,
  chosen: ChosenWorkflow,
  terms: Terms,
  directory: Directory,
  head: string,
  askers: readonly Person[],
): Promise<void> {
  const { github, run } = step;
  const roster = new Roster(terms.ids, directory);
  for (const allowed of requesterLists(chosen, run.repo.owner)) {
    const [refusal] = askers.flatMap((person) => requesters(allowed, roster, person) ?? []);
    const hidden = teamsIn(allowed).find((team) => !directory.teams.has(team));
    if (refusal) throw hidden ? unreadableTeam(hidden) : new Failure(refusal.reason, refusal.why);
  }

  const lists = guarded(chosen).flatMap(({ branches }) => (branches ? [branches] : []));
  const pull = run.payload.pull_request;
  const foreign = run.onTag || (pull !== undefined && pull.head.repo?.id !== pull.base.repo?.id);
  for (const patterns of lists) {
    const refusal = branches(patterns, foreign ? undefined : terms.branch);
    if (refusal) throw new Failure(refusal.reason, refusal.why);
  }
  if (lists.length > 0 && terms.sha !== head && !(await isAncestor(github, run.repo, terms.sha, head)))
    throw new Failure(
      'branch_not_allowed',
      `The commit ${terms.sha.slice(0, 7)} is not on the branch ${terms.branch}. Request one that is.`,
    );
}
