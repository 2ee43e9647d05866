import { type Format, readState, type Stored, unverified } from '../state/history.js';
import type { Issue, Label, Thread } from '../state/thread.js';
import type { Trust } from '../state/trust.js';
import type { GitHub } from './client.js';
import { chunks, literal, type Repo, repository } from './graphql.js';
import { issueLookup, issuesLookup, restOfList } from './issue-parts.js';
import { askFor, type Lookup } from './lookup.js';
import { withOriginals } from './originals.js';
import {
  timelineItemOf,
  issueFields,
  issueOf,
  logField,
  type ThreadNode,
  WHOLE_HISTORY,
} from './thread-nodes.js';

/** Enough revisions for a few people's edits and a race. More are fetched when these do not settle the state. */
const USUAL_DEPTH = 8;

export const threadFields = (depth = USUAL_DEPTH): string => `${issueFields(depth)} ${logField()}`;

/** An issue with its whole log. Nothing, if the number is not an issue's. */
export function threadLookup(
  github: GitHub,
  repo: Repo,
  number: number,
  depth?: number,
): Lookup<Thread | undefined> {
  return issueLookup(repo, number, threadFields(depth), (node: ThreadNode) => threadOf(github, repo, node));
}

/** With more whole threads than this, a query could run out of time. */
const THREADS_PER_REQUEST = 50;

/** Those of the numbers that are issues, in the order given. An edited comment looks as if its first text was erased. */
export function bareThreadsLookup(github: GitHub, repo: Repo, numbers: readonly number[]): Lookup<Thread[]> {
  const [first = [], ...rest] = chunks([...new Set(numbers)], THREADS_PER_REQUEST);
  const some = (numbers: readonly number[]): Lookup<ThreadNode[]> =>
    issuesLookup(repo, numbers, `${issueFields(USUAL_DEPTH)} ${logField(undefined, false)}`);
  return {
    ...some(first),
    async read(...answer) {
      const nodes = await some(first).read(...answer);
      for (const more of rest) nodes.push(...(await askFor(github, some(more), 'read issues')));
      const threads: Thread[] = [];
      for (const node of nodes) threads.push(await threadOf(github, repo, node));
      return threads;
    },
  };
}

/** The same, whole. */
export const readThreads = async (
  github: GitHub,
  repo: Repo,
  numbers: readonly number[],
): Promise<Thread[]> =>
  withOriginals(github, await askFor(github, bareThreadsLookup(github, repo, numbers), 'read issues'));

/** Reads the pages of the log that did not come with the issue. */
export async function threadOf(github: GitHub, repo: Repo, node: ThreadNode): Promise<Thread> {
  const nodes = await restOfList(github, repo, node.number, node.timelineItems, logField);
  return { ...issueOf(node), log: nodes.map(timelineItemOf) };
}

/**
 * The state that an issue holds, if it holds any of this format. When more of the history has to be read,
 * the issue is read afresh with it, so carry on with the one returned.
 */
export async function openState<State, Read extends Issue>(
  github: GitHub,
  repo: Repo,
  issue: Read,
  format: Format<State>,
  trust: Trust,
): Promise<(Stored<State> & { readonly issue: Read }) | undefined> {
  let reading = readState(issue, format, trust);
  if (reading.kind === 'short') {
    const lookup = threadLookup(github, repo, issue.number, WHOLE_HISTORY);
    issue = { ...issue, ...(await askFor(github, lookup, `read the edit history of #${issue.number}`)) };
    reading = readState(issue, format, trust);
  }
  if (reading.kind !== 'short') return reading.kind === 'stored' ? { ...reading, issue } : undefined;
  const kept = [...issue.revisions, ...(issue.original ? [issue.original] : [])];
  if (issue.original?.text !== null && !kept.some(({ text }) => text?.includes('<!-- docket:state ')))
    return undefined;
  throw unverified(issue, "a hundred later edits have pushed it out of GitHub's history.");
}

/** Fields of `Repository` that find labels by name. */
export const labelFields = (names: readonly string[]): string =>
  names.map((name, at) => `label${at}: label(name: ${literal(name)}) { id name }`).join(' ');

export const labelsIn = (repositoryNode: object): Label[] =>
  Object.entries(repositoryNode)
    .filter(([alias, node]) => /^label\d+$/.test(alias) && node !== null)
    .map(([, node]) => node as { id: string; name: string })
    .map(({ id, name }) => ({ name, nodeId: id }));

/** Those of the named labels that exist. */
export const labelsLookup = (repo: Repo, names: readonly string[]): Lookup<Label[]> => ({
  fields: [repository(repo, `id ${labelFields(names)}`)],
  needs: 'issues: read',
  read: ([answer]) => labelsIn(answer as object),
});
