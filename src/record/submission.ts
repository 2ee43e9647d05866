import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Fault } from '../form/check.js';
import { digest } from '../state/block.js';
import type { Person } from '../state/thread.js';
import { type Trust, trusts } from '../state/trust.js';
import { MAX_BODY } from '../text/markdown.js';
import { readData } from './body.js';
import { contentOf } from './fields.js';
import { canonical, isObject, type Json, type JsonObject, ownValue, roundTripProblem } from './json.js';
import { TYPE_PREFIX, WAITING } from './labels.js';
import type { MirrorEntry, Receipt } from './mirror.js';
import { redactFaults } from './privacy.js';
import { refusal } from './receipts.js';
import { describedKeys, type Rulebook, type TypeRules } from './rules.js';
import { nameIn } from './values.js';
import { PROBLEMS } from './wording.js';

/** A record sent from outside, as the payload of a `repository_dispatch`. Only its id has been checked. */
export interface Submission {
  readonly id: string;
  readonly type?: Json;
  readonly data?: Json;
  readonly signature?: Json;
}

/** A submission's id becomes its receipt's file name, so only plain characters are allowed. A UUID fits. */
const ID = /^[A-Za-z0-9][\w-]{0,63}$/;

export const isSubmission = (payload: JsonObject): payload is JsonObject & Submission =>
  typeof payload.id === 'string' && ID.test(payload.id);

/** The rules of a submission's type. Nothing, unless the type exists and takes submissions. */
export function rulesOf({ type }: Submission, rulebook: Rulebook): TypeRules | undefined {
  const rules = typeof type === 'string' && rulebook.declared.includes(type) ? rulebook.of(type) : undefined;
  return rules?.submissions && rules;
}

/**
 * The key that a limit counts a submission under. It is a digest, because the key is committed to the repository and
 * the value may not have been approved.
 */
export function limitKey({ type, submissions }: TypeRules, fields: JsonObject): string | undefined {
  const name = submissions?.limit && nameIn(fields, submissions.limit.per);
  return name && digest(`${type}\n${name}`);
}

export interface ValidSubmission {
  readonly rules: TypeRules;
  readonly fields: JsonObject;
  readonly issue: { readonly title: string; readonly body: string; readonly labels: readonly string[] };
}

/** The issue to open for a submission, or the receipt that refuses it. Any of `keys` may have signed it. */
export function validateSubmission(
  submission: Submission,
  rulebook: Rulebook,
  keys: readonly string[],
): ValidSubmission | Receipt {
  const { id, data, signature } = submission;
  const rules = rulesOf(submission, rulebook);
  if (!rules?.submissions) return refusal(id, 'unknown_type');
  const {
    type,
    privateNames,
    submissions: { signed, moderate, limit },
  } = rules;
  const invalid = (key: string, message: string): Receipt =>
    refusal(id, 'invalid', [{ key, label: key, message }]);
  if (!isObject(data)) return invalid('', PROBLEMS.notObject);
  const problem = roundTripProblem(data);
  if (problem) return invalid('', PROBLEMS[problem]);
  if (signed && !keys.some((key) => signs(signature, canonical({ type, id, data }), key)))
    return refusal(id, 'bad_signature');

  const { fields, faults } = contentOf(readData(data, rules.forms), rules);
  const told = redactFaults(faults, privateNames).map((fault) =>
    moderate ? unquoted(fault, data, rules) : fault,
  );
  if (told.length > 0) return refusal(id, 'invalid', told);
  if (limit && nameIn(fields, limit.per) === undefined) return invalid(limit.per, PROBLEMS.required);
  const body = [2, 0]
    .map((indent) => bodyOf(data, indent, id, moderate))
    .find(({ length }) => length <= MAX_BODY);
  if (body === undefined) return refusal(id, 'too_large');
  // None of the data is in the title, where it could mention people, and could not be made private later.
  const title = `${type.charAt(0).toUpperCase()}${type.slice(1)} ${id.slice(0, 8)}`;
  return {
    rules,
    fields,
    issue: { title, body, labels: [TYPE_PREFIX + type, ...(moderate ? [WAITING] : [])] },
  };
}

/** A receipt is published with nobody's approval, so it repeats no value, and no key that the sender made up. */
function unquoted(fault: Fault, data: JsonObject, rules: TypeRules): Fault {
  const { key, message } = fault;
  if (key !== '' && ownValue(data, key) === undefined) return fault;
  const known = [
    ...rules.forms.flatMap(({ fields }) => fields.map((field) => field.key)),
    ...describedKeys(rules),
  ];
  const name = known.includes(key) ? key : '';
  return { key: name, label: name, message: message === PROBLEMS.unwanted ? message : PROBLEMS.notValid };
}

function signs(signature: Json | undefined, text: string, key: string): boolean {
  const hex = typeof signature === 'string' ? /^(?:sha256=)?([\da-f]{64})$/i.exec(signature)?.[1] : undefined;
  return (
    hex !== undefined &&
    timingSafeEqual(Buffer.from(hex, 'hex'), createHmac('sha256', key).update(text).digest())
  );
}

/** No line of JSON starts with a backtick, so the data stays inside its fence, where it mentions nobody. */
function bodyOf(data: JsonObject, indent: number, id: string, moderated: boolean): string {
  const json = JSON.stringify(data, null, indent).replaceAll('<', '\\u003c');
  return `\`\`\`json\n${json}\n\`\`\`\n\n<!-- docket:${moderated ? 'moderated-' : ''}submission ${id} -->`;
}

const MARK = /^<!-- docket:(moderated-)?submission (\S+) -->$/m;

/** The id of the submission that Docket opened this issue for. */
export function submissionIn(
  { author, body }: { readonly author: Person | null; readonly body: string },
  trust: Trust,
): string | undefined {
  const id = MARK.exec(body)?.[2] ?? '';
  return ID.test(id) && trusts(trust, author) ? id : undefined;
}

/**
 * A submission that was to be moderated stays so, whatever becomes of the config, the mark or the token that opened
 * its issue. The mark can only hold an issue back, so it counts whoever wrote it.
 */
export const needsApproval = (
  { body }: { readonly body: string },
  before: MirrorEntry | undefined,
): boolean => MARK.exec(body)?.[1] !== undefined || before?.submission?.standing === 'awaiting_approval';
