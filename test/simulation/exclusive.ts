import assert from 'node:assert/strict';
import { stringify } from 'yaml';
import type { Run } from './engine/run.js';
import { labelsOf, type Scenario } from './engine/scenario.js';
import type { Scheduler } from './engine/scheduler.js';

/** Several requests to one environment, decided at once. Each gets a version of its own, and `exclusive` holds. */
export const exclusive: Scenario = (random) => {
  const isExclusive = random.chance(0.6);
  const deploy = {
    require: [{ approvers: ['alice'] }],
    on_approved: { tagging: { start_version: 'v1.0.0', auto_increment: 'patch' } },
    exclusive: isExclusive,
  };
  const files = { '.github/approvals.yml': stringify({ version: 1, workflows: { deploy } }) };
  return {
    setup: { files, people: { alice: 'write', rita: 'write' } },
    play: (scheduler) => play(scheduler, isExclusive),
  };
};

async function play(scheduler: Scheduler, exclusive: boolean): Promise<void> {
  const { github, random, runs } = scheduler;
  const keys = ['a', 'b', 'c'].slice(random.between(0, 1));
  scheduler.note(JSON.stringify({ exclusive, requests: keys.length }));
  for (const key of keys)
    scheduler.start(
      { action: 'request', environment: 'eu', create_deployment: false, key },
      { actor: 'rita' },
    );
  const made = (): number[] => [
    ...new Set(runs.filter((run) => run.succeeded).map(({ outputs }) => Number(outputs?.issue_number))),
  ];
  await scheduler.until(() => made().length === keys.length);
  await scheduler.play();
  const numbers = made();
  assert(
    github.repo.issues.size === keys.length,
    `${keys.length} requests made ${github.repo.issues.size} issues.`,
  );

  const [voted, deploying] = [new Set<number>(), new Set<number>()];
  const approved = new Map<number, { runId: number; tag: string }>();
  function ended({ name, job, outputs }: Run): void {
    const decisions = JSON.parse(outputs?.decisions ?? '[]') as { issue_number: number; tag: string }[];
    for (const { issue_number: number, tag } of decisions) {
      const first = approved.get(number);
      assert(voted.has(number), `${name} reports #${number}, which has no vote.`);
      assert.deepEqual(
        first ?? { runId: job.runId, tag },
        { runId: job.runId, tag },
        `#${number} is reported twice.`,
      );
      if (first) continue;
      assert(![...approved.values()].some((other) => other.tag === tag), `Two requests have the tag ${tag}.`);
      assert(
        !exclusive || deploying.size === 0,
        `#${number} is approved while #${[...deploying].join()} deploys.`,
      );
      approved.set(number, { runId: job.runId, tag });
      deploying.add(number);
    }
  }
  scheduler.watcher = { ended };

  function vote(number: number): void {
    voted.add(number);
    scheduler.note(`alice approves #${number}`);
    scheduler.deliver({ action: 'process-comment' }, github.as('alice').comment(number, '/approve'));
  }
  function report(): void {
    for (const number of deploying) {
      scheduler.note(`the deploy of #${number} is over`);
      scheduler.start({ action: 'report', issue_number: number, outcome: 'success' });
    }
    deploying.clear();
  }
  await scheduler.play(random.between(3, 7), () =>
    random.weighted<() => unknown>([
      [5, () => vote(random.pick(numbers))],
      [1, report],
      [1, () => scheduler.start({ action: 'sweep' })],
      [1, () => scheduler.rerunOne()],
    ])(),
  );

  await scheduler.recover();
  // Each round lets one more through.
  for (let round = 0; round <= keys.length && (round === 0 || approved.size < voted.size); round++) {
    report();
    await scheduler.play();
    github.advance('20m');
    await scheduler.finish({ action: 'sweep' });
  }
  const tags = [...github.repo.git.refs.keys()].filter((name) => name.startsWith('refs/tags/'));
  for (const number of voted) {
    assert(labelsOf(github.issue(number)).includes('approval:approved'), `#${number} is never approved.`);
    assert(approved.has(number), `#${number} is approved, and no run reported that.`);
  }
  assert(tags.length === voted.size, `${voted.size} approvals made ${tags.length} tags.`);
}
