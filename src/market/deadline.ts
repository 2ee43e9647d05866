import { DAY, isoTime, SECOND } from '../text/time.js';
import { instantOf, type LocalParts, localParts, WEEKDAYS } from '../text/zone.js';
import type { Deadline } from './book.js';
import { badDeadline, type MarketRefusal } from './text/refusals.js';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const MAX_YEARS = 10;

/** The deadline that someone meant by writing `text` at the time `at`. */
export function readDeadline(text: string, at: number, zone: string): Deadline | MarketRefusal {
  const today = localParts(at * SECOND, zone);
  const words = text.toLowerCase().replace(/\.$/, '');
  if (/^(next .+|\d{1,2}[./-]\d{1,2}([./-]\d{2,4})?)$/.test(words)) return badDeadline.ambiguous(text);
  const midnight = datedDay(words) ?? relativeDay(words, today);
  if (midnight === undefined)
    return datedDay(`${words} ${today.year}`) ? badDeadline.yearless(text) : badDeadline.unreadable(text);
  const { year, month, day } = localParts(midnight, 'UTC');
  if (year > today.year + MAX_YEARS) return badDeadline.distant(MAX_YEARS);
  const date = isoTime(midnight).slice(0, 10);
  const deadline = instantOf({ year, month, day: day + 1 }, zone) / SECOND - 1;
  return deadline < at ? badDeadline.past(date) : { date, deadline };
}

/** Days are reckoned as midnights of UTC, where each is as long as the next. */
const dayOf = (year: number, month: number, day: number): number => Date.UTC(year, month - 1, day);

const indexIn = (names: readonly string[], word: string): number =>
  word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));

const DATES = [
  /^(?<year>\d{4})[/-](?<month>\d\d?)[/-](?<day>\d\d?)$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th)? (?<month>[a-z]+),? (?<year>\d{4})$/,
  /^(?<month>[a-z]+) (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/,
];

function datedDay(words: string): number | undefined {
  const { year, month: name = '', day } = DATES.map((form) => form.exec(words)).find(Boolean)?.groups ?? {};
  const month = Number(name) || indexIn(MONTHS, name) + 1;
  const midnight = dayOf(Number(year), month, Number(day));
  // February 30 would carry over into March.
  return localParts(midnight, 'UTC').month === month ? midnight : undefined;
}

function relativeDay(words: string, { year, month, day, weekday }: LocalParts): number | undefined {
  const inDays = (days: number): number => dayOf(year, month, day) + days * DAY;
  const monthEnd = (months: number): number => dayOf(year, month + months + 1, 0);
  if (words === 'today') return inDays(0);
  if (words === 'tomorrow') return inDays(1);
  if (/^end of (the )?month$/.test(words)) return monthEnd(0);
  const named = indexIn(WEEKDAYS, words);
  if (named !== -1) return inDays((named - weekday + 7) % 7);
  const [, number, unit] = /^in (\d{1,4}|a) (day|week|month)s?$/.exec(words) ?? [];
  const amount = number === 'a' ? 1 : Number(number);
  if (unit === 'month') return Math.min(dayOf(year, month + amount, day), monthEnd(amount));
  return unit === undefined ? undefined : inDays(unit === 'week' ? amount * 7 : amount);
}
