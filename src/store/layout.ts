import type { Person, Reaction } from '../state/thread.js';
import { MAX_LABEL } from '../text/markdown.js';

/** How gh-store marks its issues and comments. */
export interface StoreLayout {
  readonly baseLabel: string;
  readonly uidPrefix: string;
  readonly processed: Reaction;
  readonly initialState: Reaction;
}

export const DEFAULT_LAYOUT: StoreLayout = {
  baseLabel: 'stored-object',
  uidPrefix: 'UID:',
  processed: 'THUMBS_UP',
  initialState: 'ROCKET',
};

const [SYSTEM, ARCHIVED, DEPRECATED] = ['gh-store', 'archived', 'deprecated-object'];
const [ALIAS_TO, MERGED_INTO, DEPRECATED_BY] = ['ALIAS-TO:', 'MERGED-INTO:', 'DEPRECATED-BY:'];

/** An issue without its comments. */
export interface IssueHeader {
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
export const lowerCase = (name: string): string => name.toLowerCase();

const has = ({ labels }: IssueHeader, name: string): boolean =>
  labels.some((label) => lowerCase(label) === lowerCase(name));

const suffixOf = (labels: readonly string[], prefix: string): string | undefined =>
  labels.find((label) => lowerCase(label).startsWith(lowerCase(prefix)))?.slice(prefix.length);

export const idOf = (header: IssueHeader, { baseLabel, uidPrefix }: StoreLayout): string | undefined =>
  suffixOf(
    header.labels.filter((label) => lowerCase(label) !== lowerCase(baseLabel)),
    uidPrefix,
  );

export const uidLabel = (id: string, { uidPrefix }: StoreLayout): string => uidPrefix + id;
export const hasId = (header: IssueHeader, id: string, layout: StoreLayout): boolean =>
  has(header, uidLabel(id, layout));

export const isInactiveLabel = (label: string): boolean => [ARCHIVED, DEPRECATED].includes(lowerCase(label));
export const isInactive = ({ labels }: IssueHeader): boolean => labels.some(isInactiveLabel);

/** Whether an issue holds a current object. Early stores lack the `gh-store` label, so Docket does not require it. */
export const isLive = (header: IssueHeader, layout: StoreLayout): boolean =>
  has(header, layout.baseLabel) && !isInactive(header) && !!idOf(header, layout);

export const aliasOf = (header: IssueHeader): string | undefined => suffixOf(header.labels, ALIAS_TO);
export const mergedInto = (header: IssueHeader): string | undefined => suffixOf(header.labels, MERGED_INTO);

/** An object's version, as gh-store's clients count it. */
export const versionOf = (header: IssueHeader): number => header.commentCount + 1;

export const aliasLabel = (target: string): string => ALIAS_TO + target;
export const newLabels = (id: string, layout: StoreLayout): string[] => [
  SYSTEM,
  layout.baseLabel,
  uidLabel(id, layout),
];
export const deletedLabels = (id: string, layout: StoreLayout): string[] => [
  ARCHIVED,
  SYSTEM,
  uidLabel(id, layout),
];

/**
 * The labels of a merged duplicate. `MERGED-INTO:` is dropped if a long id makes it too long for a label, and
 * `DEPRECATED-BY:` still names the kept issue.
 */
export const duplicateLabels = (duplicate: IssueHeader, kept: IssueHeader, layout: StoreLayout): string[] =>
  [
    ...new Set([
      ...duplicate.labels.filter((label) => lowerCase(label) !== lowerCase(layout.baseLabel)),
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
