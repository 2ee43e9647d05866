import { deploymentEffect } from './deployment.js';
import { dispatchEffect } from './dispatch.js';
import type { ExternalEffect, Execution } from './execution.js';
import { fixVersionEffect } from './fix-version.js';
import { heldRunEffect } from './held-run.js';
import { nextReleaseEffect } from './next-release.js';
import { promoteEffect } from './promote.js';
import { tagEffect } from './tag.js';

/** In order. What starts a deploy comes last, since it cannot be taken back. */
const CHORES = [
  tagEffect,
  deploymentEffect,
  fixVersionEffect,
  promoteEffect,
  nextReleaseEffect,
  heldRunEffect,
  dispatchEffect,
];

export const choresOf = (execution: Execution): ExternalEffect[] =>
  CHORES.flatMap((effect) => effect(execution) ?? []);

/** Those that hang on a step's secrets, which the `check` that carried the decision out may have lacked. */
export const choresWithSecrets = (execution: Execution): ExternalEffect[] =>
  [fixVersionEffect, heldRunEffect].flatMap((effect) => effect(execution) ?? []);
