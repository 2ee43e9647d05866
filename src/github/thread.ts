import { type Format, readState, type Stored, unverified } from '../state/history.js';
import type { Issue, Label, Thread } from '../state/thread.js';
import type { Trust } from '../state/trust.js';
import type { GitHub } from './client.js';
import { after, chunks, literal, PAGE_INFO, type Repo, repository } from './graphql.js';
import { issueLookup, restOfList } from './issue-parts.js';
import { type Filter, filterArguments } from './issues.js';
import { ask, askFor, type Lookup } from './lookup.js';
import { inRepo, pagedPart } from './repo-parts.js';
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

/** Those of the numbers that are issues, in the order given. */
export async function readThreads(github: GitHub, repo: Repo, numbers: readonly number[]): Promise<Thread[]> {
  const threads: Thread[] = [];
  for (const some of chunks([...new Set(numbers)], THREADS_PER_REQUEST)) {
    const lookups = Object.fromEntries(some.map((at) => [`n${at}`, threadLookup(github, repo, at)]));
    const found = await ask(github, lookups, { to: 'read issues' });
    threads.push(...Object.values(found).filter((thread) => thread !== undefined));
  }
  return threads;
}

/** Every listed issue that fits a filter, whole. GitHub charges by the page asked for, so the first is short. */
export function threadsLookup(github: GitHub, repo: Repo, filter: Filter): Lookup<Thread[]> {
  const list = (cursor?: string): string =>
    `issues(first: 100${filterArguments(filter)}${after(cursor)}) {
      ${PAGE_INFO} nodes { ${issueFields(3)} ${logField(undefined, 20)} } }`;
  const part = pagedPart<ThreadNode>(github, repo, 'issues: read', list);
  return inRepo(repo, {
    ...part,
    async read(answer) {
      const nodes = await part.read(answer);
      const long = nodes.filter(({ timelineItems }) => timelineItems.pageInfo.hasNextPage);
      const threads = await readThreads(
        github,
        repo,
        long.map(({ number }) => number),
      );
      for (const node of nodes) if (!long.includes(node)) threads.push(await threadOf(github, repo, node));
      return threads.sort((a, b) => a.number - b.number);
    },
  });
}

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
