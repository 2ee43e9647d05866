import { historyOf } from '../../store/history.js';
import { readableState } from '../../store/object.js';
import { objectsOf } from '../../store/snapshot.js';
import { code, count } from '../../text/markdown.js';
import type { Action } from '../step.js';
import { openIndex, valuesIn } from './object-index.js';
import { dataOutput } from './files.js';
import { openObject, resolve } from './find.js';
import { found, notFound, outputsOf } from './results.js';

export const get: Action = async (step) => {
  const [session, issues] = await openObject(step);
  const { id, issue } = await resolve(session, issues);
  if (!issue) return notFound(id);
  return found(
    `Read ${code(id)} from #${issue.number}.`,
    outputsOf(issue, readableState(issue, session).value),
  );
};

export const history: Action = async (step) => {
  const [session, issues] = await openObject(step);
  const { id, issue } = await resolve(session, issues, { whole: true });
  if (!issue) return notFound(id);
  const items = historyOf(issue, session);
  return found(`Read ${count(items.length, 'state')} of ${code(id)}.`, {
    ...outputsOf(issue),
    data: dataOutput(step, items),
  });
};

export const list: Action = async (step) => {
  const objects = objectsOf(valuesIn(await openIndex(step)));
  return found(`Listed ${count(objects.size, 'object')}.`, { data: dataOutput(step, objects) });
};
