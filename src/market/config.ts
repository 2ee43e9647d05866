import { flag, integer, readConfig, section, word } from '../text/config.js';
import type { TextFile } from '../text/file.js';
import { isZone, ZONE_HINT } from '../text/zone.js';
import { DEFAULT_RULES, type MarketRules } from './rules.js';

/** Money is counted in millionths of a credit, so settings are capped to keep every sum an exact integer. */
const MAX_SETTING = 1_000_000;

const { terms, liquidity, zone } = DEFAULT_RULES;

export const marketsSchema = section({
  version: integer(1, 1).optional().describe("The version of this file's format."),
  starting_credits: integer(1, MAX_SETTING)
    .default(terms.startingCredits)
    .describe('What a person has before their first trade.'),
  liquidity: integer(1, MAX_SETTING)
    .default(liquidity)
    .describe("LMSR's b for new markets. The higher it is, the less an order moves the price."),
  max_shares: integer(1, MAX_SETTING).default(terms.maxShares).describe('The most shares in one order.'),
  trades_per_minute: integer(1, 1000)
    .default(terms.tradesPerMinute)
    .describe('The most trades by one person in any minute.'),
  max_position: integer(1, MAX_SETTING)
    .optional()
    .describe('The most shares of one side that a person may hold in one market.'),
  bar_insiders_from_no: flag
    .default(terms.barInsiders)
    .describe("Whether the target's author and assignees are barred from buying NO."),
  timezone: word
    .refine(isZone, { error: ({ input }) => `must be ${ZONE_HINT}, not "${String(input)}".` })
    .default(zone)
    .describe("The IANA time zone in which a deadline's day ends."),
});

export function readMarketRules(file: TextFile): MarketRules {
  const config = readConfig(file, marketsSchema);
  return {
    terms: {
      startingCredits: config.starting_credits,
      tradesPerMinute: config.trades_per_minute,
      maxShares: config.max_shares,
      maxPosition: config.max_position ?? 0,
      barInsiders: config.bar_insiders_from_no,
    },
    liquidity: config.liquidity,
    zone: config.timezone,
  };
}
