import type { Scenario } from '../engine/scenario.js';
import type { Scheduler } from '../engine/scheduler.js';
import { Obstacles } from './obstacles.js';
import { People } from './people.js';
import type { Request } from './request.js';
import { DEPLOY_BRANCH, drawSetup, filesOf, OUTSIDER, REQUESTER, type Setup, VOTERS } from './setup.js';
import { RequestWatcher } from './watcher.js';
import { Workflows } from './workflows.js';

/** The requests of one or two steps, from their making to their end. */
export const approvals: Scenario = (random) => {
  const setup = drawSetup(random);
  const people = {
    ...Object.fromEntries([...VOTERS, REQUESTER].map((login) => [login, 'maintain' as const])),
    [OUTSIDER]: 'write' as const,
  };
  return { setup: { people, files: filesOf(setup) }, play: (scheduler) => play(scheduler, setup) };
};

async function play(scheduler: Scheduler, setup: Setup): Promise<void> {
  const { github, random } = scheduler;
  const { cast, stages, kind } = setup.policy;
  scheduler.note(JSON.stringify(setup));
  github.addTeam('sre', [...VOTERS, REQUESTER]);
  github.as(OUTSIDER).push({}, 'Start deploying', DEPLOY_BRANCH);
  if (cast === 'team') scheduler.inputs = { token: github.tokenFor('docket[bot]') };
  const workflows = new Workflows(scheduler, setup);
  const obstacles = new Obstacles(scheduler, setup, workflows.sha);
  const watcher = (scheduler.watcher = new RequestWatcher(scheduler, setup, workflows, obstacles));

  workflows.begin();
  await scheduler.until(() => watcher.requests.length > 0);
  if (setup.breakable && random.chance(0.8)) obstacles.switchEffect();
  const acts = random.between(3, 5 + 3 * stages.length + (setup.breakable ? 3 : 0));
  const people = (request: Request): People => new People(scheduler, setup, workflows, obstacles, request);
  await scheduler.play(acts, () => people(random.pick(watcher.requests.slice(-2))).act());
  for (const request of watcher.requests) people(request).deleteRevocations();
  await scheduler.play();

  await scheduler.recover();
  // Long enough for claims to lapse, timers to run out, lists to catch up, and a failed effect to be tried again.
  github.advance(obstacles.everBroken ? '1d' : kind === 'one step' ? '40m' : '20m');
  if (obstacles.broken && obstacles.switchable) {
    obstacles.switchEffect();
    if (!obstacles.holds()) obstacles.switchGuard();
    await scheduler.finish({ action: 'sweep' });
  }
  obstacles.clear();
  workflows.endDeploys();
  await scheduler.play();
  await scheduler.finish({ action: 'sweep' });
  if (stages.some(({ automatic, guard }) => automatic && guard === 'timer')) {
    github.advance('20m');
    await scheduler.finish({ action: 'sweep' });
  }
  if (setup.difference) await scheduler.finish({ action: 'check', sha: workflows.sha });
  for (const [number, promises] of watcher.promises)
    promises.concluded((await scheduler.finish({ action: 'check', issue_number: number })).state ?? '');
}
