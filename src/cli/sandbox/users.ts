import { parseRepo } from '../../actions/inputs.js';
import { CODEOWNERS, readApprover } from '../../approval/config/fields.js';
import { roleOf, teamOf } from '../../approval/roster.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import { same } from '../../sandbox/world/world.js';
import type { Role } from '../../state/thread.js';
import { parseList } from '../../text/scalars.js';
import { type RepoFiles, valuesUnder } from './folder.js';

/** The users of every sandbox: a requester, an admin and someone with no access. */
const DEFAULT_USERS = { rita: 'write', ada: 'admin', oscar: undefined } as const;
const PEOPLE_KEYS = ['approvers', 'user', 'users', 'requesters', 'override', 'to', 'admins'];
const TEAM_SIZE = 3;

/** The people of a sandbox: those whom the files name, and made-up members for their teams and roles. */
export class SandboxUsers {
  readonly logins = new Set<string>();

  constructor(private readonly github: Sandbox) {
    for (const [login, role] of Object.entries(DEFAULT_USERS)) this.add(login, role);
  }

  /** With no role, the user has no access. `team` is a slug, with or without its organization. */
  add(login: string, role: Role | undefined, team?: string): void {
    const { github } = this;
    const account = github.world.account(login);
    this.logins.add(account.login);
    if (role) github.grant(login, role);
    else github.repo.roles.delete(account);
    if (!team) return;
    const [slug = '', org = github.repo.owner] = team.split('/').reverse();
    if (!same(org, github.repo.owner)) this.addRepo(`${org}/.github`);
    const known = github.world.teams.find((each) => same(each.org, org) && same(each.slug, slug));
    (known ?? github.addTeam(team, [])).members.add(account);
  }

  /** A role and teams, as a menu shows them. */
  describe(login: string): string {
    const { world, repo } = this.github;
    const account = world.account(login);
    const teams = world.teams.filter(({ members }) => members.has(account)).map(({ slug }) => slug);
    return [repo.roles.get(account) ?? 'no access', ...teams].join(', ');
  }

  /**
   * Adds the users and teams that the files name, and the other repositories that they name, each with only a
   * README.
   */
  addFromFiles(files: RepoFiles): void {
    const owners = [...files]
      .filter(([path]) => /(^|\/)CODEOWNERS$/.test(path))
      .flatMap(([, bytes]) => bytes.toString().match(/(?<=\s)@[\w./-]+/g) ?? []);
    const names = [
      ...valuesUnder(files, PEOPLE_KEYS).flatMap(parseList),
      ...valuesUnder(files, ['team']).map((slug) => `team:${slug.replace(/^team:/i, '')}`),
      ...owners,
    ];
    for (const approver of names.map(readApprover)) {
      if (typeof approver !== 'string' || approver === CODEOWNERS || approver.endsWith('[bot]')) continue;
      const [team, role = 'write'] = [teamOf(approver), roleOf(approver)];
      const members = Array.from(
        { length: TEAM_SIZE },
        (_, at) => `${team?.replace(/^.*\//, '') ?? ''}-${at + 1}`,
      );
      const logins = team ? members : [roleOf(approver) ? `${role}-1` : approver];
      for (const login of logins) if (!this.logins.has(login)) this.add(login, role, team);
    }
    for (const name of valuesUnder(files, ['repo', 'config_repo'])) this.addRepo(name);
  }

  private addRepo(name: string): void {
    const { world } = this.github;
    const parsed = parseRepo(name);
    if (!parsed || world.findRepo(parsed.owner, parsed.repo)) return;
    this.github
      .as('founder', world.addRepo(name))
      .push({ 'README.md': `# ${parsed.repo}\n` }, 'Start the project');
  }
}
