import { answerOf, type Answers } from './answers.js';
import type { Field, Form } from './form.js';
import { outlineOf, textsUnder } from './headings.js';
import { withKeys } from './keys.js';
import { headingsOf } from './sections.js';

/** The API gives `null` for an issue with no text. */
type Body = string | null | undefined;

/** The answers in an issue's body. With no form, each heading is a field of text, keyed by its slug. */
export function parseBody(body: Body, form?: Form): Answers {
  return form
    ? answersIn(textsOf(body, form))
    : new Map(sectionsOf(body).map(({ key, text }) => [key, text]));
}

/** The text under the heading of each field that the body has, in the form's order. */
export function textsOf(body: Body, { fields }: Form): Map<Field, string> {
  const outline = outlineOf(body);
  const headings = headingsOf(fields, outline);
  const texts = textsUnder(outline, [...headings.values()]);
  return new Map(
    fields.flatMap((field) => {
      const heading = headings.get(field);
      return heading ? [[field, texts.get(heading) ?? '']] : [];
    }),
  );
}

export const answersIn = (texts: ReadonlyMap<Field, string>): Answers =>
  new Map([...texts].map(([field, text]) => [field.key, answerOf(field, text)]));

/** With no form: each heading that has text under it. A heading's repeat is only text. */
export function sectionsOf(body: Body): { key: string; label: string; text: string }[] {
  const outline = outlineOf(body);
  const seen = new Set<string>();
  const firsts = outline.headings.filter(
    ({ label, fenced }) => !fenced && !seen.has(label) && seen.add(label),
  );
  const texts = [...textsUnder(outline, firsts)].filter(([, text]) => text !== '');
  return withKeys(texts.map(([{ label }, text]) => ({ label, text })));
}
