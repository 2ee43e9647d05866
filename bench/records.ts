import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Sandbox } from '../src/sandbox/sandbox.js';
import type { Webhook } from '../src/sandbox/world/model.js';
import { findChromium } from './chromium.js';
import { type Benchmark, USAGE_PROBE, timed, type Usage, usageOf } from './measure.js';

const SIZES = [1000, 10_000];
const CONFIG =
  'version: 1\nsite: true\ntypes:\n  task:\n    fields: { points: number }\n    links: { after: task }';

const rounded = (value: number): number => Number(value.toFixed(1));

/** Milliseconds until the table shows, and for a search and a sort after that. */
async function dashboard({ repo }: Sandbox, executablePath: string): Promise<Record<string, number>> {
  const server = createServer(({ url = '' }, response) => {
    const blob = repo.git.resolve(`HEAD:data${url}`, repo.defaultBranch);
    response.end(blob?.kind === 'Blob' ? blob.bytes : '');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await (await import('playwright-core')).chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    const [open] = await timed(async () => {
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html#/tasks`);
      await page.waitForSelector('td');
    });
    const inPage = (script: string): Promise<number> =>
      page.evaluate(
        `{ const start = performance.now(); ${script}; document.body.offsetHeight; Math.round(performance.now() - start) }`,
      );
    const type = (text: string): string =>
      `const box = document.querySelector('input'); box.value = '${text}'; box.dispatchEvent(new Event('input'))`;
    return {
      'open, ms': Math.round(open),
      'sort, ms': await inPage("document.querySelector('th.title button').click()"),
      'first letter, ms': await inPage(type('t')),
      'next letter, ms': await inPage(type('ta')),
    };
  } finally {
    await browser.close();
    server.close();
  }
}

export const records: Benchmark = async () => {
  const [steps, pages]: [Record<string, object>, Record<string, object>] = [{}, {}];
  const smallest = new Map<string, Usage>();
  const chromium = findChromium();
  for (const size of SIZES) {
    const github = await Sandbox.start({
      files: { '.github/records.yml': CONFIG },
      people: { writer: 'write' },
      bundle: true,
    });
    const writer = github.as('writer');
    const measure = async (name: string, event?: Webhook): Promise<void> => {
      const used = usageOf(await github.run({ action: 'sync-record' }, { event, environment: USAGE_PROBE }));
      const base = smallest.get(name) ?? used;
      smallest.set(name, base);
      steps[`${name}, ${size}`] = {
        ...used,
        cpu: rounded(used.cpu),
        'cpu growth': rounded(used.cpu / base.cpu),
        'memory growth': rounded(used.MB / base.MB),
      };
      github.advance('1m');
    };
    try {
      for (let at = 1; at <= size; at++) {
        const body = `### Points\n\n${at % 13}\n\n### After\n\n#${Math.ceil(at / 2)}\n\n### Details\n\n${'Words about the work. '.repeat(10)}`;
        writer.open({
          title: `Task ${(at * 7919) % size}`,
          body,
          labels: ['record:task', `priority:p${at % 4}`],
        });
      }
      await measure('first sync');
      await measure('one change', writer.close(1));
      await measure('sweep');
      const other = (): Webhook => writer.open({ title: 'A question' });
      for (let at = 0; at < 1500; at++) other();
      await measure('another issue, after 1,500', other());
      if (chromium) pages[size] = await dashboard(github, chromium);
    } finally {
      await github.stop();
    }
  }
  console.log(
    'sync-record, with links and the site on. "cpu" is in seconds, and growth is over the smallest size',
  );
  console.table(steps);
  console.log(
    chromium ? 'The dashboard in Chromium' : 'No Chromium was found, so the dashboard was not measured.',
  );
  if (chromium) console.table(pages);
};
