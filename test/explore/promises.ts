import type { Stage } from '../../src/approval/terms.js';
import type { Login } from './github.js';
import type { Said } from './run.js';
import { sharing } from './shared.js';

/** The design's promises, stated over what people really did and what runs really said. Nothing here counts votes in order. */

export interface Vote {
  readonly kind: 'approve' | 'deny' | 'revoke';
  readonly by: Login;
  /** Its place among people's acts. */
  readonly act: number;
  readonly at: number;
  readonly issue: number;
  /** The id of the newest comment anywhere when it was made. */
  readonly after: number;
  /** Unset for a close. */
  readonly comment?: number;
  /** How many stages had been announced as approved. It can count for none after the next. */
  readonly announced: number;
  /** No run was carrying anything out, so every run that did later had to see it. */
  readonly early: boolean;
  /** It came after an effect had failed. */
  readonly afterFailure: boolean;
  /** Its comment is no longer as it was written. */
  readonly gone?: 'deleted' | 'deleted by another' | 'edited';
  /** An approval: it stood when a run made a claim. A veto: its own run ended while nothing was final yet. */
  readonly seen?: true;
}

export interface History {
  readonly votes: readonly Vote[];
  readonly acts: number;
  readonly announced: number;
  readonly underWay: boolean;
  readonly failed: boolean;
  /** The freeze has been on ever since a moment when no run was carrying anything out. */
  readonly frozenThroughout: boolean;
  readonly dispatches: number;
  /** By stage: the run that has output it, and the outcome. */
  readonly reports: readonly (string | null)[];
  /** `check` has said that a guarded stage is approved. */
  readonly checkedApproved: boolean;
}

export const history = sharing<History>((value) => ({ ...value, key: 0 }));

export const NO_HISTORY = history({
  ...{ votes: [], acts: 0, announced: 0, underWay: false, failed: false, frozenThroughout: false },
  ...{ dispatches: 0, reports: [], checkedApproved: false },
});

export interface Gate {
  readonly stages: readonly Stage[];
  readonly need: number;
}

export class BrokenPromise extends Error {}

export function promise(kept: unknown, text: string): asserts kept {
  if (!kept) throw new BrokenPromise(text);
}

export const isGuarded = ({ guards }: Stage): boolean => Object.keys(guards).length > 0;

/** GitHub does not tell the order of a close and something in another issue within one second. */
const mayBeFirst = (veto: Vote, approval: Vote): boolean =>
  veto.act < approval.act ||
  (veto.early &&
    veto.at === approval.at &&
    veto.after === (approval.comment ?? approval.after) &&
    veto.issue !== approval.issue &&
    !(veto.comment && approval.comment));

/**
 * What must be so whenever anyone says or acts as if this stage is approved. A veto that its author deleted is known
 * only once its own run has come, which is too late for what `isPast`: an effect on its way, or a stage that is done.
 */
export function mayApprove(
  { stages, need }: Gate,
  past: History,
  stage: number,
  who: string,
  isPast = false,
): void {
  const vetoes = past.votes.filter(
    ({ kind, gone, seen }) => kind !== 'approve' && (gone !== 'deleted' || (seen && !isPast)),
  );
  const approvals = past.votes.filter(({ kind, gone, seen }) => kind === 'approve' && (!gone || seen));
  const voted = [...stages.keys()].filter((at) => at <= stage && stages[at]?.groups.length);
  const last = voted.at(-1) ?? 0;
  const inTime = approvals.filter(
    ({ announced, issue }) => announced >= last && (issue === 1 || issue === last + 2),
  );
  promise(
    new Set(inTime.map(({ by }) => by)).size >= need && approvals.length >= need * voted.length,
    `${who} has stage ${stage} approved without the votes.`,
  );

  const stopped = (approval: Vote): boolean =>
    vetoes.some(
      (veto) =>
        mayBeFirst(veto, approval) &&
        (veto.kind === 'deny' || !approvals.some(({ by, act }) => by === veto.by && act > veto.act)),
    );
  promise(
    new Set(inTime.filter((vote) => !stopped(vote)).map(({ by }) => by)).size >= need,
    `${who} has stage ${stage} approved, though a veto came first.`,
  );

  const { guards, groups, tags } = stages[stage] as Stage;
  const denials = vetoes.filter(({ kind }) => kind === 'deny');
  if (Object.keys(guards).length > 0 || groups.length === 0)
    promise(
      !denials.some(
        ({ early, seen, announced }) =>
          (early && announced <= stage) || (seen && !isPast && announced <= stage),
      ),
      `${who} has stage ${stage} approved, though it was denied before it was released.`,
    );
  if (tags ?? isGuarded(stages[stage] as Stage))
    promise(
      !denials.some(({ early, afterFailure }) => early && afterFailure),
      `${who} has stage ${stage} approved, though it was denied after its effect failed.`,
    );
  promise(!past.frozenThroughout, `${who} has stage ${stage} approved during a freeze.`);
}

/** Each stage is output by one run, with one outcome, and never before the approved stage ahead of it is settled. */
export function withSaid(gate: Gate, past: History, run: string, { status, decided }: Said): History {
  const reports = [...past.reports];
  promise(
    status !== 'approved' || decided.at(-1)?.[0] === gate.stages.length - 1,
    `${run} says approved of no decision.`,
  );
  for (const [stage, outcome] of decided) {
    if (outcome === 'approved') mayApprove(gate, past, stage, run);
    else
      promise(
        past.votes.some(({ kind }) => kind === 'deny'),
        `${run} says ${outcome}, and nobody said no.`,
      );
    const report = `${run} ${outcome}`;
    promise(
      (reports[stage] ??= report) === report,
      `Stage ${stage} is output twice: by ${reports[stage]}, and by ${report}.`,
    );
  }
  return { ...past, reports: Array.from(reports, (report) => report ?? null) };
}

/** Once every killed or failed job has been re-run, and a sweep has come. */
export function atTheEnd(
  gate: Gate,
  past: History,
  frozen: boolean,
  { statuses, phase }: { statuses: readonly string[]; phase: string },
): void {
  promise(['voting', 'held', 'done'].includes(phase), `The request is stuck: it is ${phase}.`);
  const decided = statuses.filter(
    (status, stage) => status !== 'pending' && (statuses[stage - 1] ?? 'approved') === 'approved',
  );
  const overtaken = past.votes.some(({ kind, gone }) => kind === 'deny' && gone === 'deleted');
  for (const [stage, status] of decided.entries())
    promise(
      past.reports[stage]?.endsWith(status) ?? (overtaken && status === 'approved'),
      `Stage ${stage} is ${status}, and no run has output that.`,
    );

  const standing = past.votes.filter(({ gone }) => !gone);
  const clean = past.votes.every(({ kind, gone }) => kind === 'approve' && gone !== 'deleted by another');
  const enough =
    new Set(standing.filter(({ kind }) => kind === 'approve').map(({ by }) => by)).size >= gate.need;
  promise(
    !(clean && enough && !frozen) || statuses[0] === 'approved',
    'A vote is lost: the first stage has its votes.',
  );
  const denied = standing.some(({ kind }) => kind === 'deny');
  promise(!denied || statuses.at(-1) !== 'pending', 'A denial is lost: the request is still pending.');
}
