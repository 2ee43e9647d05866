import { expect } from 'vitest';
import { isWrite } from '../../src/sandbox/http/faults.js';
import type { FinishedStep } from '../../src/sandbox/sandbox.js';
import { commentsOn } from '../../src/sandbox/world/model.js';
import { withoutBlock } from '../../src/state/block.js';
import type { Gate } from './gate.js';

/** A situation, and the step that is put through faults. `act` gives a function that starts one run of that step. */
export interface FaultScenario {
  arrange(): Promise<Gate>;
  act(gate: Gate): (options?) => Promise<FinishedStep>;
}

/** All that people and other tools can see, without what depends on a run's id or the server's port. */
export function visibleState({ github, tags, deployments, dispatches }: Gate) {
  const steady = (text) =>
    text
      .replaceAll(github.world.url, '')
      .replace(/runs\/\d+|<!-- docket:[a-z]+ \S+ -->|`[\da-f]{7}`\]\(\S+\)/g, '');
  const log = (commit) => (commit ? [steady(commit.message), ...log(commit.parents[0])] : []);
  return {
    issues: [...github.repo.issues.values()].map((issue) => ({
      title: issue.title,
      body: steady(withoutBlock(issue.body)),
      open: issue.closedAt === null,
      labels: issue.labels.map(({ name }) => name).sort(),
      parent: issue.parent?.number,
      comments: commentsOn(issue).map(({ body, reactions }) => [
        steady(body),
        ...reactions.map(({ content }) => content),
      ]),
    })),
    commits: log(github.repo.git.resolve('HEAD', 'main')),
    refs: [...github.repo.git.refs.keys()].sort(),
    milestones: github.repo.milestones.map(({ title, closedAt }) => [title, closedAt !== null]),
    tags,
    deployments,
    dispatches,
  };
}

const outcomeOf = ({ outputs: { status, state, tag, stage_name, decisions }, exitCode }) => ({
  exitCode,
  status,
  state,
  tag,
  stage_name,
  decided: JSON.parse(decisions ?? '[]').map(({ stage, status }) => [stage, status]),
});

async function clean(scenario: FaultScenario) {
  const gate = await scenario.arrange();
  const ran = await scenario.act(gate)();
  expect(ran.exitCode, ran.log).toBe(0);
  return { ran, visibleState: visibleState(gate), writes: ran.requests.filter(isWrite) };
}

/**
 * Fails each write of the step in turn, re-runs it if it died, and expects what one clean run gives.
 * `except` may check a write by itself, and returns true if it has.
 */
export async function failEachWrite(
  scenario: FaultScenario,
  fault: 'kill' | 'failBefore' | 'failAfter',
  options = {},
  except?,
) {
  const expected = await clean(scenario);
  expect(expected.writes.length).toBeGreaterThan(0);
  for (const skip of expected.writes.keys()) {
    const gate = await scenario.arrange();
    const start = scenario.act(gate);
    if (fault === 'kill') gate.github.killAfter({ when: isWrite, skip });
    else gate.github.faults[fault]({ when: isWrite, skip });
    let ran = await start(options);
    const where = `${fault} at write ${skip}: ${ran.requests.filter(isWrite)[skip]?.name}\n${ran.log}`;
    expect(ran.exitCode, where).toBe(fault === 'kill' ? null : 0);
    if (fault === 'kill') ran = await gate.github.rerun(ran);
    expect(outcomeOf(ran), where + ran.log).toEqual(outcomeOf(expected.ran));
    if (!except?.(gate)) expect(visibleState(gate), where).toEqual(expected.visibleState);
  }
}

/** Three runs at once, whose requests take turns in a seeded order. Between them they do what one clean run does. */
export async function race(scenario: FaultScenario, seed: number, options = {}) {
  const expected = await clean(scenario);
  const gate = await scenario.arrange();
  const start = scenario.act(gate);
  let state = seed;
  const pause = () => (state = (state * 48271) % 2147483647) % 40;
  gate.github.faults.before(
    { times: Infinity },
    () => new Promise((resolve) => setTimeout(resolve, pause())),
  );
  const runs = await Promise.all([start(options), start(options), start(options)]);
  expect(
    runs.map(({ exitCode }) => exitCode),
    runs.map(({ log }) => log).join(),
  ).toEqual([0, 0, 0]);
  expect(runs.flatMap((ran) => outcomeOf(ran).decided).sort()).toEqual(
    outcomeOf(expected.ran).decided.sort(),
  );
  expect(runs.filter(({ outputs }) => outputs.status === 'approved')).toHaveLength(
    expected.ran.outputs.status === 'approved' ? 1 : 0,
  );
  expect(visibleState(gate)).toEqual(expected.visibleState);
}
