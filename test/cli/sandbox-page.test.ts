import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { serveSandbox } from '../../src/cli/sandbox/serve.js';
import { describeInBrowser, newPage, violations } from '../support/browser.js';

async function visit(example, options = {}) {
  const { url, close } = await serveSandbox({
    folder: join(import.meta.dirname, '../../examples', example),
    port: 0,
  });
  onTestFinished(close);
  const page = await newPage(options);
  await page.goto(url);
  const loading = (act) => Promise.all([page.waitForEvent('load'), act()]);
  const press = (name, within = page) =>
    loading(() =>
      within.getByRole('button', { name }).or(within.getByRole('link', { name })).first().click(),
    );
  return {
    page,
    press,
    text: (selector = 'main') => page.locator(selector).first().innerText(),
    /** The person is picked after the typing, which must survive that. */
    async say(login, text) {
      await page.getByLabel('Comment as').fill(text);
      await page.getByRole('combobox', { name: 'You are' }).selectOption(login);
      await loading(() => page.getByLabel(`Comment as ${login}`).press('Control+Enter'));
    },
  };
}

describeInBrowser("the sandbox's page", () => {
  it('takes a pipeline through a failed stage, with its chart drawn', async () => {
    const { page, press, say, text } = await visit('pipeline');
    expect(await violations(page)).toEqual([]);
    await press('Skipped steps');
    const smoke = page.getByRole('listitem').filter({ hasText: 'Smoke test' });
    await smoke.getByLabel('It fails').check();
    await press('Save', smoke);
    await press('Home');
    await page.getByLabel('The version to release').fill('1.4.0');
    await press('Run as rita');
    expect(await page.locator('.mermaid svg').textContent()).toMatch(/staging.*production/);

    await say('oscar', '/approve <img src=x onerror=alert(1)>');
    expect(await text()).toContain('that does not count');
    await say('alice', '/approve');
    expect(await text('aside li')).toMatch(
      /failure[^]*stage_name\s+staging[^]*Not run: Smoke test failure[^]*deploy_failed/,
    );
    await page.locator('.mermaid svg').waitFor();
    expect(await violations(page)).toEqual([]);

    await press('Decide and deploy #2');
    expect(await text()).toMatch(/not run Deploy[^]*TARGET\s+staging[^]*did not hold/);
    expect(await violations(page)).toEqual([]);
    for (let hour = 0; hour < 4; hour++) await press('+1h');
    expect([await text('h1'), await text('aside li')]).toEqual([
      'Decide and deploy #2',
      expect.stringContaining('and 3 like it'),
    ]);
  });

  it('shows a waiting run, and cancels it, on a phone in the dark', async () => {
    const { page, press, text } = await visit('blocking-gate', {
      colorScheme: 'dark',
      viewport: { width: 380, height: 700 },
    });
    await press('Run as rita');
    expect(await text('aside li')).toMatch(/^waiting/);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(380);
    expect(await violations(page)).toEqual([]);
    await press('Plan and apply #1');
    await press('Cancel the run');
    expect(await text()).toMatch(/rita cancelled it[^]*job_cancelled/);
  });

  it("draws a market's price", async () => {
    const { page, press, say } = await visit('markets');
    await press('New issue');
    await page.getByLabel('Title').fill('Ship the cart');
    await press('Open as rita');
    await say('rita', '/market create issue 1 deadline 2027-03-01');
    await press('Home');
    await press(/Ship the cart/, page.getByRole('listitem').filter({ hasText: 'forecast-market' }));
    await say('ada', '/trade yes 40');
    expect(await page.locator('.mermaid svg').textContent()).toContain('since the market opened');
  });

  it('fills in an issue form, and opens the site that Docket made of it', async () => {
    const { page, press, text } = await visit('records/tasks');
    await press('New issue');
    expect(await violations(page)).toEqual([]);
    await page.getByLabel('Title').first().fill('Ship the cart');
    await page.getByLabel('Priority').selectOption('Low');
    await press('Open as rita');
    expect(await text()).toMatch(/record:task[^]*Priority\s+Low\s+Due date\s+No response/);
    await press('Repository');
    expect(await violations(page)).toEqual([]);
    await press('Open the site');
    await page.getByText('Ship the cart').first().waitFor();
  });
});
