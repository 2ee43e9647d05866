import type { Issue } from '../../state/thread.js';
import { oneLine, shorten } from '../../text/markdown.js';

/** The body that each chat service's webhook takes. A message is plain text that may hold anyone's words, and a link. */

type Link = Pick<Issue, 'number' | 'url'>;

interface Service {
  /** Matches the host and path of its webhooks. */
  readonly address: RegExp;
  body(text: string, issue: Link): object;
}

/**
 * Fits every service once it is escaped. Slack takes 3,000 characters in a section, and an escape there is five.
 * Discord takes 2,000, Teams 28 KB and Google Chat 32,000 bytes.
 */
const MAX_TEXT = 600;

const labelOf = ({ number }: Link): string => `Open #${number}`;

/** A zero-width space breaks up whatever would call a channel, or make a link in Markdown. */
const withBreaks = (text: string): string => text.replace(/@|\](?=\()/g, '$&\u200B');

const withEntities = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** For a service that Docket does not know, and so with the precautions that suit most. */
const plainBody = (text: string, { url }: Link): { text: string } => ({
  text: `${withBreaks(withEntities(text))} ${url}`,
});

/** The webhooks of Slack's Workflow Builder are under other paths. They take flat variables, and so the plain body. */
const slack: Service = {
  address: /^hooks\.slack(-gov)?\.com\/services\//,
  body: (text, issue) => ({
    // With blocks, `text` shows only in notifications.
    ...plainBody(text, issue),
    mrkdwn: false,
    unfurl_links: false,
    blocks: [
      { type: 'section', text: { type: 'plain_text', text: withEntities(text), emoji: false } },
      { type: 'context', elements: [{ type: 'mrkdwn', text: `<${issue.url}|${labelOf(issue)}>` }] },
    ],
  }),
};

const teams: Service = {
  address:
    /^[^/]+\.(logic\.azure\.(com|us)|api\.powerplatform\.com|api\.[a-z]+\.powerplatform\.microsoft\.us)\//,
  body: (text, issue) => ({
    type: 'message',
    // A Logic App or a flow of someone's own has the same kind of address, and may read `text`.
    ...plainBody(text, issue),
    attachments: [
      {
        contentType: 'application/vnd.microsoft.card.adaptive',
        contentUrl: null,
        content: {
          $schema: 'http://adaptivecards.io/schemas/adaptive-card.json',
          type: 'AdaptiveCard',
          version: '1.2',
          // A TextRun, unlike a TextBlock, reads no Markdown. It does read functions, such as {{DATE(…)}}.
          body: [
            {
              type: 'RichTextBlock',
              inlines: [{ type: 'TextRun', text: text.replace(/\{(?=\{)|<(?=\/?at\b)/gi, '$&\u200B') }],
            },
          ],
          actions: [{ type: 'Action.OpenUrl', title: labelOf(issue), url: issue.url }],
        },
      },
    ],
  }),
};

/** An address that ends in `/slack` asks Discord to read `text`, and so gets the plain body. */
const discord: Service = {
  address: /^((canary|ptb)\.)?discord(app)?\.com\/api\/(v\d+\/)?webhooks\/[^/]+\/[^/]+\/?$/,
  body: (text, issue) => ({
    // The angle brackets around an address turn its preview off.
    content: `${withBreaks(text.replace(/[\\*_~`|<[\]]|:(?=\S)/g, '\\$&'))} [${labelOf(issue)}](<${issue.url}>)`,
    allowed_mentions: { parse: [] },
  }),
};

/** Google Chat has no escapes, so each character of its markup gives way to one that looks like it. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  '<': '‹',
  '>': '›',
  '*': '∗',
  _: '＿',
  '~': '∼',
  '`': 'ˋ',
};

const googleChat: Service = {
  address: /^chat\.googleapis\.com\//,
  body(text, issue) {
    const shown = text.replace(/[<>*~`]|(?<![a-z\d])_|_(?![a-z\d])/gi, (mark) => LOOKALIKES[mark] ?? mark);
    return { text: `${withBreaks(shown)} <${issue.url}|${labelOf(issue)}>` };
  },
};

export function chatBody(webhook: string, text: string, issue: Link): object {
  const url = URL.canParse(webhook) ? new URL(webhook) : undefined;
  const service =
    url &&
    [slack, teams, discord, googleChat].find(({ address }) => address.test(url.hostname + url.pathname));
  return service ? service.body(shorten(oneLine(text), MAX_TEXT), issue) : plainBody(oneLine(text), issue);
}
