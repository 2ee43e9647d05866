import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DemoPrinter } from '../../src/cli/demo/printer.js';
import { runRecordsDemo } from '../../src/cli/demo/records.js';
import { headed, records, taskBody, WITH_FORM } from '../support/records.js';

test.each([
  { amount: 20, first: 7, each: [4, 5, 4, 5, 6] },
  { amount: 1500, first: 56, each: [5, 6, 5, 6, 7] },
])(
  '$amount records take $first requests and one commit, and a change at most 7',
  async ({ amount, first, each }) => {
    const { github, writer, stranger, open, sync, commits } = await records({
      config: { site: true },
      files: WITH_FORM,
      bundle: amount === 20,
    });
    for (let at = 0; at < amount; at++) open('task', taskBody(), { by: github.as('writer') });
    const ran = await sync();
    expect([ran.outputs.written, ran.requests.length, commits()]).toEqual([String(amount), first, 2]);
    expect(first).toBeLessThanOrEqual(amount / 32 + 15);
    const costs = [];
    for (const change of [
      () => writer.close(1),
      () => open('task', taskBody()),
      () => writer.edit(2, () => 'Broken'),
      () => open('task', taskBody(), { by: stranger }),
      () => writer.label(amount + 2, 'approved'),
    ])
      costs.push((await sync(change())).requests.length);
    expect(costs).toEqual(each);
  },
);

test('the tasks example mirrors an issue of its form', async () => {
  const paths = ['.github/records.yml', '.github/ISSUE_TEMPLATE/task.yml'];
  const files = Object.fromEntries(
    paths.map((path) => [path, readFileSync(`examples/records/tasks/${path}`)]),
  );
  const { open, sync, read, data } = await records({ files, bundle: true });
  const event = open('task', headed({ Priority: 'High', 'Due date': '2027-3-1' }));
  await sync(event, {}, { permissions: { contents: 'write', issues: 'write' } });
  expect(read('tasks/1')).toMatchObject({ priority: 'high', fields: { due: '2027-03-01' } });
  expect(data()['data/index.html']).toContain('<title>Tasks</title>');
});

test('the demo plays the linked example, and says where its site is', async () => {
  const [printer, folder] = [new DemoPrinter(), mkdtempSync(join(tmpdir(), 'docket-'))];
  onTestFinished(() => rmSync(folder, { recursive: true }));
  let told = '';
  printer.print = (text) => void (told += `${text}\n`);
  await runRecordsDemo(printer, folder);
  expect(told).toMatch(/written=50[^]*held=1 invalid=1[^]*written=1 [^]*written=2 /);
  const page = readFileSync(new URL(/file:\S+/.exec(told)[0]), 'utf8');
  expect([page.includes('Order confirmations'), page.includes('555-0100')]).toEqual([true, false]);
});
