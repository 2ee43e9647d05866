import type { Person, Role } from '../state/thread.js';
import { type Seats, shortfall } from './quorum.js';
import { approversOf, type Directory, Roster, teamsIn } from './roster.js';
import type { Group, Source, Stage, Terms } from './terms.js';

/** One stage's policies, applied to actual people. */
export class Policy {
  readonly roster: Roster;
  private readonly paths: readonly { readonly group: Group; readonly path: readonly Seats<Person>[] }[];

  /** `barred` are those who re-ran the request. */
  constructor(
    private readonly terms: Terms,
    readonly stage: Stage,
    directory: Directory,
    private readonly barred: readonly Person[],
  ) {
    this.roster = new Roster(terms.ids, directory);
    this.paths = stage.groups.flatMap((group) =>
      group.paths.map((sources) => ({ group, path: sources.map((source) => this.seats(group, source)) })),
    );
  }

  /** Whoever is named may deny, even one who may not approve. */
  names(person: Person): boolean {
    return this.roster.includes(approversOf(this.stage), person);
  }

  /** Why someone who is named may not approve. */
  bar(person: Person): 'self_approval' | 'wrote_commits' | undefined {
    if (this.madeRequest(person)) return 'self_approval';
    const wrote = this.terms.authors?.includes(person.id) ?? false;
    const welcome = this.paths.some(({ group, path }) =>
      this.names(person) ? path.some((seats) => seats.admits(person)) : !group.barsAuthors,
    );
    return wrote && !welcome ? 'wrote_commits' : undefined;
  }

  madeRequest({ id }: Person): boolean {
    return (
      !this.terms.selfApproval && [this.terms.requester, ...this.barred].some((other) => other.id === id)
    );
  }

  /** The first group that these approvals meet. Each of `standIns` makes up for one that is missing. */
  metBy(voters: readonly Person[], escalatedVoters: readonly Person[] = []): Group | undefined {
    return this.paths.find(({ group, path }) => {
      const spare = escalatedVoters.filter(
        (person) => !this.excused(group, person) && !path.some((seats) => seats.admits(person)),
      );
      return shortfall(path, voters, group.distinct ?? false) <= spare.length;
    })?.group;
  }

  seats(group: Group, { approvers, need, owners }: Source): Seats<Person> {
    const { roster } = this;
    // Someone who re-runs a request is barred but not excused, or a re-run would lower the quorum.
    const everyone = (): Person[] =>
      roster.members(approvers).filter((member) => !this.excused(group, member));
    return {
      need: need === 'all' ? everyone().length : need,
      admits: (person) =>
        roster.includes(approvers, person) && !this.excused(group, person) && !this.madeRequest(person),
      duties: owners?.map((ofPath) => (person) => roster.includes(ofPath, person)),
    };
  }

  private excused(group: Group, { id }: Person): boolean {
    const { selfApproval, requester, authors } = this.terms;
    return (!selfApproval && id === requester.id) || (!!group.barsAuthors && !!authors?.includes(id));
  }
}

/** Whether a stage would be approved if everyone said yes. Roles, and teams not seen, are taken to be large enough. */
export function canBeMet(terms: Terms, stage: Stage, known: Directory, barred: readonly Person[]): boolean {
  if (stage.groups.length === 0) return true;
  const sources = stage.groups.flatMap(({ paths }) => paths.flat());
  const enough = sources.reduce((total, { need }) => total + (need === 'all' ? 1 : need), 0);
  let lastId = 0;
  const imagine = (): Person[] => Array.from({ length: enough }, () => ({ login: '', id: --lastId }));

  const approvers = approversOf(stage);
  const admins = imagine();
  const policy = new Policy(
    terms,
    stage,
    {
      teams: new Map(teamsIn(approvers).map((team) => [team, known.teams.get(team) ?? imagine()])),
      roles: new Map(admins.map(({ id }): [number, Role] => [id, 'admin'])),
    },
    barred,
  );
  return policy.metBy([...policy.roster.members(approvers), ...admins]) !== undefined;
}
