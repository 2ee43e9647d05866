import { describe, expect, it } from 'vitest';
import { findingsIn, gate, linted, step, workflow, WRITE } from '../support/cli.js';

const one = (on, inputs, top = {}, more = {}) => ({
  '.github/workflows/one.yml': workflow(on, [step(inputs, more)], top),
});
const HOURLY = { schedule: [{ cron: '0 * * * *' }] };

/** Each row is the files, then a pattern for each finding that they must get. */
const table = (rows: [string, object, ...RegExp[]][]) =>
  it.each(rows)('%s', async (_, files, ...findings) => {
    expect(await linted(files as never)).toEqual(findings.map((each) => expect.stringMatching(each)));
  });

describe('inputs and outputs', () => {
  const reading = (condition: string) => ({
    '.github/workflows/one.yml': workflow('push', [
      step({ action: 'check' }, { id: 'gate' }),
      { if: condition, run: 'x' },
    ]),
  });
  table([
    ['a plain gate', gate()],
    [
      'a local Docket with no checkout',
      one('push', { action: 'check' }, {}, { uses: './docket' }),
      /^error workflow: The action .\/docket is run from the workspace.*actions\/checkout/,
    ],
    ['an unknown input', gate({}, { enviroment: 'a' }), /^error input: .*Did you mean "environment"/],
    ['an input in capitals', gate({}, { KEY: 'a' })],
    ['an unknown action', one('push', { action: 'reqest' }), /Did you mean "request"/],
    ['no action', one('push', { version: '1' }), /"action" is missing/],
    ['a bad value', gate({}, { timeout: 'soon' }), /"timeout" must be a duration/],
    ['an expression', gate({}, { timeout: '${{ vars.TIMEOUT }}', workflow: '${{ vars.W }}' })],
    ['half an App', gate({}, { app_id: 1 }), /"app_private_key" is missing/],
    [
      'a secret in the file',
      gate({}, { signing_key: 'hunter2' }),
      /^warning input: "signing_key" is a secret(?!.*hunter2)/,
    ],
    ['an unknown workflow', gate({}, { workflow: 'shop' }), /no workflow "shop"\. Did you mean "ship"/],
    ['a tag without a version', gate({ on_approved: { create_tag: true } }, { version: '' }), /makes a tag/],
    [
      'no policy file',
      one('push', { action: 'request', wait: true }),
      /approvals\.yml, which does not exist/,
    ],
    ['a shared policy file', one('push', { action: 'request', wait: true, config_repo: 'a/b' })],
    [
      'an unknown form',
      one('issues', { action: 'parse-form', form: 'bug' }),
      /bug\.yml is not in this repository/,
    ],
    ['an unknown operation', one('push', { action: 'store', operation: 'gett' }), /Did you mean "get"/],
    ['an unknown output', reading('steps.gate.outputs.statu'), /^error output: .*Did you mean "status"/],
    ['an unknown status', reading("steps.gate.outputs.status == 'aproved'"), /Did you mean "approved"/],
    [
      'a script without a checkout',
      {
        ...one('issues', { action: 'parse-form', validate: true }),
        '.github/validator/config.yml': { validators: [{ field: 'a', script: 'b' }] },
        '.github/validator/b.js': '',
      },
      /actions\/checkout/,
    ],
  ]);
});

describe('permissions', () => {
  const tagging = { on_approved: { create_tag: true } };
  const issues = { permissions: { issues: 'write' } };
  const teams = { require: [{ approvers: ['team:sre'] }] };
  table([
    [
      'a tag',
      gate(tagging, {}, issues),
      /^error permission: .*make the tag of "ship"\. Add "contents: write"/,
    ],
    ["the job's own replace the workflow's", gate(tagging, {}, { job: issues }), /"contents: write"/],
    ['write-all', gate(tagging, {}, { permissions: 'write-all' })],
    [
      'none set',
      gate(tagging, {}, { permissions: undefined }),
      /^warning .*"contents: write" and "issues: write"/,
    ],
    [
      'a token of its own',
      one('push', { action: 'check', token: '${{ secrets.PAT }}' }, { permissions: {} }),
    ],
    [
      "the workflow's, by name",
      one('push', { action: 'check', token: '${{ secrets.GITHUB_TOKEN }}' }, { permissions: {} }),
      /"issues: read"/,
    ],
    [
      'a deployment that can be left out',
      gate({}, { environment: 'live' }),
      /^warning .*"deployments: write"/,
    ],
    ['no deployment', gate({}, { environment: 'live', create_deployment: false })],
    ['a team', gate(teams), /^error permission: The workflow's token cannot read team:sre/],
    [
      'another repository',
      gate({ on_approved: { dispatch: { event: 'go', repo: 'a/b' } } }),
      /cannot write to a\/b/,
    ],
    [
      'records',
      one('issues', { action: 'sync-record' }, issues),
      /commit the records\. Add "contents: write"/,
    ],
  ]);

  it('points at the permissions that apply', async () => {
    const text =
      'on: issues\njobs:\n  a:\n    runs-on: x\n    permissions: {}\n    steps:\n      - uses: a/docket@v1\n        with: { action: close-issue }';
    expect(await findingsIn({ '.github/workflows/a.yaml': text })).toMatchObject([
      { line: 5, rule: 'permission' },
    ]);
  });
});

describe('triggers', () => {
  const voting = (on, inputs = {}) => ({
    ...gate(),
    '.github/workflows/vote.yml': workflow(on, [step({ action: 'process-comment', ...inputs })]),
  });
  const stages = { approval_mode: 'sub_issues', pipeline: { stages: [{ name: 'a' }] } };
  table([
    ['no comment event', voting('issues'), /^error trigger: .*Add "issue_comment:"/],
    ['the wrong type', voting({ issue_comment: { types: ['edited'] } }), /Add "created" to its types/],
    ['a reusable workflow', voting('workflow_call')],
    ['an issue given by hand', voting('workflow_dispatch', { issue_number: '${{ inputs.issue }}' })],
    ['nothing that counts', one('push', { action: 'request', approvers: 'a' }), /Nothing counts the votes/],
    ['a request that waits', one('push', { action: 'request', approvers: 'a', wait: 'yes' })],
    ['sub-issues', gate(stages), /Closing a sub-issue wakes no workflow/, /who closed.*pull-requests: read/],
    ['on_closed', gate({ on_closed: { delete_tag: true } }), /Nothing carries out on_closed/],
    ['a command', one('push', { action: 'command', command: 'go' }), /always skipped/],
    [
      'markets',
      one('issue_comment', { action: 'trade' }, { permissions: 'write-all' }),
      /^warning .*"schedule:"/,
    ],
    [
      'a policy that nothing uses',
      { '.github/approvals.yml': gate()['.github/approvals.yml'] },
      /^warning .*No workflow/,
    ],
  ]);
});

describe('concurrency', () => {
  const group = 'gate-${{ github.event.issue.number }}';
  const command = (concurrency) =>
    one('issue_comment', { action: 'command', command: 'go' }, { concurrency });
  const filter = "startsWith(github.event.comment.body, '/')";
  const deploying = (concurrency) => {
    const files = gate();
    const deploy = { needs: 'main', 'runs-on': 'ubuntu-latest', concurrency, steps: [{ run: 'x' }] };
    Object.assign(files['.github/workflows/vote.yml'].jobs, { deploy });
    return files;
  };
  table([
    [
      'one group for all issues',
      gate({}, {}, { concurrency: 'gate' }),
      /^error concurrency: .*drops the process-comment of another\. Remove the group/,
    ],
    ['a group for each issue', gate({}, {}, { concurrency: group })],
    ['a queue', gate({}, {}, { concurrency: { group: 'gate', queue: 'max' } })],
    [
      'cancelling',
      gate({}, {}, { concurrency: { group, 'cancel-in-progress': true } }),
      /Remove "cancel-in-progress"/,
    ],
    [
      'a filter behind the group',
      gate({}, {}, { concurrency: group, job: { if: filter } }),
      /^warning .*"if:" skips.* Remove the group/,
    ],
    ['a filter before the group', gate({}, {}, { job: { if: filter, concurrency: group } })],
    [
      "another workflow's group",
      {
        ...gate({}, {}, { concurrency: group }),
        '.github/workflows/b.yml': workflow('issues', [{ run: 'x' }], { concurrency: group }),
      },
      /^warning .*a run of \.github\/workflows\/b\.yml/,
    ],
    ['a command', command(group), /no later run makes up for a dropped command\. Remove the group/],
    ['a group for each comment', command('go-${{ github.event.comment.id }}')],
    ['an action that catches up', one('issues', { action: 'sync-record' }, { concurrency: 'records' })],
    [
      'a group of deploys',
      deploying('production'),
      /^warning .*"deploy" never runs for the second.*"exclusive: true"/,
    ],
    ['a queue of deploys', deploying({ group: 'production', queue: 'max' })],
  ]);
});

describe('Pages', () => {
  const deploy = { uses: 'actions/deploy-pages@v4' };
  table([
    [
      'in the run that commits',
      { '.github/workflows/one.yml': workflow('issues', [step({ action: 'sync-record' }), deploy]) },
      /^warning trigger: Pages serves only the first deployment.*"workflow_run"/,
    ],
    [
      'in a run of its own',
      {
        ...one('issues', { action: 'sync-record' }),
        '.github/workflows/site.yml': workflow({ workflow_run: { workflows: ['Records'] } }, [deploy]),
      },
    ],
  ]);
});

describe('holds and hand-off', () => {
  const timer = { wait_timer: '1h' };
  const sweep = (...steps) => ({
    '.github/workflows/sweep.yml': workflow(HOURLY, [step({ action: 'sweep' }, { id: 'sweep' }), ...steps], {
      permissions: { ...WRITE, actions: 'write' },
    }),
  });
  const dispatching = (
    dispatch,
    on: unknown = { workflow_dispatch: { inputs: { sha: { required: true } } } },
  ) => ({
    ...gate({ ...timer, on_approved: { dispatch } }, {}, { permissions: 'write-all' }),
    ...sweep(),
    '.github/workflows/deploy.yml': workflow(on, [{ run: 'x' }]),
  });
  const inputs = { sha: '{{sha}}' };
  table([
    ['no sweep', gate(timer), /^error hold: Nothing would release a request that wait_timer holds/],
    [
      'a sweep that sets nothing off',
      { ...gate(timer), ...sweep() },
      /^error hold: .*nothing would act on that/,
    ],
    [
      'a tag, which starts no workflow',
      { ...gate({ ...timer, on_approved: { create_tag: true } }), ...sweep() },
      /^error hold/,
    ],
    ['its decisions', { ...gate(timer), ...sweep({ run: 'x ${{ steps.sweep.outputs.decisions }}' }) }],
    ['a request that waits', gate(timer, { wait: true })],
    ['a check that waits', { ...gate(timer), ...one('push', { action: 'check', wait: true }) }],
    ['a dispatch', dispatching({ workflow: 'deploy.yml', inputs })],
    ['a reminder without a sweep', gate({ remind_after: '1h' }), /^warning hold: remind_after has no effect/],
    ['a workflow that is not there', dispatching({ workflow: 'deplo.yml' }), /Did you mean "deploy\.yml"/],
    [
      'one that cannot be started',
      dispatching({ workflow: 'deploy.yml' }, 'push'),
      /Add "workflow_dispatch:"/,
    ],
    [
      'other inputs',
      dispatching({ workflow: 'deploy.yml', inputs: { shas: 'a' } }),
      /requires the input "sha"/,
      /no input "shas"/,
    ],
    [
      'an event that nothing hears',
      dispatching({ event: 'go' }, { repository_dispatch: { types: ['stop'] } }),
      /event "go"/,
    ],
  ]);
});
