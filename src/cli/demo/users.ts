import { CODEOWNERS } from '../../approval/config/fields.js';
import { qualified } from '../../approval/config/groups.js';
import { approversOf, participantsOf, isLogin, roleOf, teamOf, teamsIn } from '../../approval/roster.js';
import type { Approver, Rules } from '../../approval/terms.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import { atLeast, type Person, type Role } from '../../state/thread.js';
import { series } from '../../text/markdown.js';
import { Scenario } from '../explain/scenario.js';

/** The demo's users: invented members for a workflow's teams and roles, a requester and an outsider. */
export class DemoUsers {
  readonly requester: string;
  readonly outsider: string;
  private readonly teams = new Map<string, string[]>();
  private readonly roles = new Map<string, Role>();
  private readonly owners: readonly string[];

  /** `guarded` are the workflow and its stages, each of which may limit who requests. */
  constructor(
    private readonly rules: Rules,
    guarded: readonly { readonly requesters?: readonly Approver[] }[],
    private readonly org: string,
  ) {
    const lists = guarded.flatMap(({ requesters }) => (requesters ? [qualified(requesters, org)] : []));
    const named = [...new Set([...rules.stages.flatMap(participantsOf), ...lists.flat()])];
    const unusedLogin = (login: string): string => (named.includes(login) ? unusedLogin(`${login}2`) : login);
    this.owners = this.inventLogins('code-owner', CODEOWNERS);
    for (const approver of named) {
      const [team, role] = [teamOf(approver), roleOf(approver)];
      const stem = team?.replace(/^.*\//, '') ?? role;
      const logins = stem
        ? this.inventLogins(stem, approver)
        : approver === CODEOWNERS
          ? this.owners
          : [approver];
      for (const login of logins) this.roles.set(login, role ?? this.roles.get(login) ?? 'write');
      if (team) this.teams.set(team, [...logins]);
    }
    this.outsider = unusedLogin('oscar');

    // Prefer a requester who is not an approver, because a requester's vote does not count.
    const voting = rules.stages.flatMap(approversOf);
    const listed = lists.flat().filter(isLogin);
    const candidates = [...listed.filter((login) => !voting.includes(login)), unusedLogin('rita'), ...listed];
    const passes = (login: string): boolean =>
      lists.every((list) => list.includes(login) || !list.every(isLogin));
    this.requester = candidates.find(passes) ?? unusedLogin('rita');
    this.allowRequester(lists.filter((list) => !list.includes(this.requester)));
  }

  get codeowners(): string {
    return `* ${this.owners.map((login) => `@${login}`).join(' ')}\n`;
  }

  get notes(): string[] {
    const teams = teamsIn(this.rules.stages.flatMap(approversOf)).map((team) =>
      team.replace(`${this.org}/`, ''),
    );
    return teams.length > 0 ? [`The members of ${series(teams)} are made up.`] : [];
  }

  addTo(github: Sandbox): void {
    for (const [login, role] of this.roles) github.grant(login, role);
    for (const [team, members] of this.teams) {
      const { org } = github.addTeam(team, members);
      // An App reads the teams only of an organization in which it has a repository.
      if (!github.world.repos.some(({ owner }) => owner === org)) github.world.addRepo(`${org}/.github`);
    }
  }

  /** For each stage, approvers who meet it with no vote to spare. If it cannot be met, all of its approvers. */
  voters(): string[][] {
    const { rules, org, requester, teams, roles, owners } = this;
    const scenario = new Scenario(rules, org, {
      requester,
      authors: [requester],
      teams,
      roles,
      owners: [owners],
    });
    return scenario.terms.stages.map((stage) => {
      const { policy, people } = scenario.policyAndPeople(stage);
      const real = people.filter((person) => person.id > 0 && policy.names(person) && !policy.bar(person));
      const without = (voters: Person[], spare: Person): Person[] => {
        const rest = voters.filter((voter) => voter !== spare);
        return policy.metBy(rest) ? rest : voters;
      };
      return real.reduceRight(without, real).map(({ login }) => login);
    });
  }

  /** Enough logins to fill every source that names the team or role, even if each person may count for only one. */
  private inventLogins(stem: string, approver: Approver): string[] {
    const needs = this.rules.stages.flatMap(({ groups }) =>
      groups
        .flatMap(({ paths }) => paths)
        .map((path) =>
          path.reduce(
            (sum, { need, approvers }) => sum + (approvers.includes(approver) && need !== 'all' ? need : 0),
            0,
          ),
        ),
    );
    return Array.from(
      { length: Math.max(2, ...needs) },
      (_, at) => `${stem.replace(/[^a-z\d]+/g, '-')}-${at + 1}`,
    );
  }

  /** Gives the requester a role or a team from each of these `requesters` lists, so that the request is allowed. */
  private allowRequester(lists: readonly (readonly Approver[])[]): void {
    const { requester, roles, teams } = this;
    if (!roles.has(requester)) roles.set(requester, 'write');
    for (const list of lists) {
      const [role] = list.flatMap((name) => roleOf(name) ?? []);
      const [team = ''] = teamsIn(list);
      if (!role) teams.get(team)?.push(requester);
      else if (!atLeast(roles.get(requester), role)) roles.set(requester, role);
    }
  }
}
