import type { Fault } from '../form/check.js';
import type { Field } from '../form/form.js';
import type { BodyEntry, RecordBody } from './body.js';
import { isPrivate, normalizeName, strayHeadings } from './privacy.js';
import { describedKeys, type TypeRules } from './rules.js';
import { PROBLEMS } from './wording.js';

/**
 * Only a heading separates a private answer from a public one. If someone edits or deletes that heading, the private
 * text becomes part of a public answer. This file detects that.
 */

/** The form's private fields that have no heading in a body. */
export const missingPrivateFields = ({ absent = [] }: RecordBody, privateNames: readonly string[]): Field[] =>
  absent.filter(({ key, label }) => isPrivate(privateNames, key, label));

/**
 * The names under `private` that match nothing in a body with no form. The answer may be there under another name:
 * the id `contact` of a form that Docket cannot see is the heading "Your e-mail" in its issues. JSON has no such
 * second name, so it may leave out a key that the config describes.
 */
export function unmatchedPrivateNames(
  { names, entries, fromHeadings }: RecordBody,
  rules: TypeRules,
): string[] {
  if (!names || entries.length === 0) return [];
  const known = [...names, ...entries.map(({ key }) => key), ...(fromHeadings ? [] : describedKeys(rules))];
  const matched = new Set(known.map(normalizeName));
  return rules.listedPrivate.filter((name) => !matched.has(normalizeName(name)));
}

/**
 * The public answers that may hold a private one. `earlier` are the bodies before this one, with null for one
 * that was erased or that GitHub does not show.
 */
export function leaksOf(
  parsed: RecordBody,
  privateNames: readonly string[],
  earlier: readonly (RecordBody | null)[],
): Fault[] {
  const { entries } = parsed;
  const hidden = ({ key, label }: BodyEntry): boolean => isPrivate(privateNames, key, label);
  const above = (key: string): BodyEntry[] =>
    entries
      .slice(
        0,
        entries.findIndex((entry) => entry.key === key),
      )
      .filter(hasHeading);
  const missing = missingPrivateFields(parsed, privateNames);
  // A missing section counts as deleted only if an earlier body may have had it: the form may have gained the field since.
  const deleted = missing.filter(({ key }) =>
    earlier.some((then) => then?.entries.some((entry) => entry.key === key && hasHeading(entry)) ?? true),
  );

  function problemWith({ key, label, text = '' }: BodyEntry): string | undefined {
    const strays = strayHeadings(text);
    const lost =
      strays.length > 0 ? missing[0] : deleted.find((field) => above(field.key).at(-1)?.key === key);
    if (lost) return PROBLEMS.lostHeading(lost.label);
    if (isPrivate(privateNames, ...strays)) return PROBLEMS.strayHeading;
    // If a heading occurs twice, the first may be inside a private answer, whose rest would then be read as this
    // field.
    const repeated = strays.map(normalizeName).includes(normalizeName(label));
    return repeated && above(key).some(hidden) ? PROBLEMS.repeatedHeading : undefined;
  }

  return entries.flatMap((entry) => {
    const message = hidden(entry) ? undefined : problemWith(entry);
    return message === undefined ? [] : { key: entry.key, label: entry.label, message };
  });
}

const hasHeading = ({ text }: BodyEntry): boolean => text !== undefined;
