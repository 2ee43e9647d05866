import { series } from '../../text/markdown.js';
import type { Report, Verdict } from '../state.js';
import { stageAt, type Terms } from '../terms.js';
import { ICONS } from './words.js';

/** What a chat is told, as plain text. `chat-services.ts` escapes it, since no two services share a markup. */

export type News = 'requested' | 'reminder' | 'escalation' | Verdict | Report;

export function chatText(terms: Terms, news: News): string {
  const subject = [terms.workflow, terms.version, terms.environment && `to ${terms.environment}`]
    .filter(Boolean)
    .join(' ');
  if (news === 'requested')
    return `${ICONS.pending} ${terms.requester.login} asks for approval of ${subject}.`;
  if (news === 'reminder') return `⏰ ${subject} is still waiting for approval.`;
  if (news === 'escalation') return `📣 ${subject} has waited too long, and more people may now approve it.`;
  const what = terms.pipeline ? `${subject}, stage ${stageAt(terms, news.stage).name},` : subject;
  if (!('approvals' in news)) {
    const ended = { success: 'succeeded', failure: 'failed', cancelled: 'was cancelled' }[news.outcome];
    return `${news.outcome === 'success' ? '🚀' : '⚠️'} The deploy of ${what} ${ended}.`;
  }
  const { outcome, approvals, ending, cause } = news;
  const votes = outcome === 'approved' ? approvals : ending && cause !== 'docket' ? [ending] : [];
  const by = votes.length > 0 ? ` by ${series(votes.map(({ by }) => by.login))}` : '';
  return `${ICONS[outcome]} ${what} is ${outcome}${by}${outcome === 'denied' && ending?.note ? `: ${ending.note}` : '.'}`;
}
