import type { Person, Reaction } from '../state/thread.js';
import { MAX_LABEL } from '../text/markdown.js';

/** How gh-store marks its issues and comments. */
export interface Layout {
  readonly baseLabel: string;
  readonly uidPrefix: string;
  readonly processed: Reaction;
  readonly initialState: Reaction;
}

export const DEFAULT_LAYOUT: Layout = {
  baseLabel: 'stored-object',
  uidPrefix: 'UID:',
  processed: 'THUMBS_UP',
  initialState: 'ROCKET',
};

const [SYSTEM, ARCHIVED, DEPRECATED] = ['gh-store', 'archived', 'deprecated-object'];
const [ALIAS_TO, MERGED_INTO, DEPRECATED_BY] = ['ALIAS-TO:', 'MERGED-INTO:', 'DEPRECATED-BY:'];

/** An issue without its comments. */
export interface Head {
  readonly number: number;
  readonly nodeId: string;
  readonly url: string;
  readonly open: boolean;
  readonly author: Person | null;
  readonly labels: readonly string[];
  readonly body: string;
  readonly createdAt: string;
  readonly updatedAt: string;
  readonly commentCount: number;
}

/** Labels ignore letter case, so ids do too. */
export const folded = (name: string): string => name.toLowerCase();

const has = ({ labels }: Head, name: string): boolean =>
  labels.some((label) => folded(label) === folded(name));

const suffixOf = (labels: readonly string[], prefix: string): string | undefined =>
  labels.find((label) => folded(label).startsWith(folded(prefix)))?.slice(prefix.length);

export const idOf = (head: Head, { baseLabel, uidPrefix }: Layout): string | undefined =>
  suffixOf(
    head.labels.filter((label) => folded(label) !== folded(baseLabel)),
    uidPrefix,
  );

export const uidLabel = (id: string, { uidPrefix }: Layout): string => uidPrefix + id;
export const hasId = (head: Head, id: string, layout: Layout): boolean => has(head, uidLabel(id, layout));

export const isRetiring = (label: string): boolean => [ARCHIVED, DEPRECATED].includes(folded(label));
export const isRetired = ({ labels }: Head): boolean => labels.some(isRetiring);

/** Early stores have no `gh-store` label, so it is written and never asked for. */
export const isLive = (head: Head, layout: Layout): boolean =>
  has(head, layout.baseLabel) && !isRetired(head) && !!idOf(head, layout);

export const aliasOf = (head: Head): string | undefined => suffixOf(head.labels, ALIAS_TO);
export const mergedInto = (head: Head): string | undefined => suffixOf(head.labels, MERGED_INTO);

/** As gh-store's clients count it. */
export const versionOf = (head: Head): number => head.commentCount + 1;

export const aliasLabel = (target: string): string => ALIAS_TO + target;
export const newLabels = (id: string, layout: Layout): string[] => [
  SYSTEM,
  layout.baseLabel,
  uidLabel(id, layout),
];
export const deletedLabels = (id: string, layout: Layout): string[] => [
  ARCHIVED,
  SYSTEM,
  uidLabel(id, layout),
];

/** A long id leaves no room for `MERGED-INTO:`. `DEPRECATED-BY:` still says where the object is. */
export const duplicateLabels = (duplicate: Head, kept: Head, layout: Layout): string[] =>
  [
    ...new Set([
      ...duplicate.labels.filter((label) => folded(label) !== folded(layout.baseLabel)),
      SYSTEM,
      DEPRECATED,
      MERGED_INTO + (idOf(kept, layout) ?? ''),
      `${DEPRECATED_BY}${kept.number}`,
    ]),
  ].filter((label) => label.length <= MAX_LABEL);

/** Why GitHub would refuse a label, as the end of a sentence. */
export function labelProblem(label: string): string | undefined {
  if (/[,\p{Cc}]/u.test(label)) return 'a label cannot hold a comma or a control character';
  return label.length > MAX_LABEL
    ? `a label has at most ${MAX_LABEL} characters, and this one has ${label.length}`
    : undefined;
}
