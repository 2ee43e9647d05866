import type { Refusal } from '../../github/effects.js';
import type { GitHubError } from '../../github/errors.js';
import { LEDGER_FIELDS } from '../../github/market/issues.js';
import { marketThreadFields, type MarketThreadNode, marketThreadOf } from '../../github/market/threads.js';
import { type IssueNode, issueOf } from '../../github/thread-nodes.js';
import { LEDGER, type Ledger, sameLedger } from '../../market/ledger/ledger.js';
import { seconds } from '../../market/target.js';
import { type Effect, isBehind, writeKey } from '../../state/effects.js';
import { bodyWith } from '../../state/history.js';
import type { Issue } from '../../state/thread.js';
import { isAlike, IssueWriter } from '../issue-writer.js';
import type { MarketContext } from './context.js';
import { openLedger } from './find-ledger.js';
import type { MarketReader } from './reader.js';

export interface LedgerWrite {
  readonly issue: Issue;
  readonly ledger: Ledger;
  /** What goes above the block. */
  readonly text: string;
}

/** A locked or vanished issue, or a pull request that the token may not write to, must not stop every market. */
const isUnwritable = ({ effect, error }: Refusal): boolean =>
  error.reason === 'issue_locked' ||
  error.status === 404 ||
  (error.reason === 'missing_permission' && !!effect.issue.pull);

/** A run's writes. Each method returns true if the reader now shows the result, and false if it must read again. */
export class MarketWriter {
  /** Whether the ledger has been written. */
  saved = false;
  private readonly toLedger: IssueWriter;
  private readonly toIssues: IssueWriter;

  constructor(
    private readonly context: MarketContext,
    private readonly reader: MarketReader,
  ) {
    this.toLedger = new IssueWriter(context);
    this.toIssues = new IssueWriter(context, isUnwritable);
  }

  /** Why replies on an issue cannot be posted, by its number. */
  get unwritable(): ReadonlyMap<number, GitHubError> {
    const needed = this.toIssues.givenUp.filter(({ effect }) => effect.kind !== 'delete-comment');
    return new Map(needed.map(({ effect, error }) => [effect.issue.number, error]));
  }

  /** Replies are grouped anew in each plan, so one that is refused stands for all on its issue. */
  readonly isRefused = (effect: Effect): boolean =>
    effect.kind === 'comment'
      ? this.toIssues.givenUp.some((refusal) => isAlike(refusal.effect, effect))
      : this.toIssues.skipped.has(writeKey(effect));

  /** Also returns false if another run wrote at the same time and the two ledgers had to be merged. */
  async saveLedger({ issue, ledger, text }: LedgerWrite): Promise<boolean> {
    const body = bodyWith(text, ledger, issue, LEDGER, this.context.trusted);
    const sent = await this.toLedger.send<IssueNode>([{ kind: 'edit', issue, body }], LEDGER_FIELDS);
    const saved = sent.issue && (await openLedger(this.context, issueOf(sent.issue)));
    if (!saved) return false;
    this.reader.ledgerIssue = saved;
    this.saved = true;
    return sameLedger(saved.state, ledger);
  }

  /** Applies effects. If they are all on one issue, the last request reads that issue back. */
  async apply(effects: readonly Effect[]): Promise<boolean> {
    const { context, reader } = this;
    const [number = 0, ...others] = new Set(effects.map(({ issue }) => issue.number));
    const since = reader.since(number);
    const fields = others.length === 0 ? marketThreadFields(since) : undefined;
    const { left, issue: node } = await this.toIssues.send<MarketThreadNode>(effects, fields);
    for (const effect of effects)
      if (effect.kind === 'delete-comment' && !left.includes(effect))
        reader.forget(effect.issue.number, effect.comment);
    // A pull request comes back without its fields.
    if (!node?.id) return false;
    const read = await marketThreadOf(context.github, context.run.repo, node, since);
    const earlier = reader.snapshot.threads.get(number)?.comments.filter(({ at }) => seconds(at) >= since);
    if (isBehind(earlier ?? [], read.comments, effects)) return false;
    reader.update(read, since);
    return true;
  }
}
