import type { Fault } from '../form/check.js';
import type { Form } from '../form/form.js';
import { PROBLEMS } from './wording.js';

/** `E-mail`, `e_mail` and `email` are one name: hiding too much is the smaller harm. */
export const normalizeName = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '') || name;

/** A private field is known by its key and by its heading. */
export function privateNamesOf(names: readonly string[], forms: readonly Form[]): string[] {
  const given = names.map(normalizeName);
  const aliases = forms
    .flatMap(({ fields }) => fields.map(({ key, label }) => [normalizeName(key), normalizeName(label)]))
    .filter((pair) => pair.some((name) => given.includes(name)));
  return [...new Set([...given, ...aliases.flat()])].sort();
}

export const isPrivate = (privateNames: readonly string[], ...names: string[]): boolean =>
  privateNames.length > 0 && names.some((name) => privateNames.includes(normalizeName(name)));

/** Hides the messages about private fields, which may quote the answer. Use it for anywhere but the issue itself. */
export const redactFaults = (faults: readonly Fault[], privateNames: readonly string[]): Fault[] =>
  faults.map((fault) =>
    isPrivate(privateNames, fault.key, fault.label) && fault.message !== PROBLEMS.required
      ? { ...fault, message: PROBLEMS.withheld }
      : fault,
  );

/** The lines of an answer that look like a mistyped heading: `## Email`, `###Email` or `**Email**`. */
export const strayHeadings = (text: string): string[] =>
  text.split('\n').flatMap((line) => /^\s{0,3}(?:#{2,6}|# |\*\*(?=.*\*\*:?\s*$))(.+)/.exec(line)?.[1] ?? []);
