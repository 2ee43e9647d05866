import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import {
  buildSchema,
  type DocumentNode,
  execute,
  type GraphQLError,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  parse,
  validate,
} from 'graphql';
import { type Node, nodeId } from '../world/model.js';
import { ApiError, Unsupported } from '../world/errors.js';
import type { Api, Caller } from './api.js';
import type { Faults } from './faults.js';
import { type Cost, costOf } from './points.js';
import { undefinedFields } from './oldest-server.js';
import { hasTooManyAliases, withinLimits } from './size-limits.js';

let cached: GraphQLSchema | undefined;

/** GitHub's real schema. The package's own entry point would also parse its far larger JSON form. */
function schema(): GraphQLSchema {
  if (cached) return cached;
  const folders = createRequire(import.meta.url).resolve.paths('@octokit/graphql-schema') ?? [];
  const file = folders
    .map((folder) => join(folder, '@octokit/graphql-schema/schema.graphql'))
    .find(existsSync);
  if (!file) throw new Error('@octokit/graphql-schema is not installed. Run npm install.');
  return (cached = buildSchema(readFileSync(file, 'utf8'), { assumeValid: true }));
}

const documents = new Map<string, DocumentNode>();

/**
 * Parses and validates a query. An invalid one is a bug in Docket, so it is reported as unsupported and fails
 * the test.
 */
function checked(query: string): DocumentNode {
  const known = documents.get(query);
  if (known) return known;
  const document = parse(query, { noLocation: true });
  const [error] = validate(schema(), document);
  if (error) throw new Unsupported(`a document that GitHub's schema rejects: ${error.message}`);
  if (documents.size > 5000) documents.clear();
  documents.set(query, document);
  return document;
}

const ERROR_TYPES: Readonly<Record<number, string>> = {
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  410: 'FORBIDDEN',
  413: 'RESOURCE_LIMITS_EXCEEDED',
  500: 'INTERNAL',
};

export interface GraphQLRequest {
  readonly query: string;
  readonly variables?: Readonly<Record<string, unknown>>;
}

export const costOfQuery = ({ query, variables }: GraphQLRequest): Cost => costOf(checked(query), variables);

export function graphqlServer(
  apis: readonly Api[],
  faults: Faults,
): (request: GraphQLRequest, caller: Caller) => Promise<object> {
  const resolvers = new Map<string, (source: unknown, args: unknown, caller: Caller) => unknown>();
  for (const [type, fields] of apis.flatMap((api) => Object.entries(api.graphql ?? {}))) {
    for (const [field, resolver] of Object.entries(fields)) {
      if (resolvers.has(`${type}.${field}`)) throw new Error(`${type}.${field} has two resolvers.`);
      resolvers.set(
        `${type}.${field}`,
        resolver as (source: unknown, args: unknown, caller: Caller) => unknown,
      );
    }
  }

  const fieldResolver: GraphQLFieldResolver<Record<string, unknown>, Caller> = (
    source,
    args,
    caller,
    info,
  ) => {
    const [type, field] = [info.parentType.name, info.fieldName];
    if (type === 'Mutation') faults.checkMutation(field);
    const resolver = resolvers.get(`${type}.${field}`);
    if (resolver) return resolver(source, args, caller);
    if (field === 'clientMutationId') return null;
    if (typeof source.id === 'number' && field === 'id') return nodeId(source as unknown as Node);
    if (typeof source.id === 'number' && field === 'databaseId') return source.id;
    if (typeof source.id === 'number' && field === 'fullDatabaseId') return String(source.id);
    // A stored object (one with a `kind`) needs a resolver for each field, even if it has a property of the
    // same name.
    if ('kind' in source || !(field in source)) throw new Unsupported(`the field ${type}.${field}`);
    const value = source[field];
    return typeof value === 'function' ? (value as (args: unknown) => unknown)(args) : value;
  };

  return async ({ query, variables }, caller) => {
    const document = checked(query);
    const lacking = undefinedFields(caller.world, schema(), document);
    if (lacking.length > 0) return { errors: lacking };
    if (hasTooManyAliases(document, faults.limits))
      return { errors: [{ message: 'Timeout on validation of query' }] };
    const { data, errors } = await execute({
      schema: schema(),
      document,
      rootValue: {},
      contextValue: caller,
      variableValues: variables,
      fieldResolver: withinLimits(fieldResolver, faults.limits),
      typeResolver: (value) => (value as Node).kind,
    });
    return { data, ...(errors && { errors: errors.map(errorShape) }) };
  };
}

function errorShape({ message, path, originalError }: GraphQLError): object {
  if (!(originalError instanceof ApiError))
    throw new Unsupported(`${message} (at ${path?.join('.') ?? 'the top'})`);
  return { type: ERROR_TYPES[originalError.status] ?? 'UNPROCESSABLE', path, message };
}
