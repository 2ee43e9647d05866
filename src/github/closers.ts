import { type GraphQLError, statusOf } from './errors.js';
import type { GraphQLResponse } from './graphql.js';

type Parent = Record<string | number, unknown> | null | undefined;

const hidesCloser = (error: GraphQLError): boolean =>
  error.path?.at(-1) === 'closer' && statusOf(error) === 403;

/**
 * The token may not be allowed to read the pull request, commit or project that closed an issue. Docket needs to know
 * only that there is one, which the refusal shows, so the error is replaced by an empty `closer`.
 */
export function withHiddenClosers<Data>({ data, errors }: GraphQLResponse<Data>): GraphQLResponse<Data> {
  for (const { path = [] } of errors.filter(hidesCloser)) {
    const event = path.slice(0, -1).reduce((node, step) => node?.[step] as Parent, data as Parent);
    if (event) event.closer = {};
  }
  return { data, errors: errors.filter((error) => !hidesCloser(error)) };
}
