import { type DocumentNode, type GraphQLFieldResolver, visit } from 'graphql';
import { ApiError } from '../world/errors.js';
import type { SizeLimits } from './faults.js';

export function hasTooManyAliases(document: DocumentNode, { aliases }: SizeLimits): boolean {
  if (aliases === undefined) return false;
  let count = 0;
  visit(document, { Field: ({ alias }) => void (count += alias ? 1 : 0) });
  return count > aliases;
}

/** The resolver for one request, which stops answering where the request passes a limit. */
export function withinLimits<Source, Context>(
  resolve: GraphQLFieldResolver<Source, Context>,
  { mutations = Infinity, fields = Infinity }: SizeLimits,
): GraphQLFieldResolver<Source, Context> {
  return (source, args, context, info) => {
    if (--fields < 0 || (info.parentType.name === 'Mutation' && --mutations < 0))
      throw new ApiError(413, 'Resource limits for this query exceeded.');
    return resolve(source, args, context, info);
  };
}
