import { isZone, ZONE_HINT } from '../../text/zone.js';
import { tailorApprovals } from './approvals.js';
import { type Draft, edit } from './draft.js';
import type { StarterName } from './starters.js';
import { accepted } from './questions.js';

/** What makes each example the user's own. */
export const TAILORS: Readonly<Partial<Record<StarterName, (draft: Draft) => Promise<void>>>> = {
  approvals: tailorApprovals,
  markets: async ({ questions, options, files }) => {
    const zone = await questions.answer({
      text: "In which time zone does a deadline's day end?",
      flag: '--timezone',
      given: options.timezone,
      usual: Intl.DateTimeFormat().resolvedOptions().timeZone,
      read: (text) => accepted(isZone(text) ? text : undefined, `must be ${ZONE_HINT}, not "${text}".`),
    });
    edit(files, /\/markets\.yml$/, (document) => document.has('timezone') && document.set('timezone', zone));
  },
  records: async ({ questions, options, project, files }) => {
    const branch = await questions.answer({
      text: 'What is the default branch?',
      flag: '--branch',
      given: options.branch,
      usual: project.defaultBranch() ?? 'main',
      read: (text) =>
        accepted(/^[^\s~^:?*[\\]+$/.exec(text)?.[0], `must be the name of a branch, not "${text}".`),
    });
    edit(files, /\/workflows\//, (document) => document.setIn(['on', 'push', 'branches', 0], branch));
  },
};
