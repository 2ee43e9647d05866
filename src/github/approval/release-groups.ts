import type { Strategy } from '../../approval/terms.js';
import type { GitHub } from '../client.js';
import { hasStatus } from '../errors.js';
import { literal, type Repo } from '../graphql.js';
import { askFor } from '../lookup.js';
import { inRepo } from '../repo-parts.js';
import { labelsLookup } from '../thread.js';
import { commitsLookup, createRef } from './refs.js';

/** The branch, label or milestone that gathers a release's pull requests. */
export interface ReleaseGroup {
  readonly name: string;
  /** A branch's head. */
  readonly sha?: string;
  readonly milestone?: number;
}

const needs = 'issues: write';

/** The first of these names that exists. */
export async function findReleaseGroup(
  github: GitHub,
  repo: Repo,
  type: Strategy['type'],
  names: readonly string[],
): Promise<ReleaseGroup | undefined> {
  const to = `look for the release's ${type}`;
  switch (type) {
    case 'tag':
      return undefined;
    case 'label':
      return (await askFor(github, labelsLookup(repo, names), to)).map(({ name }) => ({ name }))[0];
    case 'branch': {
      const heads = await askFor(
        github,
        commitsLookup(
          repo,
          names.map((name) => `refs/heads/${name}`),
        ),
        to,
      );
      return [...heads].map(([ref, sha]) => ({ name: ref.replace('refs/heads/', ''), sha }))[0];
    }
    case 'milestone': {
      const fields = names
        .map(
          (name, at) => `m${at}: milestones(query: ${literal(name)}, first: 100) { nodes { number title } }`,
        )
        .join(' ');
      const read = (node: unknown): ReleaseGroup | undefined =>
        Object.values(node as Record<string, { nodes: { number: number; title: string }[] }>)
          .flatMap(({ nodes }, at) => nodes.filter(({ title }) => title === names[at]))
          .map(({ number, title }) => ({ name: title, milestone: number }))[0];
      return askFor(github, inRepo(repo, { fields, needs: 'issues: read', read }), to);
    }
  }
}

/** A branch starts at `sha`. It is no error if the name has been taken meanwhile. */
export async function createReleaseGroup(
  github: GitHub,
  repo: Repo,
  type: Strategy['type'],
  name: string,
  sha: string,
): Promise<void> {
  const call = { to: `make the ${type} ${name}`, needs, idempotent: true };
  const made =
    type === 'branch'
      ? createRef(github, repo, `refs/heads/${name}`, sha)
      : github.rest(
          `POST /repos/{owner}/{repo}/${type}s`,
          { ...repo, [type === 'label' ? 'name' : 'title']: name },
          call,
        );
  await made.catch((error: unknown) => {
    if (!hasStatus(error, 422) || !/already/i.test(error.message)) throw error;
  });
}

export async function closeMilestone(github: GitHub, repo: Repo, number: number): Promise<void> {
  const call = { to: 'close the milestone', needs, idempotent: true };
  await github.rest(
    'PATCH /repos/{owner}/{repo}/milestones/{number}',
    { ...repo, number, state: 'closed' },
    call,
  );
}
