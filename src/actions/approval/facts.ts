import type { Snapshot, Facts } from '../../approval/snapshot.js';
import { type Needs, needsOf } from '../../approval/needs.js';
import { isPlaceholder, targetOf, type Terms } from '../../approval/terms.js';
import { labelFor } from '../../approval/sync-issue.js';
import { checksLookup } from '../../github/approval/checks.js';
import { IssueIndex } from '../../github/issue-index.js';
import { filteredLookup, type IssueSummary, listingLookup } from '../../github/issues.js';
import { ask, known, type Lookup } from '../../github/lookup.js';
import { Roles } from '../../github/roles.js';
import { unreadableTeam } from '../../github/teams.js';
import { type Person, sameLogin } from '../../state/thread.js';
import type { Trust } from '../../state/trust.js';
import { membersLookup } from '../reach.js';
import type { Step } from '../step.js';
import { candidates, readRequests } from './find.js';

/** How many of an environment's approved requests are read for `exclusive`, starting with the one that changed last. */
const RECENT_DEPLOYS = 10;

/** Looks up what judging needs, for any number of requests at once. It asks about a team or a person only once. */
export class FactFinder {
  private readonly teams = new Map<string, readonly Person[]>();
  private readonly roles: Roles;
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
    const all = <Key extends keyof Needs>(key: Key): Needs[Key][number][] => [
      ...new Set(needs.flatMap<Needs[Key][number]>((each) => each[key])),
    ];
    const [labels, targets] = [all('labels'), all('targets')];
    const teams = all('teams').filter((team) => !this.asked.has(team));
    const people = all('people');

    const listed = (label: string, size?: number): Lookup<IssueSummary[]> =>
      targets.length > 0 ? filteredLookup(github, run.repo, { label }, size) : known([]);
    const found = await ask(
      github,
      {
        teams: membersLookup(step, teams),
        roles: this.roles.list(people.map(({ person }) => person)),
        checks: checksLookup(github, run.repo, all('commits')),
        newest: labels.length + targets.length > 0 ? listingLookup(run.repo, 30) : known(undefined),
        pending: listed(labelFor('pending')),
        approved: listed(labelFor('approved'), 100),
        ...Object.fromEntries(
          labels.map((label, at) => [
            `label${at}`,
            filteredLookup(github, run.repo, { label, openOnly: true }, 1),
          ]),
        ),
      },
      { to: 'look up what the policy asks about' },
    );
    for (const [team, members] of found.teams) this.teams.set(team, members);
    for (const team of teams) this.asked.add(team);
    for (const { person, roles } of people) await this.roles.confirm(person, roles);

    const issueIndex = found.newest && new IssueIndex(step.github, step.run.repo, found.newest);
    await issueIndex?.catchUp();
    const newest = issueIndex?.summaries ?? [];
    const labelled = labels.flatMap((label, at) => {
      const [issue] = [
        ...((found as Record<string, unknown>)[`label${at}`] as IssueSummary[]),
        ...newest.filter(({ open, labels }) => open && labels.some((name) => sameLogin(name, label))),
      ];
      return issue ? [[label, issue.number] as const] : [];
    });
    const others = targets.flatMap((target) =>
      this.othersFor(target, [...newest, ...found.pending], found.approved),
    );
    const unread = others.filter((number) => !requests.some(({ thread }) => thread.number === number));
    return {
      teams: this.teams,
      roles: this.roles.found,
      checks: found.checks,
      labelled: new Map(labelled),
      otherRequests: [...requests, ...(await readRequests(step, unread, this.trust))],
    };
  }

  private othersFor(
    target: string,
    live: readonly IssueSummary[],
    approved: readonly IssueSummary[],
  ): number[] {
    const fits = (terms: Terms): boolean =>
      isPlaceholder(terms) || terms.stages.some((_, stage) => targetOf(terms, stage) === target);
    const deploys = approved.filter((summary) => candidates([summary], this.trust, fits).length > 0);
    return candidates([...live, ...deploys.slice(0, RECENT_DEPLOYS)], this.trust, fits);
  }
}

/** Fails if the request needs a team that the token could not read. */
export function withFacts(request: Snapshot, facts: Facts): Snapshot {
  const hidden = needsOf(request).teams.find((team) => !facts.teams.has(team));
  if (hidden !== undefined) throw unreadableTeam(hidden);
  return { ...request, facts };
}
