import { createHash } from 'node:crypto';
import type { Account } from './node.js';

export interface Blob {
  readonly kind: 'Blob';
  readonly sha: string;
  readonly bytes: Buffer;
}

export interface Tree {
  readonly kind: 'Tree';
  readonly sha: string;
  readonly entries: ReadonlyMap<string, Blob | Tree>;
}

export interface Commit {
  readonly kind: 'Commit';
  readonly sha: string;
  readonly tree: Tree;
  readonly parents: readonly Commit[];
  readonly message: string;
  readonly author: Account;
  readonly at: number;
}

export interface Tag {
  readonly kind: 'Tag';
  readonly sha: string;
  readonly name: string;
  readonly message: string;
  readonly target: GitObject;
}

export type GitObject = Blob | Tree | Commit | Tag;

/** By path. `null` deletes. */
export type TreeChanges = Iterable<readonly [string, string | Uint8Array | Blob | Tree | null]>;

/** A repository's objects and refs. Blobs and trees get the very hashes that git gives them. */
export class Git {
  /** By full name, such as `refs/tags/v1.0.0`. */
  readonly refs = new Map<string, GitObject>();
  private readonly objects = new Map<string, GitObject>();

  blob(content: string | Uint8Array): Blob {
    const bytes = Buffer.from(content);
    return this.store({ kind: 'Blob', sha: hash('blob', bytes), bytes });
  }

  /** `base` with some files changed. A folder left empty goes. */
  tree(base: Tree | undefined, changes: TreeChanges): Tree {
    const entries = new Map(base?.entries);
    const folders = new Map<string, [string, string | Uint8Array | Blob | Tree | null][]>();
    for (const [path, content] of changes) {
      const [name = '', ...rest] = path.split('/');
      if (rest.length > 0)
        folders
          .set(name, folders.get(name) ?? [])
          .get(name)
          ?.push([rest.join('/'), content]);
      else if (content === null) entries.delete(name);
      else entries.set(name, typeof content === 'object' && 'kind' in content ? content : this.blob(content));
    }
    for (const [name, inside] of folders) {
      const old = entries.get(name);
      const folder = this.tree(old?.kind === 'Tree' ? old : undefined, inside);
      if (folder.entries.size > 0) entries.set(name, folder);
      else entries.delete(name);
    }
    const order = ([name, { kind }]: [string, Blob | Tree]): string => (kind === 'Tree' ? `${name}/` : name);
    const sorted = [...entries].sort((a, b) => (order(a) < order(b) ? -1 : 1));
    const rows = sorted.flatMap(([name, { kind, sha }]) => [
      Buffer.from(`${kind === 'Tree' ? '40000' : '100644'} ${name}\0`),
      Buffer.from(sha, 'hex'),
    ]);
    return this.store({ kind: 'Tree', sha: hash('tree', Buffer.concat(rows)), entries: new Map(sorted) });
  }

  commit(fields: Omit<Commit, 'kind' | 'sha'>): Commit {
    const { tree, parents, message, author, at } = fields;
    const text = [tree.sha, ...parents.map(({ sha }) => sha), author.login, at, message].join('\n');
    return this.store({ kind: 'Commit', sha: hash('commit', Buffer.from(text)), ...fields });
  }

  tag(name: string, message: string, target: GitObject): Tag {
    const sha = hash('tag', Buffer.from([target.sha, name, message].join('\n')));
    return this.store({ kind: 'Tag', sha, name, message, target });
  }

  object(sha: string): GitObject | undefined {
    return this.objects.get(sha);
  }

  /** What `git rev-parse` would find: a ref or a hash, perhaps short, with `:path` after it for a file. */
  resolve(expression: string, defaultBranch: string): GitObject | undefined {
    const [name = '', path] = expression.split(/:(.*)/s);
    const refs =
      name === 'HEAD' ? [`refs/heads/${defaultBranch}`] : [name, `refs/tags/${name}`, `refs/heads/${name}`];
    const object =
      refs.map((ref) => this.refs.get(ref)).find(Boolean) ??
      this.objects.get(name) ??
      (/^[0-9a-f]{7,}$/.test(name)
        ? [...this.objects.values()].find(({ sha }) => sha.startsWith(name))
        : undefined);
    if (path === undefined) return object;
    const root = object?.kind === 'Tree' ? object : commitOf(object)?.tree;
    return root && entryAt(root, path);
  }

  private store<Made extends GitObject>(object: Made): Made {
    if (!this.objects.has(object.sha)) this.objects.set(object.sha, object);
    return this.objects.get(object.sha) as Made;
  }
}

const hash = (type: string, bytes: Buffer): string =>
  createHash('sha1').update(`${type} ${bytes.length}\0`).update(bytes).digest('hex');

export function commitOf(object: GitObject | undefined): Commit | undefined {
  if (object?.kind === 'Tag') return commitOf(object.target);
  return object?.kind === 'Commit' ? object : undefined;
}

export const entryAt = (tree: Tree, path: string): Blob | Tree | undefined =>
  path
    .split('/')
    .filter(Boolean)
    .reduce<Blob | Tree | undefined>(
      (at, name) => (at?.kind === 'Tree' ? at.entries.get(name) : undefined),
      tree,
    );

/** Every file below a tree, by path. */
export const filesOf = (tree: Tree, prefix = ''): [string, Blob][] =>
  [...tree.entries].flatMap(([name, entry]): [string, Blob][] =>
    entry.kind === 'Blob' ? [[prefix + name, entry]] : filesOf(entry, `${prefix}${name}/`),
  );

/** A commit and all that it descends from, nearest first. */
export function ancestry(commit: Commit): Set<Commit> {
  const seen = new Set([commit]);
  for (const { parents } of seen) for (const parent of parents) seen.add(parent);
  return seen;
}
