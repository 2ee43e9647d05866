import { code } from '../../text/markdown.js';
import { guard } from './guard.js';

export const freeze = guard({
  key: 'freeze_label',
  keys: ({ label }) => ({ freeze_label: label }),
  settings: ({ freeze_label: label }) => label,
  needs: (label) => ({ label }),
  reasons: { frozen: 'Held while an open issue has `freeze_label`.' },
  describe: (label) => `Held while an open issue has the label "${label}".`,
  hold(label, { facts }) {
    const issue = facts.labelled.get(label);
    return issue === undefined
      ? undefined
      : { reason: 'frozen', why: `#${issue} is open and has the label ${code(label)}` };
  },
});
