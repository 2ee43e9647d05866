import type { Environment } from '../../actions/inputs.js';
import { membersLookup } from '../../actions/reach.js';
import { qualified } from '../../approval/config/groups.js';
import { approversOf, rolesIn, teamsIn } from '../../approval/roster.js';
import type { Rules } from '../../approval/terms.js';
import { idsLookup } from '../../github/approval/users.js';
import { ask, askFor } from '../../github/lookup.js';
import { Roles } from '../../github/roles.js';
import { unreadableTeam } from '../../github/teams.js';
import { stepFor } from '../run/host.js';
import type { Terminal } from '../terminal.js';
import type { KnownFacts } from './scenario.js';

/** Adds team members and the voters' roles from GitHub. What the flags gave takes precedence. */
export async function addFactsFromGitHub(
  terminal: Terminal,
  environment: Environment,
  rules: Rules,
  known: KnownFacts,
): Promise<KnownFacts> {
  const step = stepFor(terminal, environment);
  const { repo } = step.run;
  const named = [...rules.stages.flatMap(approversOf), ...qualified(known.owners?.flat() ?? [], repo.owner)];
  const wanted = teamsIn(named).filter((team) => !known.teams?.has(team));
  const logins = rolesIn(named).length > 0 ? (known.votes ?? []) : [];
  const { teams, ids } = await ask(
    step.github,
    { teams: membersLookup(step, wanted), ids: idsLookup(logins) },
    { to: 'read teams and voters' },
  );
  const voters = Object.entries(ids).map(([login, id]) => ({ login, id }));
  const roles = await askFor(
    step.github,
    new Roles(step.github, repo).lookup(voters, rolesIn(named)),
    'read roles',
  );
  const hidden = wanted.find((team) => !teams.has(team));
  if (hidden !== undefined) throw unreadableTeam(hidden);

  const members = [...teams].map(
    ([team, people]) => [team, people.map(({ login }) => login.toLowerCase())] as const,
  );
  const held = voters.flatMap(({ login, id }) => {
    const role = roles.get(id);
    return role ? [[login, role] as const] : [];
  });
  return {
    ...known,
    teams: new Map([...members, ...(known.teams ?? [])]),
    roles: new Map([...held, ...(known.roles ?? [])]),
  };
}
