import { series } from '../../text/markdown.js';
import { MINUTE } from '../../text/time.js';
import { instantOf, isZone, localParts, WEEKDAYS, ZONE_HINT } from '../../text/zone.js';
import { guard } from './guard.js';

/** Opens on each of `days` (0 is Sunday) at minute `from`, and shuts at `to`, which may be on the next day. */
export interface Window {
  readonly days: readonly number[];
  readonly from: number;
  readonly to: number;
  readonly zone: string;
}

const DAY_IN_MINUTES = 24 * 60;

export const windows = guard({
  key: 'windows',
  keys: ({ several, section, list, parsed }) => ({
    windows: several(
      section({
        days: list(parsed(parseDayList, 'days such as mon or mon-fri'), 1).optional(),
        hours: parsed(parseHours, 'a span such as 09:00-17:00 or 22:00-02:00').optional(),
        timezone: parsed((text) => (isZone(text) ? text : undefined), ZONE_HINT).optional(),
      }),
    ),
  }),
  settings: ({ windows }) =>
    windows?.map(({ days, hours: [from, to] = [0, DAY_IN_MINUTES], timezone: zone = 'UTC' }): Window => ({
      days: days?.flat() ?? EVERY_DAY,
      from,
      to,
      zone,
    })),
  reasons: { outside_window: 'Held until one of `windows` opens.' },
  describe: (windows) => `Held outside ${series(windows.map(windowText))}.`,
  hold(windows, { now }) {
    const until = Math.min(...windows.map((window) => nextOpen(window, now)));
    return until > now ? { reason: 'outside_window', why: 'no deploy window is open', until } : undefined;
  },
});

/** `now` if the window is open, else when it next opens. A window that passes midnight belongs to its first day. */
export function nextOpen({ days, from, to, zone }: Window, now: number): number {
  const { year, month, day, weekday } = localParts(now, zone);
  const at = (offset: number, minute: number): number =>
    instantOf({ year, month, day: day + offset, minute }, zone);
  for (let offset = -1; ; offset++) {
    if (!days.includes((weekday + offset + 7) % 7)) continue;
    const [start, end] = [at(offset, from), at(offset, to > from ? to : to + DAY_IN_MINUTES)];
    // The hour that the clocks skip can swallow a whole window.
    if (now < end && end - start >= MINUTE) return Math.max(start, now);
  }
}

const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];

function parseDays(text: string): number[] | undefined {
  const named =
    { weekdays: 'mon-fri', weekends: 'sat-sun', daily: 'sun-sat' }[text.toLowerCase()] ?? text.toLowerCase();
  const ends = named
    .split(/ ?(?:-|–|\.\.| to ) ?/)
    .map((name) => WEEKDAYS.findIndex((day) => name.length >= 3 && day.startsWith(name)));
  const [first = -1, last = first] = ends;
  if (ends.length > 2 || ends.includes(-1)) return undefined;
  return EVERY_DAY.slice(0, ((last - first + 7) % 7) + 1).map((offset) => (first + offset) % 7);
}

function parseHours(text: string): [from: number, to: number] | undefined {
  const ends = text.split(/ ?(?:-|–| to ) ?/).map((time) => {
    const [, hour, minute = 0] = /^(\d\d?)(?::([0-5]\d))?$/.exec(time) ?? [];
    return Number(hour) * 60 + Number(minute);
  });
  const [from = NaN, to = NaN] = ends;
  return ends.length === 2 && from < 24 * 60 && to <= 24 * 60 && from !== to ? [from, to] : undefined;
}

function parseDayList(text: string): number[] | undefined {
  const parts = text.split(',').map((part) => parseDays(part.trim()));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

const clock = (minute: number): string =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');

const windowText = ({ days, from, to, zone }: Window): string =>
  `${new Set(days).size === 7 ? 'daily' : days.map((day) => DAYS[day]).join(' ')} ${clock(from)}-${clock(to)} ${zone}`;
