import { type Environment, parseRepo } from '../../actions/inputs.js';
import { fullName, type Repo } from '../../github/graphql.js';
import type { Project } from '../project.js';
import { usageError, type Terminal } from '../terminal.js';

/** The `--repo` flag, else what the environment says. The git remote is the last resort. */
export function namedRepo({ environment }: Terminal, flag: string | undefined): Repo | undefined {
  const text = flag ?? (environment.GITHUB_REPOSITORY || undefined);
  const repo = text === undefined ? undefined : parseRepo(text);
  if (text !== undefined && !repo) throw usageError(`"${text}" is not a repository. Write it as owner/name.`);
  return repo;
}

/** The variables that say which GitHub to talk to, and with which token. */
export function connection(terminal: Terminal, project: Project, flag: string | undefined): Environment {
  const { INPUT_TOKEN, GH_TOKEN, GITHUB_TOKEN, GH_HOST, GITHUB_API_URL, GITHUB_SERVER_URL } =
    terminal.environment;
  const named = namedRepo(terminal, flag);
  const remote = named ? undefined : project.remote();
  const repo = named ?? remote;
  if (!repo) throw usageError('There is no git remote to name the repository. Give --repo owner/name.');
  const token = INPUT_TOKEN || GH_TOKEN || GITHUB_TOKEN;
  if (!token) throw usageError('There is no token. Set GH_TOKEN, for example to "$(gh auth token)".');

  // The token goes only to a host that was named for it, never to whatever a clone has as its remote.
  const host = GH_HOST || 'github.com';
  if (remote && remote.host !== host && !GITHUB_API_URL)
    throw usageError(
      `The git remote is on ${remote.host}, not ${host}. If that is your GitHub, set GH_HOST=${remote.host}. Otherwise give --repo.`,
    );
  const api = /^github\.com$|\.ghe\.com$/.test(host) ? `https://api.${host}` : `https://${host}/api/v3`;
  const apiUrl = (GITHUB_API_URL || api).replace(/\/$/, '');
  return {
    ...terminal.environment,
    GITHUB_API_URL: apiUrl,
    GITHUB_SERVER_URL: GITHUB_SERVER_URL || apiUrl.replace('//api.', '//').replace(/\/api\/v3$/, ''),
    GITHUB_REPOSITORY: fullName(repo),
    GITHUB_WORKSPACE: project.root,
    INPUT_TOKEN: token,
  };
}
