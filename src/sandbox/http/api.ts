import { canSee, requirePermission, type RequiredPermission } from '../world/access.js';
import type { Node, Repo, Token } from '../world/model.js';
import { found, ApiError, Unsupported, valid } from '../world/errors.js';
import type { World } from '../world/world.js';

/** The types and functions with which the routes and resolvers in ../api/ are written. */

export interface Caller {
  readonly world: World;
  readonly token: Token;
}

export interface RestCall extends Caller {
  /** From the path, decoded, and from the query string. */
  readonly params: Readonly<Record<string, string | undefined>>;
  readonly url: URL;
  readonly body: unknown;
}

/** For anything but a plain 200. */
export class RestReply {
  constructor(
    readonly status: number,
    readonly body?: unknown,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {}
}

/** The types of `source` and `args` are each resolver's to declare: the schema has checked them by then. */
export type Resolver = (source: never, args: never, caller: Caller) => unknown;

export interface Api {
  /** By route, such as `GET /repos/{owner}/{repo}/issues/{number}`. `{+name}` takes slashes too. */
  readonly rest?: Readonly<Record<string, (call: RestCall) => unknown>>;
  /** By GraphQL type, then by field. An object that a resolver makes up needs none for its own properties. */
  readonly graphql?: Readonly<Record<string, Readonly<Record<string, Resolver>>>>;
}

/** The repository in the path, if the token has any one of `needs` there. */
export function repoOf({ world, token, params }: RestCall, ...needs: RequiredPermission[]): Repo {
  const repo = found(world.findRepo(params.owner ?? '', params.repo ?? ''));
  requirePermission(token, repo, ...needs);
  return repo;
}

export function visibleRepo({ world, token }: Caller, owner: string, name: string): Repo {
  const repo = world.findRepo(owner, name);
  if (repo && canSee(token, repo)) return repo;
  throw new ApiError(404, `Could not resolve to a Repository with the name '${owner}/${name}'.`);
}

export function nodeOf<Wanted extends Node>(
  { world }: Caller,
  id: string,
  ...kinds: Wanted['kind'][]
): Wanted {
  const node = world.node(id);
  if (node && kinds.includes(node.kind)) return node as Wanted;
  throw new ApiError(404, `Could not resolve to a node with the global id of '${id}'`);
}

/**
 * Throws on any argument but the listed ones and paging, so that a resolver cannot seem to honour one that it
 * ignores.
 */
export function allowOnlyArgs(args: object, ...supported: string[]): void {
  const given = Object.entries(args).filter(
    ([, value]) => value !== undefined && value !== null && value !== false,
  );
  const stray = given.find(
    ([name]) => ![...supported, 'first', 'last', 'after', 'before', 'clientMutationId'].includes(name),
  );
  if (stray) throw new Unsupported(`the argument ${stray[0]}`);
}

/** One page of a REST list, with its `Link` header. */
export function restPage<Item>(
  { params, url }: RestCall,
  items: readonly Item[],
  shape: (item: Item) => unknown,
): RestReply {
  const [size, page] = [Math.min(Number(params.per_page ?? 30), 100), Number(params.page ?? 1)];
  const next = new URL(url);
  next.searchParams.set('page', String(page + 1));
  const headers: Record<string, string> =
    page * size < items.length ? { link: `<${next.href}>; rel="next"` } : {};
  return new RestReply(200, items.slice((page - 1) * size, page * size).map(shape), headers);
}

export interface Paging {
  readonly first?: number | null;
  readonly last?: number | null;
  readonly after?: string | null;
  readonly before?: string | null;
}

/** A GraphQL connection. As on GitHub, a cursor names an item, so it survives changes to the list before it. */
export function connection(items: readonly unknown[], { first, last, after, before }: Paging): object {
  const cursorOf = (item: unknown, at: number): string => `${at}:${(item as { id?: number }).id ?? ''}`;
  const indexOf = (cursor: string): number => {
    const [at, id] = cursor.split(':');
    const index = id ? items.findIndex((item) => String((item as { id?: number }).id) === id) : Number(at);
    return index === -1 ? Number(at) - 1 : index;
  };
  let [start, end] = [after ? indexOf(after) + 1 : 0, before ? indexOf(before) : items.length];
  if (typeof first === 'number') end = Math.min(end, start + first);
  if (typeof last === 'number') start = Math.max(start, end - last);
  const edges = (): { node: unknown; cursor: string }[] => {
    const size = first ?? last;
    valid(
      typeof size === 'number',
      'You must provide a `first` or `last` value to properly paginate the connection.',
    );
    valid(size <= 100, `Requesting ${size} records on the connection exceeds the limit of 100 records.`);
    return items.slice(start, end).map((node, at) => ({ node, cursor: cursorOf(node, start + at) }));
  };
  return {
    totalCount: items.length,
    edges,
    nodes: () => edges().map(({ node }) => node),
    pageInfo: () => ({
      hasNextPage: end < items.length,
      hasPreviousPage: start > 0,
      startCursor: edges().at(0)?.cursor ?? null,
      endCursor: edges().at(-1)?.cursor ?? null,
    }),
  };
}
