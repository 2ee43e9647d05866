import { atLeast, type Person, type Role } from '../state/thread.js';
import { trusts } from '../state/trust.js';
import { shorten } from '../text/markdown.js';
import { CREDIT } from './amounts.js';
import type { Book, MarketQuestion } from './book.js';
import { chronologically, type CommentRef, type JournalEntry, type OpenEntry } from './ledger/entries.js';
import { bookOf, isFolded, journalOf, type Ledger } from './ledger/ledger.js';
import { type InfoAnswer, postedOn } from './notes.js';
import { endingOf, openingOf } from './open-and-end.js';
import { looksLikeMarket, type MarketSnapshot, OVERLAP } from './snapshot.js';
import { targetKey } from './target.js';
import { showsOpenPage } from './text/market-page.js';
import { type MarketRefusal, refuse } from './text/refusals.js';
import { type CommandComment, commandCommentsIn } from './command-comments.js';

/**
 * The commands that the ledger does not hold yet, by what each needs. Only one that can change the book is journaled.
 */
export interface NewCommands {
  /** The entries to add to the journal, oldest first. */
  readonly entries: JournalEntry[];
  /** Those of `entries` that open a market whose issue has not been created yet. */
  readonly needingIssues: OpenEntry[];
  /** Questions and refused commands, which need only a reply. */
  readonly replyOnly: {
    readonly comment: CommentRef;
    readonly outcome: MarketRefusal | InfoAnswer['reason'];
  }[];
  /** Commands on a new market whose `/market create` comment GitHub does not list yet. They wait for a later run. */
  readonly early: CommentRef[];
}

type Classification = JournalEntry | NewCommands['replyOnly'][number]['outcome'] | 'early' | 'ignored';

const MAX_REASON = 200;

/** More than any balance or order can be, and little enough to store. */
const MAX_AMOUNT = 1e9 * CREDIT;

/**
 * Who gave the commands that are still to be classified, and the roles that they take. A role changes nothing for a
 * command that the ledger holds, or that another job has refused or answered.
 */
export function rolesNeeded({ ledger, threads, trust, job }: MarketSnapshot): [Person, Role[]][] {
  const entered = new Set(journalOf(ledger).map(({ id }) => id));
  const posted = new Map(
    [...threads.values()].map((thread) => [thread.number, postedOn(thread, trust).keys]),
  );
  return commandCommentsIn(threads)
    .filter((given) => !isInLedger(ledger, entered, given))
    .filter(({ comment }) => (posted.get(comment.on)?.get(String(comment.id)) ?? job) === job)
    .map(({ comment, command }) => [comment.who, command.kind === 'void' ? ['read', 'maintain'] : ['read']]);
}

const isInLedger = (
  ledger: Ledger,
  entered: ReadonlySet<number>,
  { comment, command: { kind } }: CommandComment,
): boolean =>
  comment.at <= ledger.cursor ||
  entered.has(comment.id) ||
  ((kind === 'create' || kind === 'order' || kind === 'void') &&
    isFolded(ledger, comment, kind === 'create'));

/** `present` is the book with the ledger's journal replayed. */
export function classifyCommands(snapshot: MarketSnapshot, present: Book): NewCommands {
  const { ledger, threads, roles, trust } = snapshot;
  const [book, journal] = [bookOf(ledger), journalOf(ledger)];
  const commands: NewCommands = { entries: [], needingIssues: [], replyOnly: [], early: [] };
  const live = new Map<number, MarketQuestion>();
  const watch = (question: MarketQuestion): void => {
    live.set(question.issue, question);
    const end = endingOf(question, snapshot, Math.max(ledger.last.at, journal.at(-1)?.at ?? 0));
    if (end) commands.entries.push(end);
  };
  present.markets.forEach(watch);

  function classify({ comment, command, edited }: CommandComment): Classification {
    const thread = threads.get(comment.on);
    const onMarket = live.has(comment.on) || (thread !== undefined && looksLikeMarket(thread));
    if (command.kind === 'help' && !onMarket && comment.on !== snapshot.ledgerNumber) return 'ignored';
    const enters = command.kind === 'create' || command.kind === 'order' || command.kind === 'void';
    const role = roles.get(comment.who.id);
    if (!role) return refuse.stranger;
    if (edited) return refuse.edited;
    if (command.kind === 'refused') return command;
    if (!enters) return command.kind;
    if (command.kind === 'create')
      return openingOf(command, comment, snapshot, book, [...journal, ...commands.entries]);

    const market = live.get(comment.on);
    if (!market) {
      if (!thread || !onMarket) return refuse.notAMarket;
      const known = book.markets.has(comment.on) || journal.some(({ on }) => on === comment.on);
      const young = thread.open && trusts(trust, thread.author) && showsOpenPage(thread.body);
      const opening = !known && young && snapshot.now - comment.at < OVERLAP;
      return opening ? 'early' : refuse.closed;
    }
    if (command.kind === 'void') {
      const why = shorten(command.why, MAX_REASON);
      return atLeast(role, 'maintain') ? { kind: 'void', ...comment, why } : refuse.notMaintainer;
    }
    const target = snapshot.targets.get(targetKey(market.target));
    const insider = typeof target === 'object' && target.insiders.includes(comment.who.id);
    const order = { ...command.order, amount: Math.min(command.order.amount, MAX_AMOUNT) };
    return { kind: 'order', ...comment, order, insider, terms: snapshot.rules.terms };
  }

  /**
   * Call this only for a command that Docket has not refused: a posted refusal is final, even if its cause has gone.
   */
  function enter(entry: JournalEntry): void {
    commands.entries.push(entry);
    if (entry.kind !== 'open') return;
    if (snapshot.createdIssues.has(entry.id)) watch(entry.question);
    else commands.needingIssues.push(entry);
  }

  const entered = new Set(journal.map(({ id }) => id));
  const posted = new Map([...threads.values()].map((thread) => [thread.number, postedOn(thread, trust)]));
  for (const given of commandCommentsIn(threads).sort((a, b) => chronologically(a.comment, b.comment))) {
    const { comment } = given;
    const result = isInLedger(ledger, entered, given) ? 'ignored' : classify(given);
    if (result === 'ignored') continue;
    const { keys, answered } = posted.get(comment.on) ?? {};
    const dismissed = keys?.has(String(comment.id));
    if (result === 'early') {
      if (!dismissed) commands.early.push(comment);
    } else if (typeof result === 'string' || result.kind === 'refused') {
      // An order that already has a receipt is not refused for having been edited since.
      if (dismissed || !answered?.has(comment.id)) commands.replyOnly.push({ comment, outcome: result });
    } else if (!dismissed) enter(result);
  }
  commands.entries.sort(chronologically);
  return commands;
}
