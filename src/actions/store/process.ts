import type { Reason } from '../../contract/index.js';
import { chunks } from '../../github/graphql.js';
import { issueLookup } from '../../github/issue-parts.js';
import {
  commentsField,
  type CommentsNode,
  commentsOf,
  type HeaderNode,
  headerOf,
  STORED_FIELDS,
  type StoredNode,
} from '../../github/store/nodes.js';
import { untrusted } from '../../store/failures.js';
import { readJson, same } from '../../store/json.js';
import { isLive } from '../../store/layout.js';
import { applied, isMarked, type StoredIssue } from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import { count } from '../../text/markdown.js';
import { type Action, type Result, skipped, type Step } from '../step.js';
import { openIndex } from './object-index.js';
import { closeUnusedDuplicates } from './duplicates.js';
import { objectIn, openObject } from './find.js';
import { loadIssue, readNodes } from './issues.js';
import { nothingToWrite, outputsOf, unchanged, written } from './results.js';
import { openStore, type StoreSession } from './session.js';
import { processIssue } from './write.js';

/** Errors that concern only one object, and so must not stop the others from being processed. */
const OWN_FAULTS: readonly Reason[] = ['invalid_object', 'untrusted_object', 'issue_locked'];

/** Works on `object_id`, else on `issue_number` or the event's issue, else on every object. */
export const processUpdates: Action = async (step) => {
  if (step.inputs.text('object_id')) {
    const [session, found] = await openObject(step);
    const issue = await objectIn(session, found);
    return issue ? processOne(session, issue) : nothingToWrite(found.id);
  }
  const number = step.inputs.integer('issue_number') ?? step.run.payload.issue?.number;
  if (number === undefined) return processAll(step);
  const [session, node] = await openStore(step, () =>
    issueLookup(step.run.repo, number, STORED_FIELDS, (node: StoredNode) => node),
  );
  if (!node || !isLive(headerOf(node), session.layout))
    return skipped('other_event', `#${number} is not a stored object.`);
  return processOne(session, await loadIssue(session, node));
};

async function processOne(session: StoreSession, before: StoredIssue): Promise<Result> {
  if (!session.allowed(before.author)) throw untrusted(before);
  const { issue, value, changed } = await processIssue(session, before);
  return changed
    ? written(session.step, 'updated', `Processed #${issue.number}.`, outputsOf(issue, value))
    : unchanged(`#${issue.number} has nothing pending.`, outputsOf(issue, value));
}

async function processAll(step: Step): Promise<Result> {
  const { session, objects, nodes } = await openIndex<HeaderNode & CommentsNode>(step, commentsField(1));
  const due = new Map<number, string>();
  for (const { id, live } of objects) {
    for (const { number } of await closeUnusedDuplicates(session, live))
      if (!looksProcessed(session, nodes.get(number))) due.set(number, id);
  }

  const changed = new Set<string>();
  for (const numbers of chunks([...due.keys()], 20)) {
    for (const node of await readNodes(session, numbers)) {
      try {
        const { status } = await processOne(session, await loadIssue(session, node));
        if (status !== 'unchanged') changed.add(due.get(node.number) ?? '');
      } catch (error) {
        if (!(error instanceof Failure && OWN_FAULTS.includes(error.reason))) throw error;
        step.log.warning(error.message);
      }
    }
  }
  const summary = `Processed ${changed.size} of ${count(objects.length, 'object')}.`;
  const outputs = { data: JSON.stringify([...changed]) };
  return changed.size > 0 ? written(step, 'updated', summary, outputs) : unchanged(summary, outputs);
}

/**
 * A closed issue may still have an unprocessed update, if a client died between commenting and reopening it. So the
 * last comment must also be marked as processed and be in the body.
 */
function looksProcessed(
  session: StoreSession,
  node: HeaderNode | (HeaderNode & CommentsNode) | undefined,
): boolean {
  if (!node || node.state === 'OPEN' || !('comments' in node)) return false;
  const [last] = commentsOf(node, session.viewer);
  if (!last) return true;
  if (!last.entry || !isMarked(last, session)) return false;
  const { json } = readJson(node.body);
  return last.entry.mode === 'initial' || (json !== undefined && same(applied(json, last.entry), json));
}
