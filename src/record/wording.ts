import type { Fault } from '../form/check.js';
import { INHERITANCE, REQUIRED } from '../form/wording.js';
import { code, count, paragraphs, plain, shorten } from '../text/markdown.js';
import type { BrokenLink } from './graph.js';
import { MAX_DEPTH } from './json.js';

export const PUSH_PROTECTION = 'push protection';

/** What is wrong with a field, in plain text. None of these quotes the answer. */
export const PROBLEMS = {
  kind: (hint: string) => `This must be ${hint}.`,
  required: REQUIRED,
  unwanted: 'There is no such field. Remove it.',
  notJson: 'The JSON block must be one valid object, such as {"name": "value"}.',
  notObject: 'The data must be an object, such as {"name": "value"}.',
  deep: `This is nested more than ${MAX_DEPTH} deep. Flatten it.`,
  inexact: 'This holds a number too large to keep exactly. Give it as text.',
  uncheckable: 'The fields could not be checked against the schema. Use plainer names for them.',
  notValid: 'This is not valid.',
  secret: `GitHub's ${PUSH_PROTECTION} finds a secret here, such as a token. Revoke it, since the edit history keeps it, and take it out.`,
  withheld: 'This private field is not valid.',
  lostHeading: (label: string) =>
    `A private section is missing, and may have run on in this answer. Put back the heading "### ${label}", with its answer under it if there is one.`,
  noHeading: (name: string) =>
    `"${name}" is private, and Docket cannot tell which answer that is. If an edit removed that heading, undo the edit. Otherwise leave the headings as they are and ask a maintainer: the fix is in the repository's settings, and the workflow's log names it.`,
  repeatedHeading:
    'This heading is there twice, and the first may be part of a private answer. Reword or remove one.',
  strayHeading:
    'This answer holds the heading of a private field. Give that field one "###" heading of its own.',
} as const;

const MAX_FAULTS = 30;

const faultLine = ({ label, message }: Fault): string =>
  `- ${label ? `**${plain(shorten(label, 100))}**: ` : ''}${plain(shorten(message, 500))}`;

export const COMMENTS = {
  faults: (faults: readonly Fault[], mirrored: boolean) =>
    paragraphs(
      `This record needs ${count(faults.length, 'change')} before it can be published.`,
      faults.slice(0, MAX_FAULTS).map(faultLine).join('\n'),
      faults.length > MAX_FAULTS && `…and ${faults.length - MAX_FAULTS} more.`,
      `Edit the issue, and it is checked again.${mirrored ? ' Its last good version stays published meanwhile.' : ''}`,
    ),
  duplicate: 'An earlier issue holds the submission with this id, so this one is not published.',
  over_limit: 'This submission came in over its limit, and is not published.',
  mended: 'This record passes its checks now.',
  noLongerRecord: 'This issue is no longer a record, so nothing needs to change.',
  rejected: (login: string | undefined) =>
    `This record was rejected${login ? ` by ${code(login)}` : ''}, and is not published.`,
} as const;

/** By the reason that a receipt gives. A page may show these to its visitor. */
export const RECEIPTS = {
  published: 'It is published.',
  awaiting_approval: 'It has arrived, and waits for approval.',
  rejected: 'A moderator rejected it.',
  invalid: 'The data is not valid.',
  over_limit: 'The limit on submissions has been reached. Try again later.',
  unknown_type: 'No such type takes submissions.',
  bad_signature: 'The signature is missing or wrong.',
  too_large: 'The data is too large.',
} as const;

export const WARNINGS = {
  secret: (number: number) =>
    `#${number} is held back, because GitHub's ${PUSH_PROTECTION} finds a secret in it. Revoke the secret, and edit the issue.`,
  unusableType: (number: number, type: string) =>
    `#${number}: the label "record:${type}" is skipped. A type is a plain word (a letter, then letters, digits, "-" and "_") whose folder is not in use.`,
  secondType: (number: number, type: string) =>
    `#${number}: the label "record:${type}" is skipped. An issue has one type, the one that was added last.`,
  strayStatus: (number: number, status: string, type: string) =>
    `#${number}: the label "status:${status}" is skipped. Add it to types.${type}.statuses.`,
  unmatchedPrivate: (number: number, name: string, type: string) =>
    `#${number}: types.${type}.private names "${name}", which matches nothing in the issue, or is not seen in its history when an answer was written, and Docket finds no form of that type. Replace the name with the field's heading or JSON key, or add the form to .github/ISSUE_TEMPLATE. ${INHERITANCE}`,
  brokenLink: ({ from, field, type, value }: BrokenLink) =>
    `#${from}: ${field} names "${shorten(value, 80)}", and there is no such ${type} yet.`,
} as const;
