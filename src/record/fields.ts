import type { Fault } from '../form/check.js';
import type { BodyEntry, RecordBody } from './body.js';
import { canonical, type Json, type JsonObject, ownValue, roundTripProblem } from './json.js';
import { leaksOf, unmatchedPrivateNames } from './leaks.js';
import { isPrivate } from './privacy.js';
import type { TypeRules } from './rules.js';
import { reliesOnHeadings, unheadedNames } from './unheaded.js';
import { convert, HINTS } from './values.js';
import { PROBLEMS } from './wording.js';

/** What a body holds that may be published, or why it cannot be. */
export interface RecordContent {
  readonly fields: JsonObject;
  readonly faults: readonly Fault[];
  /** Stands in for the body when the type has private fields: only the sections that are known to be public. */
  readonly redacted?: string;
  /** The names under `private` that match nothing in the body, or did when one of its answers was written. */
  readonly unmatched?: readonly string[];
  /** The public answers that may hold a private one, as they would be published and as they were written. */
  readonly tainted?: readonly Pick<BodyEntry, 'key' | 'value' | 'text'>[];
}

export const hasFields = ({ fields }: RecordContent, others: JsonObject | undefined): boolean =>
  others !== undefined && canonical(fields) === canonical(others);

/**
 * `earlier` are the bodies before this one, which show whether a private heading was deleted or added.
 * `published` are the fields that its record has now.
 */
export function contentOf(
  parsed: RecordBody,
  rules: TypeRules,
  privateNames = rules.privateNames,
  earlier: readonly (RecordBody | null)[] = [],
  published?: JsonObject,
): RecordContent {
  const faults = [...parsed.faults];
  const values = new Map<BodyEntry, Json>();
  for (const entry of parsed.entries) {
    if (entry.value === undefined) continue;
    const kind = ownValue(rules.kinds, entry.key) ?? entry.kind;
    const given =
      entry.chosen && kind === 'list' && typeof entry.value === 'string' ? [entry.value] : entry.value;
    const value = kind ? convert(given, kind, parsed.fromHeadings) : given;
    const problem = value === undefined ? undefined : roundTripProblem(value);
    if (value !== undefined && !problem) values.set(entry, value);
    else
      faults.push({
        key: entry.key,
        label: entry.label,
        message: problem ? PROBLEMS[problem] : PROBLEMS.kind(HINTS[kind ?? 'text']),
      });
  }
  const objectOf = (entries: readonly BodyEntry[]): JsonObject =>
    Object.fromEntries(
      entries.filter((entry) => values.has(entry)).map((entry) => [entry.key, values.get(entry) ?? null]),
    );

  const faulty = new Set(faults.map(({ key }) => key));
  for (const fault of faulty.has('') ? [] : (rules.schema?.check(objectOf(parsed.entries)) ?? [])) {
    const fields = [...parsed.entries, ...rules.forms.flatMap((form) => form.fields)];
    if (!faulty.has(fault.key))
      faults.push({ ...fault, label: fields.find(({ key }) => key === fault.key)?.label ?? fault.label });
  }

  const open = parsed.entries.filter(({ key, label }) => !isPrivate(privateNames, key, label));
  const fields = objectOf(open);
  if (privateNames.length === 0) return { fields, faults };
  const sections = open.flatMap(({ label, text }) => (text === undefined ? [] : `### ${label}\n\n${text}`));
  const leaks = leaksOf(parsed, privateNames, earlier);
  const unmatched = unmatchedPrivateNames(parsed, rules);
  if (unmatched.length === 0 && earlier.length > 0 && reliesOnHeadings(parsed, rules)) {
    const bodies = [...earlier, parsed];
    const last = bodies.findLastIndex(
      (body) => body && published && hasFields(contentOf(body, rules, privateNames), published),
    );
    unmatched.push(...unheadedNames(bodies.slice(last + 1), rules, bodies[last] ?? undefined));
  }
  const unheaded = parsed.fromHeadings ? unmatched : [];
  return {
    fields,
    faults: [
      ...faults,
      ...leaks,
      ...unheaded.map((name) => ({ key: '', label: '', message: PROBLEMS.noHeading(name) })),
    ],
    unmatched,
    tainted: open
      .filter(({ key }) => leaks.some((leak) => leak.key === key))
      .map((entry) => ({ ...entry, value: values.get(entry) })),
    redacted: parsed.fromHeadings
      ? sections.join('\n\n')
      : `\`\`\`json\n${JSON.stringify(fields, null, 2)}\n\`\`\``,
  };
}
