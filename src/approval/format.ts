import type { Format } from '../state/history.js';
import { byTime } from '../text/time.js';
import { fromVersion1, type State1 } from './format-1.js';
import { byMoment } from './order.js';
import { type Decision, type DispatchTry, reportKey, type State } from './state.js';
import { isPlaceholder } from './terms.js';

/**
 * How a request's state is stored, and how a write is added to the state that came before it.
 *
 * GitHub takes every write of a body, but keeps them in order. Every reader merges them in that order, so all agree
 * on which of two racing writes was first. That is what makes a decision final and gives it one reporter.
 */
export const requestFormat: Format<State> = {
  kind: 'request',
  version: 2,
  open: (data, version) => (version === 1 ? fromVersion1(data as State1) : (data as State)),
  merge,
};

function merge(earlier: State, later: State): State {
  const barred = union(earlier.barred, later.barred, ({ id }) => id).sort((a, b) => a.id - b.id);
  const vetoes = union(earlier.vetoes, later.vetoes, ({ kind, id }) => id ?? kind).sort(byMoment);
  const reports = union(earlier.reports, later.reports, reportKey).sort(
    (a, b) => byTime(a.at, b.at) || a.order - b.order,
  );
  const missedSomething =
    vetoes.length > later.vetoes.length ||
    barred.length > later.barred.length ||
    reports.length > later.reports.length;
  const numbers = (a: readonly number[], b: readonly number[]): number[] =>
    union(a, b, Number).sort((x, y) => x - y);
  return {
    terms: isPlaceholder(earlier.terms) ? later.terms : earlier.terms,
    barred,
    vetoes,
    refused: combined(earlier.refused, later.refused, Math.max),
    refusedCloses: either(earlier.refusedCloses, later.refusedCloses, (a, b) => union(a, b, String).sort()),
    fellShort: either(earlier.fellShort, later.fellShort, (a, b) => (byMoment(a, b) < 0 ? b : a)),
    decisions: zip(earlier.decisions, later.decisions, (a, b) => mergeDecisions(a, b, missedSomething)),
    reports,
    subIssues: combined(earlier.subIssues, later.subIssues, Math.min),
    deployments: combined(earlier.deployments, later.deployments, Math.min),
    held: either(earlier.held, later.held, numbers),
    resumed: either(earlier.resumed, later.resumed, (a, b) => (b.job.attempt > a.job.attempt ? b : a)),
    closed: earlier.closed ?? later.closed,
  };
}

/**
 * The first record that is done stands for ever, and so does the first reporter. Short of that, the newest claim's
 * record stands. An approval is not recorded, dispatched or finished by a run that missed something which may block it.
 */
function mergeDecisions(
  earlier: Decision | undefined,
  later: Decision,
  missedSomething: boolean,
): Decision | undefined {
  const outdated = missedSomething && later.outcome === 'approved';
  if (!earlier) return outdated ? undefined : later;
  const lead = later.claim.id - earlier.claim.id || later.serial - earlier.serial;
  const isSame = lead === 0;
  const record = lead > 0 && !earlier.done && !outdated ? later : earlier;
  const done = record.done ?? (isSame && !outdated ? later.done : undefined);
  const dispatches = zip(earlier.dispatches ?? [], later.dispatches ?? [], (a, b) =>
    standingTry(a, b, outdated),
  );
  const remarks = union(earlier.remarks ?? [], later.remarks ?? [], String);
  return {
    ...record,
    done,
    reporter: done && (record.reporter ?? (isSame ? later.reporter : undefined)),
    stopped: done ? undefined : (record.stopped ?? (isSame ? later.stopped : undefined)),
    announced: earlier.announced ?? later.announced,
    // What an effect did has happened, whichever record stands.
    tag: earlier.tag ?? later.tag,
    releasedRun: earlier.releasedRun ?? later.releasedRun,
    dispatches: dispatches.length > 0 ? dispatches : undefined,
    remarks: remarks.length > 0 ? remarks : undefined,
  };
}

/** A dispatch belongs to the first claim that tried it, until GitHub has refused that try. */
function standingTry(
  earlier: DispatchTry | undefined,
  later: DispatchTry,
  outdated: boolean,
): DispatchTry | undefined {
  if (earlier?.claim === later.claim) return earlier.refused ? earlier : later;
  const free = !earlier || (earlier.refused && later.claim > earlier.claim);
  return free && !outdated ? later : earlier;
}

const either = <Item>(
  a: Item | undefined,
  b: Item | undefined,
  both: (a: Item, b: Item) => Item,
): Item | undefined => (a !== undefined && b !== undefined ? both(a, b) : (a ?? b));

function union<Item>(a: readonly Item[], b: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const known = new Set(a.map(keyOf));
  return [...a, ...b.filter((item) => !known.has(keyOf(item)))];
}

/** Item by item, as far as `both` gives one. */
function zip<Item>(
  earlier: readonly Item[],
  later: readonly Item[],
  both: (earlier: Item | undefined, later: Item) => Item | undefined,
): Item[] {
  const items = [...earlier];
  for (const [at, item] of later.entries()) {
    const merged = both(earlier[at], item);
    if (merged === undefined) break;
    items[at] = merged;
  }
  return items;
}

type Numbers = Readonly<Record<string, number>>;

const combined = (a: Numbers, b: Numbers, both: (a: number, b: number) => number): Numbers =>
  Object.fromEntries(
    Object.entries({ ...a, ...b }).map(([key, value]) => [key, both(a[key] ?? value, value)]),
  );
