import type { Effect } from '../../state/effects.js';
import { postOnce } from '../../state/marks.js';
import { type Result, skipped } from '../step.js';
import type { RequestSession } from './session.js';

/** Closes an issue that two racing runs made twice. It takes no votes. */
export async function closeDuplicate(session: RequestSession): Promise<Result> {
  const text = `This repeats #${session.duplicateOf ?? ''}, and takes no votes. Vote there.`;
  if (!session.step.dryRun)
    await session.apply(({ thread: issue, trust }): Effect[] => [
      ...postOnce(trust, issue, 'notice', 'duplicate', () => text),
      ...issue.labels
        .filter(({ name }) => name.startsWith('approval:'))
        .map((label) => ({ kind: 'unlabel', issue, label }) as const),
      ...(issue.open ? [{ kind: 'close', issue, reason: 'not_planned' } as const] : []),
    ]);
  return skipped('duplicate_request', text, { issue_number: session.request.thread.number, decisions: '[]' });
}
