import { requestFormat } from '../../approval/format.js';
import { isDuplicate } from '../../approval/identity.js';
import type { State } from '../../approval/state.js';
import { subIssueFormat } from '../../approval/sub-issue.js';
import { STATE_LABELS } from '../../approval/sync-issue.js';
import type { Terms } from '../../approval/terms.js';
import { issuesBetween } from '../../github/issue-index.js';
import type { BareSummary } from '../../github/issues.js';
import { ask, askFor, viewer } from '../../github/lookup.js';
import {
  bareThreadsLookup,
  labelsLookup,
  openState,
  readThreads,
  threadLookup,
} from '../../github/thread.js';
import { blockLine, readBlock } from '../../state/block.js';
import { type Format, readState, unverified } from '../../state/history.js';
import type { Label, Thread } from '../../state/thread.js';
import { type Trust, trusts } from '../../state/trust.js';
import { Failure } from '../../text/failure.js';
import type { Step } from '../step.js';

/** Finding requests among a repository's issues. */

/** A request as its issue stores it. */
export interface StoredRequest {
  readonly thread: Thread;
  readonly state: State;
  /** Whether the body's own block holds the whole state, without the edit history. */
  readonly intact: boolean;
  /** The issue that holds the same request, and was made first. */
  readonly duplicateOf?: number;
}

/** The state that Docket first wrote in an issue. It says where to look, and is never acted on. */
export function firstStateIn<Data>(
  summary: Pick<BareSummary, 'author' | 'firstBody'>,
  format: Format<Data>,
  trust: Trust,
): Data | undefined {
  const line = trusts(trust, summary.author) ? blockLine(summary.firstBody) : undefined;
  const block = line === undefined ? 'none' : readBlock(line, trust.keys);
  const fits = typeof block !== 'string' && block.kind === format.kind && block.v <= format.version;
  return fits ? format.open(block.data, block.v) : undefined;
}

export const firstTermsIn = (summary: BareSummary, trust: Trust): Terms | undefined =>
  firstStateIn(summary, requestFormat, trust)?.terms;

/** The numbers of the issues whose first terms fit, newest first. */
export const candidates = <Summary extends BareSummary>(
  summaries: readonly Summary[],
  trust: Trust,
  fits: (terms: Terms, summary: Summary) => boolean,
): number[] =>
  [
    ...new Set(
      summaries.flatMap((summary) => {
        const terms = firstTermsIn(summary, trust);
        return terms && fits(terms, summary) ? summary.number : [];
      }),
    ),
  ].sort((a, b) => b - a);

/**
 * The numbers less those whose stored state is surely not worth opening. Opening costs a point for each request, and
 * this look one for dozens. A state that cannot be read here is kept, so that opening it names the fault.
 */
export async function worthOpening(
  step: Step,
  numbers: readonly number[],
  trust: Trust,
  isWorth: (state: State) => boolean,
): Promise<number[]> {
  if (numbers.length < 2) return [...numbers];
  const threads = await askFor(
    step.github,
    bareThreadsLookup(step.github, step.run.repo, numbers),
    'read the requests',
  );
  const passed = threads.filter((thread) => {
    try {
      const reading = readState(thread, requestFormat, trust);
      return reading.kind === 'stored' && !isWorth(reading.state);
    } catch (error) {
      if (error instanceof Failure) return false;
      throw error;
    }
  });
  return numbers.filter((number) => !passed.some((thread) => thread.number === number));
}

/** The request in an issue, if it holds one. */
export async function requestIn(step: Step, issue: Thread, trust: Trust): Promise<StoredRequest | undefined> {
  const opened = await openState(step.github, step.run.repo, issue, requestFormat, trust);
  if (!opened) return undefined;
  const { state, intact, uncheckedAfter = issue.number } = opened;
  const earlier = await issuesBetween(step.github, step.run.repo, uncheckedAfter, issue.number);
  const duplicateOf = candidates(earlier, trust, (other) => isDuplicate(state.terms, other)).at(-1);
  return { thread: opened.issue, state, intact, duplicateOf };
}

export const subIssuesOf = ({ state }: Pick<StoredRequest, 'state'>): number[] =>
  Object.values(state.subIssues);

/** The request in an issue, or the one that a sub-issue belongs to. */
export async function findRequest(
  step: Step,
  number: number,
): Promise<{ loaded: StoredRequest; context: { trust: Trust; labels: Label[] } } | undefined> {
  const { github, run } = step;
  const lookups = {
    viewer,
    thread: threadLookup(github, run.repo, number),
    labels: labelsLookup(run.repo, STATE_LABELS),
  };
  const { thread, labels, ...found } = await ask(github, lookups, { to: `read #${number}` });
  if (!thread)
    throw new Failure('issue_not_found', `There is no issue #${number}. Check the input "issue_number".`);
  const trust = step.trust(found.viewer);
  const loaded = await requestIn(step, thread, trust);
  if (loaded) return { loaded, context: { trust, labels } };

  const link = (await openState(github, run.repo, thread, subIssueFormat, trust))?.state;
  const parent = link && link.parent < number ? await findRequest(step, link.parent) : undefined;
  return parent && subIssuesOf(parent.loaded).includes(number) ? parent : undefined;
}

/** The request in an issue that is known to have held one. */
export async function stillThere(
  step: Step,
  number: number,
  thread: Thread | undefined,
  trust: Trust,
): Promise<StoredRequest> {
  if (!thread)
    throw new Failure('issue_not_found', `#${number} has been deleted or transferred. Make a new request.`);
  const loaded = await requestIn(step, thread, trust);
  if (!loaded) throw unverified(thread, 'it no longer holds a request.');
  return loaded;
}

/** Reads a request again in one query with its sub-issues, so that a vote in one is never seen without an earlier denial in another. */
export async function withSubIssues(
  step: Step,
  request: StoredRequest,
  trust: Trust,
): Promise<{ loaded: StoredRequest; threads: Thread[] }> {
  const { number } = request.thread;
  const numbers = subIssuesOf(request);
  if (numbers.length === 0) return { loaded: request, threads: [] };
  const threads = await readThreads(step.github, step.run.repo, [...numbers, number]);
  const loaded = await stillThere(
    step,
    number,
    threads.find((thread) => thread.number === number),
    trust,
  );
  return subIssuesOf(loaded).every((each) => numbers.includes(each))
    ? { loaded, threads }
    : withSubIssues(step, loaded, trust);
}

/** The requests that these issues hold, without duplicates. */
export async function requestsIn(
  step: Step,
  threads: readonly Thread[],
  trust: Trust,
): Promise<StoredRequest[]> {
  const requests: StoredRequest[] = [];
  for (const thread of threads) {
    const loaded = await requestIn(step, thread, trust);
    if (loaded && loaded.duplicateOf === undefined) requests.push(loaded);
  }
  return requests;
}
