import type { Form } from '../../form/form.js';
import { suffixOf, TYPE_PREFIX } from '../../record/labels.js';
import { parseFlag } from '../../text/scalars.js';
import { suggest } from '../../text/nearest.js';
import { isMapping, type readYaml, type Yaml } from '../../text/yaml.js';
import { type Finding, warning } from './finding.js';

const TYPES = ['markdown', 'input', 'textarea', 'dropdown', 'checkboxes', 'upload'];

const keyIn = (value: Yaml | undefined, key: string): Yaml | undefined =>
  isMapping(value) ? value[key] : undefined;
const wordOf = (value: Yaml | undefined): string =>
  typeof value === 'string' ? value.trim().toLowerCase() : '';

/** Warns of the elements of a form that do not do what they say. */
export function checkElements(form: Form, document: ReturnType<typeof readYaml>): Finding[] {
  const body = keyIn(document.value, 'body');
  const makesRecords = form.labels.some((label) => suffixOf(label, TYPE_PREFIX));
  return (Array.isArray(body) ? body : []).flatMap((element, at) => {
    const type = wordOf(keyIn(element, 'type'));
    const warn = (key: string, message: string, fix: string): Finding =>
      warning('form', { file: form.path, line: document.lineOf(['body', at, key]) }, message, fix);
    if (!TYPES.includes(type))
      return warn(
        'type',
        `The type "${type}" is not known, so its answer is read as text.`,
        suggest(type, TYPES),
      );
    // In any other form, `validate` can ask for a tick.
    if (
      makesRecords &&
      type === 'checkboxes' &&
      parseFlag(wordOf(keyIn(keyIn(element, 'validations'), 'required')))
    )
      return warn(
        'validations',
        'GitHub ignores "required" on a group of checkboxes, so a record may have none ticked.',
        'Require a single box, or use a dropdown with "multiple".',
      );
    return [];
  });
}
