import {
  type ASTNode,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  Kind,
  parse,
  print,
  type SelectionSetNode,
  visit,
} from 'graphql/language/index.js';

/** Takes a query apart. A field is named by its path: the keys that lead to it in the answer, joined by dots. */

/** Fields whose own fields are separate things. Those of an issue are not: its body must fit its edit history. */
const CONTAINERS = new Set(['repository', 'organization']);
/** Fields that answer with a list, below which a path does not lead to one place. */
const LISTS = new Set(['nodes', 'edges', 'reactionGroups', 'entries']);

export interface PageRequest {
  readonly path: string;
  readonly end: 'first' | 'last';
  readonly size: number;
  /** Unset, the page starts where the query had it start. */
  readonly cursor?: string;
}

const keyOf = ({ alias, name }: FieldNode): string => (alias ?? name).value;

/** `change` returns a field's replacement, null to drop it, false to keep it, or nothing to go into it. */
const edit = (
  query: string,
  change: (field: FieldNode, path: string) => FieldNode | null | false | undefined,
): DocumentNode =>
  visit(withoutFragments(parse(query, { noLocation: true })), {
    Field(field, _key, _parent, _path, ancestors) {
      const outer = (ancestors as readonly ASTNode[]).filter((node) => node.kind === Kind.FIELD);
      return change(field, [...outer, field].map(keyOf).join('.'));
    },
    InlineFragment: { leave: ({ selectionSet }) => (selectionSet.selections.length > 0 ? undefined : null) },
  });

const withoutFragments = (document: DocumentNode): DocumentNode =>
  visit(document, {
    FragmentDefinition: () => null,
    FragmentSpread({ name }) {
      const { typeCondition, selectionSet } = document.definitions.find(
        (node) => node.kind === Kind.FRAGMENT_DEFINITION && node.name.value === name.value,
      ) as FragmentDefinitionNode;
      return { kind: Kind.INLINE_FRAGMENT, typeCondition, selectionSet };
    },
  });

/** GitHub refuses a query that declares a variable and does not use it. */
function textOf(document: DocumentNode): string {
  const used = new Set<string>();
  visit(document, { VariableDefinition: () => false, Variable: ({ name }) => void used.add(name.value) });
  const text = print(
    visit(document, { VariableDefinition: ({ variable }) => (used.has(variable.name.value) ? false : null) }),
  );
  return text.startsWith('{') ? `query ${text}` : text;
}

/** The fields that can be asked for apart from each other, in the query's order. */
export function separateFields(query: string): string[] {
  const paths = new Set<string>();
  edit(query, ({ name }, path) => {
    if (CONTAINERS.has(name.value) && !path.includes('.')) return undefined;
    paths.add(path);
    return false;
  });
  return [...paths];
}

export const withOnly = (query: string, paths: readonly string[]): string =>
  textOf(
    edit(query, (_, path) => {
      if (paths.includes(path)) return false;
      return paths.some((kept) => kept.startsWith(`${path}.`)) ? undefined : null;
    }),
  );

/** The pages that the query asks for, but for those inside a list of several things. */
export function pagesOf(query: string): PageRequest[] {
  const pages = new Map<string, PageRequest>();
  edit(query, (field, path) => {
    for (const { name, value } of field.arguments ?? []) {
      if ((name.value === 'first' || name.value === 'last') && value.kind === Kind.INT)
        pages.set(path, { path, end: name.value, size: Number(value.value) });
    }
    if (field.name.value === 'nodes' && pages.get(path.replace(/\.\w+$/, ''))?.size === 1) return undefined;
    return LISTS.has(field.name.value) ? false : undefined;
  });
  return [...pages.values()];
}

/** The query with these pages in place of its own. It also asks where each ends, and which node it is in. */
export const withPages = (query: string, pages: readonly PageRequest[]): string =>
  textOf(
    edit(query, (field, path) => {
      const page = pages.find((page) => page.path === path);
      if (page) return resized(field, page);
      const holdsPage =
        field.name.value === 'nodes' && pages.some((page) => page.path.startsWith(`${path}.`));
      return holdsPage ? extended(field, '{ ... on Node { id } }') : undefined;
    }),
  );

function resized(field: FieldNode, { end, size, cursor }: PageRequest): FieldNode {
  const start = cursor ? `${end === 'first' ? 'after' : 'before'}: ${JSON.stringify(cursor)}` : '';
  const ends = end === 'first' ? 'hasNextPage endCursor' : 'hasPreviousPage startCursor';
  return extended(field, `(${end}: ${size} ${start}) { pageInfo { ${ends} } }`);
}

/** The field with more arguments and selections, given as they would follow its name. */
function extended(field: FieldNode, more: string): FieldNode {
  const [model] = parse(`{ it ${more} }`).definitions;
  const [{ arguments: given = [], selectionSet }] = (model as { selectionSet: SelectionSetNode }).selectionSet
    .selections as [FieldNode];
  const kept = field.arguments?.filter(({ name }) => !given.some((other) => other.name.value === name.value));
  const selections = [field.selectionSet, selectionSet].flatMap((set) => set?.selections ?? []);
  return {
    ...field,
    arguments: [...given, ...(kept ?? [])],
    selectionSet: { kind: Kind.SELECTION_SET, selections },
  };
}
