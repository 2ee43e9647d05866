import assert from 'node:assert/strict';
import type { Issue } from '../../../src/sandbox/world/model.js';
import { MINUTE } from '../../../src/text/time.js';
import type { Scenario } from '../engine/scenario.js';
import type { Scheduler } from '../engine/scheduler.js';
import { Barrier } from './barrier.js';
import { Oracle } from './oracle.js';
import { People } from './people.js';
import {
  EXPIRY_MINUTES,
  OUTSIDER,
  policyFile,
  REQUESTER,
  requestInputs,
  type Rules,
  rulesOf,
  stageName,
  VOTERS,
} from './rules.js';
import { Witness } from './witness.js';

/** One request, from its making to its end. */
export const approvals: Scenario = (random) => {
  const rules = rulesOf(random);
  const people = {
    ...Object.fromEntries([...VOTERS, REQUESTER].map((login) => [login, 'maintain' as const])),
    [OUTSIDER]: 'write' as const,
  };
  const files = {
    '.github/approvals.yml': policyFile(rules),
    '.github/workflows/deploy.yml': 'on: workflow_dispatch\n',
  };
  return { setup: { people, files }, play: (scheduler) => play(scheduler, rules) };
};

async function play(scheduler: Scheduler, rules: Rules): Promise<void> {
  const { github, random } = scheduler;
  scheduler.note(JSON.stringify(rules));
  github.addTeam('sre', [...VOTERS, REQUESTER]);
  if (rules.cast === 'team') scheduler.inputs = { token: github.tokenFor('docket[bot]') };
  const { sha } = scheduler.start(requestInputs(rules), { actor: REQUESTER });
  // A one-step gate's job goes on waiting.
  await scheduler.until(() =>
    rules.kind === 'one step' ? github.repo.issues.size > 0 : scheduler.runs.some((run) => run.succeeded),
  );

  // A re-run that finds its request expired makes a new one.
  const made = [...github.repo.issues.values()];
  const since = rules.guard === 'expiry' ? (made.at(-1)?.createdAt ?? 0) - EXPIRY_MINUTES * MINUTE : 0;
  const open = made.filter(({ closedAt, createdAt }) => closedAt === null && createdAt >= since);
  const [issue, ...children] = open as [Issue, ...Issue[]];
  const voted = [...rules.stages.keys()].filter(
    (stage) => rules.kind === 'sub-issues' && !rules.stages[stage],
  );
  assert(children.length === voted.length, `One request left ${open.length} issues open.`);
  const subIssues = new Map(
    voted.map((stage) => [
      stage,
      children.find(({ title }) => title.includes(stageName(rules, stage))) as Issue,
    ]),
  );
  const witness = new Witness(github.world, rules, issue, new Barrier(scheduler, rules.guard, sha));
  const oracle = (scheduler.watcher = new Oracle(github, rules, issue, witness, sha));
  const people = new People(scheduler, rules, issue, subIssues, witness, oracle);
  await scheduler.play(random.between(3, 6 + 4 * rules.stages.length), () => people.act());

  await scheduler.recover();
  witness.barrier.lift();
  // Long enough for claims to lapse, timers to run out and lists to catch up.
  github.advance('20m');
  await scheduler.finish({ action: 'sweep' });
  const answer = await scheduler.finish({ action: 'check', issue_number: issue.number });
  // A job that finished just as another took over reports only once that one has given way.
  if (answer.state !== 'pending' && !oracle.final)
    await scheduler.rerunAll(({ inputs }) => inputs.action !== 'request');
  // A waiting check carries a decision out, and only the deciding comment's own run may then report it.
  const waited = scheduler.runs.some(({ inputs }) => inputs.wait);
  oracle.concluded(answer, !waited && !oracle.silenced);
}
