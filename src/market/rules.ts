/** The rules that bear on one order. It keeps those in force when it was taken, so new config rewrites no trade. */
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
