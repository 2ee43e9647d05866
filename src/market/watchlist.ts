import type { Person } from '../state/thread.js';
import { marketOf } from './ledger/entries.js';
import { bookOf, journalOf, type Ledger } from './ledger/ledger.js';
import { type Target, targetKey } from './target.js';
import type { Utterance } from './utterances.js';

/** What must be read before anything is decided. */
export class Watchlist {
  readonly issues = new Set<number>();
  readonly targets = new Map<string, Target>();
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

  addUtterance({ said, command }: Utterance): void {
    this.issues.add(said.on);
    this.people.set(said.who.login, said.who);
    if (command.kind === 'create') this.addTarget(command.target);
  }

  addTarget(target: Target): void {
    this.targets.set(targetKey(target), target);
  }
}
