import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, posix, resolve, sep } from 'node:path';
import { parseRepo } from '../actions/inputs.js';
import { spellings } from '../github/files.js';
import type { Repo } from '../github/graphql.js';
import { decode } from '../text/decode.js';
import { MAX_FILE_BYTES, type TextFile, tooLarge } from '../text/file.js';
import { usageError } from './terminal.js';

export interface Remote extends Repo {
  readonly host: string;
}

/** A repository's files on this machine. Paths are relative to its root, with forward slashes. */
export class Project {
  constructor(readonly root: string) {}

  /** The folder that is named, else the repository that `cwd` is in, else `cwd`. */
  static at(cwd: string, folder?: string): Project {
    const start = resolve(cwd, folder ?? '.');
    if (!statOf(start)?.isDirectory()) throw usageError(`There is no folder ${folder ?? cwd}.`);
    // A folder inside `.github/` means the repository that holds it. The search starts at the folder itself,
    // since an organization's repository may be named `.github`.
    if (folder !== undefined && !start.split(sep).includes('.github')) return new Project(start);
    for (let root = start; root !== dirname(root); root = dirname(root))
      if (existsSync(join(root, '.github')) || existsSync(join(root, '.git'))) return new Project(root);
    return new Project(start);
  }

  has(path: string): boolean {
    return statOf(resolve(this.root, path))?.isFile() ?? false;
  }

  /** The path as the action would find it, with `.yml` or `.yaml`. */
  find(path: string): string | undefined {
    return spellings(posix.normalize(path.replaceAll('\\', '/'))).find((each) => this.has(each));
  }

  read(path: string): TextFile {
    const file = resolve(this.root, path);
    if (statSync(file).size > MAX_FILE_BYTES) throw tooLarge(path);
    return { path, text: decode(readFileSync(file), path) };
  }

  /** The files in a folder, in order. */
  list(folder: string, { recursive = false } = {}): string[] {
    const place = resolve(this.root, folder);
    return (statOf(place)?.isDirectory() ? readdirSync(place, { recursive, encoding: 'utf8' }) : [])
      .map((name) => posix.join(folder, name.replaceAll('\\', '/')))
      .filter((path) => this.has(path))
      .sort();
  }

  remote(): Remote | undefined {
    const names = this.git('remote')?.split('\n') ?? [];
    const name = names.includes('origin') ? 'origin' : names[0];
    return name ? parseRemote(this.git('remote', 'get-url', name) ?? '') : undefined;
  }

  /** Known only if the clone has recorded it. */
  defaultBranch(): string | undefined {
    return this.git('symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '');
  }

  /** Git's output, or undefined if git is missing or the folder is not a repository. */
  private git(...args: string[]): string | undefined {
    const { status, stdout } = spawnSync('git', args, { cwd: this.root, encoding: 'utf8' });
    return status === 0 ? stdout.trim() : undefined;
  }
}

/** Takes `https://host/owner/name`, `ssh://git@host:22/owner/name` and `git@host:owner/name`. */
export function parseRemote(url: string): Remote | undefined {
  const [, inUrl, inShort, path = ''] =
    /^(?:\w+:\/\/(?:[^@/]+@)?([\w.-]+)(?::\d+)?\/|(?:[^@/]+@)?([\w.-]{2,}):\/?)(.+?)(?:\.git)?\/?$/.exec(
      url,
    ) ?? [];
  const [host, repo] = [inUrl ?? inShort, parseRepo(path)];
  return host && repo ? { host: host.toLowerCase(), ...repo } : undefined;
}

/** Undefined if the path does not exist. `statSync` alone would throw on a path that leads through a file. */
function statOf(path: string): ReturnType<typeof statSync> {
  return existsSync(path) ? statSync(path) : undefined;
}
