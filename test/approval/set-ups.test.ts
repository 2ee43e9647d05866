import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { decisionsOf, ONE, repository, requested, said, TWO } from '../support/gate.js';

const stage = (name, more = {}) => ({ name, approvers: ['alice', 'bob'], min_approvals: 1, ...more });
const pipeline = (...stages) => ({ pipeline: { stages } });
const environments = (ran) => decisionsOf(ran).map(({ environment }) => environment);

test("of two reviews, only the last is for the request's environment", async () => {
  const gate = await requested(pipeline(stage('security'), stage('manager')), { environment: 'production' });
  expect([environments(await gate.say('alice', '/approve')), gate.deployments]).toEqual([[''], []]);
  expect(environments(await gate.say('bob', '/approve'))).toEqual(['production']);
});

test('a stage that deploys nowhere goes to the step of the next environment, or else of the last', async () => {
  const [staging, production] = ['staging', 'production'].map((name) => stage(name, { environment: name }));
  const gate = await requested(pipeline(staging, stage('review'), production, stage('sign-off')));
  const takers = [];
  for (let votes = 0; votes < 4; votes++) {
    const vote = gate.comment('alice', '/approve');
    for (const environment of ['staging', 'production'])
      if (decisionsOf(await gate.process(vote, { environment })).length > 0) takers.push(environment);
  }
  expect(takers).toEqual(['staging', 'production', 'production', 'production']);
});

test('check holds back an automatic stage while the deploy before it has failed', async () => {
  const gate = await requested(pipeline(stage('staging'), { name: 'prod', auto_approve: true }));
  await gate.say('alice', '/approve');
  const answers = [];
  for (const outcome of ['failure', 'success']) {
    await gate.step('report', { issue_number: 1, stage: 'staging', outcome });
    answers.push(said(await gate.check({ stage: 'prod' })));
  }
  expect(answers).toEqual(['pending/stage_failed', 'approved/auto_approved']);
});

describe('a request with its own approvers', () => {
  test.each([
    [{ workflow: 'deploy' }, { workflow: 'deploy' }, 'skipped/request_mismatch'],
    [{}, { config_path: '.github/approvals.yml' }, 'skipped/request_mismatch'],
    [{ workflow: 'hotfix' }, { workflow: 'hotfix' }, 'approved/policy_met'],
  ])('made with %j is, to a step that names %j, %s', async (made, named, result) => {
    const gate = await requested(TWO, { ...made, approvers: 'dave' });
    expect(said(await gate.process(gate.comment('dave', '/approve'), named))).toBe(result);
  });

  test("is left alone by a sweep that names the policy file's workflow", async () => {
    const gate = await requested(TWO, { workflow: 'deploy', approvers: 'dave' });
    gate.comment('dave', '/approve');
    gate.github.advance('20m');
    const swept = [await gate.step('sweep', { workflow: 'deploy' }), await gate.step('sweep')];
    expect(swept.map(said)).toEqual(['swept/decided_none', 'swept/decided_some']);
  });
});

test('a request that another for the same commit has superseded does not spoil the proof', async () => {
  const gate = await requested({ ...ONE, supersede: true }, { vars: 'why: typo' });
  await gate.request({ vars: 'why: fixed' });
  await gate.say('alice', '/approve');
  expect(said(await gate.step('check', { workflow: 'deploy', sha: gate.head }))).toBe('approved/policy_met');
});

test("a sub-issue's close is no vote while its closer's last word is a near denial", async () => {
  const gate = await requested({ ...pipeline(stage('prod')), approval_mode: 'sub_issues' });
  await gate.say('alice', 'Rejected - tests fail', 2);
  gate.github.advance('1h');
  expect(said(await gate.close('alice', 2))).toBe('pending/unclear_close');
});

test('a re-run does not ask again for a pull request that was closed', async () => {
  const gate = await repository(ONE);
  const rita = gate.github.as('rita');
  const first = await gate.request({}, { event: rita.openPull({ title: 'Change', files: { a: '1' } }) });
  await gate.step('close-issue', {}, { event: rita.close(1) });
  const again = await gate.github.rerun(first);
  expect([again.outputs.issue_number, again.outputs.state]).toEqual(['2', 'cancelled']);
});

test("a step leaves a form to the step of the workflow that the form's answers ask for", async () => {
  const form = {
    name: 'Deploy',
    description: 'Ask',
    body: [{ type: 'input', id: 'environment', attributes: { label: 'Environment' } }],
  };
  const workflowFor = (environment) => [
    environment,
    { ...ONE, form: 'deploy.yml', trigger: { environment } },
  ];
  const policy = { version: 1, workflows: Object.fromEntries(['staging', 'production'].map(workflowFor)) };
  const gate = await repository(stringify(policy), {
    files: { '.github/ISSUE_TEMPLATE/deploy.yml': stringify(form) },
  });
  const event = gate.github.as('rita').open({ title: 'Deploy', body: '### Environment\n\nproduction' });
  const results = [];
  for (const workflow of ['staging', 'production'])
    results.push(said(await gate.step('request', { workflow }, { event })));
  expect(results).toEqual(['skipped/request_mismatch', 'pending/requested']);
});

describe('a guarded approval that is recorded and not done', () => {
  const files = { '.github/workflows/deploy.yml': 'on: workflow_dispatch\n' };
  const policy = { ...ONE, freeze_label: 'freeze', on_approved: { dispatch: { workflow: 'deploy.yml' } } };

  test('is held when its killed job is re-run during a freeze', async () => {
    const gate = await requested(policy, {}, { files });
    gate.github.killAfter({ when: 'updateIssue' });
    const killed = await gate.say('alice', '/approve');
    gate.github.as('dave').open({ title: 'Freeze', labels: ['freeze'] });
    expect([said(await gate.github.rerun(killed)), gate.dispatches]).toEqual(['pending/frozen', []]);
  });

  test('sends no dispatch if a denial comes as its try is stored', async () => {
    const gate = await requested(policy, {}, { files });
    gate.github.faults.before({ when: 'updateIssue', skip: 1 }, () => void gate.comment('bob', '/deny'));
    expect([said(await gate.say('alice', '/approve')), gate.dispatches]).toEqual([
      'denied/denied_by_approver',
      [],
    ]);
  });
});

test('a re-run does not output an approval again once a denial is known to have come first', async () => {
  const gate = await requested(ONE);
  const denial = gate.comment('bob', '/deny');
  gate.github.as('bob').deleteComment(denial);
  const decided = await gate.say('alice', '/approve');
  await gate.process(denial);
  const again = await gate.github.rerun(decided);
  expect([decided.outputs.status, again.outputs.status, decisionsOf(again)]).toEqual([
    'approved',
    'skipped',
    [],
  ]);
});

test('a denial in the same second as a close, and after its stage is claimed, is for the next stage', async () => {
  const gate = await requested({ ...pipeline(stage('qa'), stage('prod')), approval_mode: 'sub_issues' });
  gate.github.faults.before({ when: 'updateIssue' }, () => void gate.comment('bob', '/deny', 2));
  const outputs = [await gate.close('alice', 2), await gate.sweep('20m')].flatMap(decisionsOf);
  expect(outputs.map(({ stage, status }) => `${stage} ${status}`)).toEqual(['qa approved', 'prod denied']);
});

test('a denial of the next stage survives its deletion while the stage before is still claimed', async () => {
  const gate = await requested(pipeline(stage('qa'), stage('prod')));
  gate.github.killAfter({ when: 'addComment' });
  const killed = await gate.say('alice', '/approve');
  const denial = gate.comment('bob', '/deny');
  await gate.process(denial);
  gate.github.as('bob').deleteComment(denial);
  expect(said(await gate.github.rerun(killed))).toBe('denied/denied_by_approver');
});
