import { requestFormat } from '../../approval/format.js';
import type { State } from '../../approval/state.js';
import type { Terms } from '../../approval/terms.js';
import { issuesBetween } from '../../github/issue-index.js';
import type { IssueSummary } from '../../github/issues.js';
import { openState, readThreads } from '../../github/thread.js';
import { blockLine, readBlock } from '../../state/block.js';
import type { Format } from '../../state/history.js';
import type { Thread } from '../../state/thread.js';
import { type Trust, trusts } from '../../state/trust.js';
import type { Step } from '../step.js';

/** Finding requests among a repository's issues. */

/** A request as its issue stores it. */
export interface StoredRequest {
  readonly thread: Thread;
  readonly state: State;
  /** Whether the body's own block says all this. */
  readonly intact: boolean;
  /** The issue that holds the same request, and was made first. */
  readonly duplicateOf?: number;
}

/** The state that Docket first wrote in an issue. It says where to look, and is never acted on. */
export function firstStateIn<Data>(
  summary: IssueSummary,
  format: Format<Data>,
  trust: Trust,
): Data | undefined {
  const line = trusts(trust, summary.author) ? blockLine(summary.firstBody) : undefined;
  const block = line === undefined ? 'none' : readBlock(line, trust.keys);
  const fits = typeof block !== 'string' && block.kind === format.kind && block.v <= format.version;
  return fits ? format.open(block.data, block.v) : undefined;
}

/** Newest first. */
export const candidates = (
  summaries: readonly IssueSummary[],
  trust: Trust,
  fits: (terms: Terms, summary: IssueSummary) => boolean,
): number[] =>
  [
    ...new Set(
      summaries.flatMap((summary) => {
        const terms = firstStateIn(summary, requestFormat, trust)?.terms;
        return terms && fits(terms, summary) ? summary.number : [];
      }),
    ),
  ].sort((a, b) => b - a);

/** The request in an issue, if it holds one. */
export async function requestIn(step: Step, issue: Thread, trust: Trust): Promise<StoredRequest | undefined> {
  const opened = await openState(step.github, step.run.repo, issue, requestFormat, trust);
  if (!opened) return undefined;
  const { state, intact, uncheckedAfter = issue.number } = opened;
  const earlier = await issuesBetween(step.github, step.run.repo, uncheckedAfter, issue.number);
  const duplicateOf = candidates(
    earlier,
    trust,
    ({ fingerprint }) => fingerprint === state.terms.fingerprint,
  ).at(-1);
  return { thread: opened.issue, state, intact, duplicateOf };
}

/** The requests with these numbers, in that order. */
export async function readRequests(
  step: Step,
  numbers: readonly number[],
  trust: Trust,
): Promise<StoredRequest[]> {
  const requests: StoredRequest[] = [];
  for (const thread of await readThreads(step.github, step.run.repo, numbers)) {
    const loaded = await requestIn(step, thread, trust);
    if (loaded && loaded.duplicateOf === undefined) requests.push(loaded);
  }
  return requests;
}
