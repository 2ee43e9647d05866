import { addLabels } from '../../github/issues.js';
import { readJson, textOf } from '../../store/json.js';
import { aliasLabel, aliasOf, deletedLabels, labelProblem, lowerCase } from '../../store/layout.js';
import { readableState } from '../../store/object.js';
import { Failure } from '../../text/failure.js';
import { code } from '../../text/markdown.js';
import { badInput } from '../inputs.js';
import type { Action } from '../step.js';
import { find, objectIn, openObject, resolve } from './find.js';
import { notFound, nothingToWrite, outputsOf, unchanged, written } from './results.js';
import { closeWithLabels } from './write.js';

/** The operations that change what an id stands for. */

/** An alias is deleted itself, not followed. Duplicates go too, or one would take the object's place. */
export const remove: Action = async (step) => {
  const [session, { id, live }] = await openObject(step);
  if (!live[0]) return notFound(id);
  for (const header of live.toReversed())
    await closeWithLabels(session, header, deletedLabels(id, session.layout));
  return written(step, 'deleted', `Deleted ${code(id)}.`, outputsOf(live[0]));
};

export const alias: Action = async (step) => {
  const given = step.inputs.required('data');
  const target = textOf(readJson(given).json)?.trim() ?? given;
  const problem = target ? labelProblem(aliasLabel(target)) : 'it names no id';
  if (problem) throw badInput('data', `goes into the label "${aliasLabel(target)}", but ${problem}.`);

  const [session, found] = await openObject(step);
  const source = await objectIn(session, found);
  if (!source) return nothingToWrite(found.id);
  const present = aliasOf(source);
  if (present && lowerCase(present) !== lowerCase(target))
    throw new Failure(
      'object_exists',
      `"${found.id}" is an alias of "${present}" already. Remove that label from #${source.number} first.`,
    );
  const { id, issue } = await resolve(session, await find(session, target), { path: [found.id] });
  if (!issue) return nothingToWrite(id, target);

  const summary = `${code(found.id)} is an alias of ${code(target)}.`;
  const outputs = outputsOf(issue, readableState(issue, session).value);
  if (present) return unchanged(summary, outputs);
  if (!step.dryRun) await addLabels(step.github, step.run.repo, source.number, [aliasLabel(target)]);
  return written(step, 'updated', summary, outputs);
};
