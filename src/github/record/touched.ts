import { after, cutShort, literal, type Page, PAGE_INFO, type Repo } from '../graphql.js';
import { CHANGED_FIRST } from '../issue-lists.js';
import type { Lookup } from '../lookup.js';
import { inRepo } from '../repo-parts.js';

export type TouchedQuery = { readonly cursor?: string } & (
  { readonly labels: readonly string[] } | { readonly since: string }
);

export interface TouchedPage {
  readonly issues: readonly { readonly number: number; readonly updatedAt: string }[];
  readonly next?: TouchedQuery;
}

/** Bare numbers of the issues with any of these labels, or of those touched since a time. The last touched is first. */
export function touchedLookup(repo: Repo, list: TouchedQuery): Lookup<TouchedPage> {
  const filter =
    'labels' in list
      ? `labels: ${JSON.stringify(list.labels)}`
      : `filterBy: { since: ${literal(list.since)} }`;
  return inRepo(repo, {
    fields: `issues(first: 100, ${filter}, ${CHANGED_FIRST}${after(list.cursor)}) { ${PAGE_INFO} nodes { number updatedAt } }`,
    needs: 'issues: read',
    read(node) {
      const { nodes, pageInfo } = (node as { issues: Page<TouchedPage['issues'][number]> }).issues;
      if (!pageInfo.hasNextPage) return { issues: nodes };
      if (pageInfo.endCursor === null) throw cutShort();
      return { issues: nodes, next: { ...list, cursor: pageInfo.endCursor } };
    },
  });
}
