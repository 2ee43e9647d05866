import { withValues } from '../../../approval/promotion.js';
import { signature } from '../../../approval/tags.js';
import { type Promotion, stageAt, versionOf } from '../../../approval/terms.js';
import { renderEach, renderText, type TemplateContext } from '../../../approval/text/fields.js';
import { commitsUpTo } from '../../../github/approval/history.js';
import { findPull, openPull } from '../../../github/approval/pulls.js';
import { commitsLookup, defaultBranchLookup } from '../../../github/approval/refs.js';
import { commitFiles } from '../../../github/commit.js';
import { exactFilesLookup } from '../../../github/files.js';
import { fullName } from '../../../github/graphql.js';
import { askFor } from '../../../github/lookup.js';
import { Failure } from '../../../text/failure.js';
import { code, oneLine, series } from '../../../text/markdown.js';
import { placeOf } from '../../reach.js';
import type { Step } from '../../step.js';
import type { Execution } from './execution.js';

/** A try fails if someone else pushes between its read and its commit. */
const TRIES = 5;

/** The promotions that go into one commit. */
type Batch = readonly [Promotion, ...Promotion[]];

export function batchesOf(promotions: readonly Promotion[]): Batch[] {
  const batches = new Map<string, Batch>();
  for (const promotion of promotions) {
    const key = JSON.stringify([promotion.repo, promotion.branch, promotion.pullRequest]);
    batches.set(key, [...(batches.get(key) ?? []), promotion] as const);
  }
  return [...batches.values()];
}

interface Edit {
  readonly branch: string;
  readonly head: string;
  /** Only the files that differ. */
  readonly changes: ReadonlyMap<string, string>;
}

/** Reads the files at the head of their branch and works out the change. It refuses a missing file or key. */
export async function editOf(step: Step, batch: Batch, templateContext: TemplateContext): Promise<Edit> {
  const { github, repo } = placeOf(step, batch[0].repo);
  const to = `read ${fullName(repo)} for "promote"`;
  const missing = (what: string): Failure =>
    new Failure(
      'promotion_refused',
      `"promote" names ${what}, which ${fullName(repo)} does not have. Correct it in the policy file.`,
    );
  const branch = batch[0].branch ?? (await askFor(github, defaultBranchLookup(repo), to));
  const [head] = (await askFor(github, commitsLookup(repo, [`refs/heads/${branch}`]), to)).values();
  if (head === undefined) throw missing(`the branch ${branch}`);

  const paths = batch.map(({ path }) =>
    renderText({ name: 'promote path', text: path }, templateContext).replace(/^\.?\//, ''),
  );
  const stray = paths.find((path) => /(^|\/)\.{0,2}(\/|$)/.test(path));
  if (stray !== undefined) throw missing(`the path ${stray}`);
  const originals = await askFor(github, exactFilesLookup(github, repo, head, paths), to);
  const changes = new Map<string, string>();
  for (const [at, { set }] of batch.entries()) {
    const path = paths[at] ?? '';
    const text = changes.get(path) ?? originals.get(path);
    if (text === undefined) throw missing(`the file ${path} on ${branch}`);
    const edited = withValues({ path, text }, renderEach('promote set', set, templateContext));
    if (edited !== text) changes.set(path, edited);
  }
  return { branch, head, changes };
}

export async function promoteAll(execution: Execution): Promise<void> {
  for (const [index, batch] of batchesOf(stageAt(execution.terms, execution.stage).promotions).entries())
    execution.remark(await promote(execution, batch, index));
}

async function promote(execution: Execution, batch: Batch, index: number): Promise<string> {
  const { step, terms, templateContext, stage } = execution;
  const { github, repo } = placeOf(step, batch[0].repo);
  const issue = execution.session.request.thread;
  const title = oneLine(`Promote ${versionOf(terms, templateContext.tag) ?? terms.sha.slice(0, 7)}`);
  const mark = `Promotion: ${stage}.${index}\n${signature(issue.url)}`;
  const fork = batch[0].pullRequest
    ? `docket/${step.run.repo.repo}-${issue.number}-${stage}-${index}`
    : undefined;
  const commitLink = (sha: string): string =>
    `Promoted in [\`${sha.slice(0, 7)}\`](${step.run.serverUrl}/${fullName(repo)}/commit/${sha}).`;
  const propose = async (head: string, base: string): Promise<string> =>
    `Promotion is proposed in ${(await findPull(github, repo, head)) ?? (await openPull(github, repo, { head, base, title, body: `Approved in ${issue.url}.` }))}.`;

  for (let attempt = 1; attempt <= TRIES; attempt++) {
    const { branch, head, changes } = await editOf(step, batch, templateContext);
    // A later promotion may have changed the values since, and must not be undone.
    if (execution.resumed || attempt > 1) {
      const forked =
        fork &&
        (await askFor(github, commitsLookup(repo, [`refs/heads/${fork}`]), 'look for a branch')).size > 0;
      if (fork && (forked || (await findPull(github, repo, fork)))) return propose(fork, branch);
      const earlier = (await commitsUpTo(github, repo, head, 100)).commits.find(({ message }) =>
        message.trimEnd().endsWith(mark),
      );
      if (earlier) return commitLink(earlier.sha);
    }
    if (changes.size === 0)
      return `Nothing to promote: ${series(batch.map(({ path }) => code(path)))} had those values.`;
    const commit = {
      repo,
      branch: fork ?? branch,
      parent: head,
      newBranch: !!fork,
      message: `${title}\n\n${mark}`,
      changes,
    };
    const result = await commitFiles(github, commit);
    if (result.kind === 'committed') return fork ? propose(fork, branch) : commitLink(result.sha);
  }
  throw new Failure(
    'promotion_refused',
    `The branch of ${fullName(repo)} moved under each of ${TRIES} tries to promote.`,
  );
}
