import type { Comment, Issue, Role } from '../state/thread.js';
import type { Trust } from '../state/trust.js';
import type { Ledger } from './ledger/ledger.js';
import type { MarketRules } from './rules.js';
import type { TargetResult } from './target.js';
import { MARKET_LABEL } from './text/names.js';
import { originIn } from './text/market-page.js';

/** How long a list of comments or issues may lag, in seconds. The cursor stays this far behind. */
export const OVERLAP = 15 * 60;

/** An issue or a pull request, with its comments since the cursor. */
export interface MarketThread extends Pick<
  Issue,
  'number' | 'nodeId' | 'title' | 'body' | 'author' | 'open'
> {
  readonly pull: boolean;
  readonly labels: readonly string[];
  readonly comments: readonly Comment[];
}

/** An issue that carries the market label. */
export interface LabelledMarket extends Pick<Issue, 'number' | 'nodeId' | 'author' | 'at' | 'body'> {
  readonly closedAt: string | null;
  readonly reopened: boolean;
}

/** Everything that `decide` reads. */
export interface MarketSnapshot {
  /** The job that is deciding. */
  readonly job: string;
  /** A time no later than the reads of `threads` and `targets`. */
  readonly now: number;
  /** When the whole repository's comments were listed. */
  readonly listedAt: number;
  readonly rules: MarketRules;
  readonly trust: Trust;
  readonly ledger: Ledger;
  /** Zero while the ledger has no issue. */
  readonly ledgerNumber: number;
  /** By issue number. An issue that was deleted or transferred is absent. */
  readonly threads: ReadonlyMap<number, MarketThread>;
  /** By `targetKey`. */
  readonly targets: ReadonlyMap<string, TargetResult>;
  readonly roles: ReadonlyMap<number, Role>;
  /** The open issues that carry the market label. */
  readonly labelled: readonly LabelledMarket[];
  /** The issue made for each `/market create` that the ledger does not hold yet, by the comment's id. */
  readonly createdIssues: ReadonlyMap<number, number>;
}

export const looksLikeMarket = ({ body, labels }: Pick<MarketThread, 'body' | 'labels'>): boolean =>
  originIn(body) !== undefined || labels.includes(MARKET_LABEL);
