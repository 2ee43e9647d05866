import type { GitHub } from './client.js';
import { after, literal, type Page, PAGE_INFO, type Repo } from './graphql.js';
import {
  type BareSummary,
  bareSummaryOf,
  SUMMARY,
  type IssueSummary,
  issueSummaryOf,
  NEWEST_FIRST,
  BARE_SUMMARY,
  type SummaryNode,
} from './issues.js';
import type { Lookup } from './lookup.js';
import { inRepo, pagedPart } from './repo-parts.js';

/**
 * Lists of issues, which may lag. GitHub charges for the size of a page that is asked for, however few issues come:
 * a point for 100 summaries, two if they have their labels, and next to nothing for bare numbers.
 */

export interface Filter {
  readonly label?: string;
  readonly openOnly?: boolean;
  /** How many are known to fit, so that the first page of the whole list can hold them. */
  readonly atLeast?: number;
}

export const filterArguments = ({ label, openOnly }: Filter): string =>
  `${label ? `, labels: [${literal(label)}]` : ''}${openOnly ? ', states: OPEN' : ''}`;

interface PageQuery extends Filter {
  readonly size: number;
  readonly cursor?: string;
  /** Those changed last come first, instead of the newest. */
  readonly byChange?: boolean;
}

export const CHANGED_FIRST = 'orderBy: { field: UPDATED_AT, direction: DESC }';
const needs = 'issues: read';

const listField = (query: PageQuery, fields: string): string =>
  `issues(first: ${query.size}, ${query.byChange ? CHANGED_FIRST : NEWEST_FIRST}${filterArguments(query)}${after(query.cursor)}) {
    ${PAGE_INFO} nodes { ${fields} } }`;

const pageLookup = <Result>(
  repo: Repo,
  query: PageQuery,
  fields: string,
  read: (page: Page<SummaryNode>) => Result,
): Lookup<Result> =>
  inRepo(repo, {
    fields: `list: ${listField(query, fields)}`,
    needs,
    read: (node) => read((node as { list: Page<SummaryNode> }).list),
  });

export interface SummaryPage {
  readonly issues: readonly BareSummary[];
  /** Where the next page starts, if there is one. */
  readonly cursor?: string;
}

export const summariesLookup = (repo: Repo, query: PageQuery): Lookup<SummaryPage> =>
  pageLookup(repo, query, BARE_SUMMARY, ({ nodes, pageInfo }) => ({
    issues: nodes.map(bareSummaryOf),
    cursor: (pageInfo.hasNextPage && pageInfo.endCursor) || undefined,
  }));

/** So many of the issues that changed last. */
export const changedLookup = (repo: Repo, filter: Filter, size: number): Lookup<IssueSummary[]> =>
  pageLookup(repo, { ...filter, size, byChange: true }, SUMMARY, ({ nodes }) => nodes.map(issueSummaryOf));

/** Most lists that are read to their end hold no more issues than this, besides those that are known. */
const FIRST_PAGE = 20;

/** The issues that fit a filter: all of them, newest first, or the `size` that changed last. */
export function filteredLookup(
  github: GitHub,
  repo: Repo,
  filter: Filter,
  size?: number,
): Lookup<BareSummary[]> {
  if (size !== undefined)
    return pageLookup(repo, { ...filter, size, byChange: true }, BARE_SUMMARY, ({ nodes }) =>
      nodes.map(bareSummaryOf),
    );
  const first = Math.min(FIRST_PAGE + (filter.atLeast ?? 0), 100);
  const part = pagedPart<SummaryNode>(github, repo, needs, (cursor) =>
    listField({ ...filter, size: cursor ? 100 : first, cursor }, BARE_SUMMARY),
  );
  return inRepo(repo, { ...part, read: async (node) => (await part.read(node)).map(bareSummaryOf) });
}

/** The numbers of all the issues that fit a filter. */
export function filteredNumbersLookup(github: GitHub, repo: Repo, filter: Filter): Lookup<number[]> {
  const part = pagedPart<{ number: number }>(github, repo, needs, (cursor) =>
    listField({ ...filter, size: 100, cursor }, 'number'),
  );
  return inRepo(repo, { ...part, read: async (node) => (await part.read(node)).map(({ number }) => number) });
}
