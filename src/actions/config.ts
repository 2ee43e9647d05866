import { posix } from 'node:path';
import { fileLookup, spellings } from '../github/files.js';
import { fullName, type Repo } from '../github/graphql.js';
import { hasStatus } from '../github/errors.js';
import { askFor, type Lookup } from '../github/lookup.js';
import { Failure } from '../text/failure.js';
import type { TextFile } from '../text/file.js';
import type { Step } from './step.js';
import { workspaceFile } from './workspace.js';

export interface ConfigFile extends TextFile {
  /** Any branch or fork can write its own `workspace`, so a file from there proves nothing. */
  readonly source: 'default-branch' | 'config-repo' | 'workspace';
}

export const configPath = (step: Step, name: string): string =>
  posix.normalize((step.inputs.text('config_path') ?? `.github/${name}`).replaceAll('\\', '/'));

/** For an action that can do without its config, unless the step says where it is. */
export const noSuchConfig = (step: Step, name: string): Failure =>
  new Failure(
    'missing_config',
    `${configPath(step, name)} does not exist on the default branch. Add it there, or correct config_path or config_repo.`,
  );

/** A config file such as `approvals.yml`: from `config_repo`, else the default branch, else the workspace. */
export function configLookup(step: Step, name: string): Lookup<ConfigFile | undefined> {
  const own = ownFileLookup(step, spellings(configPath(step, name)));
  const shared = step.inputs.repo('config_repo');
  if (!shared) return own;
  const paths = [`${step.run.repo.repo}_${name}`, name].flatMap(spellings);
  return {
    ...own,
    read: async (...answer) => (await sharedFile(step, shared, paths)) ?? own.read(...answer),
  };
}

/** The first of these files on the default branch, else in the workspace. */
export function ownFileLookup(step: Step, paths: readonly string[]): Lookup<ConfigFile | undefined> {
  const lookup = fileLookup(step.github, step.run.repo, paths);
  return {
    ...lookup,
    async read(...answer) {
      const committed = await lookup.read(...answer);
      if (committed) return { ...committed, source: 'default-branch' };
      const local = paths.map((path) => workspaceFile(step, path)).find(Boolean);
      return local && { ...local, source: 'workspace' };
    },
  };
}

/** The first of these files in `config_repo`. A repository that cannot be seen is an error, not a missing file. */
export async function sharedFile(
  step: Step,
  repo: Repo,
  paths: readonly string[],
): Promise<ConfigFile | undefined> {
  const github = step.reach(repo);
  const file = await askFor(github, fileLookup(github, repo, paths), `read ${fullName(repo)}`).catch(
    (error: unknown) => {
      if (!hasStatus(error, 403, 404)) throw error;
      throw new Failure(
        'missing_permission',
        `config_repo ${fullName(repo)} does not exist, or the token cannot read it. The workflow's token sees no other private repository: give app_id and app_private_key.`,
      );
    },
  );
  return file && { path: `${fullName(repo)}/${file.path}`, text: file.text, source: 'config-repo' };
}
