import type { NewIssue } from '../../github/find-or-create.js';
import type { MarketRules } from '../../market/rules.js';
import type { Label } from '../../state/thread.js';
import type { Trust } from '../../state/trust.js';
import { SECOND } from '../../text/time.js';
import { IssueWriter } from '../issue-writer.js';
import type { Step } from '../step.js';

/** A step, with the market config, the trusted authors and the repository's id. */
export interface MarketContext extends Step {
  readonly rules: MarketRules;
  readonly trusted: Trust;
  readonly repoId: number;
}

/** GitHub's time in whole seconds, never later than it really is. */
export const nowOf = ({ clock }: Step): number => Math.floor(clock.now() / SECOND);

/** Closes an issue that duplicates one opened by a racing run. If that fails, a later run finds it by its label. */
export async function closeDuplicate(
  step: Step,
  winner: number,
  issue: NewIssue,
  labels: readonly Label[],
): Promise<void> {
  const body = `Two runs opened this at once. #${winner} is the one in use.`;
  await new IssueWriter(step, () => true).write([
    { kind: 'edit', issue, title: `Duplicate of #${winner}`, body },
    { kind: 'close', issue, reason: 'not_planned' },
    ...labels.map((label) => ({ kind: 'unlabel', issue, label }) as const),
  ]);
}
