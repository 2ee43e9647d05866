import type { Snapshot } from '../../approval/snapshot.js';
import { chatBody } from '../../approval/text/chat-services.js';
import { chatText, type News } from '../../approval/text/chat.js';
import { request } from '../../http/request.js';
import { SECOND } from '../../text/time.js';
import type { Step } from '../step.js';

/** Tells the chat webhook, if there is one. Its address is a secret, so no warning quotes an error about it. */
export async function notify(
  step: Step,
  { state, thread }: Pick<Snapshot, 'state' | 'thread'>,
  news: News,
): Promise<void> {
  const url = step.inputs.text('notify_url');
  if (url === undefined) return;
  try {
    const body = JSON.stringify(chatBody(url, chatText(state.terms, news), thread));
    const headers = { 'content-type': 'application/json' };
    const { status } = await request(url, { method: 'POST', headers, body }, 10 * SECOND);
    if (status >= 300) step.log.warning(`notify_url answered ${status}, so the chat was not told.`);
  } catch {
    step.log.warning(
      'notify_url could not be reached, so the chat was not told. Check that it is a whole address.',
    );
  }
}
