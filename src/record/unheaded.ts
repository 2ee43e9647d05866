import type { BodyEntry, RecordBody } from './body.js';
import { unmatchedPrivateNames } from './leaks.js';
import { isPrivate } from './privacy.js';
import type { TypeRules } from './rules.js';

/**
 * With no form, an answer written while a private heading was missing may be the private one. Adding the heading later
 * does not settle that, since an author cannot know which answer a name in the config means.
 */

export const reliesOnHeadings = (
  { fromHeadings }: RecordBody,
  { forms, listedPrivate }: TypeRules,
): boolean => fromHeadings && forms.length === 0 && listedPrivate.length > 0;

/**
 * The private names whose answers may stand under a public heading of the last of `bodies`. These are oldest first,
 * with null for one that GitHub does not show. `published` is the one before them whose answers are public already.
 */
export function unheadedNames(
  bodies: readonly (RecordBody | null)[],
  rules: TypeRules,
  published?: RecordBody,
): string[] {
  const answersIn = (body?: RecordBody): string[][] =>
    (body?.entries ?? [])
      .filter(({ key, label, value }) => value !== undefined && !isPrivate(rules.privateNames, key, label))
      .map(linesOf);
  const cleared = new Set(answersIn(published).flat());
  // For each line in doubt, the private names that had no heading when it was written.
  const doubts = new Map<string, readonly string[]>();
  let standing: readonly string[] = [];
  for (const [at, body] of bodies.entries()) {
    if (!body?.fromHeadings) continue;
    const missing = bodies[at - 1] === null ? rules.listedPrivate : unmatchedPrivateNames(body, rules);
    standing = answersIn(body).flatMap((answer) => {
      const lines = answer.filter((line) => !cleared.has(line));
      const names = [...new Set(lines.flatMap((line) => [...missing, ...(doubts.get(line) ?? [])]))];
      for (const line of lines)
        if (names.length > 0) doubts.set(line, names);
        else cleared.add(line);
      return names;
    });
  }
  return rules.listedPrivate.filter((name) => standing.includes(name));
}

/** The heading counts as a line, so that a doubt outlasts a change to either the heading or the text. */
const linesOf = ({ key, text = '' }: BodyEntry): string[] => [
  `### ${key}`,
  ...text.split('\n').flatMap((line) => line.trim() || []),
];
