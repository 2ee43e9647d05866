import type { Snapshot, Facts } from '../../approval/snapshot.js';
import { isPastGuards, type Needs, needsOf } from '../../approval/needs.js';
import { checksLookup } from '../../github/approval/checks.js';
import { closersHiddenLookup } from '../../github/approval/closers.js';
import { ask, known } from '../../github/lookup.js';
import { Roles } from '../../github/roles.js';
import { unreadableTeam } from '../../github/teams.js';
import type { Person } from '../../state/thread.js';
import type { Trust } from '../../state/trust.js';
import { membersLookup } from '../reach.js';
import type { Step } from '../step.js';
import { findOtherIssues, type OtherIssues } from './other-issues.js';

const CLOSERS_HIDDEN = `A merge that closes a sub-issue may pass for its merger's approval. Add "pull-requests: read" and "contents: read" to the job's permissions:, or set require_approval_comment.`;

/** Looks up what judging needs, for any number of requests at once. It asks about a team or a person only once. */
export class FactFinder {
  private readonly teams = new Map<string, readonly Person[]>();
  private readonly roles: Roles;
  private others: OtherIssues | undefined;
  private askedOfClosers = false;
  private readonly asked = new Set<string>();

  constructor(
    private readonly step: Step,
    private readonly trust: Trust,
  ) {
    this.roles = new Roles(step.github, step.run.repo);
  }

  async find(requests: readonly Snapshot[]): Promise<Facts> {
    const { step } = this;
    const { github, run } = step;
    const needs = requests.map(needsOf);
    const all = <Key extends Exclude<keyof Needs, 'closers'>>(key: Key): Needs[Key][number][] => [
      ...new Set(needs.flatMap<Needs[Key][number]>((each) => each[key])),
    ];
    const teams = all('teams').filter((team) => !this.asked.has(team));
    const people = all('people');
    const asksOfClosers = !this.askedOfClosers && needs.some(({ closers }) => closers);

    const found = await ask(
      github,
      {
        teams: membersLookup(step, teams),
        roles: this.roles.list(people.map(({ person }) => person)),
        checks: checksLookup(github, run.repo, all('commits')),
        closersHidden: asksOfClosers ? closersHiddenLookup(run.repo) : known(false),
      },
      { to: 'look up what the policy asks about' },
    );
    if (found.closersHidden) step.log.warning(CLOSERS_HIDDEN);
    this.askedOfClosers ||= asksOfClosers;
    for (const [team, members] of found.teams) this.teams.set(team, members);
    for (const team of teams) this.asked.add(team);
    for (const { person, roles } of people) await this.roles.confirm(person, roles);

    if (!this.others || !requests.every(isPastGuards))
      this.others = await findOtherIssues(
        step,
        this.trust,
        { labels: all('labels'), targets: all('targets') },
        requests,
      );
    return { teams: this.teams, roles: this.roles.found, checks: found.checks, ...this.others };
  }
}

/** Fails if the request needs a team that the token could not read. */
export function withFacts(request: Snapshot, facts: Facts): Snapshot {
  const hidden = needsOf(request).teams.find((team) => !facts.teams.has(team));
  if (hidden !== undefined) throw unreadableTeam(hidden);
  return { ...request, facts };
}
