import { GitHubError } from '../../github/errors.js';
import type { Page } from '../../github/graphql.js';
import { addLabels } from '../../github/issues.js';
import { askFor } from '../../github/lookup.js';
import { detailLookup, NEWEST_COMMENTS } from '../../github/record/issues.js';
import { sourceLookup } from '../../github/record/source.js';
import { type BareCommentNode, bareCommentOf } from '../../github/thread-nodes.js';
import { commentsOfDocket, feedbackOn, wantedLabels } from '../../record/feedback.js';
import type { Evaluation } from '../../record/evaluate.js';
import {
  APPROVED,
  COLOURS,
  INVALID,
  REJECTED,
  TYPE_PREFIX,
  typeLabelOf,
  WAITING,
} from '../../record/labels.js';
import type { Effect } from '../../state/effects.js';
import { deleteRepeats, type Marked, markIn } from '../../state/marks.js';
import { type Label, labelOf } from '../../state/thread.js';
import type { Failure } from '../../text/failure.js';
import { count } from '../../text/markdown.js';
import { IssueWriter } from '../issue-writer.js';
import type { Step } from '../step.js';
import type { SyncSettings } from './settings.js';

/** GitHub lets a token create 80 things a minute. */
const MAX_ISSUES = 35;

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
    await apply(step, settings, plans.slice(0, MAX_ISSUES).flat());
    // GitHub may have refused to create a label in its colour. Adding one by name creates it in grey.
    for (const evaluation of evaluations
      .filter((each) => lacking([each], labels).length > 0)
      .slice(0, MAX_ISSUES))
      await addLabels(step.github, step.run.repo, evaluation.issue.number, lacking([evaluation], labels));
    return undefined;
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
  if (missing.length === 0) return source.labels;
  const issue = { number: 0, nodeId: '' };
  await new IssueWriter(step).write(
    missing.map((name) => ({
      kind: 'create-label',
      issue,
      repository: source,
      name,
      color: COLOURS[name] ?? '5319e7',
    })),
  );
  return (await askFor(step.github, sourceLookup(step.github, step.run.repo), 'read the labels')).labels;
}

interface CommentsNode {
  readonly number: number;
  readonly comments: Page<BareCommentNode>;
}

/** A locked or deleted issue is passed over. Any other refusal would also hit the remaining issues, so it is thrown. */
function apply(step: Step, { trust }: SyncSettings, effects: readonly Effect[]): Promise<void> {
  const writer = new IssueWriter(
    step,
    ({ error }) => error.reason === 'issue_locked' || error.status === 404,
  );
  return writer.write<CommentsNode>(effects, `number ${NEWEST_COMMENTS}`, async ({ left, issue: last }) => {
    const posts = effects.filter((effect) => effect.kind === 'comment');
    const unread = posts.map(({ issue }) => issue.number).filter((number) => number !== last?.number);
    const read = await askFor(
      step.github,
      detailLookup(step.github, step.run.repo, unread),
      'read the comments',
    );
    const ours = ({ issue: { number } }: Effect): Marked[] =>
      commentsOfDocket(
        number === last?.number
          ? last.comments.nodes.map(bareCommentOf)
          : (read.get(number)?.detail?.comments ?? []),
        trust,
      );
    const isPosted = (effect: Effect): boolean =>
      effect.kind === 'comment' && ours(effect).some(({ key }) => key === markIn(effect.body)?.key);
    // A racing run may have posted the same comment. Whichever run wrote later sees both, and deletes the repeat.
    const repeats = posts.flatMap((post) => deleteRepeats(post.issue, ours(post)));
    return (effects = [...repeats, ...left.filter((effect) => !isPosted(effect))]);
  });
}
