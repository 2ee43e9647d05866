import { addMilestone } from '../../src/sandbox/api/milestones.js';
import { ONE, RELEASE, repository, requested, TWO } from './gate.js';
import type { FaultScenario } from './faults.js';

const files = { '.github/workflows/deploy.yml': 'on: workflow_dispatch\n', 'values.yaml': 'tag: old\n' };

const requesting = (policy, inputs = {}): FaultScenario => ({
  arrange: async () => {
    const gate = await repository(policy);
    gate.github.world.lag = 600_000;
    return gate;
  },
  act: (gate) => (options) => gate.request(inputs, options),
});

const voting = (arrange, text = 'approve'): FaultScenario => ({
  arrange,
  act(gate) {
    const event = gate.comment('alice', text);
    return (options) => gate.process(event, {}, options);
  },
});

const closing = (arrange, login, number = 1): FaultScenario => ({
  arrange,
  act(gate) {
    const event = gate.github.as(login).close(number);
    return (options) => gate.step('close-issue', {}, { event, ...options });
  },
});

const then = (arrange, more) => async () => {
  const gate = await arrange();
  await more(gate);
  return gate;
};

const STAGES = [
  { name: 'dev', environment: 'dev', auto_approve: true },
  { name: 'qa', environment: 'qa', on_approved: 'On to prod.' },
  { name: 'canary', environment: 'canary', auto_approve: true },
  { name: 'prod', environment: 'prod', create_tag: true },
];
const PIPELINE = { ...ONE, pipeline: { stages: STAGES } };
const SUB_ISSUES = { ...PIPELINE, approval_mode: 'sub_issues' };
const NEXT = {
  type: 'milestone',
  milestone: { close_after_release: true },
  auto_create: { enabled: true, create_issue: true },
};
const BUMP = { ...ONE, on_approved: { tagging: { start_version: 'v1.0.0', auto_increment: 'patch' } } };
const promoting = (pull_request) => ({
  ...ONE,
  on_approved: { promote: { path: 'values.yaml', set: { tag: '{{version}}' }, pull_request } },
});

const releaseWithNext = then(
  () => repository({ ...ONE, pipeline: { stages: [{ name: 'prod' }], release_strategy: NEXT } }),
  (gate) => {
    addMilestone(gate.github.world, gate.github.repo, 'v1.2.0');
    return gate.request();
  },
);

/** Steps that a kill, a 502 or a race must not change the end of. */
export const STEPS: Record<string, FaultScenario> = {
  'a vote that does not count': voting(() => requested({ require: [{ approvers: ['bob'] }] })),
  'a vote that does not decide': voting(() => requested(TWO)),
  'the deciding vote': voting(() => requested({ ...ONE, ...RELEASE })),
  'the deciding vote for the next version': voting(() => requested(BUMP, { version: '' })),
  'a denial': voting(
    () =>
      requested({ ...ONE, on_denied: { close_issue: true, comment: 'No.' } }, { create_deployment: true }),
    'deny',
  ),
  "an outsider's close": closing(() => requested(), 'dave'),
  'a stage with an automatic one after it': voting(() => requested(PIPELINE)),
  "a sub-issue's close": closing(() => requested(SUB_ISSUES), 'alice', 2),
  'a promotion': voting(() => requested(promoting(false), {}, { files })),
  'a promotion by pull request': voting(() => requested(promoting(true), {}, { files })),
  'a release that prepares the next': voting(releaseWithNext),
  'a sweep': {
    arrange: then(
      () => requested({ ...ONE, ...RELEASE, wait_timer: '1h', remind_after: '1h' }),
      async (gate) => {
        await gate.say('alice', 'approve');
        await gate.request({ version: '1.3.0' });
        gate.github.advance('1h');
      },
    ),
    act: (gate) => (options) => gate.step('sweep', {}, options),
  },
};

/** Steps of which three runs at once would rightly have three effects. */
export const LONE_STEPS: Record<string, FaultScenario> = {
  'a request': requesting({ ...ONE, ...RELEASE }),
  'a request with sub-issues and deployments': requesting(SUB_ISSUES, { create_deployment: true }),
  'a request that supersedes': {
    ...requesting(undefined, { key: 'new' }),
    arrange: () => requested({ ...ONE, supersede: true }),
  },
  'a request for a planned release': {
    ...requesting(undefined, { version: '1.2.1' }),
    arrange: then(releaseWithNext, (gate) => gate.say('alice', 'approve')),
  },
  on_closed: closing(
    then(
      () => requested({ ...ONE, on_approved: { create_tag: true }, on_closed: { delete_tag: true } }),
      (gate) => gate.say('alice', 'approve'),
    ),
    'rita',
  ),
  'a report': {
    arrange: then(
      () => requested(ONE, { environment: 'eu' }),
      (gate) => gate.say('alice', 'approve'),
    ),
    act: (gate) => (options) => gate.step('report', { issue_number: 1, outcome: 'success' }, options),
  },
};

export const DISPATCH = voting(() =>
  requested({ ...ONE, on_approved: { dispatch: { workflow: 'deploy.yml' } } }, {}, { files }),
);
