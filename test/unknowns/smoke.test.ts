import { describe, expect, it } from 'vitest';
import { STORIES } from '../../.github/smoke/stories.js';
import { UNKNOWNS as LINES } from '../../.github/smoke/unknowns.js';
import { removeField } from '../../src/sandbox/http/oldest-server.js';
import { flip, type Unknown, UNKNOWNS } from '../../src/sandbox/world/unknowns.js';
import { smokeRepo } from './smoke-run.js';

const EACH = Object.keys(UNKNOWNS) as Unknown[];

/** The lines that did not hold or are not settled, by the name of their switch or job. */
function exceptions(table) {
  const names = new Map([
    ...Object.entries(LINES).map(([name, [claim]]) => [claim, name]),
    ...STORIES.map(({ claim, job }) => [claim, job]),
  ]);
  expect(Object.keys(table)).toEqual([...names.keys(), 'The test has cleaned up']);
  const others = Object.entries(table).filter(([, said]) => !said.startsWith('Held'));
  return Object.fromEntries(others.map(([claim, said]) => [names.get(claim) ?? claim, said]));
}

const broke = (detail = '') => expect.stringMatching(new RegExp(`^Did not hold: .*${detail}`));
const unsettled = (detail = '') => expect.stringMatching(new RegExp(`^Not settled: .*${detail}`));
const NO_SERVER = { oldestServer: unsettled('not Enterprise Server') };

it('has a line for each switch', () => {
  expect(Object.keys(LINES)).toEqual(EACH);
});

it('holds in a repository that has all it needs, twice, and leaves it as it was', async () => {
  const smoke = await smokeRepo();
  const before = smoke.traces();
  for (let runs = 0; runs < 2; runs++) {
    const { state, table } = await smoke.run();
    expect([exceptions(table), state, smoke.traces()]).toEqual([NO_SERVER, 'success', before]);
  }
});

it.each(EACH)('shows %s in its line', async (unknown) => {
  const smoke = await smokeRepo();
  const before = smoke.traces();
  flip(smoke.github.world, unknown);
  // The gate's story edits its issue, which Docket refuses to go on with if it cannot read the revision before.
  const also = unknown === 'hidesRevisions' && { gate: broke('state_unverified') };
  const { state, table } = await smoke.run();
  expect(exceptions(table)).toEqual({ ...NO_SERVER, [unknown]: broke(), ...also });
  expect([state, smoke.traces()]).toEqual([also ? 'failure' : 'success', before]);
});

describe('settles nothing that it did not see', () => {
  it('in a new private repository without the secret, run by the real script', async () => {
    const { state, table } = await (await smokeRepo({ furnished: false, spawn: true })).run();
    expect([exceptions(table), state]).toEqual([
      {
        ...NO_SERVER,
        hidesDeletedAuthor: unsettled('SMOKE_TOKEN'),
        hidesCloser: unsettled('Merge a pull request'),
        dropsEvents: unsettled('50 issues'),
        scansCommits: unsettled('is off'),
        narrow: unsettled('SMOKE_TOKEN'),
        markets: unsettled('SMOKE_TOKEN'),
      },
      'success',
    ]);
  });

  it('in a public repository with markets and records of its own, which it leaves alone', async () => {
    const smoke = await smokeRepo();
    smoke.github.repo.private = false;
    smoke.github.as('ada').open({ title: 'Ours', labels: ['forecast-ledger', 'record:task'] });
    const before = smoke.traces();
    expect(exceptions((await smoke.run()).table)).toEqual({
      ...NO_SERVER,
      hidesRevisions: unsettled('public'),
      hidesCloser: unsettled('public'),
      markets: unsettled('of its own'),
      records: unsettled('of its own'),
    });
    expect(smoke.traces()).toEqual(before);
  });
});

describe('cleans up and writes its table', () => {
  it('after the first job has failed half way', async () => {
    const smoke = await smokeRepo({ furnished: false });
    const before = smoke.traces();
    smoke.github.faults.failBefore({ when: '/reactions' });
    const { state, table } = await smoke.run();
    expect(Object.values(table)).toEqual([...Array(16).fill(unsettled()), 'Held: ']);
    expect([state, smoke.traces()]).toEqual(['failure', before]);
  });

  it('after steps that made a tag and an issue have failed', async () => {
    const smoke = await smokeRepo({ furnished: false });
    const before = smoke.traces();
    smoke.github.faults.failMutation('closeIssue', 422, Infinity);
    const { state, table } = await smoke.run();
    expect(exceptions(table)).toMatchObject({ gate: broke('github_refused'), store: broke() });
    expect([state, smoke.traces()]).toEqual(['failure', before]);
  });

  it('on a server that lacks a field', async () => {
    const smoke = await smokeRepo({ furnished: false });
    const before = smoke.traces();
    flip(smoke.github.world, 'oldestServer');
    removeField(smoke.github.world, 'IssueComment.fullDatabaseId');
    const { table } = await smoke.run();
    expect([exceptions(table).oldestServer, smoke.traces()]).toEqual([broke('a field'), before]);
  });
});
