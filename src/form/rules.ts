import * as z from 'zod';
import { choice, duration, integer, list, readConfig, section, word } from '../text/config.js';
import { messageOf } from '../text/failure.js';
import type { TextFile } from '../text/file.js';
import { suggest } from '../text/nearest.js';
import { isMapping } from '../text/yaml.js';
import { type FieldAnswer, valuesOf } from './answers.js';
import { type Form, isNamed } from './form.js';
import { KIND_NAMES, KINDS } from './kinds.js';
import { ADVICE } from './wording.js';

const pattern = z.string().transform((source, context) => {
  try {
    // Unicode mode is stricter about escapes, so it is on only for what needs it.
    return new RegExp(source.replace(/\n$/, ''), /\\[pP]\{|\\u\{/.test(source) ? 'u' : '');
  } catch (error) {
    context.addIssue(`cannot be used. ${messageOf(error)}.`);
    return z.NEVER;
  }
});

/** Docket reads every scalar as text, but an editor sees `max: 50` as a number. */
const bound = word.meta({ type: ['string', 'number'] });

const checks = {
  script: word.optional(),
  pattern: pattern.optional(),
  type: choice(KIND_NAMES).optional(),
  min: bound.optional(),
  max: bound.optional(),
  max_length: integer(1).optional(),
};

const rule = section({
  field: word,
  form: list(word).optional(),
  ...checks,
  message: word.optional(),
  timeout: duration.optional(),
});

export const rulesSchema = section({ validators: list(rule).default([]) });

export type Rule = z.output<typeof rule>;

export const readRules = (file: TextFile): Rule[] =>
  readConfig(file, rulesSchema, (data, complain) => {
    const entries = isMapping(data) && Array.isArray(data.validators) ? data.validators : [];
    for (const [at, entry] of entries.entries()) {
      if (!isMapping(entry)) continue;
      const names = Object.keys(checks);
      if (!names.some((name) => entry[name]))
        complain(['validators', at], `checks nothing. Add one of: ${names.join(', ')}.`);
      const type = typeof entry.type === 'string' ? entry.type.trim().toLowerCase() : 'number';
      const kind = KIND_NAMES.filter((name) => name === type).map((name) => KINDS[name])[0];
      const [min, max] = (['min', 'max'] as const).map((key) => {
        const bound = entry[key];
        if (!kind || typeof bound !== 'string') return undefined;
        if (kind.compare && kind.fits(bound.trim())) return bound.trim();
        const problem = kind.compare
          ? `must be ${kind.hint}, not "${bound}".`
          : `has no meaning for the type ${type}. Remove it.`;
        complain(['validators', at, key], problem);
        return undefined;
      });
      if (min && max && (kind?.compare?.(min, max) ?? 0) > 0)
        complain(['validators', at, 'min'], 'is above max, so no answer could pass. Swap them.');
    }
  }).validators;

/** What a rule has to say of an answer, its script aside. With no `type`, bounds count a list's choices. */
export function violationOf(rule: Rule, answer: FieldAnswer): string | undefined {
  const values = valuesOf(answer);
  if (values.length === 0) return undefined;
  const counted = typeof answer !== 'string' && rule.type === undefined;
  const bounded = rule.min !== undefined || rule.max !== undefined;
  if (counted && outOfBounds(rule, String(values.length))) return ADVICE.howMany(rule);

  const kind = KINDS[rule.type ?? 'number'];
  for (const value of values) {
    if (rule.type !== undefined || (bounded && !counted)) {
      if (!kind.fits(value.trim())) return ADVICE.notA(value, kind.hint);
      if (outOfBounds(rule, value.trim())) return ADVICE.outOfBounds(value, rule);
    }
    const { length } = Array.from(value);
    if (length > (rule.max_length ?? length)) return ADVICE.tooLong(length, rule.max_length ?? length);
    if (rule.pattern && !rule.pattern.test(value)) return ADVICE.mismatch(value, rule.pattern);
  }
  return undefined;
}

function outOfBounds({ type = 'number', min, max }: Rule, value: string): boolean {
  const compare = (bound = value): number => KINDS[type].compare?.(value, bound) ?? 0;
  return compare(min) < 0 || compare(max) > 0;
}

/** The rules that could never apply: a slip in a name would pass every answer. */
export function idleRules(rules: readonly Rule[], forms: readonly Form[]): { at: number; why: string }[] {
  const formNames = forms.map((form) => form.name);
  return (forms.length > 0 ? rules : []).flatMap(({ field, form: names }, at) => {
    const meant = forms.filter((form) => names?.some((name) => isNamed(form, name)) ?? true);
    const keys = [...new Set(meant.flatMap(({ fields }) => fields.map(({ key }) => key)))];
    if (keys.includes(field)) return [];
    const [name = ''] = names ?? [];
    const why =
      meant.length === 0
        ? `there is no form "${name}". ${suggest(name, formNames)}`
        : `no form that it is for has the field "${field}". ${suggest(field, keys)}`;
    return [{ at, why }];
  });
}
