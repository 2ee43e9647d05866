import { PAYOUT, SHARE } from '../src/market/amounts.js';
import { traderOf } from '../src/market/book.js';
import { claimsToBeLedger } from '../src/market/ledger/body.js';
import { pack } from '../src/market/ledger/codec.js';
import { bookLayout } from '../src/market/ledger/layout.js';
import { emptyLedger, type Ledger, presentBook } from '../src/market/ledger/ledger.js';
import { hasRoom } from '../src/market/ledger/room.js';
import type { Sandbox } from '../src/sandbox/sandbox.js';
import { found } from '../src/sandbox/world/errors.js';
import { type Block, blockLine, readBlock, withBlock, writeBlock } from '../src/state/block.js';
import { SECOND } from '../src/text/time.js';

interface Size {
  readonly traders: number;
  readonly markets: number;
  /** It stops short of this if the ledger fills up. */
  readonly positions: number;
}

/**
 * Opens markets as alice, then writes a crowd's positions straight into the ledger, since trading them would take
 * minutes. Logins and account ids are as long as GitHub's can be. Returns each market's issue and target.
 */
export async function fillLedger(github: Sandbox, size: Size): Promise<{ issue: number; target: number }[]> {
  const alice = github.as('alice');
  const catchUp = async (): Promise<void> => {
    github.advance('1h');
    const { exitCode, log } = await github.run({ action: 'trade' }, { bundle: false });
    if (exitCode !== 0) throw new Error(log);
  };
  for (let at = 0; at < size.markets; at++) {
    const { number } = alice.open({ title: `Work item ${at}` });
    alice.comment(number, `/market create issue ${number} deadline in 3 months`);
  }
  await catchUp();

  const home = found([...github.repo.issues.values()].find(({ body }) => claimsToBeLedger(body)));
  const block = readBlock(found(blockLine(home.body)), []) as Block;
  const book = presentBook(block.data as Ledger);
  const markets = [...book.markets.values()];
  const traders = Array.from({ length: size.traders }, (_, at) => {
    const account = github.world.account(`trader-${at}-`.padEnd(39, 'x'));
    Object.assign(account, { id: 200_000_000 + at });
    github.grant(account.login, 'read');
    book.traders.set(account.id, traderOf(book, account, 1000));
    return found(book.traders.get(account.id));
  });
  for (let at = 0; at < size.positions && (at % 20 > 0 || hasRoom(book, 'new')); at++) {
    const [row, round] = [at % traders.length, Math.floor(at / traders.length)];
    const [trader, market] = [found(traders[row]), found(markets[(row + round) % markets.length])];
    const [side, shares] = [round % 2 === 0 ? 'yes' : 'no', 60 * SHARE + (at % 997)] as const;
    const paid = (shares * PAYOUT) / 2 + at;
    market.positions.set(trader.id, { yes: 0, no: 0, [side]: shares, paid });
    market[side] += shares;
    trader.balance -= paid;
    book.maker += paid;
  }
  const data = { ...emptyLedger(Math.floor(github.world.now / SECOND)), book: pack(bookLayout, book) };
  const line = writeBlock({ ...block, base: `UserContentEdit_${found(home.edits.at(-1)).id}`, data }, []);
  github.as('github-actions[bot]').edit(home.number, (body) => withBlock(body, line));
  await catchUp();
  return markets.map(({ issue, target }) => ({ issue, target: target.number }));
}
