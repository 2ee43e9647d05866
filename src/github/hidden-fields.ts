import { type GraphQLError, statusOf } from './errors.js';
import type { GraphQLResponse } from './graphql.js';

type Parent = Record<string | number, unknown> | null | undefined;

/**
 * The fields that a token may be refused, and what stands in for each. Of the pull request, commit or project that closed
 * an issue, Docket needs to know only that there is one, which the refusal shows. For the others, null fails closed.
 */
const STAND_INS = new Map<unknown, object | null>([
  ['closer', {}],
  ['deletedCommentAuthor', null],
  ['diff', null],
]);

const isHidden = (error: GraphQLError): boolean =>
  STAND_INS.has(error.path?.at(-1)) && statusOf(error) === 403;

export function withHiddenFields<Data>({ data, errors }: GraphQLResponse<Data>): GraphQLResponse<Data> {
  for (const { path = [] } of errors.filter(isHidden)) {
    const parent = path.slice(0, -1).reduce((node, step) => node?.[step] as Parent, data as Parent);
    const field = path.at(-1) ?? '';
    if (parent) parent[field] = STAND_INS.get(field);
  }
  return { data, errors: errors.filter((error) => !isHidden(error)) };
}
