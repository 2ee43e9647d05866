import { needsOwners } from '../../../approval/config/groups.js';
import { CODEOWNERS_PATHS, ownersOf } from '../../../approval/release/codeowners.js';
import { textsOf } from '../../../approval/release/jira-keys.js';
import { authorsOf, type Pull, type Release } from '../../../approval/release/release.js';
import { namesFor } from '../../../approval/release/strategy.js';
import { bareVersion, seriesLike, seriesOf, stemOf, type Tag, tagBefore } from '../../../approval/tags.js';
import type { Approver, Terms } from '../../../approval/terms.js';
import { makesTag } from '../../../approval/version.js';
import { changedPaths, commitsBetween, commitsUpTo, type Range } from '../../../github/approval/history.js';
import { mergedInMilestone, mergedSince, mergedWithLabel } from '../../../github/approval/pulls.js';
import { commitsLookup, defaultBranchLookup, seriesPart } from '../../../github/approval/refs.js';
import { findReleaseGroup, type ReleaseGroup } from '../../../github/approval/release-groups.js';
import { hasStatus } from '../../../github/errors.js';
import { fileLookup } from '../../../github/files.js';
import { askFor } from '../../../github/lookup.js';
import { inRepo } from '../../../github/repo-parts.js';
import { Failure } from '../../../text/failure.js';
import { badInput } from '../../inputs.js';
import type { Step } from '../../step.js';
import { ticketsIn } from '../jira.js';
import type { ChosenWorkflow } from './workflow.js';

/** Each hundred commits take one API request. */
const MAX_COMMITS = 5000;

/** What the release is read for. */
export interface ReleaseUses {
  readonly any: boolean;
  readonly pulls: boolean;
  readonly authors: boolean;
  readonly owners: boolean;
  readonly bump: boolean;
}

export function releaseUsesOf(
  { inputs }: Step,
  { config, workflow: { pipeline } }: ChosenWorkflow,
  terms: Terms,
): ReleaseUses {
  const groups = terms.stages.flatMap((stage) => stage.groups);
  const [authors, owners] = [groups.some(({ barsAuthors }) => barsAuthors), groups.some(needsOwners)];
  const bump = config.semver?.strategy === 'auto' && terms.version === undefined;
  const pulls =
    authors || bump || !!pipeline?.track_prs || (pipeline?.release_strategy?.type ?? 'tag') !== 'tag';
  const named = pipeline?.compare_from_tag ?? inputs.text('previous_tag') ?? inputs.text('jira_base_url');
  return {
    any: pulls || owners || !!pipeline?.track_commits || named !== undefined,
    pulls,
    authors,
    owners,
    bump,
  };
}

export interface ReleaseQuery {
  readonly chosen: ChosenWorkflow;
  readonly terms: Terms;
  readonly uses: ReleaseUses;
  /** The tags of the request's own series. */
  readonly tags: readonly Tag[];
  readonly releaseGroup?: ReleaseGroup;
  /** The site that links to Jira point at. */
  readonly jiraUrl?: string;
}

export async function readRelease(
  step: Step,
  query: ReleaseQuery,
): Promise<{ release: Release; owners: Approver[][]; authors?: number[] }> {
  const { github, run } = step;
  const { terms, uses } = query;
  const base = await baseOf(step, query);
  // A first release is the whole history, which is worth reading only to bar its authors.
  const range = base
    ? await commitsBetween(github, run.repo, base.ref, terms.sha, MAX_COMMITS)
    : await commitsUpTo(github, run.repo, terms.sha, uses.authors ? MAX_COMMITS : 100);
  if (range.commits.length < range.total && (uses.authors || (uses.bump && base))) {
    throw new Failure(
      'limit_exceeded',
      `The release has ${range.total} commits, and its policy needs all of them read, which Docket does up to ${MAX_COMMITS}. Set "previous_tag" to a later tag.`,
    );
  }
  const pulls = await pullsOf(step, query, range).catch((error: unknown) => {
    if (uses.pulls || !hasStatus(error, 403) || error.reason !== 'missing_permission') throw error;
    step.log.warning(`${error.message} Jira keys are taken from commits alone.`);
    return [];
  });
  const pendingLabel = terms.pipeline?.strategy?.pendingLabel;
  const pending = pendingLabel ? await mergedWithLabel(github, run.repo, pendingLabel) : [];
  const release = {
    since: base?.name,
    commits: range.commits,
    total: range.total,
    pulls,
    leftOut: pending.filter(({ number }) => !pulls.some((pull) => pull.number === number)).length,
    tickets: await ticketsIn(step, query.jiraUrl, textsOf({ commits: range.commits, pulls }, terms.branch)),
  };
  return {
    release,
    owners: uses.owners ? await ownersIn(step, range, terms.sha) : [],
    authors: uses.authors ? await authorsIn(step, release, terms.sha) : undefined,
  };
}

/** A pull request's own author is among them, and so is that of the commit if the release compares as empty. */
async function authorsIn({ github, run }: Step, release: Release, sha: string): Promise<number[]> {
  const commits =
    release.commits.length > 0
      ? release.commits
      : (await commitsUpTo(github, run.repo, sha, 1)).commits.slice(0, 1);
  return [...new Set(authorsOf({ ...release, commits }).concat(run.payload.pull_request?.user?.id ?? []))];
}

/** What the release is compared with. */
async function baseOf(
  step: Step,
  { chosen, terms, tags, releaseGroup }: ReleaseQuery,
): Promise<{ name: string; ref: string } | undefined> {
  const { github, run, inputs } = step;
  const given = inputs.text('previous_tag');
  if (given !== undefined) {
    const [ref] = (await askFor(github, commitsLookup(run.repo, [given]), 'find previous_tag')).values();
    if (ref === undefined)
      throw badInput('previous_tag', `names ${given}, which the repository does not have.`);
    return { name: given, ref };
  }
  const branch = releaseGroup?.sha
    ? (terms.pipeline?.strategy?.baseBranch ??
      (await askFor(github, defaultBranchLookup(run.repo), 'find the default branch')))
    : run.payload.pull_request?.base.ref;
  // Once a pull request is merged, its base branch holds its commits. The event has the base as it was before.
  const { merged, base } = run.payload.pull_request ?? {};
  if (branch !== undefined)
    return { name: branch, ref: (merged && branch === base?.ref && base.sha) || branch };

  const pattern = chosen.workflow.pipeline?.compare_from_tag;
  const named = async (pattern: string): Promise<Tag[]> =>
    askFor(
      github,
      inRepo(run.repo, seriesPart(github, run.repo, pattern.split(/[*?]/, 1).join(''))),
      'read the tags',
    );
  const others = pattern === undefined ? [] : await named(pattern);
  const series = pattern === undefined ? seriesOf(stemOf(terms.tag), tags) : seriesLike(pattern, others);
  // A request with no version could be compared with the tag on its own commit, and would then have no changes or authors.
  const unversioned = terms.version === undefined && !makesTag(terms);
  const earlier = series.filter(({ sha }) => !unversioned || sha !== terms.sha);
  const before =
    others.find(({ name }) => name === pattern) ??
    tagBefore(earlier, terms.version && bareVersion(terms.tag, terms.version));
  return before && { name: before.name, ref: before.sha };
}

async function pullsOf(
  { github, run, inputs }: Step,
  { terms, uses, releaseGroup }: ReleaseQuery,
  { commits }: Range,
): Promise<Pull[]> {
  const type = terms.pipeline?.strategy?.type;
  if (type === 'label') return releaseGroup ? mergedWithLabel(github, run.repo, releaseGroup.name) : [];
  if (type === 'milestone')
    return releaseGroup?.milestone ? mergedInMilestone(github, run.repo, releaseGroup.milestone) : [];
  if (commits.length === 0 || !(uses.pulls || inputs.text('jira_base_url'))) return [];
  const since = commits.reduce((first, { at }) => (at < first ? at : first), commits[0]?.at ?? '');
  const shas = new Set(commits.map(({ sha }) => sha));
  return (await mergedSince(github, run.repo, since))
    .filter(({ sha }) => sha && shas.has(sha))
    .sort((a, b) => b.number - a.number);
}

/** By the default branch's CODEOWNERS, so that a release cannot choose its own owners. */
async function ownersIn({ github, run }: Step, { mergeBase }: Range, sha: string): Promise<Approver[][]> {
  const file = await askFor(github, fileLookup(github, run.repo, CODEOWNERS_PATHS), 'read CODEOWNERS');
  if (!file)
    throw new Failure(
      'missing_config',
      'A policy names "codeowners", and the default branch has no CODEOWNERS file. Add .github/CODEOWNERS.',
    );
  return ownersOf(file.text, await changedPaths(github, run.repo, mergeBase, sha));
}

/** For the outputs of a re-run, whose request stands whether or not its release can still be read. */
export async function rereadRelease(
  step: Step,
  chosen: ChosenWorkflow,
  terms: Terms,
): Promise<Release | undefined> {
  const { github, run } = step;
  const uses = { ...releaseUsesOf(step, chosen, terms), owners: false };
  if (!uses.any) return undefined;
  try {
    const all = await askFor(
      github,
      inRepo(run.repo, seriesPart(github, run.repo, stemOf(terms.tag))),
      'read the tags',
    );
    const tags = all.filter(({ sha }) => terms.version !== undefined || sha !== terms.sha);
    return (
      await readRelease(step, { chosen, terms, uses, tags, releaseGroup: await releaseGroupOf(step, terms) })
    ).release;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    step.log.warning(`${error.message} The release's outputs are empty.`);
    return undefined;
  }
}

/** The branch, label or milestone that gathers the release, if its strategy has one. */
export async function releaseGroupOf(
  { github, run, log }: Step,
  terms: Terms,
): Promise<ReleaseGroup | undefined> {
  const { strategy } = terms.pipeline ?? {};
  if (!strategy || strategy.type === 'tag') return undefined;
  const names = terms.version === undefined ? [] : namesFor(terms, strategy, terms.version);
  const releaseGroup =
    names.length > 0 ? await findReleaseGroup(github, run.repo, strategy.type, names) : undefined;
  if (!releaseGroup)
    log.warning(
      `The release's ${strategy.type} ${names[0] ? `${names[0]} does not exist` : 'cannot be found without "version"'}.`,
    );
  return releaseGroup;
}
