import { withoutBlock } from '../state/block.js';
import { type Effect, writeKey } from '../state/effects.js';
import { bodyWith } from '../state/history.js';
import { deleteRepeats, marked, markIn, postOnce } from '../state/marks.js';
import { isBot, labelOf, type Thread } from '../state/thread.js';
import { holdersOf, postedClaims } from './claims.js';
import { requestFormat } from './format.js';
import { surelyBefore } from './order.js';
import type { Progress } from './phase.js';
import type { Snapshot } from './snapshot.js';
import { type Decision, isDone, isOver, type Outcome, OUTCOMES, reportKey } from './state.js';
import { isPlaceholder } from './terms.js';
import { regionsOf, withRegions } from './text/body.js';
import { reportText, turnText } from './text/replies.js';
import { ICONS } from './text/words.js';

/** Brings what a request shows into line with its state. Any run may do this, any number of times. */

const COLOURS: Readonly<Record<Outcome | 'pending', string>> = {
  pending: 'fbca04',
  approved: '0e8a16',
  denied: 'd93f0b',
  cancelled: '6e7781',
  expired: '6e7781',
  superseded: '6e7781',
};

export const labelFor = (outcome: Outcome | 'pending'): string => `approval:${outcome}`;
export const STATE_LABELS = (['pending', ...OUTCOMES] as const).map(labelFor);

const FEEDBACK = ['reply', 'warning', 'reminder', 'escalation', 'turn'];
/** The kinds of comment of which racing runs may each post a copy. */
const ONCE = [...FEEDBACK, 'notice', 'report'];

export function syncIssue(request: Snapshot, progress: Progress): Effect[] {
  const { thread, subThreads, trust } = request;
  const { state } = progress;
  const copies = [thread, ...subThreads.values()].flatMap((issue) =>
    ONCE.flatMap((kind) => deleteRepeats(issue, marked(issue, kind, trust))),
  );
  const lastReport = state.reports.at(-1);
  return [
    ...copies,
    ...spentClaims(request, progress),
    ...(lastReport
      ? postOnce(request.trust, thread, 'report', reportKey(lastReport), () => reportText(state, lastReport))
      : []),
    ...[...subThreads].flatMap(([stage, issue]) => subIssue(request, progress, stage, issue)),
    ...(isPlaceholder(state.terms) ? [] : [...labels(request, progress), ...openOrClosed(request, progress)]),
  ];
}

/** No decision rests on these writes, so one that GitHub refuses is a warning. */
export const isOptional = ({ effect }: { readonly effect: Effect }): boolean =>
  effect.kind === 'comment'
    ? FEEDBACK.includes(markIn(effect.body)?.kind ?? '')
    : !['edit', 'close', 'reopen'].includes(effect.kind);

/** Without the writes that this run has given up. */
export const worthTrying = (givenUp: readonly string[], effects: readonly Effect[]): Effect[] =>
  effects.filter((effect) => !givenUp.includes(writeKey(effect)));

/** Whether the two would be stored alike. A field that is undefined is not stored. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const [left, right] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].every((key) => isAlike(left[key], right[key]));
}

/** Whether the issue's block holds all that this run knows. */
export const isSaved = ({ state, stored }: Pick<Snapshot, 'state' | 'stored'>): boolean =>
  isAlike(state, stored);

/** The write of the body, if its text or its block is out of date. */
export function checkpoint({ thread, trust, stored }: Snapshot, progress: Progress): Effect[] {
  const text = withRegions(thread.body, regionsOf(progress));
  if (isSaved({ state: progress.state, stored }) && text === withoutBlock(thread.body)) return [];
  const body = bodyWith(text, progress.state, thread, requestFormat, trust);
  const shown = (markdown: string): string => withoutBlock(markdown).replace(/\s+/g, ' ');
  const current = isSaved({ state: progress.state, stored }) && shown(body) === shown(thread.body);
  return current ? [] : [{ kind: 'edit', issue: thread, body }];
}

/** Claims that lost, that a later record replaced, or whose verdict is gone. */
function spentClaims(request: Snapshot, { state, stage: open, verdict }: Progress): Effect[] {
  return state.terms.stages.slice(0, open + 1).flatMap((_, stage) => {
    const decision = state.decisions[stage];
    const withdrawn = decision?.stopped && decision.stopped.message === undefined;
    const kept = holdersOf({ ...request, state }, stage).filter((claim) =>
      claim === decision?.claim ? !withdrawn : verdict,
    );
    return postedClaims(request, stage)
      .filter(({ claim }) => !kept.some(({ id }) => id === claim.id))
      .map(({ comment }): Effect => ({ kind: 'delete-comment', issue: request.thread, comment }));
  });
}

/** A label is made as soon as there is a verdict, so that it exists by the time the verdict is carried out. */
function labels({ thread: issue, labels: existing }: Snapshot, { state, outcome }: Progress): Effect[] {
  const shown = isOver(state) ? outcome : 'pending';
  const label = labelOf({ labels: existing }, labelFor(shown));
  const wrong = issue.labels.filter(
    ({ name }) => STATE_LABELS.includes(name.toLowerCase()) && name.toLowerCase() !== labelFor(shown),
  );
  return [
    ...(labelOf({ labels: existing }, labelFor(outcome))
      ? []
      : [
          {
            kind: 'create-label',
            issue,
            repository: issue.repository,
            name: labelFor(outcome),
            color: COLOURS[outcome],
          } as const,
        ]),
    ...(label && !labelOf(issue, label.name) ? [{ kind: 'label', issue, label } as const] : []),
    ...wrong.map((label): Effect => ({ kind: 'unlabel', issue, label })),
  ];
}

function openOrClosed({ thread: issue }: Snapshot, { state, stage, verdict }: Progress): Effect[] {
  const decision = state.decisions[stage];
  if (!decision || !isDone(decision)) return issue.open || verdict ? [] : [{ kind: 'reopen', issue }];
  const { closeOnApproval, onDenied } = state.terms;
  const closes = { approved: closeOnApproval, denied: onDenied.close }[decision.outcome as string] ?? true;
  return closes ? closeOnce(issue, decision) : [];
}

/** The closes and reopenings of an issue since a decision was claimed. */
export function eventsAfter({ log }: Thread, { claim }: Decision): Thread['log'] {
  let after = 0;
  return log.filter((item) => {
    if (item.kind === 'comment') after = item.id;
    return (item.kind === 'close' || item.kind === 'reopen') && surelyBefore(claim, { at: item.at, after });
  });
}

/** A person who reopens it afterwards may keep it open. That revives nothing. */
function closeOnce(issue: Thread, decision: Decision): Effect[] {
  const keptOpen = eventsAfter(issue, decision).some(
    (event) => event.kind === 'reopen' && !(event.actor && isBot(event.actor)),
  );
  const reason = decision.outcome === 'approved' ? 'completed' : 'not_planned';
  return issue.open && !keptOpen ? [{ kind: 'close', issue, reason }] : [];
}

function subIssue(
  request: Snapshot,
  { state, stage: open, verdict }: Progress,
  stage: number,
  issue: Thread,
): Effect[] {
  const [own, last] = [state.decisions[stage], state.decisions[open]];
  if (own && isDone(own)) {
    const title = issue.title.replace(ICONS.pending, ICONS[own.outcome]);
    return [
      ...(title === issue.title ? [] : [{ kind: 'edit', issue, title } as const]),
      ...closeOnce(issue, own),
    ];
  }
  if (last && isDone(last))
    return state.terms.pipeline?.subIssues.closeRemaining ? closeOnce(issue, last) : [];
  if (verdict) return [];
  return [
    ...(issue.open ? [] : [{ kind: 'reopen', issue } as const]),
    ...(stage === open && stage > 0
      ? postOnce(request.trust, issue, 'turn', String(stage), () => turnText(state, stage))
      : []),
  ];
}
