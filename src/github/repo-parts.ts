import type { GitHub } from './client.js';
import { allNodes, type Page, type Repo, repository } from './graphql.js';
import type { Lookup } from './lookup.js';

/**
 * Fields of `Repository` and the way to read them. They can be asked for as a lookup, or in the response to a write.
 */
export interface RepoPart<Result> {
  readonly fields: string;
  readonly needs: string;
  read(repositoryNode: unknown): Result | Promise<Result>;
}

export const inRepo = <Result>(repo: Repo, part: RepoPart<Result>): Lookup<Result> => ({
  fields: [repository(repo, part.fields)],
  needs: part.needs,
  read: ([answer]) => part.read(answer),
});

/** One of a repository's lists, read to its end or until a page is `enough`. */
export function pagedPart<Node>(
  github: GitHub,
  repo: Repo,
  needs: string,
  list: (cursor?: string) => string,
  enough: (page: readonly Node[]) => boolean = () => false,
): RepoPart<Node[]> {
  const ended = (page: Page<Node>): Page<Node> =>
    enough(page.nodes) ? { ...page, pageInfo: { hasNextPage: false, endCursor: null } } : page;
  return {
    fields: `list: ${list()}`,
    needs,
    read: (node) =>
      allNodes(ended((node as { list: Page<Node> }).list), async (cursor) => {
        const query = `query { ${repository(repo, `list: ${list(cursor)}`)} }`;
        const call = { to: 'read the rest of a list', needs };
        return ended(
          (await github.query<{ repository: { list: Page<Node> } }>(query, {}, call)).data.repository.list,
        );
      }),
  };
}
