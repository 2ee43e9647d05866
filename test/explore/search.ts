import { newGitHub } from './github.js';
import {
  afterAct,
  afterRequest,
  afterStall,
  afterStart,
  afterWholeRun,
  checked,
  killAndRecover,
  SWEEP,
  type World,
} from './moves.js';
import { BrokenPromise, type Gate, history, NO_HISTORY, promise } from './promises.js';
import { check, type Run, sends, trigger } from './run.js';
import { type Act, firstState, type Setup } from './setups.js';

export interface Depth {
  readonly acts: number;
  readonly runs: number;
}

export interface Explored {
  readonly states: number;
  /** The shortest way to a broken promise, and last the promise. */
  readonly failure?: readonly string[];
}

interface Visit {
  readonly world: World;
  readonly path?: Path;
}

interface Path {
  readonly move: string;
  readonly before?: Path;
}

type Move = readonly [text: string, make: () => World | undefined];

function actText(act: Act, pause: number): string {
  const lead = pause > 0 ? `${pause} s later, ` : '';
  if (act.does === 'say') return `${lead}${act.by} says ${act.text} in #${act.issue ?? 1}`;
  if (act.does !== 'close') return `${lead}someone does "${act.does}"`;
  return `${lead}${act.by} closes #${act.issue} as ${act.as}${act.text ? ` with "${act.text}"` : ''}`;
}

const requestText = ({ trigger, next }: Run): string =>
  `${trigger.name}: ${next.kind === 'write' ? next.purpose : next.kind === 'make' ? next.effect.kind : next.kind}`;

function* requestsOf(gate: Gate, setup: Setup, world: World, run: Run): Generator<Move> {
  const { next } = run;
  yield [requestText(run), () => afterRequest(gate, world, run)];
  if (
    setup.refusals &&
    !world.refused &&
    next.kind === 'make' &&
    (next.effect.kind === 'tag' || sends(run, next.stage))
  )
    yield [`${requestText(run)}, which GitHub refuses`, () => afterRequest(gate, world, run, true)];
}

function* movesIn(gate: Gate, setup: Setup, world: World, depth: Depth): Generator<Move> {
  const mayStart = world.started < depth.runs;
  const live = world.runs.filter(({ next }) => next.kind !== 'end');
  const acts = world.past.acts < depth.acts ? world.acts : [];
  // A look-up or an effect touches nothing that another run reads. Once the clock and the freeze can no longer move,
  // every order gives the same states, so only one is tried.
  const isStill = acts.length === 0 && (world.stalled || !setup.stalls);
  const unseen = live.find(({ next }) => isStill && (next.kind === 'look up' || next.kind === 'make'));
  if (unseen) return yield* requestsOf(gate, setup, world, unseen);
  const pause = setup.pause ?? 0;
  for (const act of acts) {
    const then = afterAct(world, act, pause);
    const event = then?.events[world.events.length];
    yield [actText(act, pause), () => then];
    if (then && event && mayStart)
      yield [
        `${actText(act, pause)}, and ${event.name} reads the thread without it`,
        () => afterStart(gate, then, event, world.github),
      ];
  }
  const sweeps =
    world.stalled &&
    !world.runs.some((run) => run.trigger === SWEEP) &&
    !world.past.reports.some((by) => by?.startsWith('sweep'));
  for (const event of mayStart ? [...world.events, ...(sweeps ? [SWEEP] : [])] : [])
    yield [`${event.name}: read`, () => afterStart(gate, world, event)];
  for (const run of live) yield* requestsOf(gate, setup, world, run);
  // A stall matters only while a claim can lapse, and another run can then take over.
  if (
    setup.stalls &&
    !world.stalled &&
    (mayStart || live.length > 1) &&
    ['claimed', 'failed'].includes(check(world.github).phase)
  )
    yield ['16 minutes pass', () => afterStall(world)];
}

function startOf(name: string, setup: Setup): { gate: Gate; world: World } {
  const state = firstState(name, setup);
  const gate = { stages: state.terms.stages, need: setup.need };
  const github = newGitHub(state, 1 + Object.keys(state.subIssues).length);
  let world: World = {
    github,
    past: NO_HISTORY,
    runs: [],
    events: [],
    acts: setup.acts,
    started: 0,
    writers: [],
    stalled: false,
    refused: false,
  };
  for (const act of setup.before ?? []) world = afterAct(world, act, 0) ?? world;
  world = afterWholeRun(gate, world, trigger({ role: 'comment', name: 'earlier', attempt: 1 }));
  const votes = world.past.votes.map((vote) => ({ ...vote, act: -1 }));
  return {
    gate,
    world: { ...world, events: [], started: 0, past: history({ ...world.past, votes, acts: 0 }) },
  };
}

const MAX_MOVES = 100;

/** Breadth first, so that the first failure has the shortest trace. A state that has been seen is not visited again. */
export function explore(name: string, setup: Setup, depth: Depth): Explored {
  const { gate, world } = startOf(name, setup);
  const [seen, recovered] = [new Set<string>(), new Set<string>()];
  const isNew = (set: Set<string>, key: string): boolean => set.size < set.add(key).size;
  let path: Path | undefined;
  try {
    let moves = 0;
    for (
      let level: Visit[] = [{ world }], deeper: Visit[] = [];
      level.length > 0;
      [level, deeper] = [deeper, []]
    ) {
      promise(++moves < MAX_MOVES, 'The runs never come to an end.');
      for (const visit of level) {
        for (const [move, make] of movesIn(gate, setup, visit.world, depth)) {
          path = { move, before: visit.path };
          const made = make();
          if (!made) continue;
          const world = checked(gate, made);
          const { github, past, runs, started, stalled, refused } = world;
          const events = started < depth.runs ? world.events : [];
          const writing = runs.map((run) => run.trigger).filter(({ key }) => world.writers.includes(key));
          const left = past.acts < depth.acts ? world.acts.map((act) => actText(act, 0)) : [];
          const key = [github, past, ...runs, { key: '/' }, ...writing, { key: '/' }, ...events]
            .map(({ key }) => key)
            .join();
          if (!isNew(seen, [key, started, stalled, refused, ...left].join(' '))) continue;
          deeper.push({ world, path });
          path = { move: 'every run is killed and re-run, and a sweep comes', before: path };
          if (isNew(recovered, [github, past, ...writing].map(({ key }) => key).join()))
            killAndRecover(gate, world);
        }
      }
    }
    return { states: seen.size };
  } catch (error) {
    if (!(error instanceof BrokenPromise)) throw error;
    const failure = [error.message];
    for (; path; path = path.before) failure.unshift(path.move);
    return { states: seen.size, failure };
  }
}
