import type { Caller, StepRole } from '../../approval/roles.js';
import { isOver, type OwnEnding, withOwnEnding } from '../../approval/state.js';
import { callerOf } from './caller.js';
import { drive } from './drive.js';
import type { RequestSession } from './session.js';

/** Ends a request for a reason of Docket's own that arose at the time `at`. `isTooLate` says whether earlier votes stand. */
export async function endRequest(
  session: RequestSession,
  role: StepRole,
  { kind, at, note }: { readonly kind: OwnEnding; readonly at: string; readonly note?: string },
): Promise<Caller> {
  const caller = callerOf(session, role);
  const { state } = session.request;
  if (!isOver(state)) session.remember(withOwnEnding(state, kind, at, note));
  await drive(session, caller);
  return caller;
}
