import { isObject, type RawJson, readJson } from '../../store/json.js';
import { badInput } from '../inputs.js';
import type { Action, Step } from '../step.js';
import { create } from './create.js';
import { deduplicate } from './duplicates.js';
import { processUpdates } from './process.js';
import { get, history, list } from './read.js';
import { alias, remove } from './relabel.js';
import { snapshot } from './snapshot.js';
import { update } from './update.js';

const OPERATIONS = {
  create: (step) => create(step, dataOf(step)),
  get,
  update(step) {
    const data = dataOf(step);
    if (!isObject(data))
      throw badInput(
        'data',
        'must be a JSON object to be merged. Use the operation replace for anything else.',
      );
    return update(step, { mode: 'append', data });
  },
  replace: (step) => update(step, { mode: 'replace', data: dataOf(step) }),
  process: processUpdates,
  delete: remove,
  list,
  history,
  alias,
  deduplicate,
  snapshot,
} satisfies Record<string, Action>;

export const OPERATION_NAMES = Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[];

export const store: Action = (step) => {
  const name = step.inputs.choice('operation', OPERATION_NAMES);
  if (!name) throw badInput('operation', `is missing. Choose from: ${OPERATION_NAMES.join(', ')}.`);
  return OPERATIONS[name](step);
};

function dataOf({ inputs }: Step): RawJson {
  const { json, problem } = readJson(inputs.required('data'));
  if (json === undefined) throw badInput('data', `${problem}.`);
  return json;
}
