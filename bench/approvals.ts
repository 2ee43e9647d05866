import { setTimeout } from 'node:timers/promises';
import { readApprovals } from '../src/approval/config/schema.js';
import type { StepInputs } from '../src/sandbox/runner/job.js';
import { type FinishedStep, Sandbox } from '../src/sandbox/sandbox.js';
import { Failure } from '../src/text/failure.js';
import { renderTemplate } from '../src/text/template/index.js';
import {
  bareNodeMs,
  type Benchmark,
  type Cost,
  costOf,
  measureGrowth,
  measureStep,
  USAGE_PROBE,
  ratio,
  timed,
} from './measure.js';

const policy = (approvers: string, guards: string): string => `version: 1
workflows:
  deploy:
    require: [{ approvers: [${approvers}], min_approvals: 2 }]
    on_approved: { create_tag: true, close_issue: true, comment: Shipped. }
    ${guards}
`;

const start = (approvers = 'alice, bob', guards = ''): Promise<Sandbox> =>
  Sandbox.start({
    files: { '.github/approvals.yml': policy(approvers, guards) },
    people: { rita: 'write', alice: 'write', bob: 'write' },
  });

let versions = 0;
const request = (github: Sandbox, bundle = false, inputs: StepInputs = {}): Promise<FinishedStep> =>
  github.run({ action: 'request', version: `1.0.${++versions}`, ...inputs }, { actor: 'rita', bundle });

/**
 * Opens a request, processes the `earlier` votes, and returns a function that runs the step for one more
 * comment.
 */
async function prepareComment(
  github: Sandbox,
  earlier: readonly string[],
  login: string,
  text: string,
  bundle = true,
): Promise<() => Promise<FinishedStep>> {
  const number = Number((await request(github)).outputs.issue_number);
  for (const voter of earlier)
    await github.run({ action: 'process-comment' }, { event: github.as(voter).comment(number, 'approve') });
  const event = github.as(login).comment(number, text);
  return () => github.run({ action: 'process-comment' }, { event, bundle });
}

export const approvals: Benchmark = async () => {
  const github = await start();
  console.table({
    request: await measureStep(() => Promise.resolve(() => request(github, true))),
    'a comment that is no vote': await measureStep(() => prepareComment(github, [], 'alice', 'Looking')),
    'a vote that does not decide': await measureStep(() => prepareComment(github, [], 'alice', 'approve')),
    'the deciding vote': await measureStep(() => prepareComment(github, ['alice'], 'bob', 'approve')),
    check: await measureStep(() =>
      Promise.resolve(() => github.run({ action: 'check', issue_number: 1 }, { bundle: true })),
    ),
  });
  console.log(`The deciding vote makes ${await roundTrips(github)} round trips one after another.`);
  await github.stop();
  console.table({ ...(await guardedVotes()), ...(await sweeps()) });
  console.table({
    comments: await measureGrowth(240, (size) => largeRequest(size, 20)),
    'team members': await measureGrowth(500, (size) => largeRequest(1, size)),
  });
  await refusals();
};

/** What the deciding vote and its report cost, after so many deploys that all the newest issues are deploys. */
async function guardedVotes(): Promise<Record<string, Cost>> {
  const github = await start('alice, bob', 'exclusive: true\n    freeze_label: freeze');
  const rows: Record<string, Cost> = {};
  for (let number = 1; number <= 60; number++) {
    const decide = await prepareComment(github, ['alice'], 'bob', 'approve', false);
    rows['the deciding vote with exclusive and freeze_label'] = costOf(await decide());
    rows.report = costOf(await github.run({ action: 'report', issue_number: number, outcome: 'success' }));
    github.advance('5m');
  }
  await github.stop();
  return rows;
}

async function sweeps(): Promise<Record<string, Cost>> {
  const github = await start();
  const rows: Record<string, Cost> = {};
  for (const size of [1, 100]) {
    while (github.repo.issues.size < size) await request(github);
    rows[`a sweep of ${size} idle`] = costOf(await github.run({ action: 'sweep' }));
  }
  await github.stop();
  return rows;
}

/** Counts sequential round trips: every reply is delayed, and a request that overlaps no other starts a new trip. */
async function roundTrips(github: Sandbox): Promise<number> {
  const run = await prepareComment(github, ['alice'], 'bob', 'approve');
  let [trips, underWay] = [0, 0];
  github.faults.before({ times: Infinity }, async () => {
    if (underWay++ === 0) trips++;
    await setTimeout(300);
    underWay--;
  });
  await run();
  return trips;
}

/** Sets up `check` on a request with the given number of comments, whose approvers are a team of the given size. */
async function largeRequest(
  comments: number,
  members: number,
): Promise<[Sandbox, () => Promise<FinishedStep>]> {
  const github = await start('team:all');
  github.addTeam(
    'all',
    Array.from({ length: members }, (_, at) => `dev${at}`),
  );
  const token = github.tokenFor('docket[bot]');
  await request(github, false, { token });
  for (let at = 0; at < comments; at++) github.as('dev0').comment(1, at % 2 ? '/revoke' : 'approve');
  return [
    github,
    () => github.run({ action: 'check', issue_number: 1, token }, { bundle: true, environment: USAGE_PROBE }),
  ];
}

/** How long Docket takes to refuse each oversized input, relative to `node -e 0`. */
async function refusals(): Promise<void> {
  const aliases = Array.from(
    { length: 30 },
    (_, at) => `k${at + 1}: &k${at + 1} [*k${at}, *k${at}, *k${at}]`,
  );
  const oversized = {
    'a config over 1 MB': () => readApprovals({ path: 'a', text: '# padding\n'.repeat(110_000) }),
    'a config of aliases': () => readApprovals({ path: 'a', text: ['k0: &k0 [x]', ...aliases].join('\n') }),
    'an endless template': () =>
      renderTemplate({ name: 'a', text: '{{range $}}'.repeat(12) + '{{end}}'.repeat(12) }, Array(50).fill(1)),
  };
  const rows: Record<string, object> = {};
  for (const [name, read] of Object.entries(oversized)) {
    const [ms, reason] = await timed(() => {
      try {
        read();
        return 'not refused';
      } catch (error) {
        if (error instanceof Failure) return error.reason;
        throw error;
      }
    });
    rows[name] = { reason, 'over node -e 0': ratio(ms, await bareNodeMs()) };
  }
  console.table(rows);
}
