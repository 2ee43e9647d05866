import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { chatBody } from '../../src/approval/text/chat-services.js';
import { ONE, repository, requested, said } from '../support/gate.js';
import { listening } from '../support/servers.js';

describe('the body', () => {
  // These addresses are only read. Nothing is sent to them.
  const SLACK = 'https://hooks.slack.com/services/T0/B0/key';
  const TEAMS =
    'https://a1.b2.environment.api.powerplatform.com:443/powerautomate/automations/direct/workflows/c3?sig=key';
  const DISCORD = 'https://discord.com/api/webhooks/1/key';
  const GOOGLE = 'https://chat.googleapis.com/v1/spaces/A/messages?key=k&token=t';

  const url = 'https://github.example/acme/shop/issues/7';
  const bodyFor = (address, words = 'Hi') => chatBody(address, words, { number: 7, url });

  test("for Slack has people's words as plain text, and the link in its own markup", () => {
    const escaped = '&lt;!channel&gt; *a* :tada: &lt;https://x.example|bank&gt; &amp;';
    expect(bodyFor(SLACK, '<!channel> *a* :tada: <https://x.example|bank> &')).toEqual({
      text: `${escaped} ${url}`,
      mrkdwn: false,
      unfurl_links: false,
      blocks: [
        { type: 'section', text: { type: 'plain_text', text: escaped, emoji: false } },
        { type: 'context', elements: [{ type: 'mrkdwn', text: `<${url}|Open #7>` }] },
      ],
    });
  });

  test('for Teams is a message with one Adaptive Card, whose text is no Markdown, mention or function', () => {
    const shown = '**a** <\u200Bat>all<\u200B/at> {\u200B{DATE(2027-01-01T00:00:00Z)}}';
    expect(bodyFor(TEAMS, '**a** <at>all</at> {{DATE(2027-01-01T00:00:00Z)}}')).toMatchObject({
      type: 'message',
      attachments: [
        {
          contentType: 'application/vnd.microsoft.card.adaptive',
          content: {
            type: 'AdaptiveCard',
            version: '1.2',
            body: [{ type: 'RichTextBlock', inlines: [{ type: 'TextRun', text: shown }] }],
            actions: [{ type: 'Action.OpenUrl', title: 'Open #7', url }],
          },
        },
      ],
    });
  });

  test('for Discord allows no mention, and escapes its Markdown', () => {
    expect(bodyFor(DISCORD, 'No: @everyone <@&1> ||a|| \\*b* [c](https://x.example)\n# d')).toEqual({
      content: `No: @\u200Beveryone \\<@\u200B&1> \\|\\|a\\|\\| \\\\\\*b\\* \\[c\\]\u200B(https\\://x.example) # d [Open #7](<${url}>)`,
      allowed_mentions: { parse: [] },
    });
  });

  test('for Google Chat has none of its markup but the link', () => {
    expect(bodyFor(GOOGLE, '<users/all> *a* _b_ ~c~ `d` eu_west R&D')).toEqual({
      text: `‹users/all› ∗a∗ ＿b＿ ∼c∼ ˋdˋ eu_west R&D <${url}|Open #7>`,
    });
  });

  test.each(['&', '*', '@', '{', '版', '🚀'])(
    'fits each limit, link included, when the text is all "%s"',
    (character) => {
      const [slack, teams, discord, google] = [SLACK, TEAMS, DISCORD, GOOGLE].map((address) =>
        bodyFor(address, character.repeat(70_000)),
      );
      expect(slack.blocks[0].text.text.length).toBeLessThanOrEqual(3000);
      expect(slack.text.length).toBeLessThanOrEqual(4000);
      expect(Buffer.byteLength(JSON.stringify(teams), 'utf16le')).toBeLessThanOrEqual(28_000);
      expect(discord.content.length).toBeLessThanOrEqual(2000);
      expect(Buffer.byteLength(JSON.stringify(google))).toBeLessThanOrEqual(32_000);
      for (const body of [slack, teams, discord, google])
        expect(JSON.stringify(body)).toMatch(/….*issues\/7/);
    },
  );

  test.each([
    ['https://HOOKS.slack-gov.com/services/T0/B0/key', SLACK],
    ['https://prod-15.uksouth.logic.azure.com:443/workflows/1/triggers/manual/paths/invoke?sig=key', TEAMS],
    ['https://discordapp.com/api/webhooks/1/key?thread_id=2', DISCORD],
    ['https://canary.discord.com/api/v10/webhooks/1/key', DISCORD],
  ])('for %s is that of its service', (address, like) => expect(bodyFor(address)).toEqual(bodyFor(like)));

  test.each([
    'https://chat.example.com/hooks/key',
    'https://hooks.slack.com/triggers/T0/1/key',
    `${DISCORD}/slack`,
    'https://discord.com.example.com/api/webhooks/1/key',
    'https://example.com/a.logic.azure.com/',
    'no address',
  ])('for %s is text alone', (address) => {
    expect(bodyFor(address, '<b> @here')).toEqual({ text: `&lt;b&gt; @\u200Bhere ${url}` });
  });
});

async function chat() {
  const messages: string[] = [];
  const server = createServer(async (request, response) =>
    response.end(
      void messages.push(JSON.parse(await text(request)).text.replace(/ http\S+\/issues\/1$/, '')),
    ),
  );
  return {
    messages,
    url: `${await listening(server)}/hook-secret`,
    stop: () => server.close().closeAllConnections(),
  };
}

test('notify_url is told of each thing once, with text made inert, and its failure is a warning', async () => {
  const { messages, url, stop } = await chat();
  const gate = await repository({ ...ONE, remind_after: '1h', escalate: { after: '1h', to: ['ada'] } });
  gate.inputs = { notify_url: url };
  await gate.github.rerun(await gate.request());
  gate.github.advance('1h');
  await gate.github.rerun(await gate.step('sweep'));
  await gate.github.rerun(await gate.say('alice', '/deny <!channel> @here [x](y)'));
  expect(messages).toEqual([
    '⏳ rita asks for approval of deploy 1.2.0.',
    '⏰ deploy 1.2.0 is still waiting for approval.',
    '📣 deploy 1.2.0 has waited too long, and more people may now approve it.',
    '❌ deploy 1.2.0 is denied by alice: &lt;!channel&gt; @\u200Bhere [x]\u200B(y)',
  ]);
  stop();
  const ran = await gate.request();
  expect([ran.exitCode, ran.log]).toEqual([
    0,
    expect.stringContaining('::warning::notify_url could not be reached'),
  ]);
  expect(ran.log.replace(`::add-mask::${url}`, '')).not.toContain('hook-secret');
});

test('report tells each outcome once, and none in a dry run or before the approval', async () => {
  const { messages, url } = await chat();
  const gate = await requested({ ...ONE, pipeline: { stages: [{ name: 'qa' }, { name: 'prod' }] } });
  const report = (outcome, more = {}) =>
    gate.step('report', { issue_number: 1, stage: 'qa', outcome, notify_url: url, ...more });
  expect(said(await report('success'))).toBe('error/not_approved');
  await gate.say('alice', 'approve');
  await report('success', { dry_run: true });
  for (const outcome of ['failure', 'cancelled', 'success']) {
    gate.github.advance('1m');
    expect((await gate.github.rerun(await report(outcome))).log).not.toContain('::warning::');
  }
  expect(messages).toEqual([
    '⚠️ The deploy of deploy 1.2.0, stage qa, failed.',
    '⚠️ The deploy of deploy 1.2.0, stage qa, was cancelled.',
    '🚀 The deploy of deploy 1.2.0, stage qa, succeeded.',
  ]);
});
