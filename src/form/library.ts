import { parseIssue } from '@github/issue-parser';

/**
 * The key that @github/issue-parser makes of a label, which existing workflows rely on. Pass it only a form's labels,
 * because an issue author's text can stall the library.
 */
export const libraryKey = (label: string): string =>
  Object.keys(parseIssue(`### ${label}\n\nanswer`, undefined, { slugify: true })).join('');
