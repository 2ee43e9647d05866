import { type DocumentNode, type FieldNode, Kind, type SelectionSetNode, valueFromASTUntyped } from 'graphql';

/**
 * What GitHub charges for a GraphQL document. It assumes that every page is full, adds up how many times each
 * connection may be fetched, and divides by 100. So the size of a page is paid for by the connections inside it.
 */
export interface Cost {
  readonly points: number;
  /** How many items all its connections may return. */
  readonly nodes: number;
}

type Variables = Readonly<Record<string, unknown>>;

const NODE_LIMIT = 500_000;

const known = new WeakMap<DocumentNode, Cost>();

export function costOf(document: DocumentNode, variables: Variables = {}): Cost {
  const cached = known.get(document);
  if (cached) return cached;
  const fragments = new Map<string, SelectionSetNode>();
  const roots: SelectionSetNode[] = [];
  const values = { ...variables };
  const variablesRead = new Set<string>();
  for (const definition of document.definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION)
      fragments.set(definition.name.value, definition.selectionSet);
    if (definition.kind !== Kind.OPERATION_DEFINITION) continue;
    roots.push(definition.selectionSet);
    for (const { variable, defaultValue } of definition.variableDefinitions ?? [])
      values[variable.name.value] ??= defaultValue && valueFromASTUntyped(defaultValue);
  }

  const fieldsIn = ({ selections }: SelectionSetNode): FieldNode[] =>
    selections.flatMap((selection) => {
      if (selection.kind === Kind.FIELD) return [selection];
      const inner =
        selection.kind === Kind.INLINE_FRAGMENT
          ? selection.selectionSet
          : fragments.get(selection.name.value);
      return inner ? fieldsIn(inner) : [];
    });

  const argument = (field: FieldNode, ...names: string[]): unknown => {
    const value = field.arguments?.find(({ name }) => names.includes(name.value))?.value;
    if (value?.kind === Kind.VARIABLE) variablesRead.add(value.name.value);
    return value && valueFromASTUntyped(value, values);
  };

  let [fetches, nodes] = [0, 0];
  const count = (fields: readonly FieldNode[], times: number): void => {
    // A field that is selected twice under one name is fetched once. Each alias is fetched for itself.
    const unique = new Map<string, { readonly field: FieldNode; readonly inner: FieldNode[] }>();
    for (const field of fields) {
      if (!field.selectionSet) continue;
      const key = `${field.alias?.value ?? field.name.value}:${field.name.value}`;
      const inner = [...(unique.get(key)?.inner ?? []), ...fieldsIn(field.selectionSet)];
      unique.set(key, { field, inner });
    }
    for (const { field, inner } of unique.values()) {
      const size = argument(field, 'first', 'last');
      const ids = field.name.value === 'nodes' && argument(field, 'ids');
      if (typeof size === 'number') nodes += times * size;
      if (typeof size === 'number' || inner.some(({ name }) => name.value === 'totalCount')) fetches += times;
      count(inner, times * (typeof size === 'number' ? size : Array.isArray(ids) ? ids.length : 1));
    }
  };
  count(roots.flatMap(fieldsIn), 1);

  const cost = { points: Math.max(Math.round(fetches / 100), 1), nodes };
  if (variablesRead.size === 0) known.set(document, cost);
  return cost;
}

/** GitHub's answer to a document that may return too many items. It runs none of it. */
export function overNodeLimit({ nodes }: Cost): object | undefined {
  if (nodes <= NODE_LIMIT) return undefined;
  const [asked, limit] = [nodes, NODE_LIMIT].map((count) => count.toLocaleString('en-US'));
  const message = `This query requests up to ${asked} possible nodes which exceeds the maximum limit of ${limit}.`;
  return { errors: [{ type: 'MAX_NODE_LIMIT_EXCEEDED', message }] };
}
