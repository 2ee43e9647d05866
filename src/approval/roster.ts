import { atLeast, type Person, type Role, sameLogin } from '../state/thread.js';
import type { Approver, Stage } from './terms.js';

/** What GitHub says of people now. */
export interface Directory {
  readonly teams: ReadonlyMap<string, readonly Person[]>;
  /** By id, for those who were asked about and are collaborators. */
  readonly roles: ReadonlyMap<number, Role>;
}

export const teamOf = (approver: Approver): string | undefined => /^team:(.+)/.exec(approver)?.[1];
export const roleOf = (approver: Approver): Role | undefined =>
  /^role:(.+)/.exec(approver)?.[1] as Role | undefined;
export const isLogin = (approver: Approver): boolean => !approver.includes(':');

export const teamsIn = (approvers: readonly Approver[]): string[] => [
  ...new Set(approvers.flatMap((approver) => teamOf(approver) ?? [])),
];

export const rolesIn = (approvers: readonly Approver[]): Role[] => [
  ...new Set(approvers.flatMap((approver) => roleOf(approver) ?? [])),
];

/** Everyone whom a stage's policies name. */
export const approversOf = ({ groups }: Stage): Approver[] => [
  ...new Set(groups.flatMap(({ paths }) => paths.flat()).flatMap(({ approvers }) => approvers)),
];

/** Everyone who has a say in a stage, now or later. */
export const participantsOf = (stage: Stage): Approver[] => [
  ...approversOf(stage),
  ...(stage.escalate?.to ?? []),
  ...(stage.override ?? []),
];

/** Tells which people the names in a policy stand for. */
export class Roster {
  private readonly ids: ReadonlyMap<string, number>;
  private readonly teamIds = new Map<string, ReadonlySet<number>>();

  constructor(
    ids: Readonly<Record<string, number>>,
    private readonly directory: Directory,
  ) {
    this.ids = new Map(Object.entries(ids));
    for (const [team, members] of directory.teams)
      this.teamIds.set(team, new Set(members.map(({ id }) => id)));
  }

  includes(approvers: readonly Approver[], person: Person): boolean {
    return approvers.some((approver) => {
      const [team, role, id] = [teamOf(approver), roleOf(approver), this.ids.get(approver)];
      if (team) return this.teamIds.get(team)?.has(person.id) ?? false;
      if (role) return atLeast(this.directory.roles.get(person.id), role);
      return id === undefined ? sameLogin(approver, person.login) : id === person.id;
    });
  }

  /** Each person once. A role has no list of members, and a login whose id is not known gets the id 0. */
  members(approvers: readonly Approver[]): Person[] {
    const people = approvers.flatMap((approver) =>
      isLogin(approver)
        ? { login: approver, id: this.ids.get(approver) ?? 0 }
        : (this.directory.teams.get(teamOf(approver) ?? '') ?? []),
    );
    return [...new Map(people.map((person) => [person.id || person.login, person])).values()];
  }
}
