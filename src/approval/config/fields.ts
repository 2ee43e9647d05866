import * as z from 'zod';
import { ROLES } from '../../state/thread.js';
import { list, word } from '../../text/config.js';
import { messageOf } from '../../text/failure.js';
import { suggest } from '../../text/nearest.js';
import { parseList } from '../../text/scalars.js';
import { checkTemplate } from '../../text/template/index.js';
import { PLACEHOLDERS } from '../text/fields.js';

/** The kinds of value that several parts of the policy file share. */

export const CODEOWNERS = 'codeowners';

const LOGIN = /^[a-z\d][\w-]{0,99}(\[bot\])?$/;
const TEAM = /^([\w-]{1,39}\/)?[\w.-]{1,100}$/;

/** The usual spelling of an approver, or what is wrong with it. A team keeps its organization only if it names one. */
export function readApprover(text: string): string | { readonly fault: string } {
  const name = text.trim().toLowerCase().replace(/^@/, '');
  const role = /^role: ?(.*)/.exec(name)?.[1];
  const team = /^team: ?@?(.*)/.exec(name)?.[1] ?? (name.includes('/') ? name : undefined);
  if (role !== undefined) {
    const roles = ROLES.slice(ROLES.indexOf('write'));
    return roles.some((known) => known === role)
      ? `role:${role}`
      : { fault: `has no role "${role}". ${suggest(role, roles)}` };
  }
  if (team === undefined ? LOGIN.test(name) : TEAM.test(team))
    return team === undefined ? name : `team:${team}`;
  return { fault: `cannot be "${text.slice(0, 60)}". Write a login, team:slug, org/slug or role:write.` };
}

const spelled = (prefix: string): z.ZodType<string> =>
  word.transform((text, context) => {
    const approver = readApprover(/^team:/i.test(text) ? text : prefix + text);
    if (typeof approver !== 'string') context.addIssue(approver.fault);
    return typeof approver === 'string' ? approver : z.NEVER;
  });

export const approver = spelled('');
export const team = spelled('team:');

/** A list, or one line with commas. `- team: sre` is a map to YAML, and means the same as `team:sre` to people. */
export const people: z.ZodType<string[]> = z.preprocess(
  (value) =>
    typeof value === 'string' ? parseList(value) : Array.isArray(value) ? value.map(unpaired) : value,
  z.array(approver).min(1),
);

function unpaired(item: unknown): unknown {
  const pairs = typeof item === 'object' && item !== null ? Object.entries(item) : [];
  const [[key, value] = []] = pairs;
  return pairs.length === 1 && (key === 'team' || key === 'role') && typeof value === 'string'
    ? `${key}:${value}`
    : item;
}

/** Templates are copied into the issue with the rest of the request, so they have to be short. */
export const template = (most = 4000): z.ZodType<string> =>
  z
    .string()
    .max(most)
    .superRefine((text, context) => {
      try {
        checkTemplate({ name: 'line', text }, PLACEHOLDERS);
      } catch (error) {
        context.addIssue(`has a fault in its template, on ${messageOf(error).replace(':', ' ')}`);
      }
    });

export const label = word.max(50).regex(/^[^,]*$/, 'must not hold a comma, which GitHub refuses in a label.');
export const labels = list(label);

export const repository = word.regex(/^[\w-]+\/(?!\.\.?$)[\w.-]+$/, 'must be a repository, as owner/name.');

/** Text that `parse` makes sense of. `hint` says what it takes. */
export const parsed = <Value>(parse: (text: string) => Value | undefined, hint: string): z.ZodType<Value> =>
  word.transform((text, context) => {
    const value = parse(text);
    if (value === undefined) context.addIssue(`must be ${hint}, not "${text}".`);
    return value ?? z.NEVER;
  });

/** A list of maps, of which a single one may be written bare. */
export const several = <Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> =>
  z.preprocess((value) => (Array.isArray(value) ? (value as unknown[]) : [value]), z.array(item).min(1));
