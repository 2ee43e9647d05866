import { extname } from 'node:path';
import { ApiError } from '../../sandbox/world/errors.js';
import { messageOf } from '../../text/failure.js';
import { series } from '../../text/markdown.js';
import { FormHandlers } from './form-handlers.js';
import { tags } from './page/html.js';
import { layout, type Notice } from './page/layout.js';
import { assetAt, pageAt } from './routes.js';
import { SandboxSession } from './session.js';

export interface WebResponse {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly content?: string | Uint8Array;
}

/** What can be posted to under `/do/`, besides `reset`. */
const HANDLER_NAMES: readonly (keyof FormHandlers)[] = [
  'become',
  'person',
  'pretend',
  'wait',
  'dispatch',
  'send',
  'rerun',
  'cancel',
  'open',
  'comment',
  'close',
  'dismiss',
  'reopen',
  'merge',
  'label',
  'edit',
  'delete',
  'push',
  'tag',
  'check',
];

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

/** Nothing may come from another host. Mermaid styles its charts inline. */
const POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

const respond = (
  status: number,
  extension: string,
  content: WebResponse['content'],
  policy = POLICY,
): WebResponse => ({
  status,
  headers: {
    'content-type': `${TYPES[extension] ?? 'text/plain'}; charset=utf-8`,
    'content-security-policy': policy,
  },
  content,
});

/** The pages and forms of one session. */
export class WebApp {
  private readonly notices: Notice[] = [];

  constructor(public session: SandboxSession) {}

  async get(path: string): Promise<WebResponse> {
    const asset = assetAt(path);
    if (asset !== undefined) return respond(200, extname(path), asset);
    await this.catchAsNotice(() => this.sync());
    let status = 200;
    const page = await pageAt(this.session, path).catch((error: unknown) => {
      if (!(error instanceof ApiError)) throw error;
      status = error.status;
      return { title: 'Not found', body: tags`<h1>Not found</h1><p>${error.message}</p>` };
    });
    // A site that Docket published has its script inline.
    if ('content' in page)
      return respond(status, extname(path), page.content, `${POLICY}; script-src 'self' 'unsafe-inline'`);
    for (const what of this.session.github.server.unsupported.splice(0))
      this.notices.push({ text: `The sandbox does not know what GitHub answers to ${what}`, bad: true });
    return respond(status, '.html', layout(this.session, page, path, this.notices.splice(0)).markup);
  }

  /** Runs a form's handler, then redirects to the page that it returns, or else to `back`. */
  async post(name: string, values: URLSearchParams, back: string): Promise<WebResponse> {
    const handler = HANDLER_NAMES.find((each) => each === name);
    if (!handler && name !== 'reset') return respond(404, '', `There is no form named "${name}".`);
    const next = await this.catchAsNotice(async () => {
      if (!handler) return this.reset();
      await this.sync();
      const actor = values.get('as') ?? '';
      if (this.session.users.logins.has(actor)) this.session.login = actor;
      const page = await new FormHandlers(this.session, values)[handler]();
      if (handler === 'pretend' || handler === 'check') this.notices.push({ text: 'Saved.' });
      return page;
    });
    return { status: 303, headers: { location: typeof next === 'string' ? next : back } };
  }

  private async sync(): Promise<void> {
    const changed = await this.session.sync();
    if (changed.length > 0) this.notices.push({ text: `Pushed your changes to ${series(changed, 5)}.` });
  }

  private async reset(): Promise<string> {
    const old = this.session;
    this.session = await SandboxSession.open(old.root);
    await old.close();
    return '/';
  }

  /** Runs the work, and keeps any error as a notice for the next page. */
  private async catchAsNotice<Value>(work: () => Promise<Value>): Promise<Value | undefined> {
    try {
      return await work();
    } catch (error) {
      this.notices.push({ text: messageOf(error), bad: true });
      return undefined;
    }
  }
}
