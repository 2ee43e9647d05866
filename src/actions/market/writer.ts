import { backoff } from '../../github/client.js';
import { type Applied, applyEffects } from '../../github/effects.js';
import { GitHubError, isUncertain } from '../../github/errors.js';
import { chunks } from '../../github/graphql.js';
import { LEDGER_FIELDS } from '../../github/market/issues.js';
import { marketThreadFields, type MarketThreadNode, marketThreadOf } from '../../github/market/threads.js';
import { type IssueNode, issueOf } from '../../github/thread-nodes.js';
import { LEDGER, type Ledger, sameLedger } from '../../market/ledger/ledger.js';
import type { Effect } from '../../state/effects.js';
import { bodyWith } from '../../state/history.js';
import type { Issue } from '../../state/thread.js';
import type { MarketContext } from './context.js';
import { openLedger } from './find-ledger.js';
import type { MarketReader } from './reader.js';

/** How many writes may fail in a row before the run gives up. */
const MAX_FAILURES = 5;

/** Few enough mutations to finish within GitHub's ten seconds. */
const BATCH = 15;

export interface LedgerWrite {
  readonly issue: Issue;
  readonly ledger: Ledger;
  /** What goes above the block. */
  readonly text: string;
}

const keyOf = ({ kind, issue }: Effect): string => `${kind} ${issue.number}`;

/** A run's writes. Each method returns true if the reader now shows the result, and false if it must read again. */
export class MarketWriter {
  /** Why replies on an issue cannot be posted, by its number. */
  readonly unwritable = new Map<number, GitHubError>();
  /** Whether the ledger has been written. */
  saved = false;
  private readonly refused = new Set<string>();
  private failures = 0;

  constructor(
    private readonly context: MarketContext,
    private readonly reader: MarketReader,
  ) {}

  readonly isRefused = (effect: Effect): boolean => this.refused.has(keyOf(effect));

  /** Also returns false if another run wrote at the same time and the two ledgers had to be merged. */
  async saveLedger({ issue, ledger, text }: LedgerWrite): Promise<boolean> {
    const body = bodyWith(text, ledger, issue, LEDGER, this.context.trusted);
    const applied = await this.send<IssueNode>([{ kind: 'edit', issue, body }], LEDGER_FIELDS);
    for (const { error } of applied?.failed ?? []) await this.backOff(error);
    const saved = applied?.issue && (await openLedger(this.context, issueOf(applied.issue)));
    if (!saved) return false;
    this.reader.ledgerIssue = saved;
    this.saved = true;
    if (saved.issue.revisions[0]?.id === issue.revisions[0]?.id && body !== issue.body) {
      const message = `Docket could not write the ledger, #${issue.number}: GitHub kept its old text. Re-run the job.`;
      await this.backOff(new GitHubError('github_unavailable', message, 0));
    }
    return sameLedger(saved.state, ledger);
  }

  /** Applies effects. If they are all on one issue, the same request reads that issue back. */
  async apply(effects: readonly Effect[]): Promise<boolean> {
    const { context, reader } = this;
    const [number = 0, ...others] = new Set(effects.map(({ issue }) => issue.number));
    const since = reader.since(number);
    let node: MarketThreadNode | undefined;
    for (const batch of chunks(effects, BATCH)) {
      const applied = await this.send<MarketThreadNode>(
        batch,
        others.length === 0 ? marketThreadFields(since) : undefined,
      );
      if (!applied) return false;
      for (const effect of batch) {
        const error = applied.failed.find((failure) => failure.effect === effect)?.error;
        if (effect.kind === 'delete-comment' && (!error || error.status === 404))
          reader.forget(effect.issue.number, effect.comment);
        else if (error && !this.giveUp(effect, error)) return this.backOff(error);
      }
      node = applied.issue;
    }
    this.failures = 0;
    // A pull request comes back without its fields.
    if (!node?.id) return false;
    reader.update(await marketThreadOf(context.github, context.run.repo, node, since), since);
    return true;
  }

  /** Returns nothing if it is unclear which of the effects happened. */
  private async send<Node>(
    effects: readonly Effect[],
    readBack?: string,
  ): Promise<Applied<Node> | undefined> {
    try {
      return await applyEffects<Node>(this.context.github, effects, readBack);
    } catch (error) {
      if (!isUncertain(error)) throw error;
      await this.backOff(error);
      return undefined;
    }
  }

  /** A locked or vanished issue, or a pull request that the token may not write to, must not stop every market. */
  private giveUp(effect: Effect, error: GitHubError): boolean {
    const { number } = effect.issue;
    const barred = error.reason === 'missing_permission' && this.reader.snapshot.threads.get(number)?.pull;
    if (!barred && error.reason !== 'issue_locked' && error.status !== 404) return false;
    const told = new GitHubError(
      error.reason,
      error.message.replace('issues: write', 'pull-requests: write'),
      error.status,
    );
    this.context.log.warning(told.message);
    this.unwritable.set(number, told);
    this.refused.add(keyOf(effect));
    return true;
  }

  private async backOff(error: GitHubError): Promise<false> {
    if (error.reason === 'missing_permission' || ++this.failures === MAX_FAILURES) throw error;
    await this.context.clock.sleep(backoff(this.failures));
    return false;
  }
}
