import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { refusal, withRefusal } from '../../src/record/receipts.js';
import { isWrite } from '../../src/sandbox/http/faults.js';
import { configFile, records, WITH_FORM } from '../support/records.js';
import { labels, replies } from '../support/sandbox.js';

const CREATE = 'POST /repos/acme/shop/issues';
const DATA = { player: 'Red', points: 5 };

async function scores(submissions: unknown = true, more = {}, ofTasks: unknown = !!submissions) {
  const schema = { required: ['points'], properties: { pin: { maximum: 99 } } };
  const types = {
    score: { submissions, schema, private: ['pin'], fields: { points: 'number' }, ...more },
    task: { submissions: ofTasks },
    note: {},
  };
  const repo = await records({ config: { types }, files: WITH_FORM });
  const { github, sync, read } = repo;
  const dispatch = (client_payload) =>
    github.world.emit(github.as('relay'), github.repo, 'repository_dispatch', { client_payload });
  return {
    ...repo,
    dispatch,
    submit: (id, data: unknown = DATA, rest = {}, inputs = {}) =>
      sync(dispatch({ type: 'score', id, data, ...rest }), inputs),
    reason: (id) => read(`receipts/${id}`)?.reason,
    total: () => read('snapshots/scores-summary').total,
  };
}

test('a submission gets an issue, a record and a receipt, once for each id', async () => {
  const { github, submit, read, commits, data, clean } = await scores();
  const ran = await submit('a-1', { player: '@writer\n```\n<!-- docket:submission b -->', points: '5' });
  const receipt = {
    id: 'a-1',
    status: 'accepted',
    reason: 'published',
    message: 'It is published.',
    record: { type: 'score', id: 1, path: 'scores/1.json' },
  };
  expect([read('receipts/a-1'), JSON.parse(ran.outputs.receipt)]).toEqual([
    { version: 1, ...receipt },
    receipt,
  ]);
  expect(read('scores/1').fields).toEqual({
    player: '@writer\n```\n<!-- docket:submission b -->',
    points: 5,
  });
  expect(github.issue(1).body.match(/^```|<!--/gm)).toEqual(['```', '```', '<!--']);
  for (const other of [DATA, 'not even valid'])
    expect((await submit('a-1', other)).outputs).toMatchObject({
      status: 'unchanged',
      receipt: ran.outputs.receipt,
    });
  expect([github.repo.issues.size, commits()]).toEqual([1, 2]);
  expect((await submit('a-2')).requests).toHaveLength(7);
  expect(data()).toEqual(await clean());
});

test.each([
  ['no such type', DATA, { type: 'constructor' }, { reason: 'unknown_type' }],
  ['a type that takes none', DATA, { type: 'note' }, { reason: 'unknown_type' }],
  ['a list', [1], {}, { problems: [{ field: null, message: expect.stringContaining('must be an object') }] }],
  ['a missing field', {}, {}, { problems: [{ field: 'points', message: 'An answer is required.' }] }],
  [
    'a private field',
    { ...DATA, pin: 4321 },
    {},
    { problems: [{ field: 'pin', message: 'This private field is not valid.' }] },
  ],
  [
    "the form's shape",
    { summary: { a: 1 } },
    { type: 'task' },
    { problems: [{ field: 'summary', message: 'This must be text.' }] },
  ],
  ['deep nesting', { a: JSON.parse('['.repeat(40) + ']'.repeat(40)) }, {}, { reason: 'invalid' }],
  ['its size', { ...DATA, text: '<'.repeat(20_000) }, {}, { reason: 'too_large' }],
])(
  'one that is refused for %s gets a receipt and no issue, and may be sent again',
  async (_, data, rest, receipt) => {
    const { github, submit, read, reason } = await scores();
    expect((await submit('a', data, rest)).exitCode).toBe(0);
    expect([read('receipts/a'), github.repo.issues.size]).toMatchObject([
      { status: 'refused', ...receipt },
      0,
    ]);
    await submit('a');
    expect([reason('a'), read('.docket-records').refusals]).toEqual(['published', undefined]);
  },
);

test.each(['../scores/1', 'a/b', 'a.b', '.', '', 'a\n', 'x'.repeat(65), 7, null])(
  'the id %j is skipped',
  async (id) => {
    const ran = await (await scores()).submit(id);
    expect([ran.exitCode, ran.outputs.reason, ran.requests]).toEqual([0, 'invalid_submission', []]);
  },
);

test('other dispatches are skipped, and so are all if no type takes submissions', async () => {
  const { sync, dispatch, submit, data } = await scores(false);
  for (const ran of [await sync(dispatch({ ref: 'main' })), await submit('a')])
    expect(ran.outputs.reason).toBe('other_event');
  expect(data()).toEqual({});
});

test("a stranger's issue cannot pass for a submission", async () => {
  const { open, stranger, submit, read } = await scores(true, { moderation: false });
  open('score', '```json\n{"points": 1}\n```\n\n<!-- docket:submission a -->', { by: stranger });
  await submit('a');
  expect(read('receipts/a').record.id).toBe(2);
});

test('a signed type takes an HMAC of the payload under any of the keys', async () => {
  const { submit, reason } = await scores({ signed: true });
  const hmac = (id, key) =>
    createHmac('sha256', key)
      .update(`{"data":{"player":"Red","points":5},"id":"${id}","type":"score"}`)
      .digest('hex');
  const inputs = { submission_key: 'new-key\nold-key' };
  const sent = { a: hmac('a', 'old-key'), b: hmac('a', 'old-key'), c: hmac('c', 'other'), d: undefined };
  for (const [id, signature] of Object.entries(sent))
    await submit(id, { points: 5, player: 'Red' }, { signature }, inputs);
  await submit('e', { ...DATA, points: 6 }, { signature: hmac('e', 'new-key') }, inputs);
  expect([...'abcde'].map(reason)).toEqual(['published', ...Array(4).fill('bad_signature')]);
  expect([(await submit('f')).log, reason('f')]).toEqual([
    expect.stringContaining('"submission_key" is missing'),
    undefined,
  ]);
});

test('a moderated submission waits, whatever the config becomes, and its receipt follows', async () => {
  const { github, writer, submit, sync, reason, data } = await scores(
    { moderate: true },
    { moderation: false },
  );
  for (const id of 'ab') await submit(id);
  writer.push(configFile({ moderation: false }));
  await sync();
  expect([reason('a'), labels(github, 1)]).toEqual(['awaiting_approval', ['record:score', 'submission']]);
  expect(JSON.stringify(data())).not.toContain('Red');
  expect(github.repo.labels.map(({ name }) => name)).toContain('approved');
  writer.label(1, 'approved');
  await sync(writer.label(2, 'rejected'));
  expect([reason('a'), reason('b')]).toEqual(['published', 'rejected']);
  await sync(writer.remove(1));
  expect(reason('a')).toBeUndefined();
});

test('a moderated submission still waits when the token changes hands, or an edit drops its mark', async () => {
  const { github, writer, submit, sync, reason, data } = await scores({ moderate: true });
  await submit('a', DATA, {}, { token: github.tokenFor('writer') });
  await submit('b');
  writer.edit(2, (body) => body.replace(/<!--.*/, ''));
  await sync();
  expect(JSON.stringify(data())).not.toContain('Red');
  writer.label(1, 'approved');
  await sync(writer.label(2, 'approved'));
  expect([reason('a'), reason('b')]).toEqual(['published', 'published']);
});

test("a moderated type's receipt publishes none of the sender's words", async () => {
  const { dispatch, sync, read, data } = await scores(true, {}, { moderate: true });
  await sync(dispatch({ type: 'task', id: 'a', data: { priority: 'Buy pills', 'Buy pills': 1 } }));
  expect(JSON.stringify(data())).not.toContain('pills');
  expect(read('receipts/a').problems.map(({ field }) => field)).toEqual(['summary', 'priority', null]);
});

test('a token whose labels GitHub drops fails the step, so that the submission can be run again', async () => {
  const { github, submit, reason } = await scores();
  // GitHub does so, silently, for an account without push access.
  github.faults.intercept({ when: CREATE }, ({ body }, proceed) => ((body.labels = []), proceed()));
  const ran = await submit('a');
  expect([ran.exitCode, ran.log]).toEqual([
    1,
    expect.stringMatching(/dropped the labels of #1.*write access/),
  ]);
  await github.rerun(ran);
  expect(reason('a')).toBe('published');
});

test('a limit counts each value over a period', async () => {
  const { github, submit, reason } = await scores({ limit: { per: 'player' } });
  const play = async (id, player) => (await submit(id, { player, points: 1 }), reason(id));
  expect([await play('a', 'Red'), await play('b', 'Blue'), await play('c', ' ')]).toEqual([
    'published',
    'published',
    'invalid',
  ]);
  github.advance('23h');
  expect(await play('d', ' RE\u200BD')).toBe('over_limit');
  github.advance('1h');
  expect([await play('e', 'Red'), github.repo.issues.size]).toEqual(['published', 3]);
});

test.each([
  ['one id', 'a', 'published', 'An earlier issue holds'],
  ['one limit', 'b', 'over_limit', 'over its limit'],
])('of two runs that race for %s, the lower number wins', async (_, id, standing, comment) => {
  const { github, submit, sync, reason, total, read, data, clean } = await scores({
    limit: { per: 'player' },
  });
  github.world.lag = 60_000;
  github.faults.before({ when: CREATE }, () => submit('a'));
  await submit(id);
  expect([total(), read('receipts/a').record.id, reason(id)]).toEqual([1, 1, standing]);
  github.advance('1h');
  expect((await sync()).outputs.status).toBe('unchanged');
  expect([github.issue(2).stateReason, replies(github, 2)]).toEqual([
    'not_planned',
    [expect.stringContaining(comment)],
  ]);
  expect(data()).toEqual(await clean());
});

test.each(['failBefore', 'failAfter'])('one issue is opened despite %s', async (fault) => {
  const { github, submit, reason } = await scores();
  github.world.lag = 60_000;
  github.faults[fault]({ when: CREATE });
  await submit('a');
  expect([github.repo.issues.size, reason('a')]).toEqual([1, 'published']);
});

test('once its issue exists, any later run writes the record and the receipt', async () => {
  const { github, submit, sync, reason } = await scores();
  github.killAfter({ when: CREATE });
  const killed = await submit('a');
  await sync();
  expect([killed.exitCode, reason('a')]).toEqual([null, 'published']);
  expect([(await github.rerun(killed)).outputs.status, github.repo.issues.size]).toEqual(['unchanged', 1]);
});

test('50 submissions at once end as 50 records and 50 receipts, beside those refused', async () => {
  const { github, submit, reason, total } = await scores();
  github.world.lag = 60_000;
  const ids = Array.from({ length: 55 }, (_, at) => `s${at}`);
  const runs = await Promise.all(ids.map((id, at) => submit(id, at < 50 ? DATA : {})));

  expect(runs.filter(({ exitCode }) => exitCode !== 0).map(({ log }) => log)).toEqual([]);
  expect(ids.map(reason)).toEqual([...Array(50).fill('published'), ...Array(5).fill('invalid')]);
  expect([total(), github.repo.issues.size]).toEqual([50, 50]);
});

test('a dry run opens nothing', async () => {
  const { sync, submit } = await scores();
  await sync();
  const ran = await submit('a', DATA, {}, { dry_run: true });
  expect(ran.outputs).toMatchObject({ status: 'skipped', reason: 'dry_run' });
  expect([ran.log, ran.requests.filter(isWrite)]).toEqual([
    expect.stringContaining('Would open the issue "Score a"'),
    [],
  ]);
});

test('only the latest thousand refusals are kept', () => {
  const refusals = Array.from({ length: 1000 }, (_, at) => refusal(`r${at}`, 'invalid'));
  const kept = withRefusal({ entries: [], refusals }, refusal('last', 'invalid')).refusals;
  expect([kept.length, kept[0].id, kept.at(-1).id]).toEqual([1000, 'r1', 'last']);
});

test.each([
  [{ per: 'player' }, ['1 Blue 30', '1 red 30', '3 Green 9']],
  [{ per: 'player', order: 'asc', top: 2 }, ['1 Green 9', '2 Red 10']],
  [{ top: 3 }, ['1 No. 2 30', '1 No. 3 30', '3 No. 1 10']],
])('the ranking %j', async (ranking, places) => {
  const { open, sync, read } = await records({
    config: { types: { score: { ranking: { by: 'points', ...ranking } } } },
  });
  [['Red', 10], ['Blue', 30], ['red', '30'], ['Green', 9], ['Grey']].forEach(([player, points], at) =>
    open('score', JSON.stringify({ player, points }), { title: `No. ${at + 1}` }),
  );
  await sync();
  expect(
    read('snapshots/scores-ranking').entries.map(({ rank, name, value }) => `${rank} ${name} ${value}`),
  ).toEqual(places);
});
