import type { GitHub } from './client.js';
import { allNodes, notFound, type Page, type Repo, repository } from './graphql.js';
import { askFor, type Lookup } from './lookup.js';

/** Any fields of one issue, whose type is `read`'s to declare. Nothing, if the number is not an issue's. */
export const issueLookup = <Result>(
  repo: Repo,
  number: number,
  fields: string,
  read: (node: never) => Result | Promise<Result>,
): Lookup<Result | undefined> => ({
  fields: [repository(repo, `issue(number: ${number}) { ${fields} }`)],
  needs: 'issues: read',
  tolerate: (error) => notFound(error) && error.path?.length === 2,
  read([answer]) {
    const { issue } = answer as { issue: object | null };
    return issue === null ? undefined : read(issue as never);
  },
});

/** One of an issue's lists to its end, given its first page and the field that asks for a later one. */
export const restOfList = <Node>(
  github: GitHub,
  repo: Repo,
  number: number,
  first: Page<Node>,
  field: (cursor: string) => string,
): Promise<Node[]> =>
  allNodes(first, (cursor) => {
    const only = (issue: Readonly<Record<string, Page<Node>>>): Page<Node> | undefined =>
      Object.values(issue)[0];
    return askFor(github, issueLookup(repo, number, field(cursor), only), `read the rest of #${number}`);
  });

/** The same fields of those of the numbers that are issues. */
export function issuesLookup<Node>(repo: Repo, numbers: readonly number[], fields: string): Lookup<Node[]> {
  const each = numbers.map((number) => issueLookup(repo, number, fields, (node: Node) => node));
  return {
    ...each[0],
    fields: each.flatMap((lookup) => lookup.fields),
    read: (answers) => answers.flatMap((answer) => (answer as { issue: Node | null }).issue ?? []),
  };
}
