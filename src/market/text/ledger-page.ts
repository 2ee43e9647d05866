import { count, paragraphs, plain, shorten, table } from '../../text/markdown.js';
import { CERTAIN, credits, gain, percent } from '../amounts.js';
import { type Book, byRisk, holdersOf, type LeaderboardRow, rankTraders } from '../book.js';
import { fullness, MAX_MARKETS } from '../ledger/room.js';
import { priceOf } from '../pricing.js';
import { BANDS, brier, type Score } from '../score.js';
import { nameText, questionText, shortTable } from './names.js';

/** The page, with its lists cut until it fits in `room` characters. `titles` are those of the market issues. */
export function ledgerPage(book: Book, titles: ReadonlyMap<number, string>, room: number): string {
  const markets = byRisk(book).map((market) => {
    const title = titles.get(market.issue);
    return [
      `#${market.issue}`,
      title === undefined ? questionText(market) : plain(shorten(title, 100)),
      percent(priceOf(market)),
      credits(market.volume),
      String(holdersOf(market).length),
    ];
  });
  const ranking = rankTraders(book);
  const full = fullness(book);
  const page = (rows: number): string =>
    paragraphs(
      '## Open markets, most at risk first',
      shortTable(['Market', 'Question', 'YES', 'Volume', 'Holders'], markets, rows) ||
        'None. Open one with `/market create issue 123 deadline friday`.',
      '## Leaderboard',
      leaderboard(ranking, Math.min(rows, 20)),
      '## How good are the forecasts?',
      accuracy(book.score),
      full >= 0.8 &&
        `**The ledger is ${Math.floor(full * 100)}% full.** Markets free their room as they resolve.`,
      'Docket keeps every balance and position in this issue, so do not delete it. Comment `/help` for the commands.',
    );
  for (let rows = MAX_MARKETS; ; rows = Math.floor(rows / 2)) {
    const text = page(rows);
    if (text.length <= room || rows === 1) return text;
  }
}

export const leaderboard = (ranking: readonly LeaderboardRow[], most: number): string =>
  shortTable(
    ['Rank', 'Trader', 'Profit', 'Credits', 'Positions'],
    ranking.map(({ trader, invested, profit }, index) => [
      String(index + 1),
      nameText(trader.login),
      gain(profit),
      credits(trader.balance),
      credits(invested),
    ]),
    most,
  ) || 'Nobody has traded yet.';

function accuracy(score: Score): string {
  const tally = `Resolved so far: ${score.yes} YES, ${score.no} NO and ${score.void} void.`;
  const scores = brier(score);
  if (!scores) return `${tally} Scores appear once a market with a trade resolves YES or NO.`;
  const step = 100 / BANDS;
  const bands = score.bands.flatMap(({ markets, prices, hits }, index) => {
    const range = `${index * step}–${(index + 1) * step}%`;
    return markets > 0
      ? [[range, String(markets), percent(prices / markets / CERTAIN), percent(hits / markets)]]
      : [];
  });
  return paragraphs(
    `${tally} Over ${count(scores.markets, 'traded market')}, the Brier score is **${scores.last.toFixed(3)}** by the last price and ${scores.average.toFixed(3)} by the average price over time. 0 is perfect, and always saying 50% scores 0.250.`,
    'Calibration is good when the last two columns agree.',
    table(['Last price', 'Markets', 'Mean forecast', 'Came true'], bands),
  );
}
