import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Sandbox } from '../../sandbox/sandbox.js';
import type { Repo } from '../../sandbox/world/model.js';
import type { SimulatedPerson } from '../../sandbox/world/person.js';
import { found } from '../../sandbox/world/errors.js';
import { Project } from '../project.js';
import type { WorkflowRun } from '../runner/run-state.js';
import { Runner } from '../runner/runner.js';
import { SandboxUsers } from './users.js';
import { type RepoFiles, readFolder } from './folder.js';

/** A sandbox whose repository holds a folder's `.github/`, with the people that it names and a runner for it. */
export class SandboxSession {
  readonly runner: Runner;
  readonly users: SandboxUsers;
  /** Whom the page acts as. */
  login = 'rita';

  private constructor(
    readonly root: string,
    readonly github: Sandbox,
    public files: RepoFiles,
  ) {
    this.users = new SandboxUsers(github);
    this.users.addFromFiles(files);
    this.runner = new Runner(github);
  }

  /** With `bundle`, each step that does not wait is a process of its own. */
  static async open(root: string, bundle = false): Promise<SandboxSession> {
    const files = readFolder(root);
    const github = await Sandbox.start({ files: Object.fromEntries(files), bundle });
    // A folder inside a clone, such as an example, is not written for that clone's branch.
    const branch = existsSync(join(root, '.git')) ? new Project(root).defaultBranch() : undefined;
    if (branch) renameDefaultBranch(github.repo, branch);
    return new SandboxSession(root, github, files);
  }

  /** Ends the steps that still wait, which removes their workspaces. */
  close(): Promise<void> {
    // Unsupported requests were already shown on the page, so they must not make `stop` throw.
    this.github.server.unsupported.length = 0;
    return this.github.stop();
  }

  get me(): SimulatedPerson {
    return this.github.as(this.login);
  }

  /** The newest attempt, unless one is named. */
  run(id: string, attempt?: string): WorkflowRun {
    const fits = (run: WorkflowRun): boolean =>
      String(run.id) === id && String(run.attempt) === (attempt ?? String(run.attempt));
    return found(this.runner.runs.findLast(fits), `There is no run ${id}.`);
  }

  /** Pushes the files that changed on disk since the last call, and returns their paths. */
  async sync(): Promise<string[]> {
    const [before, now] = [this.files, readFolder(this.root)];
    const paths = [...new Set([...before.keys(), ...now.keys()])];
    const changed = paths.filter(
      (path) => !now.has(path) || !before.get(path)?.equals(now.get(path) ?? Buffer.of()),
    );
    if (changed.length === 0) return [];
    this.files = now;
    this.users.addFromFiles(now);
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
