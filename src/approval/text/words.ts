import type { Person } from '../../state/thread.js';
import { code, plain, series } from '../../text/markdown.js';
import { isoTime, readableTime } from '../../text/time.js';
import type { Hold } from '../guards/index.js';
import { roleOf, teamOf } from '../roster.js';
import type { Outcome } from '../state.js';
import { type Approver, type Source, stageAt, type Terms } from '../terms.js';

/** The phrases that the body and the comments share. */

export const ICONS: Readonly<Record<Outcome | 'pending', string>> = {
  pending: '⏳',
  approved: '✅',
  denied: '❌',
  cancelled: '🚫',
  expired: '⌛',
  superseded: '⏭️',
};

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Names a person without notifying them. */
export const named = ({ login }: Pick<Person, 'login'>): string => `**${plain(login)}**`;

export const mention = ({ login }: Pick<Person, 'login'>): string =>
  login.endsWith('[bot]') ? code(login) : `@${login}`;

export function approverText(approver: Approver, call = true): string {
  const role = roleOf(approver);
  if (role) return `anyone with the ${role} role`;
  const login = teamOf(approver) ?? approver;
  return call ? mention({ login }) : plain(login);
}

export function needText({ need, owners }: Source): string {
  const amount = need === 'all' ? 'all' : String(need);
  return owners ? `${amount}, with an owner of each changed path` : amount;
}

/** `v1.2.0 to production`, or as much of that as is known. */
export function subjectText({ version, environment, workflow }: Terms): string {
  const what = code(version ?? workflow);
  return environment ? `${what} to ${code(environment)}` : what;
}

export const commitLink = ({ sha, repoUrl }: Terms): string =>
  `[\`${sha.slice(0, 7)}\`](${repoUrl}/commit/${sha})`;

export const slashed = (words: readonly string[]): string => `/${(words[0] ?? '').replace(/^\//, '')}`;

/** Exactly what to write to approve a stage. */
export function approveCommand(terms: Terms, stage: number): string {
  const { name, confirm } = stageAt(terms, stage);
  return code([slashed(terms.voting.approve), name, confirm].filter(Boolean).join(' '));
}

export const howToVote = (terms: Terms, stage: number): string =>
  `Comment ${approveCommand(terms, stage)} to approve, or ${code(`${slashed(terms.voting.deny)} <reason>`)} to deny.`;

export const holdText = (holds: readonly Hold[]): string =>
  series(holds.map(({ why, until }) => (until ? `${why} (until ${readableTime(isoTime(until))})` : why)));
