import type { GitHub } from './client.js';
import { GitHubError } from './errors.js';
import { chunks, fullName, type Repo } from './graphql.js';

export const isSecretRefusal = (error: unknown): boolean =>
  error instanceof GitHubError && /secret detected|cannot contain secrets/i.test(error.message);

const TEXTS_PER_BLOB = 200;

/**
 * The items in whose text push protection finds a secret. Its refusal of a commit names no file. But it also checks
 * blobs, which join no branch, so the texts are sent as one blob, and a refused blob again in halves.
 */
export async function withSecrets<Item>(
  github: GitHub,
  repo: Repo,
  items: readonly Item[],
  textOf: (item: Item) => string,
  size = TEXTS_PER_BLOB,
): Promise<Item[]> {
  const call = { to: `check for secrets in ${fullName(repo)}`, needs: 'contents: write', idempotent: true };
  const found: Item[] = [];
  for (const some of chunks(items, size)) {
    try {
      const content = some.map(textOf).join('\n');
      await github.rest('POST /repos/{owner}/{repo}/git/blobs', { ...repo, content }, call);
    } catch (error) {
      if (!isSecretRefusal(error)) throw error;
      const half = Math.ceil(some.length / 2);
      found.push(...(some.length === 1 ? some : await withSecrets(github, repo, some, textOf, half)));
    }
  }
  return found;
}
