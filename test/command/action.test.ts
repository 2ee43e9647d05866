import { describe, expect, it } from 'vitest';
import { discuss, openDiscussion } from '../../src/sandbox/api/discussions.js';
import { pushToPull, startCheckSuite } from '../../src/sandbox/api/pull-heads.js';
import { commentsOn } from '../../src/sandbox/world/model.js';
import { cost, replies, sandbox } from '../support/sandbox.js';

async function project() {
  const github = await sandbox({ people: { maya: 'write', tom: 'triage' } });
  github.as('eve').open({ title: 'Ship it' });
  const run = (event, inputs = {}, options = {}) =>
    github.run({ action: 'command', command: 'deploy, /Rollback', ...inputs }, { event, ...options });
  return { github, run, say: (login, body, number = 1) => github.as(login).comment(number, body) };
}

const reactions = ({ reactions }) => reactions.map(({ content }) => content);

it('a command gives its outputs and gets a reaction', async () => {
  const { run, say } = await project();
  const event = say('maya', '.rollback api to=1.10');
  const ran = await run(event);
  expect(ran.outputs).toMatchObject({
    status: 'accepted',
    continue: 'true',
    command: 'Rollback',
    params: '{"to":"1.10"}',
    args: '["api"]',
    number: '1',
    issue_number: '1',
    context: 'issue',
    comment_id: String(event.comment.id),
    actor: 'maya',
  });
  expect([reactions(event.comment), cost(ran)]).toEqual([['EYES'], 2]);
});

it('what is not this command makes no request', async () => {
  const { github, run, say } = await project();
  const ran = [
    await run(say('maya', '/other a="')),
    await run(say('helper[bot]', '/deploy'), { permission: 'none' }),
    await run(github.as('maya').editComment(say('maya', 'Hi'), '/deploy')),
    await run(say('maya', '/deploy'), { allowed_contexts: 'Pull request, discussion' }),
    await run(undefined),
  ];
  expect(ran.map(({ outputs }) => outputs.reason)).toEqual([
    'not_a_command',
    'bot_comment',
    'comment_changed',
    'other_context',
    'other_event',
  ]);
  for (const one of ran)
    expect(one).toMatchObject({ exitCode: 0, requests: [], outputs: { continue: 'false' } });
});

it("a reply that Docket posted with a person's token gives no command", async () => {
  const { github, run } = await project();
  github.as('maya').push({
    '.github/ISSUE_TEMPLATE/ask.yml': 'body: [{ type: textarea, id: why, attributes: { label: Why } }]',
    '.github/validator/success.mustache': '{{issue.why}}',
  });
  const event = github.as('eve').open({ title: 'Ask', body: '### Why\n\n/balance\n.deploy' });
  await github.run({ action: 'parse-form', add_comment: true, token: github.tokenFor('maya') }, { event });
  const [{ body }] = commentsOn(github.issue(event.number));
  expect(body).toContain('\n.deploy\n');
  const echo = github.as('maya').comment(event.number, body);
  expect((await run(echo)).outputs.reason).toBe('not_a_command');
  expect((await github.run({ action: 'trade' }, { event: echo })).outputs.reason).toBe('no_command');
});

it.each([
  ['tom', undefined, 'false'],
  ['tom', 'triage', 'true'],
  ['maya', 'admin', 'false'],
  ['eve', 'read', 'false'],
  ['eve', 'none', 'true'],
])('%s with permission %s: %s', async (login, permission, expected) => {
  const { github, run, say } = await project();
  github.repo.private = false;
  expect((await run(say(login, '/deploy'), { permission })).outputs.continue).toBe(expected);
});

it('a refusal is explained once, through a lost answer and a re-run', async () => {
  const { github, run, say } = await project();
  github.faults.failAfter({ when: 'addComment' });
  const ran = await github.rerun(await run(say('tom', '/deploy env=prod')));
  expect(ran).toMatchObject({ exitCode: 0, outputs: { status: 'refused', reason: 'not_permitted' } });
  expect(ran.outputs).not.toHaveProperty('params');
  expect(replies(github, 1)).toEqual([
    expect.stringMatching(/^@tom, `\/deploy` takes the write role .* you have the triage role/),
  ]);
});

it('a malformed command has its fault pointed at', async () => {
  const { github, run, say } = await project();
  const event = say('maya', '/deploy note="@tom ```');
  expect((await run(event)).outputs).toMatchObject({ continue: 'false', reason: 'malformed_command' });
  expect(replies(github, 1)[0]).toContain('\n\n    /deploy note="@tom ```\n                 ^\n\n');
  expect(reactions(event.comment)).toEqual(['CONFUSED']);
});

it('a token that cannot write gives a warning, and a dry run writes nothing', async () => {
  const { github, run, say } = await project();
  for (const [login, expected] of [
    ['maya', 'true'],
    ['eve', 'false'],
  ]) {
    const ran = await run(say(login, '/deploy'), {}, { permissions: {} });
    expect(ran).toMatchObject({ exitCode: 0, outputs: { continue: expected } });
    expect(ran.log).toMatch(/::warning::.*issues: write/);
    expect((await run(say(login, '/deploy'), { dry_run: true })).requests.some(({ write }) => write)).toBe(
      false,
    );
  }
  expect(replies(github, 1)).toEqual([]);
});

it('a role that cannot be read, or a wrong input, is an error and never a go-ahead', async () => {
  const { github, run, say } = await project();
  const stopped = { exitCode: 1, outputs: { status: 'error', continue: 'false' } };
  expect(await run(say('maya', '/deploy'), { allowed_contexts: 'isue' })).toMatchObject(stopped);
  github.faults.failBefore({ times: Infinity });
  expect(await run(say('maya', '/deploy'))).toMatchObject(stopped);
});

it('a discussion gets its reaction and reply there', async () => {
  const { github, run } = await project();
  const discussion = openDiscussion(github.world, github.repo);
  const said = (login) => run(discuss(github.world, github.as(login), discussion, '/deploy'));
  expect((await said('maya')).outputs).toMatchObject({
    continue: 'true',
    context: 'discussion',
    number: '2',
    issue_number: '',
  });
  await github.rerun(await said('eve'));
  expect(discussion.comments.map(reactions)).toEqual([['EYES'], ['CONFUSED'], []]);
  expect(discussion.comments[2].body).toContain('@eve');
});

describe('on a pull request', () => {
  /** Plays the steps a second apart. `+` joins two that happen in one second. */
  async function play(story, options = {}) {
    const { github, run, say } = await project();
    const { world, repo } = github;
    const pull = github.issue(github.as('eve').openPull({ title: 'Change', head: 'topic' }).number);
    github.as('eve').push({}, 'Elsewhere', 'other');
    let event, first;
    const push = (force) =>
      pushToPull(world, github.as('eve'), pull, { files: { at: String(world.now) }, force });
    const suite = (branch) => startCheckSuite(world, { repo, sha: pull.pull.headSha, branch });
    const acts = {
      push: () => push(false),
      force: () => push(true),
      suite: () => suite('topic'),
      rewind: () => ((first = pull.pull.headSha), push(true)),
      restore: () => repo.git.refs.set('refs/heads/topic', repo.git.object((pull.pull.headSha = first))),
      'fork-suite': () => ((pull.pull.fork = true), suite(null)),
      'gone-suite': () => suite('deleted-since'),
      'other-suite': () => suite('other'),
      comment: () => (event = say('maya', '/deploy', 2)),
      name: () => (event = say('maya', `/deploy sha=${pull.pull.headSha.slice(0, 10)}`, 2)),
    };
    for (const second of story.split(' ')) {
      github.advance('1s');
      for (const act of second.split('+')) acts[act]();
    }
    return { github, ran: await run(event, {}, options), head: pull.pull.headSha };
  }

  it.each([
    'suite comment',
    'fork-suite comment suite',
    'force comment suite',
    'name',
    'force push suite comment',
    'suite rewind restore suite comment',
  ])('%s: gives the head', async (story) => {
    const { ran, head } = await play(story);
    expect(ran.outputs).toMatchObject({ continue: 'true', context: 'pull_request', sha: head });
    expect(cost(ran)).toBe(2);
  });

  it.each([
    'suite comment push suite',
    'suite comment force',
    'comment force push',
    'force comment push suite',
    'comment+push+suite',
    'other-suite comment suite',
    'suite rewind comment restore suite',
  ])('%s: refuses', async (story) => {
    const { github, ran, head } = await play(story);
    expect(ran).toMatchObject({ exitCode: 0, outputs: { continue: 'false', reason: 'head_moved' } });
    expect(ran.outputs).not.toHaveProperty('sha');
    expect(replies(github, 2)[0]).toContain(head.slice(0, 12));
  });

  it.each([
    'comment',
    'suite comment push',
    'force comment push',
    'name push',
    'suite rewind comment restore',
    'gone-suite comment',
  ])('%s: gives no sha', async (story) => {
    expect((await play(story)).ran.outputs).toMatchObject({
      continue: 'true',
      reason: 'head_unverified',
      sha: '',
    });
  });

  it('a token that cannot read check suites is told so', async () => {
    const { ran } = await play('suite comment', { permissions: { 'pull-requests': 'write' } });
    expect(ran.outputs).toMatchObject({ continue: 'true', sha: '' });
    expect(ran.log).toContain('checks: read');
  });
});
