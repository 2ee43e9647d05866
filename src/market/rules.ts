/**
 * The rules for one order. Its journal entry stores those then in force, so a change of config alters no past trade.
 */
export interface OrderTerms {
  /** In whole credits. */
  readonly startingCredits: number;
  readonly tradesPerMinute: number;
  /** In whole shares, as is `maxPosition`, which is zero for no cap. */
  readonly maxShares: number;
  readonly maxPosition: number;
  readonly barInsiders: boolean;
}

export interface MarketRules {
  readonly terms: OrderTerms;
  readonly liquidity: number;
  readonly zone: string;
}

export const DEFAULT_RULES: MarketRules = {
  terms: { startingCredits: 1000, tradesPerMinute: 5, maxShares: 10_000, maxPosition: 0, barInsiders: false },
  liquidity: 100,
  zone: 'UTC',
};
