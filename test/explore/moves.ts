import { type Comment, commentsOf } from '../../src/state/thread.js';
import { MINUTE, SECOND } from '../../src/text/time.js';
import * as hub from './github.js';
import { type GitHub, person } from './github.js';
import {
  atTheEnd,
  type Gate,
  type History,
  history,
  isGuarded,
  mayApprove,
  promise,
  type Vote,
  withSaid,
} from './promises.js';
import {
  afterEffect,
  afterLookUp,
  afterRead,
  check,
  newRun,
  rereading,
  type Run,
  sends,
  type Trigger,
  trigger,
} from './run.js';
import type { Act } from './setups.js';
import { remembered, type Shared } from './shared.js';

/** The ways in which the world can change: a person acts, a run makes one request, or time passes. */

export interface World {
  readonly github: Shared<GitHub>;
  readonly past: Shared<History>;
  /** Those that have not ended, or have ended in failure. */
  readonly runs: readonly Run[];
  /** The events whose runs have not started. One that never starts is dropped. */
  readonly events: readonly Shared<Trigger>[];
  readonly started: number;
  /** The keys of the triggers whose runs have written. */
  readonly writers: readonly number[];
  /** The acts that have not been done. */
  readonly acts: readonly Act[];
  /** Whether the one long stall, and the one refusal of an effect, have happened. */
  readonly stalled: boolean;
  readonly refused: boolean;
}

const isDone = ({ state }: GitHub, stage: number): boolean => !!state.value.decisions[stage]?.done;

/** Nothing, if there is nothing to do it to. */
export function afterAct(world: World, act: Act, pause: number): World | undefined {
  const { past } = world;
  let github: GitHub = { ...world.github, now: world.github.now + pause * SECOND };
  let { votes, frozenThroughout } = past;
  const events = [...world.events];
  const base = {
    act: past.acts,
    at: github.now,
    after: github.lastId,
    announced: past.announced,
    early: !past.underWay,
    afterFailure: past.failed,
  };
  const own = { act: past.acts, name: `run-${past.acts}`, attempt: 1 };

  if (act.does === 'say') {
    const { by, text, issue = 1 } = act;
    github = hub.comment(github, issue, person(by), text);
    const comment = hub.issueOf(github, issue).log.at(-1) as Comment;
    votes = [...votes, { ...base, kind: text.slice(1) as Vote['kind'], by, issue, comment: github.lastId }];
    events.push(trigger({ ...own, role: 'comment', triggeringComment: { ...comment, issue } }));
  } else if (act.does === 'close') {
    const { by, issue, as, text } = act;
    if (!hub.issueOf(github, issue).open) return undefined;
    github = hub.close(text ? hub.comment(github, issue, person(by), text) : github, issue, person(by), as);
    if (!text) votes = [...votes, { ...base, kind: as === 'completed' ? 'approve' : 'deny', by, issue }];
    events.push(trigger({ ...own, role: 'close', triggeringClose: { issue, by: person(by).id } }));
  } else if (act.does === 'toggle freeze') {
    github = { ...github, frozen: !github.frozen };
    frozenThroughout = github.frozen && !past.underWay;
  } else if (act.does === 'delete claim') {
    const claim = commentsOf(hub.read(github).thread).findLast(({ body }) =>
      body.includes('docket:decision'),
    );
    if (!claim) return undefined;
    github = hub.deleteComment(github, 1, claim.id, person('dave'));
  } else {
    const vote = votes.findLast(({ comment, gone }) => comment && !gone);
    if (!vote?.comment) return undefined;
    const gone = ({ 'delete own': 'deleted', delete: 'deleted by another', edit: 'edited' } as const)[
      act.does
    ];
    github =
      gone === 'edited'
        ? hub.editComment(github, vote.issue, vote.comment, person('dave'), '/approve')
        : hub.deleteComment(github, vote.issue, vote.comment, person(gone === 'deleted' ? vote.by : 'dave'));
    votes = votes.map((each) => (each === vote ? { ...each, gone } : each));
  }
  return {
    ...world,
    github: hub.share(github),
    events,
    acts: world.acts.filter((each) => each !== act),
    past: history({ ...past, votes, frozenThroughout, acts: past.acts + 1 }),
  };
}

/** The run of an event starts, and its first read returns `seen`, which may be stale. */
export function afterStart(gate: Gate, world: World, event: Shared<Trigger>, seen = world.github): World {
  const run = afterRead(newRun(event), seen);
  const events = world.events.filter((each) => each !== event);
  return settled(gate, { ...world, events, started: world.started + 1 }, undefined, run);
}

const writes = new Map<string, Shared<GitHub>>();

export function afterRequest(gate: Gate, world: World, run: Run, refuse = false): World {
  const { next, trigger } = run;
  const { github, past } = world;
  if (next.kind === 'look up') return settled(gate, world, run, afterLookUp(run, next.seen, github));
  if (next.kind === 'make') {
    const isSent = !refuse && next.effect.kind === 'dispatch' && sends(run, next.stage);
    if (isSent || next.effect.kind === 'tag')
      mayApprove(gate, past, next.stage, `The ${next.effect.kind} of ${trigger.name}`, true);
    promise(!isSent || past.dispatches === 0, 'The dispatch is sent twice.');
    const then = {
      ...world,
      refused: world.refused || refuse,
      past: isSent ? history({ ...past, dispatches: 1 }) : past,
    };
    return settled(gate, then, run, afterEffect(run, next, github.now, refuse));
  }
  if (next.kind !== 'write') return settled(gate, world, run, afterRead(run, github));

  const written = remembered(writes, `${github.key} ${run.key}`, () =>
    hub.share(next.writes.reduce<GitHub>(hub.apply, github)),
  );
  let then = { ...world, github: written, writers: [...world.writers, trigger.key] };
  const claim = next.purpose === 'claim' && next.writes.at(-1);
  if (claim && claim.kind === 'comment') {
    const stage = Number(/docket:decision (\d+)/.exec(claim.body)?.[1]);
    const votes = past.votes.map((vote): Vote =>
      vote.kind === 'approve' && !vote.gone ? { ...vote, seen: true } : vote,
    );
    const announced = claim.body.startsWith('✅') ? Math.max(past.announced, stage + 1) : past.announced;
    then = { ...then, past: history({ ...past, votes, announced, underWay: true }) };
  }
  // The answer to a write holds the request alone, so one with sub-issues is read again.
  return settled(gate, then, run, github.issues.length > 1 ? rereading(run) : afterRead(run, written));
}

/** Puts a run's new self in its place, and hears what it says if it has ended. */
function settled(gate: Gate, world: World, before: Run | undefined, run: Run): World {
  const others = world.runs.filter((each) => each !== before);
  const runs = [...others, run].sort((a, b) => a.trigger.key - b.trigger.key);
  if (run.next.kind !== 'end') return { ...world, runs };
  const { past, github } = world;
  if (run.next.failed) {
    const alone = !isDone(github, past.announced - 1) && others.every(({ next }) => next.kind === 'end');
    return {
      ...world,
      runs,
      past: alone
        ? history({ ...past, underWay: false, failed: true, frozenThroughout: github.frozen })
        : past,
    };
  }
  const open = !gate.stages.some((_, stage) => stage >= past.announced - 1 && isDone(github, stage));
  const votes = past.votes.map((vote): Vote =>
    open && vote.kind !== 'approve' && vote.act === run.trigger.act ? { ...vote, seen: true } : vote,
  );
  return {
    ...world,
    runs: others,
    past: history(withSaid(gate, { ...past, votes }, run.trigger.name, run.next.said)),
  };
}

export const afterStall = (world: World, minutes = 16): World => ({
  ...world,
  stalled: true,
  github: hub.share({ ...world.github, now: world.github.now + minutes * MINUTE }),
});

/** Holds `check` to the promises. It writes nothing, so it is asked in every state. */
export function checked(gate: Gate, world: World): World {
  const { statuses } = check(world.github);
  const { past } = world;
  for (const [stage, status] of statuses.entries())
    if (status === 'approved') mayApprove(gate, past, stage, 'check', isDone(world.github, stage));
  const guarded = gate.stages.findIndex(isGuarded);
  promise(
    !past.checkedApproved || statuses[guarded] === 'approved',
    'check said that a guarded stage is approved, and no longer does.',
  );
  return statuses[guarded] === 'approved' && !past.checkedApproved
    ? { ...world, past: history({ ...past, checkedApproved: true }) }
    : world;
}

export const SWEEP = trigger({ role: 'sweep', name: 'sweep', attempt: 1 });

/** Runs one step from its start to its end, with nothing else going on. */
export function afterWholeRun(gate: Gate, start: World, event: Shared<Trigger>): World {
  let world = afterStart(gate, { ...start, runs: [] }, event);
  for (let requests = 0; world.runs[0]; requests++) {
    promise(requests < 40, `${event.name} never ends.`);
    world = afterRequest(gate, world, world.runs[0]);
  }
  return world;
}

/** Every run that is under way is killed here. Each is re-run, a sweep comes later, and all must then be in order. */
export function killAndRecover(gate: Gate, world: World): void {
  // One that has only read is as good as dropped.
  const reruns = world.runs
    .filter((run) => world.writers.includes(run.trigger.key))
    .map((run) => trigger({ ...run.trigger, attempt: 2 }));
  const rerun = reruns.reduce((then, event) => afterWholeRun(gate, then, event), world);
  const { github, past } = checked(
    gate,
    afterWholeRun(gate, afterStall(rerun, 20), trigger({ ...SWEEP, name: 'last-sweep' })),
  );
  atTheEnd(gate, past, github.frozen, check(github));
}
