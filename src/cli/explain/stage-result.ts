import type { Policy } from '../../approval/policy.js';
import { shortfall } from '../../approval/quorum.js';
import { isLogin, teamOf } from '../../approval/roster.js';
import type { Group, Source, Stage } from '../../approval/terms.js';
import type { Person } from '../../state/thread.js';
import { describeGuards } from './guards.js';
import { type Scenario, formatApprover } from './scenario.js';

/** What the given votes do to one stage. `--json` prints this, so its keys must stay as they are. */
export interface StageResult {
  /** Empty unless the workflow is a pipeline. */
  readonly stage: string;
  readonly met: boolean;
  readonly metBy?: string;
  /** Meeting any one of these meets the stage. A stage with none is approved automatically. */
  readonly ways: readonly AlternativeResult[];
  readonly ignored: readonly { readonly login: string; readonly reason: IgnoredReason }[];
  readonly unknownTeams: readonly string[];
  readonly guards: readonly string[];
}

export type IgnoredReason = 'not_eligible' | 'self_approval' | 'wrote_commits';

/** One way to meet a policy. It is met when all of its sources are. */
export interface AlternativeResult {
  readonly policy: string;
  readonly distinct: boolean;
  readonly met: boolean;
  /** Whether it would be met if everyone approved. */
  readonly possible: boolean;
  /** Approvals that are still needed. One person's may fill several sources, unless `distinct`. */
  readonly missing: number;
  /**
   * `helpers` are those whose approval would lower `missing`. An approval by one of the `finishers` would meet
   * it.
   */
  readonly helpers: readonly string[];
  readonly finishers: readonly string[];
  readonly sources: readonly SourceResult[];
}

export interface SourceResult {
  readonly need: number | 'all';
  readonly has: number;
  readonly missing: number;
  readonly helpers: readonly string[];
  readonly ownersNeeded: boolean;
  readonly approvers: readonly ApproverResult[];
}

export interface ApproverResult {
  readonly name: string;
  /** The known people behind this login, team or role. */
  readonly people: readonly { readonly login: string; readonly voted: boolean; readonly barred: boolean }[];
}

export function evaluateStage(scenario: Scenario, stage: Stage): StageResult {
  const { voters } = scenario;
  const { policy, people } = scenario.policyAndPeople(stage);
  const nonVoters = people.filter(({ id }) => !voters.some((voter) => voter.id === id));
  const context = { policy, voters, nonVoters };
  const metBy = policy.metBy(voters)?.name;
  const reasonFor = (voter: Person): IgnoredReason | undefined =>
    policy.names(voter) ? policy.bar(voter) : 'not_eligible';
  return {
    stage: stage.name,
    met: stage.groups.length === 0 || metBy !== undefined,
    metBy,
    ways: stage.groups.flatMap((group) => evaluateGroup(context, group)),
    ignored: (stage.groups.length > 0 ? voters : []).flatMap((voter) => {
      const reason = reasonFor(voter);
      return reason ? [{ login: voter.login, reason }] : [];
    }),
    unknownTeams: scenario.unknownTeams(stage).map((team) => formatApprover(`team:${team}`)),
    guards: describeGuards(scenario.terms, stage),
  };
}

interface VoteContext {
  readonly policy: Policy;
  readonly voters: readonly Person[];
  /** Everyone who has not voted, including the placeholders for unknown team members. */
  readonly nonVoters: readonly Person[];
}

const namesOf = (people: readonly Person[]): string[] => [
  ...new Set(people.map(({ login }) => formatApprover(login))),
];

/**
 * Approvers listed beside `codeowners` form an alternative of their own, which is hidden if they are too few to
 * meet it.
 */
function evaluateGroup(context: VoteContext, group: Group): AlternativeResult[] {
  const ways = group.paths.map((path) => evaluateAlternative(context, group, path));
  const owned = ({ sources }: AlternativeResult): boolean => sources.some(({ ownersNeeded }) => ownersNeeded);
  return ways.some(owned) ? ways.filter((way) => way.possible || owned(way)) : ways;
}

function evaluateAlternative(context: VoteContext, group: Group, path: readonly Source[]): AlternativeResult {
  const { policy, voters, nonVoters } = context;
  const distinct = group.distinct ?? false;
  const seats = path.map((source) => policy.seats(group, source));
  const after = (...more: readonly Person[]): number => shortfall(seats, [...voters, ...more], distinct);
  const missing = after();
  const sources = path.map((source) => evaluateSource(context, group, source));
  const gains = nonVoters
    .map((person) => ({ person, left: after(person) }))
    .filter(({ left }) => left < missing);
  // If every member of a team must approve and its size is unknown, one more approval may not be enough.
  const sure = ({ login }: Person): boolean =>
    isLogin(login) || !path.some(({ need, approvers }) => need === 'all' && approvers.includes(login));
  return {
    policy: group.name,
    distinct,
    met: missing === 0,
    possible: after(...nonVoters) === 0,
    missing,
    sources,
    helpers: distinct
      ? namesOf(gains.map(({ person }) => person))
      : [...new Set(sources.flatMap(({ helpers }) => helpers))],
    finishers: namesOf(gains.flatMap(({ person, left }) => (left === 0 && sure(person) ? person : []))),
  };
}

function evaluateSource(
  { policy, voters, nonVoters }: VoteContext,
  group: Group,
  source: Source,
): SourceResult {
  const seats = policy.seats(group, source);
  const seated = voters.filter((voter) => seats.admits(voter));
  const open = seats.duties?.filter((duty) => !seated.some(duty)) ?? [];
  const helps = (person: Person): boolean =>
    seats.admits(person) && (seated.length < seats.need || open.some((duty) => duty(person)));
  const known = [...voters, ...nonVoters]
    .filter(({ id }) => id > 0)
    .sort((a, b) => a.login.localeCompare(b.login));
  const peopleOf = (approver: string): readonly Person[] =>
    teamOf(approver) || isLogin(approver)
      ? policy.roster.members([approver]).filter(({ id }) => id > 0)
      : known.filter((person) => policy.roster.includes([approver], person));
  return {
    need: source.need,
    has: seated.length,
    missing: shortfall([seats], voters, false),
    helpers: namesOf(nonVoters.filter(helps)),
    ownersNeeded: source.owners !== undefined,
    approvers: source.approvers.map((approver) => ({
      name: formatApprover(approver),
      people: peopleOf(approver).map((person) => ({
        login: person.login,
        voted: voters.some(({ id }) => id === person.id),
        barred: !seats.admits(person),
      })),
    })),
  };
}
