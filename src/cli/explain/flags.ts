import { readApprover } from '../../approval/config/fields.js';
import { qualified } from '../../approval/config/groups.js';
import { CODEOWNERS_PATHS, ownersOf } from '../../approval/release/codeowners.js';
import { isLogin, teamOf } from '../../approval/roster.js';
import { type Role, ROLES } from '../../state/thread.js';
import { suggest } from '../../text/nearest.js';
import { parseList } from '../../text/scalars.js';
import type { Project } from '../project.js';
import { usageError } from '../terminal.js';
import type { ExplainOptions } from './options.js';
import type { KnownFacts } from './scenario.js';

/** Reads the votes, requester, authors, teams, roles and code owners from the command's flags. */
export function factsFromFlags(options: ExplainOptions, project: Project, org: string): KnownFacts {
  const { votes = [], requester, authors = [], team = [], role = [], changed } = options;
  const logins = (flag: string, texts: readonly string[]): string[] =>
    texts.map((text) => loginOf(flag, text));
  return {
    votes: logins('--votes', votes),
    requester: requester === undefined ? undefined : loginOf('--requester', requester),
    authors: logins('--authors', authors),
    teams: new Map(
      team.map(([slug, members]) => [teamNamed(slug, org), logins('--team', parseList(members))]),
    ),
    roles: new Map(role.map(([login, name]) => [loginOf('--role', login), roleNamed(name)])),
    owners: changed && ownersIn(project, changed),
  };
}

function loginOf(flag: string, text: string): string {
  const login = readApprover(text);
  if (typeof login === 'string' && isLogin(login)) return login;
  throw usageError(`${flag} takes logins, and "${text}" is not one.`);
}

function teamNamed(slug: string, org: string): string {
  const team = readApprover(/^team:/i.test(slug) ? slug : `team:${slug}`);
  if (typeof team !== 'string') throw usageError(`--team ${team.fault}`);
  return teamOf(qualified([team], org).join('')) ?? '';
}

function roleNamed(text: string): Role {
  const role = ROLES.find((name) => name === text.trim().toLowerCase());
  if (!role) throw usageError(`There is no role "${text}". ${suggest(text, ROLES)}`);
  return role;
}

function ownersIn(project: Project, paths: readonly string[]): KnownFacts['owners'] {
  const path = CODEOWNERS_PATHS.find((each) => project.has(each));
  if (!path) throw usageError('--changed needs a CODEOWNERS file, and this repository has none.');
  return ownersOf(
    project.read(path).text,
    paths.map((each) => each.replaceAll('\\', '/').replace(/^\.?\//, '')),
  );
}
