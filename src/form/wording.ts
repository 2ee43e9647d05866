import { count, series, shorten } from '../text/markdown.js';
import { suggest } from '../text/nearest.js';
import type { Field } from './form.js';

interface Bounds {
  readonly min?: string;
  readonly max?: string;
}

const bounds = ({ min, max }: Bounds): string =>
  min && max ? `from ${min} to ${max}` : min ? `at least ${min}` : `at most ${max ?? ''}`;

const quoted = (text: string): string => `"${shorten(text, 80)}"`;

export const REQUIRED = 'An answer is required.';

/** Why a form that authors have used may not be found. */
export const INHERITANCE =
  "A form in the owner's .github repository applies only while that is public and this repository has no file of its own in .github/ISSUE_TEMPLATE.";

/** What an author is told about an answer, in plain text. */
export const ADVICE = {
  deleted: ({ label }: Field) =>
    `This section is missing. Put back the heading "### ${label}" and answer it.`,
  empty({ type, options }: Field) {
    if (type === 'checkboxes') return 'Tick at least one box.';
    const choices = options.map(({ label }) => quoted(label));
    return type === 'dropdown' ? `Choose ${series(choices, 20, 'or')}.` : REQUIRED;
  },
  unticked: (box: string) => `Tick ${quoted(box)}.`,
  unknown: (value: string, options: readonly string[]) =>
    `${quoted(value)} is not an option. ${suggest(value, options)}`,
  several: (values: readonly string[]) => `Choose only one of ${series(values.map(quoted))}.`,
  howMany: (rule: Bounds) => `Choose ${bounds(rule)}.`,
  notA: (value: string, hint: string) => `Write ${hint}, not ${quoted(value)}.`,
  outOfBounds: (value: string, rule: Bounds) => `It must be ${bounds(rule)}, not ${quoted(value)}.`,
  tooLong: (length: number, most: number) => `Shorten it to ${count(most, 'character')}. It has ${length}.`,
  mismatch: (value: string, pattern: RegExp) => `${quoted(value)} must match the pattern ${pattern.source}`,
  unexplained: () => "The repository's check refused this answer, and gave no reason.",
  unchecked: (check: string, hung: boolean) =>
    `It could not be checked: the repository's validator (${check}) ${hung ? 'timed out' : 'failed'}. The workflow's log says why.`,
  noForm: () => "The text follows none of this repository's forms. Put back the form's headings.",
  noFormsFound: () =>
    `This repository has no issue form to check the text against. A maintainer must add one to .github/ISSUE_TEMPLATE. ${INHERITANCE}`,
  noFormsReadable: () =>
    "None of this repository's issue forms can be read. A maintainer must mend them, and the workflow's log says how.",
} satisfies Record<string, (...facts: never[]) => string>;
