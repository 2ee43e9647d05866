import type { Person } from '../state/thread.js';
import { marketOf } from './ledger/entries.js';
import { bookOf, journalOf, type Ledger } from './ledger/ledger.js';
import { type MarketTarget, targetKey } from './target.js';
import type { CommandComment } from './command-comments.js';

/** The issues, targets and people that a run must read before it decides. */
export class ReadSet {
  readonly issues = new Set<number>();
  readonly targets = new Map<string, MarketTarget>();
  readonly people = new Map<string, Person>();

  get size(): number {
    return this.issues.size + this.targets.size + this.people.size;
  }

  addLedger(ledger: Ledger): void {
    const journal = journalOf(ledger);
    const opened = journal.flatMap((entry) => (entry.kind === 'open' ? [entry.question] : []));
    for (const { issue, target } of [...bookOf(ledger).markets.values(), ...opened]) {
      this.issues.add(issue);
      this.addTarget(target);
    }
    for (const entry of journal) this.issues.add(entry.on).add(marketOf(entry));
  }

  addCommand({ comment, command }: CommandComment): void {
    this.issues.add(comment.on);
    this.people.set(comment.who.login, comment.who);
    if (command.kind === 'create') this.addTarget(command.target);
  }

  addTarget(target: MarketTarget): void {
    this.targets.set(targetKey(target), target);
  }
}
