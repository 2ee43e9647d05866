import { hasRemedy } from './errors.js';

/** A request below `/repos/{owner}/{repo}/git/` that is harmless to send twice. */
export type GitRequest = <Data = { sha: string }>(
  method: string,
  path: string,
  fields: object,
  divisible?: boolean,
) => Promise<Data>;

/** GitHub documents no ceiling, but creating a tree has timed out from about 200 entries or 2.5 MB. */
export const FILES_PER_REQUEST = 100;
const BYTES_PER_TREE = 1024 * 1024;
/** A larger file is sent by itself, and the tree only names it. */
const LARGEST_IN_TREE = BYTES_PER_TREE / 2;

interface Entry {
  readonly path: string;
  readonly content?: string;
  /** Null deletes the file. */
  readonly sha?: string | null;
}

/** Makes the tree that is `base` with these changes, a part at a time, and returns its hash. */
export async function writeTree(
  git: GitRequest,
  base: string | undefined,
  changes: ReadonlyMap<string, string | null>,
): Promise<string | undefined> {
  const entries: Entry[] = [];
  for (const [path, content] of changes) {
    if (content === null) entries.push({ path, sha: null });
    else if (Buffer.byteLength(content) <= LARGEST_IN_TREE) entries.push({ path, content });
    else entries.push({ path, sha: (await git('POST', 'blobs', { content, encoding: 'utf-8' })).sha });
  }
  for (let most = FILES_PER_REQUEST; entries.length > 0;) {
    const tree = thoseThatFit(entries.slice(0, most)).map((entry) => ({
      ...entry,
      mode: '100644',
      type: 'blob',
    }));
    try {
      base = (await git('POST', 'trees', { base_tree: base, tree }, tree.length > 1)).sha;
      entries.splice(0, tree.length);
    } catch (error) {
      if (!hasRemedy(error, 'halve') || tree.length === 1) throw error;
      most = Math.ceil(tree.length / 2);
    }
  }
  return base;
}

function thoseThatFit(entries: readonly Entry[]): Entry[] {
  let bytes = 0;
  return entries.filter(({ content = '' }) => (bytes += Buffer.byteLength(content)) <= BYTES_PER_TREE);
}
