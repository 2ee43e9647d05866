/** What `init` can set up: the folder of examples/ that it copies, and what the user does next. */
export const STARTERS = {
  approvals: {
    example: 'gate',
    next: 'Commit these to the default branch, then start the request workflow under Actions.',
  },
  markets: {
    example: 'markets',
    next: 'Commit these to the default branch, then comment "/market create issue 1 deadline friday".',
  },
  records: {
    example: 'records/tasks',
    next: 'Set Settings, Pages, Source to "GitHub Actions". Commit these to the default branch, then open a Task.',
  },
  forms: {
    example: 'forms',
    next: 'Commit these to the default branch, then open an issue from the new form.',
  },
  store: {
    example: 'store',
    next: 'Commit this to the default branch, then give a workflow a step with "action: store" and "operation: create".',
  },
} as const;

export type StarterName = keyof typeof STARTERS;

export const STARTER_NAMES = Object.keys(STARTERS) as StarterName[];
