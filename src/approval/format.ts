import type { Format } from '../state/history.js';
import { type Decision, inOrder, isDone, reportKey, type Shortfall, type State } from './state.js';
import { isPlaceholder } from './terms.js';

/** How a request's state is stored, and how two runs' copies of it are made one. */
export const requestFormat: Format<State> = {
  kind: 'request',
  version: 1,
  open: (data) => data as State,
  merge: (a, b) => ({
    terms: isPlaceholder(a.terms) === isPlaceholder(b.terms) ? either(a.terms, b.terms) : filled(a, b).terms,
    barred: union(a.barred, b.barred, ({ id }) => id).sort((x, y) => x.id - y.id),
    blocks: union(a.blocks, b.blocks, ({ kind, by, order }) => `${kind} ${by.id} ${order}`).sort(inOrder),
    refused: combined(a.refused, b.refused, Math.max),
    fellShort: a.fellShort && b.fellShort ? furthest(a.fellShort, b.fellShort) : (a.fellShort ?? b.fellShort),
    decisions: zip(a.decisions, b.decisions, mergeDecisions),
    reports: union(a.reports, b.reports, reportKey).sort(inOrder),
    subIssues: combined(a.subIssues, b.subIssues, Math.min),
    deployments: combined(a.deployments, b.deployments, Math.min),
    held:
      a.held && b.held ? union(a.held, b.held, (stage) => stage).sort((x, y) => x - y) : (a.held ?? b.held),
    closed: a.closed && b.closed ? either(a.closed, b.closed) : (a.closed ?? b.closed),
  }),
};

const filled = (a: State, b: State): State => (isPlaceholder(a.terms) ? b : a);

/** The one that saw less of the parent has missed something, however late its last vote. */
const furthest = (a: Shortfall, b: Shortfall): Shortfall =>
  (a.parent - b.parent || inOrder(a, b)) < 0 ? b : a;

/** One that was carried out stands. Short of that, what blocks beats what permits. */
function mergeDecisions(a: Decision, b: Decision): Decision {
  const rank = (decision: Decision): number =>
    (isDone(decision) ? 2 : 0) + (decision.outcome === 'approved' ? 0 : 1);
  const detail = ({ tag, fault }: Decision): number => (tag ? 2 : 0) + (fault ? 1 : 0);
  const lead = rank(a) - rank(b) || b.order - a.order || detail(a) - detail(b);
  const winner = lead === 0 ? either(a, b) : lead > 0 ? a : b;
  const dispatches = zip(a.dispatches ?? [], b.dispatches ?? [], Math.max);
  const reporters = union(a.reporters ?? [], b.reporters ?? [], (job) => job).sort();
  return {
    ...winner,
    claims: union(a.claims, b.claims, ({ order }) => order).sort((x, y) => x.order - y.order),
    ...(dispatches.length > 0 && { dispatches }),
    ...(reporters.length > 0 && { reporters }),
  };
}

/** The same choice whichever comes first: the one that says more. */
function either<Item>(a: Item, b: Item): Item {
  const [left, right] = [JSON.stringify(a), JSON.stringify(b)];
  return (left.length - right.length || (left < right ? 1 : -1)) > 0 ? a : b;
}

function union<Item>(a: readonly Item[], b: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const items = new Map<unknown, Item>();
  for (const item of [...a, ...b]) items.set(keyOf(item), either(items.get(keyOf(item)) ?? item, item));
  return [...items.values()];
}

function zip<Item>(a: readonly Item[], b: readonly Item[], both: (a: Item, b: Item) => Item): Item[] {
  const [longer, shorter] = a.length < b.length ? [b, a] : [a, b];
  return longer.map((item, at) => (shorter[at] === undefined ? item : both(item, shorter[at])));
}

type Numbers = Readonly<Record<string, number>>;

const combined = (a: Numbers, b: Numbers, both: (a: number, b: number) => number): Numbers =>
  Object.fromEntries(
    Object.entries({ ...a, ...b }).map(([key, value]) => [key, both(a[key] ?? value, value)]),
  );
