export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const UNITS: Readonly<Record<string, number>> = {
  ns: 1e-6,
  us: 1e-3,
  µs: 1e-3,
  ms: 1,
  s: SECOND,
  m: MINUTE,
  h: HOUR,
  d: DAY,
  w: 7 * DAY,
};
const PART = /(\d{1,12}(?:\.\d{0,12})?|\.\d{1,12}) ?(ns|us|µs|ms|s|m|h|d|w) ?/giu;

export const DURATION_HINT = 'a duration such as 30s, 45m, 1h30m or 3d';

/** Milliseconds in a duration written as Go writes them (`1h30m`), with `d` and `w` added. */
export function parseDuration(text: string): number | undefined {
  if (text === '0') return 0;
  if (text === '' || text.replace(PART, '') !== '') return undefined;
  return [...text.matchAll(PART)].reduce(
    (total, [, amount, unit = '']) => total + Number(amount) * (UNITS[unit.toLowerCase()] ?? 0),
    0,
  );
}

/** `5400000` as `1h30m`. */
export function formatDuration(ms: number): string {
  if (ms < SECOND) return `${Math.round(ms)}ms`;
  const seconds = Math.round(ms / SECOND);
  const parts = { h: Math.floor(seconds / 3600), m: Math.floor(seconds / 60) % 60, s: seconds % 60 };
  return Object.entries(parts)
    .map(([unit, amount]) => (amount > 0 ? `${amount}${unit}` : ''))
    .join('');
}

/** A time as GitHub writes it: UTC, in whole seconds. Such strings sort as their times do. */
export const isoTime = (ms: number): string => `${new Date(ms).toISOString().slice(0, 19)}Z`;

export const byTime = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** `2026-03-01T09:30:00Z` as `2026-03-01 09:30 UTC`. */
export const readableTime = (iso: string): string => `${iso.slice(0, 10)} ${iso.slice(11, 16)} UTC`;
