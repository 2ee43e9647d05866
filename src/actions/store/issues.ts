import { type Listing, unlistedLookup } from '../../github/issues.js';
import { askFor } from '../../github/lookup.js';
import { earlierComments, readNumbered } from '../../github/store/issues.js';
import {
  type CommentsNode,
  commentsOf,
  STORED_FIELDS,
  type StoredNode,
  storedOf,
} from '../../github/store/nodes.js';
import { readJson } from '../../store/json.js';
import { isSurelyInBody, type StoredIssue } from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import type { StoreSession } from './session.js';

export const readNodes = ({ step }: StoreSession, numbers: readonly number[]): Promise<StoredNode[]> =>
  readNumbered(step.github, step.run.repo, numbers, { fields: STORED_FIELDS, size: 20 });

/** Reads back through the comments as far as the value depends on them, or with `whole` to the first. */
export async function loadIssue(
  session: StoreSession,
  node: StoredNode,
  whole = false,
): Promise<StoredIssue> {
  const { step, viewer, trusted } = session;
  let issue = storedOf(node, viewer);
  const farEnough = (): boolean =>
    !whole &&
    issue.comments.some((comment) => isSurelyInBody(comment, issue, { ...session, allowed: trusted }));
  for (let page: CommentsNode = node; page.comments.pageInfo.hasPreviousPage && !farEnough();) {
    page = await earlierComments(step.github, step.run.repo, node.number, page);
    issue = { ...issue, comments: [...commentsOf(page, viewer), ...issue.comments] };
  }
  return withAccessLoaded(session, issue);
}

export async function withAccessLoaded(session: StoreSession, issue: StoredIssue): Promise<StoredIssue> {
  const involved = issue.comments
    .filter(({ entry }) => entry)
    .flatMap(({ author, reactions }) => {
      const markers = reactions
        .filter(({ content }) => content === session.layout.processed)
        .map(({ by }) => by);
      // One writer's mark is enough, and anyone can react.
      return markers.some(session.allowed) ? [author] : [author, ...markers];
    });
  await session.loadAccess([issue.author, ...involved]);
  return issue;
}

export async function reread(session: StoreSession, number: number, whole = false): Promise<StoredIssue> {
  const [node] = await readNodes(session, [number]);
  if (!node) throw new Failure('issue_not_found', `#${number} was deleted or transferred during this run.`);
  return loadIssue(session, node, whole);
}

/** The issues that could be objects among those that no list shows yet. */
export async function unlisted({
  step,
  listing,
}: StoreSession): Promise<Pick<Listing, 'highest'> & { numbers: number[] }> {
  const { github, run } = step;
  const { issues, highest } = await askFor(
    github,
    unlistedLookup(github, run.repo, listing),
    'look for the newest objects',
  );
  return {
    highest,
    numbers: issues.filter(({ firstBody }) => !readJson(firstBody).problem).map(({ number }) => number),
  };
}
