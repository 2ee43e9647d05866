import { asEnforced, checkAnswers } from './check.js';
import type { Form } from './form.js';
import { outlineOf } from './headings.js';
import { parseBody } from './parse.js';
import { headingsOf } from './sections.js';

/** An issue's title and labels, which decide between forms whose headings fit equally well. */
export interface FormHints {
  readonly title?: string;
  readonly labels?: readonly string[];
}

/**
 * The form that a body was written from. GitHub records none, so it is told by the headings: a form fits if most
 * of its fields are there, or if most of the body's headings are its own.
 */
export function findForm(
  body: string | null | undefined,
  forms: readonly Form[],
  { title = '', labels = [] }: FormHints = {},
): Form | undefined {
  const outline = outlineOf(body);
  const written = outline.headings.filter(({ fenced }) => !fenced).length;
  const carried = new Set(labels.map((label) => label.toLowerCase()));
  const fitting = forms.flatMap((form) => {
    const present = headingsOf(form.fields, outline).size;
    if (present === 0 || present * 2 <= Math.min(form.fields.length, written)) return [];
    const scores = [
      present,
      -form.fields.length,
      form.labels.filter((label) => carried.has(label.toLowerCase())).length,
      title.startsWith(form.title) ? form.title.length : -1,
      -checkAnswers(asEnforced(form), parseBody(body, form)).length,
    ];
    return [{ form, merits: scores }];
  });
  const better = (a: number[], b: number[]): number =>
    a.map((score, at) => (b[at] ?? 0) - score).find((lead) => lead !== 0) ?? 0;
  return fitting.sort((a, b) => better(a.merits, b.merits))[0]?.form;
}
