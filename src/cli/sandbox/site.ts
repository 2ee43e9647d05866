import { extname } from 'node:path';
import { Refusal } from '../../sandbox/world/refusal.js';
import { messageOf } from '../../text/failure.js';
import { series } from '../../text/markdown.js';
import { Deeds } from './deeds.js';
import { tags } from './page/html.js';
import { layout, type Notice } from './page/layout.js';
import { assetAt, pageAt } from './routes.js';
import { Session } from './session.js';

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly content?: string | Uint8Array;
}

/** What can be posted to under `/do/`, besides `reset`. */
const DEEDS: readonly (keyof Deeds)[] = [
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

const served = (status: number, extension: string, content: Reply['content'], policy = POLICY): Reply => ({
  status,
  headers: {
    'content-type': `${TYPES[extension] ?? 'text/plain'}; charset=utf-8`,
    'content-security-policy': policy,
  },
  content,
});

/** The pages and forms of one session. */
export class Site {
  private readonly notices: Notice[] = [];

  constructor(public session: Session) {}

  async get(path: string): Promise<Reply> {
    const asset = assetAt(path);
    if (asset !== undefined) return served(200, extname(path), asset);
    await this.noting(() => this.sync());
    let status = 200;
    const page = await pageAt(this.session, path).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      status = error.status;
      return { title: 'Not found', body: tags`<h1>Not found</h1><p>${error.message}</p>` };
    });
    // A site that Docket published has its script inline.
    if ('content' in page)
      return served(status, extname(path), page.content, `${POLICY}; script-src 'self' 'unsafe-inline'`);
    for (const what of this.session.github.server.untaught.splice(0))
      this.notices.push({ text: `The sandbox does not know what GitHub answers to ${what}`, bad: true });
    return served(status, '.html', layout(this.session, page, path, this.notices.splice(0)).markup);
  }

  /** Does a deed, and sends the browser on: `back`, unless the deed has a better page. */
  async post(name: string, values: URLSearchParams, back: string): Promise<Reply> {
    const deed = DEEDS.find((each) => each === name);
    if (!deed && name !== 'reset') return served(404, '', `There is no such deed as "${name}".`);
    const next = await this.noting(async () => {
      if (!deed) return this.reset();
      await this.sync();
      const actor = values.get('as') ?? '';
      if (this.session.cast.logins.has(actor)) this.session.login = actor;
      const page = await new Deeds(this.session, values)[deed]();
      if (deed === 'pretend' || deed === 'check') this.notices.push({ text: 'Saved.' });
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
    this.session = await Session.open(old.root);
    await old.close();
    return '/';
  }

  /** What goes wrong is shown on the next page. */
  private async noting<Value>(work: () => Promise<Value>): Promise<Value | undefined> {
    try {
      return await work();
    } catch (error) {
      this.notices.push({ text: messageOf(error), bad: true });
      return undefined;
    }
  }
}
