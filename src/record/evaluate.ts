import type { Fault } from '../form/check.js';
import { labelOf } from '../state/thread.js';
import { type Trust, trusts } from '../state/trust.js';
import { readBody } from './body.js';
import { contentOf, hasFields, type RecordContent } from './fields.js';
import { type IssueText, presentText, type RecordIssue } from './issue.js';
import type { JsonObject } from './json.js';
import { INVALID, REJECTED, suffixesOn, suffixOf, TYPE_PREFIX } from './labels.js';
import { missingPrivateFields } from './leaks.js';
import type { MirrorEntry, StoredSubmission } from './mirror.js';
import { byWriter, type Clearance, clearanceOf, type IsWriter } from './moderation.js';
import { type DataRecord, recordOf, strayStatuses, withoutNewlyPrivate } from './record.js';
import type { Rulebook, TypeRules } from './rules.js';
import { limitKey, needsApproval, submissionIn } from './submission.js';
import { reliesOnHeadings } from './unheaded.js';
import { WARNINGS } from './wording.js';

/** What should be published for one issue, and what its author should be told. */
export interface Evaluation {
  readonly issue: RecordIssue;
  /** Unset if the issue is not a record. */
  readonly rules?: TypeRules;
  readonly record?: DataRecord;
  readonly clearedAt?: string;
  readonly submission?: StoredSubmission;
  /** Unset if moderation does not apply to the issue. */
  readonly moderation?: 'cleared' | 'waiting' | 'rejected';
  /** The faults of the present text, approved or not, so that its author can fix them while waiting for approval. */
  readonly faults: readonly Fault[];
  readonly warnings: readonly string[];
  /** What stays published if GitHub will not take `record`. */
  readonly ifRefused?: () => Publication;
}

type Publication = Pick<Evaluation, 'record' | 'clearedAt' | 'submission'>;

export interface EvaluationContext {
  readonly rulebook: Rulebook;
  readonly trust: Trust;
  readonly hasWriteAccess: IsWriter;
}

/**
 * `before` is the mirror's entry for the issue. Returns `'detail'` if the issue must first be read again with its
 * edit history and comments.
 */
export function evaluateIssue(
  issue: RecordIssue,
  before: MirrorEntry | undefined,
  context: EvaluationContext,
): Evaluation | 'detail' {
  const evaluation = evaluationOf(issue, before, context);
  if (evaluation === 'history') return 'detail';
  const needsComments =
    evaluation.faults.length > 0 || evaluation.moderation === 'rejected' || labelOf(issue, INVALID);
  return needsComments && !issue.detail ? 'detail' : evaluation;
}

export const rulesFor = (issue: RecordIssue, rulebook: Rulebook): TypeRules | undefined =>
  suffixesOn(issue, TYPE_PREFIX)
    .filter((type) => rulebook.usable(type))
    .map((type) => rulebook.of(type))[0];

function evaluationOf(
  issue: RecordIssue,
  before: MirrorEntry | undefined,
  context: EvaluationContext,
): Evaluation | 'history' {
  const { rulebook, trust } = context;
  const rules = rulesFor(issue, rulebook);
  const warnings = suffixesOn(issue, TYPE_PREFIX)
    .filter((type) => type !== rules?.type)
    .map((type) => (rulebook.usable(type) ? WARNINGS.secondType : WARNINGS.unusableType)(issue.number, type));
  if (!rules) return { issue, faults: [], warnings };

  warnings.push(
    ...strayStatuses(issue, rules).map((status) => WARNINGS.strayStatus(issue.number, status, rules.type)),
  );
  const privateNames = privateNamesFor(issue, rules, rulebook);
  const stored = before?.record?.type === rules.type ? before.record : undefined;
  const read = (text: IssueText): RecordContent | 'history' =>
    contentAt(issue, text, rules, privateNames, stored?.fields);
  const present = read(presentText(issue));
  if (present === 'history') return present;
  const id = before?.submission?.id ?? submissionIn(issue, trust);
  const submitted = (standing: StoredSubmission['standing']): StoredSubmission | undefined =>
    id === undefined
      ? undefined
      : { id, type: rules.type, at: issue.createdAt, key: limitKey(rules, present.fields), standing };

  const moderated = isModerated(issue, rules, before);
  if (moderated && labelOf(issue, REJECTED))
    return { issue, rules, submission: submitted('rejected'), moderation: 'rejected', faults: [], warnings };
  const clearance = moderated
    ? clearanceFor(issue, before, context)
    : { text: presentText(issue), waiting: false };
  if (clearance === 'history') return clearance;

  const { text, clearedAt, waiting } = clearance;
  const content = text && (text.body === issue.body ? present : read(text));
  if (content === 'history') return content;
  for (const name of new Set([...(present.unmatched ?? []), ...(content?.unmatched ?? [])]))
    warnings.push(WARNINGS.unmatchedPrivate(issue.number, name, rules.type));
  const lastGood = (text ?? clearedAt) ? stored : undefined;
  const fresh =
    text && content?.faults.length === 0 ? recordOf(issue, text, content, rules, moderated) : undefined;
  const asBefore = (): Publication => {
    const record = lastGood && withoutNewlyPrivate(lastGood, rules, privateNames, content ?? present);
    const standing = record ? 'published' : waiting ? 'awaiting_approval' : 'invalid';
    return { record, clearedAt: record && before?.clearedAt, submission: submitted(standing) };
  };
  return {
    issue,
    rules,
    ...(fresh ? { record: fresh, clearedAt, submission: submitted('published') } : asBefore()),
    ifRefused: asBefore,
    moderation: moderated ? (waiting ? 'waiting' : 'cleared') : undefined,
    faults: present.faults,
    warnings,
  };
}

/**
 * The content of one version of the text. Only the edit history shows whether a missing private section was ever there,
 * or, with no form, whether one was added after the answers. So this returns `'history'` until that has been read.
 */
function contentAt(
  issue: RecordIssue,
  text: IssueText,
  rules: TypeRules,
  privateNames: readonly string[],
  published: JsonObject | undefined,
): RecordContent | 'history' {
  const parsed = readBody(text.body, rules.forms);
  const content = contentOf(parsed, rules, privateNames);
  const needsHistory = reliesOnHeadings(parsed, rules)
    ? !hasFields(content, published)
    : missingPrivateFields(parsed, privateNames).length > 0;
  if (issue.editedAt === null || !needsHistory) return content;
  if (!issue.detail) return 'history';
  const earlier = issue.detail.revisions.filter(({ at }) => at <= text.at);
  return contentOf(
    parsed,
    rules,
    privateNames,
    earlier.map((then) => (then.text === null ? null : readBody(then.text, rules.forms))),
    published,
  );
}

export const isModerated = (
  issue: RecordIssue,
  rules: TypeRules | undefined,
  before: MirrorEntry | undefined,
): boolean => rules !== undefined && (rules.moderation || needsApproval(issue, before));

/**
 * A writer's issue needs no approval. A moderated submission does: Docket opened its issue, but an outsider wrote it.
 */
function clearanceFor(
  issue: RecordIssue,
  before: MirrorEntry | undefined,
  { trust, hasWriteAccess }: EvaluationContext,
): Clearance | 'history' {
  const isWriter: IsWriter = (person) => trusts(trust, person) || hasWriteAccess(person);
  return isWriter(issue.author) && !needsApproval(issue, before)
    ? byWriter(issue)
    : clearanceOf(issue, isWriter, before?.clearedAt);
}

/**
 * The names to keep private for an issue. Its body came from the form of its first type, so the private fields of
 * every type that it has had are hidden. Renaming a label leaves no event, so an undeclared type may be any declared
 * one renamed, and hides the private fields of them all.
 */
function privateNamesFor({ events }: RecordIssue, rules: TypeRules, rulebook: Rulebook): string[] {
  const types = events.flatMap(({ label = '' }) => suffixOf(label, TYPE_PREFIX) ?? []);
  const possible = rulebook.declared.includes(rules.type) ? [] : rulebook.declared;
  return [...new Set([rules.type, ...types, ...possible])].flatMap((type) => rulebook.of(type).privateNames);
}
