import { entryFrom, withDuplicates } from '../../store/history.js';
import { same } from '../../store/json.js';
import { duplicateLabels, type IssueHeader } from '../../store/layout.js';
import { readableState, type StoredIssue } from '../../store/object.js';
import { count } from '../../text/markdown.js';
import type { Action } from '../step.js';
import { openIndex } from './object-index.js';
import { openObject } from './find.js';
import { loadIssue, readNodes } from './issues.js';
import { notFound, unchanged, written } from './results.js';
import type { StoreSession } from './session.js';
import { applyUpdate } from './update.js';
import { closeWithLabels } from './write.js';

/** Works on `object_id`, else on every object. */
export const deduplicate: Action = async (step) => {
  const { session, objects } = step.inputs.text('object_id')
    ? await openObject(step).then(([session, found]) => ({ session, objects: [found] }))
    : await openIndex(step);
  const closed: number[] = [];
  for (const { id, live } of objects) {
    if (live.length === 0) return notFound(id);
    if (live.length > 1) closed.push(...(await keepOldest(session, live)));
  }
  const summary = `Retired ${count(closed.length, 'duplicate')}.`;
  const outputs = { data: JSON.stringify(closed) };
  return closed.length > 0 ? written(step, 'updated', summary, outputs) : unchanged(summary, outputs);
};

/**
 * Merges duplicates into the oldest issue. Their updates are copied before they are closed, so a killed run loses
 * none.
 */
async function keepOldest(session: StoreSession, live: readonly IssueHeader[]): Promise<number[]> {
  const issues: StoredIssue[] = [];
  const numbers = live.map(({ number }) => number);
  for (const node of await readNodes(session, numbers)) issues.push(await loadIssue(session, node, true));
  const kept = issues.find(({ author }) => session.allowed(author));
  if (!kept) return [];
  const duplicates = issues.filter((issue) => issue !== kept);
  const { value } = readableState(kept, session);
  const data = withDuplicates(value, kept, duplicates, session);
  if (!same(value, data)) await applyUpdate(session, kept, entryFrom(value, data));
  for (const duplicate of duplicates)
    await closeWithLabels(session, duplicate, duplicateLabels(duplicate, kept, session.layout));
  return duplicates.map(({ number }) => number);
}

/** Closes the later issues that racing Docket runs opened for an id and never commented on. Returns the rest. */
export async function closeUnusedDuplicates(
  session: StoreSession,
  live: readonly IssueHeader[],
): Promise<IssueHeader[]> {
  const [first, ...later] = live;
  if (!first) return [];
  if (later.length > 0) await session.loadAccess([first.author]);
  const unused = later.filter(
    ({ author, commentCount }) =>
      session.allowed(first.author) && session.trusted(author) && commentCount === 0,
  );
  for (const duplicate of unused)
    await closeWithLabels(session, duplicate, duplicateLabels(duplicate, first, session.layout));
  return live.filter((header) => !unused.includes(header));
}
