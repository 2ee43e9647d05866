import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pack, unpack } from '../../src/market/ledger/codec.js';
import { bookLayout } from '../../src/market/ledger/layout.js';
import {
  emptyLedger,
  foldJournal,
  journalOf,
  LEDGER,
  presentBook,
  withEntries,
} from '../../src/market/ledger/ledger.js';
import { type Block, blockLine, readBlock } from '../../src/state/block.js';
import { entryWriter, play } from './entries.js';

describe('the stored ledger', () => {
  it('opens as format 1 wrote it', () => {
    const body = readFileSync('test/market/samples/ledger-v1.txt', 'utf8');
    const { data, v } = readBlock(blockLine(body) ?? '', ['sample']) as Block;
    const ledger = LEDGER.open(data, v);
    const { traders, markets, score } = presentBook(ledger);
    expect(journalOf(ledger).map(({ kind }) => kind)).toEqual(['order', 'open', 'order']);
    expect(
      [...traders.values()].map(({ login, balance }) => `${login} ${(balance / 1e6).toFixed(2)}`),
    ).toEqual(['bob 955.16', 'carol 956.56']);
    expect([...markets.values()]).toMatchObject([
      { issue: 4, date: '2027-03-01', opening: 7000, trades: 3, target: { kind: 'milestone', name: 'v2' } },
      { issue: 5, date: '2027-01-25', opening: 5000, trades: 0, target: { kind: 'release', name: 'v3' } },
    ]);
    expect(score).toMatchObject({ yes: 1, no: 0, void: 0 });
  });

  const write = entryWriter();
  const entries = [
    write.open(3),
    ...['/trade yes spend 700', '/trade no spend 700', '/sell yes all', '/trade to 20%'].flatMap((text) =>
      [1, 2].map((who) => write.order(3, who, text)),
    ),
  ];

  it('packs a book without loss', () => {
    const { book } = play(entries);
    expect(unpack(bookLayout, pack(bookLayout, book))).toEqual(book);
  });

  it('merges in any order, and repeating a side changes nothing', () => {
    const start = withEntries(emptyLedger(0), entries.slice(0, 2));
    const sides = fc
      .tuple(fc.nat(2), fc.subarray(entries.slice(2)))
      .map(([amount, more]) => withEntries(foldJournal(start, amount, amount), more));
    const { merge } = LEDGER;
    const property = fc.property(sides, sides, sides, (a, b, c) => {
      expect(merge(a, b)).toEqual(merge(b, a));
      expect(merge(merge(a, b), c)).toEqual(merge(a, merge(b, c)));
      expect(merge(merge(a, b), a)).toEqual(merge(a, b));
      const all = withEntries(start, [...journalOf(a), ...journalOf(b)]);
      expect(presentBook(merge(a, b))).toEqual(presentBook(all));
    });
    fc.assert(property, { seed: 4 });
  });
});
