import { emptyBook } from '../../src/market/book.js';
import { commandIn } from '../../src/market/command.js';
import type { JournalEntry } from '../../src/market/ledger/entries.js';
import { replay } from '../../src/market/ledger/replay.js';
import { DEFAULT_RULES } from '../../src/market/rules.js';

export const START = Date.parse('2027-01-11T09:00:00Z') / 1000;

/** Writes journal entries, each a comment 13 seconds after the last. */
export function entryWriter(loginOf = (id: number) => `trader-${id}`) {
  let count = 0;
  const nextComment = (on: number, id: number) => ({
    id: 6_000_000_000 + ++count,
    at: START + 13 * count,
    on,
    who: { id: 200_000_000 + id, login: loginOf(id) },
  });
  return {
    open(issue: number, opening = 5000): JournalEntry {
      const comment = nextComment(1, 0);
      const target = { kind: 'issue', number: 10_000 + issue, name: '' } as const;
      const deadline = { date: '2028-01-10', deadline: Date.parse('2028-01-10T23:59:59Z') / 1000 };
      return {
        kind: 'open',
        ...comment,
        question: { ...deadline, issue, target, opened: comment.at, liquidity: 100, opening },
      };
    },
    order(on: number, trader: number, text: string): JournalEntry {
      const command = commandIn(text);
      if (command?.kind !== 'order') throw new Error(`${text} is no order`);
      return {
        kind: 'order',
        ...nextComment(on, trader),
        order: command.order,
        insider: false,
        terms: DEFAULT_RULES.terms,
      };
    },
    end: (on: number, cause): JournalEntry => ({ kind: 'end', id: 0, at: nextComment(on, 0).at, on, cause }),
  };
}

export const play = (entries: readonly JournalEntry[]) => replay(emptyBook(), entries);
