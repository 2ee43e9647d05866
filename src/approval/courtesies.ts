import type { Effect } from '../state/effects.js';
import { marked, withMark } from '../state/marks.js';
import { isBot, type Reaction, type Thread } from '../state/thread.js';
import { type Case, openingOf } from './case.js';
import { answered } from './judge.js';
import { hiddenEnding, type Standing } from './standing.js';
import { isDone } from './state.js';
import type { Judged } from './tally.js';
import { stageAt } from './terms.js';
import * as say from './text/replies.js';

/** The reactions and replies that people are owed. No decision rests on any of them. */

/** All that people outside the policy can make Docket say in one request's threads. */
const MAX_REPLIES_TO_OUTSIDERS = 10;

export function postOnce(
  { trust }: Pick<Case, 'trust'>,
  issue: Thread,
  kind: string,
  key: string,
  text: () => string,
): Effect[] {
  const posted = marked(issue, kind, trust).some((mark) => mark.key === key);
  return posted ? [] : [{ kind: 'comment', issue, body: withMark(text(), kind, key) }];
}

export function courtesies(request: Case, standing: Standing): Effect[] {
  const { state, tally } = standing;
  const effects: Effect[] = [];
  const said = answered(request);
  let outsiders = [...said].filter((key) => key.startsWith('outsider-')).length;

  for (const judged of tally?.judged ?? []) {
    const { deed, ruling } = judged;
    const reply = replyTo(judged, standing);
    const insider = !!tally && (tally.judge.hasStake(deed.by) || tally.judge.standsIn(deed));
    const key = insider ? deed.key : `outsider-${deed.by.id}-${deed.kind}`;
    // A bot might answer back for ever.
    const owed =
      reply && !said.has(key) && (insider || (!isBot(deed.by) && outsiders < MAX_REPLIES_TO_OUTSIDERS));
    if (owed) {
      said.add(key);
      if (!insider) outsiders++;
      effects.push({ kind: 'comment', issue: deed.thread, body: withMark(reply(), 'reply', key) });
    }
    const reaction = ruling.kind === 'refuse' ? owed && 'CONFUSED' : reactionTo(judged);
    if (state.terms.voting.react && reaction && deed.comment && !deed.comment.reacted.includes(reaction))
      effects.push({ kind: 'react', issue: deed.thread, comment: deed.comment, reaction });
  }

  const hidden = state.decisions.filter(isDone).flatMap((decision) => hiddenEnding(state, decision) ?? []);
  for (const ending of new Set(hidden))
    effects.push(
      ...postOnce(request, request.thread, 'warning', String(ending.order), () => say.lateEndingText(ending)),
    );
  return effects;
}

function replyTo({ deed, ruling }: Judged, standing: Standing): (() => string) | undefined {
  const { verdict, tally } = standing;
  // A close that stays closed needs no word about opening it again.
  const moot = deed.kind === 'close' && verdict !== undefined;
  if (ruling.kind === 'refuse' && !moot) return () => say.refusalText(standing, deed, ruling.reason);
  if (verdict) return undefined;
  if (ruling.kind === 'status') return () => say.statusText(standing);
  if (ruling.kind === 'doubt' && tally?.doubted.some(({ id }) => id === deed.by.id))
    return () => say.doubtText(deed);
  return deed.kind === 'close' ? () => say.oneVoteText(deed) : undefined;
}

function reactionTo({ ruling }: Judged): Reaction | undefined {
  if (ruling.kind === 'approve') return 'THUMBS_UP';
  if (ruling.kind === 'end' && ruling.outcome === 'denied') return 'THUMBS_DOWN';
  return ['end', 'revoke', 'override'].includes(ruling.kind) ? 'EYES' : undefined;
}

export interface Nudge {
  readonly kind: 'reminder' | 'escalation';
  readonly key: string;
  readonly effect: Effect;
}

/** The reminder and the escalation that are due, while votes are missing. */
export function nudges(request: Case, standing: Standing): Nudge[] {
  const { state, stage, tally, verdict } = standing;
  if (!tally || tally.met || verdict) return [];
  const { remindAfter, escalate } = stageAt(state.terms, stage);
  const waited = request.now - Date.parse(openingOf(request, stage).at);
  const periods = remindAfter ? Math.floor(waited / remindAfter) : 0;
  const due = (kind: Nudge['kind'], key: string, text: (standing: Standing) => string): Nudge[] =>
    postOnce(request, request.thread, kind, key, () => text(standing)).map((effect) => ({
      kind,
      key,
      effect,
    }));
  return [
    ...(periods > 0 ? due('reminder', `${stage}:${periods}`, say.reminderText) : []),
    ...(escalate && waited >= escalate.after ? due('escalation', String(stage), say.escalationText) : []),
  ];
}
