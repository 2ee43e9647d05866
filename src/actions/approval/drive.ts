import { reminders } from '../../approval/feedback.js';
import { type Command, next } from '../../approval/plan.js';
import type { Caller } from '../../approval/roles.js';
import { withFailure } from '../../approval/state.js';
import type { Tag } from '../../approval/tags.js';
import { GitHubError, hasRemedy } from '../../github/errors.js';
import { Failure } from '../../text/failure.js';
import { SECOND } from '../../text/time.js';
import { type PreparedTag, prepareTag, tagsFor } from './effects/tag.js';
import { notify } from './notify.js';
import type { RequestSession } from './session.js';

/** Doubling from a second, these outlast the claim of a waiting `check`. */
const MAX_PAUSES = 6;

/** Carries out the planner's commands, until it has none. Every write and pause is followed by a read. */
export async function drive(session: RequestSession, caller: Caller): Promise<void> {
  let pauses = 0;
  // To save round trips, the tags are read with the claim, and the tag's annotation is made beside the record.
  let tags: readonly Tag[] | undefined;
  let prepared: PreparedTag | GitHubError | undefined;

  for (let command = plan(session, caller); command; command = plan(session, caller)) {
    if (command.kind === 'wait') {
      if (pauses === MAX_PAUSES) return;
      await session.step.clock.sleep(SECOND * 2 ** pauses++);
      await session.reload();
    } else if (command.kind === 'make') {
      await make(session, caller, command, prepared);
      prepared = undefined;
    } else if (command.purpose === 'claim') {
      tags = await session.write(command.effects, tagsFor(session));
    } else if (command.purpose === 'record') {
      // The tag's own turn tries again after any failure but a rate limit.
      const preparing = prepareTag(session, tags).catch((error: unknown) =>
        hasRemedy(error, 'wait') ? error : undefined,
      );
      await session.write(command.effects).finally(async () => (prepared = await preparing));
      tags = undefined;
    } else {
      await writeAndTell(session, caller, command);
    }
  }
}

export function plan(session: RequestSession, caller: Caller): Command | undefined {
  session.remember();
  return next(session.request, caller, session.progress);
}

/** If an effect fails, the issue is told why before the step fails. */
async function make(
  session: RequestSession,
  caller: Caller,
  { effect, stage, key }: Command & { kind: 'make' },
  prepared: PreparedTag | GitHubError | undefined,
): Promise<void> {
  const { makeEffect } = await import('./effects/index.js');
  try {
    if (prepared instanceof GitHubError) throw prepared;
    await makeEffect(session, stage, effect, prepared);
    session.noteTried({ made: [...session.request.tried.made, key] });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    session.noteTried({ failed: true });
    session.remember(withFailure(session.request.state, stage, error));
    await drive(session, caller).catch(() => undefined);
    throw error;
  }
}

/** Tells the chat of each decision and reminder that this write has brought about. */
async function writeAndTell(
  session: RequestSession,
  { job }: Caller,
  { effects }: Command & { kind: 'write' },
): Promise<void> {
  const before = session.request;
  const due = reminders(before, session.progress).filter(({ effect }) =>
    effects.some((sent) => sent.kind === 'comment' && effect.kind === 'comment' && sent.body === effect.body),
  );
  await session.write(effects);
  const left = reminders(session.request, session.progress);
  const posted = due
    .map(({ kind }) => kind)
    .filter((kind) => !left.some((reminder) => reminder.kind === kind));
  const finished = session.request.state.decisions.filter(
    ({ stage, done, claim }) =>
      done && claim.job.process === job.process && !before.state.decisions[stage]?.done,
  );
  for (const news of [...finished, ...posted]) await notify(session.step, session.request, news);
}
