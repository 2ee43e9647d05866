import { answer } from '../../src/approval/answer.js';
import type { ExternalEffect } from '../../src/approval/external-effects.js';
import { needsOf } from '../../src/approval/needs.js';
import { progressOf } from '../../src/approval/phase.js';
import { next } from '../../src/approval/plan.js';
import type { Caller, StepRole } from '../../src/approval/roles.js';
import { NO_FACTS, NOTHING_TRIED, type Snapshot, type Tried } from '../../src/approval/snapshot.js';
import { withDecision, withFailure } from '../../src/approval/state.js';
import { Failure } from '../../src/text/failure.js';
import { trustOf } from '../../src/state/trust.js';
import { type GitHub, merge, read, type Stored, stored, type Write, writeOf } from './github.js';
import { remembered, type Shared, sharing } from './shared.js';

/** One run, cut into its requests. It does what the driver does, and leaves every choice to Docket's pure core. */

export interface Trigger extends Pick<Snapshot, 'triggeringComment' | 'triggeringClose'> {
  readonly role: StepRole;
  /** Which of people's acts started it, if one did. */
  readonly act?: number;
  readonly name: string;
  readonly attempt: number;
}

export const trigger = sharing<Trigger>((value) => ({ ...value, key: 0 }));

export interface Said {
  readonly status: string;
  /** The stages that it outputs, each with its outcome. */
  readonly decided: readonly (readonly [stage: number, outcome: string])[];
}

export type NextRequest =
  | { readonly kind: 'read' }
  | { readonly kind: 'look up'; readonly seen: Shared<GitHub> }
  | { readonly kind: 'write'; readonly purpose: string; readonly writes: readonly Write[] }
  | {
      readonly kind: 'make';
      readonly effect: ExternalEffect;
      readonly stage: number;
      readonly key: string;
      readonly seen: Shared<GitHub>;
    }
  | { readonly kind: 'end'; readonly said: Said; readonly failed: boolean };

interface Fields {
  readonly trigger: Shared<Trigger>;
  readonly state?: Stored;
  readonly tried: Tried;
  readonly next: NextRequest;
}

export type Run = Shared<Fields>;

const share = sharing<Fields>(({ trigger, state, tried, next }) => [
  ...[trigger.key, state?.key, tried],
  next.kind === 'write'
    ? next.writes.map((write) => (write.kind === 'body' ? [write.text, write.state.key, write.base] : write))
    : { ...next, seen: 'seen' in next && next.seen.key },
]);

export const newRun = (trigger: Shared<Trigger>): Run =>
  share({ trigger, tried: NOTHING_TRIED, next: { kind: 'read' } });

const TRUST = trustOf('github-actions[bot]', [], []);
const FROZEN = { ...NO_FACTS, labelled: new Map([['freeze', 9]]) };

const snapshotOf = (
  run: Omit<Fields, 'next'>,
  seen: GitHub,
  { now, frozen }: Pick<GitHub, 'now' | 'frozen'>,
): Snapshot => ({
  ...read(seen),
  triggeringComment: run.trigger.triggeringComment,
  triggeringClose: run.trigger.triggeringClose,
  state: (run.state ?? seen.state).value,
  trust: TRUST,
  facts: frozen ? FROZEN : NO_FACTS,
  tried: run.tried,
  now,
});

const callerOf = ({ role, name, attempt }: Trigger, stages: number): Caller => ({
  role,
  job: { id: name, step: 'docket', attempt, process: `${name}.${attempt}` },
  stages: [...Array(stages).keys()],
});

function plan(run: Omit<Fields, 'next'>, seen: Shared<GitHub>, present: Pick<GitHub, 'now' | 'frozen'>): Run {
  const request = snapshotOf(run, seen, present);
  const progress = progressOf(request);
  const caller = callerOf(run.trigger, request.state.terms.stages.length);
  const command = next(request, caller, progress);
  const known = { trigger: run.trigger, tried: run.tried, state: stored(progress.state) };
  if (command?.kind === 'make') return share({ ...known, next: { ...command, seen } });
  if (command?.kind === 'write')
    return share({
      ...known,
      next: { kind: 'write', purpose: command.purpose, writes: command.effects.flatMap(writeOf) },
    });
  if (command) return share({ ...known, next: { kind: 'read' } });
  const failed = !!run.tried.failed;
  const { status, decided } = failed ? { status: 'error', decided: [] } : answer(request, progress, caller);
  const said = { status, decided: decided.map(({ stage, outcome }) => [stage, outcome] as const) };
  return share({ trigger: run.trigger, tried: NOTHING_TRIED, next: { kind: 'end', said, failed } });
}

const steps = new Map<string, Run>();

/** The run once it has read this. What lies outside the thread takes a request of its own. */
export const afterRead = (run: Run, seen: Shared<GitHub>): Run =>
  remembered(
    steps,
    `read ${run.trigger.key} ${run.state?.key} ${JSON.stringify(run.tried)} ${seen.key}`,
    () => {
      const known = {
        trigger: run.trigger,
        tried: run.tried,
        state: merge(seen.state, run.state ?? seen.state),
      };
      const guarded = known.state.value.terms.stages.some(({ guards }) => 'freeze_label' in guards);
      return guarded && needsOf(snapshotOf(known, seen, seen)).labels.length > 0
        ? share({ ...known, next: { kind: 'look up', seen } })
        : plan(known, seen, { now: seen.now, frozen: false });
    },
  );

export const rereading = (run: Run): Run =>
  remembered(steps, `again ${run.key}`, () => share({ ...run, next: { kind: 'read' } }));

export const afterLookUp = (run: Run, seen: Shared<GitHub>, present: GitHub): Run =>
  remembered(steps, `look up ${run.key} ${present.now} ${present.frozen}`, () => plan(run, seen, present));

export const afterEffect = (
  run: Run,
  { effect, stage, key, seen }: NextRequest & { kind: 'make' },
  now: number,
  refused: boolean,
): Run =>
  remembered(steps, `make ${run.key} ${now} ${refused}`, () => {
    let state = (run.state as Stored).value;
    const decision = state.decisions[stage];
    if (refused && decision && effect.kind === 'dispatch')
      state = withDecision(state, { ...decision, dispatches: [{ claim: decision.claim.id, refused: true }] });
    const known = refused
      ? {
          state: stored(withFailure(state, stage, new Failure('tag_conflict', 'GitHub refused it.'))),
          tried: { ...run.tried, failed: true as const },
        }
      : { state: run.state, tried: { ...run.tried, made: [...run.tried.made, key] } };
    // The freeze was off when this run last looked, or it would have no effect to make.
    return plan({ trigger: run.trigger, ...known }, seen, { now, frozen: false });
  });

/** Whether the run would really send this dispatch. It does not if the stored try is another claim's. */
export function sends(run: Run, stage: number): boolean {
  const decision = run.state?.value.decisions[stage];
  return decision?.dispatches?.[0]?.claim === decision?.claim.id;
}

const OBSERVER = { trigger: trigger({ role: 'observer', name: 'check', attempt: 1 }), tried: NOTHING_TRIED };
const checks = new Map<number, { readonly statuses: readonly string[]; readonly phase: string }>();

/** What `check` would say of each stage at this moment. */
export const check = (
  github: Shared<GitHub>,
): { readonly statuses: readonly string[]; readonly phase: string } =>
  remembered(checks, github.key, () => {
    const request = snapshotOf(OBSERVER, github, github);
    const progress = progressOf(request);
    const statuses = request.state.terms.stages.map(
      (_, stage) => answer(request, progress, callerOf(OBSERVER.trigger, stage + 1)).status,
    );
    return { statuses, phase: progress.phase };
  });
