import { expect } from 'vitest';
import { CREDIT } from '../../src/market/amounts.js';
import { claimsToBeLedger } from '../../src/market/ledger/body.js';
import { type Ledger, presentBook } from '../../src/market/ledger/ledger.js';
import type { SandboxOptions } from '../../src/sandbox/sandbox.js';
import { blockLine, readBlock } from '../../src/state/block.js';
import { sandbox } from './sandbox.js';

export const PEOPLE = { alice: 'maintain', bob: 'write', carol: 'read', dave: 'triage' } as const;

type Options = SandboxOptions & { config?: string | Uint8Array; signing_key?: string };

/** A repository whose issue #1, written by alice, is there to bet on. It is Monday 2027-01-11, 09:00 UTC. */
export async function withoutMarket({ config, signing_key, ...setup }: Options = {}) {
  const files = config === undefined ? {} : { '.github/markets.yml': config };
  const github = await sandbox({ people: PEOPLE, files, ...setup });
  return marketRepo(github, signing_key);
}

export function marketRepo(github, signing_key?: string) {
  github.as('alice').open({ title: 'Ship the checkout' });
  const inputs = { action: 'trade', signing_key };
  const wake = (event?, options = {}) => github.run(inputs, { event, ...options });
  /** A comment whose run has not started. Time moves on enough to stay under the rate limit. */
  const post = (login, on, body) => {
    github.advance('13s');
    return github.as(login).comment(on, body);
  };
  const say = (login, on, body) => wake(post(login, on, body));
  const ledgers = () =>
    [...github.repo.issues.values()].filter(({ body, gone }) => !gone && claimsToBeLedger(body));
  const stored = () => {
    const block = readBlock(blockLine(ledgers()[0].body) ?? '', signing_key ? [signing_key] : []);
    return (block as { data: Ledger }).data;
  };
  const book = () => presentBook(stored());
  return {
    github,
    inputs,
    wake,
    post,
    say,
    ledgers,
    stored,
    book,
    async open(what = 'issue 1 deadline friday') {
      const { outputs, log } = await say('alice', 1, `/market create ${what}`);
      expect(outputs.status, log).toBe('created');
      return Number(outputs.market_issue);
    },
    balance: (login) => (book().traders.get(github.world.account(login).id)?.balance ?? NaN) / CREDIT,
  };
}

/** The same, with a market on #1 that ends on Friday. */
export async function withMarket(options: Options = {}) {
  const repo = await withoutMarket(options);
  return { ...repo, market: await repo.open() };
}

export const statusAndReason = ({ outputs }) => `${outputs.status} ${outputs.reason}`;

export const writesLedger = ({ body }) =>
  JSON.stringify(body).includes('"mutation') && JSON.stringify(body).includes('docket:state');
