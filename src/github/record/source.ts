import { COLOURS, TYPE_PREFIX } from '../../record/labels.js';
import type { Label, Role } from '../../state/thread.js';
import type { GitHub } from '../client.js';
import { after, literal, PAGE_INFO, type Repo, repository } from '../graphql.js';
import type { Lookup } from '../lookup.js';
import { pagedPart } from '../repo-parts.js';
import { type Collaborators, listedIn } from '../roles.js';
import { labelFields, labelsIn } from '../thread.js';

/** What records need to know of the repository that has the issues. */
export interface SourceRepo {
  readonly id: number;
  readonly nodeId: string;
  readonly url: string;
  /** The repository's `record:` labels, and those that Docket itself sets. */
  readonly labels: readonly Label[];
}

interface SourceNode {
  readonly id: string;
  readonly databaseId: number;
  readonly url: string;
}

const typeLabels = (cursor?: string): string =>
  `labels(first: 100, query: ${literal(TYPE_PREFIX.slice(0, -1))}${after(cursor)}) { ${PAGE_INFO} nodes { id name } }`;

export function sourceLookup(github: GitHub, repo: Repo): Lookup<SourceRepo> {
  const needs = 'issues: read';
  const types = pagedPart<{ id: string; name: string }>(github, repo, needs, typeLabels);
  return {
    fields: [repository(repo, `id databaseId url ${types.fields} ${labelFields(Object.keys(COLOURS))}`)],
    needs,
    async read([answer]) {
      const node = answer as SourceNode;
      const labels = (await types.read(node)).map(({ id, name }) => ({ name, nodeId: id }));
      return { id: node.databaseId, nodeId: node.id, url: node.url, labels: [...labels, ...labelsIn(node)] };
    },
  };
}

interface CollaboratorsNode {
  readonly collaborators: (Collaborators & { readonly pageInfo: { readonly hasNextPage: boolean } }) | null;
}

/** Every listed role by its person's id, if one page holds them all. Otherwise nothing, and people are listed by name. */
export const allRolesLookup = (repo: Repo): Lookup<ReadonlyMap<number, Role> | undefined> => ({
  fields: [
    repository(
      repo,
      'collaborators(first: 100) { pageInfo { hasNextPage } edges { permission node { databaseId } } }',
    ),
  ],
  tolerate: (error) => error.path?.length === 2,
  read([answer]) {
    const { collaborators } = answer as CollaboratorsNode;
    if (!collaborators || collaborators.pageInfo.hasNextPage) return undefined;
    return new Map(listedIn(collaborators));
  },
});

/** A value that changes when any of these files or folders does, on the default branch. */
export const revisionLookup = (repo: Repo, paths: readonly string[]): Lookup<string> => ({
  fields: [
    repository(
      repo,
      paths.map((path, at) => `p${at}: object(expression: ${literal(`HEAD:${path}`)}) { oid }`).join(' '),
    ),
  ],
  needs: 'contents: read',
  read: ([answer]) => JSON.stringify(answer),
});
