import { describe, expect, it } from 'vitest';
import { protectPushes } from '../../src/sandbox/api/push-protection.js';
import { flip } from '../../src/sandbox/world/unknowns.js';
import { said } from '../support/gate.js';
import { headed, records, taskBody, WITH_FORM } from '../support/records.js';
import { labels, replies } from '../support/sandbox.js';

/** Shaped like a token, and made up. */
const TOKEN = `ghp_${'x'.repeat(36)}`;

async function recordsWith(unknown, setup = {}) {
  const repo = await records(setup);
  protectPushes(repo.github.world, repo.github.repo);
  flip(repo.github.world, unknown);
  return repo;
}

const blobs = ({ requests }) => requests.filter(({ name }) => name.endsWith('/git/blobs')).length;

describe('where push protection covers commits', () => {
  it('a token in one issue holds back that record alone, until it is taken out', async () => {
    const { github, open, writer, sync, read, data } = await recordsWith('scansCommits');
    for (const text of ['One', TOKEN, 'Three', 'Four']) open('note', headed({ Text: text }));
    const first = await sync();
    expect([first.exitCode, first.outputs.written, first.outputs.invalid, blobs(first)]).toEqual([
      0,
      '3',
      '1',
      6,
    ]);
    expect(first.log).toContain('::warning::#2 is held back');
    expect([labels(github, 2), replies(github, 2)]).toEqual([
      ['invalid-record', 'record:note'],
      [expect.stringContaining('finds a secret')],
    ]);
    expect(JSON.stringify([data(), replies(github, 2), first.log, first.summary])).not.toContain(TOKEN);

    // A later run asks about that one record, and leaves its issue alone.
    const { updatedAt } = github.issue(2);
    const later = await sync(open('note', headed({ Text: 'Five' })));
    expect([said(later), blobs(later), github.issue(2).updatedAt]).toEqual([
      'synced/committed',
      1,
      updatedAt,
    ]);

    await sync(writer.edit(2, () => headed({ Text: 'Two' })));
    expect([read('notes/2').fields, labels(github, 2), replies(github, 2)]).toEqual([
      { text: 'Two' },
      ['record:note'],
      [expect.stringContaining('passes its checks')],
    ]);
  });

  it('the last good version stays when an edit brings a token, in the title too', async () => {
    const { open, writer, sync, read } = await recordsWith('scansCommits');
    await sync(open('note', headed({ Text: 'Good' })));
    const before = read('notes/1');
    expect(said(await sync(writer.rename(1, `Use ${TOKEN}`)))).toBe('unchanged/up_to_date');
    expect(read('notes/1')).toEqual(before);
  });

  it('a refusal that no record accounts for fails the step, and is not taken for a protected branch', async () => {
    const { github, open, sync } = await recordsWith('scansCommits');
    const refusal = 'Repository rule violations found\n\nSecret detected in content';
    github.faults.failBefore({ when: 'createCommitOnBranch' }, 409, refusal);
    const { exitCode, log } = await sync(open('note'));
    expect([exitCode, log]).toEqual([1, expect.stringContaining('Push protection found a secret')]);
    expect(log).not.toContain('branch is protected');
  });
});

it('a private answer that lost its heading is not published when no revision can be read', async () => {
  const config = { types: { task: { private: ['contact'] } } };
  const { open, writer, sync, data } = await recordsWith('hidesRevisions', { config, files: WITH_FORM });
  await sync(open('task', taskBody({ details: 'Soon', contact: 'ada@example.com' })));
  const ran = await sync(writer.edit(1, (body) => body.replace('### Your e-mail\n', '')));
  expect([ran.outputs.invalid, JSON.stringify(data())]).toEqual(['1', expect.not.stringContaining('ada@')]);
});

it('no withdrawn approval is missed among 50 records, though a large page drops events', async () => {
  const { open, stranger, writer, sync, read } = await recordsWith('dropsEvents');
  for (const title of ['Kept', 'Withdrawn'])
    writer.label(open('note', '', { by: stranger, title }).number, 'approved');
  writer.unlabel(2, 'approved');
  for (let number = 3; number <= 50; number++) open('note');
  expect((await sync()).outputs.written).toBe('49');
  expect([read('notes/1')?.id, read('notes/2')]).toEqual([1, null]);
});
