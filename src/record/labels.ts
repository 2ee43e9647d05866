import type { Form } from '../form/form.js';
import type { RecordIssue } from './issue.js';

/** The labels that Docket reads and sets. GitHub ignores their letter case, and so does all of this. */

export const TYPE_PREFIX = 'record:';
export const WAITING = 'submission';
export const APPROVED = 'approved';
export const REJECTED = 'rejected';
export const INVALID = 'invalid-record';

export const COLOURS: Readonly<Record<string, string>> = {
  [WAITING]: 'fbca04',
  [APPROVED]: '0e8a16',
  [REJECTED]: 'b60205',
  [INVALID]: 'd93f0b',
};

/** What a type or a folder may be called. Such a name cannot steer a path. */
export const PLAIN_WORD = /^[a-z][a-z0-9_-]{0,39}$/;

/** What follows the prefix: `high` for `Priority: High`. */
export function suffixOf(label: string, prefix: string): string | undefined {
  const name = label.toLowerCase();
  return name.startsWith(prefix) ? name.slice(prefix.length).trim() : undefined;
}

/** The label by which a form gives its issues this type, as the form spells it. */
export const typeLabelOf = ({ labels }: Form, type: string): string | undefined =>
  labels.find((label) => suffixOf(label, TYPE_PREFIX) === type);

/** The suffixes of an issue's labels, the last added first: people add the new label before they remove the old. */
export function suffixesOn({ labels, events }: RecordIssue, prefix: string): string[] {
  const added = (label: string): number =>
    events.findLastIndex((event) => event.kind === 'labeled' && event.label === label.toLowerCase());
  return labels
    .map(({ name }) => name)
    .filter((name) => suffixOf(name, prefix) !== undefined)
    .sort()
    .sort((a, b) => added(b) - added(a))
    .map((name) => suffixOf(name, prefix) ?? '');
}
