import { isZone, ZONE_HINT } from '../../text/zone.js';
import { customizeApprovals } from './approvals.js';
import { type InitContext, editYaml } from './context.js';
import type { StarterName } from './starters.js';
import { validAnswer } from './questions.js';

/** For each starter that has questions: asks them, and edits the files to fit the answers. */
export const CUSTOMIZERS: Readonly<Partial<Record<StarterName, (context: InitContext) => Promise<void>>>> = {
  approvals: customizeApprovals,
  markets: async ({ questions, options, files }) => {
    const zone = await questions.answer({
      text: "In which time zone does a deadline's day end?",
      flag: '--timezone',
      given: options.timezone,
      defaultAnswer: Intl.DateTimeFormat().resolvedOptions().timeZone,
      read: (text) => validAnswer(isZone(text) ? text : undefined, `must be ${ZONE_HINT}, not "${text}".`),
    });
    editYaml(
      files,
      /\/markets\.yml$/,
      (document) => document.has('timezone') && document.set('timezone', zone),
    );
  },
  records: async ({ questions, options, project, files }) => {
    const branch = await questions.answer({
      text: 'What is the default branch?',
      flag: '--branch',
      given: options.branch,
      defaultAnswer: project.defaultBranch() ?? 'main',
      read: (text) =>
        validAnswer(/^[^\s~^:?*[\\]+$/.exec(text)?.[0], `must be the name of a branch, not "${text}".`),
    });
    editYaml(files, /\/workflows\/records\.yml$/, (document) =>
      document.setIn(['on', 'push', 'branches', 0], branch),
    );
  },
};
