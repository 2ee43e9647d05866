import { applyEffects } from '../../github/effects.js';
import { GitHubError } from '../../github/errors.js';
import { chunks, type Page } from '../../github/graphql.js';
import { askFor } from '../../github/lookup.js';
import { detailLookup, NEWEST_COMMENTS } from '../../github/record/issues.js';
import { createLabels } from '../../github/record/source.js';
import { type BareCommentNode, bareCommentOf } from '../../github/thread-nodes.js';
import { commentsOfDocket, feedbackOn, wantedLabels } from '../../record/feedback.js';
import type { Evaluation } from '../../record/evaluate.js';
import { APPROVED, INVALID, REJECTED, TYPE_PREFIX, typeLabelOf, WAITING } from '../../record/labels.js';
import type { Effect } from '../../state/effects.js';
import { repeats } from '../../state/marks.js';
import { type Comment, type Label, labelOf } from '../../state/thread.js';
import { Failure } from '../../text/failure.js';
import { count } from '../../text/markdown.js';
import { isDryRun } from '../dry-run.js';
import type { Step } from '../step.js';
import type { SyncSettings } from './settings.js';

/** GitHub lets a token create 80 things a minute. */
const MAX_ISSUES = 35;
const EFFECTS_PER_REQUEST = 25;

/**
 * Labels and comments on the issues, newest first. What goes wrong is returned, not thrown, since the records
 * must be written all the same. `prepare` also creates the labels that people will need.
 */
export async function sendFeedback(
  step: Step,
  settings: SyncSettings,
  evaluations: readonly Evaluation[],
  prepare: boolean,
): Promise<Failure | undefined> {
  try {
    const labels = await ensureLabels(step, settings, evaluations, prepare);
    const plans = evaluations
      .toSorted((a, b) => b.issue.number - a.issue.number)
      .map((evaluation) => feedbackOn(evaluation, labels, settings.trust))
      .filter((effects) => effects.length > 0);
    if (plans.length > MAX_ISSUES)
      step.log.warning(
        `The labels or comments of ${count(plans.length - MAX_ISSUES, 'more issue')} wait for the next scheduled or manual run.`,
      );
    const effects = plans.slice(0, MAX_ISSUES).flat();
    if (!isDryRun(step, effects)) await apply(step, settings, effects);
    return unlabelled(evaluations, labels);
  } catch (error) {
    if (error instanceof GitHubError) return error;
    throw error;
  }
}

const lacking = (evaluations: readonly Evaluation[], labels: readonly Label[]): string[] =>
  [
    ...new Set(
      evaluations.flatMap((evaluation) =>
        [...wantedLabels(evaluation)].flatMap(([name, on]) => (on ? name : [])),
      ),
    ),
  ].filter((name) => !labelOf({ labels }, name));

function unlabelled(evaluations: readonly Evaluation[], labels: readonly Label[]): Failure | undefined {
  const [name] = lacking(evaluations, labels);
  if (name === undefined) return undefined;
  return new Failure(
    'missing_permission',
    `Docket could not create the label ${name}. Add "issues: write" to the job's permissions:.`,
  );
}

/**
 * Creates missing labels. GitHub does not apply a form's label that does not exist, and a moderator cannot pick one.
 */
async function ensureLabels(
  step: Step,
  { rulebook, source }: SyncSettings,
  evaluations: readonly Evaluation[],
  prepare: boolean,
): Promise<readonly Label[]> {
  if (step.dryRun)
    return [...source.labels, ...lacking(evaluations, source.labels).map((name) => ({ name, nodeId: '' }))];
  const waiting = evaluations.some(({ moderation }) => moderation === 'waiting');
  if (!prepare && !waiting && lacking(evaluations, source.labels).length === 0) return source.labels;
  const moderated =
    evaluations.some(({ moderation }) => moderation) ||
    rulebook.declared.some((type) => rulebook.of(type).moderation);
  const inUse = rulebook.declared.length > 0 || evaluations.some(({ rules }) => rules);
  const labelsOfType = (type: string): string[] => {
    const spelled = rulebook.of(type).forms.flatMap((form) => typeLabelOf(form, type) ?? []);
    return spelled.length > 0 ? spelled : [TYPE_PREFIX + type];
  };
  const names = [
    ...new Set(rulebook.declared.flatMap(labelsOfType)),
    ...(inUse ? [INVALID] : []),
    ...(moderated ? [WAITING, APPROVED, REJECTED] : []),
  ];
  const missing = names.filter((name) => !labelOf(source, name));
  return missing.length > 0 ? createLabels(step.github, step.run.repo, source, missing) : source.labels;
}

async function apply(step: Step, { trust }: SyncSettings, effects: readonly Effect[]): Promise<void> {
  const threads = new Map<number, readonly Comment[]>();
  for (const batch of chunks(effects, EFFECTS_PER_REQUEST)) {
    const last = batch.at(-1);
    const issue = await send(step, batch, last?.kind === 'comment' ? NEWEST_COMMENTS : undefined);
    if (issue && last) threads.set(last.issue.number, issue.comments.nodes.map(bareCommentOf));
  }
  // A racing run may have posted the same comment. Whichever run wrote later sees both, and deletes the repeat.
  const commented = effects.filter(({ kind }) => kind === 'comment').map(({ issue }) => issue);
  const unread = commented.map(({ number }) => number).filter((number) => !threads.has(number));
  const read = await askFor(
    step.github,
    detailLookup(step.github, step.run.repo, unread),
    'read the comments',
  );
  const extra = commented.flatMap((issue) => {
    const comments = threads.get(issue.number) ?? read.get(issue.number)?.detail?.comments ?? [];
    return repeats(commentsOfDocket(comments, trust)).map((comment): Effect => ({
      kind: 'delete-comment',
      issue,
      comment,
    }));
  });
  if (extra.length > 0) await send(step, extra);
}

/** A locked or deleted issue is passed over. Any other refusal would also hit the remaining issues, so it is thrown. */
async function send(
  step: Step,
  effects: readonly Effect[],
  readBack?: string,
): Promise<{ comments: Page<BareCommentNode> } | undefined> {
  const { failed, issue } = await applyEffects<{ comments: Page<BareCommentNode> }>(
    step.github,
    effects,
    readBack,
  );
  for (const { error } of failed) {
    if (error.reason === 'issue_locked') step.log.warning(error.message);
    else if (error.status !== 404) throw error;
  }
  return issue;
}
