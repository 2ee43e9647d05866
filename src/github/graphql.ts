import type { Person } from '../state/thread.js';
import { Failure } from '../text/failure.js';
import type { GraphQLError } from './errors.js';

/** Small parts that queries are put together from. */

export interface Repo {
  readonly owner: string;
  readonly repo: string;
}

export const fullName = ({ owner, repo }: Repo): string => `${owner}/${repo}`;

/** A string as a GraphQL literal, for aliased fields that one variable each would only clutter. */
export const literal = (text: string): string => JSON.stringify(text);

export const repository = ({ owner, repo }: Repo, fields: string): string =>
  `repository(owner: ${literal(owner)}, name: ${literal(repo)}) { ${fields} }`;

export const ACTOR = '{ __typename login ... on User { databaseId } ... on Bot { databaseId } }';

export interface ActorNode {
  readonly __typename: string;
  readonly login: string;
  readonly databaseId?: number | null;
}

/** GraphQL leaves `[bot]` off an App's login, so that an App could pass for the person of that name. */
export function personOf(actor: ActorNode | null | undefined): Person | null {
  if (!actor?.databaseId) return null;
  const suffix = actor.__typename === 'Bot' && !actor.login.endsWith('[bot]') ? '[bot]' : '';
  return { login: actor.login + suffix, id: actor.databaseId };
}

/** GraphQL can answer a part of what was asked. */
export interface GraphQLResponse<Data> {
  readonly data: Data;
  readonly errors: readonly GraphQLError[];
}

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

export interface Page<Node> {
  readonly nodes: readonly Node[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

export const cutShort = (): Failure =>
  new Failure('github_unavailable', 'GitHub cut a list short. Re-run the job.');

/** Every node of a list, given its first page. A list that cannot be read to its end is an error. */
export async function allNodes<Node>(
  first: Page<Node>,
  next: (cursor: string) => Promise<Page<Node> | null | undefined>,
): Promise<Node[]> {
  const nodes = [...first.nodes];
  for (let { pageInfo } = first; pageInfo.hasNextPage;) {
    const page = pageInfo.endCursor === null ? null : await next(pageInfo.endCursor);
    if (!page) throw cutShort();
    nodes.push(...page.nodes);
    ({ pageInfo } = page);
  }
  return nodes;
}

export const after = (cursor: string | null | undefined): string =>
  cursor ? `, after: ${literal(cursor)}` : '';

export const notFound = (error: GraphQLError): boolean => error.type === 'NOT_FOUND';
export const isForbidden = (error: GraphQLError): boolean => error.type === 'FORBIDDEN';

/** Of one among several things asked of a repository: it is not there, or the token may not see it. */
export const isMissingOrForbidden = (error: GraphQLError): boolean =>
  error.path?.length === 2 && (notFound(error) || isForbidden(error));

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  );
}
