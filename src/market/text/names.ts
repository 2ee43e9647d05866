import { code, MAX_LABEL, MAX_TITLE, oneLine, plain, shorten, table } from '../../text/markdown.js';
import { isoTime, readableTime, SECOND } from '../../text/time.js';
import type { MarketQuestion } from '../book.js';
import type { MarketTarget } from '../target.js';

export const LEDGER_TITLE = 'Forecast Ledger';
export const LEDGER_LABEL = 'forecast-ledger';
export const MARKET_LABEL = 'forecast-market';

export const DONE_VERBS = { issue: 'closed', pr: 'merged', milestone: 'closed', release: 'published' };

export const targetName = ({ kind, number, name }: MarketTarget, quote = code): string =>
  name === '' ? `#${number}` : `${kind} ${quote(name)}`;

export const questionText = ({ target, date }: MarketQuestion, quote = code): string =>
  `Will ${targetName(target, quote)} be ${DONE_VERBS[target.kind]} by ${date}?`;

export function marketTitle(question: MarketQuestion, targetTitle: string): string {
  const about = question.target.name === '' ? ` (${shorten(oneLine(targetTitle), 120)})` : '';
  return shorten(questionText(question, (name) => `"${name}"`) + about, MAX_TITLE);
}

export function marketLabels({ target: { kind, number, name }, date }: MarketQuestion): string[] {
  const target = `target-${kind === 'pr' ? 'issue' : kind}-${number || name.replace(/[^\w./+-]/g, '-')}`;
  return [MARKET_LABEL, target.slice(0, MAX_LABEL), `deadline-${date}`];
}

export const timeText = (at: number): string => readableTime(isoTime(at * SECOND));

/** Without the `@`, so that being listed notifies nobody. */
export const nameText = (login: string): string => plain(login);

/** A table of the first `most` rows, with a count of the rest. Nothing, if there are no rows. */
export function shortTable(head: readonly string[], rows: readonly string[][], most: number): string {
  if (rows.length === 0) return '';
  return (
    table(head, rows.slice(0, most)) + (rows.length > most ? `\n\n…and ${rows.length - most} more.` : '')
  );
}
