import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Sandbox } from '../../sandbox/sandbox.js';
import type { Repo } from '../../sandbox/world/model.js';
import type { Person } from '../../sandbox/world/person.js';
import { found } from '../../sandbox/world/refusal.js';
import { Project } from '../project.js';
import type { Run } from '../runner/record.js';
import { Runner } from '../runner/runner.js';
import { Cast } from './cast.js';
import { type Folder, readFolder } from './folder.js';

/** A sandbox whose repository holds a folder's `.github/`, with the people that it names and a runner for it. */
export class Session {
  readonly runner: Runner;
  readonly cast: Cast;
  /** Whom the page acts as. */
  login = 'rita';

  private constructor(
    readonly root: string,
    readonly github: Sandbox,
    public files: Folder,
  ) {
    this.cast = new Cast(github);
    this.cast.learn(files);
    this.runner = new Runner(github);
  }

  /** With `bundle`, each step that does not wait is a process of its own. */
  static async open(root: string, bundle = false): Promise<Session> {
    const files = readFolder(root);
    const github = await Sandbox.start({ files: Object.fromEntries(files), bundle });
    // A folder inside a clone, such as an example, is not written for that clone's branch.
    const branch = existsSync(join(root, '.git')) ? new Project(root).defaultBranch() : undefined;
    if (branch) renameDefaultBranch(github.repo, branch);
    return new Session(root, github, files);
  }

  /** Ends the steps that still wait, which removes their workspaces. */
  close(): Promise<void> {
    // What the sandbox was not taught is a notice on the page, and no reason to fail here.
    this.github.server.untaught.length = 0;
    return this.github.stop();
  }

  get me(): Person {
    return this.github.as(this.login);
  }

  /** The newest attempt, unless one is named. */
  run(id: string, attempt?: string): Run {
    const fits = (run: Run): boolean =>
      String(run.id) === id && String(run.attempt) === (attempt ?? String(run.attempt));
    return found(this.runner.runs.findLast(fits), `There is no run ${id}.`);
  }

  /** Pushes what has changed on disk since the last look, and returns those paths. */
  async sync(): Promise<string[]> {
    const [before, now] = [this.files, readFolder(this.root)];
    const paths = [...new Set([...before.keys(), ...now.keys()])];
    const changed = paths.filter(
      (path) => !now.has(path) || !before.get(path)?.equals(now.get(path) ?? Buffer.of()),
    );
    if (changed.length === 0) return [];
    this.files = now;
    this.cast.learn(now);
    this.me.push(
      Object.fromEntries(changed.map((path) => [path, now.get(path) ?? null])),
      'Take the changes on disk',
    );
    await this.runner.settle();
    return changed;
  }
}

function renameDefaultBranch(repo: Repo, name: string): void {
  const { refs } = repo.git;
  const old = `refs/heads/${repo.defaultBranch}`;
  const head = found(refs.get(old));
  refs.delete(old);
  refs.set(`refs/heads/${name}`, head);
  repo.defaultBranch = name;
}
