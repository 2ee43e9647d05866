import { entryFrom, withDuplicates } from '../../store/history.js';
import { same } from '../../store/json.js';
import { duplicateLabels, type Head } from '../../store/layout.js';
import { readableStanding, type StoredIssue } from '../../store/object.js';
import { count } from '../../text/markdown.js';
import type { Action } from '../step.js';
import { openCatalog } from './catalog.js';
import { openObject } from './find.js';
import { opened, readNodes } from './issues.js';
import { notFound, unchanged, written } from './results.js';
import type { Session } from './session.js';
import { change } from './update.js';
import { retire } from './write.js';

/** Works on `object_id`, else on every object. */
export const deduplicate: Action = async (step) => {
  const { session, objects } = step.inputs.text('object_id')
    ? await openObject(step).then(([session, found]) => ({ session, objects: [found] }))
    : await openCatalog(step);
  const retired: number[] = [];
  for (const { id, live } of objects) {
    if (live.length === 0) return notFound(id);
    if (live.length > 1) retired.push(...(await keepOldest(session, live)));
  }
  const summary = `Retired ${count(retired.length, 'duplicate')}.`;
  const outputs = { data: JSON.stringify(retired) };
  return retired.length > 0 ? written(step, 'updated', summary, outputs) : unchanged(summary, outputs);
};

/** The duplicates' updates move first, so that a run that is cut short loses none. */
async function keepOldest(session: Session, live: readonly Head[]): Promise<number[]> {
  const issues: StoredIssue[] = [];
  const numbers = live.map(({ number }) => number);
  for (const node of await readNodes(session, numbers)) issues.push(await opened(session, node, true));
  const kept = issues.find(({ author }) => session.allowed(author));
  if (!kept) return [];
  const duplicates = issues.filter((issue) => issue !== kept);
  const { value } = readableStanding(kept, session);
  const data = withDuplicates(value, kept, duplicates, session);
  if (!same(value, data)) await change(session, kept, entryFrom(value, data));
  for (const duplicate of duplicates)
    await retire(session, duplicate, duplicateLabels(duplicate, kept, session.layout));
  return duplicates.map(({ number }) => number);
}

/** Retires the issues that Docket opened for an id after the first, and never got to use. */
export async function withoutLosers(session: Session, live: readonly Head[]): Promise<Head[]> {
  const [first, ...later] = live;
  if (!first) return [];
  if (later.length > 0) await session.vet([first.author]);
  const losers = later.filter(
    ({ author, commentCount }) =>
      session.allowed(first.author) && session.trusted(author) && commentCount === 0,
  );
  for (const loser of losers) await retire(session, loser, duplicateLabels(loser, first, session.layout));
  return live.filter((head) => !losers.includes(head));
}
