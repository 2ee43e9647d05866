import { qualified, withOwners } from '../../../approval/config/groups.js';
import { canBeMet } from '../../../approval/policy.js';
import { bumpOf, type Release } from '../../../approval/release/release.js';
import { participantsOf, teamsIn } from '../../../approval/roster.js';
import type { Progress } from '../../../approval/phase.js';
import { newState, type State } from '../../../approval/state.js';
import { nextTag, tagFor } from '../../../approval/tags.js';
import { type Terms, versionOf } from '../../../approval/terms.js';
import { draftOf, firstProgress } from '../../../approval/text/draft.js';
import { unmeetableText } from '../../../approval/text/unmeetable.js';
import { labelFor } from '../../../approval/sync-issue.js';
import { checkVersion, makesTag, tagConflict } from '../../../approval/version.js';
import { isAncestor } from '../../../github/approval/history.js';
import type { IssueIndex } from '../../../github/issue-index.js';
import { ask } from '../../../github/lookup.js';
import { unreadableTeam } from '../../../github/teams.js';
import { isBot, type Person } from '../../../state/thread.js';
import type { Trust } from '../../../state/trust.js';
import { Failure } from '../../../text/failure.js';
import { series } from '../../../text/markdown.js';
import { isoTime } from '../../../text/time.js';
import type { Step } from '../../step.js';
import { batchesOf, editOf } from '../effects/promote.js';
import { jiraSiteOf } from '../jira.js';
import { admit } from './admit.js';
import { type RequestInputs, askersOf } from './inputs.js';
import type { ChosenWorkflow } from './workflow.js';
import { loginsIn, MAX_ASSIGNEES, type People, peopleLookups } from './people.js';
import { readRelease, releaseUsesOf } from './release.js';
import { lookUp } from './look-up.js';
import { firstTerms, withPhrases } from './terms.js';

/** A request that has passed every check, and is ready to be written. */
export interface PreparedRequest {
  readonly state: State;
  readonly progress: Progress;
  /** The request's version, or the one that its tag would get now. */
  readonly version?: string;
  readonly title: string;
  readonly text: string;
  readonly labels: readonly string[];
  readonly assignees: readonly string[];
  readonly release?: Release;
}

/** The labels of every request, by which a workflow can tell one from other issues. */
export const usualLabels = ({ config }: ChosenWorkflow): readonly string[] =>
  config.defaults?.issue_labels ?? ['approval-required'];

/** Reads all that the request needs and refuses what is wrong with it. It writes nothing. */
export async function prepare(
  step: Step,
  asked: RequestInputs,
  chosen: ChosenWorkflow,
  issueIndex: IssueIndex,
  trust: Trust,
): Promise<PreparedRequest> {
  const { config, workflow } = chosen;
  const jiraUrl = await jiraSiteOf(step);
  let terms = firstTerms(step, asked, chosen);
  checkVersion(terms, config);
  const uses = releaseUsesOf(step, chosen, terms);
  const askers = askersOf(asked);
  const { sha, tags, template, releaseGroup, ...found } = await lookUp(
    step,
    chosen,
    terms,
    uses,
    issueIndex,
    askers,
  );
  let { people } = found;

  // With the `branch` strategy, the commit is the release branch's head, wherever the workflow was started.
  const head = releaseGroup?.sha ?? terms.sha;
  terms = {
    ...terms,
    sha: sha ?? head,
    branch: releaseGroup?.sha ? releaseGroup.name : terms.branch,
    ids: people.ids,
  };
  const onBranch = terms.sha === head || (await isAncestor(step.github, step.run.repo, terms.sha, head));
  admit(step, chosen, terms, people, onBranch, askers);
  if (!onBranch) terms = { ...terms, branch: '' };
  const taken =
    makesTag(terms) && tags.find(({ name }) => terms.version && name === tagFor(terms.tag, terms.version));
  if (taken && taken.sha !== terms.sha) throw tagConflict(taken, terms.sha);

  const {
    release,
    owners = [],
    authors,
  } = uses.any ? await readRelease(step, { chosen, terms, uses, tags, releaseGroup, jiraUrl }) : {};
  if (uses.owners) {
    const sets = owners.map((set) => qualified(set, step.run.repo.owner));
    const more = await ask(step.github, peopleLookups(step, sets.flat(), [], []), {
      to: 'look up the code owners',
    });
    people = {
      ...people,
      ids: { ...people.ids, ...more.ids },
      teams: new Map([...people.teams, ...more.teams]),
    };
    const stages = terms.stages.map((stage) => ({
      ...stage,
      groups: stage.groups.map((group) => withOwners(group, sets)),
    }));
    terms = { ...terms, stages, ids: people.ids };
  }
  if (release) {
    const jiraKeys = release.tickets.map(({ key }) => key);
    const tag = uses.bump ? { ...terms.tag, bump: bumpOf(release, config) } : terms.tag;
    terms = {
      ...terms,
      tag,
      authors,
      ...(jiraKeys.length > 0 && { jiraKeys }),
    };
  }
  const tag = makesTag(terms)
    ? terms.version
      ? tagFor(terms.tag, terms.version)
      : nextTag(terms.tag, tags)
    : undefined;
  const version = versionOf(terms, tag);
  terms = withPhrases(terms, version);
  const barred = [
    ...new Map([...asked.barred, ...asked.onBehalfOf].map((person) => [person.id, person])).values(),
  ].sort((a, b) => a.id - b.id);
  checkPeople(step, terms, people, barred);
  await checkHandOffs(step, terms, tag);

  const state = { ...newState(terms), barred };
  const at = isoTime(step.clock.now());
  const progress = firstProgress(state, trust, at);
  const { pipeline, issue, description } = workflow;
  const draft = draftOf({
    progress,
    description,
    template,
    release,
    jiraUrl,
    plan: asked.plan,
    templateContext: { terms, tag, version, at },
    title:
      step.inputs.text('title') ??
      (issue?.title === undefined ? undefined : { name: 'issue.title', text: issue.title }),
    shown: {
      pulls: pipeline?.track_prs ?? (pipeline?.release_strategy?.type ?? 'tag') !== 'tag',
      commits:
        pipeline?.track_commits ??
        (pipeline?.compare_from_tag ?? step.inputs.text('previous_tag')) !== undefined,
      tickets: step.inputs.flag('include_jira_issues') ?? true,
    },
  });
  return {
    state,
    progress,
    version,
    release,
    ...draft,
    labels: [
      ...new Set([
        ...usualLabels(chosen),
        ...(issue?.labels ?? []),
        ...step.inputs.list('labels'),
        labelFor('pending'),
      ]),
    ],
    assignees: people.assignable
      .filter((login) => terms.selfApproval || people.ids[login] !== terms.requester.id)
      .slice(0, MAX_ASSIGNEES),
  };
}

function checkPeople({ log }: Step, terms: Terms, people: People, barred: readonly Person[]): void {
  if (isBot(terms.requester) && !terms.selfApproval && barred.every(isBot))
    log.warning(
      `${terms.requester.login} made this request, and Docket cannot tell for whom, so that person could approve it. Name them in the input "requester".`,
    );
  const participants = terms.stages.flatMap(participantsOf);
  for (const team of teamsIn(participants).filter((team) => !people.teams.has(team)))
    log.warning(`${unreadableTeam(team).message} The step that counts votes will need that.`);
  const unknown = loginsIn(participants).filter((login) => people.ids[login] === undefined);
  if (unknown.length > 0)
    log.warning(
      `The policy names ${series(unknown)}, and GitHub knows no such user. A team is written team:slug.`,
    );
  const stuck = terms.stages.find((stage) => !canBeMet(terms, stage, people, barred));
  if (stuck) throw new Failure('unmeetable_policy', unmeetableText(terms, stuck, people, barred));
}

async function checkHandOffs(step: Step, terms: Terms, tag: string | undefined): Promise<void> {
  for (const [stage, { promotions, dispatches }] of terms.stages.entries()) {
    for (const batch of batchesOf(promotions)) await editOf(step, batch, { terms, stage, tag });
    const tagged = terms.stages.slice(0, stage + 1).some(({ tags }) => tags);
    for (const { workflow, event, ref, repo, inputs } of dispatches) {
      const pinned = /\{\{[^}]*(\btag\b|\.Tag\b)/.test(ref ?? '') || (workflow && !ref && !repo && tagged);
      if (!pinned && !Object.values(inputs).some((text) => /\{\{[^}]*(\bsha\b|\.CommitSHA\b)/.test(text)))
        step.log.warning(
          `${workflow ?? event ?? ''} will start on a branch, which may have moved past the approved commit. Pass it "{{sha}}" in dispatch.inputs.`,
        );
    }
  }
}
