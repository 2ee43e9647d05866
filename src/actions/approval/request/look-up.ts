import { posix } from 'node:path';
import { approversOf, participantsOf } from '../../../approval/roster.js';
import { stemOf, type Tag, tagFor } from '../../../approval/tags.js';
import type { Terms } from '../../../approval/terms.js';
import { makesTag } from '../../../approval/version.js';
import { commitsLookup, seriesPart, tagPart } from '../../../github/approval/refs.js';
import type { ReleaseGroup } from '../../../github/approval/release-groups.js';
import type { IssueIndex } from '../../../github/issue-index.js';
import { ask, known, type Lookup } from '../../../github/lookup.js';
import { inRepo } from '../../../github/repo-parts.js';
import type { Person } from '../../../state/thread.js';
import { Failure } from '../../../text/failure.js';
import type { Template } from '../../../text/template/index.js';
import { ownFileLookup, sharedFile } from '../../config.js';
import type { Step } from '../../step.js';
import { requesterLists } from './admit.js';
import type { ChosenWorkflow } from './workflow.js';
import { type People, peopleLookups } from './people.js';
import { releaseGroupOf, type ReleaseUses } from './release.js';

/** All that a plain request needs to know beyond its policy file, found in one query. */
export interface RequestFacts {
  readonly people: People;
  /** The commit that the `sha` input names. */
  readonly sha?: string;
  /** The tags of the request's series, or only the request's own tag if no other matters. */
  readonly tags: readonly Tag[];
  readonly template?: Template;
  readonly releaseGroup?: ReleaseGroup;
}

export async function lookUp(
  step: Step,
  chosen: ChosenWorkflow,
  terms: Terms,
  uses: ReleaseUses,
  issueIndex: IssueIndex,
  askers: readonly Person[],
): Promise<RequestFacts> {
  const { github, run, inputs } = step;
  const given = inputs.text('sha');
  const requesters = requesterLists(chosen, run.repo.owner).flat();
  const names = [...terms.stages.flatMap(participantsOf), ...requesters];
  const firstVoted = terms.stages.filter(({ groups }) => groups.length > 0).slice(0, 1);
  const assignees = chosen.workflow.issue?.assignees_from_policy ? firstVoted.flatMap(approversOf) : [];
  const { commits, tags, template, ...people } = await ask(
    github,
    {
      ...peopleLookups(step, names, askers, assignees, requesters),
      unlisted: issueIndex.unlisted(),
      commits: commitsLookup(run.repo, given === undefined || given === terms.sha ? [] : [given]),
      tags: tagsLookup(step, terms, uses),
      template: templateLookup(step, chosen),
    },
    { to: 'prepare the request' },
  );
  const sha = given === terms.sha ? given : commits.get(given ?? '');
  if (given !== undefined && sha === undefined)
    throw new Failure(
      'unknown_commit',
      `The input "sha" is ${given}, and the repository has no such commit. Push it first.`,
    );

  return { people, sha, tags, template, releaseGroup: await releaseGroupOf(step, terms) };
}

function tagsLookup({ github, run }: Step, terms: Terms, uses: ReleaseUses): Lookup<Tag[]> {
  if (uses.any || (makesTag(terms) && terms.version === undefined))
    return inRepo(run.repo, seriesPart(github, run.repo, stemOf(terms.tag)));
  return makesTag(terms) && terms.version
    ? inRepo(run.repo, tagPart(tagFor(terms.tag, terms.version)))
    : known([]);
}

/** `issue.body_file` is relative to `.github/`. A policy from `config_repo` looks there first. */
function templateLookup(
  step: Step,
  { workflow: { issue }, source }: ChosenWorkflow,
): Lookup<Template | undefined> {
  if (issue?.body_file === undefined)
    return known(issue?.body ? { name: 'issue.body', text: issue.body } : undefined);
  const given = issue.body_file.replaceAll('\\', '/');
  const paths = [posix.join('.github', given), posix.normalize(given)].filter(
    (path) => !/^(\.\.)?\//.test(path),
  );
  const own = ownFileLookup(step, paths);
  const shared = source === 'config-repo' ? step.inputs.repo('config_repo') : undefined;
  return {
    ...own,
    async read(...answer) {
      const file = (shared && (await sharedFile(step, shared, paths))) ?? (await own.read(...answer));
      if (!file)
        throw new Failure(
          'missing_config',
          `issue.body_file names .github/${given}, which is not on the default branch. Add it there.`,
        );
      return { name: file.path, text: file.text };
    },
  };
}
