import type { Field } from './form.js';
import type { Heading, Outline } from './headings.js';

/** Headings that follow the form's order, from one of them to the end of the body. */
interface Chain {
  readonly heading: Heading;
  readonly field: Field;
  readonly weight: number;
  readonly next: Chain | undefined;
}

/** A heading inside a code fence weighs slightly less, so that it loses a tie against one outside. */
const FENCED_WEIGHT = 0.999;

/**
 * The heading that starts each field's answer. An answer may hold a line that looks like another field's heading,
 * so the real ones are the longest series in the form's order, and the earliest of those. A field that this leaves
 * out has been moved, and takes its first heading.
 */
export function headingsOf(fields: readonly Field[], outline: Outline): Map<Field, Heading> {
  const places = new Map<string, [at: number, field: Field][]>(fields.map(({ label }) => [label, []]));
  for (const [at, field] of fields.entries()) places.get(field.label)?.push([at, field]);
  const candidates = outline.headings.filter(
    ({ label, fenced }) => places.has(label) && (!fenced || outline.tangled),
  );

  // `best[at]` is the best chain so far that uses no field before the one at `at`.
  const best = new Array<Chain | undefined>(fields.length + 1).fill(undefined);
  for (const heading of candidates.toReversed()) {
    for (const [at, field] of places.get(heading.label) ?? []) {
      const next = best[at + 1];
      const weight = (next?.weight ?? 0) + (heading.fenced ? FENCED_WEIGHT : 1);
      const chain = { heading, field, weight, next };
      for (let from = at; from >= 0 && beats(chain, best[from]); from--) best[from] = chain;
    }
  }

  const found = new Map<Field, Heading>();
  for (let chain = best[0]; chain; chain = chain.next) found.set(chain.field, chain.heading);
  const used = new Set(found.values());
  for (const heading of candidates.filter((heading) => !heading.fenced && !used.has(heading))) {
    const [, field] = places.get(heading.label)?.find(([, field]) => !found.has(field)) ?? [];
    if (field) found.set(field, heading);
  }
  return found;
}

/** Chains are made from the last line up, so a tie goes to the earlier heading, and then to the earlier field. */
const beats = (chain: Chain, other: Chain | undefined): boolean =>
  !other || chain.weight > other.weight || (chain.weight === other.weight && chain.heading !== other.heading);
