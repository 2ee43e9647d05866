import { INHERITANCE } from '../form/wording.js';
import { digest } from '../state/block.js';
import { Failure } from '../text/failure.js';
import { TYPE_PREFIX } from './labels.js';
import type { Mirror, StoredType } from './mirror.js';
import type { Rulebook } from './rules.js';

/** What the mirror remembers of each type's rules, by which a later run sees that they have changed. */

export function storedType(type: string, rulebook: Rulebook): StoredType {
  const { folder, forms } = rulebook.of(type);
  return {
    type,
    folder,
    rules: rulebook.fingerprint(type),
    guarded: forms.length > 0 ? privateListDigest(type, rulebook) : undefined,
  };
}

function privateListDigest(type: string, { config }: Rulebook): string | undefined {
  const names = config.types?.[type]?.private ?? [];
  return names.length > 0 ? digest(names.join('\n')) : undefined;
}

/**
 * Throws if a type with private fields has lost its form. The fields would get keys from their headings, no longer
 * match the `private` list, and be published.
 */
export function checkPrivateForms(mirror: Mirror, rulebook: Rulebook): void {
  for (const { type, guarded } of mirror.types) {
    if (
      guarded === undefined ||
      rulebook.of(type).forms.length > 0 ||
      privateListDigest(type, rulebook) !== guarded
    )
      continue;
    throw new Failure(
      'missing_config',
      `No issue form applies the label ${TYPE_PREFIX}${type} any more, so Docket cannot tell which headings are private. ${INHERITANCE} If the form is the owner's, copy it into this repository's folder. If it was deleted or lost the label, put that back. Or list the headings in types.${type}.private in place of the ids.`,
    );
  }
}
