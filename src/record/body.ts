import { valuesOf } from '../form/answers.js';
import { asEnforced, checkAnswers, type Fault } from '../form/check.js';
import { findForm } from '../form/find.js';
import type { Field, Form } from '../form/form.js';
import { outlineOf } from '../form/headings.js';
import { answersIn, sectionsOf, textsOf } from '../form/parse.js';
import { markerOf } from '../text/fences.js';
import { isList, isObject, type Json, type JsonObject, ownValue, parseJson } from './json.js';
import type { FieldKind } from './values.js';
import { PROBLEMS } from './wording.js';

/** The three ways in which a body gives a record its fields: a form, a JSON block, or plain headings. */
export interface RecordBody {
  readonly entries: readonly BodyEntry[];
  readonly faults: readonly Fault[];
  /** Whether the values were typed under headings, and not given as JSON. */
  readonly fromHeadings: boolean;
  /** The form's fields whose headings are not in the body. */
  readonly absent?: readonly Field[];
  /** Set if there is no form: the body's headings, empty ones too, or the keys of its JSON. */
  readonly names?: readonly string[];
}

export interface BodyEntry {
  readonly key: string;
  readonly label: string;
  /** Unset if it was left empty. */
  readonly value: Json | undefined;
  /** The kind that the value must have, unless the config says otherwise. */
  readonly kind?: FieldKind;
  /** Whether it was picked from a form's options. An option is never split at its commas. */
  readonly chosen?: boolean;
  /** The raw text under the field's heading. */
  readonly text?: string;
}

export function readBody(body: string, forms: readonly Form[]): RecordBody {
  const block = jsonBlock(body);
  if (block !== undefined) {
    const data = parseJson(block);
    if (isObject(data)) return readData(data, forms);
    return { entries: [], faults: [{ key: '', label: '', message: PROBLEMS.notJson }], fromHeadings: false };
  }
  const form = (forms.length > 1 ? findForm(body, forms) : undefined) ?? forms[0];
  if (form) return readAnswers(body, form);
  const entries = sectionsOf(body).map((entry) => ({
    ...entry,
    value: entry.text === '_No response_' ? undefined : entry.text,
  }));
  const names = outlineOf(body).headings.flatMap(({ label, fenced }) => (fenced ? [] : label));
  return { entries, faults: [], fromHeadings: true, names };
}

/** A body that is one object, or a `json` fence that comes before any heading. Under a heading it is an answer. */
function jsonBlock(body: string): string | undefined {
  if (/^\s*\{\s*["}]/.test(body)) return body;
  const { lines, headings } = outlineOf(body);
  const opener = lines.findIndex((line) => /^ {0,3}(`{3,}|~{3,})\s*json\s*$/i.test(line));
  if (opener === -1 || opener > (headings[0]?.line ?? Infinity)) return undefined;
  const closer = lines.findIndex((line, at) => at > opener && markerOf(line)?.bare);
  return lines.slice(opener + 1, closer === -1 ? undefined : closer).join('\n');
}

const takesSeveral = ({ multiple, type }: Field): boolean => multiple || type === 'checkboxes';
const hasOptions = ({ options }: Field): boolean => options.length > 0;

function readAnswers(body: string, form: Form): RecordBody {
  const texts = textsOf(body, form);
  const answers = answersIn(texts);
  const entries = form.fields.map((field) => {
    const values = valuesOf(answers.get(field.key));
    const value = takesSeveral(field) ? values : values[0];
    return { key: field.key, label: field.label, value, chosen: hasOptions(field), text: texts.get(field) };
  });
  const absent = form.fields.filter((field) => !texts.has(field));
  return { entries, faults: checkAnswers(asEnforced(form), answers), fromHeadings: true, absent };
}

/** Reads fields from JSON. If the type has a form, they are checked like its answers, and no other key is allowed. */
export function readData(data: JsonObject, forms: readonly Form[]): RecordBody {
  const given = Object.keys(data);
  const shared = (form: Form): number => form.fields.filter(({ key }) => given.includes(key)).length;
  const [form] = forms.toSorted((a, b) => shared(b) - shared(a));
  if (!form)
    return {
      entries: given.map((key) => ({ key, label: key, value: data[key] ?? undefined })),
      faults: [],
      fromHeadings: false,
      names: given,
    };
  const asked = form.fields.map(({ key }) => key);
  const entries = form.fields.map((field): BodyEntry => {
    const value = ownValue(data, field.key) ?? '';
    return {
      key: field.key,
      label: field.label,
      value: value === '' ? undefined : value,
      kind: takesSeveral(field) ? 'list' : 'text',
      chosen: hasOptions(field),
    };
  });
  const answers = new Map(
    form.fields.map((field) => [field.key, answerIn(field, ownValue(data, field.key))]),
  );
  const strays = given.filter((key) => !asked.includes(key));
  const faults = strays.map((key) => ({ key, label: key, message: PROBLEMS.unwanted }));
  return { entries, faults: [...checkAnswers(form, answers), ...faults], fromHeadings: false };
}

function answerIn(field: Field, value: Json | undefined = null): string[] {
  if (field.type === 'checkboxes' && typeof value === 'boolean')
    return value ? field.options.map(({ label }) => label) : [];
  return (isList(value) ? value : [value])
    .map((item) => (item === null ? '' : typeof item === 'object' ? '{…}' : String(item)))
    .filter((text) => text.trim() !== '');
}
