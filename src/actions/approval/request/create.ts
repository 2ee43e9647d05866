import { findOrCreate, type FoundIssue, type Searched } from '../../../github/find-or-create.js';
import type { Draft } from '../../../github/issues.js';
import { firstBodyWith, type Format } from '../../../state/history.js';
import type { Issue } from '../../../state/thread.js';
import type { Trust } from '../../../state/trust.js';
import { IssueWriter } from '../../issue-writer.js';
import type { Step } from '../../step.js';
import { firstStateIn } from '../find.js';

interface Creation<Data> extends Omit<Draft, 'body'> {
  readonly text: string;
  readonly format: Format<Data>;
  readonly data: Data;
  /** Whether an issue with this data is the same one, made by another try or another run. */
  readonly isSame: (other: Data) => boolean;
}

interface CreationContext {
  readonly step: Step;
  readonly trust: Trust;
  readonly repository: Issue['repository'];
  readonly searched: Searched;
}

/** Finds or makes an issue that holds state. */
export function create<Data>(
  { step, trust, repository, searched }: CreationContext,
  { text, data, format, isSame, ...draft }: Creation<Data>,
): Promise<FoundIssue> {
  return findOrCreate(step.github, step.run.repo, searched, {
    ...draft,
    body: firstBodyWith(text, data, { repo: repository.id, after: searched.highest }, format, trust),
    isSame(summary) {
      const other = firstStateIn(summary, format, trust);
      return other !== undefined && isSame(other);
    },
  });
}

/** For a sub-issue or a planned release. If a racing run made the same one first, this run's copy is closed. */
export async function createPlain<Data>(context: CreationContext, creation: Creation<Data>): Promise<number> {
  const { number, made } = await create(context, creation);
  if (made && made.number !== number)
    await new IssueWriter(context.step, () => true).write([
      { kind: 'close', issue: made, reason: 'not_planned' },
    ]);
  return number;
}
