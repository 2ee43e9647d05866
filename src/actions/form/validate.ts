import { runInNewContext } from 'node:vm';
import type { Answers, FieldAnswer } from '../../form/answers.js';
import { checkAnswers, type Fault, type Validation } from '../../form/check.js';
import { type Form, isNamed } from '../../form/form.js';
import { idleRules, readRules, type Rule, violationOf } from '../../form/rules.js';
import { ADVICE } from '../../form/wording.js';
import { Failure } from '../../text/failure.js';
import type { TextFile } from '../../text/file.js';
import { SECOND } from '../../text/time.js';
import type { Step } from '../step.js';
import { runScript } from './scripts.js';

const DEFAULT_TIMEOUT = 10 * SECOND;

export function rulesIn(step: Step, file: TextFile, forms: readonly Form[]): Rule[] {
  const rules = readRules(file);
  for (const { at, why } of idleRules(rules, forms))
    step.log.warning(`${file.path}: validators[${at}] never applies: ${why}`);
  return rules;
}

/** Applies each rule in order to its field, if that was answered. A validator that throws or hangs fails the answer. */
export async function applyRules(
  step: Step,
  rules: readonly Rule[],
  form: Form | undefined,
  answers: Answers,
): Promise<Validation> {
  const faults: Fault[] = form ? checkAnswers(form, answers) : [];
  const broken: Failure[] = [];
  for (const rule of rules) {
    const answer = answers.get(rule.field);
    if (answer === undefined || !(rule.form?.some((name) => form && isNamed(form, name)) ?? true)) continue;
    const label = form?.fields.find(({ key }) => key === rule.field)?.label ?? rule.field;
    try {
      const message = await faultMessageOf(step, rule, answer);
      if (message !== undefined) faults.push({ key: rule.field, label, message: rule.message ?? message });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      broken.push(error);
      faults.push({
        key: rule.field,
        label,
        message: ADVICE.unchecked(rule.script ?? 'pattern', error.reason === 'validator_timeout'),
      });
    }
  }
  return { faults, broken };
}

async function faultMessageOf(step: Step, rule: Rule, answer: FieldAnswer): Promise<string | undefined> {
  const timeout = Math.min(Math.max(Math.ceil(rule.timeout ?? DEFAULT_TIMEOUT), 1), 2 ** 31 - 1);
  const violation = violationInTime(rule, answer, timeout);
  if (violation !== undefined || rule.script === undefined) return violation;
  const returned = await runScript(step, rule.script, answer, timeout);
  return returned === 'success' ? undefined : returned.trim() || ADVICE.unexplained();
}

/** Checks a rule under a time limit, because a careless pattern can take years on an answer crafted for it. */
function violationInTime(rule: Rule, answer: FieldAnswer, timeout: number): string | undefined {
  if (!rule.pattern) return violationOf(rule, answer);
  try {
    return runInNewContext('check()', { check: () => violationOf(rule, answer) }, { timeout }) as
      string | undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const message = `The pattern for "${rule.field}" did not finish in time. Remove its nested repeats, or add max_length.`;
    throw new Failure('validator_timeout', message);
  }
}
