import type { ExternalEffect } from '../../../approval/external-effects.js';
import type { RequestSession } from '../session.js';
import { updateDeployment } from './deployment.js';
import { dispatch } from './dispatch.js';
import { Execution } from './execution.js';
import { setFixVersion } from './fix-version.js';
import { reviewHeldRun } from './held-run.js';
import { prepareNextRelease } from './next-release.js';
import { promoteAll } from './promote.js';
import { makeTag, type PreparedTag } from './tag.js';

const EFFECTS = {
  deployment: updateDeployment,
  'fix-version': setFixVersion,
  promote: promoteAll,
  'next-release': prepareNextRelease,
  'held-run': reviewHeldRun,
};

export function makeEffect(
  session: RequestSession,
  stage: number,
  effect: ExternalEffect,
  tag?: PreparedTag,
): Promise<void> {
  const execution = new Execution(session, stage);
  if (effect.kind === 'tag') return makeTag(execution, tag);
  return effect.kind === 'dispatch' ? dispatch(execution, effect.index) : EFFECTS[effect.kind](execution);
}
