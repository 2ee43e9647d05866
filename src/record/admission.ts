import type { Evaluation } from './evaluate.js';
import type { Evaluations } from './update-mirror.js';
import type { Mirror, StoredSubmission } from './mirror.js';
import type { TypeRules } from './rules.js';

/** Racing runs may each open an issue for one id, or pass one limit together. Issue numbers settle it: the lowest wins. */

/** The submissions that have issues, indexed to detect a repeated id or an exceeded limit. */
export class SubmissionIndex {
  private readonly ids = new Set<string>();
  private readonly times = new Map<string, number[]>();

  add({ id, key, at, standing }: StoredSubmission): void {
    if (standing === 'duplicate') return;
    this.ids.add(id);
    if (key === undefined || standing === 'over_limit') return;
    if (!this.times.has(key)) this.times.set(key, []);
    this.times.get(key)?.push(Date.parse(at));
  }

  /** Why one more cannot be admitted, if it cannot. */
  refusalReason(
    { id, key, at }: Pick<StoredSubmission, 'id' | 'key' | 'at'>,
    { submissions }: TypeRules,
  ): 'duplicate' | 'over_limit' | undefined {
    if (this.ids.has(id)) return 'duplicate';
    const limit = submissions?.limit;
    if (!limit || key === undefined) return undefined;
    const near = this.times.get(key)?.filter((time) => Math.abs(Date.parse(at) - time) < limit.every) ?? [];
    return near.length >= limit.count ? 'over_limit' : undefined;
  }

  has(id: string): boolean {
    return this.ids.has(id);
  }
}

/**
 * Marks the submissions that repeat an id or exceed a limit. That is decided once, when a submission is first read,
 * so a later change of the limit unpublishes nothing.
 */
export function admit(
  mirror: Mirror,
  evaluated: Evaluations,
): { evaluated: Evaluations; submissionIndex: SubmissionIndex } {
  const submissionIndex = new SubmissionIndex();
  const decided = new Map<number, StoredSubmission>();
  for (const { number, submission } of mirror.entries) {
    const present = evaluated.has(number) ? evaluated.get(number)?.submission : submission;
    if (!submission || !present) continue;
    decided.set(number, submission);
    submissionIndex.add({ ...present, standing: submission.standing });
  }
  const admitted = new Map<number, Evaluation | null>(evaluated);
  for (const [number, evaluation] of [...evaluated].sort(([a], [b]) => a - b)) {
    if (!evaluation?.submission || !evaluation.rules) continue;
    const { submission, rules } = evaluation;
    const standing =
      decided.get(number)?.standing ??
      submissionIndex.refusalReason(submission, rules) ??
      submission.standing;
    if (!decided.has(number)) submissionIndex.add({ ...submission, standing });
    if (!isDuplicateOrOverLimit(standing)) continue;
    const moderation = evaluation.moderation && 'cleared';
    admitted.set(number, {
      ...evaluation,
      record: undefined,
      clearedAt: undefined,
      faults: [],
      moderation,
      submission: { ...submission, standing },
    });
  }
  return { evaluated: admitted, submissionIndex };
}

export const isDuplicateOrOverLimit = (
  standing: StoredSubmission['standing'] | undefined,
): standing is 'duplicate' | 'over_limit' => standing === 'duplicate' || standing === 'over_limit';
