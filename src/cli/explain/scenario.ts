import { qualified, withOwners } from '../../approval/config/groups.js';
import { Policy } from '../../approval/policy.js';
import { approversOf, type Directory, isLogin, teamsIn } from '../../approval/roster.js';
import type { Approver, Rules, Stage, Terms } from '../../approval/terms.js';
import type { Person, Role } from '../../state/thread.js';

/** What is known of a request that has not been made. Logins are in lower case, and teams are `org/slug`. */
export interface KnownFacts {
  readonly votes?: readonly string[];
  readonly requester?: string;
  readonly authors?: readonly string[];
  readonly teams?: ReadonlyMap<string, readonly string[]>;
  readonly roles?: ReadonlyMap<string, Role>;
  /** The code owners of each changed path. */
  readonly owners?: readonly (readonly Approver[])[];
}

/** Stands for the code owners when no paths are known. No real team lacks an organization. */
const UNKNOWN_OWNERS = 'team:codeowners';

/** Stands for the repository's owner when no remote names it. No real organization has this name. */
export const UNKNOWN_ORG = '.';

/** A hypothetical request, which the action's own policy code can evaluate without GitHub. */
export class Scenario {
  readonly terms: Terms;
  readonly directory: Directory;
  readonly voters: readonly Person[];
  private readonly ids = new Map<string, number>();

  constructor(
    rules: Rules,
    org: string,
    readonly known: KnownFacts = {},
  ) {
    const { votes = [], requester = '', authors = [], teams = [], roles = [] } = known;
    const owners = known.owners?.map((set) => qualified(set, org)) ?? [[UNKNOWN_OWNERS]];
    const stages = rules.stages.map((stage) => ({
      ...stage,
      groups: stage.groups.map((group) => withOwners(group, owners)),
    }));
    const named = stages.flatMap(approversOf).filter(isLogin);
    this.voters = [...new Set(votes)].map((login) => this.person(login));
    this.directory = {
      teams: new Map([...teams].map(([team, logins]) => [team, logins.map((login) => this.person(login))])),
      roles: new Map([...roles].map(([login, role]) => [this.person(login).id, role])),
    };
    this.terms = {
      ...rules,
      stages,
      requester: this.person(requester),
      ids: Object.fromEntries(named.map((login) => [login, this.person(login).id])),
      authors: authors.map((login) => this.person(login).id),
      sha: '',
      branch: '',
      vars: {},
      fingerprint: '',
      job: { id: '', step: '', attempt: 0, process: '' },
      repoUrl: '',
      deployment: {},
      source: 'workspace',
    };
  }

  person(login: string): Person {
    const id = this.ids.get(login) ?? this.ids.size + 1;
    this.ids.set(login, id);
    return { login, id };
  }

  unknownTeams(stage: Stage): string[] {
    return teamsIn(approversOf(stage)).filter((team) => !this.directory.teams.has(team));
  }

  /**
   * A stage's policy, and everyone who might vote in it. Each unknown team and each role gets enough
   * placeholder members, whose ids are negative and whose login is the team's or the role's name.
   */
  policyAndPeople(stage: Stage): { policy: Policy; people: Person[] } {
    const sources = stage.groups.flatMap(({ paths }) => paths.flat());
    let lastId = 0;
    const placeholders = (login: Approver): Person[] => {
      const needs = sources.map(({ need, approvers }) =>
        need !== 'all' && approvers.includes(login) ? need : 0,
      );
      const enough = needs.reduce((sum, need) => sum + need, 0);
      return Array.from({ length: enough || 1 }, () => ({ login, id: --lastId }));
    };
    const approvers = approversOf(stage);
    const holders = approvers.filter((name) => name.startsWith('role:')).flatMap(placeholders);
    const teams = new Map([
      ...this.directory.teams,
      ...this.unknownTeams(stage).map((team) => [team, placeholders(`team:${team}`)] as const),
    ]);
    const roles = new Map([
      ...this.directory.roles,
      ...holders.map(({ id, login }) => [id, login.slice('role:'.length) as Role] as const),
    ]);
    const policy = new Policy(this.terms, stage, { teams, roles }, []);
    const withRoles = [...(this.known.roles?.keys() ?? [])].map((login) => this.person(login));
    const people = [...policy.roster.members(approvers), ...withRoles, ...holders];
    return { policy, people: [...new Map(people.map((person) => [person.id, person])).values()] };
  }
}

/** An approver as it is written in a policy file. */
export const formatApprover = (approver: Approver): string =>
  approver === UNKNOWN_OWNERS ? 'codeowners' : approver.replace(`team:${UNKNOWN_ORG}/`, 'team:');
