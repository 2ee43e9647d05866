import { isDeepStrictEqual } from 'node:util';
import { isList, isMap, type WorkflowValue, type ValueMap } from '../workflows/node.js';

const MAX_LEGS = 256;

/** The legs of a matrix whose expressions are worked out. It throws where GitHub would fail the run. */
export function legsOf(matrix: WorkflowValue): ValueMap[] {
  if (!isMap(matrix))
    throw new Error('The matrix must be a map. Put a list under a name, or under "include".');
  const { include, exclude, ...axes } = matrix;
  const mapsIn = (list: WorkflowValue | undefined): ValueMap[] => (isList(list) ? list.filter(isMap) : []);

  let product: ValueMap[] = Object.keys(axes).length > 0 ? [{}] : [];
  for (const [name, values] of Object.entries(axes)) {
    if (!isList(values) || values.length === 0)
      throw new Error(`The matrix has no values for "${name}". Give the job an "if:" that skips it then.`);
    product = product.flatMap((leg) => values.map((value) => ({ ...leg, [name]: value })));
  }
  const legs = product.filter((leg) => !mapsIn(exclude).some((unwanted) => covers(leg, unwanted)));

  // An entry extends each leg whose own values it would not change, and is a leg itself if there is none.
  const extras: ValueMap[] = [];
  for (const entry of mapsIn(include)) {
    const fits = (leg: ValueMap): boolean =>
      Object.keys(axes).every((name) => !(name in entry) || isDeepStrictEqual(leg[name], entry[name]));
    if (!legs.some(fits)) extras.push(entry);
    for (const leg of legs.filter(fits)) Object.assign(leg, entry);
  }
  const all = [...legs, ...extras];
  if (all.length === 0) throw new Error('The matrix has no legs. Give the job an "if:" that skips it then.');
  if (all.length > MAX_LEGS)
    throw new Error(`The matrix has over ${MAX_LEGS} legs, the most that GitHub runs.`);
  return all;
}

const covers = (value: WorkflowValue | undefined, part: WorkflowValue): boolean =>
  isMap(value) && isMap(part)
    ? Object.entries(part).every(([key, inner]) => covers(value[key], inner))
    : isDeepStrictEqual(value, part);
