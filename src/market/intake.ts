import { atLeast } from '../state/thread.js';
import { trusts } from '../state/trust.js';
import { shorten } from '../text/markdown.js';
import { CREDIT } from './amounts.js';
import type { Book, Question } from './book.js';
import { chronologically, type Entry, type OpenEntry, type Said } from './ledger/entries.js';
import { bookOf, isFolded, journalOf } from './ledger/ledger.js';
import { type Answer, postedOn } from './notes.js';
import { endingOf, openingOf } from './proposals.js';
import { looksLikeMarket, OVERLAP, type Snapshot } from './snapshot.js';
import { targetKey } from './target.js';
import { showsOpenPage } from './text/market-page.js';
import { type Refusal, refuse } from './text/refusals.js';
import { type Utterance, utterancesIn } from './utterances.js';

/** Sorts the commands that the ledger does not hold yet. Only what can change a book goes into the journal. */
export interface Intake {
  /** In order. */
  readonly entries: Entry[];
  /** The openings among them that need an issue first. */
  readonly unhoused: OpenEntry[];
  /** These need only a reply. */
  readonly asides: { readonly said: Said; readonly outcome: Refusal | Answer['reason'] }[];
  /** Orders on a market whose opening has not come to light. */
  readonly early: Said[];
}

type Judgement = Entry | Intake['asides'][number]['outcome'] | 'early' | 'ignored';

const MAX_REASON = 200;

/** More than any balance or order can be, and little enough to store. */
const MAX_AMOUNT = 1e9 * CREDIT;

/** `present` is the book with the ledger's journal replayed. */
export function intakeOf(snapshot: Snapshot, present: Book): Intake {
  const { ledger, venues, roles, trust } = snapshot;
  const [book, journal] = [bookOf(ledger), journalOf(ledger)];
  const intake: Intake = { entries: [], unhoused: [], asides: [], early: [] };
  const live = new Map<number, Question>();
  const watch = (question: Question): void => {
    live.set(question.issue, question);
    const end = endingOf(question, snapshot, Math.max(ledger.last.at, journal.at(-1)?.at ?? 0));
    if (end) intake.entries.push(end);
  };
  present.markets.forEach(watch);

  function judge({ said, command, edited }: Utterance): Judgement {
    const venue = venues.get(said.on);
    const onMarket = live.has(said.on) || (venue !== undefined && looksLikeMarket(venue));
    if (command.kind === 'help' && !onMarket && said.on !== snapshot.ledgerNumber) return 'ignored';
    const enters = command.kind === 'create' || command.kind === 'order' || command.kind === 'void';
    if (enters && isFolded(ledger, said, command.kind === 'create')) return 'ignored';
    const role = roles.get(said.who.id);
    if (!role) return refuse.stranger;
    if (edited) return refuse.edited;
    if (command.kind === 'refused') return command;
    if (!enters) return command.kind;
    if (command.kind === 'create')
      return openingOf(command, said, snapshot, book, [...journal, ...intake.entries]);

    const market = live.get(said.on);
    if (!market) {
      if (!venue || !onMarket) return refuse.notAMarket;
      const known = book.markets.has(said.on) || journal.some(({ on }) => on === said.on);
      const young = venue.open && trusts(trust, venue.author) && showsOpenPage(venue.body);
      const opening = !known && young && snapshot.now - said.at < OVERLAP;
      return opening ? 'early' : refuse.closed;
    }
    if (command.kind === 'void') {
      const why = shorten(command.why, MAX_REASON);
      return atLeast(role, 'maintain') ? { kind: 'void', ...said, why } : refuse.notMaintainer;
    }
    const target = snapshot.targets.get(targetKey(market.target));
    const insider = typeof target === 'object' && target.insiders.includes(said.who.id);
    const order = { ...command.order, amount: Math.min(command.order.amount, MAX_AMOUNT) };
    return { kind: 'order', ...said, order, insider, terms: snapshot.rules.terms };
  }

  /** Only for a command that has not been refused: a refusal is final, even if its cause has gone. */
  function enter(entry: Entry): void {
    intake.entries.push(entry);
    if (entry.kind !== 'open') return;
    if (snapshot.made.has(entry.id)) watch(entry.question);
    else intake.unhoused.push(entry);
  }

  const entered = new Set(journal.map(({ id }) => id));
  const posted = new Map([...venues.values()].map((venue) => [venue.number, postedOn(venue, trust)]));
  for (const utterance of utterancesIn(venues).sort((a, b) => chronologically(a.said, b.said))) {
    const { said } = utterance;
    const verdict = said.at <= ledger.cursor || entered.has(said.id) ? 'ignored' : judge(utterance);
    if (verdict === 'ignored') continue;
    const { keys, answered } = posted.get(said.on) ?? {};
    const dismissed = keys?.has(String(said.id));
    if (verdict === 'early') {
      if (!dismissed) intake.early.push(said);
    } else if (typeof verdict === 'string' || verdict.kind === 'refused') {
      // An order whose receipt stands is not refused for having been edited since.
      if (dismissed || !answered?.has(said.id)) intake.asides.push({ said, outcome: verdict });
    } else if (!dismissed) enter(verdict);
  }
  intake.entries.sort(chronologically);
  return intake;
}
