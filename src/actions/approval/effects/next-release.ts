import { noticeText } from '../../../approval/notices.js';
import { namesFor, nextVersion } from '../../../approval/release/strategy.js';
import { type Strategy, versionOf } from '../../../approval/terms.js';
import { mergedWithLabel } from '../../../github/approval/pulls.js';
import { commitsLookup, deleteRef } from '../../../github/approval/refs.js';
import {
  closeMilestone,
  createReleaseGroup,
  findReleaseGroup,
  type ReleaseGroup,
} from '../../../github/approval/release-groups.js';
import { askFor } from '../../../github/lookup.js';
import { sameLogin } from '../../../state/thread.js';
import { code } from '../../../text/markdown.js';
import { IssueWriter } from '../../issue-writer.js';
import { openPlaceholder } from '../request/placeholder.js';
import type { Execution } from './execution.js';

/** Makes the next release's branch, label or milestone before it removes this one's, whose name shows whether to put a `v` before the version. */
export function prepareNextRelease(execution: Execution): Promise<void> {
  const { terms, step, templateContext } = execution;
  const [strategy, version] = [terms.pipeline?.strategy, versionOf(terms, templateContext.tag)];
  return execution.attempt(async () => {
    if (!strategy || version === undefined) return;
    const names = namesFor(terms, strategy, version);
    const releaseGroup = await findReleaseGroup(step.github, step.run.repo, strategy.type, names);
    const next = nextVersion(terms, strategy, version);
    if (next) await prepare(execution, strategy, next, Math.max(names.indexOf(releaseGroup?.name ?? ''), 0));
    if (releaseGroup && strategy.cleanUp) await tidy(execution, strategy, releaseGroup);
  });
}

async function prepare(
  execution: Execution,
  strategy: Strategy,
  version: string,
  spelling: number,
): Promise<void> {
  const { github, run } = execution.step;
  const { type, baseBranch, next } = strategy;
  const names = namesFor(execution.terms, strategy, version);
  const existing = await findReleaseGroup(github, run.repo, type, names);
  const name = existing?.name ?? names[spelling] ?? '';
  if (type !== 'tag' && !existing) {
    const base = baseBranch ? `refs/heads/${baseBranch}` : 'HEAD';
    const [from = execution.terms.sha] = (
      await askFor(github, commitsLookup(run.repo, type === 'branch' ? [base] : []), 'read a branch')
    ).values();
    await createReleaseGroup(github, run.repo, type, name, from);
  }
  const issue = next?.issue ? ` Its issue is #${await openPlaceholder(execution.session, version)}.` : '';
  const said =
    next?.comment &&
    noticeText('auto_create.comment', next.comment, { ...execution.templateContext, version }).trim();
  execution.remark(
    `${said || `The next release is ${code(version)}${type === 'tag' ? '' : `, with the ${type} ${code(name)}`}.`}${issue}`,
  );
}

async function tidy(
  execution: Execution,
  { type, pendingLabel = '' }: Strategy,
  releaseGroup: ReleaseGroup,
): Promise<void> {
  const { github, run } = execution.step;
  if (releaseGroup.milestone !== undefined) return closeMilestone(github, run.repo, releaseGroup.milestone);
  if (type === 'branch') {
    if (releaseGroup.sha === execution.terms.sha)
      await deleteRef(github, run.repo, `heads/${releaseGroup.name}`);
    else
      execution.warn(
        `The branch ${releaseGroup.name} is kept, because its head is not the commit that was approved.`,
      );
    return;
  }
  const pulls = await mergedWithLabel(github, run.repo, releaseGroup.name);
  // The release's own label goes last, since it is how a later run finds the pull request.
  const effects = pulls.flatMap((issue) =>
    [pendingLabel, releaseGroup.name].flatMap((name) =>
      issue.labels
        .filter((label) => sameLogin(label.name, name))
        .map((label) => ({ kind: 'unlabel', issue: { ...issue, pull: true }, label }) as const),
    ),
  );
  await new IssueWriter(execution.step).write(effects);
}
