import type { Effect } from '../state/effects.js';
import { postOnce, withMark } from '../state/marks.js';
import { isBot, type Reaction } from '../state/thread.js';
import { answered, type Judged } from './judge.js';
import type { Progress } from './phase.js';
import { overtakenVetoes } from './remember.js';
import { openingOf, type Snapshot } from './snapshot.js';
import { stageAt } from './terms.js';
import * as say from './text/replies.js';

/** The reactions and replies that people are owed. No decision rests on any of them. */

/** All that people outside the policy can make Docket say in one request's threads. */
const MAX_REPLIES_TO_OUTSIDERS = 10;

export function feedback(request: Snapshot, progress: Progress): Effect[] {
  const { state, tally } = progress;
  const effects: Effect[] = [];
  const said = answered(request);
  let outsiders = [...said].filter((key) => key.startsWith('outsider-')).length;

  for (const judged of tally?.judged ?? []) {
    const { event, ruling } = judged;
    const reply = replyTo(judged, progress);
    const insider = !!tally && (tally.judge.hasStake(event.by) || tally.judge.isEscalatedTo(event));
    const outsiderKey = `outsider-${event.by.id}-${event.kind}`;
    // A vote that was refused and answered before its author joined a team is not answered again.
    const wasTold = ruling.kind === 'refuse' && ruling.store && said.has(outsiderKey);
    const key = insider && !wasTold ? event.key : outsiderKey;
    // A bot outside the policy gets no reply, since it might answer each one.
    const owed =
      reply &&
      !said.has(key) &&
      !said.has(event.key) &&
      (insider || (!isBot(event.by) && outsiders < MAX_REPLIES_TO_OUTSIDERS));
    if (owed) {
      said.add(key);
      if (!insider) outsiders++;
      effects.push({ kind: 'comment', issue: event.thread, body: withMark(reply(), 'reply', key) });
    }
    const reaction = ruling.kind === 'refuse' ? owed && 'CONFUSED' : reactionTo(judged);
    if (state.terms.voting.react && reaction && event.comment && !event.comment.reacted.includes(reaction))
      effects.push({ kind: 'react', issue: event.thread, comment: event.comment, reaction });
  }

  for (const veto of overtakenVetoes(state))
    effects.push(
      ...postOnce(request.trust, request.thread, 'warning', String(veto.id), () =>
        say.overtakenVetoText(veto),
      ),
    );
  return effects;
}

function replyTo({ event, ruling }: Judged, progress: Progress): (() => string) | undefined {
  const { verdict, tally } = progress;
  // A close that stays closed needs no word about opening it again.
  const moot = event.kind === 'close' && verdict !== undefined;
  if (ruling.kind === 'refuse' && !moot) return () => say.refusalText(progress, event, ruling.reason);
  if (verdict && progress.phase !== 'failed') return undefined;
  if (ruling.kind === 'status') return () => say.statusText(progress);
  if (ruling.kind === 'needs-revote' && tally?.needsRevote.some(({ id }) => id === event.by.id))
    return () => say.revoteText(event);
  return event.kind === 'close' ? () => say.oneVoteText(event) : undefined;
}

function reactionTo({ ruling }: Judged): Reaction | undefined {
  if (ruling.kind === 'approve') return 'THUMBS_UP';
  if (ruling.kind === 'end' && ruling.outcome === 'denied') return 'THUMBS_DOWN';
  return ['end', 'revoke', 'override'].includes(ruling.kind) ? 'EYES' : undefined;
}

export interface Reminder {
  readonly kind: 'reminder' | 'escalation';
  readonly key: string;
  readonly effect: Effect;
}

/** The reminder and the escalation that are due, while votes are missing. */
export function reminders(request: Snapshot, progress: Progress): Reminder[] {
  const { state, stage, phase } = progress;
  if (phase !== 'voting') return [];
  const { remindAfter, escalate } = stageAt(state.terms, stage);
  const waited = request.now - Date.parse(openingOf(request, stage).at);
  const periods = remindAfter ? Math.floor(waited / remindAfter) : 0;
  const due = (kind: Reminder['kind'], key: string, text: (progress: Progress) => string): Reminder[] =>
    postOnce(request.trust, request.thread, kind, key, () => text(progress)).map((effect) => ({
      kind,
      key,
      effect,
    }));
  return [
    ...(periods > 0 ? due('reminder', `${stage}:${periods}`, say.reminderText) : []),
    ...(escalate && waited >= escalate.after ? due('escalation', String(stage), say.escalationText) : []),
  ];
}
