import type { Trust } from '../state/trust.js';
import type { Evaluation } from './evaluate.js';
import { commentsOfDocket } from './feedback.js';
import type { Mirror } from './mirror.js';
import type { Evaluations } from './update-mirror.js';
import { PROBLEMS, PUSH_PROTECTION, WARNINGS } from './wording.js';

/** A record that push protection refuses is one with a fault, so that the others can still be committed. */

export const recordText = ({ record }: Pick<Evaluation, 'record'>): string => JSON.stringify(record ?? null);

/** The evaluations whose record the branch does not hold yet. */
export function unpublished(evaluated: Evaluations, { entries }: Mirror): Evaluation[] {
  const before = new Map(entries.map((entry) => [entry.number, entry]));
  return [...evaluated.values()]
    .filter((evaluation) => evaluation !== null)
    .filter((now) => now.record && recordText(now) !== recordText(before.get(now.issue.number) ?? {}));
}

/** Whether the issue's comment still says that it holds a secret. */
export const wasRefused = ({ issue }: Evaluation, trust: Trust): boolean =>
  commentsOfDocket(issue.detail?.comments ?? [], trust).some(({ comment }) =>
    comment.body.includes(PUSH_PROTECTION),
  );

export const withRefused = (evaluated: Evaluations, refused: readonly Evaluation[]): Evaluations =>
  new Map([
    ...evaluated,
    ...refused.map((evaluation): [number, Evaluation] => [
      evaluation.issue.number,
      {
        ...evaluation,
        ...evaluation.ifRefused?.(),
        faults: [...evaluation.faults, { key: '', label: '', message: PROBLEMS.secret }],
        warnings: [...evaluation.warnings, WARNINGS.secret(evaluation.issue.number)],
      },
    ]),
  ]);
