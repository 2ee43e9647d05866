import {
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  type FieldNode,
  getArgumentValues,
  type GraphQLError,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql/index.js';
import { collectFields, collectSubfields } from 'graphql/execution/collectFields.js';
import { buildExecutionContext, type ExecutionContext, getFieldDef } from 'graphql/execution/execute.js';

export * from 'graphql/index.js';

/**
 * Stands in for the `execute` of graphql-js, which works out the fields, arguments and types again for every object.
 * Here graphql-js works them out once for each document. Resolvers must not be async, and the sandbox's are not.
 */

interface Call {
  readonly args: ExecutionArgs;
  readonly errors: FieldError[];
  readonly path: (string | number)[];
}

type Read = (value: unknown, call: Call) => unknown;

class FieldError extends Error {
  constructor(
    readonly originalError: Error,
    readonly path: Call['path'],
  ) {
    super(originalError.message);
  }
}

const compiled = new WeakMap<DocumentNode, Read>();

export function execute(args: ExecutionArgs): ExecutionResult {
  let read = compiled.get(args.document);
  if (!read) {
    const context = buildExecutionContext(args);
    if (!('schema' in context)) return { errors: context };
    const { schema, fragments, variableValues, operation } = context;
    const root = schema.getRootType(operation.operation) as GraphQLObjectType;
    const fields = collectFields(schema, fragments, variableValues, root, operation.selectionSet);
    read = objectReader(context, root, fields);
    if (!operation.variableDefinitions?.length) compiled.set(args.document, read);
  }
  const call: Call = { args, errors: [], path: [] };
  const data = attempt(read, args.rootValue, call, true) as ExecutionResult['data'];
  return { data, ...(call.errors.length > 0 && { errors: call.errors as unknown as GraphQLError[] }) };
}

/** An error becomes null at the nearest place that may be null. */
function attempt(read: Read, value: unknown, call: Call, nullable: boolean, key?: string | number): unknown {
  if (key !== undefined) call.path.push(key);
  try {
    return read(value, call);
  } catch (thrown) {
    const error = thrown instanceof FieldError ? thrown : new FieldError(thrown as Error, [...call.path]);
    if (!nullable) throw error;
    call.errors.push(error);
    return null;
  } finally {
    call.path.pop();
  }
}

function objectReader(
  context: ExecutionContext,
  parentType: GraphQLObjectType,
  selected: Map<string, readonly FieldNode[]>,
): Read {
  const fields = [...selected].map(([key, nodes]) => {
    const node = nodes[0] as FieldNode;
    const field = getFieldDef(context.schema, parentType, node)!;
    const given = getArgumentValues(field, node, context.variableValues);
    const info = { parentType, fieldName: field.name } as GraphQLResolveInfo;
    const complete = valueReader(context, field.type, nodes, `${parentType.name}.${field.name}`);
    const read: Read = (source, call) =>
      complete(
        (field.resolve ?? call.args.fieldResolver)?.(source, given, call.args.contextValue, info),
        call,
      );
    return { key, read, nullable: !isNonNullType(field.type) };
  });
  return (source, call) => {
    const result: Record<string, unknown> = {};
    for (const { key, read, nullable } of fields) result[key] = attempt(read, source, call, nullable, key);
    return result;
  };
}

function valueReader(
  context: ExecutionContext,
  type: GraphQLOutputType,
  nodes: readonly FieldNode[],
  field: string,
): Read {
  const required = isNonNullType(type);
  const read = presentReader(context, required ? type.ofType : type, nodes, field);
  return (value, call) => {
    if (value !== null && value !== undefined) return read(value, call);
    if (required) throw new Error(`Cannot return null for non-nullable field ${field}.`);
    return null;
  };
}

function presentReader(
  context: ExecutionContext,
  type: GraphQLOutputType,
  nodes: readonly FieldNode[],
  field: string,
): Read {
  if (isLeafType(type)) return (value) => type.serialize(value);
  if (isListType(type)) {
    const [read, nullable] = [valueReader(context, type.ofType, nodes, field), !isNonNullType(type.ofType)];
    return (items, call) => (items as unknown[]).map((item, at) => attempt(read, item, call, nullable, at));
  }
  const { schema, fragments, variableValues, typeResolver } = context;
  const readers = new Map<string, Read>();
  const abstract = isAbstractType(type);
  return (value, call) => {
    const name = abstract
      ? (typeResolver as (value: unknown) => string)(value)
      : (type as GraphQLObjectType).name;
    let read = readers.get(name);
    if (!read) {
      const actual = schema.getType(name);
      if (!isObjectType(actual) || (abstract && !schema.isSubType(type, actual)))
        throw new Error(`${name} is not a possible type for ${String(type)}.`);
      read = objectReader(
        context,
        actual,
        collectSubfields(schema, fragments, variableValues, actual, nodes),
      );
      readers.set(name, read);
    }
    return read(value, call);
  };
}
