import { blockLine, claimedKind, withoutBlock } from '../../state/block.js';
import { MAX_BODY } from '../../text/markdown.js';
import type { Book } from '../book.js';
import type { MarketSnapshot } from '../snapshot.js';
import { ledgerPage } from '../text/ledger-page.js';
import { bodyShowing } from '../text/market-page.js';
import { LEDGER, type Ledger } from './ledger.js';

/** Characters set aside for the state block's signature and header, and for the markers around the page. */
const FRAME = 400;

/** Whether a body says that it is the ledger. Anyone can write that, so it only shows which issues to verify. */
export const claimsToBeLedger = (body: string): boolean => claimedKind(blockLine(body) ?? '') === LEDGER.kind;

/** The characters that a ledger leaves for text. Below zero, it does not fit in an issue. */
export const roomBeside = (ledger: Ledger): number => MAX_BODY - JSON.stringify(ledger).length - FRAME;

/** The text that belongs above the block. What people have written around the page stays while there is room. */
export function ledgerText(
  body: string,
  ledger: Ledger,
  book: Book,
  threads: MarketSnapshot['threads'],
): string {
  const room = roomBeside(ledger);
  const titles = new Map([...threads].map(([number, { title }]) => [number, title]));
  const page = ledgerPage(book, titles, room);
  const whole = bodyShowing(withoutBlock(body), page);
  return whole.length <= room ? whole : bodyShowing('', page.length <= room ? page : '');
}
