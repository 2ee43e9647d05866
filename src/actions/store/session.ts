import { fileLookup } from '../../github/files.js';
import { chunks } from '../../github/graphql.js';
import { type Listing, listingLookup } from '../../github/issues.js';
import { ask, askFor, type Lookup, viewer } from '../../github/lookup.js';
import { Roles } from '../../github/roles.js';
import { pageLookup } from '../../github/store/issues.js';
import { HEADER_FIELDS, type HeaderNode } from '../../github/store/nodes.js';
import { unreadableTeam } from '../../github/teams.js';
import { atLeast, isBot, type Person } from '../../state/thread.js';
import { trusts } from '../../state/trust.js';
import { CODEOWNERS_PATHS, codeownersIn } from '../../store/codeowners.js';
import { DEFAULT_LAYOUT, type StoreLayout } from '../../store/layout.js';
import type { StoreRules } from '../../store/object.js';
import { configLookup, noSuchConfig } from '../config.js';
import { membersLookup } from '../reach.js';
import type { Step } from '../step.js';

export interface StoreSession extends StoreRules {
  readonly step: Step;
  readonly viewer: string;
  /** By GitHub's clock, when the first request was sent. */
  readonly openedAt: number;
  /** The newest issues of any kind, since a list by label may not show them yet. */
  readonly listing: Listing;
  readonly newest: readonly HeaderNode[];
  /** Looks up whether these people may write to the store. `allowed` refuses a writer who has not been looked up. */
  loadAccess(people: readonly (Person | null)[]): Promise<void>;
}

const CONFIG = 'store.yml';

/** Reads the config and `first` in one request, on the guess that the labels are the usual ones. */
export async function openStore<First>(
  step: Step,
  first: (layout: StoreLayout) => Lookup<First>,
): Promise<[StoreSession, First]> {
  const { github, run } = step;
  const guess = first(DEFAULT_LAYOUT);
  const started = performance.now();
  const loaded = await ask(
    github,
    {
      config: configLookup(step, CONFIG),
      owners: fileLookup(github, run.repo, CODEOWNERS_PATHS),
      listing: listingLookup(run.repo, 1),
      newest: pageLookup<HeaderNode>(run.repo, { fields: HEADER_FIELDS, size: 20 }),
      guess,
      viewer,
    },
    { to: 'read the store' },
  );
  const openedAt = step.clock.now() - (performance.now() - started);
  if (!loaded.config && step.inputs.text('config_path')) throw noSuchConfig(step, CONFIG);
  const layout = loaded.config
    ? (await import('../../store/config.js')).readStoreConfig(loaded.config)
    : DEFAULT_LAYOUT;
  const wanted = first(layout);
  const answer =
    wanted.fields.join() === guess.fields.join()
      ? loaded.guess
      : await askFor(github, wanted, 'read the store');
  const people = accessChecks(step, loaded.viewer, loaded.owners?.text ?? '');
  return [
    {
      step,
      layout,
      openedAt,
      viewer: loaded.viewer,
      listing: loaded.listing,
      newest: loaded.newest.nodes,
      ...people,
    },
    answer,
  ];
}

function accessChecks(
  step: Step,
  login: string,
  codeowners: string,
): Pick<StoreSession, 'trusted' | 'allowed' | 'loadAccess'> {
  const { github, run } = step;
  const trust = step.trust(login);
  const { logins, teams } = codeownersIn(codeowners);
  const roles = new Roles(github, run.repo);
  const [asked, owners] = [new Set<number>(), new Set<number>()];
  const trusted = (person: Person | null): boolean => trusts(trust, person);
  const allowed = (person: Person | null): boolean =>
    person !== null &&
    (trusted(person) ||
      atLeast(roles.found.get(person.id), 'write') ||
      owners.has(person.id) ||
      logins.includes(person.login.toLowerCase()));

  async function loadAccess(people: readonly (Person | null)[]): Promise<void> {
    const fresh = people
      .filter((person) => person !== null)
      .filter((person) => !isBot(person) && !allowed(person) && !asked.has(person.id));
    const unknown = [...new Map(fresh.map((person) => [person.id, person])).values()];
    for (const some of chunks(unknown, 100)) {
      const unread = asked.size === 0 ? teams : [];
      const to = 'check who may write to the store';
      const { members } = await ask(
        github,
        { roles: roles.list(some), members: membersLookup(step, unread) },
        { to },
      );
      for (const { id } of [...members.values()].flat()) owners.add(id);
      for (const person of some) {
        if (!allowed(person)) await roles.confirm(person, ['write']);
        asked.add(person.id);
      }
      // An unreadable team is only a warning, or any stranger's comment would stop the store. GitHub requires a team
      // in CODEOWNERS to have write access anyway.
      const hidden = unread.find((team) => !members.has(team));
      if (hidden && !some.every(allowed)) step.log.warning(`CODEOWNERS: ${unreadableTeam(hidden).message}`);
    }
  }
  return { trusted, allowed, loadAccess };
}
