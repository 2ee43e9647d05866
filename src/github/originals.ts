import type { Thread, TimelineItem } from '../state/thread.js';
import type { GitHub } from './client.js';
import { chunks, literal, notFound } from './graphql.js';
import { askFor, type Lookup } from './lookup.js';
import { type CommentNode, FIRST_TEXT, textOf } from './thread-nodes.js';

const PER_REQUEST = 50;

/** Null for a comment that has been deleted since, as for one whose first revision was erased. */
const originalsLookup = (ids: readonly string[]): Lookup<[string, string | null][]> => ({
  fields: ids.map((id) => `node(id: ${literal(id)}) { ... on IssueComment { ${FIRST_TEXT} } }`),
  needs: 'issues: read',
  tolerate: notFound,
  read: (answers) =>
    ids.map((id, at) => [id, textOf((answers[at] as CommentNode | null)?.userContentEdits?.nodes[0])]),
});

/** Adds the first text of each edited comment, to threads that were read without it. */
export async function withOriginals(github: GitHub, threads: readonly Thread[]): Promise<Thread[]> {
  const edited = threads
    .flatMap(({ log }) => log)
    .flatMap((item) => (item.kind === 'comment' && item.edit?.original === null ? item.nodeId : []));
  const originals = new Map<string, string | null>();
  for (const ids of chunks(edited, PER_REQUEST))
    for (const [id, text] of await askFor(github, originalsLookup(ids), 'read the edited comments'))
      originals.set(id, text);
  const completed = (item: TimelineItem): TimelineItem =>
    item.kind === 'comment' && item.edit?.original === null
      ? { ...item, edit: { ...item.edit, original: originals.get(item.nodeId) ?? null } }
      : item;
  return threads.map((thread) => ({ ...thread, log: thread.log.map(completed) }));
}
