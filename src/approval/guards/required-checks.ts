import { code, series } from '../../text/markdown.js';
import { guard } from './guard.js';

const NOT_GREEN = {
  running: 'is running',
  red: 'has failed',
  missing: 'has not reported',
  ambiguous:
    'has an earlier run that is not green, and it takes `actions: read` to see whether that was replaced',
};

export const requiredChecks = guard({
  key: 'required_checks',
  keys: ({ list, word }) => ({ required_checks: list(word) }),
  settings: ({ required_checks: names }) => (names?.length ? names : undefined),
  needs: (checks) => ({ checks }),
  reasons: { checks_not_green: 'Held until `required_checks` are green.' },
  describe: (names) => `Held until these checks are green: ${names.join(', ')}.`,
  hold(names, { state, facts }) {
    const faults = names.flatMap((name) => {
      const result = facts.checks.get(state.terms.sha)?.get(name) ?? 'missing';
      return result === 'green' ? [] : `${code(name)} ${NOT_GREEN[result]}`;
    });
    return faults.length > 0 ? { reason: 'checks_not_green', why: `the check ${series(faults)}` } : undefined;
  },
});
