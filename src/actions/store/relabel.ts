import { addLabels } from '../../github/issues.js';
import { entryFrom, withDuplicates } from '../../store/history.js';
import { readJson, same, textOf } from '../../store/json.js';
import {
  aliasLabel,
  aliasOf,
  deletedLabels,
  duplicateLabels,
  folded,
  type Head,
  labelProblem,
} from '../../store/layout.js';
import type { StoredIssue } from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import { code, count } from '../../text/markdown.js';
import { badInput } from '../inputs.js';
import type { Action } from '../step.js';
import { openCatalog } from './catalog.js';
import { find, objectIn, openObject, resolve } from './find.js';
import { opened, readNodes } from './issues.js';
import { about, notFound, nothingToWrite, unchanged, written } from './results.js';
import type { Session } from './session.js';
import { change } from './update.js';
import { retire, standing } from './write.js';

/** The operations that change what an id stands for. */

/** An alias is deleted itself, not followed. Duplicates go too, or one would take the object's place. */
export const remove: Action = async (step) => {
  const [session, { id, live }] = await openObject(step);
  if (!live[0]) return notFound(id);
  for (const head of live.toReversed()) await retire(session, head, deletedLabels(id, session.layout));
  return written(step, 'deleted', `Deleted ${code(id)}.`, about(live[0]));
};

export const alias: Action = async (step) => {
  const given = step.inputs.required('data');
  const target = textOf(readJson(given).json)?.trim() ?? given;
  const problem = target ? labelProblem(aliasLabel(target)) : 'it names no id';
  if (problem) throw badInput('data', `goes into the label "${aliasLabel(target)}", but ${problem}.`);

  const [session, found] = await openObject(step);
  const source = await objectIn(session, found);
  if (!source) return nothingToWrite(found.id);
  const [present, summary] = [aliasOf(source), `${code(found.id)} is an alias of ${code(target)}.`];
  if (present && folded(present) !== folded(target))
    throw new Failure(
      'object_exists',
      `"${found.id}" is an alias of "${present}" already. Remove that label from #${source.number} first.`,
    );
  const { id, issue } = await resolve(session, await find(session, target), { path: [found.id] });
  if (!issue) return nothingToWrite(id, target);

  const outputs = about(issue, standing(session, issue).value);
  if (present) return unchanged(summary, outputs);
  if (!step.dryRun) await addLabels(step.github, step.run.repo, source.number, [aliasLabel(target)]);
  return written(step, 'updated', summary, outputs);
};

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
  const [summary, outputs] = [
    `Retired ${count(retired.length, 'duplicate')}.`,
    { data: JSON.stringify(retired) },
  ];
  return retired.length > 0 ? written(step, 'updated', summary, outputs) : unchanged(summary, outputs);
};

/** The duplicates' updates move first, so that a run that is cut short loses none. */
async function keepOldest(session: Session, live: readonly Head[]): Promise<number[]> {
  const issues: StoredIssue[] = [];
  for (const node of await readNodes(
    session,
    live.map(({ number }) => number),
  ))
    issues.push(await opened(session, node, true));
  const kept = issues.find(({ author }) => session.allowed(author));
  if (!kept) return [];
  const duplicates = issues.filter((issue) => issue !== kept);
  const { value } = standing(session, kept);
  const data = withDuplicates(value, kept, duplicates, session);
  if (!same(value, data)) await change(session, kept, entryFrom(value, data));
  for (const duplicate of duplicates)
    await retire(session, duplicate, duplicateLabels(duplicate, kept, session.layout));
  return duplicates.map(({ number }) => number);
}
