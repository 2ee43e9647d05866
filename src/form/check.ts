import type { Failure } from '../text/failure.js';
import { type Answers, valuesOf } from './answers.js';
import type { Field, Form } from './form.js';
import { ADVICE } from './wording.js';

/** One thing for the author to change. */
export interface Fault {
  readonly key: string;
  readonly label: string;
  /** Plain text that may quote the answer: escape it before it goes into Markdown. */
  readonly message: string;
}

export interface Validation {
  readonly faults: readonly Fault[];
  /** The validators that threw or hung. Each is also a fault. */
  readonly broken: readonly Failure[];
}

/**
 * Checks what the form itself requires. GitHub enforces that only on the first submission, and only in public
 * repositories.
 */
export const checkAnswers = (form: Form, answers: Answers): Fault[] =>
  form.fields.flatMap((field) =>
    adviceOn(field, answers).map((message) => ({ key: field.key, label: field.label, message })),
  );

/** The form as GitHub enforces it: `required` counts on a single box, and is ignored on a group of them. */
export const asEnforced = (form: Form): Form => ({
  ...form,
  fields: form.fields.map((field) => (field.type === 'checkboxes' ? { ...field, required: false } : field)),
});

function adviceOn(field: Field, answers: Answers): string[] {
  const options = field.options.map(({ label }) => label);
  const requiredBoxes = field.options.filter(({ required }) => required).map(({ label }) => label);
  // An optional section may be absent: the form may have gained it since the issue was written.
  if (!answers.has(field.key))
    return field.required || requiredBoxes.length > 0 ? [ADVICE.deleted(field)] : [];

  const values = valuesOf(answers.get(field.key));
  const unticked = requiredBoxes.filter((box) => !values.includes(box));
  const listed = field.type === 'dropdown' || field.type === 'checkboxes';
  const unknown = listed ? values.find((value) => !options.includes(value)) : undefined;
  const advice = unticked.map(ADVICE.unticked);
  if (field.required && values.length === 0 && unticked.length === 0) advice.push(ADVICE.empty(field));
  if (unknown !== undefined) advice.push(ADVICE.unknown(unknown, options));
  else if (field.type === 'dropdown' && !field.multiple && values.length > 1)
    advice.push(ADVICE.several(values));
  return advice;
}
