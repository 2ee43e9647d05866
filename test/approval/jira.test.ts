import { describe, expect, onTestFinished, test } from 'vitest';
import { jiraKeysIn } from '../../src/approval/release/jira-keys.js';
import { gatewayOf } from '../../src/jira/address.js';
import { Jira } from '../../src/sandbox/jira.js';
import { ONE, RELEASE, repository, said } from '../support/gate.js';

test.each([
  [
    'SHOP-12: read UTF-8, hash with SHA-256 (CVE-2027-1), see OPS-3 and SHOP-2',
    [],
    ['OPS-3', 'SHOP-2', 'SHOP-12'],
  ],
  ['feature/SHOP-7_cart, left-2, XSHOP-1x, GPL-3.0, SHOP-0', [], ['SHOP-7']],
  ['feature/shop-7-cart OPS-3 RFC-9', ['SHOP', 'rfc'], ['RFC-9', 'SHOP-7']],
])('the keys in %j, for the projects %j', (text, projects, keys) => {
  expect(jiraKeysIn([text], projects)).toEqual(keys);
});

test.each([
  ['https://shop.atlassian.net', 'https://api.atlassian.com/ex/jira/a%2F1'],
  ['https://shop.atlassian.net.example.com/jira', 'https://shop.atlassian.net.example.com/ex/jira/a%2F1'],
])('the gateway of %s', (site, gateway) => expect(gatewayOf(site, 'a/1')).toBe(gateway));

describe('a token with scopes', () => {
  async function setUp(address, inputs = {}) {
    const jira = await Jira.start('cloud');
    onTestFinished(() => jira.stop());
    jira.scoped = true;
    jira.tickets.set('SHOP-1', { summary: 'Login', type: 'Story', status: 'Done', fixVersions: [] });
    const gate = await repository(ONE);
    gate.github.as('dave').push({ a: '1' }, 'SHOP-1 log in');
    gate.inputs = {
      jira_base_url: jira[address],
      jira_api_token: jira.token,
      jira_user_email: jira.email,
      ...inputs,
    };
    return { jira, gate };
  }

  test.each([
    ['url', {}, 3],
    ['gateway', {}, 2],
    ['gateway', { jira_user_email: '' }, 2],
  ])('works from the %s with %j, and links point at the site', async (address, inputs, requests) => {
    const { jira, gate } = await setUp(address, inputs);
    const asked = await gate.request();
    expect([gate.issue.body, jira.requests.length]).toEqual([
      expect.stringContaining(`| [SHOP-1](${jira.url}/browse/SHOP-1) | Login |`),
      requests,
    ]);
    const decided = await gate.say('alice', 'approve');
    expect(jira.tickets.get('SHOP-1').fixVersions).toEqual(['1.2.0']);
    expect(asked.log + decided.log).not.toContain('::warning::');
  });

  test('is needed for links from the gateway, which gets no request without one', async () => {
    const { jira, gate } = await setUp('gateway', { jira_api_token: '' });
    expect((await gate.request()).log).toMatch(/::warning::.*Give the site's own address/);
    expect([gate.issue.body, jira.requests]).toEqual([expect.stringContaining('- SHOP-1'), []]);
  });

  test.each(['url', 'gateway'])('that is wrong is named as the cause, from the %s', async (address) => {
    const { jira, gate } = await setUp(address, { jira_api_token: 'expired' });
    const ran = await gate.request();
    expect([said(ran), ran.log]).toEqual([
      'pending/requested',
      expect.stringMatching(/::warning::Jira answered 401.*jira_api_token/),
    ]);
    expect(gate.issue.body).toContain(
      address === 'url' ? `- [SHOP-1](${jira.url}/browse/SHOP-1)` : '- SHOP-1',
    );
    expect(gate.issue.body).not.toContain(jira.gateway);
  });
});

describe.each(['cloud', 'data-center'] as const)('Jira %s', (edition) => {
  /** Jira Cloud's site is first asked whether it takes the token. */
  const signIn = edition === 'cloud' ? 1 : 0;

  async function setUp() {
    const jira = await Jira.start(edition);
    onTestFinished(() => jira.stop());
    jira.tickets.set('SHOP-2', {
      summary: 'Cart | @ada',
      type: 'Bug',
      status: 'Done',
      fixVersions: ['older'],
    });
    jira.tickets.set('SHOP-1', { summary: 'Login', type: 'Story', status: 'In Review', fixVersions: [] });
    jira.tickets.set('OPS-1', { summary: 'Alerts', type: 'Task', status: 'Done', fixVersions: [] });
    const gate = await repository({ ...ONE, ...RELEASE });
    const dave = gate.github.as('dave');
    dave.tag('v1.1.0');
    dave.push({ a: '1' }, 'SHOP-1 log in, and GONE-4');
    dave.merge(dave.openPull({ title: 'Cart', head: 'SHOP-2-cart' }).number);
    dave.merge(dave.openPull({ title: 'OPS-1 alerts' }).number);
    gate.inputs = {
      jira_base_url: `${jira.url}/`,
      jira_api_token: jira.token,
      jira_user_email: edition === 'cloud' ? jira.email : '',
    };
    return { jira, gate };
  }

  test('the address alone gives links, and no request', async () => {
    const { jira, gate } = await setUp();
    gate.inputs = { jira_base_url: jira.url };
    expect((await gate.request()).outputs).toMatchObject({
      jira_issues: 'GONE-4,OPS-1,SHOP-1,SHOP-2',
      commits_count: '3',
    });
    await gate.say('alice', 'approve');
    expect([gate.issue.body, jira.requests]).toEqual([
      expect.stringContaining(`- [SHOP-1](${jira.url}/browse/SHOP-1)`),
      [],
    ]);
  });

  test('credentials give a table in one request, and the approval adds the Fix Version', async () => {
    const { jira, gate } = await setUp();
    const ran = await gate.request();
    expect(JSON.parse(ran.outputs.jira_issues_json)[1]).toEqual({
      key: 'SHOP-1',
      url: `${jira.url}/browse/SHOP-1`,
      summary: 'Login',
      type: 'Story',
      status: 'In Review',
    });
    expect([gate.issue.body, jira.requests.length]).toEqual([
      expect.stringContaining('| Cart \\| @\u200Bada | Bug | Done |'),
      signIn + 1,
    ]);
    jira.faults.push([429, {}, { 'retry-after': '2' }]);
    await gate.github.rerun(await gate.say('alice', 'approve'));
    expect([...jira.tickets.values()].map(({ fixVersions }) => fixVersions)).toEqual([
      ['older', '1.2.0'],
      ['1.2.0'],
      ['1.2.0'],
    ]);
    expect(jira.versions).toHaveLength(2);
  });

  test('250 keys take three requests', async () => {
    const { jira, gate } = await setUp();
    const keys = Array.from({ length: 250 }, (_, at) => `BIG-${at + 1}`);
    for (const key of keys)
      jira.tickets.set(key, { summary: key, type: 'Task', status: 'Done', fixVersions: [] });
    gate.github.as('dave').push({ b: '1' }, keys.join(' '));
    expect([
      (await gate.request({ jira_projects: 'BIG' })).outputs.jira_issues,
      jira.requests.length,
    ]).toEqual([keys.join(), signIn + 3]);
  });

  test('being down is a warning, and blocks nothing', async () => {
    const { jira, gate } = await setUp();
    jira.faults.push([503]);
    expect((await gate.request()).log).toMatch(/::warning::Jira answered 503/);
    await jira.stop();
    const ran = await gate.say('alice', 'approve');
    expect([said(ran), ran.log]).toEqual([
      'approved/policy_met',
      expect.stringMatching(/::warning::.*Jira could not be reached/),
    ]);
  });

  test('a refusal is named on the issue, and both switches work', async () => {
    const { jira, gate } = await setUp();
    jira.mayAdminister = false;
    await gate.request({ include_jira_issues: false });
    expect(gate.issue.body).not.toContain('[SHOP-1]');
    await gate.say('alice', 'approve');
    expect(gate.replies[0]).toContain('administer');
    await gate.request({ version: '1.3.0', previous_tag: 'v1.1.0' });
    jira.requests.length = 0;
    await gate.process(gate.comment('alice', 'approve'), { jira_update_fix_version: false });
    expect(jira.requests).toEqual([]);
  });
});
