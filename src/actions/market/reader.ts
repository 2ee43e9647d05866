import { chunks } from '../../github/graphql.js';
import { ask, askFor, known } from '../../github/lookup.js';
import { commentsSince, type RestComment } from '../../github/market/comments.js';
import { labelledMarketsLookup, ledgerLookup } from '../../github/market/issues.js';
import { targetsLookup } from '../../github/market/targets.js';
import { type MarketThreads, marketThreadsLookup } from '../../github/market/threads.js';
import { Roles } from '../../github/roles.js';
import { emptyLedger, type Ledger } from '../../market/ledger/ledger.js';
import { rolesNeeded } from '../../market/new-commands.js';
import { withRepeats } from '../../market/notes.js';
import type { MarketSnapshot, MarketThread } from '../../market/snapshot.js';
import { seconds, targetKey, type TargetResult } from '../../market/target.js';
import { type CommandComment, commandCommentOf, commandCommentsIn } from '../../market/command-comments.js';
import { ReadSet } from '../../market/read-set.js';
import type { Comment } from '../../state/thread.js';
import { type MarketContext, nowOf } from './context.js';
import { ledgerGone, type LedgerIssue, type NoLedger, openLedger } from './find-ledger.js';

/** The most issues, and the most people, in one query. */
const BATCH = 150;

/** An issue with more listed comments than this may have more than a page of them. */
const BUSY = 50;

/** A second read of an issue's comments starts this many seconds before the first was made. */
const MARGIN = 60;

export const restCommandComment = (
  { id, body = '', user, created_at: at }: RestComment,
  on: number,
): CommandComment | undefined =>
  commandCommentOf({ id, at, body, author: user && { id: user.id, login: user.login } }, on);

/** The numbers that occur more than `BUSY` times. */
function busyAmong(numbers: readonly number[]): Set<number> {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return new Set([...counts].filter(([, amount]) => amount > BUSY).map(([number]) => number));
}

/** What a run has read of the repository. It starts from the comments since the cursor, and can read again. */
export class MarketReader {
  readonly createdIssues = new Map<number, number>();
  /** The pull requests that the token may not read. */
  readonly unreadable = new Set<number>();
  /** How many comments had to be listed. */
  listed = 0;
  private listedAt = 0;
  private now = 0;
  private labelled: MarketSnapshot['labelled'] = [];
  private readonly readSet = new ReadSet();
  private readonly threads = new Map<number, MarketThread>();
  private readonly readAt = new Map<number, number>();
  private readonly targets = new Map<string, TargetResult>();
  private readonly roles: Roles;
  private busy = new Set<number>();
  private readonly checked = new Set<string>();

  private constructor(
    private readonly context: MarketContext,
    public ledgerIssue: LedgerIssue | NoLedger,
  ) {
    this.roles = new Roles(context.github, context.run.repo);
  }

  /** `trigger` is the command that started the run. GitHub's list of comments lags, and may not show it yet. */
  static async begin(
    context: MarketContext,
    ledgerIssue: LedgerIssue | NoLedger,
    trigger?: CommandComment,
  ): Promise<MarketReader> {
    const reader = new MarketReader(context, ledgerIssue);
    const { cursor } = reader.ledger;
    reader.listedAt = nowOf(context);
    const comments = await commentsSince(context.github, context.run.repo, cursor);
    reader.listed = comments.length;
    reader.busy = busyAmong(comments.map(({ on }) => on));
    const listed = comments.map((comment) => restCommandComment(comment, comment.on));
    for (const given of [...listed, trigger])
      if (given && given.comment.at > cursor) reader.readSet.addCommand(given);
    // A run that posted a reply twice may have been killed before it deleted one. A settled market is no longer in
    // the ledger, so only the repeated reply leads back to its issue.
    for (const number of withRepeats(comments)) reader.readSet.issues.add(number);
    await reader.refresh();
    // The outputs give the balance of a collaborator, even if another run has taken the command.
    if (trigger) await reader.roles.confirm(trigger.comment.who, ['read']);
    return reader;
  }

  get ledger(): Ledger {
    return this.ledgerIssue.kind === 'none' ? emptyLedger(this.ledgerIssue.cursor) : this.ledgerIssue.state;
  }

  get snapshot(): MarketSnapshot {
    const { context, ledgerIssue, now, listedAt, ledger, targets, roles, labelled, createdIssues } = this;
    const ledgerNumber = ledgerIssue.kind === 'none' ? 0 : ledgerIssue.issue.number;
    const run = { job: context.run.job, rules: context.rules, trust: context.trusted };
    return {
      ...run,
      now,
      listedAt,
      ledger,
      ledgerNumber,
      threads: this.threads,
      targets,
      roles: roles.found,
      labelled,
      createdIssues,
    };
  }

  /** Reads again, and goes on until the results name no issue, target or person that has not been read. */
  async refresh(): Promise<void> {
    for (const number of this.createdIssues.values()) this.readSet.issues.add(number);
    this.readSet.addLedger(this.ledger);
    for (let size = -1; size < this.readSet.size;) {
      size = await this.read();
      this.readSet.addLedger(this.ledger);
      for (const given of commandCommentsIn(this.threads)) this.readSet.addCommand(given);
    }
    for (const [person, roles] of rolesNeeded(this.snapshot)) await this.roles.confirm(person, roles);
  }

  /** The time from which an issue's comments are not known yet. */
  since(number: number): number {
    const readAt = this.readAt.get(number);
    return readAt === undefined ? this.ledger.cursor : readAt - MARGIN;
  }

  /** Takes in an issue whose comments were read from `since` on. */
  update(thread: MarketThread, since: number): void {
    const fresh = new Set(thread.comments.map(({ id }) => id));
    const before = this.threads.get(thread.number)?.comments ?? [];
    const older = before.filter(({ id, at }) => seconds(at) < since && !fresh.has(id));
    this.threads.set(thread.number, {
      ...thread,
      comments: [...older, ...thread.comments].sort((a, b) => a.id - b.id),
    });
  }

  forget(number: number, { id }: Pick<Comment, 'id'>): void {
    const thread = this.threads.get(number);
    if (thread)
      this.threads.set(number, { ...thread, comments: thread.comments.filter((other) => other.id !== id) });
  }

  /**
   * Reads everything in `readSet`, and returns its size. Targets are read last, so that a run never sees an order
   * without also seeing an earlier close of its target.
   */
  private async read(): Promise<number> {
    const { context, ledgerIssue, readSet } = this;
    const { github } = context;
    const { repo } = context.run;
    const to = 'read the markets';
    this.now = nowOf(context);
    const wanted = [...readSet.issues].map((number) => ({
      number,
      since: this.since(number),
      busy: this.busy.has(number),
    }));
    const unchecked = [...readSet.people.values()].filter(({ login }) => !this.checked.has(login));
    const [issues = [], ...moreIssues] = chunks(wanted, BATCH);
    const [people = [], ...morePeople] = chunks(unchecked, BATCH);
    const threads: MarketThreads[] = [];
    for (const batch of moreIssues)
      threads.push(await askFor(github, marketThreadsLookup(github, repo, batch), to));
    for (const batch of morePeople) await askFor(github, this.roles.list(batch), to);
    const answer = await ask(
      github,
      {
        labelled: labelledMarketsLookup(repo, 'OPEN'),
        ledger: ledgerIssue.kind === 'none' ? known(undefined) : ledgerLookup(repo, ledgerIssue.issue.number),
        threads: marketThreadsLookup(github, repo, issues),
        roles: this.roles.list(people),
        targets: targetsLookup(repo, [...readSet.targets.values()]),
      },
      { to },
    );

    threads.push(answer.threads);
    const found = new Map(threads.flatMap((batch) => batch.found).map((thread) => [thread.number, thread]));
    for (const { number, since } of wanted) {
      const thread = found.get(number);
      if (thread) this.update(thread, since);
      else this.threads.delete(number);
      this.readAt.set(number, this.now);
    }
    for (const number of threads.flatMap((batch) => batch.unreadable)) this.unreadable.add(number);
    for (const { login } of unchecked) this.checked.add(login);
    for (const [target, result] of answer.targets) {
      // A milestone is asked for by its title, and known from then on by its number.
      for (const name of typeof result === 'object' ? [target, result.target] : [target]) {
        this.targets.set(targetKey(name), result);
        readSet.addTarget(name);
      }
    }
    this.labelled = answer.labelled;
    if (ledgerIssue.kind === 'stored') {
      const ledger = answer.ledger && (await openLedger(context, answer.ledger));
      if (!ledger) throw ledgerGone(ledgerIssue.issue.number);
      this.ledgerIssue = ledger;
    }
    return readSet.size;
  }
}
