import * as z from 'zod';
import { list, readConfig, section, word } from '../text/config.js';
import type { TextFile } from '../text/file.js';
import { type Form, isNamed } from './form.js';
import { canBeLabel, type LabelMapping } from './labels.js';

/** The format of advanced-issue-labeler's config file. */

const label = section({
  name: word.refine(canBeLabel, 'cannot be a label. GitHub allows 50 characters and no comma.'),
  keys: list(word),
});

const part = section({
  id: list(word, 1),
  'block-list': list(z.string().trim()).default([]),
  label: list(label),
});

export const policySchema = section({
  policy: list(section({ template: list(word).default([]), section: list(part) })),
});

/** The first policy that names the form applies, else the first that names none. */
export function readPolicy(file: TextFile, form: Form | undefined): LabelMapping[] {
  const { policy } = readConfig(file, policySchema);
  const chosen =
    policy.find(({ template }) => form && template.some((name) => isNamed(form, name))) ??
    policy.find(({ template }) => template.length === 0);
  return (chosen?.section ?? []).flatMap(({ id, 'block-list': blocked, label: labels }) =>
    id.flatMap((field) =>
      labels.map(({ name, keys }) => ({
        key: keyOf(field, form),
        values: keys.filter((key) => !blocked.includes(key)),
        label: name,
      })),
    ),
  );
}

/** These files were written for stefanbuck/github-issue-parser, which makes another key of a field with no id. */
function keyOf(id: string, form: Form | undefined): string {
  const theirs = (label: string): string =>
    label
      .toLowerCase()
      .replace(/[^\w\s]/g, '')
      .replace(/\s/g, '_');
  const fields = form?.fields ?? [];
  return (
    (fields.find(({ key }) => key === id) ?? fields.find(({ label }) => theirs(label) === id))?.key ?? id
  );
}
