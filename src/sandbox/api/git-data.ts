import { isoTime } from '../../text/time.js';
import {
  type Api,
  connection,
  allowOnlyArgs,
  type Paging,
  type RestCall,
  repoOf,
  RestReply,
} from '../http/api.js';
import { requirePermission } from '../world/access.js';
import {
  type Blob,
  type Commit,
  commitOf,
  entryAt,
  type GitObject,
  type Tag,
  type Tree,
} from '../world/git.js';
import type { Repo, Token } from '../world/model.js';
import { moveRef } from '../world/refs.js';
import { found, ApiError, valid } from '../world/errors.js';

/** GraphQL cuts a blob's text off at this size. */
const MAX_TEXT = 512 * 1024;

export interface Ref {
  readonly kind: 'Ref';
  readonly repo: Repo;
  readonly prefix: string;
  readonly name: string;
}

export function gitOf(call: RestCall, level: 'read' | 'write'): Repo {
  const repo = repoOf(call, `contents: ${level}`);
  if (repo.git.refs.size === 0) throw new ApiError(409, 'Git Repository is empty.');
  return repo;
}

export function refOf(repo: Repo, name: string): Ref | null {
  const full = [name, `refs/heads/${name}`, `refs/tags/${name}`].find((candidate) =>
    repo.git.refs.has(candidate),
  );
  const [, prefix, short] = /^(refs\/\w+\/)(.*)$/.exec(full ?? '') ?? [];
  return prefix && short ? { kind: 'Ref', repo, prefix, name: short } : null;
}

export const refShape = (ref: string, { sha, kind }: GitObject): object => ({
  ref,
  object: { sha, type: kind.toLowerCase() },
});

/** A ref to a commit whose workflow files differ from the default branch's needs a permission of its own. */
function checkWorkflows(token: Token, repo: Repo, target: GitObject): void {
  const workflows = (object: GitObject | undefined): unknown => {
    const commit = commitOf(object);
    return commit && entryAt(commit.tree, '.github/workflows');
  };
  // A branch with none at all, such as a site's, adds and changes none.
  if (workflows(target) && workflows(target) !== workflows(repo.git.resolve('HEAD', repo.defaultBranch)))
    requirePermission(token, repo, 'workflows: write');
}

const isBinary = ({ bytes }: Blob): boolean => bytes.subarray(0, 8000).includes(0);
const oid = (object: GitObject): string => object.sha;

export const gitData: Api = {
  rest: {
    'GET /repos/{owner}/{repo}/git/blobs/{sha}'(call) {
      const blob = gitOf(call, 'read').git.object(call.params.sha ?? '');
      const { sha, bytes } = found(blob?.kind === 'Blob' ? blob : undefined);
      return { sha, size: bytes.length, encoding: 'base64', content: bytes.toString('base64') };
    },
    'POST /repos/{owner}/{repo}/git/tags'(call) {
      const { git } = gitOf(call, 'write');
      const { tag, message, object, type } = call.body as Record<
        'tag' | 'message' | 'object' | 'type',
        string
      >;
      const target = git.object(object);
      valid(target?.kind.toLowerCase() === type, 'Object does not exist');
      return new RestReply(201, { tag, sha: git.tag(tag, message, target).sha });
    },
    'GET /repos/{owner}/{repo}/git/ref/{+ref}'(call) {
      const ref = `refs/${call.params.ref ?? ''}`;
      return refShape(ref, found(gitOf(call, 'read').git.refs.get(ref)));
    },
    'POST /repos/{owner}/{repo}/git/refs'(call) {
      const repo = gitOf(call, 'write');
      const { ref, sha } = call.body as { ref: string; sha: string };
      const target = repo.git.object(sha);
      valid(
        /^refs\/\w+\/./.test(ref) && !/[\s~^:?*[\\]|\.\.|@\{|\/[./]|[./]$|\.lock(\/|$)/.test(ref),
        `${ref} is not a valid ref name.`,
      );
      valid(target, 'Object does not exist');
      valid(!repo.git.refs.has(ref), 'Reference already exists');
      checkWorkflows(call.token, repo, target);
      moveRef(call.world, call.token, repo, ref, target);
      return new RestReply(201, refShape(ref, target));
    },
    'DELETE /repos/{owner}/{repo}/git/refs/{+ref}'(call) {
      valid(
        gitOf(call, 'write').git.refs.delete(`refs/${call.params.ref ?? ''}`),
        'Reference does not exist',
      );
      return new RestReply(204);
    },
  },
  graphql: {
    Repository: {
      object(repo: Repo, args: { expression?: string; oid?: string }, { token }) {
        requirePermission(token, repo, 'contents: read');
        return repo.git.resolve(args.expression ?? args.oid ?? '', repo.defaultBranch) ?? null;
      },
      defaultBranchRef(repo: Repo, _, { token }) {
        requirePermission(token, repo, 'contents: read');
        return refOf(repo, `refs/heads/${repo.defaultBranch}`);
      },
      ref(repo: Repo, { qualifiedName }: { qualifiedName: string }, { token }) {
        requirePermission(token, repo, 'contents: read');
        return refOf(repo, qualifiedName);
      },
      /** `query` matches any part of a name. */
      refs(repo: Repo, args: Paging & { refPrefix: string; query?: string }, { token }) {
        allowOnlyArgs(args, 'refPrefix', 'query');
        requirePermission(token, repo, 'contents: read');
        const names = [...repo.git.refs.keys()].filter((name) => name.startsWith(args.refPrefix)).sort();
        const matching = names.filter((name) => name.slice(args.refPrefix.length).includes(args.query ?? ''));
        return connection(
          matching.map((name) => refOf(repo, name)),
          args,
        );
      },
    },
    Ref: {
      name: (ref: Ref) => ref.name,
      prefix: (ref: Ref) => ref.prefix,
      target: ({ repo, prefix, name }: Ref) => repo.git.refs.get(prefix + name),
    },
    Blob: {
      oid,
      isBinary,
      byteSize: (blob: Blob) => blob.bytes.length,
      isTruncated: (blob: Blob) => blob.bytes.length > MAX_TEXT,
      text: (blob: Blob) => (isBinary(blob) ? null : blob.bytes.subarray(0, MAX_TEXT).toString()),
    },
    Tree: {
      oid,
      entries: (tree: Tree) =>
        [...tree.entries].map(([name, object]) => ({
          name,
          object,
          oid: object.sha,
          type: object.kind.toLowerCase(),
        })),
    },
    Commit: {
      oid,
      tree: (commit: Commit) => commit.tree,
      message: (commit: Commit) => commit.message,
      committedDate: (commit: Commit) => isoTime(commit.at),
    },
    Tag: {
      oid,
      name: (tag: Tag) => tag.name,
      message: (tag: Tag) => tag.message,
      target: (tag: Tag) => tag.target,
    },
  },
};
