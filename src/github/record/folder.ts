import { decode } from '../../text/decode.js';
import { Failure } from '../../text/failure.js';
import type { GitHub } from '../client.js';
import { type BlobNode, faithfulBytes, readBlob } from '../files.js';
import { fullName, literal, notFound, type Repo, repository } from '../graphql.js';
import type { Lookup } from '../lookup.js';

/** A folder on a branch. The root is the empty path, and the default branch has no name. */
export interface FolderLocation {
  readonly repo: Repo;
  readonly branch?: string;
  readonly path: string;
}

/** What one commit holds there. */
export interface Folder {
  readonly branch: string;
  /** Null if the branch does not exist yet. */
  readonly head: string | null;
  /** The hash of each file in the folder and in those directly inside it, by its path from the folder. */
  readonly hashes: ReadonlyMap<string, string>;
  /** The text of the one file that was asked for, whatever its size. */
  readonly text?: string;
}

interface TreeNode {
  readonly entries?: readonly {
    readonly name: string;
    readonly oid: string;
    readonly object?: TreeNode | null;
  }[];
}

interface RefNode {
  readonly name: string;
  readonly target: {
    readonly oid: string;
    readonly tree?: TreeNode;
    readonly folder?: { readonly object: TreeNode | null } | null;
    readonly wanted: { readonly object: BlobNode | null } | null;
  };
}

export const within = ({ path }: FolderLocation, name: string): string => (path ? `${path}/${name}` : name);

/** Unlike the Contents API, which stops at 1,000 files, a tree is listed whole. */
export function folderLookup(github: GitHub, location: FolderLocation, file: string): Lookup<Folder> {
  const { repo, branch, path } = location;
  const entries = 'entries { name oid object { ... on Tree { entries { name oid } } } }';
  const listing = path
    ? `folder: file(path: ${literal(path)}) { object { ... on Tree { ${entries} } } }`
    : `tree { ${entries} }`;
  const wanted = `wanted: file(path: ${literal(within(location, file))}) { object { ... on Blob { oid byteSize isTruncated text } } }`;
  const ref =
    branch === undefined ? 'defaultBranchRef' : `ref(qualifiedName: ${literal(`refs/heads/${branch}`)})`;
  return {
    fields: [repository(repo, `ref: ${ref} { name target { oid ... on Commit { ${listing} ${wanted} } } }`)],
    needs: 'contents: write',
    tolerate: notFound,
    async read([answer]) {
      if (answer === null) {
        throw new Failure(
          'missing_permission',
          `${fullName(repo)} does not exist, or the token cannot read it. The workflow's token reaches no other private repository: give app_id and app_private_key, or a token that may write there.`,
        );
      }
      const { ref } = answer as { ref: RefNode | null };
      if (!ref) return { branch: branch ?? 'main', head: null, hashes: new Map() };
      const { oid, tree, folder, wanted } = ref.target;
      if (folder && !folder.object?.entries)
        throw new Failure(
          'path_taken',
          `${path} in ${fullName(repo)} is not a folder. Set another path in the config.`,
        );
      const hashes = new Map<string, string>();
      for (const { name, oid, object } of (tree ?? folder?.object)?.entries ?? []) {
        if (!object?.entries) hashes.set(name, oid);
        for (const inner of object?.entries ?? []) hashes.set(`${name}/${inner.name}`, inner.oid);
      }
      const blob = wanted?.object;
      const text = blob?.oid && decode(faithfulBytes(blob) ?? (await readBlob(github, repo, blob.oid)));
      return { branch: ref.name, head: oid, hashes, text };
    },
  };
}
