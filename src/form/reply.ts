import type { Effect } from '../state/effects.js';
import { marked, updateComment, withMark } from '../state/marks.js';
import type { Thread } from '../state/thread.js';
import type { Trust } from '../state/trust.js';
import { count, paragraphs, plain } from '../text/markdown.js';
import type { Fault } from './check.js';

const [KIND, KEY] = ['form', 'validation'];

/** The `errors` output names a field by its key, for workflows. The reply names it by its label, for people. */
export const errorsOf = (faults: readonly Fault[]): string[] =>
  faults.map(({ key, message }) => `Invalid ${key}: ${message}`);

export const faultList = (faults: readonly Fault[]): string =>
  faults.map(({ label, message }) => `- **${plain(label)}**: ${plain(message)}`).join('\n');

export const replyText = (faults: readonly Fault[]): string =>
  faults.length === 0
    ? '✅ The answers in this issue are valid.'
    : paragraphs(`❌ Please edit this issue to change ${count(faults.length, 'thing')}:`, faultList(faults));

/** Keeps one comment of Docket's saying `text`. With `unasked: false`, only one that exists is changed. */
export function planReply(
  issue: Thread,
  text: string,
  trust: Trust,
  { unasked }: { unasked: boolean },
): Effect[] {
  return updateComment(issue, marked(issue, KIND, trust), withMark(text, KIND, KEY), { post: unasked });
}
