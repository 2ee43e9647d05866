import { hasRemedy } from './errors.js';
import { cutShort, type GraphQLResponse } from './graphql.js';
import { type PageRequest, pagesOf, separateFields, withOnly, withPages } from './query-parts.js';

type Fields = Record<string, unknown>;
type Answer = GraphQLResponse<Fields>;

/** Sends one query. If it is `divisible`, a refusal to `halve` is thrown at once. */
export type SendQuery = (query: string, divisible: boolean) => Promise<Answer>;

interface PageNode {
  nodes?: unknown[];
  edges?: unknown[];
  pageInfo: Fields;
}

const DIRECTIONS = {
  first: { more: 'hasNextPage', cursor: 'endCursor' },
  last: { more: 'hasPreviousPage', cursor: 'startCursor' },
} as const;

const longPages = (query: string): PageRequest[] => pagesOf(query).filter(({ size }) => size > 1);
const isDivisible = (query: string): boolean =>
  separateFields(query).length > 1 || longPages(query).length > 0;

/**
 * The whole answer to a query that was too heavy, put together from lighter ones. They are sent one after another,
 * so what the query asked for first is still read first. One that cannot be made lighter fails as any read does.
 */
export function readInHalves(query: string, send: SendQuery): Promise<Answer> {
  const fields = separateFields(query);
  if (fields.length > 1) return byFields(query, fields, send);
  const pages = longPages(query);
  return pages.length > 0 ? byPages(query, pages, send) : send(query, false);
}

const read = (query: string, send: SendQuery): Promise<Answer> =>
  send(query, isDivisible(query)).catch((error: unknown) => {
    if (hasRemedy(error, 'halve') && isDivisible(query)) return readInHalves(query, send);
    throw error;
  });

async function byFields(query: string, fields: readonly string[], send: SendQuery): Promise<Answer> {
  const half = Math.ceil(fields.length / 2);
  const { data, errors } = await read(withOnly(query, fields.slice(0, half)), send);
  const rest = await read(withOnly(query, fields.slice(half)), send);
  for (const [key, value] of Object.entries(rest.data))
    data[key] = key in data ? data[key] && value && { ...(data[key] as Fields), ...value } : value;
  return { data, errors: [...errors, ...rest.errors] };
}

/** Reads the one thing with half of each of its pages, and then the other half of those that go on. */
async function byPages(query: string, pages: readonly PageRequest[], send: SendQuery): Promise<Answer> {
  const halves = pages.map((page) => ({ ...page, size: Math.ceil(page.size / 2) }));
  const { data, errors } = await read(withPages(query, halves), send);
  const all = [...errors];
  for (const { path, end, size } of pages) {
    const { more, cursor } = DIRECTIONS[end];
    const { page, within } = pageAt(data, path);
    if (!page?.pageInfo[more]) continue;
    const from = page.pageInfo[cursor];
    if (typeof from !== 'string') throw cutShort();
    const other = { path, end, size: Math.floor(size / 2), cursor: from };
    const answer = await read(withPages(withOnly(query, [path]), [other]), send);
    const { page: rest, within: stillWithin } = pageAt(answer.data, path);
    if (!rest || stillWithin !== within) throw cutShort();
    for (const list of ['nodes', 'edges'] as const)
      page[list]?.[end === 'first' ? 'push' : 'unshift'](...(rest[list] ?? []));
    page.pageInfo = {
      ...page.pageInfo,
      [more]: rest.pageInfo[more],
      [cursor]: rest.pageInfo[cursor] ?? from,
    };
    all.push(...answer.errors);
  }
  return { data, errors: all };
}

/** `within` holds the id of each node on the way, since a list of one may have another node by the next request. */
function pageAt(data: Fields, path: string): { page?: PageNode | null; within: string } {
  let [node, within]: [unknown, string] = [data, ''];
  for (const key of path.split('.')) {
    node = (node as Fields | null | undefined)?.[key];
    if (!Array.isArray(node)) continue;
    if (node.length > 1) throw cutShort();
    node = node[0];
    within += ` ${(node as { id?: string } | undefined)?.id ?? ''}`;
  }
  return { page: node as PageNode | null | undefined, within };
}
