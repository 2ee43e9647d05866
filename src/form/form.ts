import { InvalidFile, type Problem, type TextFile } from '../text/file.js';
import { oneLine } from '../text/markdown.js';
import { parseFlag, parseList } from '../text/scalars.js';
import { isMapping, type Path, readYaml, type Yaml } from '../text/yaml.js';
import { slug, withKeys } from './keys.js';

export const FORMS_FOLDER = '.github/ISSUE_TEMPLATE';
export const VALIDATOR_FOLDER = '.github/validator';

export interface Form {
  /** The file's name, such as `bug.yml`. */
  readonly name: string;
  readonly path: string;
  /** What GitHub gives a new issue of this form. */
  readonly title: string;
  readonly labels: readonly string[];
  readonly fields: readonly Field[];
}

export interface Field {
  /** The `id`, else made from the label. No two fields of a form share one. */
  readonly key: string;
  readonly label: string;
  /** An element of a type that Docket does not know is a `textarea`. */
  readonly type: 'input' | 'textarea' | 'dropdown' | 'checkboxes';
  readonly required: boolean;
  readonly multiple: boolean;
  /** The language of the fence that GitHub puts around the answer. */
  readonly render?: string;
  /** Of a dropdown or of checkboxes. Only a box can be required. */
  readonly options: readonly { readonly label: string; readonly required: boolean }[];
}

const TYPES = ['input', 'textarea', 'dropdown', 'checkboxes'] as const;

/** Whether a file of the forms folder is a form. `config.yml` sets up the chooser. */
export const isFormFile = (name: string): boolean => /\.ya?ml$/i.test(name) && !/^config\.ya?ml$/i.test(name);

/** Where a form is, given as its name in the forms folder or as a path, with or without its extension. */
export function formPath(nameOrPath: string): string {
  const path = nameOrPath.replaceAll('\\', '/');
  const file = /\.(ya?ml|json)$/i.test(path) ? path : `${path}.yml`;
  return file.includes('/') ? file.replace(/^\.\//, '') : `${FORMS_FOLDER}/${file}`;
}

/** Whether a config file means this form, by any name that `formPath` takes. */
export function isNamed(form: Pick<Form, 'name'>, nameOrPath: string): boolean {
  const stem = (path: string): string => path.replace(/^.*[/\\]|\.ya?ml$/gi, '').toLowerCase();
  return stem(form.name) === stem(nameOrPath);
}

/** Reads what parsing needs and passes over the rest: the format is GitHub's, and GitHub adds to it. */
export function readForm(file: TextFile, keyOf = slug): Form {
  const document = readYaml(file);
  const problems: Problem[] = [];
  const complain = (path: Path, message: string): void =>
    void problems.push({ line: document.lineOf(path), message });

  const { body, title, labels } = mapOf(document.value);
  if (!Array.isArray(body))
    complain(['body'], 'An issue form needs a "body" that lists its elements. Add one.');
  const ids = new Set<string>();
  const elements = listOf(body).flatMap((element, at) => {
    const { type, id, attributes } = mapOf(element);
    const field = fieldOf(mapOf(element));
    const known = TYPES.some((name) => name === typeOf(type));
    if (!typeOf(type)) complain(['body', at], `body[${at}].type is missing. Add it.`);
    if (typeOf(type) === 'markdown' || (!known && !field.label)) return [];
    if (!field.label)
      complain(['body', at, 'attributes'], `body[${at}].attributes.label is missing. Add it.`);
    if (field.type === 'dropdown' || field.type === 'checkboxes') {
      const where = ['body', at, 'attributes', 'options'];
      if (listOf(mapOf(attributes).options).length === 0)
        complain(where, `body[${at}].attributes.options must list at least one option.`);
    }
    if (ids.has(textOf(id)))
      complain(['body', at, 'id'], `The id "${textOf(id)}" is given twice. Rename one.`);
    if (textOf(id)) ids.add(textOf(id));
    return [{ ...field, id: textOf(id) }];
  });
  if (problems.length > 0) throw new InvalidFile(file.path, problems);

  return {
    name: file.path.slice(file.path.lastIndexOf('/') + 1),
    path: file.path,
    title: textOf(title),
    labels: Array.isArray(labels) ? labels.map(textOf) : parseList(textOf(labels)),
    fields: withKeys(elements, keyOf),
  };
}

/** The forms among these files. One that is broken must not stop the issues that were written from the others. */
export function readForms(
  files: readonly TextFile[],
  keyOf = slug,
): { forms: Form[]; broken: InvalidFile[] } {
  const [forms, broken]: [Form[], InvalidFile[]] = [[], []];
  for (const file of files) {
    try {
      forms.push(readForm(file, keyOf));
    } catch (error) {
      if (!(error instanceof InvalidFile)) throw error;
      broken.push(error);
    }
  }
  return { forms, broken };
}

function fieldOf({ type, attributes, validations }: Mapping): Omit<Field, 'key'> {
  const { label, multiple, render, options } = mapOf(attributes);
  return {
    label: textOf(label),
    type: TYPES.find((name) => name === typeOf(type)) ?? 'textarea',
    required: flagOf(mapOf(validations).required),
    multiple: flagOf(multiple),
    render: textOf(render) || undefined,
    options: listOf(options)
      .map((option) => (isMapping(option) ? option : { label: option }))
      .map((option) => ({ label: textOf(option.label), required: flagOf(mapOf(option).required) }))
      .filter((option) => option.label !== ''),
  };
}

type Mapping = Readonly<Record<string, Yaml | undefined>>;

const mapOf = (value: Yaml | undefined): Mapping => (isMapping(value) ? value : {});
const listOf = (value: Yaml | undefined): Yaml[] => (Array.isArray(value) ? value : []);
const textOf = (value: Yaml | undefined): string => (typeof value === 'string' ? oneLine(value) : '');
const typeOf = (value: Yaml | undefined): string => textOf(value).toLowerCase();
const flagOf = (value: Yaml | undefined): boolean => parseFlag(textOf(value)) ?? false;
