import { issuesBetween } from '../../../github/issue-index.js';
import { applyEffects } from '../../../github/effects.js';
import { createIssue, type Draft, type IssueSummary, unlistedAfter } from '../../../github/issues.js';
import { firstBodyWith, type Format } from '../../../state/history.js';
import type { Issue, Thread } from '../../../state/thread.js';
import type { Trust } from '../../../state/trust.js';
import type { Step } from '../../step.js';
import { firstStateIn } from '../find.js';

export interface Creation<Data> extends Omit<Draft, 'body'> {
  readonly text: string;
  readonly format: Format<Data>;
  readonly data: Data;
  /** Whether an issue with this data is the same one, made by another try or another run. */
  readonly isSame: (other: Data) => boolean;
}

export interface CreationContext {
  readonly step: Step;
  readonly trust: Trust;
  readonly repository: Issue['repository'];
  /** The highest number that was in use when the issue was last looked for. */
  readonly after: number;
}

export interface Created {
  /** The issue to carry on with. */
  readonly number: number;
  /** The one that this call made, if it is known to have. It has another number if a racing run came first. */
  readonly made?: Thread;
  /** The issues that others made meanwhile. */
  readonly meanwhile: readonly IssueSummary[];
}

export const sameAs = <Data>(
  { format, isSame }: Pick<Creation<Data>, 'format' | 'isSame'>,
  trust: Trust,
  summaries: readonly IssueSummary[],
): number[] =>
  summaries
    .filter((summary) =>
      [firstStateIn(summary, format, trust)].some((hint) => hint !== undefined && isSame(hint)),
    )
    .map(({ number }) => number)
    .sort((a, b) => a - b);

/** Makes an issue that holds state. Of several that racing runs make, all agree on the lowest. */
export async function create<Data>(
  { step, trust, repository, after }: CreationContext,
  creation: Creation<Data>,
): Promise<Created> {
  const { github, run } = step;
  const { title, labels, assignees, text, data, format } = creation;
  const body = firstBodyWith(text, data, { repo: repository.id, after }, format, trust);
  return github.once<Created>(
    async () => {
      const made = {
        ...(await createIssue(github, run.repo, { title, body, labels, assignees })),
        repository,
        log: [],
      };
      const meanwhile = await issuesBetween(github, run.repo, after, made.number);
      return { number: sameAs(creation, trust, meanwhile)[0] ?? made.number, made, meanwhile };
    },
    async () => {
      const { issues } = await unlistedAfter(github, run.repo, after);
      const [number] = sameAs(creation, trust, issues);
      return number === undefined ? undefined : { number, meanwhile: issues };
    },
  );
}

/** For a sub-issue or a planned release. If a racing run made the same one first, this run's copy is closed. */
export async function createPlain<Data>(context: CreationContext, creation: Creation<Data>): Promise<number> {
  const { number, made } = await create(context, creation);
  if (made && made.number !== number)
    await applyEffects(context.step.github, [{ kind: 'close', issue: made, reason: 'not_planned' }]);
  return number;
}
